// Package vocab finds terms in the controlled vocabularies that library
// records use: relators, languages, countries, rights and resource types.
//
// Each table is embedded and is parsed on first use. Every function is safe
// for concurrent use, and reports false sooner than guess.
package vocab

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Key returns the form in which lookups compare text: lower case, composed,
// single-spaced and without a closing full stop. It allocates nothing when s
// is ASCII and already in that form.
func Key(s string) string {
	if isSimple(s) {
		s = strings.ToLower(s)
	} else {
		s = strings.Map(foldRune, norm.NFD.String(s))
		s = norm.NFC.String(strings.Join(strings.Fields(s), " "))
	}
	return strings.Trim(strings.TrimRight(s, ". "), " ")
}

// isSimple reports whether s is printable ASCII with no double space.
func isSimple(s string) bool {
	for i := range len(s) {
		c := s[i]
		if c < ' ' || c >= utf8.RuneSelf || c == ' ' && i > 0 && s[i-1] == ' ' {
			return false
		}
	}
	return true
}

// foldRune removes a rune's case, and drops the invisible characters that
// arrive with pasted text.
func foldRune(r rune) rune {
	switch r {
	case '\u00ad', '\u200b', '\u200e', '\u200f', '\u2060', '\ufeff':
		return -1
	case 'ς':
		return 'σ'
	}
	return unicode.ToLower(r)
}

// bare is the looser key of the built-in tables, in which no two entries
// differ only by accents or punctuation: "Côte-d'Ivoire" is "cote divoire".
func bare(s string) string {
	if isWords(s) {
		return strings.ToLower(s)
	}
	if strings.ContainsFunc(s, func(r rune) bool { return r >= utf8.RuneSelf }) {
		s = norm.NFD.String(s)
	}
	var b strings.Builder
	b.Grow(len(s))
	gap := false
	for _, r := range s {
		switch r = foldRune(r); {
		case r < 0, r == '.', r == '\'', r == '’', r == 'ʻ', r == '`', 0x300 <= r && r <= 0x36f:
		case r == '&':
			b.WriteString(" and")
			gap = true
		case r == '?', r == '+', unicode.IsLetter(r), unicode.IsDigit(r), unicode.IsMark(r):
			if gap && b.Len() > 0 {
				b.WriteByte(' ')
			}
			b.WriteRune(r)
			gap = false
		default:
			gap = true
		}
	}
	return b.String()
}

// isWords reports whether s is ASCII letters, with one space between words.
func isWords(s string) bool {
	for i := range len(s) {
		if c := s[i] | ('a' - 'A'); (c < 'a' || c > 'z') && (s[i] != ' ' || i == 0 || i == len(s)-1 || s[i-1] == ' ') {
			return false
		}
	}
	return true
}

// address returns a web address in lower case without its scheme, "www.",
// query, fragment or closing slash.
func address(s string) string {
	s = strings.Trim(Key(s), "<>")
	for _, prefix := range []string{"https://", "http://", "www."} {
		s = strings.TrimPrefix(s, prefix)
	}
	if i := strings.IndexAny(s, "?#"); i >= 0 {
		s = s[:i]
	}
	return strings.TrimSuffix(s, "/")
}

// locCode returns the code in the URI of an entry in one of the named
// id.loc.gov vocabularies.
func locCode(s string, schemes ...string) (string, bool) {
	if !strings.Contains(s, "/") {
		return "", false
	}
	path, ok := strings.CutPrefix(address(s), "id.loc.gov/vocabulary/")
	if !ok {
		return "", false
	}
	for _, scheme := range schemes {
		if code, ok := strings.CutPrefix(path, scheme+"/"); ok {
			return strings.TrimSuffix(code, ".html"), true
		}
	}
	return "", false
}
