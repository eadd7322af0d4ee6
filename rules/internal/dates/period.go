package dates

import "strings"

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

// century reads "19th century", "19c", "XIXe", "s. XIX" and "Ottocento".
func (p *parser) century(t *term, previous term) bool {
	if p.peek(0).kind == namedCentury {
		return t.setCentury(p.next())
	}
	start := p.pos
	named := p.accept(centuryWord) || p.isCenturyMark() && p.accept(letterC)
	n, ok := p.count()
	isRoman := !ok && (n.kind == roman || romanCentury(n) > 0)
	if isRoman {
		n, ok = p.next(), true
		n.value = max(n.value, romanCentury(n))
	}
	if ok && !named {
		if p.peek(1).kind == centuryWord {
			p.accept(dash)
		}
		named = p.accept(centuryWord) || (!isRoman || n.kind == roman) && p.peek(1).kind != number && p.accept(letterC) ||
			n.romanOrdinal && p.peek(0).kind != monthWord || isRoman && (previous.century || p.leadsToCentury())
	}
	if !ok || !named || !t.setCentury(n) {
		p.pos = start
		return false
	}
	return true
}

// leadsToCentury reports whether the rest of "XVIII-XIX secolo" is at hand.
func (p *parser) leadsToCentury() bool {
	ahead := 1
	for p.peek(ahead).kind == filler || p.peek(ahead).kind == thirdWord {
		ahead++
	}
	return isLink(p.peek(0)) && romanCentury(p.peek(ahead)) > 0 && p.peek(ahead+1).kind == centuryWord
}

func isLink(t token) bool {
	return t.kind == dash || t.kind == slash || t.kind == toWord || t.kind == andWord || t.kind == orWord
}

// isCenturyMark reports whether the C of C19th is at hand.
func (p *parser) isCenturyMark() bool {
	n, then := p.peek(1), p.peek(2)
	return p.peek(0).kind == letterC && n.glued && !n.dotted && n.kind == ordinal &&
		then.kind != centuryWord && then.kind != letterC && then.kind != monthWord && then.kind != filler
}

func (t *term) setCentury(n token) bool {
	if n.value < 1 || n.value > lastYear/100+1 {
		return false
	}
	t.day, t.order, t.century = "", "", true
	t.set(yearField, twoDigits(n.value-1)+"XX", n)
	return true
}

// opensDecade reports whether "années 1950" or "década de los 50" is at hand.
// "Años 1930-1935" are years.
func (p *parser) opensDecade() bool {
	word, ahead := p.peek(0), 1
	if word.kind != yearsWord && word.meaning != (meaning{fractionWord, 10}) {
		return false
	}
	for p.peek(ahead).kind == filler || p.peek(ahead).kind == apostrophe {
		ahead++
	}
	n := p.peek(ahead)
	areYears := word.kind == yearsWord && isYear(n) && isLink(p.peek(ahead+1))
	return isRound(n) && !areYears
}

func isRound(t token) bool {
	return t.kind == roundWord || t.kind == number && t.value%10 == 0 && (isYear(t) || isShortYear(t))
}

// decade reads "1950s", "'50s", "the fifties", "années 1950" and "anni trenta".
func (p *parser) decade(t *term, previous term) bool {
	start := p.pos
	named := p.opensDecade()
	if named {
		p.pos++
		for p.accept(filler) {
		}
	}
	p.accept(apostrophe)
	tok := p.next()
	// The second decade of "anni 50-60" and "décadas de 1950 y 1960" has no word of its own.
	if named || previous.namedDecade && isRound(tok) && (!t.link.isRange() || !isYear(tok)) {
		tok.kind, tok.text = decade, twoDigits(tok.value)
		t.namedDecade = true
	}
	if tok.kind == decadeWord {
		tok.kind, tok.value = decade, tok.value*10
		tok.text = twoDigits(tok.value)
	}
	switch isShort := tok.kind == decade && len(tok.text) == 2; {
	case tok.kind == decade && len(tok.text) == 4 && tok.value <= lastYear:
		t.set(yearField, tok.text[:3]+"X", tok)
		t.roundYears = tok.value%100 == 0 && !t.namedDecade
	case isShort && p.decadeOfCentury(t, tok):
	case isShort && len(previous.year) == 4 && !previous.century && tok.value > filled(previous.year[2:], 0)-10: // 1850s-60s
		t.set(yearField, previous.year[:2]+tok.text[:1]+"X", tok)
	case isShort && tok.value >= 20:
		t.set(yearField, "19"+tok.text[:1]+"X", tok)
		t.literal = true
		t.remarks = append(t.remarks, warning(codeCentury, p.text, "has no century; read as the 19%ss. Write all four digits.", tok.text))
	default:
		p.pos = start
		return false
	}
	if strings.HasPrefix(p.peek(0).text, "jahre") {
		p.pos++
	}
	return true
}

