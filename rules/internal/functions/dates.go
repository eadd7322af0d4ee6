package functions

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/dates"
)

// Parts is the type of the variable part, which date functions take whole.
type Parts map[string]string

// A Value is what a function is given in place of Parts when it runs.
type Value interface {
	// Main returns the text of the value, and Part that of one of its parts.
	Main() string
	Part(name string) string
	// Attribute returns an XML attribute that is none of its parts.
	Attribute(name string) string
}

// Parts lists the parts that a function reads when it is given a whole value.
func (f *Function) Parts() []string {
	if f.parts != nil {
		return f.parts
	}
	return []string{"year", "month", "day", "approximate", "qualifier", "start", "end"}
}

func dateFunctions() Group {
	return Group{"Dates", "A date function takes a text, or `part`: the whole of the rule's value, with whichever it has of the parts " +
		"`year`, `month`, `day`, `approximate`, `qualifier`, `start` and `end`. [Dates](dates.md) says what is read.", []Function{
		Function{
			Name: "edtf", Usage: "edtf(date)", Doc: "The date in the Extended Date/Time Format, or nothing if none can be read.",
			Examples: []Example{
				{`edtf("Oct. 22nd, 1939")`, "1939-10-22", ""},
				{`edtf("[196-?]")`, "196X?", ""},
				{`edtf("01/06/1953")`, "1953", "date-ambiguous"},
				{`edtf("31 February 1950")`, "", "date-impossible"},
			},
		}.perDate(true, func(r *reading) any { return r.edtf }),
		Function{
			Name: "rad", Usage: "rad(date)", Doc: "The date for display, after the Rules for Archival Description. A text that is more or less than a date stays as entered.",
			Examples: []Example{{`rad("1939-10-22")`, "22 October 1939", ""}, {`rad("circa 1950")`, "[ca. 1950]", ""}, {`rad("undated")`, "undated", ""}},
		}.perDate(true, func(r *reading) any { return r.rad }),
		Function{
			Name: "entered", Usage: "entered(date)", Doc: "The date as it was entered, unless its parts say more; then its `rad` form. It suits a note.",
			Examples: []Example{{`entered("Oct. 22nd, 1939")`, "Oct. 22nd, 1939", ""}},
		}.perDate(false, func(r *reading) any { return r.entered }),
		Function{
			Name: "earliest", Usage: "earliest(date)", Doc: "The first day that the date may mean, or nothing for an open start.",
			Examples: []Example{{`earliest("1940s")`, "1940-01-01", ""}},
		}.perDate(false, func(r *reading) any { return r.date.Earliest() }),
		Function{
			Name: "latest", Usage: "latest(date)", Doc: "The last day that the date may mean, or nothing for an open end.",
			Examples: []Example{{`latest("February 1964")`, "1964-02-29", ""}, {`latest("[after 1867]")`, "", ""}},
		}.perDate(false, func(r *reading) any { return r.date.Latest() }),
		{
			Name: "facets", Usage: "facets(date)", Doc: "Each decade that the date touches, or each century when it spans more than four decades.",
			Examples: []Example{{`facets("1958-72")`, "1950s|1960s|1970s", ""}, {`facets("1850-1930")`, "19th century|20th century", ""}},
			Types:    []any{new(func(string) []string), new(func(Parts) []string)},
			Run: func(c *Call, args []any) any {
				r := c.read(args[0])
				c.account(r, r.date.OK())
				return r.facets
			},
		},
		{
			Name: "dateParts", Usage: "dateParts(date)", Doc: "The year, month and day of a single date, as a list of three with blanks for what it does not say.",
			Examples: []Example{{`dateParts("4 May 1988")`, "1988|5|4", ""}, {`dateParts("ca. 1950")[0]`, "1950", ""}, {`dateParts("1958-1972")`, "", ""}},
			Types:    []any{new(func(string) []string), new(func(Parts) []string)},
			Run:      func(c *Call, args []any) any { return dateParts(c.read(args[0]).date) },
		},
		{
			Name: "secondForm", Usage: "secondForm(date, dates)", Doc: "Whether the date only says again what one of the others says.",
			Examples: []Example{{`secondForm("1939-10-22", ["22 October 1939"])`, "true", ""}, {`secondForm("1939-10-29", ["22 October 1939"])`, "false", ""}},
			Types:    []any{new(func(string, any) bool), new(func(Parts, any) bool)},
			Run: func(c *Call, args []any) any {
				r := c.read(args[0])
				var room [4]string
				return slices.ContainsFunc(Flatten(room[:0], args[1]), func(other string) bool {
					return other != "" && (other == r.rad || r.date.Whole() && c.read(other).date.Covers(r.date))
				})
			},
		},
	}}
}

func (f Function) perDate(watched bool, form func(*reading) any) Function {
	f.Types = []any{new(func(string) string), new(func(Parts) string)}
	f.Run = func(c *Call, args []any) any {
		r := c.read(args[0])
		result := form(r)
		c.account(r, result != "")
		if watched {
			c.watch(f.Name, r.key.String(), result.(string))
		}
		return result
	}
	return f
}

