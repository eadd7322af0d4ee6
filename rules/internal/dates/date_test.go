package dates

import (
	"strings"
	"testing"
)

// remarkCodes lists a date's remarks without their "date-", with "!" after a warning.
func remarkCodes(d Date) string {
	var codes []string
	for _, r := range d.Remarks() {
		code := strings.TrimPrefix(r.Code, "date-")
		if r.Warning {
			code += "!"
		}
		codes = append(codes, code)
	}
	return strings.Join(codes, " ")
}

// asEntered stands for a RAD form that is the input itself.
const asEntered = "="

// each cuts the texts that share a row of a table.
func each(texts string) []string { return strings.Split(texts, " ¦ ") }

func checkForms(t *testing.T, d Date, edtf, rad, remarks string) {
	t.Helper()
	if d.EDTF() != edtf || d.RAD() != rad || remarkCodes(d) != remarks {
		t.Errorf("%q gives %q, %q, [%s]; want %q, %q, [%s]", d.text, d.EDTF(), d.RAD(), remarkCodes(d), edtf, rad, remarks)
	}
	checkInvariants(t, d)
}

func TestForms(t *testing.T) {
	for _, c := range []struct{ texts, edtf, rad, facets, remarks string }{
		{"22 October 1939 ¦ Oct. 22nd, 1939 ¦ Sunday, October 22, 1939 ¦ 1939/10/22 ¦ 19391022 ¦ 22 octobre 1939 ¦ 1939-10-22",
			"1939-10-22", "22 October 1939", "1930s", ""},
		{"1988/05 ¦ May 1988", "1988-05", "May 1988", "1980s", ""},
		{"09 November [1968]", "1968-11-09", "9 November [1968]", "1960s", ""},
		{"[1867?] ¦ 1867?", "1867?", "[1867?]", "1860s", ""},
		{"ca. 1950 ¦ c. 1950 ¦ circa 1950 ¦ 1950~", "1950~", "[ca. 1950]", "1950s", ""},
		{"c1914 ¦ ©1914", "1914", asEntered, "1910s", "copyright"},
		{"[194-] ¦ 1940s ¦ 194u ¦ 194", "194X", "[194-]", "1940s", ""},
		{"[196-?]", "196X?", "[196-?]", "1960s", ""},
		{"[18--] ¦ 19th century ¦ 18", "18XX", "[18--]", "19th century", ""},
		{"[between 1915 and 1922]", "[1915..1922]", asEntered, "1910s|1920s", ""},
		{"[1892 or 1893]", "[1892,1893]", asEntered, "1890s", ""},
		{"1958-1972 ¦ 1958–72", "1958/1972", "1958-1972", "1950s|1960s|1970s", ""},
		{"1850-1930", "1850/1930", asEntered, "19th century|20th century", ""},
		{"18 March - 25 April 1964", "1964-03-18/1964-04-25", "18 March 1964-25 April 1964", "1960s", ""},
		{"June 7 & 9, 1958", "{1958-06-07,1958-06-09}", "7 June 1958, 9 June 1958", "1950s", ""},
		{"[before 1867]", "../1867", asEntered, "1860s", ""},
		{"[after 1867]", "1867/..", asEntered, "1860s", ""},
		{"Summer 1962", "1962-22", asEntered, "1960s", ""},
		{"18-Aug-65", "1965-08-18", "18 August 1965", "1960s", "century-assumed!"},
		{"Sep-58", "1958-09", "September 1958", "1950s", "century-assumed!"},
		{"Sep-30", "1930-09", "September 1930", "1930s", "century-assumed!"},
		{"Sep-29", "2029-09", "September 2029", "2020s", "century-assumed!"},
		{"01/06/1953", "1953", asEntered, "1950s", "ambiguous!"},
		{"13/06/1953", "1953-06-13", "13 June 1953", "1950s", ""},
		{"12 February 1968, Rec'd 1 May 1968", "1968-02-12", asEntered, "1960s", "partial"},
		{"1910-30", "1910/1930", "1910-1930", "1910s|1920s|1930s", ""},
		{"1950-34", "1950-34", "April-June 1950", "1950s", ""},
		{"1919-21", "1919-21", asEntered, "1910s", "ambiguous!"},
		{"1962-21", "1962-21", "Spring 1962", "1960s", ""},
		{"1887~", "1887~", "[ca. 1887]", "1880s", ""},
		{"1902-06-01~/1902-06-09~", "1902-06-01~/1902-06-09~", "[ca. 1 June 1902-9 June 1902]", "1900s", ""},
		{"31 February 1950", "", asEntered, "", "impossible!"},
		{"n.d. ¦ undated ¦ n/a ¦  ¦ [s.d.] ¦ [?] ¦ Date unknown ¦ o.J. ¦ 0000-00-00 ¦ 00/00/00 ¦ 9999", "", asEntered, "", ""},

		// ISO 8601's short forms.
		{"196", "196X", "[196-]", "1960s", ""},
		{"196~", "196X~", "[ca. 196-]", "1960s", ""},
		{"19~", "19XX~", "[ca. 19--]", "20th century", ""},
		{"../1967-01-01", "../1967-01-01", "[before 1 January 1967]", "1960s", ""},
		{"[1930,1933]", "[1930,1933]", "[1930 or 1933]", "1930s", ""},

		{"early 1950s ¦ 1950s (early)", "1950/1953", asEntered, "1950s", ""},
		{"mid-1950s", "1954/1956", asEntered, "1950s", ""},
		{"late 1950s ¦ 1950s, late", "1957/1959", asEntered, "1950s", ""},
		{"early 20th century ¦ début du XXe siècle", "1900/1933", asEntered, "1900s|1910s|1920s|1930s", ""},
		{"mid 19th century", "1834/1866", asEntered, "1830s|1840s|1850s|1860s", ""},
		{"late 19th c.", "1867/1899", asEntered, "1860s|1870s|1880s|1890s", ""},

		{"1900-1949", "1900/1949", asEntered, "20th century", ""},
		{"1850, 1990", "{1850,1990}", asEntered, "1850s|1990s", ""},
		{"1999-2050", "1999/2050", asEntered, "20th century|21st century", ""},
		{"1XXX", "1XXX", asEntered, "", ""},
		{"44 BC", "-0043", asEntered, "", ""},
		{"[ca. 1950]-1960", "1950~/1960", asEntered, "1950s|1960s", ""},
		{"circa 1940s-1950s", "194X~/195X~", "[ca. 194-]-[ca. 195-]", "1940s|1950s", ""},
		{"[1950], [1951]", "{1950,1951}", asEntered, "1950s", ""},
		{"1962-24/1963", "1962-24/1963", asEntered, "1960s", ""},
		{"Winter 1962-63", "1962-24", asEntered, "1960s", ""},
		{"1939-10-22T00:00:00Z", "1939-10-22T00:00:00Z", "22 October 1939", "1930s", ""},
	} {
		for _, text := range each(c.texts) {
			d, rad := Parse(text, Unknown), c.rad
			if rad == asEntered {
				rad = text
			}
			checkForms(t, d, c.edtf, rad, c.remarks)
			if got := strings.Join(d.Facets(), "|"); got != c.facets {
				t.Errorf("%q has the facets %q, want %q", text, got, c.facets)
			}
		}
	}
}

