package xmlscan

import (
	"encoding/xml"
	"strings"
	"sync"
	"unicode/utf8"
)

// A class says where a byte needs more than to be stepped over.
type class uint8

const (
	inText  class = 1 << iota // in character data
	inValue                   // in an attribute's value
	inRaw                     // in a comment, CDATA section or processing instruction
	inName                    // it is not one of the ASCII bytes of a name without a colon
)

var classes = sync.OnceValue(func() *[256]class {
	var table [256]class
	for i := range table {
		switch c := byte(i); {
		case c == '\t', c == '"', c == '\'':
			table[c] = inValue | inName
		case c < ' ', c >= utf8.RuneSelf:
			table[c] = inText | inValue | inRaw | inName
		case c == '<', c == '&':
			table[c] = inText | inValue | inName
		case c == ']':
			table[c] = inText | inName
		case !startsName(c) && c != '-' && c != '.' && (c < '0' || c > '9'):
			table[c] = inName
		}
	}
	return &table
})

func startsName(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' || c == '_' }

func isSpace(c byte) bool { return c <= ' ' && (c == ' ' || c == '\n' || c == '\t' || c == '\r') }

// isChar reports whether XML 1.0 allows the character (production 2).
func isChar(r rune) bool {
	if r < ' ' {
		return r == '\t' || r == '\n' || r == '\r'
	}
	return utf8.ValidRune(r) && r != 0xFFFE && r != 0xFFFF
}

// isWideName checks a name that is not all ASCII. Such names are rare, and
// encoding/xml offers its tables of letters only through its decoder.
func isWideName(name string) bool {
	_, err := xml.NewDecoder(strings.NewReader("<" + name + "/>")).RawToken()
	return err == nil
}

func trimLeft(s string) string {
	for len(s) > 0 && isSpace(s[0]) {
		s = s[1:]
	}
	return s
}

func trimRight[T string | []byte](s T) T {
	for len(s) > 0 && isSpace(s[len(s)-1]) {
		s = s[:len(s)-1]
	}
	return s
}
