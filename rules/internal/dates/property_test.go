package dates

import (
	"flag"
	"fmt"
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	goedtf "github.com/sfomuseum/go-edtf/parser"
	"pgregory.net/rapid"
)

// TestMain seeds the property tests. Flags on the command line still win.
func TestMain(m *testing.M) {
	for name, setting := range map[string]string{"rapid.seed": "1939", "rapid.checks": "2000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, setting); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// edtfSyntax is the specification's syntax, written apart from the parser.
var edtfSyntax = func() *regexp.Regexp {
	const (
		q     = `[~?%]?`
		date  = q + `-?[\dX]{4}` + q + `(-` + q + `[\dX]{2}` + q + `(-` + q + `[\dX]{2}` + q + `)?)?`
		stamp = `-?\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(Z|[+-]\d\d(:\d\d)?)?`
		long  = `Y-?\d+(E\d+)?(S\d+)?|-?\d{4}S\d+`
		end   = `(` + date + `|\.\.|)`
		item  = date + `(\.\.` + date + `)?`
		list  = `(\.\.)?` + item + `(,` + item + `)*(\.\.)?`
	)
	return regexp.MustCompile(`^(` + date + `|` + stamp + `|` + long + `|` + end + `/` + end + `|\[` + list + `\]|\{` + list + `\})$`)
}()

// beyondGoEDTF matches the valid forms that go-edtf does not know: a qualifier,
// an X or a season in a set, or after an open start or a year BC.
var beyondGoEDTF = regexp.MustCompile(`^([\[{]|(\.\.)?/|-).*([~?%X]|\d{4}-2[1-4]\b)`)

func validByOthers(edtf string) bool {
	return edtfSyntax.MatchString(edtf) && (beyondGoEDTF.MatchString(edtf) || goedtf.IsValid(edtf))
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// checkInvariants holds for every Date, however it was made.
func checkInvariants(t failer, d Date) {
	t.Helper()
	edtf := d.EDTF()
	if d.OK() != (edtf != "") {
		t.Fatalf("%q: OK is %v with the EDTF %q", d.text, d.OK(), edtf)
	}
	if !d.OK() {
		if d.RAD() != d.text || d.Earliest() != "" || d.Latest() != "" || d.Facets() != nil {
			t.Fatalf("%q was not read, but has forms", d.text)
		}
		return
	}
	if !edtfSyntax.MatchString(edtf) {
		t.Fatalf("%q gives %q, which is not EDTF", d.text, edtf)
	}
	if !d.Whole() && len(d.remarks) == 0 {
		t.Fatalf("%q was read in part, as %q, with no remark", d.text, edtf)
	}
	again := Parse(edtf, Unknown)
	if again.EDTF() != edtf || again.extent() != d.extent() || !slices.Equal(again.Facets(), d.Facets()) {
		t.Fatalf("%q gives %q (%v), which reads back as %q (%v)", d.text, edtf, d.extent(), again.EDTF(), again.extent())
	}
	if e := d.extent(); e.first > e.last {
		t.Fatalf("%q runs from %v back to %v", d.text, e.first, e.last)
	}
	if rad := d.RAD(); d.fitsRAD() {
		if again := Parse(rad, Unknown); !again.Whole() || !saysTheSame(d, again) {
			t.Fatalf("%q is %q, but its RAD form %q reads back as %q %s", d.text, edtf, rad, again.EDTF(), remarkCodes(again))
		}
	}
}

// saysTheSame ignores spelling, midnight, and the repeats that a list may have.
func saysTheSame(a, b Date) bool {
	meaning := func(d Date) string {
		var members []string
		for _, s := range d.spans {
			member := s.from.edtf()
			if s.to.edtf() != member {
				member += "/" + s.to.edtf()
			}
			members = append(members, member)
		}
		members = slices.Compact(members)
		return fmt.Sprint(members, d.shape == oneOf && (len(members) > 1 || strings.Contains(members[0], "/")))
	}
	return meaning(a) == meaning(b)
}

func oneOfThese(t *rapid.T, texts ...string) string { return rapid.SampledFrom(texts).Draw(t, "form") }

func drawDay(t *rapid.T) time.Time {
	return time.Date(rapid.IntRange(1500, 2098).Draw(t, "year"), 1, rapid.IntRange(1, 365).Draw(t, "day"), 0, 0, 0, 0, time.UTC)
}

var dayLayouts = []string{"2006-01-02", "2006/01/02", "20060102", "2 January 2006", "02 Jan. 2006", "January 2, 2006",
	"Monday, January 2, 2006", "2006 Jan 2", "02-Jan-2006", "2 January [2006]", "[2 January 2006]", "Mon Jan 02 00:00:00 EST 2006"}

// drawTerm writes one date as a cataloguer might.
func drawTerm(t *rapid.T) string {
	text := drawDay(t).Format(oneOfThese(t, append([]string{"2006", "2006", "January 2006", "2006-01", "1/2/2006", "2-Jan-06",
		"Spring 2006", "Winter 2006", "[2] January 2006", "January 2", "2", "06", "2006 BC", "2006-01-02T10:11:12Z"}, dayLayouts...)...))
	if rapid.IntRange(0, 3).Draw(t, "period") == 3 {
		year := drawDay(t).Format("2006")
		text = oneOfThese(t, year[:3]+"0s", year[:3]+"-", year[:2]+"--", year[:3]+"u", year[:2]+"th century", "late "+year[:3]+"0s", "2 May "+year[:3]+"-")
	}
	return fmt.Sprintf(oneOfThese(t, "%s", "%s", "%s", "[%s]", "ca. %s", "[ca. %s]", "%s?", "[%s?]", "%s~", "before %s", "[after %s]", "between %s"), text)
}

func drawText(t *rapid.T) string {
	text := drawTerm(t)
	for range rapid.IntRange(0, 2).Draw(t, "more") {
		text += oneOfThese(t, "-", " - ", "/", " to ", ", ", " and ", " or ", "; ", " ", "||") + drawTerm(t)
	}
	return text + oneOfThese(t, "", "", "", "", "-", "-?", " (copy)")
}

func drawQualifier(t *rapid.T) string {
	return oneOfThese(t, "", "approximate", "questionable", "inferred")
}

func TestEveryReadingKeepsTheInvariants(t *testing.T) {
	pieces := strings.Fields(`1939 1950 0001 19 194 12 7 31 00 24 33 X XX u s th - - / . .. , ? ~ % [ ] { } ( ) ' : T10:11:12 Z Y S2 E3
		May Feb winter ca. c before after between and or early century BC i.e. Box Sunday`)
	for name, draw := range map[string]func(*rapid.T) Date{
		"text": func(t *rapid.T) Date { return Parse(drawText(t), Order(rapid.IntRange(0, 2).Draw(t, "order"))) },
		"scraps": func(t *rapid.T) Date {
			scraps := rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 7).Draw(t, "scraps")
			return Parse(strings.Join(scraps, oneOfThese(t, "", " ")), Unknown)
		},
		"qualified": func(t *rapid.T) Date { return Parse(drawText(t), Unknown).Qualified(drawQualifier(t)) },
		"between": func(t *rapid.T) Date {
			end := func() Date { return Parse(oneOfThese(t, drawTerm(t), drawText(t), "", "9999", "n.d."), Unknown) }
			return Between(end(), end()).Qualified(drawQualifier(t))
		},
		"parts": func(t *rapid.T) Date {
			day := drawDay(t)
			part := func(layout string) string { return oneOfThese(t, day.Format(layout), "", "31", "?") }
			text := oneOfThese(t, "", drawText(t), day.Format("2006"), day.Format("[January] 2006"), day.Format("2/1/06"))
			d, _ := FromParts(text, part("2006"), part("1"), part("2"), rapid.Bool().Draw(t, "approximate"), Unknown)
			return d
		},
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) { checkInvariants(t, draw(t)) }))
	}
}

