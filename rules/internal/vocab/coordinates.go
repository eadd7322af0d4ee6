package vocab

import (
	"strconv"
	"strings"
	"unicode"
)

const digits = "0123456789"

// An angle is a latitude or a longitude as it was written.
type angle struct {
	numbers    []string // degrees, then any minutes and seconds
	hemisphere byte     // 'n', 's', 'e', 'w' or 0
	axis       byte     // 'n' for a latitude, 'e' for a longitude, 0 if not said
}

// Coordinates returns a point as decimal latitude and longitude, such as
// "43.653333, -79.383889". Decimal degrees keep their digits; minutes and
// seconds give up to six. A box, or a point off the globe, gives false.
func Coordinates(s string) (string, bool) {
	s = Key(s)
	s, wellKnownText := strings.CutPrefix(s, "point")
	if point, isURI := strings.CutPrefix(s, "geo:"); isURI {
		point, _, _ = strings.Cut(point, ";u=")
		s = strings.Replace(point, ",", ", ", 1)
	}
	tokens, ok := coordinateTokens(decimalPoints(s))
	if !ok {
		return "", false
	}
	lat, lon, ok := twoAngles(tokens)
	// Well-known text puts the longitude first.
	if lat.axis == 'e' || lon.axis == 'n' || wellKnownText && lat.axis == 0 {
		lat, lon = lon, lat
	}
	// A pair in square brackets may be GeoJSON, which does too.
	if !ok || lat.axis == 'e' || lon.axis == 'n' || lat.axis == 0 && strings.HasPrefix(s, "[") {
		return "", false
	}
	north, latOK := lat.decimal(90)
	east, lonOK := lon.decimal(180)
	if !latOK || !lonOK {
		return "", false
	}
	return north + ", " + east, true
}

