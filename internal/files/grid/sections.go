package grid

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// A formatCode is the sections of a number format, which semicolons part: for
// positive numbers, negative ones, zero and text, unless conditions say otherwise.
type formatCode struct {
	sections []section
	// before and after stand around a text, as in "MS "@.
	before, after string
}

type section struct {
	numberFormat
	// The section takes the numbers that stand in a relation, such as <=, to the
	// limit. With no relation it takes any.
	relation string
	limit    float64
	// letters is those of its literals, and label all of them if it shows no digit.
	letters, label string
	hasMinus       bool
}

func parseFormatCode(code string) formatCode {
	var f formatCode
	if len(code) > maxFormatCode {
		return f
	}
	for _, tokens := range formatSections(code) {
		if at := slices.Index(tokens, "@"); at >= 0 {
			f.before, f.after = literals(tokens[:at]), literals(tokens[at+1:])
		} else {
			f.sections = append(f.sections, parseSection(tokens))
		}
	}
	f.implyConditions()
	return f
}

// implyConditions gives each section without a condition that of its place.
func (f formatCode) implyConditions() {
	imply := func(i int, relation string) {
		if f.sections[i].relation == "" {
			f.sections[i].relation = relation
		}
	}
	switch count := len(f.sections); {
	case count == 1 && f.sections[0].relation == "":
		f.sections[0].label = "" // One word for every number only hides it.
	case count == 2 && f.sections[0].relation == "":
		imply(0, ">=")
		imply(1, "<")
	case count > 2:
		imply(0, ">")
		imply(1, "<")
	}
}

func parseSection(tokens []string) section {
	var s section
	if i := slices.IndexFunc(tokens, isCondition); i >= 0 {
		number := strings.TrimLeft(tokens[i], "[<=>")
		s.relation = tokens[i][1 : len(tokens[i])-len(number)]
		s.limit, _ = strconv.ParseFloat(strings.TrimSpace(number), 64)
		tokens = slices.Delete(tokens, i, i+1)
	}
	s.numberFormat = parseNumberFormat(tokens)
	all := literals(tokens)
	s.letters = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return r
		}
		return -1
	}, all)
	s.hasMinus = strings.HasPrefix(strings.TrimSpace(all), "-") || strings.Contains(all, "−")
	if s.letters != "" && s.shown == 0 && !slices.ContainsFunc(tokens, isPlaceholder) {
		s.label = strings.TrimSpace(all)
	}
	return s
}

func isCondition(token string) bool {
	return len(token) > 1 && token[0] == '[' && strings.ContainsAny(token[1:2], "<=>")
}

// literals joins the tokens that are shown as they stand.
func literals(tokens []string) string {
	var text strings.Builder
	for _, token := range tokens {
		if isLiteral(token) || len(token) == 1 && strings.ContainsAny(token, " -+()$:") {
			text.WriteString(strings.TrimPrefix(token, `"`))
		}
	}
	return text.String()
}

func (s section) takes(value float64) bool {
	switch {
	case s.relation == "":
		return true
	case value < s.limit:
		return strings.Contains(s.relation, "<")
	case value > s.limit:
		return strings.Contains(s.relation, ">")
	}
	return strings.Contains(s.relation, "=")
}

// choose returns the section for a number, and whether the number needs a minus.
// It does not where words stand for the sign, as in 0" AD";0" BC". A colour or
// brackets would be lost or misread as text, so those numbers keep their minus.
func (f formatCode) choose(value float64) (chosen section, isSigned bool) {
	i := slices.IndexFunc(f.sections, func(s section) bool { return s.takes(value) })
	if i < 0 {
		return section{}, value < 0
	}
	chosen = f.sections[i]
	var positive section
	if j := slices.IndexFunc(f.sections, func(s section) bool { return s.takes(max(value, -value, 1)) }); j >= 0 {
		positive = f.sections[j]
	}
	hasOwnWords := chosen.letters != "" && chosen.letters != positive.letters && !chosen.hasMinus
	isForNegatives := strings.HasPrefix(chosen.relation, "<") && chosen.limit <= 0
	switch {
	case value > 0, chosen.label != "":
		return chosen, false
	case hasOwnWords && (value == 0 || isForNegatives):
		return chosen, false
	}
	positive.label = ""
	return positive, value < 0
}
