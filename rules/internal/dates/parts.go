package dates

import (
	"slices"
	"strings"
)

// FromParts reads a date that was entered both as text and as a year, month
// and day, any of which may be empty.
//
// The parts settle a text that is ambiguous or unreadable, and may be more
// precise than it. A text that says more than they do keeps its meaning. Where
// the two contradict each other the text wins, with a warning, and agreed is
// false.
func FromParts(text, year, month, day string, approximate bool, order Order) (d Date, agreed bool) {
	d, agreed = reconcile(strings.TrimSpace(text), newParts(year, month, day), order)
	if approximate {
		d = d.Qualified("approximate")
	}
	return d, agreed
}

// parts are a year, month and day that were entered one by one.
type parts struct {
	point
	entered string // as year-month-day
	legible bool
}

func newParts(year, month, day string) parts {
	given := []string{strings.TrimSpace(year), strings.TrimSpace(month), strings.TrimSpace(day)}
	p := parts{legible: true}
	for i, field := range []*string{&p.year, &p.month, &p.day} {
		if strings.Trim(given[i], "0") == "" {
			given[i] = ""
			continue
		}
		*field = readPart(given[i], i == 0, i == 1)
		p.legible = p.legible && *field != ""
	}
	for len(given) > 0 && given[len(given)-1] == "" {
		given = given[:len(given)-1]
	}
	for i := range given {
		if given[i] == "" {
			given[i] = "?"
		}
	}
	p.entered = strings.Join(given, "-")
	if p.day != "" && p.month == "" {
		p.month = "XX"
	}
	return p
}

// readPart returns one part as EDTF spells it, or "".
func readPart(text string, isYearPart, isMonthPart bool) string {
	tokens, _ := lex(strings.TrimSuffix(text, ".0"))
	if len(tokens) != 1 {
		return ""
	}
	switch tok := tokens[0]; {
	case isYearPart:
		if isYear(tok) && tok.kind != roman {
			return tok.text
		}
	case isMonthPart && tok.kind == monthWord, isSmall(tok) && (!isMonthPart || tok.value <= 12):
		return twoDigits(tok.value)
	}
	return ""
}

// date returns the reading of the parts alone.
func (p parts) date() Date {
	switch {
	case !p.legible && p.month == "" && p.day == "" && p.year == "":
		return Parse(p.entered, Unknown) // the year holds a whole date: ca. 1950
	case !p.legible:
		return unreadable(p.entered, "is not a year, month and day")
	case p.year == "":
		return unreadable(p.entered, "has no year")
	case !p.exists():
		return impossible(p.entered, noSuchDay)
	}
	return Date{text: p.edtf()}.with(single, []span{{p.point, p.point}})
}

// fit reports whether the parts can name a day of d.
func (p parts) fit(d Date) bool {
	if p.legible && p.year == "" {
		return slices.ContainsFunc(d.spans, func(s span) bool {
			at := p.point
			at.year = s.from.year
			return at.exists() && at.extent().overlaps(s.extent())
		})
	}
	given := p.date()
	return given.OK() && slices.ContainsFunc(d.spans, func(s span) bool {
		// The winter of a year may be the one that begins it.
		isWinter := s.from.month == winter && s.from.year == p.year && p.month <= "03"
		return isWinter || s.extent().overlaps(given.extent())
	})
}

func reconcile(text string, p parts, order Order) (Date, bool) {
	if p.entered == "" {
		return Parse(text, order), true
	}
	given := p.date()
	if text == "" {
		return given, true
	}
	if text == given.edtf {
		return given, true // as most are; the parts also settle that 1911-12 is a month
	}
	d := p.settle(text, order)
	switch {
	case !d.OK() && !given.OK():
		return d.noting(given.remarks...), true
	case !d.OK() && !d.has(codeImpossible):
		given.text, given.partial = text, true
		return given.noting(notice(codePartial, text, "was not read; its year, month and day give %s.", given.edtf)), true
	case !p.fit(d), d.has(codeAmbiguous) && !p.fit(Parse(text, DMY)) && !p.fit(Parse(text, MDY)) && !d.has(codeCentury):
		return d.noting(warning(codeConflict, text,
			"does not agree with its year, month and day, %s; kept the text. Correct one of them.", quote(p.entered))), false
	case given.OK():
		return d.refined(given), true
	}
	return d, true
}

// settle reads text in the order of day and month that the parts bear out.
func (p parts) settle(text string, order Order) Date {
	known := hints{order: order}
	if isDigits(p.year) {
		known.year = p.year
	}
	dayFirst, monthFirst := parse(text, hints{DMY, known.year}), parse(text, hints{MDY, known.year})
	switch dmy, mdy := p.fit(dayFirst), p.fit(monthFirst); {
	case dmy && !mdy:
		return dayFirst
	case mdy && !dmy:
		return monthFirst
	}
	return parse(text, known)
}

// refined returns d with the precision of given, where d is a plain date that
// holds it.
func (d Date) refined(given Date) Date {
	at, finer := d.spans[0].from, given.spans[0].from
	if d.shape != single || given.shape != single || !at.isPlain() || d.has(codeAmbiguous) || finer.fields() <= at.fields() {
		return d
	}
	if finer.supplied = at.supplied; at.supplied == at.fields() {
		finer.supplied = finer.fields()
	}
	d = d.with(single, []span{{finer, finer}})
	if d.Whole() && !d.literal && !d.fitsRAD() {
		d.text = d.edtf
	}
	return d
}
