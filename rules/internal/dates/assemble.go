package dates

import (
	"cmp"
	"slices"
	"strings"
	"time"
)

// assemble makes a date of complete terms, and accounts for the rest of the
// text.
func (p *parser) assemble(terms []term) Date {
	d := Date{text: p.text}
	p.settleRoundYears(terms)
	spans := make([]span, len(terms))
	for i := range terms {
		t := &terms[i]
		t.doubt |= p.sharedDoubt(terms, i)
		if i > 0 {
			p.checkShortBC(t, terms[i-1])
		}
		t.applyEra()
		if !t.exists() {
			return impossible(p.text, noSuchDay)
		}
		spans[i] = p.spanOf(t)
		p.checkWeekday(t)
		d = d.noting(t.remarks...)
		d.partial = d.partial || t.partial
		d.literal = d.literal || t.literal || t.copyright || t.link == linkSlash && t.month != "" && !t.numeric
	}
	if first, last := terms[0], terms[len(terms)-1]; first.month == winter && len(terms) == 2 && last.link.isRange() {
		// A winter that leads to another season of its year is the one that begins it.
		if first.year == last.year && last.month != "" && (span{first.point, last.point}).isBackwards() && value(first.year) > 1 {
			spans[0].from.year, d.literal = formatYear(int64(value(first.year)-1)), true
		}
		d.literal = d.literal || last.order == "y"
	}
	if terms[0].bound == between && len(terms) == 1 {
		d.partial = true
		d = d.noting(notice(codePartial, p.text, "has only one end. Write both, as in [between 1915 and 1922]."))
	}
	form, spans := join(terms, spans)
	if slices.ContainsFunc(spans, span.isBackwards) {
		return impossible(p.text, backwards)
	}
	d.literal = d.literal || terms[0].bound != 0 && form == interval && (spans[0].from.isOpen() || spans[0].to.isOpen())
	d = d.with(form, spans)
	if terms[0].copyright {
		d = d.noting(notice(codeCopyright, p.text, "was read as a copyright date, %s. For circa, write ca.", d.edtf))
	}
	if terms[0].numeric {
		d = d.withPlaceholderDoubt()
	}
	return p.withLeftovers(d, terms)
}

// sharedDoubt returns the doubt that words put on both ends of a range:
// "ca. 1965-1971" and "1965-1971 (approx.)", but not "[ca. 1965]-1971".
func (p *parser) sharedDoubt(terms []term, i int) doubt {
	t := &terms[i]
	if t.open {
		return 0
	}
	shared := t.suffixed
	if i > 0 && t.link.isRange() && !p.at(terms[i-1].end).fenced {
		shared |= terms[i-1].prefixed
	}
	if i+1 < len(terms) && terms[i+1].link.isRange() {
		shared |= terms[i+1].suffixed
	}
	return shared
}

// checkShortBC warns of "1550-25 BC", which may end in 1525 BC. The previous
// term has had its era applied.
func (p *parser) checkShortBC(t *term, previous term) {
	first, last := 1-value(previous.year), value(t.year)
	if t.era == beforeCommonEra && t.link.isRange() && first > 100 && 0 < last && last < first%100 {
		t.remarks = append(t.remarks, warning(codeAmbiguous, p.text, "ends in %d or %d BC; kept %[1]d BC.", last, first/100*100+last))
	}
}

// settleRoundYears decides whether "1800s" is a decade or a century. Beside
// another decade it is one too, and 1900s and 2000s are the facets of decades.
func (p *parser) settleRoundYears(terms []term) {
	if slices.ContainsFunc(terms, func(t term) bool { return !t.roundYears && strings.Count(t.year, "X") == 1 }) {
		return
	}
	for i := range terms {
		t := &terms[i]
		if !t.roundYears {
			continue
		}
		kept, first := "decade", t.year[:2]
		if first < "19" || t.portion.of != 0 && first == "19" || i > 0 && strings.HasSuffix(terms[i-1].year, "XX") && t.portion.of == 0 {
			kept, t.year = "century", first+"XX"
		}
		t.literal = true
		t.remarks = append(t.remarks, notice(codeCentury, p.text,
			"is a decade or a century; kept the %s. Write [%s0-] for the one, or [%[2]s--] for the other.", kept, first))
	}
}

