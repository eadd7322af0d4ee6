package dates

import (
	"fmt"
	"slices"
	"strings"
)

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

func (p *parser) prefix(t *term) bool {
	if p.boundPrefix(t) || p.portionPrefix(t) {
		return true
	}
	switch tok, next := p.peek(0), p.peek(1); tok.kind {
	case filler:
	case question:
		t.doubt |= uncertain
	case doubtWord:
		t.doubt |= doubt(tok.value)
	case copyrightWord:
		t.copyright = true
	case letterC:
		// AACR2 writes a copyright date as c1914, and circa with a stop or a space.
		if next.kind == number && len(next.text) == 4 && next.glued && !next.dotted && p.peek(2).kind != eraWord || next.fenced {
			t.copyright = true
		} else {
			t.doubt |= approximate
		}
	case weekdayWord:
		t.weekday = tok
	case eraWord:
		t.era = tok.value
	default:
		return false
	}
	p.pos++
	if p.peek(0).text == ":" || p.peek(0).kind == comma && p.peek(-1).kind == weekdayWord {
		p.pos++
	}
	return true
}

func (p *parser) boundPrefix(t *term) bool {
	skip := 0
	if p.peek(0).kind == notWord || p.peek(0).text == "no" {
		skip = 1
	}
	tok, next := p.peek(skip), p.peek(skip+1)
	side := bound(tok.value)
	switch {
	case t.bound != 0, skip == 1 && side > after:
		return false
	case tok.kind == comparative && (next.text == "than" || next.kind == toWord):
		p.pos++
	case tok.kind != boundWord:
		return false
	case next.kind == dash && next.glued: // pre-1950
		p.pos++
	}
	if skip == 1 {
		side = before + after - side
	}
	t.bound = side
	p.pos += skip + 1
	return true
}

func (p *parser) portionPrefix(t *term) bool {
	tok, next := p.peek(0), p.peek(1)
	switch {
	case t.portion.of != 0:
		return false
	case tok.kind == thirdWord:
		t.portion = portion{tok.value, tok.value, 3}
		p.pos++
		p.accept(dash)
		// early to mid 1950s, mid-late 1950s
		joined := p.peek(0).kind == toWord || p.peek(0).kind == slash
		if joined && p.peek(1).kind == thirdWord {
			p.pos++
		}
		if p.peek(0).kind == thirdWord && p.peek(0).value > tok.value {
			t.portion.last = p.next().value
			p.accept(dash)
		}
	case next.kind == fractionWord && tok.kind == ordinal && 1 <= tok.value && tok.value <= next.value:
		t.portion = portion{tok.value, tok.value, next.value}
		p.pos += 2
	case next.kind == fractionWord && (tok.text == "last" || tok.text == "latter"):
		t.portion = portion{next.value, next.value, next.value}
		p.pos += 2
	default:
		return false
	}
	return true
}

func (p *parser) suffix(t *term) bool {
	switch tok, next := p.peek(0), p.peek(1); {
	case tok.kind == question:
		t.doubt |= uncertain
		t.literal = t.literal || tok.supplied && !p.peek(-1).supplied && t.order != "y"
	case tok.kind == doubtWord && (next.kind == endOfText || tok.text == "~" && tok.glued):
		t.doubt |= doubt(tok.value)
	case tok.kind == eraWord && t.era == 0:
		t.era = tok.value
	case tok.text == "b" && next.kind == letterC && t.era == 0:
		t.era = beforeCommonEra
		p.pos++
	case tok.kind == weekdayWord && t.day != "" && next.kind == endOfText:
		t.weekday = tok
	case (tok.kind == orWord || tok.kind == andWord) && isSide(next) && p.peek(2).kind == endOfText:
		t.bound = bound(next.value)
		p.pos++
	case isSide(tok) && next.kind == endOfText && strings.HasPrefix(tok.text, "onward"):
		t.bound = after
	default:
		return t.day != "" && p.clock(t)
	}
	p.pos++
	return true
}

func isSide(t token) bool {
	return t.kind == comparative || t.kind == boundWord && bound(t.value) <= after
}

