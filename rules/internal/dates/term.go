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
	link        link
	start, end  int    // its tokens
	order       string // its fields as written: "dmy", "md", "y"
	number      token  // its first number that is no year
	open        bool
	numeric     bool // it is all in figures
	century     bool
	roundYears  bool // 1800s: a decade or a century
	namedDecade bool // années 1950
	copyright   bool
	bound       bound
	portion     portion
	within      fields // "a day in 1872" is one unknown day, not the year
	era         int
	weekday     token
	prefixed    doubt // the doubt that comes before it
	suffixed    doubt // the doubt of a word that comes after it
	partial     bool
	literal     bool
	remarks     []Remark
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
		return t.text[0] != '0' && filled(t.text, 0) <= lastYear
	case roman:
		// Shorter or lower numerals are mostly words and initials: MD, mix.
		return 1400 <= t.value && t.value <= lastYear && len(t.text) >= 3
	}
	return false
}

func isSmall(t token) bool { return t.kind == number && len(t.text) <= 2 }

func (p *parser) term(joined link, previous term) (term, bool) {
	t := term{start: p.pos, link: joined}
	for p.prefix(&t) {
	}
	t.prefixed = t.doubt
	// In "March 3-5/1950" the figures go on from a named month.
	continues := previous.month != "" && previous.year == ""
	if !p.century(&t, previous) && !p.decade(&t, previous) && !p.laterYear(&t, previous) && !p.eraYear(&t, previous) &&
		(continues || !p.numeric(&t)) && !p.fields(&t) {
		p.pos = t.start
		return t, false
	}
	p.dualYear(&t)
	for p.suffix(&t) {
	}
	t.end = p.pos
	for _, tok := range p.tokens[t.start:t.end] {
		t.literal = t.literal || tok.broken || tok.kind == roman || tok.romanOrdinal
		if tok.misspelt {
			t.literal = true
			t.remarks = append(t.remarks, notice(codePartial, p.text, "has %s, which was read as %s. Check the spelling.",
				quote(p.source[tok.start:tok.end]), monthName(twoDigits(tok.value))))
		}
	}
	return t, !p.isQuantity(&t, previous)
}

// isQuantity reports whether the words at hand make t a count, a measure or an
// address: 12 letters, 1200 dpi, 1920 x 1080, 1950 Main Street.
func (p *parser) isQuantity(t *term, previous term) bool {
	next := p.peek(0)
	if t.order == "d" && (previous.order != "y" || !t.link.isRange()) { // but "1985-86 season"
		return next.kind == unitWord || next.kind == unknownWord
	}
	if t.month != "" && (!t.numeric || t.day != "") || t.isMasked() || next.fenced {
		return false
	}
	if p.peek(1).kind == streetWord || next.kind == unknownWord && p.peek(2).kind == streetWord {
		return startsWith(next.text, isLetter) || next.kind == ordinal
	}
	isLabel := next.kind == labelWord && startsWith(next.text, isLetter) && p.peek(1).kind == endOfText // 1200 pages
	return next.kind == unitWord || next.kind == calendarWord || isLabel || next.kind == roman && next.text == "m"
}

// set gives t a field that was read from tok.
func (t *term) set(field fields, text string, tok token) {
	switch field {
	case yearField:
		t.year, t.order = text, followedBy(t.order, "y")
	case monthField:
		t.month, t.order = text, followedBy(t.order, "m")
	case dayField:
		t.day, t.order, t.number = text, followedBy(t.order, "d"), tok
	}
	if tok.supplied {
		t.supplied |= field
	}
}

// followedBy returns order+field, without allocating for the usual orders.
func followedBy(order, field string) string {
	const orders = "dmydmdymd"
	if i := strings.Index(orders, order+field); i >= 0 {
		return orders[i : i+len(order)+1]
	}
	return order + field
}
