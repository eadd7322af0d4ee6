package dates

import (
	"slices"
	"strings"
)

// resolve completes each term from its neighbours, and returns the leading
// terms that make one date together, or nil.
func (p *parser) resolve(terms []term) []term {
	p.resolveNumbers(terms)
	for i := 1; i < len(terms); i++ {
		terms[i].borrowFromEarlier(terms[i-1])
	}
	for i := len(terms) - 2; i >= 0; i-- {
		t, next := &terms[i], terms[i+1]
		lackedYear := t.year == ""
		t.borrowFromLater(next)
		if lackedYear && t.year != "" && t.year == next.year && !next.link.isRange() && t.month > next.month && !t.isSeason() {
			t.literal = true // December 25 & January 1, 1951
			t.remarks = append(t.remarks, warning(codeAmbiguous, p.text, "may run over two years; kept %s for both. Write each year.", t.year))
		}
	}
	for i := 1; i < len(terms); i++ {
		if t := &terms[i]; t.year == "" && t.month != "" && t.link.isRange() {
			t.borrowYear(terms[i-1], 1) // May 5, 1950 - June 6
		}
	}
	terms = terms[:usable(terms)]
	if len(terms) == 0 || len(terms) == 1 && terms[0].open {
		return nil
	}
	return terms
}

// resolveNumbers finds which terms of one bare number are not days.
func (p *parser) resolveNumbers(terms []term) {
	for i := len(terms) - 2; i >= 0; i-- {
		t, next := &terms[i], terms[i+1]
		switch {
		case t.order != "d":
		case next.century:
			t.setCentury(t.number)
		case next.era != 0 && next.order == "y" && t.number.value > 0:
			t.setYear(formatYear(int64(t.number.value)))
		}
		if t.era == 0 && t.order == "y" && (next.link.isRange() || t.bound == between || next.link == linkOr) {
			t.era = next.era
		}
	}
	for i := 1; i < len(terms); i++ {
		terms[i].borrowEra(terms[i-1])
	}
	whole := len(terms) > 0 && terms[0].start == 0 && terms[len(terms)-1].end == len(p.tokens)
	if whole && p.truncatedYears(terms) {
		return
	}
	for i := range terms {
		t := &terms[i]
		switch {
		case t.order != "d" || t.number.kind != number:
		case len(t.number.text) == 3:
			const longest = 200 // years; 555-1950 is a telephone number
			isNear := i+1 == len(terms) || value(terms[i+1].year)-t.number.value <= longest
			if whole && isNear && (i == 0 || terms[i-1].year < "1" && terms[i-1].month == "") {
				t.setYear("0" + t.number.text)
				t.remarks = append(t.remarks, warning(codeCentury, p.text,
					"was read with the year %s. Check that no digit is missing.", t.number.text))
			}
		case i > 0 && (t.link.isRange() || t.link == linkOr), i > 0 && t.number.value > 31 && p.at(t.end).kind != labelWord:
			p.abbreviatedYear(t, terms[i-1])
		}
	}
}

// borrowEra completes the second year of "BC 500-400" and "AD 100-200".
func (t *term) borrowEra(previous term) {
	if t.era != 0 || previous.era == 0 || previous.order != "y" || t.order != "y" && t.order != "d" {
		return
	}
	year, first := max(value(t.year), t.number.value), value(previous.year)
	if year > 0 && (previous.era == beforeCommonEra) == (year < first) {
		t.era = previous.era
		if t.order == "d" {
			t.setYear(formatYear(int64(year)))
		}
	}
}

func (t *term) setYear(year string) {
	t.day, t.order = "", ""
	t.set(yearField, year, t.number)
}

// truncatedYears reads ISO 8601's 196 for a decade and 19 for a century, where
// the text has nothing else.
func (p *parser) truncatedYears(terms []term) bool {
	for _, t := range terms {
		digits := t.number.text
		year := value((digits + "00")[:min(4, len(digits)+2)])
		isFigure := t.order == "d" && t.number.kind == number && year >= 1000 && year <= lastYear
		// Few collections reach back before 1500, and many have a box 12.
		if len(digits) == 2 && (year < 1500 || p.at(t.start).kind != number) {
			return false
		}
		if !isFigure || len(digits) == 2 && len(terms) > 1 && t.link != linkSlash && t.link != linkNone || len(digits) != len(terms[0].number.text) {
			return false
		}
	}
	for i := range terms {
		t := &terms[i]
		t.setYear((t.number.text + "XX")[:4])
		isISO := p.at(t.start).kind == number && (len(terms) == 1 || terms[1].link == linkSlash)
		if t.year < "15" || !isISO || len(t.number.text) == 2 && (len(terms) > 1 || t.number.supplied) {
			t.remarks = append(t.remarks, warning(codeCentury, p.text,
				"was read as the first digits of a year, %s. Check that it is a date.", t.year))
			t.literal = true
		}
	}
	return true
}