func TestGoEDTFAcceptsWhatIsWritten(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := drawText(t)
		if edtf := Parse(text, MDY).EDTF(); edtf != "" && !validByOthers(edtf) {
			t.Fatalf("%q gives %q, which go-edtf refuses", text, edtf)
		}
	})
}

func TestEveryDayIsReadInEveryLayout(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		day := drawDay(t)
		text, want := day.Format(oneOfThese(t, dayLayouts...)), day.Format(time.DateOnly)
		if d := Parse(text, Unknown); d.EDTF() != want || d.Earliest() != want || d.Latest() != want || !d.Whole() {
			t.Fatalf("%q gives %q %s, want %s", text, d.EDTF(), remarkCodes(d), want)
		}
	})
}

func TestRangesKeepBothEnds(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		first := drawDay(t)
		last, layout := first.AddDate(0, 0, rapid.IntRange(1, 365).Draw(t, "days")), oneOfThese(t, dayLayouts[:9]...)
		text := first.Format(layout) + oneOfThese(t, "-", " - ", "–", " to ") + last.Format(layout)
		if got, want := Parse(text, Unknown).EDTF(), first.Format(time.DateOnly)+"/"+last.Format(time.DateOnly); got != want {
			t.Fatalf("%q gives %q, want %s", text, got, want)
		}
	})
}

func TestDayAndMonthAreNeverGuessed(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		day := drawDay(t)
		text := day.Format(oneOfThese(t, "2/1/2006", "01/02/2006", "02.01.2006", "1-2-2006", "2. 1. 2006"))
		want := day.Format(time.DateOnly)
		if day.Day() <= 12 && day.Day() != int(day.Month()) {
			want = day.Format("2006")
		}
		if got := Parse(text, Unknown).EDTF(); got != want {
			t.Fatalf("%q gives %q, want %s", text, got, want)
		}
	})
}

func TestShortCutAgreesWithTheGrammar(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := fmt.Sprintf(oneOfThese(t, "%d %s %04d", "%02d %s %04d"), rapid.IntRange(-1, 32).Draw(t, "day"),
			time.Month(rapid.IntRange(1, 12).Draw(t, "month")), rapid.IntRange(-1, 2200).Draw(t, "year"))
		if got, want := Parse(text, Unknown), parseWords(text, hints{}); !reflect.DeepEqual(got, want) {
			t.Fatalf("%q gives %+v, and by the grammar %+v", text, got, want)
		}
	})
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1939-10-22", "Sunday, Oct. 22nd, 1939", "[ca. 194-?]", "18 March - 25 April 1964", "June 7 & 9, 1958",
		"[between 1915 and 1922]", "{1667,1670..1672}", "2004?-06-~11/..", "Y-17E7S2", "1985-04-12T23:20:30+04:30", "18-Aug-65", "01/06/1953",
		"late 19th-early 20th c.", "500-400 B.C.", "1627 [i.e. 1646]", "Winter 1962/63", "13.V.1950", "1950年5月3日", "11 Feb. 1731/2", "Box 12"} {
		f.Add(seed, uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, order uint8) {
		d := Parse(text, Order(order%3))
		checkInvariants(t, d)
		if !d.OK() && len(d.remarks) == 0 && !saysUndated(text) {
			t.Fatalf("%q was dropped with no remark", text)
		}
		checkInvariants(t, d.Qualified("questionable"))
		checkInvariants(t, Between(d, Parse("2000", Unknown)))
		fromParts, _ := FromParts(text, "1939", "10", "", false, Unknown)
		checkInvariants(t, fromParts)
	})
}
