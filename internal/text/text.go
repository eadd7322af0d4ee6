// Package text holds the few things that every stage does to a value's text.
package text

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Clean trims s, turns its line ends into line feeds and composes it (NFC).
func Clean(s string) string {
	if isPlain(s) {
		return s
	}
	s = strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' })
	if strings.Contains(s, "\r") {
		s = strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
	}
	return norm.NFC.String(s)
}

// isPlain reports whether s is trimmed ASCII with no carriage return.
func isPlain(s string) bool {
	if s == "" {
		return true
	}
	var all byte
	for i := range len(s) {
		all |= s[i]
	}
	return all < utf8.RuneSelf && s[0] > ' ' && s[len(s)-1] > ' ' && strings.IndexByte(s, '\r') < 0
}

// OneLine turns each run of spaces, tabs and line breaks into one space.
func OneLine(s string) string {
	if strings.IndexByte(s, '\n') < 0 && strings.IndexByte(s, '\t') < 0 && !strings.Contains(s, "  ") {
		return s
	}
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return r == ' ' || r == '\n' || r == '\t' }), " ")
}

// Fold keeps only the letters and digits of s, in lower case, so that texts
// can be compared whatever their spacing and punctuation.
func Fold(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsNumber(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, s)
}

// Quote puts s in quotation marks for a message, cut short if it is long.
func Quote(s string) string {
	return `"` + Shorten(OneLine(s), 80) + `"`
}

// Shorten cuts s to at most n characters, with an ellipsis where it was cut.
func Shorten(s string, n int) string {
	if len(s) <= n || utf8.RuneCountInString(s) <= n {
		return s
	}
	end := 0
	for range n - 1 {
		_, width := utf8.DecodeRuneInString(s[end:])
		end += width
	}
	return s[:end] + "…"
}

// Number writes n with commas between its thousands.
func Number(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0 && s[i-1] != '-'; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Count writes n with its noun, which takes an s unless n is 1.
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// HeaderKey is the form in which headers are compared: in lower case, with
// each run of spaces and underscores as one space.
func HeaderKey(header string) string {
	words := strings.FieldsFunc(strings.ToLower(Clean(header)), func(r rune) bool { return unicode.IsSpace(r) || r == '_' })
	return strings.Join(words, " ")
}

// Printable replaces the control characters in s, other than line feeds and
// tabs, so that a record's text cannot drive the terminal that shows it.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return utf8.RuneError
		}
		return r
	}, s)
}

// Either joins choices as "a, b or c".
func Either(choices []string) string {
	last := len(choices) - 1
	if last < 1 {
		return strings.Join(choices, "")
	}
	return strings.Join(choices[:last], ", ") + " or " + choices[last]
}

// IsLabel reports whether the whole of a note's type or label is on a list, but
// for its case, its punctuation and a final "note".
func IsLabel(s string, list []string) bool {
	const lead = 3 // letters, which rule out most labels cheaply
	plain := func(s string) string { return strings.TrimSuffix(strings.TrimSuffix(Fold(s), "notes"), "note") }
	s = strings.TrimLeft(s, " [(_*")
	return s != "" && slices.ContainsFunc(list, func(label string) bool {
		n := min(lead, len(s), len(label))
		return strings.EqualFold(s[:n], label[:n]) && plain(label) == plain(s)
	})
}
