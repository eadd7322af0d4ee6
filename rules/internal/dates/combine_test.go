package dates

import "testing"

func TestFromParts(t *testing.T) {
	for _, c := range []struct {
		text, year, month, day string
		approximate            bool
		edtf, rad, remarks     string
	}{
		{"", "1939", "10", "22", false, "1939-10-22", "22 October 1939", ""},
		{"", "1939", "Oct.", "", false, "1939-10", "October 1939", ""},
		{"", "1939.0", "0", "00", false, "1939", "1939", ""},
		{"", "1939", "", "22", false, "1939-XX-22", "1939-XX-22", ""},
		{"", "1939", "", "", true, "1939~", "[ca. 1939]", ""},
		{"", "193-", "", "", false, "193X", "[193-]", ""},
		{"", "ca. 1939", "", "", false, "1939~", "[ca. 1939]", ""},
		{"", "", "", "", true, "", "", ""},
		{"", "", "10", "22", false, "", "?-10-22", "unreadable!"},
		{"", "1939", "13", "1", false, "", "1939-13-1", "unreadable!"},
		{"", "1939", "2", "30", false, "", "1939-2-30", "impossible!"},

		{"1939-10-22", "1939", "10", "22", true, "1939-10-22~", "[ca. 22 October 1939]", ""},
		{"22 October 1939", "1939", "", "", false, "1939-10-22", "22 October 1939", ""},
		{"1939", "1939", "10", "22", false, "1939-10-22", "22 October 1939", ""},
		{"ca. 1939", "1939", "1", "1", false, "1939~", "[ca. 1939]", ""},
		{"1939-1945", "1939", "", "", false, "1939/1945", "1939-1945", ""},
		{"Winter 1939", "1939", "2", "", false, "1939-24", "Winter 1939", ""},

		// The parts settle what the text leaves open.
		{"01/06/1953", "1953", "6", "1", false, "1953-06-01", "1 June 1953", ""},
		{"01/06/1953", "1953", "1", "", false, "1953-01-06", "6 January 1953", ""},
		{"01/06/1953", "1953", "", "", false, "1953", "01/06/1953", "ambiguous!"},
		{"18-Aug-05", "1905", "8", "18", false, "1905-08-18", "18 August 1905", ""},
		{"1911-12", "1911", "12", "", false, "1911-12", "December 1911", ""},
		{"the day of the fair", "1939", "10", "", false, "1939-10", "the day of the fair", "partial"},

		{"22 October 1939", "1940", "10", "22", false, "1939-10-22", "22 October 1939", "conflict!"},
		{"01/06/1953", "1953", "3", "3", false, "1953", "01/06/1953", "ambiguous! conflict!"},
		{"31 June 1939", "1939", "6", "30", false, "", "31 June 1939", "impossible! conflict!"},
	} {
		d, agreed := FromParts(c.text, c.year, c.month, c.day, c.approximate, Unknown)
		checkForms(t, d, c.edtf, c.rad, c.remarks)
		if agreed == d.has(codeConflict) {
			t.Errorf("%q with %s-%s-%s: agreed is %v", c.text, c.year, c.month, c.day, agreed)
		}
	}
}

func TestBetween(t *testing.T) {
	for _, c := range []struct{ start, end, edtf, rad, remarks string }{
		{"1958", "1972", "1958/1972", "1958-1972", ""},
		{"1958", "1958", "1958", "1958", ""},
		{"1958-03-01", "May 1958", "1958-03-01/1958-05", "1 March 1958-May 1958", ""},
		{"195u", "ca. 1972", "195X/1972~", "[195-]-[ca. 1972]", ""},
		{"1958", "", "1958/..", "1958-", ""},
		{"1958", "9999", "1958/..", "1958-", ""},
		{"", "1972", "../1972", "[before 1972]", ""},
		{"1958", "uuuu", "1958/", "1958 - uuuu", ""},
		{"1958", "Box 12", "1958/", "1958 - Box 12", "unreadable!"},
		{"early 1950s", "1972", "1950/1972", "early 1950s - 1972", ""},
		{"1972", "1958", "", "1972 - 1958", "impossible!"},
		{"", "", "", "", ""},
	} {
		checkForms(t, Between(Parse(c.start, Unknown), Parse(c.end, Unknown)), c.edtf, c.rad, c.remarks)
	}
}

func TestQualified(t *testing.T) {
	for _, c := range []struct{ text, qualifier, edtf, rad string }{
		{"1950", "approximate", "1950~", "[ca. 1950]"},
		{"1950", " Questionable", "1950?", "[1950?]"},
		{"1950", "inferred", "1950", "[1950]"},
		{"1950", "other", "1950", "1950"},
		{"ca. 1950", "approximate", "1950~", "[ca. 1950]"},
		{"1950~", "questionable", "1950%", "[ca. 1950?]"},
		{"1950-1960", "approximate", "1950~/1960~", "[ca. 1950-1960]"},
		{"1950-1960", "inferred", "1950/1960", "[1950-1960]"},
		{"1950, 1951", "inferred", "{1950,1951}", "[1950], [1951]"},
		{"early 1950s", "questionable", "1950?/1953?", "[early 1950s?]"},
		{"Y12000", "approximate", "Y12000", "Y12000"},
		{"undated", "approximate", "", "undated"},
	} {
		d := Parse(c.text, Unknown)
		before := d.RAD()
		checkForms(t, d.Qualified(c.qualifier), c.edtf, c.rad, "")
		if d.RAD() != before {
			t.Errorf("qualifying %q changed it to %q", c.text, d.RAD())
		}
	}
}

func TestCovers(t *testing.T) {
	for _, c := range []struct{ date, covered, others string }{
		{"22 October 1939", "1939-10-22 ¦ 1939-10 ¦ 1939 ¦ 1939-10-22T00:00:00Z ¦ 1939-10-22T14:30:00", "1939-10-29 ¦ 1940 ¦ 1939~ ¦ 1939, c1938 ¦ undated"},
		{"1939-10-22T14:30:00", "1939-10-22", "1939-10-22T09:00:00"},
		{"1939", "[1939]", "1939-10 ¦ 1939/1940"},
		{"[ca. 1950]", "1950~ ¦ 1950", "1951"},
		{"[196-]", "196 ¦ 196~ ¦ 1960/1969", "1965 ¦ 197"},
		{"1930-1933", "1930/1933 ¦ 1930 ¦ 1933 ¦ [1930,1933]", "1931 ¦ 1930/1934"},
		{"June 7 & 9, 1958", "1958-06-07 ¦ 1958-06 ¦ 1958-06-07/1958-06-09", "1958-06-08"},
		{"[before 1967]", "../1967 ¦ 1967", "1967/.."},
	} {
		d := Parse(c.date, Unknown)
		for want, texts := range map[bool]string{true: c.covered, false: c.others} {
			for _, text := range each(texts) {
				if d.Covers(Parse(text, Unknown)) != want {
					t.Errorf("%q covers %q: want %v", c.date, text, want)
				}
			}
		}
	}
}
