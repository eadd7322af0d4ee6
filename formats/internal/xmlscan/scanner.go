package xmlscan

import (
	"html"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A scanner reads XML's tokens from a string: a whole record for a Tree, or
// one token of the envelope for a Cutter.
type scanner struct {
	src     string
	pos     int
	line    int
	classes *[256]class

	tolerated faults
	bindings  []binding // namespaces in force, innermost last
	attrs     []Attr    // of the start tags read so far
	decoded   []byte    // scratch for an attribute's value
}

func (s *scanner) load(src string, line int) {
	s.src, s.pos, s.line = src, 0, line
	s.attrs = s.attrs[:0]
	if s.classes == nil {
		s.classes = classes()
	}
}

func (s *scanner) fail(format string, args ...any) *Error {
	return Errorf(s.line, format, args...)
}

// at returns the byte at an offset from the position, or 0 past the end.
func (s *scanner) at(offset int) byte {
	if i := s.pos + offset; i < len(s.src) {
		return s.src[i]
	}
	return 0
}

// skip steps over prefix if it comes next.
func (s *scanner) skip(prefix string) bool {
	if !strings.HasPrefix(s.src[s.pos:], prefix) {
		return false
	}
	s.pos += len(prefix)
	return true
}

// skipSpace steps over white space and reports whether there was any.
func (s *scanner) skipSpace() bool {
	src, i := s.src, s.pos
	for ; i < len(src); i++ {
		c := src[i]
		if c == ' ' {
			continue
		}
		if c == '\n' || c == '\r' && (i+1 == len(src) || src[i+1] != '\n') {
			s.line++
		} else if c != '\t' && c != '\r' {
			break
		}
	}
	moved := i > s.pos
	s.pos = i
	return moved
}

// literal reads, no further than end, the characters that stand for
// themselves. It stops at markup and at what escape must replace.
func (s *scanner) literal(where class, end int) (string, *Error) {
	src, table, start, i := s.src[:end], s.classes, s.pos, s.pos
	for {
		for i < len(src) && table[src[i]]&where == 0 {
			i++
		}
		if i == len(src) {
			break
		}
		c := src[i]
		if c >= utf8.RuneSelf || c < ' ' && !isSpace(c) {
			r, size := utf8.DecodeRuneInString(src[i:])
			if size == 1 && r == utf8.RuneError || !isChar(r) {
				return "", s.badChar(r)
			}
			i += size
		} else if c == '\n' && where != inValue {
			s.line++
			i++
		} else if c != ']' {
			break
		} else if i++; strings.HasPrefix(src[i:], "]>") {
			return "", s.fail(`"]]>" ends no CDATA section; write it as "]]&gt;"`)
		}
	}
	s.pos = i
	return src[start:i], nil
}

func (s *scanner) badChar(r rune) *Error {
	if r == utf8.RuneError {
		return s.fail("the text is not valid UTF-8; name the file's encoding with --encoding, such as --encoding windows-1252")
	}
	return s.fail("XML forbids the character %U; remove it", r)
}

// escape reads a reference or a line end, and returns what it stands for.
func (s *scanner) escape() (string, *Error) {
	if s.at(0) == '&' {
		return s.reference()
	}
	if !s.skip("\r\n") {
		s.pos++
	}
	s.line++
	return "\n", nil
}

// maxReference is more than the length of any entity that HTML names.
const maxReference = 64

func (s *scanner) reference() (string, *Error) {
	rest := s.src[s.pos:min(s.pos+maxReference, len(s.src))]
	reference := rest[:strings.IndexByte(rest, ';')+1]
	s.pos += len(reference)
	switch reference {
	case "&amp;":
		return "&", nil
	case "&lt;":
		return "<", nil
	case "&gt;":
		return ">", nil
	case "&quot;":
		return `"`, nil
	case "&apos;":
		return "'", nil
	}
	if r, ok := numbered(reference); ok {
		if !isChar(r) {
			return "", s.fail("XML forbids the character %U, even as a reference; remove it", r)
		}
		return string(r), nil
	}
	if text, ok := namedInHTML(reference); ok {
		s.tolerated |= htmlEntity
		return text, nil
	}
	return "", s.fail(`an "&" begins no entity that XML or HTML defines; write it as "&amp;"`)
}

// numbered reads a character reference such as &#233; or &#xE9;.
func numbered(reference string) (rune, bool) {
	digits, ok := strings.CutPrefix(strings.TrimSuffix(reference, ";"), "&#")
	if !ok {
		return 0, false
	}
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseUint(digits, base, 31)
	return rune(n), err == nil
}

// namedInHTML reads an entity such as &eacute;.
func namedInHTML(reference string) (string, bool) {
	if len(reference) < len("&x;") {
		return "", false
	}
	for _, c := range []byte(reference[1 : len(reference)-1]) {
		if !startsName(c) && (c < '0' || c > '9') {
			return "", false
		}
	}
	// An entity stands for one or two characters. More are left when the name
	// is unknown or, like &notes;, only begins with a known one.
	text := html.UnescapeString(reference)
	return text, utf8.RuneCountInString(text) <= 2
}

// characters reads up to the next "<", or a whole CDATA section's content
// when where is inRaw, and adds it to text.
func (s *scanner) characters(text *text, where class, end int) *Error {
	for {
		piece, err := s.literal(where, end)
		if err != nil {
			return err
		}
		text.add(piece)
		if s.pos == end || s.src[s.pos] == '<' {
			return nil
		}
		if piece, err = s.escape(); err != nil {
			return err
		}
		text.add(piece)
	}
}

// passOver checks the characters up to end and keeps none.
func (s *scanner) passOver(end int) *Error {
	for s.pos < end {
		if _, err := s.literal(inRaw, end); err != nil {
			return err
		}
		if s.pos < end {
			s.skipSpace()
		}
	}
	return nil
}

// A section is markup whose content is not parsed.
type section struct{ opener, closer, name string }

var (
	comment     = section{"<!--", "-->", "comment"}
	cdata       = section{"<![CDATA[", "]]>", "CDATA section"}
	instruction = section{"<?", "?>", "processing instruction"}
	sections    = [...]*section{&comment, &cdata, &instruction}
)

// section reads the comment, CDATA section or processing instruction that
// begins at "<!" or "<?", and adds its character data to text.
func (s *scanner) section(text *text) *Error {
	var kind *section
	switch {
	case s.skip(comment.opener):
		kind = &comment
	case s.skip(cdata.opener):
		kind = &cdata
	case s.skip(instruction.opener):
		kind = &instruction
	case s.skip("<!DOCTYPE"):
		return s.fail("a DOCTYPE may only stand before the first element; remove it")
	default:
		return strayBracket(s.line)
	}
	size := strings.Index(s.src[s.pos:], kind.closer)
	if size < 0 {
		return s.fail("a %s is never closed; end it with %q", kind.name, kind.closer)
	}
	end := s.pos + size
	var err *Error
	switch kind {
	case &comment:
		err = s.comment(end)
	case &cdata:
		err = s.characters(text, inRaw, end)
	default:
		err = s.instruction(end)
	}
	s.pos = end + len(kind.closer)
	return err
}

func (s *scanner) comment(end int) *Error {
	if strings.Contains(s.src[s.pos:end+1], "--") {
		return s.fail(`a comment holds "--" or is not closed; remove the hyphens, or end it with "-->"`)
	}
	return s.passOver(end)
}

func (s *scanner) instruction(end int) *Error {
	target := s.name()
	if strings.EqualFold(target, "xml") {
		return s.fail("<?xml may only stand at the start of a document; remove it")
	}
	if target == "" || s.pos < end && !s.skipSpace() {
		return strayBracket(s.line)
	}
	return s.passOver(end)
}

// strayBracket names nothing, since what follows the "<" may be private text.
func strayBracket(line int) *Error {
	return Errorf(line, `a "<" begins no well-formed tag; mend the tag, or write "&lt;" if it is text`)
}