// abbreviatedYear reads the 72 of 1958-72, and the 63 of Winter 1962-63.
func (p *parser) abbreviatedYear(t *term, previous term) {
	first, digits := value(previous.year), t.number.text
	isWinter := previous.month == winter && previous.order == "my"
	if first <= 0 || previous.order != "y" && !isWinter || previous.era == beforeCommonEra {
		return
	}
	year := value(previous.year[:4-len(digits)] + digits)
	if year <= first {
		const longestTurn = 25 // years; 1898-02 crosses a century, 1950-13 is a slip
		if year += 100; len(digits) < 2 || year-first > longestTurn {
			return
		}
		t.literal = true
		t.remarks = append(t.remarks, warning(codeCentury, p.text, "was read as ending in %d. Write all four digits of the year.", year))
	}
	if year <= lastYear {
		t.setYear(formatYear(int64(year)))
	}
}

const winter = "24"

// borrowFromEarlier completes the 9 of "June 7 & 9" and the July of
// "1776 May-July".
func (t *term) borrowFromEarlier(previous term) {
	needsMonth := t.month == "" && t.day != "" && t.order[0] == 'd'
	// A fourth figure joined on to 2004-01-01 makes an identifier.
	goesOn := !previous.numeric || t.link != linkRange || !t.number.glued
	if needsMonth && goesOn && (strings.HasSuffix(previous.order, "md") || previous.order == "d") && previous.month != "" {
		t.month = previous.month
		t.supplied |= previous.supplied & monthField
	}
	// In "22 October 1939 or 1940" only the year is in doubt.
	if t.link == linkOr && t.order == "y" && t.bound == 0 && !previous.numeric && strings.HasSuffix(previous.order, "y") {
		t.takeDayOf(previous)
	}
	yearLeads := previous.year != "" && previous.order != "y" && (strings.HasPrefix(previous.order, "y") || !strings.Contains(previous.order, "y"))
	if t.year == "" && !t.open && yearLeads {
		t.borrowYear(previous, 1)
	}
}

// takeDayOf gives a lone year the month and day of the date whose year it replaces.
func (t *term) takeDayOf(other term) {
	if other.month != "" {
		t.month, t.day, t.order, t.literal = other.month, other.day, other.order, true
	}
}

// borrowFromLater completes the 7 of "7 & 9 June 1958".
func (t *term) borrowFromLater(next term) {
	if t.month == "" && t.day != "" && !next.numeric && (next.order == "d" || strings.HasPrefix(next.order, "dm")) {
		t.month = next.month
		t.supplied |= next.supplied & monthField
	}
	if t.year == "" && t.month != "" && next.month != "" && !strings.HasPrefix(next.order, "y") {
		t.borrowYear(next, -1)
	}
}

// borrowYear gives t the year of its neighbour, on the side that step points
// away from. "25 December - 3 January 1965" begins in the year before.
func (t *term) borrowYear(other term, step int) {
	t.year = other.year
	t.supplied |= other.supplied & yearField
	s, joined := span{other.point, t.point}, t.link
	if step < 0 {
		s, joined = span{t.point, other.point}, other.link
	}
	crosses := joined.isRange() || joined == linkAnd && (t.bound == between || other.bound == between)
	year := value(t.year)
	if crosses && year > 1 && t.month != other.month && t.exists() && other.exists() && s.isBackwards() {
		const lastMonths = 9 // a range that turns the year and does not say so is short
		if s.from.month >= twoDigits(lastMonths) {
			t.year = formatYear(int64(year + step))
			t.literal = t.literal || t.isSeason()
		}
	}
}

// usable returns how many of the terms, from the first, are complete and make
// one date.
func usable(terms []term) int {
	for i, t := range terms {
		if !t.open && (t.year == "" || t.order == "d" && t.day == "" || t.day != "" && t.month == "") {
			return i
		}
		if i == 0 {
			continue
		}
		first := terms[0]
		if i == 1 && first.bound == after && t.bound == before {
			return 2 // after 1950 and before 1960
		}
		chained := t.link.isRange() && terms[i-1].link.isRange()
		isClosed := first.bound == before || first.bound == after || i > 1 && (first.bound == between || first.open)
		mixed := i > 1 && !t.link.isRange() && t.link != linkOr && slices.ContainsFunc(terms[:i], func(t term) bool { return t.link == linkOr })
		if t.bound != 0 || mixed || chained || isClosed || t.open && i > 1 {
			return i
		}
	}
	return len(terms)
}
