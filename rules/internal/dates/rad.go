package dates

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// RAD returns the date as the Rules for Archival Description write it, with no
// time of day. Where that would lose anything else, it returns the text as entered.
func (d Date) RAD() string {
	if !d.fitsRAD() {
		return cmp.Or(d.spelt(), d.text)
	}
	switch first := d.spans[0]; {
	case d.shape == oneOf && !first.isPoint():
		return "[between " + first.from.words() + " and " + first.to.words() + "]"
	case d.shape == oneOf:
		return "[" + d.list(" or ", point.qualifiedWords) + "]"
	case first.from.isOpen():
		return "[before " + first.to.qualifiedWords() + "]"
	case d.shape == interval && first.from.doubt == approximate && first.to.doubt == approximate && !first.from.isMasked() && !first.to.isMasked():
		return "[ca. " + d.list("", point.words) + "]"
	case d.shape == allOf && first.isPoint() && first.from.month == "":
		// In one pair of brackets, "[1950, 1951]" is EDTF for one of the two.
	case d.every(func(p point) bool { return p.supplied == p.fields() && p.isPlain() }):
		return "[" + d.list(", ", point.words) + "]"
	}
	return d.list(", ", point.rad)
}

// spelt puts into words the EDTF that RAD has no form for: early years, years BC
// and quarters. It gives nothing for any other date.
func (d Date) spelt() string {
	if !d.Whole() || len(d.remarks) > 0 || d.shape != single && d.shape != interval || d.text != d.edtf {
		return ""
	}
	from, to := d.ends()
	if code := value(from.month); d.shape == single && from.doubt == 0 && !from.isMasked() && 33 <= code && code <= 36 {
		first, _ := seasonMonths(code)
		return time.Month(first).String() + "-" + time.Month(first+2).String() + " " + from.year
	}
	if digits, isBC := strings.CutPrefix(d.edtf, "-"); isBC && len(digits) == 4 && strings.Index(digits, "XX") == 2 && !isMasked(digits[:2]) {
		return ordinalOf(value(digits[:2])+1) + " century BC"
	}
	first, err := strconv.Atoi(from.year)
	last, endErr := strconv.Atoi(to.year)
	if err != nil || endErr != nil || first >= 1000 || from.month+to.month != "" {
		return ""
	}
	return eras(first, last, from.doubt|to.doubt)
}

// eras spells a range of astronomical years, in which 0 is 1 BC.
func eras(first, last int, with doubt) string {
	var words string
	switch {
	case first == last && first > 0:
		words = fmt.Sprint("AD ", first)
	case first == last:
		words = fmt.Sprint(1-first, " BC")
	case first > 0:
		words = fmt.Sprintf("AD %d-%d", first, last)
	case last > 0:
		words = fmt.Sprintf("%d BC-AD %d", 1-first, last)
	default:
		words = fmt.Sprintf("%d-%d BC", 1-first, 1-last)
	}
	if with != 0 {
		return "[" + qualifyWords(words, with) + "]"
	}
	return words
}

// fitsRAD reports whether RAD can say all that d does.
func (d Date) fitsRAD() bool {
	const longestList = 20
	if !d.Whole() || d.literal || len(d.spans) > longestList || !d.every(point.fitsRAD) {
		return false
	}
	switch first := d.spans[0]; d.shape {
	case interval:
		if first.from.month == winter && !first.to.isOpen() && first.to.month == "" {
			return false // "Winter 1962-1963" would say one winter
		}
		return !first.isPoint() && (!first.from.isOpen() || first.to.supplied&^yearField == first.to.fields()&^yearField || first.to.supplied == 0)
	case oneOf:
		// "[May 1950 or 1951]" would say May of either year.
		isList := !slices.ContainsFunc(d.spans, func(s span) bool { return !s.isPoint() || s.from.fields() != first.from.fields() })
		isBetween := len(d.spans) == 1 && !first.needsInterval()
		return (isList || isBetween) && d.every(func(p point) bool { return !p.isOpen() && (p.supplied == 0 || p.supplied == p.fields()) })
	case allOf:
		return d.every(func(p point) bool { return !p.isOpen() })
	}
	return true
}

func (p point) fitsRAD() bool {
	if p.isOpen() {
		return !p.unknown
	}
	known := strings.TrimRight(p.year, "X")
	low, _ := p.years()
	return !p.isLong() && 1000 <= low && low <= lastYear && len(known) >= 2 && !isMasked(known) &&
		(p.month == "" || monthName(p.month) != "") && !isMasked(p.day)
}

func (d Date) every(holds func(point) bool) bool {
	return !slices.ContainsFunc(d.spans, func(s span) bool { return !holds(s.from) || !holds(s.to) })
}

func (d Date) list(separator string, spell func(point) string) string {
	members := make([]string, len(d.spans))
	for i, s := range d.spans {
		if members[i] = spell(s.from); !s.isPoint() {
			members[i] += "-" + spell(s.to)
		}
	}
	return strings.Join(members, separator)
}

// rad spells a point with its square brackets.
func (p point) rad() string {
	if isMasked(p.year) {
		p.supplied |= yearField
	}
	switch {
	case p.doubt == 0:
		return p.spell(p.supplied)
	case p.doubt == uncertain && p.supplied&yearField != 0:
		return strings.TrimSuffix(p.spell(p.supplied), "]") + "?]"
	}
	return "[" + p.qualifiedWords() + "]"
}

func (p point) words() string { return p.spell(0) }

func (p point) qualifiedWords() string { return qualifyWords(p.words(), p.doubt) }

func qualifyWords(words string, with doubt) string {
	if with&approximate != 0 {
		words = "ca. " + words
	}
	if with&uncertain != 0 {
		words += "?"
	}
	return words
}

// spell writes day, month and year, with brackets around the given fields.
func (p point) spell(bracketed fields) string {
	words := make([]string, 0, 3)
	for i, w := range [...]string{strings.TrimPrefix(p.day, "0"), monthName(p.month), strings.ReplaceAll(p.year, "X", "-")} {
		if w == "" {
			continue
		}
		if bracketed&(dayField>>i) != 0 {
			w = "[" + w + "]"
		}
		words = append(words, w)
	}
	return strings.ReplaceAll(strings.Join(words, " "), "] [", " ")
}
