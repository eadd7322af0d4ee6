package dates

import "strings"

// standsApart reports whether terms are a date of their own, and no part of
// an identifier, a shelf mark or an address.
func (p *parser) standsApart(terms []term) bool {
	start, end := terms[0].start, terms[len(terms)-1].end
	if p.runsOn(start, -1) || p.runsOn(end, 1) {
		return false
	}
	previous := p.at(start - 1)
	if previous.kind == dash && p.at(start-2).kind == labelled {
		return false
	}
	if start == 0 || len(terms) > 1 || !terms[0].isBareYear() || p.at(start).fenced {
		return true
	}
	// A lone number after other words is a year only if they lead one to expect it.
	if previous.text == ":" {
		previous = p.at(start - 2)
	}
	switch previous.kind {
	case comma, semicolon, dash, eventWord, correction, labelled, weekdayWord, filler:
		return true
	}
	return false
}

// runsOn reports whether the letters or digits at a boundary between tokens go
// on in the given direction, at once or after one joining sign.
func (p *parser) runsOn(boundary, step int) bool {
	neighbour := boundary + min(step, 0)
	for range 2 {
		t := p.at(neighbour)
		if right := p.at(boundary); !right.glued || t.kind == endOfText || right.fenced && t.kind != dash {
			return false
		}
		if startsWith(t.text, isDigit) || startsWith(t.text, isLetter) {
			return true
		}
		if t.kind != dash && !strings.Contains(`/\._:+=`, t.text) || t.text == ":" && p.at(neighbour+step).kind == eventWord {
			return false
		}
		boundary, neighbour = boundary+step, neighbour+step
	}
	return false
}

// corrected returns the date that a cataloguer put in place of the one on the
// item: "1627 [i.e. 1646]", or "1330 [1912]" for a year of another calendar.
func (p *parser) corrected(terms []term) []term {
	end := terms[len(terms)-1].end
	if p.at(end).kind == comma {
		end++
	}
	if p.at(end).kind == correction {
		if better := p.dateAt(end + 1); better != nil && !p.runsOn(better[len(better)-1].end, 1) {
			return better
		}
	}
	if p.at(end).supplied && terms[0].supplied == 0 && terms[0].month == "" {
		const otherCalendar = 100 // years; no reprint is noted like this
		better := p.dateAt(end)
		if better != nil && value(better[0].year)-value(terms[0].year) > otherCalendar {
			return better
		}
	}
	return terms
}