// applyEra turns a year BC into EDTF's, which counts 1 BC as year 0.
func (t *term) applyEra() {
	switch {
	case t.era != beforeCommonEra:
	case isMasked(t.year):
		t.year = "-" + t.year
	default:
		t.year = formatYear(int64(1 - value(t.year)))
	}
}

// spanOf returns the span of one term: a point, or the years of "early 1950s".
func (p *parser) spanOf(t *term) span {
	if t.within != 0 && !t.isSeason() {
		t.month = cmp.Or(t.month, "XX")
		if t.within == dayField {
			t.day = cmp.Or(t.day, "XX")
		}
	}
	if t.isMasked() || t.day == "" {
		t.clock = ""
	}
	s := span{t.point, t.point}
	part := t.portion
	if part.of == 0 {
		return s
	}
	t.literal = true
	low, high := t.years()
	if t.month != "" || low == high || low < 0 || high-low > 99 || part.of == 10 && high-low < 99 {
		t.partial = true
		t.remarks = append(t.remarks, notice(codePartial, p.text, "names a part of %s; kept the whole of it.", t.edtf()))
		return s
	}
	// The first part takes the odd year: 0-3, 4-6 and 7-9.
	edge := func(parts int) int64 { return low + ((high-low+1)*int64(parts)+int64(part.of)-1)/int64(part.of) }
	s.from.year, s.to.year = formatYear(edge(part.first-1)), formatYear(edge(part.last)-1)
	return s
}

func (p *parser) checkWeekday(t *term) {
	if t.weekday.kind != weekdayWord {
		return
	}
	named := time.Weekday(t.weekday.value)
	switch actual, ok := t.point.weekday(); {
	case !ok:
		t.partial = true
		t.remarks = append(t.remarks, notice(codePartial, p.text, "names a %s, but not which; kept %s.", named, t.edtf()))
	case actual != named:
		t.partial = true
		t.remarks = append(t.remarks, warning(codeConflict, p.text,
			"says %s, but %s was a %s; kept the date. Check it against the item.", named, t.edtf(), actual))
	}
}

// join makes ranges and lists of the terms' spans.
func join(terms []term, spans []span) (shape, []span) {
	first, last := terms[0], terms[len(terms)-1]
	switch {
	case len(terms) == 1 && first.bound == before:
		return interval, []span{{to: spans[0].to}}
	case len(terms) == 1 && (first.bound == after || first.bound == from && first.start == 0):
		return interval, []span{{from: spans[0].from}}
	case len(terms) == 2 && !last.open && (first.bound == between || first.bound == after):
		return oneOf, []span{{spans[0].from, spans[1].to}}
	case len(terms) == 2 && first.month == winter && last.link.isRange() && last.order == "y" && value(last.year) == value(first.year)+1:
		return single, spans[:1]
	}
	form, members := allOf, spans[:1]
	for i, t := range terms[1:] {
		s, previous := spans[i+1], &members[len(members)-1]
		switch {
		case t.link.isRange():
			previous.to = s.to
		case s == *previous && (i+2 == len(terms) || !terms[i+2].link.isRange()):
		case t.link == linkPipe && s.extent().holds(previous.extent()):
			// Search indexes repeat a date at each precision: 1963-10-01||1963.
		default:
			members = append(members, s)
		}
		if t.link == linkOr {
			form = oneOf
		}
	}
	return form, members
}

// withLeftovers marks d as partial when the text has more than the terms.
func (p *parser) withLeftovers(d Date, terms []term) Date {
	start, end := terms[0].start, terms[len(terms)-1].end
	var rest []string
	if start > 0 {
		rest = append(rest, p.excerpt(0, start))
	}
	if slices.ContainsFunc(p.tokens[end:], saysSomething) {
		rest = append(rest, p.excerpt(end, len(p.tokens)))
	}
	if rest == nil {
		return d
	}
	d.partial = true
	r := notice(codePartial, p.text, "was read as %s, without %s. Check that this is the date meant.", d.edtf, strings.Join(rest, " and "))
	next := p.at(end)
	r.Warning = (next.kind == dash || next.kind == toWord) && slices.Contains([]kind{number, monthWord}, p.at(end+1).kind) // a lost end
	return d.noting(r)
}

func saysSomething(t token) bool { return t.kind != comma && t.kind != semicolon && t.text != ":" }

// excerpt quotes the text of the tokens from start up to end.
func (p *parser) excerpt(start, end int) string {
	return quote(strings.Trim(p.source[p.tokens[start].start:p.tokens[end-1].end], ",;: "))
}
