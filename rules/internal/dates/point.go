package dates

import (
	"math"
	"strconv"
	"strings"
	"time"
)

// doubt is a set of EDTF's qualifiers.
type doubt uint8

const (
	approximate doubt = 1 << iota
	uncertain
)

// fields is a set of a point's components.
type fields uint8

const (
	yearField fields = 1 << iota
	monthField
	dayField
)

// A point is a year, season, month or day. Its components are spelt as in
// EDTF, with X for an unknown digit. A point with no year is an open end.
type point struct {
	year, month, day string
	clock            string // as in EDTF, from the T on
	doubt            doubt
	supplied         fields // what the cataloguer put in square brackets
	unknown          bool   // an open end that exists, but is not known
}

// A span runs from one point to another. They are equal for a single point.
type span struct{ from, to point }

// A day is year*10000 + month*100 + day of the month, so that days compare as
// numbers. Years are astronomical, as in EDTF: year 0 is 1 BC.
type day int64

// An extent is a first and a last day.
type extent struct{ first, last day }

// always is the extent of an open end.
var always = extent{math.MinInt64, math.MaxInt64}

// lastYear is the latest year that is taken for one outside EDTF. A higher
// number is more often a shelf mark, or a year of another calendar.
const lastYear = 2099

func dayOf(year int64, month, d int) day { return day(year*10000 + int64(month*100+d)) }

func (d day) split() (year int64, month, dayOfMonth int) {
	rest := (int64(d)%10000 + 10000) % 10000
	return (int64(d) - rest) / 10000, int(rest / 100), int(rest % 100)
}

func (d day) String() string {
	if d == always.first || d == always.last {
		return ""
	}
	year, month, dayOfMonth := d.split()
	return formatYear(year) + "-" + twoDigits(month) + "-" + twoDigits(dayOfMonth)
}

func formatYear(year int64) string {
	if year < 0 {
		return "-" + formatYear(-year)
	}
	digits := strconv.FormatInt(year, 10)
	return "0000"[min(4, len(digits)):] + digits
}

func twoDigits(n int) string {
	const padded = "00010203040506070809"
	if n < 10 {
		return padded[2*n : 2*n+2]
	}
	return strconv.Itoa(n)
}

// value returns the number that s spells, or 0 when it spells none.
func value(s string) int {
	if isMasked(s) {
		return 0
	}
	return filled(s, 0)
}

// filled returns the number that s spells with the given digit for each X.
func filled(s string, digit int) int {
	const maxDigits = 9 // what any int holds
	s, negative := strings.CutPrefix(s, "-")
	if len(s) > maxDigits {
		return 0
	}
	n := 0
	for _, c := range []byte(s) {
		switch {
		case c == 'X':
			n = n*10 + digit
		case isDigit(rune(c)):
			n = n*10 + int(c-'0')
		default:
			return 0
		}
	}
	if negative {
		return -n
	}
	return n
}

func isMasked(s string) bool { return strings.IndexByte(s, 'X') >= 0 }

func (e extent) holds(o extent) bool    { return e.first <= o.first && o.last <= e.last }
func (e extent) overlaps(o extent) bool { return e.first <= o.last && o.first <= e.last }

func (s span) isPoint() bool { return s.from == s.to }

func (s span) extent() extent {
	if s.isPoint() {
		return s.from.extent()
	}
	return extent{s.from.extent().first, s.to.extent().last}
}

func (s span) isBackwards() bool {
	return !s.isPoint() && s.from.extent().first > s.to.extent().last
}

func (s span) exists() bool { return s.from.exists() && (s.isPoint() || s.to.exists()) }

// needsInterval reports whether s cannot be a member of an EDTF set, where
// both ends of a range are plain dates of one precision.
func (s span) needsInterval() bool {
	if s.isPoint() {
		return false
	}
	if s.from.isOpen() || s.to.isOpen() {
		return !s.from.isPlain() || !s.to.isPlain()
	}
	return !s.from.isPlain() || !s.to.isPlain() || s.from.fields() != s.to.fields()
}

func (p point) isOpen() bool   { return p.year == "" }
func (p point) isSeason() bool { return value(p.month) > 12 }
func (p point) isMasked() bool { return isMasked(p.year) || isMasked(p.month) || isMasked(p.day) }
func (p point) isPlain() bool  { return p.doubt == 0 && !p.isMasked() && !p.isSeason() }

