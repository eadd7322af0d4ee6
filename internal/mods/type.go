package mods

import (
	"encoding/xml"
	"slices"
	"strings"
)

// A Type is the text that an element or attribute accepts. The zero Type
// accepts any.
type Type struct {
	kind   kind
	values []string // of an enumeration
}

type kind uint8

const (
	anyText kind = iota
	enumeration
	anyURI
	languageTag
	integer
	positiveInteger
	ncName // ID and IDREF
)

// space is XML's white space. Every type but text and enumerations ignores it
// at both ends.
const space = " \t\r\n"

func oneOf(values ...string) Type { return Type{kind: enumeration, values: values} }

// Free reports whether any text will do, so that Fit can be skipped.
func (t Type) Free() bool { return t.kind == anyText }

// Fit returns text as the schema accepts it. Valid text comes back unchanged.
// Other text is mended only where its meaning is certain: the letter case and
// spacing of an enumerated value, the characters that a URI must
// percent-encode, the underscore in en_CA. Otherwise Fit returns "" and false.
// Characters that XML cannot hold at all are the caller's concern.
func (t Type) Fit(text string) (fitted string, ok bool) {
	fitted, ok = text, true
	switch t.kind {
	case enumeration:
		fitted, ok = fitValue(text, t.values)
	case anyURI:
		fitted, ok = fitURI(text)
	case languageTag:
		fitted, ok = fitLanguage(text)
	case integer, positiveInteger:
		ok = isInteger(strings.Trim(text, space), t.kind == positiveInteger)
	case ncName:
		ok = isNCName(strings.Trim(text, space))
	}
	if !ok {
		return "", false
	}
	return fitted, true
}

// String describes the type in words that can follow "must be".
func (t Type) String() string {
	switch t.kind {
	case enumeration:
		if len(t.values) == 1 {
			return `"` + t.values[0] + `"`
		}
		return "one of " + strings.Join(t.values, ", ")
	case anyURI:
		return "a URI"
	case languageTag:
		return "a language tag such as en or fr-CA"
	case integer:
		return "a whole number"
	case positiveInteger:
		return "a whole number above zero"
	case ncName:
		return "a name that starts with a letter and has no spaces or colons"
	}
	return "any text"
}

func fitValue(text string, values []string) (string, bool) {
	if slices.Contains(values, text) {
		return text, true
	}
	text = strings.Join(strings.Fields(text), " ")
	for _, value := range values {
		if strings.EqualFold(value, text) {
			return value, true
		}
	}
	if len(values) == 1 && (values[0] == "no" && SaysNo(text) || values[0] == "yes" && slices.Contains([]string{"true", "y", "1"}, strings.ToLower(text))) {
		return values[0], true
	}
	return "", false
}

// SaysNo reports whether the value of an attribute is one of the usual ways to say no.
func SaysNo(value string) bool {
	return value != "" && slices.Contains([]string{"no", "false", "n", "0"}, strings.ToLower(strings.TrimSpace(value)))
}

func fitLanguage(text string) (string, bool) {
	tag := strings.Trim(text, space)
	if text == "" || isLanguage(tag) {
		return text, true
	}
	// Only a language code first and a country code last mark a locale's name.
	first, last := strings.IndexAny(tag, "_-"), strings.LastIndexAny(tag, "_-")
	if first != 2 && first != 3 || len(tag[last+1:]) != 2 {
		return "", false
	}
	tag = strings.ReplaceAll(tag, "_", "-")
	return tag, isLanguage(tag)
}

// isLanguage matches XML Schema's [a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*.
func isLanguage(tag string) bool {
	allowed := letters
	for part := range strings.SplitSeq(tag, "-") {
		if part == "" || len(part) > 8 || strings.TrimLeft(part, allowed) != "" {
			return false
		}
		allowed = letters + digits
	}
	return true
}

const (
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	digits  = "0123456789"
)

func isInteger(text string, positive bool) bool {
	const mostDigits = 24 // that libxml2 2.9 reads
	number, negative := strings.CutPrefix(text, "-")
	if !negative {
		number = strings.TrimPrefix(number, "+")
	}
	significant := strings.TrimLeft(number, "0")
	if number == "" || len(significant) > mostDigits || strings.TrimLeft(significant, digits) != "" {
		return false
	}
	return !positive || !negative && significant != ""
}

// isNCName asks encoding/xml, which has the same tables of letters as XML
// Schema 1.0 and does not export them.
func isNCName(name string) bool {
	token, err := xml.NewDecoder(strings.NewReader("<" + name + "/>")).RawToken()
	start, ok := token.(xml.StartElement)
	return err == nil && ok && start.Name.Local == name && !strings.Contains(name, ":")
}
