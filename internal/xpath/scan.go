package xpath

import (
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A scanner is the part of a path that is still to be read. Its methods skip
// the spaces before a token.
type scanner struct{ rest string }

func (s *scanner) done() bool {
	s.rest = strings.TrimLeftFunc(s.rest, unicode.IsSpace)
	return s.rest == ""
}

// sees reports whether token comes next.
func (s *scanner) sees(token string) bool {
	return !s.done() && strings.HasPrefix(s.rest, token)
}

// take reads token if it comes next.
func (s *scanner) take(token string) bool {
	if !s.sees(token) {
		return false
	}
	s.rest = s.rest[len(token):]
	return true
}

// keyword reads word if it comes next and is not the start of a longer name.
func (s *scanner) keyword(word string) bool {
	return s.sees(word) && nameLength(s.rest) == len(word) && s.take(word)
}

// digits reads a number, if one comes next.
func (s *scanner) digits() string {
	if s.done() {
		return ""
	}
	return s.cut(len(s.rest) - len(strings.TrimLeft(s.rest, "0123456789")))
}

// name reads a name with or without a prefix, if one comes next.
func (s *scanner) name() (Name, bool) {
	if s.done() {
		return Name{}, false
	}
	n := Name{Local: s.cut(nameLength(s.rest))}
	if after, ok := strings.CutPrefix(s.rest, ":"); ok && n.Local != "" && nameLength(after) > 0 {
		s.rest = after
		n = Name{Prefix: n.Local, Local: s.cut(nameLength(after))}
	}
	if n.Prefix == root {
		n.Prefix = ""
	}
	return n, n.Local != ""
}

// quoted reads the value of attr. Inside it, a doubled quote stands for one.
func (s *scanner) quoted(attr Name) (string, error) {
	if !s.sees(`"`) && !s.sees(`'`) {
		return "", fmt.Errorf(`the value of @%s needs straight quotes; write [@%[1]s="value"]`, attr)
	}
	quote := s.cut(1)
	var value strings.Builder
	for {
		piece, after, closed := strings.Cut(s.rest, quote)
		if !closed {
			return "", fmt.Errorf("the value of @%s is not closed; end it with %s", attr, quote)
		}
		value.WriteString(piece)
		s.rest = after
		if !strings.HasPrefix(after, quote) {
			return value.String(), nil
		}
		value.WriteString(s.cut(1))
	}
}

func (s *scanner) cut(n int) string {
	token := s.rest[:n]
	s.rest = s.rest[n:]
	return token
}

// unexpected explains what comes next, where wanted should have. It knows the
// parts of XPath that people try and that cannot be written.
func (s *scanner) unexpected(wanted string) error {
	switch {
	case s.done():
		return fmt.Errorf("it ends too soon; add %s", wanted)
	case s.sees("//"), s.sees(".//"):
		return errors.New(`"//" does not say where to write; name every element, as in titleInfo/title`)
	case s.sees(".."):
		return errors.New(`".." is not supported; name the elements from the top down, as in titleInfo/title`)
	case s.sees("*"), s.sees(":*"):
		return errors.New(`"*" does not say what to write; give the name`)
	case s.sees("::"):
		return errors.New("axes are not supported; write a child as its name and an attribute as @name")
	case s.sees("|"), s.keyword("or"):
		return errors.New(`"or" and "|" do not say which to write; give each choice a path of its own`)
	case s.sees("!="):
		return errors.New(`"!=" does not say what to write; write [@name="value"] or [not(@name)]`)
	}
	return fmt.Errorf("cannot read %.20q; write %s there", s.rest, wanted)
}

// nameLength returns the length of the XML name, without a colon, that starts s.
func nameLength(s string) int {
	n := 0
	for n < len(s) {
		r, size := utf8.DecodeRuneInString(s[n:])
		if !startsName(r) && (n == 0 || !continuesName(r)) {
			break
		}
		n += size
	}
	return n
}

// startsName accepts the letters of XML 1.0's NameStartChar, which leaves out
// ª, µ and º.
func startsName(r rune) bool {
	return r == '_' || unicode.IsLetter(r) && (r < utf8.RuneSelf || r >= 'À')
}

func continuesName(r rune) bool {
	return r == '-' || r == '.' || r == '·' || unicode.IsDigit(r) || unicode.IsMark(r)
}