// decadeOfCentury reads the century of "anni trenta dell'Ottocento".
func (p *parser) decadeOfCentury(t *term, tens token) bool {
	start := p.pos
	for p.accept(filler) {
	}
	var of term
	if p.pos == start || !p.century(&of, term{}) {
		p.pos = start
		return false
	}
	t.set(yearField, of.year[:2]+tens.text[:1]+"X", tens)
	return true
}

// laterYear takes the last digits of a year where they look like something
// else: the 52 of "1950-52, 1955" is no day, and the 1 of "1040-1 CE" no year 1.
func (p *parser) laterYear(t *term, previous term) bool {
	next := p.peek(1)
	isListed := next.kind == comma && isYear(p.peek(2))
	hasEra := next.meaning == meaning{eraWord, commonEra} && previous.era != beforeCommonEra && previous.year >= "1"
	if previous.order != "y" || !isSmall(p.peek(0)) || !isListed && !hasEra {
		return false
	}
	t.set(dayField, twoDigits(p.peek(0).value), p.next())
	return true
}

// dualYear reads "11 February 1731/2". Until 1752 England began its year on 25
// March, and wrote both years for the days before it.
func (p *parser) dualYear(t *term) {
	if !t.numeric && t.month != "" && strings.HasSuffix(t.order, "y") && t.month+t.day < "0325" && p.peek(2).kind != monthWord {
		p.newStyleYear(t)
	}
}

func (p *parser) newStyleYear(t *term) {
	second, year := p.peek(1), value(t.year)
	if p.peek(0).kind != slash || second.kind != number || year == 0 || year >= 1752 {
		return
	}
	if next := formatYear(int64(year + 1)); strings.HasSuffix(next, second.text) {
		p.pos += 2
		t.year, t.literal = next, true
		t.remarks = append(t.remarks, notice(codeAmbiguous, p.text, "has an Old Style and a New Style year; kept the New Style, %s.", next))
	}
}

// eraYear reads a year of any size that has its era beside it.
func (p *parser) eraYear(t *term, previous term) bool {
	tok, next := p.peek(0), p.peek(1)
	hasEra := t.era != 0 || next.kind == eraWord || next.text == "b" && p.peek(2).kind == letterC
	if tok.value > lastYear { // 2100-2000 BC, BC 3000-2500
		hasEra = hasEra || p.leadsToBC() || previous.era == beforeCommonEra && tok.value < value(previous.year)
	}
	if !hasEra || tok.kind != number || len(tok.text) > 4 || tok.value == 0 || tok.value == 9999 {
		return false
	}
	t.set(yearField, formatYear(int64(tok.value)), p.next())
	return true
}

// leadsToBC reports whether the number at hand starts a range that ends BC.
func (p *parser) leadsToBC() bool {
	ahead := 2
	for p.peek(ahead).kind == doubtWord || p.peek(ahead).kind == letterC || p.peek(ahead).kind == filler {
		ahead++
	}
	return isLink(p.peek(1)) && p.peek(ahead).kind == number && p.peek(ahead+1).meaning == meaning{eraWord, beforeCommonEra}
}