// decimalPoints turns decimal commas into points: "43,65; -79,38". The lone
// number "43,65" thereby stays one number.
func decimalPoints(s string) string {
	if strings.Contains(s, ".") {
		return s
	}
	b := []byte(s)
	for i := 1; i < len(b)-1; i++ {
		if b[i] == ',' && isDigit(b[i-1]) && isDigit(b[i+1]) {
			b[i] = '.'
		}
	}
	return string(b)
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// A token is a number with its unit, a hemisphere, a label or a separator.
type token struct {
	kind byte // '0' number, 'h' hemisphere, 'l' label, ',' separator, '-' hyphen
	text string
	unit int // 1 for degrees, 2 for minutes, 3 for seconds, 0 if unmarked
}

var coordinateMarks = strings.NewReplacer(
	"−", "-", "–", "-", "º", "°", "˚", "°", "⁰", "°", "''", `"`, "′′", `"`, "’’", `"`,
	"′", "'", "ʹ", "'", "’", "'", "´", "'", "″", `"`, "ʺ", `"`, "”", `"`,
)

func coordinateTokens(s string) (tokens []token, ok bool) {
	afterNumber := false
	for s = coordinateMarks.Replace(s); s != ""; {
		n := 1
		switch c := s[0]; {
		case c == '-' && afterNumber:
			// "43-39-12N" is one angle, and "10-35" is no point.
			tokens = append(tokens, token{kind: '-'})
		case isDigit(c), (c == '-' || c == '+') && len(s) > 1 && isDigit(s[1]):
			n = len(s) - len(strings.TrimLeft(s[1:], digits+"."))
			tokens = append(tokens, token{kind: '0', text: s[:n]})
		case c == ',', c == ';', c == '/', c == '|':
			tokens = append(tokens, token{kind: ','})
		case strings.IndexByte(" :=()[]", c) >= 0, c == '.' && (len(s) == 1 || !isDigit(s[1])):
		default:
			if n = len(s) - len(strings.TrimLeftFunc(s, unicode.IsLetter)); n == 0 {
				n = max(1, len(s)-len(strings.TrimPrefix(s, "°")))
			}
			word := s[:n]
			if strings.HasPrefix(s[n:], "=") && (word == "north" || word == "east") {
				tokens = append(tokens, token{kind: 'l', text: word[:1]}) // DCMI Point's "east=-79.38"
			} else if tokens, ok = addWord(tokens, word); !ok {
				return nil, false
			}
		}
		afterNumber, s = isDigit(s[n-1]), s[n:]
	}
	return tokens, true
}

// addWord adds a hemisphere or a label, or gives the last number its unit.
func addWord(tokens []token, word string) ([]token, bool) {
	unit := 0
	switch word {
	case "n", "s", "e", "w", "north", "south", "east", "west":
		return append(tokens, token{kind: 'h', text: word[:1]}), true
	case "o", "ouest":
		// A lone O is west in French but east in German.
		return append(tokens, token{kind: 'h', text: "w"}), word != "o"
	case "lat", "latitude":
		return append(tokens, token{kind: 'l', text: "n"}), true
	case "lon", "long", "lng", "longitude":
		return append(tokens, token{kind: 'l', text: "e"}), true
	case "°", "d", "deg", "degree", "degrees":
		unit = 1
	case "'", "min", "minute", "minutes":
		unit = 2
	case `"`, "sec", "second", "seconds":
		unit = 3
	}
	last := len(tokens) - 1
	if unit == 0 || last < 0 || tokens[last].kind != '0' || tokens[last].unit != 0 {
		return nil, false
	}
	tokens[last].unit = unit
	return tokens, true
}

// twoAngles finds the one place where the tokens divide into two angles.
func twoAngles(tokens []token) (first, second angle, ok bool) {
	const most = 20 // two labels, hemispheres and sets of three numbers, with separators
	if len(tokens) > most {
		return first, second, false
	}
	for i := 1; i < len(tokens); i++ {
		rest := tokens[i:]
		if rest[0].kind == ',' {
			rest = rest[1:]
		}
		a, aOK := readAngle(tokens[:i])
		b, bOK := readAngle(rest)
		if !aOK || !bOK || (a.hemisphere == 0) != (b.hemisphere == 0) || (a.axis == 0) != (b.axis == 0) {
			continue
		}
		if ok {
			return first, second, false
		}
		first, second, ok = a, b, true
	}
	return first, second, ok
}

// readAngle reads up to three numbers, with a hemisphere and a label on
// either side. Several numbers need a unit or a hemisphere to be an angle.
func readAngle(tokens []token) (a angle, ok bool) {
	var label byte
	marked, closed := false, false
	for i, t := range tokens {
		switch {
		case t.kind == '-' && i > 0 && i < len(tokens)-1:
			continue
		case t.kind == '0' && !closed && len(a.numbers) < 3 && (t.unit == 0 || t.unit == len(a.numbers)+1):
			a.numbers = append(a.numbers, t.text)
			marked = marked || t.unit != 0
			continue
		case t.kind == 'h' && a.hemisphere == 0:
			a.hemisphere, a.axis, marked = t.text[0], 'e', true
			if t.text == "n" || t.text == "s" {
				a.axis = 'n'
			}
		case t.kind == 'l' && label == 0:
			label = t.text[0]
		default:
			return a, false
		}
		closed = a.numbers != nil
	}
	if a.axis == 0 {
		a.axis = label
	}
	return a, (label == 0 || label == a.axis) && (len(a.numbers) == 1 || len(a.numbers) > 1 && marked)
}

// decimal returns the angle in signed degrees, if it is within a limit.
func (a angle) decimal(limit float64) (string, bool) {
	numbers := a.unpacked()
	sign, text := numbers[0][0], strings.TrimLeft(numbers[0], "+-")
	southOrWest := a.hemisphere == 's' || a.hemisphere == 'w'
	negative := sign == '-' || southOrWest
	degrees, err := strconv.ParseFloat(text, 64)
	// A minus beside S or W says it twice; beside N or E it is a contradiction.
	if err != nil || a.hemisphere != 0 && !isDigit(sign) && (sign == '-') != southOrWest {
		return "", false
	}
	unit := 1.0
	for i, number := range numbers[1:] {
		value, err := strconv.ParseFloat(number, 64)
		if err != nil || value >= 60 || !isDigit(number[0]) || strings.Contains(numbers[i], ".") {
			return "", false
		}
		unit *= 60
		degrees += value / unit
		text = strings.TrimRight(strconv.FormatFloat(degrees, 'f', 6, 64), "0")
	}
	if text = strings.TrimLeft(strings.TrimSuffix(text, "."), "0"); text == "" || text[0] == '.' {
		text = "0" + text
	}
	if negative && strings.Trim(text, "0.") != "" {
		text = "-" + text
	}
	return text, degrees <= limit
}

// unpacked returns the numbers, and cuts up the run of digits in MARC's
// "W0792302" and a gazetteer's "433912N" or "4339N".
func (a angle) unpacked() []string {
	number := a.numbers[0]
	whole, _, _ := strings.Cut(number, ".")
	if len(a.numbers) > 1 || a.hemisphere == 0 || !isDigit(whole[0]) {
		return a.numbers
	}
	switch n := len(whole); n {
	case 4, 5:
		return []string{number[:n-2], number[n-2:]}
	case 6, 7:
		return []string{number[:n-4], number[n-4 : n-2], number[n-2:]}
	}
	return a.numbers
}
