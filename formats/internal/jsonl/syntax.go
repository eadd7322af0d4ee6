package jsonl

import (
	"iter"
	"strconv"
	"strings"
	"unicode/utf16"

	json "github.com/goccy/go-json"
)

// This file takes valid JSON apart in the order of its text. Decoding into a
// map would lose that order, and the first of two members with one key.

const space = " \t\r\n"

// cutValue cuts the first value off s, and the comma or colon after it.
func cutValue(s string) (value, rest string) {
	depth, i := 0, 0
	for ; i < len(s) && (depth > 0 || strings.IndexByte(",:]}", s[i]) < 0); i++ {
		switch s[i] {
		case '"':
			for i++; s[i] != '"'; i++ {
				if s[i] == '\\' {
					i++
				}
			}
		case '{', '[':
			depth++
		case '}', ']':
			depth--
		}
	}
	return strings.Trim(s[:i], space), s[min(len(s), i+1):]
}

// A nesting follows the brackets and quotes of a text, whether or not it is valid.
type nesting struct {
	depth           int
	quoted, escaped bool
}

func (n *nesting) take(b byte) {
	switch {
	case n.escaped:
		n.escaped = false
	case b == '\\':
		n.escaped = true
	case b == '"':
		n.quoted = !n.quoted
	case n.quoted:
	case b == '{' || b == '[':
		n.depth++
	case b == '}' || b == ']':
		n.depth--
	}
}

// depthOf returns how deep a text nests.
func depthOf(s string) (deepest int) {
	var n nesting
	for i := range len(s) {
		n.take(s[i])
		deepest = max(deepest, n.depth)
	}
	return deepest
}

// items yields the items of a list, or else the value alone.
func items(raw string) iter.Seq[string] {
	return func(yield func(string) bool) {
		if raw[0] != '[' {
			yield(raw)
			return
		}
		item, rest := cutValue(raw[1:])
		for item != "" && yield(item) {
			item, rest = cutValue(rest)
		}
	}
}

// members yields the keys of an object, with their values as they are written.
func members(object string) iter.Seq2[string, string] {
	return func(yield func(key, raw string) bool) {
		for key, rest := cutValue(object[1:]); key != ""; key, rest = cutValue(rest) {
			var raw string
			if raw, rest = cutValue(rest); !yield(scalar(key), raw) {
				return
			}
		}
	}
}

// scalar returns a string's text, nothing for null or an empty list or object,
// and anything else as it is written.
func scalar(raw string) string {
	switch {
	case raw == "null" || (raw[0] == '[' || raw[0] == '{') && strings.Trim(raw, "[]{}"+space) == "":
		return ""
	case raw[0] != '"':
		return raw
	case !strings.Contains(raw, `\`):
		return raw[1 : len(raw)-1]
	}
	var s string
	if json.Unmarshal([]byte(raw), &s) != nil {
		return raw
	}
	return s
}

// hasHalfCharacter reports whether an escape gives one of a surrogate pair
// without the other, which a decoder replaces without a word.
func hasHalfCharacter(s string) bool {
	unit := func(s string) rune {
		if !strings.HasPrefix(s, `\u`) {
			return 0
		}
		n, _ := strconv.ParseUint(s[2:6], 16, 16) // the JSON is valid
		return rune(n)
	}
	for i := strings.IndexByte(s, '\\'); i >= 0; i = strings.IndexByte(s, '\\') {
		first := unit(s[i:])
		if !utf16.IsSurrogate(first) {
			s = s[i+2:]
			continue
		}
		if utf16.DecodeRune(first, unit(s[i+6:])) == '\uFFFD' {
			return true
		}
		s = s[i+12:]
	}
	return false
}
