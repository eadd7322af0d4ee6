package census

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// A Shape is one way in which a field writes its dates, such as "N Month YYYY".
type Shape struct {
	Shape   string `json:"shape"`
	Count   int    `json:"count"`
	Example string `json:"example"`
	// Unread values give no date, and Ambiguous ones need --date-order.
	Unread    int `json:"unread,omitempty"`
	Ambiguous int `json:"ambiguous,omitempty"`
}

const (
	maxShapes = 100
	maxDate   = 60 // bytes
	// A field with almost no date in this many distinct texts holds none.
	patience    = 2000
	otherShapes = "(other)"
)

// shapes counts the shapes of any field, since only its whole count shows
// whether it holds dates.
type shapes struct {
	all   []*Shape
	dates int
	// tried counts the texts that were read. With abandoned, no more are.
	tried     int
	abandoned bool
}

// A reading is what is known of one distinct text.
type reading struct {
	shape *Shape
	// isDate is false for what only parses as one, such as the number 12.
	isDate, isRead, isAmbiguous bool
}

func (s *shapes) read(value string, dates *rules.Expression) reading {
	var r reading
	s.tried++
	if s.abandoned || s.tried > patience && 50*s.dates < s.tried {
		s.abandoned = true
		return r
	}
	name, hasYear := shapeOf(value)
	if name != otherShapes {
		forms, findings, _ := dates.Eval(value) // a failure gives no form, and so counts as unread
		r.isRead = len(forms) > 0 && forms[0] != ""
		r.isDate = r.isRead && hasYear
		for _, f := range findings {
			r.isAmbiguous = r.isAmbiguous || f.Code == "date-ambiguous"
			r.isDate = r.isDate && f.Code != "date-partial"
		}
	}
	r.shape = s.find(name)
	if r.shape == nil && len(s.all) >= maxShapes {
		name = otherShapes
		r.shape = s.find(name)
	}
	if r.shape == nil {
		r.shape = &Shape{Shape: name, Example: strings.Clone(text.Shorten(value, maxDate))}
		s.all = append(s.all, r.shape)
	}
	return r
}

func (s *shapes) find(name string) *Shape {
	for _, shape := range s.all {
		if shape.Shape == name {
			return shape
		}
	}
	return nil
}

func (s *shapes) count(r reading) {
	if s.abandoned {
		return
	}
	r.shape.Count++
	if r.isDate {
		s.dates++
	}
	if !r.isRead {
		r.shape.Unread++
	}
	if r.isAmbiguous {
		r.shape.Ambiguous++
	}
}

// list returns the shapes, commonest first, if the field holds dates. One that
// is named for them needs fewer to show it.
func (s *shapes) list(field string, values int) []Shape {
	isNamed := strings.Contains(strings.ToLower(field), "date")
	if s.abandoned || s.dates == 0 || 10*s.dates < 7*values && (!isNamed || 10*s.dates < values) {
		return nil
	}
	list := make([]Shape, len(s.all))
	for i, shape := range s.all {
		list[i] = *shape
	}
	slices.SortStableFunc(list, func(a, b Shape) int { return b.Count - a.Count })
	return list
}

// shapeOf writes a year as YYYY, a short number as N and a month as Month or
// Mon. It keeps other words, and reports whether a year may be among it all.
func shapeOf(value string) (shape string, hasYear bool) {
	if len(value) > maxDate {
		return otherShapes, false
	}
	var b strings.Builder
	words, numbers, months := 0, 0, 0
	for rest := value; rest != ""; {
		run := leadingRun(rest)
		rest = rest[len(run):]
		switch first := []rune(run)[0]; {
		case isDigit(first):
			numbers++
			isYear := run >= "10" && run < "21" && (len(run) == 4 || len(run) == 8 || len(run) == 3 && rest != "")
			// A column of numbers such as 1024 is seldom about the Middle Ages.
			hasYear = hasYear || isYear && run >= "14"
			b.WriteString(numberShape(run, b.String(), isYear))
		case !unicode.IsLetter(first):
			b.WriteString(run)
		case strings.HasSuffix(b.String(), "N") && slices.Contains([]string{"st", "nd", "rd", "th"}, run):
			b.WriteString("th")
		case monthShape(run) != "":
			months++
			b.WriteString(monthShape(run))
		default:
			words++
			b.WriteString(run)
		}
	}
	if words > 3 {
		return otherShapes, false
	}
	return text.OneLine(b.String()), hasYear || numbers+2*months >= 3 || words > 1
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// leadingRun returns the digits, the letters or the other characters that s starts with.
func leadingRun(s string) string {
	var digit, letter bool
	for i, r := range s {
		if i == 0 {
			digit, letter = isDigit(r), unicode.IsLetter(r)
		} else if isDigit(r) != digit || unicode.IsLetter(r) != letter {
			return s[:i]
		}
	}
	return s
}

func numberShape(digits, before string, isYear bool) string {
	switch n := len(digits); {
	case isYear && n == 8:
		return "YYYYMMDD"
	case isYear && n <= 4:
		return "YYYY"[:n]
	case n == 2 && digits <= "12" && strings.HasSuffix(before, "YYYY-"):
		return "MM"
	case n == 2 && strings.HasSuffix(before, "YYYY-MM-"):
		return "DD"
	case n <= 2:
		return "N"
	default:
		return strings.Repeat("N", n)
	}
}

func monthShape(word string) string {
	for m := time.January; m <= time.December && len(word) >= 3; m++ {
		switch name := m.String(); {
		case strings.EqualFold(word, name):
			return "Month"
		case len(word) <= 4 && len(word) < len(name) && strings.EqualFold(word, name[:len(word)]):
			return "Mon"
		}
	}
	return ""
}