func TestValidEDTFIsUnchanged(t *testing.T) {
	for text := range strings.FieldsSeq(`1939 -0500 1939-10-22T14:30:00-05:00 1939% 1939-XX 1939-10-XX 193X-10-22 XXXX-10-22 1939-1X
		1939/ /1939 1939-10/.. 1939?/1945-05~ 1939?-10-~22 1939-%10 Y12000 Y-12E6 Y12E7 1939S3 1939-23 1950-37
		[1939,1941..1943] [..1939-10] [1939..] {1939,1940-02} 1939-10-XX/1940`) {
		d := Parse(text, Unknown)
		if d.EDTF() != text || !d.Whole() || remarkCodes(d) != "" {
			t.Errorf("%q gives %q [%s]", text, d.EDTF(), remarkCodes(d))
		}
		checkInvariants(t, d)
	}
}

func TestEarliestAndLatest(t *testing.T) {
	for _, c := range [][3]string{
		{"22 October 1939", "1939-10-22", "1939-10-22"},
		{"February 1964", "1964-02-01", "1964-02-29"},
		{"February 1900", "1900-02-01", "1900-02-28"},
		{"[ca. 1950]", "1950-01-01", "1950-12-31"},
		{"1940s", "1940-01-01", "1949-12-31"},
		{"late 19th century", "1867-01-01", "1899-12-31"},
		{"Summer 1962", "1962-06-01", "1962-08-31"},
		{"Winter 1963", "1963-12-01", "1964-02-29"},
		{"1950-34", "1950-04-01", "1950-06-30"},
		{"1941, 1939", "1939-01-01", "1941-12-31"},
		{"19XX-02-29", "1904-02-29", "1996-02-29"},
		{"44 BC", "-0043-01-01", "-0043-12-31"},
		{"Y12E7", "120000000-01-01", "120000000-12-31"},
		{"[before 1867]", "", "1867-12-31"},
		{"[after 1867]", "1867-01-01", ""},
		{"1950-?", "1950-01-01", ""},
		{"XXXX-10-22", "", ""},
		{"undated", "", ""},
	} {
		if d := Parse(c[0], Unknown); d.Earliest() != c[1] || d.Latest() != c[2] {
			t.Errorf("%q runs from %q to %q, want %q to %q", c[0], d.Earliest(), d.Latest(), c[1], c[2])
		}
	}
}

