// Package dates reads the dates that cataloguers write, and gives them back as
// EDTF, in the form of the Rules for Archival Description (RAD), as first and
// last days, and as facets.
//
// Valid EDTF is read by a strict parser (edtf.go). All other text is cut into
// tokens (lexer.go), parsed into terms (grammar.go), and completed from its
// context (resolve.go). Both ways end in one form: a list of spans.
package dates

import (
	"slices"
	"strings"
	"time"
)

// Order says whether the day or the month comes first in a date such as
// 01/06/1953.
type Order int

// The orders of day, month and year.
const (
	Unknown Order = iota
	DMY
	MDY
	// Encoded is the order of a text that declares itself an ISO date, and so is
	// never taken for anything else.
	Encoded
)

// shape says what a date's spans mean together.
type shape uint8

const (
	single   shape = iota // one point
	interval              // from one point to another
	oneOf                 // one of the spans' points
	allOf                 // all of the spans' points
)

// A Date is a text with its reading. It is immutable and safe to share between
// goroutines. The zero Date is the reading of an empty text.
type Date struct {
	text    string
	shape   shape
	spans   []span
	edtf    string
	partial bool // the spans leave out part of the text
	literal bool // the spans are right, but RAD cannot be rebuilt from them
	remarks []Remark
}

// Parse reads text as a date. It never fails: what it cannot read, or reads
// with doubt, has a remark. It takes time in proportion to the text's length.
func Parse(text string, order Order) Date {
	return parse(text, hints{order: order})
}

// hints are facts from outside a text that settle how it is read.
type hints struct {
	order Order
	year  string // four digits; gives a two-digit year its century
}

func parse(text string, known hints) Date {
	text = strings.TrimSpace(text)
	if d, ok := parsePlainDay(text); ok {
		return d
	}
	if d, ok := parseEDTF(text, known.order == Encoded); ok {
		return d
	}
	if known.order == Encoded {
		known.order = Unknown
	}
	// The reader of MODS names any calendar but the Gregorian in this way.
	if saysUndated(text) || strings.HasSuffix(text, " calendar)") && !strings.HasSuffix(fold(text), "gregoriancalendar") {
		return Date{text: text}
	}
	return parseWords(text, known)
}

// parsePlainDay is a short cut for RAD's usual form, 22 October 1939. It gives
// what the grammar would.
func parsePlainDay(text string) (Date, bool) {
	day, rest, _ := strings.Cut(text, " ")
	name, year, _ := strings.Cut(rest, " ")
	if len(day) > 2 || len(year) != 4 || value(day) < 1 || value(year) < 1 || value(year) > lastYear {
		return Date{}, false
	}
	for month := time.January; month <= time.December; month++ {
		if name == month.String() {
			at := point{year: year, month: twoDigits(int(month)), day: twoDigits(value(day))}
			return Date{text: text, spans: []span{{at, at}}, edtf: at.edtf()}, at.exists()
		}
	}
	return Date{}, false
}

// OK reports whether a date was read.
func (d Date) OK() bool { return len(d.spans) > 0 }

// Whole reports whether a date was read that accounts for all of the text.
func (d Date) Whole() bool { return d.OK() && !d.partial }

// EDTF returns the date in the Extended Date/Time Format, or "" when none was
// read. Parsing the result gives the same result again.
func (d Date) EDTF() string { return d.edtf }

// Earliest returns the first day as YYYY-MM-DD, or "" when the start is open
// or the year unknown.
func (d Date) Earliest() string { return d.extent().first.String() }

// Latest returns the last day as YYYY-MM-DD, or "" when the end is open or the
// year unknown.
func (d Date) Latest() string { return d.extent().last.String() }

// Remarks returns what a cataloguer should know about the reading.
func (d Date) Remarks() []Remark { return slices.Clone(d.remarks) }

// extent returns the days from the first to the last of all spans.
func (d Date) extent() extent {
	if !d.OK() {
		return always
	}
	first, last := d.ends()
	return span{first, last}.extent()
}

// ends returns the points that begin first and end last. The date must be OK.
func (d Date) ends() (first, last point) {
	first, last = d.spans[0].from, d.spans[0].to
	for _, s := range d.spans[1:] {
		if s.from.extent().first < first.extent().first {
			first = s.from
		}
		if s.to.extent().last > last.extent().last {
			last = s.to
		}
	}
	return first, last
}

// with returns d holding the given spans, in the simplest shape that EDTF has
// for them.
func (d Date) with(form shape, spans []span) Date {
	d.shape, d.spans = form, spans
	switch {
	case len(spans) == 1 && spans[0].isPoint():
		d.shape = single
	case len(spans) == 1 && form == oneOf && spans[0].from.edtf() == spans[0].to.edtf():
		return d.with(single, []span{{spans[0].from, spans[0].from}})
	case len(spans) == 1 && form != oneOf:
		d.shape = interval
	case slices.ContainsFunc(spans, span.needsInterval):
		first, last := d.ends()
		if len(spans) > 1 {
			d = d.noting(notice(codePartial, d.text, "is a list that EDTF cannot hold; kept its first and last date."))
			d.partial = true
		}
		d.literal = true
		return d.with(interval, []span{{first, last}})
	}
	d.edtf = formatEDTF(d.shape, d.spans)
	return d
}