// count reads a small number in figures or words.
func (p *parser) count() (token, bool) {
	tok := p.peek(0)
	if tok.kind == tensWord {
		skip := 1
		if p.peek(1).kind == dash {
			skip++
		}
		unit := p.peek(skip)
		if unit.kind != ordinal || unit.value > 9 {
			return tok, false
		}
		unit.value += tok.value * 10
		p.pos += skip + 1
		return unit, true
	}
	if !isSmall(tok) && tok.kind != ordinal {
		return tok, false
	}
	return p.next(), true
}

// century reads "19th century", "19c", "XIXe siècle" and "cent. xix".
func (p *parser) century(t *term) bool {
	start := p.pos
	named := p.accept(centuryWord)
	n, ok := p.count()
	if !ok && n.kind == roman {
		n, ok = p.next(), true
	}
	if ok && !named {
		if p.peek(1).kind == centuryWord {
			p.accept(dash)
		}
		named = p.accept(centuryWord) || p.peek(1).kind != number && p.accept(letterC)
	}
	if !ok || !named || !t.setCentury(n) {
		p.pos = start
		return false
	}
	return true
}

func (t *term) setCentury(n token) bool {
	if n.value < 1 || n.value > lastYear/100+1 {
		return false
	}
	t.day, t.order, t.century = "", "", true
	t.set(yearField, twoDigits(n.value-1)+"XX", n)
	return true
}

func (p *parser) decade(t *term) bool {
	start := p.pos
	p.accept(apostrophe)
	switch tok := p.next(); {
	case tok.kind == decade && len(tok.text) == 4 && tok.value <= lastYear:
		t.set(yearField, tok.text[:3]+"X", tok)
		t.roundYears = tok.value%100 == 0
	case tok.kind == decade && len(tok.text) == 2 && tok.value >= 20:
		t.set(yearField, "19"+tok.text[:1]+"X", tok)
		t.literal = true
		t.remarks = append(t.remarks, warning(codeCentury, p.text, "has no century; read as the 19%ss. Write all four digits.", tok.text))
	default:
		p.pos = start
		return false
	}
	return true
}

