package dates

import "strings"

// bound says which side of a term the date lies on.
type bound uint8

const (
	before bound = iota + 1
	after
	between
	from
)

// A term is one date as it is written, which may lack its month or year.
type term struct {
	point
	link       link
	start, end int    // its tokens
	order      string // its fields as written: "dmy", "md", "y"
	number     token  // its first number that is no year
	open       bool
	numeric    bool // it is all in figures
	century    bool
	roundYears bool // 1800s: a decade or a century
	copyright  bool
	bound      bound
	portion    portion
	era        int
	weekday    token
	prefixed   doubt // the doubt that comes before it
	partial    bool
	literal    bool
	remarks    []Remark
}

// A portion is the parts first to last, counted from 1, of a period cut into
// equal parts. "Early" is the first of three.
type portion struct{ first, last, of int }

// isBareYear reports whether nothing but its size says that t is a year.
func (t term) isBareYear() bool { return t.order == "y" && t.end-t.start == 1 && !t.isMasked() }

func isYear(t token) bool {
	switch t.kind {
	case number:
		return len(t.text) == 4 && 0 < t.value && t.value <= lastYear
	case maskedYear:
		return t.text[0] != '0' && value(strings.ReplaceAll(t.text, "X", "0")) <= lastYear
	case roman:
		// Shorter or lower numerals are mostly words and initials: MD, mix.
		return 1400 <= t.value && t.value <= lastYear && len(t.text) >= 3
	}
	return false
}

func isSmall(t token) bool { return t.kind == number && len(t.text) <= 2 }

func (p *parser) term(previous term) (term, bool) {
	t := term{start: p.pos}
	for p.prefix(&t) {
	}
	t.prefixed = t.doubt
	// In "March 3-5/1950" the figures go on from a named month.
	continues := previous.month != "" && previous.year == ""
	if !p.century(&t) && !p.decade(&t) && !p.eraYear(&t) && (continues || !p.numeric(&t)) && !p.fields(&t) {
		p.pos = t.start
		return t, false
	}
	for p.suffix(&t) {
	}
	t.end = p.pos
	for _, tok := range p.tokens[t.start:t.end] {
		t.literal = t.literal || tok.broken || tok.kind == roman
		if tok.misspelt {
			t.literal = true
			t.remarks = append(t.remarks, notice(codePartial, p.text, "has %s, which was read as %s. Check the spelling.",
				quote(p.text[tok.start:tok.end]), monthName(twoDigits(tok.value))))
		}
	}
	counted := t.order == "d" && p.peek(0).kind == unknownWord && p.peek(0).text != "a" // 12 photographs
	return t, !counted
}

// set gives t a field that was read from tok.
func (t *term) set(field fields, text string, tok token) {
	switch field {
	case yearField:
		t.year, t.order = text, t.order+"y"
	case monthField:
		t.month, t.order = text, t.order+"m"
	case dayField:
		t.day, t.order, t.number = text, t.order+"d", tok
	}
	if tok.supplied {
		t.supplied |= field
	}
}
