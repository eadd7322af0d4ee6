package dates

import "strings"

// standsApart reports whether terms are a date of their own, and no part of
// an identifier, a shelf mark or an address.
func (p *parser) standsApart(terms []term) bool {
	start, end := terms[0].start, terms[len(terms)-1].end
	// A slash may part the years of two calendars: 1330 AH/1912 AD.
	followsOther := p.at(start-1).kind == slash && (p.at(start-2).kind == calendarWord || p.at(start-3).kind == calendarWord)
	if followsOther {
		return p.at(start-2).kind == calendarWord || p.namesCommonEra(terms[len(terms)-1]) || p.namesCommonEra(terms[0])
	}
	if p.runsOn(start, -1) || p.runsOn(end, 1) {
		return false
	}
	previous := p.at(start - 1)
	isNegative := previous.kind == dash && !previous.glued && p.at(start).glued || terms[0].open && p.at(end).kind == dash
	if isNegative || previous.kind == dash && p.at(start-2).kind == labelled || previous.kind == voidWord || previous.kind == notWord {
		return false
	}
	return start == 0 || len(terms) > 1 || !terms[0].isBareYear() || p.isExpectedYear(start)
}

// isExpectedYear reports whether what comes before a lone number leads one to
// expect a year.
func (p *parser) isExpectedYear(at int) bool {
	previous := p.at(at - 1)
	if previous.text == ":" {
		if p.at(0).text == "date" { // Date of birth: 1931
			return true
		}
		previous = p.at(at - 2)
	}
	switch previous.kind {
	case comma, semicolon, dash, eventWord, correction, labelled, weekdayWord, filler:
		return true
	}
	return at == 0 || p.at(at).fenced || p.isLifeDate(at)
}

// endsName reports whether the month or weekday of t is rather the last word of
// a name: "Cape May, 1950", "Rio de Janeiro, 1950", "Santo Domingo, 1950".
func (p *parser) endsName(t term) bool {
	if first := p.at(t.start); first.kind == weekdayWord && p.at(t.start+1).kind == comma && p.at(t.start-1).kind == unknownWord {
		return true
	}
	if t.order != "my" || p.at(t.end-2).kind != comma || p.at(t.start).fenced {
		return false
	}
	word := t.end - 4
	if p.at(word).text == "de" {
		word--
	}
	return p.at(word).kind == unknownWord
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
		if t.kind != dash && !strings.ContainsAny(t.text, `/\._:+=`) || t.text == ":" && p.at(neighbour+step).kind == eventWord {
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
			if last := terms[len(terms)-1]; len(terms) == 1 && len(better) == 1 && better[0].order == "y" && strings.HasSuffix(last.order, "y") {
				better[0].takeDayOf(last)
			}
			return better
		}
	}
	isGloss := p.at(end).supplied || p.at(end).aside && p.at(end).kind == eraWord
	if isGloss && terms[0].supplied == 0 && terms[0].month == "" {
		const otherCalendar = 100 // years; no reprint is noted like this
		better := p.dateAt(end)
		if better != nil && value(better[0].year)-value(terms[0].year) > otherCalendar {
			return better
		}
	}
	return terms
}