// eraYear reads a year of any size that has its era beside it.
func (p *parser) eraYear(t *term) bool {
	tok, next := p.peek(0), p.peek(1)
	hasEra := t.era != 0 || next.kind == eraWord || next.text == "b" && p.peek(2).kind == letterC
	if !hasEra || tok.kind != number || len(tok.text) > 4 || tok.value == 0 || tok.value == 9999 {
		return false
	}
	t.set(yearField, fmt.Sprintf("%04d", tok.value), p.next())
	return true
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

// fields reads a day, a named month and a year, or some of them.
func (p *parser) fields(t *term) bool {
	if tok := p.peek(0); tok.kind == number && len(tok.text) == 3 && tok.text[0] != '0' {
		t.order, t.number = "d", p.next()
		return true
	}
	for len(t.order) < 3 {
		start, saved := p.pos, *t
		if t.order != "" {
			p.fieldGap(t)
		}
		if !p.field(t) {
			p.pos, *t = start, saved
			break
		}
	}
	if t.order == "yd" && p.peek(0).kind != dash && p.peek(0).kind != andWord && p.peek(0).kind != comma {
		for t.day, t.order = "", "y"; !isYear(p.peek(-1)); {
			p.pos--
		}
	}
	if t.order == "md" && t.number.kind == number && t.number.value > 31 { // Aug 65
		t.day, t.order = "", "m"
		p.shortYear(t, t.number)
	}
	return t.order != ""
}

// fieldGap passes over what may stand between two fields of one date.
func (p *parser) fieldGap(t *term) {
	if p.accept(question) {
		t.doubt, t.literal = t.doubt|uncertain, true
	}
	if t.order == "md" || t.order == "dm" {
		p.clock(t) // Fri Mar 04 00:00:00 EST 1955
	}
	for p.accept(filler) {
	}
	switch gap, next := p.peek(0), p.peek(1); gap.kind {
	case comma:
		if t.year == "" && (isYear(next) || t.order == "m" && isSmall(next) && isYear(p.peek(3))) || t.order == "y" && p.startsYearless(1) {
			p.pos++
		}
	case dash, slash, dot:
		if gap.glued && next.glued && p.joinsFields(t) {
			p.pos++
		}
	}
}

// startsYearless reports whether a named month lies ahead with no year of its
// own, as after the comma of "1892, Jan. 1".
func (p *parser) startsYearless(ahead int) bool {
	hasMonth := false
	for ; ; ahead++ {
		switch tok := p.peek(ahead); {
		case isYear(tok):
			return false
		case tok.kind == monthWord:
			hasMonth = true
		case !isSmall(tok) && !slices.Contains([]kind{ordinal, comma, dash, andWord, filler}, tok.kind):
			return hasMonth
		}
	}
}

// joinsFields reports whether the sign at hand lies inside one date, as in
// 18-Aug-65, and not between two, as in 18 August-3 May.
func (p *parser) joinsFields(t *term) bool {
	next, then := p.peek(1), p.peek(2)
	switch t.order {
	case "d":
		return next.kind == monthWord
	case "y":
		return next.kind == monthWord && p.startsYearless(1)
	case "m", "dm", "ym":
		return isYear(next) && then.kind != monthWord || isSmall(next) && then.kind != monthWord && then.kind != filler
	case "md":
		return isYear(next) && then.kind != monthWord ||
			isSmall(next) && (p.peek(0).kind == slash && next.value > 31 || p.peek(-2).text == p.peek(0).text)
	}
	return false
}

func (p *parser) field(t *term) bool {
	tok, gap := p.peek(0), p.peek(-1)
	joined := t.order != "" && (gap.kind == dash || gap.kind == slash)
	switch {
	case tok.aside && t.year != "":
		return false
	case tok.kind == monthWord && t.month == "" && t.order != "dy":
		t.set(monthField, twoDigits(tok.value), tok)
	case isYear(tok) && t.year == "":
		if tok.kind == roman {
			tok.text = formatYear(int64(tok.value))
		}
		t.set(yearField, tok.text, tok)
	case t.year == "" && tok.kind == apostrophe && isShortYear(p.peek(1)):
		p.pos++
		p.shortYear(t, p.peek(0))
	case isShortYear(tok) && p.endsInShortYear(t, joined):
		p.shortYear(t, tok)
	case t.order == "m" && tok.kind == number && len(tok.text) == 6 && value(tok.text[2:]) >= 1000 && value(tok.text[2:]) <= lastYear:
		// A timestamp that lost its time: Wed Aug 021961.
		t.set(dayField, tok.text[:2], tok)
		t.set(yearField, tok.text[2:], tok)
	case t.day == "" && t.order != "my":
		n, ok := p.count()
		if ok {
			t.set(dayField, twoDigits(n.value), n)
		}
		return ok
	default:
		return false
	}
	p.pos++
	return true
}

func isShortYear(t token) bool { return t.kind == number && len(t.text) == 2 }

// endsInShortYear reports whether the two digits at hand are the year of t.
func (p *parser) endsInShortYear(t *term, joined bool) bool {
	next := p.peek(1)
	if isYear(next) || next.kind == monthWord || isYear(p.peek(2)) && next.kind != toWord {
		return false
	}
	switch t.order {
	case "m": // Sep-58, but not Sep-03-58
		return joined && (!next.glued || next.text != p.peek(-1).text)
	case "dm", "md":
		return joined || next.kind != unknownWord
	}
	return false
}

// shortYear gives t a year of two digits. As in Excel, which makes most of
// them, 30 to 99 are the 1900s.
func (p *parser) shortYear(t *term, tok token) {
	if strings.HasSuffix(p.known.year, tok.text) {
		t.set(yearField, p.known.year, tok)
		return
	}
	year := "19" + tok.text
	if tok.value < 30 {
		year = "20" + tok.text
	}
	t.set(yearField, year, tok)
	t.remarks = append(t.remarks, warning(codeCentury, p.text, "has no century; read as %s. Write all four digits of the year.", year))
}
