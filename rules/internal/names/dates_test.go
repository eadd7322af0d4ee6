package names

import "testing"

func TestSplitDates(t *testing.T) {
	for _, tt := range []struct{ name, rest, dates string }{
		{"Lindqvist, Ada, 1901-1988", "Lindqvist, Ada", "1901-1988"},
		{"Lindqvist, Ada, 1901-1988.", "Lindqvist, Ada", "1901-1988"},
		{"Lindqvist, Ada M., 1950-", "Lindqvist, Ada M.", "1950-"},
		{"Lindqvist, Ada, -1988", "Lindqvist, Ada", "-1988"},
		{"Ada Lindqvist (1901–1988)", "Ada Lindqvist", "1901–1988"},
		{"Ada Lindqvist [1901-1988]", "Ada Lindqvist", "1901-1988"},
		{"Ada Lindqvist 1901-1988", "Ada Lindqvist", "1901-1988"},
		{"Cody, H. A. (Hiram Alfred), 1872-1948", "Cody, H. A. (Hiram Alfred)", "1872-1948"},
		{"Okafor, Tom, d. ca. 1875", "Okafor, Tom", "d. ca. 1875"},
		{"Okafor, Tom, active 1880-1918", "Okafor, Tom", "active 1880-1918"},
		{"Okafor, Tom, 1584 or 5-1651?", "Okafor, Tom", "1584 or 5-1651?"},
		{"Okafor, Tom, 1936 May 5-", "Okafor, Tom", "1936 May 5-"},
		{"Okafor, May, 1900-", "Okafor, May", "1900-"},
		{"Aristotle, 384-322 B.C.", "Aristotle", "384-322 B.C."},
		{"Sappho, active 6th century B.C.", "Sappho", "active 6th century B.C."},
	} {
		if rest, dates := SplitDates(tt.name); rest != tt.rest || dates != tt.dates {
			t.Errorf("SplitDates(%q) = %q, %q; want %q, %q", tt.name, rest, dates, tt.rest, tt.dates)
		}
	}
	for _, name := range []string{
		"", "Lindqvist, Ada", "1901-1988", "Okafor, Tom, 3rd", "Expo 1967", "Okafor, Tom, 123456",
		"Royal Commission on Harbours (1963-1965)", "Congress of Hygiene, 1876",
	} {
		if rest, dates := SplitDates(name); rest != name || dates != "" {
			t.Errorf("SplitDates(%q) = %q, %q; want it whole", name, rest, dates)
		}
	}
}

func TestLifespan(t *testing.T) {
	for _, tt := range []struct{ birth, death, want string }{
		{"1896", "1972", "1896-1972"},
		{"1950", "", "1950-"},
		{"", "1972", "-1972"},
		{"", "", ""},
		{"unknown", "1972", "-1972"},
		{"1950-", "", "1950-"},
		{"1896-07-30", "June 8, 1972", "1896-1972"},
		{"18960730", "1972-06-08T00:00:00", "1896-1972"},
		{"b. 1896", "d. 1972", "1896-1972"},
		{"circa 1850", "[1920?]", "ca. 1850-1920?"},
		{"1850~", "", "ca. 1850-"},
		{"1584 or 5", "1651", "1584 or 5-1651"},
		{"384 B.C.", "322 B.C.", "384 B.C.-322 B.C."},
		{"1896-1972", "", "1896-1972"},
		{"1896-1972", "1972", "1896-1972"},
		{"1896", "1896-1972", "1896-1972"},
		{"1896-72", "", "1896-72"},
		{"active 1920", "", "active 1920"},
	} {
		if got := Lifespan(tt.birth, tt.death); got != tt.want {
			t.Errorf("Lifespan(%q, %q) = %q, want %q", tt.birth, tt.death, got, tt.want)
		}
	}
}
