package dates

import "fmt"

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
