package dates

import (
	"strings"
	"time"
)

// edtfParser reads EDTF levels 0 to 2, as the Library of Congress specified
// them in 2019, and nothing else.
type edtfParser struct {
	declared bool
	rest     string
	literal  bool // a single component is qualified, which RAD cannot show
}

// parseEDTF reads text that is valid EDTF, and keeps its spelling. It leaves
// to the grammar the few valid forms that mean something else in a catalogue:
// [1968], 1910-30, ?-1950 and MARC's 9999. A text that is declared to be EDTF is
// not doubted.
func parseEDTF(text string, declared bool) (Date, bool) {
	p := edtfParser{rest: text, declared: declared}
	form, spans, ok := p.expression()
	if !ok || p.rest != "" || strings.HasPrefix(text, "?-") && spans[0].from.isLikelyAD() {
		return Date{}, false
	}
	for _, s := range spans {
		if !s.exists() || s.isBackwards() {
			return Date{}, false
		}
	}
	d := Date{text: text, shape: form, spans: spans, edtf: strings.ReplaceAll(text, " ", ""), literal: p.literal}
	if declared {
		return d.withPlaceholderDoubt(), true
	}
	return d.withEDTFDoubts(), true
}

// couldEndRange reports whether two digits could be a later year of the same
// century.
func couldEndRange(year, digits string) bool {
	return len(year) == 4 && value(year) > 0 && value(digits) > value(year)%100
}

func (p *edtfParser) take(prefix string) bool {
	rest, ok := strings.CutPrefix(p.rest, prefix)
	p.rest = rest
	return ok
}

// digits takes exactly n digits, which may be X.
func (p *edtfParser) digits(n int) (string, bool) {
	for i := range n {
		if i == len(p.rest) || p.rest[i] != 'X' && !isDigit(rune(p.rest[i])) {
			return "", false
		}
	}
	s := p.rest[:n]
	p.rest = p.rest[n:]
	return s, true
}

func (p *edtfParser) expression() (shape, []span, bool) {
	switch {
	case p.take("["):
		spans, ok := p.members("]")
		return oneOf, spans, ok && (len(spans) > 1 || !spans[0].isPoint())
	case p.take("{"):
		spans, ok := p.members("}")
		return allOf, spans, ok
	case strings.Contains(p.rest, "/"):
		from, ok := p.end()
		if !ok || !p.take("/") {
			return 0, nil, false
		}
		to, ok := p.end()
		return interval, []span{{from, to}}, ok && (!from.isOpen() || !to.isOpen())
	}
	at, ok := p.alone()
	return single, []span{{at, at}}, ok
}

// alone reads a date with the forms that are allowed in no interval or set.
func (p *edtfParser) alone() (point, bool) {
	if _, ok := longYear(p.rest); ok {
		at := point{year: p.rest}
		p.rest = ""
		return at, true
	}
	at, ok := p.date()
	if ok && at.day != "" && at.isPlain() && isEDTFClock(p.rest) {
		at.clock, p.rest = p.rest, ""
	}
	return at, ok
}

func (p *edtfParser) end() (point, bool) {
	if p.take("..") {
		return point{}, true
	}
	if p.rest == "" || p.rest[0] == '/' {
		return point{unknown: true}, true
	}
	return p.date()
}

// members reads a set. Only its first member may have an open start, and only
// its last an open end.
func (p *edtfParser) members(closing string) ([]span, bool) {
	var spans []span
	for {
		openStart := spans == nil && p.take("..")
		at, ok := p.date()
		s := span{at, at}
		switch {
		case openStart:
			s.from = point{}
		case ok && p.take(".."):
			if s.to = (point{}); p.rest != closing {
				s.to, ok = p.date()
			}
		}
		if !ok {
			return nil, false
		}
		spans = append(spans, s)
		if !p.take(",") {
			return spans, p.take(closing)
		}
		p.take(" ")
	}
}

