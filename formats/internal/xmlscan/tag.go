package xmlscan

import (
	"strings"
	"unicode/utf8"
)

// An Attr is an attribute other than a namespace declaration. As XML requires,
// each literal tab or line end in its value has become a space.
type Attr struct{ Space, Local, Value string }

// A tag is a start tag as written.
type tag struct {
	qname  string // prefix:local, or local alone
	colon  int    // the length of the prefix with its colon
	attrs  int    // where its attributes begin in scanner.attrs
	outer  int    // how many bindings were in force before it
	line   int
	closed bool // it ends with "/>"
}

func (t *tag) local() string  { return t.qname[t.colon:] }
func (t *tag) prefix() string { return t.qname[:max(t.colon-1, 0)] }

// name reads a name without a colon, and returns "" if there is none.
func (s *scanner) name() string {
	src, table, i := s.src, s.classes, s.pos
	for i < len(src) && table[src[i]]&inName == 0 {
		i++
	}
	if i < len(src) && src[i] >= utf8.RuneSelf {
		return s.wideName()
	}
	name := src[s.pos:i]
	if name == "" || !startsName(name[0]) {
		return ""
	}
	s.pos = i
	return name
}

func (s *scanner) wideName() string {
	i := s.pos
	for i < len(s.src) && (s.src[i] >= utf8.RuneSelf || s.classes[s.src[i]]&inName == 0) {
		i++
	}
	name := s.src[s.pos:i]
	if !isWideName(name) {
		return ""
	}
	s.pos = i
	return name
}

// qname reads a name with or without a prefix, and returns "" if there is none.
func (s *scanner) qname() (qname string, colon int) {
	start := s.pos
	if name := s.name(); name == "" || s.at(0) != ':' {
		return name, 0
	}
	s.pos++
	colon = s.pos - start
	if s.name() == "" {
		return "", 0
	}
	return s.src[start:s.pos], colon
}

// badTag is the error for a tag that begins on a line and cannot be read past
// the position.
func (s *scanner) badTag(line int) *Error {
	for rest := s.src[s.pos:]; rest != "" && strings.IndexByte("<> ", rest[0]) < 0; {
		r, size := utf8.DecodeRuneInString(rest)
		if size == 1 && r == utf8.RuneError || !isChar(r) {
			return s.badChar(r)
		}
		rest = rest[size:]
	}
	return strayBracket(line)
}

// startTag reads the tag at "<". It adds to the bindings and the attributes,
// whose Space is their prefix until resolveAttrs has run.
func (s *scanner) startTag(t *tag) *Error {
	s.pos++
	t.line, t.attrs, t.outer, t.closed = s.line, len(s.attrs), len(s.bindings), false
	if t.qname, t.colon = s.qname(); t.qname == "" {
		return s.badTag(t.line)
	}
	for s.at(0) != '>' {
		spaced := s.skipSpace()
		t.closed = s.skip("/>")
		if t.closed {
			return nil
		}
		if s.at(0) == '>' {
			break
		}
		if !spaced {
			return s.badTag(t.line)
		}
		if err := s.attribute(t); err != nil {
			return err
		}
	}
	s.pos++
	return nil
}

func (s *scanner) attribute(t *tag) *Error {
	qname, colon := s.qname()
	if qname == "" || !s.equals() {
		return s.badTag(t.line)
	}
	value, err := s.value(t)
	if err != nil {
		return err
	}
	prefix, local := qname[:max(colon-1, 0)], qname[colon:]
	switch {
	case qname == "xmlns":
		return s.bind(t, "", value)
	case prefix == "xmlns":
		return s.bind(t, local, value)
	case len(s.attrs)-t.attrs == MaxAttrs:
		return s.fail("<%s> has more than the limit of %d attributes; remove some", Short(t.qname), MaxAttrs)
	}
	s.attrs = append(s.attrs, Attr{prefix, local, value})
	return nil
}

// equals steps over "=" and the white space around it.
func (s *scanner) equals() bool {
	if s.at(0) != '=' {
		s.skipSpace()
	}
	if !s.skip("=") {
		return false
	}
	if s.at(0) <= ' ' {
		s.skipSpace()
	}
	return true
}

// value reads an attribute's value with its quotes.
func (s *scanner) value(t *tag) (string, *Error) {
	quote, line := s.at(0), s.line
	if quote != '"' && quote != '\'' {
		return "", s.fail("an attribute of <%s> has no quotes around its value; add them", Short(t.qname))
	}
	s.pos++
	s.decoded = s.decoded[:0]
	for {
		piece, err := s.literal(inValue, len(s.src))
		if err != nil {
			return "", err
		}
		c := s.at(0)
		if c == quote && len(s.decoded) == 0 {
			s.pos++
			return piece, nil
		}
		s.decoded = append(s.decoded, piece...)
		switch c {
		case quote:
			s.pos++
			return string(s.decoded), nil
		case 0, '<':
			return "", Errorf(line, `an attribute of <%s> lacks its closing quote or holds a "<"; close it, or write "&lt;"`, Short(t.qname))
		case '"', '\'':
			piece = s.src[s.pos : s.pos+1]
			s.pos++
		case '\t':
			piece = " "
			s.pos++
		default:
			if piece, err = s.escape(); err != nil {
				return "", err
			}
			if c != '&' {
				piece = " "
			}
		}
		s.decoded = append(s.decoded, piece...)
	}
}

// endTag reads the tag at "</" and returns its name.
func (s *scanner) endTag() (string, *Error) {
	s.pos += len("</")
	line := s.line
	qname, _ := s.qname()
	s.skipSpace()
	if qname == "" || !s.skip(">") {
		return "", s.badTag(line)
	}
	return qname, nil
}

func mismatch(line int, found, open string, opened int) *Error {
	return Errorf(line, "</%s> comes where <%s> of line %d should end; add or mend the end tag", Short(found), Short(open), opened)
}

func tooDeep(line int) *Error {
	return Errorf(line, "elements are nested deeper than the limit of %d levels; look for missing end tags", MaxDepth)
}