// A dateKey is everything that was entered for one date.
type dateKey struct{ text, year, month, day, approximate, qualifier, start, end string }

func (k *dateKey) texts() [8]*string {
	return [...]*string{&k.text, &k.year, &k.month, &k.day, &k.approximate, &k.qualifier, &k.start, &k.end}
}

// String gives the date as it was entered.
func (k *dateKey) String() string {
	switch {
	case k.text != "":
		return k.text
	case k.start != "" || k.end != "":
		return k.start + "/" + k.end
	}
	return strings.Trim(k.year+"-"+k.month+"-"+k.day, "-")
}

// A reading is a parsed date, with its usual forms boxed once.
type reading struct {
	key                        dateKey
	date                       dates.Date
	agreed                     bool // the date says all that the parts beside its text do
	edtf, rad, entered, facets any
}

func (c *Call) read(arg any) *reading {
	var k dateKey
	if v, ok := arg.(Value); !ok {
		k.text = str(arg)
	} else if k.start, k.end, k.qualifier = v.Part("start"), v.Part("end"), v.Part("qualifier"); k.start == "" && k.end == "" {
		k.text, k.year, k.month, k.day, k.approximate = v.Main(), v.Part("year"), v.Part("month"), v.Part("day"), v.Part("approximate")
	}
	order := c.Order
	if c.Encodings != nil && c.Encodings.IsEncoded(cmp.Or(k.text, k.start, k.end)) {
		order = dates.Encoded
	}
	// One short key is quicker to hash than eight texts, most of them empty.
	c.key = append(c.key[:0], byte(order))
	for _, s := range k.texts() {
		c.key = append(append(c.key, *s...), 0)
	}
	if r := c.readings[string(c.key)]; r != nil && r.key == k {
		return r
	}
	r := &reading{key: k}
	for _, s := range r.key.texts() {
		*s = strings.Clone(*s) // or the cache would keep the raw record
	}
	r.parse(order)
	if c.readings == nil || len(c.readings) >= cacheSize {
		c.readings = map[string]*reading{}
	}
	if len(c.key) <= cacheText {
		c.readings[string(c.key)] = r
	}
	return r
}

func (r *reading) parse(order dates.Order) {
	k := &r.key
	switch {
	case k.start != "" || k.end != "":
		r.date, r.agreed = dates.Between(parseEnd(k.start, order), parseEnd(k.end, order)), true
	case k.year != "" || k.month != "" || k.day != "" || k.approximate != "":
		r.date, r.agreed = dates.FromParts(k.text, k.year, k.month, k.day, !isUnchecked(k.approximate), order)
	default:
		r.date, r.agreed = dates.Parse(k.text, order), true
	}
	if k.qualifier != "" {
		r.date = r.date.Qualified(k.qualifier)
	}
	r.agreed = r.agreed && r.date.OK()
	r.edtf, r.rad, r.facets = r.date.EDTF(), r.date.RAD(), r.date.Facets()
	if k.text == "" && k.year == "" && (k.month != "" || k.day != "") {
		r.rad = yearless(k.month, k.day)
		r.agreed = r.rad != "" && k.approximate == ""
	}
	r.entered = r.rad
	if k.text != "" && (*k == dateKey{text: k.text} || dates.Parse(k.text, order).EDTF() == r.edtf) {
		r.entered = k.text
	}
}

// yearless gives a month and its day for display, or nothing if they name none.
func yearless(month, day string) string {
	const leapYear = "2000"
	date, _ := dates.FromParts("", leapYear, month, day, false, 0)
	if s, ok := strings.CutSuffix(date.RAD(), " "+leapYear); ok && date.OK() && month != "" && len(date.Remarks()) == 0 {
		return s
	}
	return ""
}

// parseEnd reads one end of a span. MARC writes 9999 for an open one.
func parseEnd(s string, order dates.Order) dates.Date {
	if s == "" || s == "9999" {
		return dates.Date{}
	}
	return dates.Parse(s, order)
}

// account raises a reading's remarks, and declines what it did not use.
func (c *Call) account(r *reading, used bool) {
	for _, remark := range r.date.Remarks() {
		level := crosswalk.Notice
		if remark.Warning {
			level = crosswalk.Warning
		}
		c.Remarks = append(c.Remarks, Remark{level, remark.Code, remark.Message, r.key.String()})
	}
	if used && r.agreed {
		return
	}
	for i, s := range r.key.texts() {
		if *s != "" && (i > 0 || !used) {
			c.Declined = append(c.Declined, *s)
		}
	}
}

func dateParts(d dates.Date) []string {
	parts := make([]string, 3)
	day, _, _ := strings.Cut(strings.TrimRight(d.EDTF(), "~?%"), "T")
	if !d.Whole() || strings.Trim(day, "0123456789-") != "" || strings.HasPrefix(day, "-") {
		return parts
	}
	for i, n := range strings.SplitN(day, "-", 3) {
		if i == 1 && n > "12" { // a season
			break
		}
		parts[i] = strings.TrimLeft(n, "0")
	}
	return parts
}
