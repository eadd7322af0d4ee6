package dates

import (
	"slices"
	"strings"
)

// fields reads a day, a named month and a year, or some of them.
func (p *parser) fields(t *term) bool {
	if tok := p.peek(0); tok.kind == number && len(tok.text) == 3 && tok.text[0] != '0' {
		t.order, t.number = "d", p.next()
		return true
	}
	afterYear := 0
	for len(t.order) < 3 {
		start, saved := p.pos, *t
		if t.order != "" {
			p.fieldGap(t)
		}
		if !p.field(t) {
			p.pos, *t = start, saved
			break
		}
		if t.order == "y" {
			if p.peek(2).kind == monthWord && p.peek(2).value <= 3 && p.startsYearless(2) {
				p.newStyleYear(t) // 1731/2 February 11
			}
			afterYear = p.pos
		}
	}
	// A number after a year is a day only if a month may still come: 1776 4-10 July.
	if t.order == "yd" && p.peek(0).kind != dash && p.peek(0).kind != andWord && p.peek(0).kind != comma {
		t.day, t.order, p.pos = "", "y", afterYear
	}
	if t.order == "md" && t.number.kind == number && t.number.value > 31 { // Aug 65
		t.day, t.order = "", "m"
		p.shortYear(t, t.number)
	}
	return t.order != ""
}

// fieldGap passes over what may stand between two fields of one date.
func (p *parser) fieldGap(t *term) {
	if p.peek(1).kind != question && p.accept(question) {
		t.doubt, t.literal = t.doubt|uncertain, true
	}
	if t.order == "md" || t.order == "dm" {
		p.clock(t) // Fri Mar 04 00:00:00 EST 1955
	}
	for p.accept(filler) {
	}
	switch gap, next := p.peek(0), p.peek(1); gap.kind {
	case comma:
		if p.commaJoinsFields(t) {
			p.pos++
		}
	case dash, slash, dot:
		// A sign with spaces joins less: "October - 1939", "22 - October - 1939".
		isPlain := t.order == "y" || isYear(next) || t.order == "d" && p.peek(2).text == gap.text && isYear(p.peek(3))
		if (gap.glued && next.glued || isPlain) && p.joinsFields(t) {
			p.pos++
		}
	case symbol:
		if gap.text == ":" && t.order == "y" && p.startsYearless(1) {
			p.pos++
		}
	}
	// "22 October [ca. 1939]" doubts only its year, which RAD cannot be rebuilt from.
	if tok := p.peek(0); t.month != "" && t.year == "" && tok.kind == doubtWord && isYear(p.peek(1)) {
		t.doubt, t.literal = t.doubt|doubt(p.next().value), true
	}
}

// commaJoinsFields reports whether the comma at hand lies inside one date.
func (p *parser) commaJoinsFields(t *term) bool {
	next := p.peek(1)
	switch {
	case t.year != "":
		return t.order == "y" && p.startsYearless(1)
	case t.order == "d" && next.kind == monthWord: // 22, October 1939
		return t.link == linkNone && !isSmall(p.peek(2))
	case t.order == "m" && isSmall(next): // October, 22, 1939
		return isYear(p.peek(2)) || isYear(p.peek(3))
	}
	return isYear(next) || t.month != "" && (next.kind == apostrophe || next.kind == doubtWord && isYear(p.peek(2)))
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
	case tok.aside && t.year != "", t.order == "y" && p.isEverydayWord():
		return false
	case tok.kind == monthWord && t.month == "" && t.order != "dy":
		t.set(monthField, twoDigits(tok.value), tok)
	case t.month != "" && t.year == "" && p.peek(1).kind == eraWord: // 15 March 44 BC
		return p.eraYear(t, term{})
	case t.order == "m" && p.unknownFigure(): // October ??, 1939
		t.set(dayField, "XX", tok)
		return true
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

// isEverydayWord reports whether the month at hand is rather the start of a
// phrase: "1950 may be wrong", "1950 fall fair".
func (p *parser) isEverydayWord() bool {
	tok, next := p.peek(0), p.peek(1)
	return tok.kind == monthWord && p.source[tok.start:tok.end] == tok.text && (next.kind == unknownWord || next.kind == filler)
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
