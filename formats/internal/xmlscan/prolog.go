package xmlscan

import (
	"slices"
	"strings"
)

// A prolog is what has been read outside any element since the last document.
type prolog struct {
	later     bool // an earlier document of the stream has had its element
	begun     bool // a declaration or DOCTYPE has promised an element
	doctype   bool
	commented bool
}

// outsideText reads what stands before, between or after documents.
func (c *Cutter) outsideText() *Error {
	// Joining files leaves their byte order marks between the documents.
	const mark = "\uFEFF"
	switch {
	case isSpace(c.in.at(0)):
		c.in.discard(1)
	case c.prolog.later && c.in.has(0, mark):
		c.in.discard(len(mark))
	case c.prolog.later:
		return Errorf(c.in.line, "text follows the end of the document; remove it")
	default:
		return Errorf(c.in.line, "text comes before the first element, so this is not well-formed XML; remove it, or check that this is the right file")
	}
	return nil
}

// outsideMarkup reads what begins with "<!" or "<?" outside any element.
func (c *Cutter) outsideMarkup() *Error {
	p := &c.prolog
	switch {
	case c.in.declarationAt(0) && !p.begun && (p.later || !p.commented):
		if !p.later && c.in.passed > 0 {
			c.scanner.tolerated |= lateDeclaration
		}
		p.begun, c.previous = true, previous{}
		return c.declaration()
	case c.in.has(0, "<!DOCTYPE") && !p.doctype:
		p.begun, p.doctype, c.previous = true, true, previous{}
		return c.doctype()
	case c.in.has(0, cdata.opener):
		return Errorf(c.in.line, "a CDATA section stands outside any element; remove it")
	}
	p.commented = true
	return c.section()
}

// declaration checks the form of <?xml …?>.
func (c *Cutter) declaration() *Error {
	n, whole := c.in.tagEnd(0, MaxTokenSize)
	line := c.in.line
	if !whole || !c.load(n).declaration() {
		return Errorf(line, `the XML declaration is malformed; write it as <?xml version="1.0" encoding="UTF-8"?>`)
	}
	return nil
}

func (s *scanner) declaration() bool {
	s.skip("<?xml")
	t := tag{qname: "?xml"}
	for _, name := range [...]string{"version", "encoding", "standalone"} {
		before := s.pos
		if !s.skipSpace() || !s.skip(name) {
			s.pos = before
			if name == "version" {
				return false
			}
			continue
		}
		if !s.equals() {
			return false
		}
		value, err := s.value(&t)
		if err != nil || name == "version" && !strings.HasPrefix(value, "1.") || name == "standalone" && value != "yes" && value != "no" {
			return false
		}
	}
	s.skipSpace()
	return s.skip("?>")
}

// doctype passes over a DOCTYPE, and refuses one that declares entities.
func (c *Cutter) doctype() *Error {
	in, depth := &c.in, 0
	for i := 0; i < MaxTokenSize && in.at(i) != 0; i++ {
		var closer string
		switch b := in.at(i); b {
		case '"', '\'':
			closer = string(rune(b))
		case '<':
			if in.has(i, "<!ENTITY") {
				in.discard(i)
				return Errorf(in.line, "the DOCTYPE declares an entity, and the limit is none: entities can read other files or expand without end; write their text in their place")
			}
			if kind := in.sectionAt(i); slices.Contains([]*section{&comment, &instruction}, kind) {
				closer = kind.closer
			} else {
				depth++
			}
		case '>':
			depth--
			if depth == 0 {
				return c.load(i + 1).passOver(i + 1)
			}
		}
		if closer != "" {
			i, _ = in.index(closer, i+1, MaxTokenSize)
			i += len(closer) - 1
		}
	}
	return Errorf(in.line, "the DOCTYPE is not closed within the file or the limit of %d MiB; mend or remove it", MaxTokenSize>>20)
}
