package grid

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// numberFormat is what a cell's format code adds to the meaning of its number.
// The zero value is Excel's General.
type numberFormat struct {
	shown    dateParts
	whole    []string // up to the decimal point: digit placeholders, and literals after a quote
	decimals int      // the fewest digits after the point
	suffix   string
	percent  bool
}

// builtinFormat returns a code with the meaning of a format that workbooks
// name only by number (ECMA-376 part 1, 18.8.30). Those from 27 on are East
// Asian and Thai.
func builtinFormat(id int) string {
	switch id {
	case 2, 4, 39, 40:
		return "0.00"
	case 9:
		return "0%"
	case 10:
		return "0.00%"
	case 14, 15, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 72, 81:
		return "y-m-d"
	case 16, 73:
		return "m-d"
	case 17, 74:
		return "y-m"
	case 18, 20, 32, 75:
		return "h:mm"
	case 19, 21, 33, 76:
		return "h:mm:ss"
	case 22, 77:
		return "y-m-d h:mm"
	case 45, 47, 78, 80:
		return "mm:ss"
	case 46, 79:
		return "[h]:mm:ss"
	}
	return ""
}

// numberStyles turns the numbers of a workbook into text.
type numberStyles struct {
	formats  []numberFormat // by style index
	from1904 bool
}

// newNumberStyles takes the format id of each style, and the workbook's own codes by id.
func newNumberStyles(ids []int, codes map[int]string, from1904 bool) numberStyles {
	styles := numberStyles{formats: make([]numberFormat, len(ids)), from1904: from1904}
	parsed := map[int]numberFormat{}
	for i, id := range ids {
		if _, ok := parsed[id]; !ok {
			code, ok := codes[id]
			if !ok {
				code = builtinFormat(id)
			}
			parsed[id] = parseNumberFormat(code)
		}
		styles.formats[i] = parsed[id]
	}
	return styles
}

func (n numberStyles) format(style int) numberFormat {
	if style < 0 || style >= len(n.formats) {
		return numberFormat{}
	}
	return n.formats[style]
}

// text returns a number as its style means it. It pads as the format does, but
// never rounds to it: a latitude shown as 43.65 keeps all its digits.
func (n numberStyles) text(value float64, style int) string {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return "#NUM!"
	}
	format := n.format(style)
	if text, ok := format.shown.serialText(value, n.from1904); ok {
		return text
	}
	if format.percent {
		value *= 100
	}
	whole, fraction, _ := strings.Cut(plainNumber(math.Abs(value)), ".")
	text := format.fill(whole)
	fraction += strings.Repeat("0", max(0, format.decimals-len(fraction)))
	if fraction != "" {
		text += "." + fraction
	}
	text = strings.TrimSpace(text + format.suffix)
	if value < 0 {
		return "-" + text
	}
	return text
}

// plainNumber keeps the 15 digits of a fraction that Excel does. What lies
// beyond is the noise of binary arithmetic, as in 0.30000000000000004.
func plainNumber(value float64) string {
	if value != math.Trunc(value) {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'e', 14, 64), 64)
	}
	return strconv.FormatFloat(value, 'f', -1, 64)
}

// fill sets digits into the placeholders from the right. The first placeholder
// takes all that remain.
func (f numberFormat) fill(digits string) string {
	first := 0
	for first < len(f.whole) && isLiteral(f.whole[first]) {
		first++
	}
	if first == len(f.whole) {
		return digits
	}
	text := ""
	for i := len(f.whole) - 1; i >= 0; i-- {
		switch token := f.whole[i]; {
		case isLiteral(token):
			text = token[1:] + text
		case digits != "" && i == first:
			text, digits = digits+text, ""
		case digits != "":
			text, digits = digits[len(digits)-1:]+text, digits[:len(digits)-1]
		case token == "0":
			text = "0" + text
		}
	}
	return text
}

// maxFormatCode is the length of Excel's longest format code, in bytes of UTF-8.
const maxFormatCode = 255 * utf8.UTFMax

// parseNumberFormat reads the section of a code that positive numbers use.
// Fractions, exponents, scaling and conditions only disguise a number, so they
// count as General.
func parseNumberFormat(code string) numberFormat {
	if len(code) > maxFormatCode {
		return numberFormat{}
	}
	tokens := formatTokens(code)
	if shown := shownParts(tokens); shown != 0 {
		return numberFormat{shown: shown}
	}
	var f numberFormat
	pastPoint := false
	for i, token := range tokens {
		switch {
		case token == "e", token == "/", token == "@", token[0] == '[':
			return numberFormat{}
		case token == ",":
			if i+1 == len(tokens) || !isPlaceholder(tokens[i+1]) {
				return numberFormat{}
			}
		case token == ".":
			pastPoint = true
		case token == "0" && pastPoint:
			f.decimals++
		case isPlaceholder(token):
			if !pastPoint {
				f.whole, f.suffix = append(f.whole, `"`+f.suffix, token), ""
			}
		default:
			f.percent = f.percent || token == "%"
			f.suffix += strings.TrimPrefix(token, `"`)
		}
	}
	if len(f.whole) == 0 {
		return numberFormat{decimals: f.decimals}
	}
	return f
}

func isPlaceholder(token string) bool { return token == "0" || token == "#" || token == "?" }

func isLiteral(token string) bool { return token[0] == '"' }

// formatTokens cuts the first section of a code into literals, which start
// with a quote, and lower-case characters. Colours, locales and padding are
// left out; conditions and elapsed times keep their brackets.
func formatTokens(code string) []string {
	var tokens []string
	for code != "" && code[0] != ';' {
		_, size := utf8.DecodeRuneInString(code)
		token, rest := strings.ToLower(code[:size]), code[size:]
		switch {
		case token == `"`:
			token, rest, _ = strings.Cut(rest, `"`)
			token = `"` + token
		case token == `\`:
			_, size = utf8.DecodeRuneInString(rest)
			token, rest = `"`+rest[:size], rest[size:]
		case token == "_", token == "*":
			_, size = utf8.DecodeRuneInString(rest)
			token, rest = "", rest[size:]
		case token == "[":
			token, rest, _ = strings.Cut(rest, "]")
			token = bracketToken(token)
		case hasPrefixFold(code, "general"):
			token, rest = "0", code[len("general"):]
		case hasPrefixFold(code, "am/pm"):
			token, rest = "", code[len("am/pm"):]
		case size > 1:
			token = `"` + code[:size]
		}
		code = rest
		if token != "" {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

func bracketToken(inside string) string {
	switch lower := strings.ToLower(inside); {
	case inside == "":
		return ""
	case inside[0] == '$':
		currency, _, _ := strings.Cut(inside[1:], "-")
		return `"` + currency
	case strings.Trim(lower, "hms") == "", strings.ContainsAny(inside, "<=>"):
		return "[" + lower[:1]
	}
	return ""
}

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}