func (p *edtfParser) date() (point, bool) {
	var at point
	for i, component := range []*string{&at.year, &at.month, &at.day} {
		if i > 0 && !p.take("-") {
			break
		}
		before := p.qualifier()
		p.literal = p.literal || before != 0 || at.doubt != 0
		sign, width := "", 2
		if i == 0 {
			if width = 4; p.take("-") {
				sign = "-"
			}
		}
		digits, ok := p.digits(width)
		after := p.qualifier()
		if !ok || before != 0 && after != 0 && i == 0 {
			return at, false
		}
		*component = sign + digits
		at.doubt |= before | after
	}
	code := value(at.month)
	isRange := !p.declared && code > 24 && couldEndRange(at.year, at.month)
	return at, code <= 41 && (code <= 12 || code > 20) && !isRange && at.year != "-0000" && at.year != "9999"
}

// qualifiers spells each set of doubts.
var qualifiers = [...]string{approximate: "~", uncertain: "?", approximate | uncertain: "%"}

func (p *edtfParser) qualifier() doubt {
	if p.rest == "" || p.rest[0] == '-' || isDigit(rune(p.rest[0])) {
		return 0
	}
	for d := approximate; d <= approximate|uncertain; d++ {
		if p.take(qualifiers[d]) {
			return d
		}
	}
	return 0
}

func isEDTFClock(s string) bool {
	if len(s) < len("T15:04:05") || s[3] != ':' || strings.ContainsAny(s, ".,") {
		return false
	}
	for _, layout := range []string{"T15:04:05", "T15:04:05Z07:00", "T15:04:05Z07"} {
		if _, err := time.Parse(layout, s); err == nil {
			return true
		}
	}
	return false
}

// longYear returns the value of a year with a Y before it, an exponent or a
// count of significant digits.
func longYear(s string) (int64, bool) {
	const maxDigits = 14 // with month and day, what an int64 holds
	s, prefixed := strings.CutPrefix(s, "Y")
	if !prefixed && !strings.Contains(s, "S") {
		return 0, false
	}
	s, negative := strings.CutPrefix(s, "-")
	s, significant, hasS := strings.Cut(s, "S")
	s, exponent, hasE := strings.Cut(s, "E")
	if !isDigits(s) || hasS && !isCount(significant) || hasE && !isCount(exponent) {
		return 0, false
	}
	width := len(s) + value(exponent)
	if prefixed && (width <= 4 || width > maxDigits || s[0] == '0') || !prefixed && (hasE || width != 4) {
		return 0, false
	}
	var year int64
	for _, c := range s + strings.Repeat("0", value(exponent)) {
		year = year*10 + int64(c-'0')
	}
	if negative {
		year = -year
	}
	return year, true
}

func isDigits(s string) bool { return s != "" && run(s, isDigit) == s }
func isCount(s string) bool  { return len(s) <= 2 && isDigits(s) && s[0] != '0' }

func formatEDTF(form shape, spans []span) string {
	switch form {
	case single:
		at := spans[0].from
		if at.doubt == 0 {
			return at.edtf() + at.clock
		}
		return at.edtf()
	case interval:
		return spans[0].from.edtfEnd() + "/" + spans[0].to.edtfEnd()
	}
	members := make([]string, len(spans))
	for i, s := range spans {
		if members[i] = s.from.edtf(); !s.isPoint() {
			members[i] += ".." + s.to.edtf()
		}
	}
	if form == oneOf {
		return "[" + strings.Join(members, ",") + "]"
	}
	return "{" + strings.Join(members, ",") + "}"
}

func (p point) edtf() string {
	switch {
	case p.day != "":
		return p.year + "-" + p.month + "-" + p.day + qualifiers[p.doubt]
	case p.month != "":
		return p.year + "-" + p.month + qualifiers[p.doubt]
	}
	return p.year + qualifiers[p.doubt]
}

func (p point) edtfEnd() string {
	if p.isOpen() && !p.unknown {
		return ".."
	}
	return p.edtf()
}
