package dates

import (
	"slices"
	"strings"
)

func (p *parser) prefix(t *term) bool {
	if p.boundPrefix(t) || p.portionPrefix(t) || p.withinPrefix(t) {
		return true
	}
	switch tok, next := p.peek(0), p.peek(1); tok.kind {
	case meridiem: // am 3. Mai
		if tok.text != "am" || !isSmall(next) && next.kind != weekdayWord && next.kind != thirdWord {
			return false
		}
	case yearsWord:
		if p.opensDecade() {
			return false
		}
	case filler:
		if next.kind == orWord && (p.peek(2).kind == boundWord || p.peek(2).kind == doubtWord) {
			p.pos++ // on or before, on or about
		}
	case apostrophe: // what keeps a cell as text in a spreadsheet
		if p.pos > 0 || !isYear(next) {
			return false
		}
	case question:
		if next.kind == question && p.peek(2).kind == slash { // ??/10/1939
			return false
		}
		t.doubt |= uncertain
	case doubtWord:
		t.doubt |= doubt(tok.value)
	case copyrightWord:
		t.copyright = true
	case letterC:
		if p.isCenturyMark() {
			return false
		}
		// AACR2 writes a copyright date as c1914, and circa with a stop or a space.
		if next.kind == number && len(next.text) == 4 && !next.dotted && (next.glued || next.fenced) && p.peek(2).kind != eraWord {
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
		joined := slices.Contains([]kind{toWord, slash, orWord, andWord}, p.peek(0).kind)
		if joined && p.peek(1).kind == thirdWord {
			p.pos++
		}
		if p.peek(0).kind == thirdWord && p.peek(0).value > tok.value {
			t.portion.last = p.next().value
			p.accept(dash)
		}
	case next.kind == fractionWord && (tok.kind == ordinal || isSmall(tok) && next.dotted) && 1 <= tok.value && tok.value <= next.value:
		t.portion = portion{tok.value, tok.value, next.value}
		p.pos += 2
	case next.kind == fractionWord && tok.kind == lastWord:
		t.portion = portion{next.value, next.value, next.value}
		p.pos += 2
	default:
		return false
	}
	return true
}

// withinPrefix reads "a day in" and "one month in".
func (p *parser) withinPrefix(t *term) bool {
	skip := 0
	if slices.Contains([]string{"a", "one", "some"}, p.peek(0).text) {
		skip = 1
	}
	unit := p.peek(skip).text
	if unit != "day" && unit != "month" || p.peek(skip+1).text != "in" {
		return false
	}
	if t.within, t.literal = monthField, true; unit == "day" {
		t.within = dayField
	}
	p.pos += skip + 2
	return true
}

func (p *parser) suffix(t *term) bool {
	switch tok, next := p.peek(0), p.peek(1); {
	case tok.kind == question:
		t.doubt |= uncertain
		t.literal = t.literal || tok.supplied && !p.peek(-1).supplied && t.order != "y"
	case tok.text == "~" && (tok.glued || next.kind == endOfText):
		t.doubt |= approximate
	case tok.kind == doubtWord && next.kind == endOfText:
		t.suffixed |= doubt(tok.value)
	case tok.text == "ish", tok.kind == letterC && next.kind == endOfText && t.year != "" && !tok.glued:
		t.suffixed |= approximate
	case tok.kind == dash && next.text == "ish", tok.kind == orWord && (next.text == "so" || next.text == "thereabouts"):
		t.suffixed |= approximate
		p.pos++
	case tok.kind == comma && p.peek(2).kind == endOfText && (next.kind == thirdWord || next.kind == doubtWord):
	case tok.kind == thirdWord && next.kind == endOfText && t.portion.of == 0: // 1950s (early)
		t.portion = portion{tok.value, tok.value, 3}
	case tok.text == "+" && tok.glued && next.kind == endOfText && t.bound == 0:
		t.bound = after
	case tok.kind == eraWord && t.era == 0 && (!tok.fenced || next.kind != number || next.fenced): // but 1065 (AD 1654)
		t.era = tok.value
	case tok.text == "b" && next.kind == letterC && t.era == 0:
		t.era = beforeCommonEra
		p.pos++
	case tok.kind == weekdayWord && t.day != "" && next.kind == endOfText:
		t.weekday = tok
	case (tok.kind == orWord || tok.kind == andWord) && isSide(next) && (p.peek(2).kind == endOfText || p.peek(2).kind == question):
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
