package dates

import "strings"

// clock reads a time of day with its zone.
func (p *parser) clock(t *term) bool {
	skip := 0
	if tok := p.peek(0); tok.text == "t" || tok.text == "at" || tok.kind == comma {
		skip = 1
	}
	if p.peek(skip).kind != clock {
		return t.numeric && p.dateZone()
	}
	p.pos += skip
	tok := p.next()
	hour, rest, _ := strings.Cut(tok.text, ":")
	if p.peek(0).dotted && p.peek(0).glued && p.peek(0).kind == number {
		p.pos++ // a fraction of a second
	}
	h := value(hour)
	if p.peek(0).kind == meridiem {
		if half := p.next().value; h <= 12 {
			h = h%12 + 12*half
		}
	}
	p.setClock(t, twoDigits(h)+":"+rest, p.zone())
	return true
}

// zone reads a time zone, and returns it as EDTF spells it, or "" for a name
// whose offset is not certain.
func (p *parser) zone() string {
	tok, next := p.peek(0), p.peek(1)
	switch {
	case tok.kind == zoneWord:
		if p.pos++; tok.value == 0 {
			return "Z"
		}
	case tok.text != "+" && tok.text != "-", !next.glued:
	case next.kind == clock:
		p.pos += 2
		return tok.text + next.text
	case next.kind == number && len(next.text) == 4 && next.value <= 1400:
		p.pos += 2
		return tok.text + next.text[:2] + ":" + next.text[2:]
	}
	return ""
}

// dateZone passes over the zone that XML Schema allows after a plain day.
func (p *parser) dateZone() bool {
	start := p.pos
	if tok := p.peek(0); tok.glued && (tok.text == "z" || p.peek(1).kind == clock) && p.zone() != "" && p.peek(0).kind == endOfText {
		return true
	}
	p.pos = start
	return false
}

// setClock keeps a time of day. Midnight is what software adds to a plain day,
// so it says nothing.
func (p *parser) setClock(t *term, time, zone string) {
	if strings.Trim(time, "0:") == "" {
		return
	}
	if c := "T" + time + zone; isEDTFClock(c) {
		t.clock = c
		return
	}
	t.remarks = append(t.remarks, notice(codePartial, p.text, "has a time that EDTF cannot hold; kept the day. For the time, write it like 14:30:00."))
}
