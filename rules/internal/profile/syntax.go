package profile

import (
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/dates"
)

// syntaxes are what a profile's syntax key may name.
var syntaxes = []struct {
	key string
	crosswalk.Constraint
}{
	{"edtf", crosswalk.Constraint{Name: "an ISO or EDTF date, such as 1939-10-22, 194X or 1950~", Allows: isEDTF, Declared: isDeclaredEDTF}},
	{"year", crosswalk.Constraint{Name: "a year, such as 1939", Allows: between(-9999, 9999)}},
	{"month", crosswalk.Constraint{Name: "the number of a month, from 1 to 12", Allows: between(1, 12)}},
	{"day", crosswalk.Constraint{Name: "a day of the month, from 1 to 31", Allows: between(1, 31)}},
	{"facet", crosswalk.Constraint{Name: "a decade or a century, such as 1950s or 19th century", Allows: isFacet}},
	{"pid", crosswalk.Constraint{Name: "a PID, such as harbour:P0412", Allows: isPID}},
	{"url", crosswalk.Constraint{Name: "a URL, such as https://example.org/item/1", Allows: isURL}},
	{"coordinates", crosswalk.Constraint{Name: "a decimal latitude and longitude, such as 43.653333, -79.383889", Allows: isPoint}},
	{"language-tag", crosswalk.Constraint{Name: "a language tag, such as en or zh-Hant", Allows: matches(`^[A-Za-z]{2,3}(-[A-Za-z0-9]{1,8})*$`)}},
}

func SyntaxNames() []string {
	names := make([]string, len(syntaxes))
	for i, s := range syntaxes {
		names[i] = s.key
	}
	return names
}

func findSyntax(key string) *crosswalk.Constraint {
	for i := range syntaxes {
		if syntaxes[i].key == key {
			return &syntaxes[i].Constraint
		}
	}
	return nil
}

// matches compiles its pattern on first use, to keep start-up quick.
func matches(pattern string) func(string) bool {
	compiled := sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
	return func(s string) bool { return compiled().MatchString(s) }
}

func between(least, most int) func(string) bool {
	return func(s string) bool {
		n, err := strconv.Atoi(s)
		return err == nil && least <= n && n <= most
	}
}

func isDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

// isEDTF also takes ISO 8601's bare decades and centuries, 196 and 19~.
func isEDTF(s string) bool {
	if short := strings.TrimRight(s, "~?%"); (len(short) == 2 || len(short) == 3) && len(s)-len(short) <= 1 {
		return isDigits(short)
	}
	return dates.Parse(s, 0).EDTF() == s
}

var isCentury = matches(`^([2-9]?(1st|2nd|3rd|[4-9]th)|1[0-9]th|[2-9]0th) century( BCE?)?$`)

func isFacet(s string) bool {
	decade, ok := strings.CutSuffix(s, "0s")
	return ok && isDigits(decade) && len(decade) <= 3 || isCentury(s)
}

func isPID(s string) bool {
	namespace, id, _ := strings.Cut(s, ":")
	within := func(s, punctuation string) bool {
		return s != "" && !strings.ContainsFunc(s, func(r rune) bool {
			isAlphanumeric := 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
			return !isAlphanumeric && !strings.ContainsRune(punctuation, r)
		})
	}
	// Fedora allows no underscore in a namespace, but real sites have them.
	return within(namespace, ".-_") && within(id, ".-_~%")
}

func isURL(s string) bool {
	u, err := url.Parse(s)
	return err == nil && u.Scheme != "" && u.Host != "" && !strings.Contains(s, " ")
}

func isPoint(s string) bool {
	latitude, longitude, _ := strings.Cut(s, ",")
	within := func(s string, limit float64) bool {
		s = strings.TrimSpace(s)
		n, err := strconv.ParseFloat(s, 64)
		return err == nil && strings.Trim(s, "+-.0123456789") == "" && -limit <= n && n <= limit
	}
	return within(latitude, 90) && within(longitude, 180)
}

// isDeclaredEDTF also takes the EDTF that would otherwise be a range of years, such as 2001-34.
func isDeclaredEDTF(s string) bool { return dates.Parse(s, dates.Encoded).EDTF() == s }
