package mods

import (
	"fmt"
	"strconv"
	"strings"
)

// fitURI follows libxml2, whose verdict is the one that libraries see. It
// reads an anyURI by RFC 3986, except that it overlooks spaces, quotes, braces
// and all that is not ASCII, and allows brackets in a fragment. What is left
// to mend is a stray "%", a bracket before the fragment, and a second "#". A
// bad scheme, host or port has no certain meaning.
func fitURI(text string) (string, bool) {
	uri := strings.Trim(text, space)
	rest := uri[schemeLength(uri):]
	located := strings.HasPrefix(rest, "//")
	if located {
		var ok bool
		if rest, ok = skipAuthority(rest[2:]); !ok {
			return "", false
		}
	} else if i := strings.IndexAny(rest, ":/?#"); rest == uri && i >= 0 && rest[i] == ':' {
		return "", false
	}
	escaped := escape(rest)
	if escaped == rest {
		return text, true
	}
	// Words with no host before them are a remark, which encoding would garble.
	if !located && strings.ContainsAny(uri, space) {
		return "", false
	}
	return uri[:len(uri)-len(rest)] + escaped, true
}

// schemeLength returns the length of the scheme with its colon, or 0.
func schemeLength(uri string) int {
	for i := range len(uri) {
		switch c := uri[i]; {
		case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z':
		case i > 0 && c == ':':
			return i + 1
		case i == 0 || strings.IndexByte(digits+"+-.", c) < 0:
			return 0
		}
	}
	return 0
}

// skipAuthority returns what follows user@host:port, and whether that is valid.
func skipAuthority(s string) (string, bool) {
	if rest, ok := strings.CutPrefix(skipUntil(s, "/?#[]@"), "@"); ok {
		s = rest
	}
	if strings.HasPrefix(s, "[") {
		var closed bool
		if _, s, closed = strings.Cut(s, "]"); !closed {
			return "", false
		}
	} else {
		s = skipUntil(s, "/?#[]@:")
	}
	if port, ok := strings.CutPrefix(s, ":"); ok {
		s = strings.TrimLeft(port, digits)
		if _, err := strconv.ParseInt(port[:len(port)-len(s)], 10, 32); err != nil {
			return "", false
		}
	}
	return s, s == "" || s[0] == '/' || s[0] == '?' || s[0] == '#'
}

// skipUntil returns s from the first of stops or the first stray "%".
func skipUntil(s, stops string) string {
	for i := range len(s) {
		if strings.IndexByte(stops, s[i]) >= 0 || strayPercent(s[i:]) {
			return s[i:]
		}
	}
	return ""
}

func strayPercent(s string) bool {
	return s[0] == '%' && (len(s) < 3 || strings.TrimLeft(s[1:3], digits+"abcdefABCDEF") != "")
}

// escape percent-encodes what is invalid in a path, query and fragment.
func escape(s string) string {
	var out []byte
	copied, inFragment := 0, false
	for i := range len(s) {
		switch c := s[i]; {
		case c == '#' && !inFragment:
			inFragment = true
		case c == '#', (c == '[' || c == ']') && !inFragment, strayPercent(s[i:]):
			out = fmt.Appendf(out, "%s%%%X", s[copied:i], c)
			copied = i + 1
		}
	}
	if out == nil {
		return s
	}
	return string(out) + s[copied:]
}