// isLong reports whether the year has a form that takes no month or qualifier:
// Y170002, Y-17E7 or 1950S2.
func (p point) isLong() bool { return len(p.year) > len("-1950") || strings.HasPrefix(p.year, "Y") }

func (p point) fields() fields {
	switch {
	case p.day != "":
		return yearField | monthField | dayField
	case p.month != "":
		return yearField | monthField
	}
	return yearField
}

// years returns the lowest and the highest year that p can be.
func (p point) years() (low, high int64) {
	if p.isLong() {
		year, _ := longYear(p.year)
		return year, year
	}
	low, high = int64(filled(p.year, 0)), int64(filled(p.year, 9))
	return min(low, high), max(low, high)
}

// exists reports whether the calendar has a day that fits p.
func (p point) exists() bool {
	_, ok := p.search(1)
	return ok || p.isOpen() || p.isSeason() && p.day == ""
}

func (p point) extent() extent {
	if p.isOpen() || p.year == "XXXX" {
		return always
	}
	if p.isSeason() {
		low, high := p.years()
		first, months := seasonMonths(value(p.month))
		last := first + months - 1
		if last > 12 {
			high, last = high+1, last-12
		}
		return extent{dayOf(low, first, 1), dayOf(high, last, daysIn(last, isLeap(high)))}
	}
	first, _ := p.search(1)
	if p.day != "" && !p.isMasked() {
		return extent{first, first}
	}
	last, _ := p.search(-1)
	return extent{first, last}
}

// seasonMonths returns the first month and the length of EDTF's divisions 21
// to 41. Seasons are meteorological, so winter runs into the next year.
func seasonMonths(code int) (first, months int) {
	switch {
	case code <= 28:
		return 3 + (code-21)%4*3, 3
	case code <= 32: // southern hemisphere
		return (8+(code-29)*3)%12 + 1, 3
	case code <= 36:
		return 1 + (code-33)*3, 3
	case code <= 39:
		return 1 + (code-37)*4, 4
	}
	return 1 + (code-40)*6, 6
}

// search returns the first day that fits p, or the last when step is -1.
func (p point) search(step int64) (day, bool) {
	low, high := p.years()
	year := low
	if step < 0 {
		year = high
	}
	if month, d, ok := p.searchYear(isLeap(year), int(step)); ok {
		return dayOf(year, month, d), true
	}
	// Only 29 February fits one year and not another.
	month, d, ok := p.searchYear(true, int(step))
	for ; ok && low <= year && year <= high; year += step {
		if isLeap(year) && fits(p.year, max(year, -year)) {
			return dayOf(year, month, d), true
		}
	}
	return 0, false
}

func (p point) searchYear(leap bool, step int) (month, d int, ok bool) {
	if month, d = value(p.month), value(p.day); month > 0 && d > 0 {
		return month, d, month <= 12 && d <= daysIn(month, leap)
	}
	start := func(last int) int { return max(1, -step*last) }
	for month = start(12); 1 <= month && month <= 12; month += step {
		if !fits(p.month, int64(month)) {
			continue
		}
		last := daysIn(month, leap)
		for d = start(last); 1 <= d && d <= last; d += step {
			if fits(p.day, int64(d)) {
				return month, d, true
			}
		}
	}
	return 0, 0, false
}

// fits reports whether n has the digits that pattern gives.
func fits(pattern string, n int64) bool {
	for i := len(pattern) - 1; i >= 0 && pattern[i] != '-'; i, n = i-1, n/10 {
		if pattern[i] != 'X' && int64(pattern[i]-'0') != n%10 {
			return false
		}
	}
	return true
}

func isLeap(year int64) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

func daysIn(month int, leap bool) int {
	if month == 2 && leap {
		return 29
	}
	return [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month-1]
}

// weekday returns the day of the week, when p is one certain day.
func (p point) weekday() (time.Weekday, bool) {
	if p.day == "" || p.isMasked() {
		return 0, false
	}
	return time.Date(value(p.year), time.Month(value(p.month)), value(p.day), 0, 0, 0, 0, time.UTC).Weekday(), true
}