func TestDateOrder(t *testing.T) {
	for _, c := range []struct {
		text          string
		order         Order
		edtf, remarks string
	}{
		{"01/06/1953", DMY, "1953-06-01", ""},
		{"01/06/1953", MDY, "1953-01-06", ""},
		{"1. 6. 1953", DMY, "1953-06-01", ""},
		{"06/06/1953", Unknown, "1953-06-06", ""},
		{"06/13/1953", Unknown, "1953-06-13", ""},
		{"13/06/1953", MDY, "1953-06-13", "conflict!"},
		{"1953/01/06", DMY, "1953-01-06", ""},
		{"1.VI.1953", MDY, "1953-06-01", ""},
		{"1/6/53", DMY, "1953-06-01", "century-assumed!"},
		{"1/6/53", Unknown, "1953", "century-assumed! ambiguous!"},
	} {
		if d := Parse(c.text, c.order); d.EDTF() != c.edtf || remarkCodes(d) != c.remarks {
			t.Errorf("%q in order %d gives %q [%s], want %q [%s]", c.text, c.order, d.EDTF(), remarkCodes(d), c.edtf, c.remarks)
		}
	}
}

func TestMessagesNameTheDoubtAndTheRemedy(t *testing.T) {
	for text, want := range map[string]string{
		"01/06/1953":               `"01/06/1953" is 1 June or 6 January; kept 1953. Choose with --date-order dmy or mdy.`,
		"1911-12":                  "is December 1911 or the years 1911 to 1912; kept the month. For the years, write 1911-1912.",
		"14540":                    "a spreadsheet's number for 1939-10-22",
		"23 June":                  "has no year",
		"1939 (printed 1980)":      `was read as 1939, without "printed 1980"`,
		"Monday, October 22, 1939": "says Monday, but 1939-10-22 was a Sunday",
		"1972-1958":                "ends before it begins",
		strings.Repeat("1, ", 500): `…" is too long to be a date`,
	} {
		if remarks := Parse(text, Unknown).Remarks(); len(remarks) != 1 || !strings.Contains(remarks[0].Message, want) {
			t.Errorf("%.40q has the remarks %v, want one with %q", text, remarks, want)
		}
	}
}

func TestUsualDatesAllocateLittle(t *testing.T) {
	for text, most := range map[string]float64{"1939-10-22": 1, "22 October 1939": 2, "Oct. 22, 1939": 7} {
		if n := testing.AllocsPerRun(10, func() { Parse(text, Unknown) }); n > most {
			t.Errorf("%q takes %v allocations, want at most %v", text, n, most)
		}
	}
}
