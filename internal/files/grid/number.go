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
	formats []formatCode // by style index
	struck  []bool       // likewise
	days    dayCount
}

// newNumberStyles takes the format id of each style, and the workbook's own codes by id.
func newNumberStyles(ids []int, codes map[int]string, days dayCount) numberStyles {
	styles := numberStyles{formats: make([]formatCode, len(ids)), days: days}
	parsed := map[int]formatCode{}
	for i, id := range ids {
		if _, ok := parsed[id]; !ok {
			code, ok := codes[id]
			if !ok {
				code = builtinFormat(id)
			}
			parsed[id] = parseFormatCode(code)
		}
		styles.formats[i] = parsed[id]
	}
	return styles
}

func (n numberStyles) format(style int) formatCode {
	if style < 0 || style >= len(n.formats) {
		return formatCode{}
	}
	return n.formats[style]
}

func (n numberStyles) isStruck(style int) bool {
	return style >= 0 && style < len(n.struck) && n.struck[style]
}

// textValue returns a text with the words that its style puts around it.
func (n numberStyles) textValue(text string, style int) value {
	if f := n.format(style); strings.TrimSpace(f.before+f.after) != "" && text != "" {
		text = f.before + text + f.after
	}
	return value{text: text}
}

// A whole number in this span, in a date cell, is more likely a year than a day of 1903 to 1905.
const firstYear, lastYear = 1400, 2100

// numberValue returns a number as its style means it.
func (n numberStyles) numberValue(number float64, style int) value {
	if math.IsNaN(number) || math.IsInf(number, 0) {
		return errorValue("#NUM!")
	}
	format, isSigned := n.format(style).choose(number)
	text, isDate := format.shown.serialText(number, n.days)
	switch {
	case format.label != "":
		return value{text: format.label}
	case !isDate:
		return value{text: format.text(number, isSigned)}
	case format.shown&calendar != 0 && number >= firstYear && number <= lastYear && number == math.Trunc(number):
		return value{text: text, kind: YearAsDate, note: plainNumber(number)}
	}
	return value{text: text}
}

// text pads a number as the format does, but never rounds to it: a latitude
// shown as 43.65 keeps all its digits.
func (f numberFormat) text(value float64, isSigned bool) string {
	if f.percent {
		value *= 100
	}
	whole, fraction, _ := strings.Cut(plainNumber(math.Abs(value)), ".")
	text := f.fill(whole)
	fraction += strings.Repeat("0", max(0, f.decimals-len(fraction)))
	if fraction != "" {
		text += "." + fraction
	}
	text = strings.TrimSpace(text + f.suffix)
	if isSigned {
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

// parseNumberFormat reads one section of a code. Fractions, exponents and
// scaling only disguise a number, so they count as General.
func parseNumberFormat(tokens []string) numberFormat {
	if shown := shownParts(tokens); shown != 0 {
		return numberFormat{shown: shown}
	}
	var f numberFormat
	pastPoint := false
	for i, token := range tokens {
		switch {
		case token == "e", token == "/":
			return plainWithUnit(tokens)
		case token == "@", token[0] == '[':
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

// plainWithUnit keeps only the words that end a code, as in # ?/?" in.".
func plainWithUnit(tokens []string) numberFormat {
	var f numberFormat
	for i := len(tokens) - 1; i >= 0 && (isLiteral(tokens[i]) || tokens[i] == " "); i-- {
		f.suffix = strings.TrimPrefix(tokens[i], `"`) + f.suffix
	}
	return f
}

func isPlaceholder(token string) bool { return token == "0" || token == "#" || token == "?" }

func isLiteral(token string) bool { return token[0] == '"' }

// formatSections cuts each section of a code into literals, which start with a
// quote, and lower-case characters. Colours, locales and padding are left out;
// conditions and elapsed times keep their opening brackets.
func formatSections(code string) [][]string {
	var sections [][]string
	var tokens []string
	for code != "" {
		_, size := utf8.DecodeRuneInString(code)
		token, rest := strings.ToLower(code[:size]), code[size:]
		switch {
		case token == ";":
			sections = append(sections, tokens)
			token, tokens = "", nil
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
	return append(sections, tokens)
}

func bracketToken(inside string) string {
	switch lower := strings.ToLower(inside); {
	case inside == "":
		return ""
	case inside[0] == '$':
		currency, _, _ := strings.Cut(inside[1:], "-")
		return `"` + currency
	case isCondition("[" + inside):
		return "[" + inside
	case strings.Trim(lower, "hms") == "":
		return "[" + lower[:1]
	}
	return ""
}

func hasPrefixFold(text, prefix string) bool {
	return len(text) >= len(prefix) && strings.EqualFold(text[:len(prefix)], prefix)
}
