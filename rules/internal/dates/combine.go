package dates

import (
	"cmp"
	"slices"
	"strings"
)

// Qualified returns d with a MODS qualifier: "approximate", "questionable", or
// "inferred", which shows only as RAD's brackets. Any other changes nothing.
func (d Date) Qualified(q string) Date {
	var added doubt
	switch strings.ToLower(strings.TrimSpace(q)) {
	case "approximate":
		added = approximate
	case "questionable":
		added = uncertain
	case "inferred":
	default:
		return d
	}
	if !d.OK() || d.spans[0].from.isLong() {
		return d
	}
	qualified := d
	qualified.spans = slices.Clone(d.spans)
	for i, s := range d.spans {
		qualified.spans[i] = span{s.from.qualified(added), s.to.qualified(added)}
	}
	if slices.Equal(qualified.spans, d.spans) {
		return d
	}
	if added != 0 {
		qualified = qualified.with(d.shape, qualified.spans)
	}
	if qualified.Whole() && !qualified.fitsRAD() {
		qualified.text = d.qualifiedText(added, qualified.edtf)
	}
	return qualified
}

// qualified adds a doubt to p, or brackets when there is none to add.
func (p point) qualified(added doubt) point {
	switch {
	case p.isOpen():
	case added == 0:
		p.supplied = p.fields()
	default:
		p.doubt |= added
	}
	return p
}

// qualifiedText shows a qualifier on a date that RAD keeps as entered.
func (d Date) qualifiedText(added doubt, edtf string) string {
	words := d.RAD()
	if words == d.edtf {
		return edtf
	}
	if inner := strings.Trim(words, "[]"); !strings.ContainsAny(inner, "[]") {
		return "[" + qualifyWords(inner, added) + "]"
	}
	return qualifyWords(words, added)
}

// Between returns the range from start to end. Either may be the zero Date,
// for an open end; one that could not be read is an unknown end.
func Between(start, end Date) Date {
	if start.text == end.text && start.edtf == end.edtf {
		return start
	}
	d := Date{text: strings.TrimSpace(start.RAD() + " - " + end.RAD())}.noting(start.remarks...).noting(end.remarks...)
	if !start.OK() && !end.OK() {
		return d
	}
	s := span{start.missingEnd(), end.missingEnd()}
	if start.OK() {
		s.from, _ = start.ends()
	}
	if end.OK() {
		_, s.to = end.ends()
	}
	s.from.clock, s.to.clock = "", ""
	switch {
	case s.isBackwards():
		return impossible(d.text, backwards).noting(d.remarks...)
	case s.from.isLong() || s.to.isLong() || s.from.isOpen() && s.to.isOpen():
		return unreadable(d.text, "is a range that EDTF cannot hold")
	}
	for _, side := range []Date{start, end} {
		d.partial = d.partial || side.partial || !side.OK() && len(side.remarks) > 0
		d.literal = d.literal || side.OK() && (side.shape != single || !side.fitsRAD())
	}
	d = d.with(interval, []span{s})
	if start.text == start.edtf && end.text == end.edtf {
		d.text = cmp.Or(Date{text: d.edtf, edtf: d.edtf, shape: interval, spans: d.spans, remarks: d.remarks}.spelt(), d.text)
	}
	return d
}

// missingEnd returns the end of a range for which no date was read. MARC
// writes 9999 for one that is still open.
func (d Date) missingEnd() point { return point{unknown: d.text != "" && d.text != "9999"} }

// Covers reports whether other is only a second form of d, and says nothing
// more: the same days, the same date less precisely, or the start, end or
// bounds of a range or list. A time of day counts only against another time.
func (d Date) Covers(other Date) bool {
	switch {
	case !d.OK() || !other.OK():
		return false
	case d.text == other.text && d.edtf == other.edtf:
		return true
	case other.partial, other.hasDoubt() && d.isCertain(), other.hasTime() && d.hasTime() && other.edtf != d.edtf:
		return false
	case d.edtf == other.edtf, slices.EqualFunc(d.spans, other.spans, func(a, b span) bool { return a.extent() == b.extent() }):
		return true
	}
	first, last := d.ends()
	if len(other.spans) > 1 {
		// Cataloguers write the bounds of a range as a pair: [1930,1933].
		return len(other.spans) == 2 && len(d.spans) == 1 && other.spans[0].extent() == first.extent() && other.spans[1].extent() == last.extent()
	}
	o := other.spans[0]
	if o.isPoint() {
		return o.from.restates(first) || o.from.restates(last) && len(d.spans) == 1 || o.from.restates(d.spans[0].from)
	}
	return o.extent() == d.extent() || d.shape != single && o.from.restates(first) && o.to.restates(last)
}

// restates reports whether p is q, perhaps less precisely.
func (p point) restates(q point) bool {
	return p.isOpen() == q.isOpen() && (p.extent().holds(q.extent()) || p.month == "" && p.year == q.year)
}

func (d Date) hasDoubt() bool { return !d.every(func(p point) bool { return p.doubt == 0 }) }

func (d Date) hasTime() bool {
	c := d.spans[0].from.clock
	return c != "" && !strings.HasPrefix(c, "T00:00:00")
}

// isCertain reports whether nothing in d shows that it is an estimate.
func (d Date) isCertain() bool {
	return d.shape != oneOf && d.every(func(p point) bool { return p.doubt == 0 && p.supplied == 0 && !p.isMasked() && !p.isOpen() })
}
