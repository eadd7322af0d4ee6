package functions

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/rules/internal/vocab"
)

func placeFunctions() Group {
	return Group{"Places", "", []Function{
		{
			Name: "wholePlaces", Usage: "wholePlaces(places, country)",
			Doc: "Each place as one whole text. A country that is listed before its one town, or given by name as the second argument, joins the town. " +
				"A place that another says more fully is left out.",
			Examples: []Example{
				{`wholePlaces(["Canada", "Toronto"], "")`, "Toronto, Canada", ""},
				{`wholePlaces(["Stuttgart, Germany", "Stuttgart"], "gw")`, "Stuttgart, Germany", ""},
				{`wholePlaces(["London", "New York"], "United Kingdom")`, "London, United Kingdom|New York", ""},
			},
			Types: []any{new(func(any, string) []string)},
			Run: func(c *Call, args []any) any {
				country := str(args[1])
				var room [4]string
				question := strings.Join(append(Flatten(room[:0], args[0]), country), "\x00")
				places := strings.Split(c.ask("wholePlaces", question, func(_ *Call, question string) string {
					texts := strings.Split(question, "\x00")
					return strings.Join(wholePlaces(texts[:len(texts)-1], texts[len(texts)-1]), "\x00")
				}).(string), "\x00")
				if !slices.ContainsFunc(places, func(place string) bool { return strings.HasSuffix(place, country) }) {
					c.Declined = append(c.Declined, country)
				}
				return places
			},
		},
		{
			Name: "placeCodes", Usage: "placeCodes(places, country)",
			Doc: "A MARC country code for each place, in the same order. The country, which may be a code, is the first place's. " +
				"A place that is not known has `xx`, unless none is known.",
			Examples: []Example{{`placeCodes(["London", "Hull", "Boston, Mass."], "enk")`, "enk|xx|mau", ""}, {`placeCodes(["Hull"], "")`, "", ""}, {`placeCodes([], "France")`, "fr", ""}},
			Types:    []any{new(func(any, string) []string)},
			Run:      func(c *Call, args []any) any { return placeCodes(c, Flatten(nil, args[0]), str(args[1])) },
		},
		{
			Name: "placeLevels", Usage: "placeLevels(place)",
			Doc:      "The city, the state or province, and the country of a place, as a list of three with blanks. All are blank unless every level is sure.",
			Examples: []Example{{`placeLevels("Gary, Indiana, United States")`, "Gary|Indiana|United States", ""}, {`placeLevels("Canada")[2]`, "Canada", ""}, {`placeLevels("Bavaria, Germany")`, "", ""}},
			Types:    []any{new(func(string) []string)},
			Run: func(c *Call, args []any) any {
				return strings.Split(c.ask("placeLevels", str(args[0]), func(_ *Call, place string) string {
					if l, ok := vocab.SureLevels(place); ok {
						return l.City + "\x00" + l.State + "\x00" + l.Country
					}
					return "\x00\x00"
				}).(string), "\x00")
			},
		},
	}}
}

func wholePlaces(places []string, country string) []string {
	places = slices.DeleteFunc(places, func(s string) bool { return s == "" })
	for i := len(places) - 1; i >= 0; i-- {
		isFuller := func(other string) bool {
			return other != places[i] && slices.Contains(strings.Split(other, ", "), places[i])
		}
		if slices.ContainsFunc(places, isFuller) || slices.Index(places, places[i]) < i {
			places = slices.Delete(places, i, i+1)
		}
	}
	if len(places) == 2 && vocab.IsOnlyCountry(places[0]) {
		if whole, ok := vocab.Within(places[1], places[0]); ok {
			return []string{whole}
		}
	}
	if !vocab.IsCountry(country) || strings.ToLower(country) == country {
		return places
	}
	if len(places) == 0 {
		return []string{country}
	}
	if whole, ok := vocab.Within(places[0], country); ok {
		places[0] = whole
	}
	return places
}

func placeCodes(c *Call, places []string, country string) []string {
	code := func(place string) string {
		return c.ask("placeCodes", place, func(_ *Call, place string) string {
			found, _ := vocab.FindCountry(place)
			return found.Code
		}).(string)
	}
	given := code(country)
	if given == "" {
		c.Declined = append(c.Declined, country)
	}
	codes := make([]string, max(1, len(places)))
	for i, place := range places {
		codes[i] = code(place)
	}
	// A code that the record gives is the cataloguer's word, unless the place narrows it.
	if given != "" && !vocab.IsPartOf(codes[0], given) && !slices.Contains(codes, given) {
		codes[0] = given
	}
	if !slices.ContainsFunc(codes, func(code string) bool { return code != "" }) {
		return nil
	}
	for i := range codes {
		codes[i] = cmp.Or(codes[i], "xx")
	}
	return codes
}
