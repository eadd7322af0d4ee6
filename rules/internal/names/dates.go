package names

import (
	"slices"
	"strings"
	"unicode"
)

const digits = "0123456789"

// SplitDates takes the life dates off the end of a name, whether they follow a
// comma or stand in parentheses. The dates of an organization or a meeting are
// part of its name, and stay.
func SplitDates(name string) (rest, dates string) {
	if len(name) > maxName {
		return name, ""
	}
	if rest, dates = cutDates(tidy(name)); dates == "" || Classify(rest) == Corporate {
		return name, ""
	}
	return rest, dates
}

// cutDates cuts a tidy name at the first place after which all is dates.
func cutDates(name string) (rest, dates string) {
	if !strings.ContainsAny(name, digits) {
		return name, ""
	}
	for i := 1; i < len(name); i++ {
		rest, dates = strings.TrimRight(name[:i], ", "), strings.Trim(name[i+1:], ", ")
		switch name[i] {
		case ',':
		case '(', '[':
			var closed bool
			closer := map[byte]string{'(': ")", '[': "]"}[name[i]]
			if dates, closed = strings.CutSuffix(strings.TrimSuffix(dates, "."), closer); !closed {
				continue
			}
		case ' ':
			// With no mark before it, one number is not a date: "Expo 1967".
			if !strings.ContainsAny(dates, "-–") || strings.IndexAny(dates, digits) != 0 || strings.ContainsAny(rest, digits) {
				continue
			}
		default:
			continue
		}
		if dates = strings.TrimSpace(dates); rest != "" && isLifeDates(dates) {
			if bare := strings.TrimSuffix(dates, "."); !unicode.IsLetter(rune(bare[len(bare)-1])) {
				dates = bare
			}
			return rest, dates
		}
	}
	return name, ""
}

// isLifeDates reports whether s holds a year or a century, and nothing but
// the words and marks that catalogues put around one.
func isLifeDates(s string) bool {
	tokens, ok := dateTokens(s)
	if !ok {
		return false
	}
	dated := false
	for i, token := range tokens {
		afterNumber := slices.ContainsFunc(tokens[:i], isNumber)
		switch lower := strings.ToLower(token); {
		case isNumber(token):
			if len(token) > 4 {
				return false
			}
			dated = dated || len(token) >= 3
		case token == ",":
			// Only "May 24, 2014" has a comma; "Smith, May, 1900-" has a name.
			if i == 0 || !isDay(tokens[i-1]) {
				return false
			}
		case isOneOf(lower, "bc bce ad ce cent century centuries siècle") && afterNumber:
			dated = true
		case isOneOf(lower, "st nd rd th e s or ou to present") && afterNumber:
		case isOneOf(token, "b d c"), isOneOf(lower, "ca circa approximately approx fl flourished active born died né née mort vers before after early mid late"):
		case isMonth(lower) && (afterNumber || i+1 < len(tokens) && isDay(tokens[i+1])):
		default:
			return false
		}
	}
	return dated
}

// dateTokens returns the numbers, words and commas of s, without full stops.
func dateTokens(s string) (tokens []string, ok bool) {
	for s != "" {
		rest := strings.TrimLeft(s, digits)
		if rest == s {
			rest = strings.TrimLeftFunc(s, func(r rune) bool { return unicode.IsLetter(r) || r == '.' })
		}
		if rest == s {
			rest = strings.TrimPrefix(s, ",")
		}
		if token := strings.ReplaceAll(s[:len(s)-len(rest)], ".", ""); token != "" {
			tokens = append(tokens, token)
		}
		if rest = strings.TrimLeft(rest, " -–—?/~"); rest == s {
			return nil, false
		}
		s = rest
	}
	return tokens, true
}

func isNumber(token string) bool { return strings.Trim(token, digits) == "" }

func isDay(token string) bool { return isNumber(token) && len(token) <= 2 }

func isOneOf(token, words string) bool { return strings.Contains(" "+words+" ", " "+token+" ") }

// isMonth takes an English or French month, whole or cut short.
func isMonth(lower string) bool {
	const months = " january february march april may june july august september october november december" +
		" janvier février mars avril mai juin juillet août septembre octobre novembre décembre"
	return len(lower) >= 3 && strings.Contains(months, " "+lower)
}

// Lifespan joins a birth and a death as "1896-1972", "1896-" or "-1972". A full
// date gives its year, a qualified year such as "ca. 1850" keeps its doubt,
// and text with no digit, such as "unknown", counts as no date.
func Lifespan(birth, death string) string {
	birth, death = lifeYear(birth), lifeYear(death)
	switch {
	case birth == "" && death == "":
		return ""
	case death == "" && isActive(birth):
		return birth
	case isSpan(birth) && (death == "" || strings.HasSuffix(birth, death)):
		return birth
	case isSpan(death) && strings.HasPrefix(death, birth):
		return death
	}
	return birth + "-" + death
}

// isSpan reports whether one field holds both years.
func isSpan(s string) bool {
	from, to, _ := strings.Cut(strings.ReplaceAll(s, "–", "-"), "-")
	short := len(to) == 2 && isNumber(to) && to > "12" // "1896-72", but not the month "1896-07"
	return len(yearsIn(from)) == 1 && (len(yearsIn(to)) == 1 || short)
}

// isActive reports whether a date says when someone worked, and so opens no lifespan.
func isActive(date string) bool {
	first, _, _ := strings.Cut(keyOf(date), " ")
	return isOneOf(first, "active fl flourished")
}

func yearsIn(s string) []string {
	numbers := strings.FieldsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
	return slices.DeleteFunc(numbers, func(n string) bool { return len(n) != 4 })
}

// lifeYear reduces a date to its year and its doubt. What says more than one
// year ("1584 or 5", "before 1850", "384 B.C.") stays as entered.
func lifeYear(s string) string {
	if s = trimPart(s); !strings.ContainsAny(s, digits) {
		return ""
	}
	if len(s) == len("18960730") && isNumber(s) {
		return s[:4]
	}
	date := strings.Trim(s, "[]()")
	if day, _, timed := strings.Cut(date, "T"); timed && len(day) == len("1896-07-30") {
		date = day
	}
	years := yearsIn(date)
	tokens, ok := dateTokens(date)
	if !ok || len(years) != 1 || isSpan(date) {
		return s
	}
	about := strings.Contains(s, "~")
	for _, token := range tokens {
		switch lower := strings.ToLower(token); {
		case isOneOf(lower, "c ca circa approximately approx about vers"):
			about = true
		case !isNumber(token) && !isMonth(lower) && !isOneOf(lower, ", b d born died st nd rd th er"):
			return s
		}
	}
	year := years[0]
	if about {
		year = "ca. " + year
	}
	if strings.Contains(s, "?") {
		year += "?"
	}
	return year
}
