package grid

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
)

// maxDepth is far deeper than the elements of any sheet nest.
const maxDepth = 64

// tagScanner steps through the tags of an XML part, many times faster than a
// parser, since it leaves checking and decoding to excelize.
type tagScanner struct {
	source *bufio.Reader
	err    error
	size   int // bytes read since the caller last zeroed it: at most MaxRowSize

	text     []byte // what came before the tag, still escaped
	tag      []byte // without its angle brackets
	name     []byte // without its prefix
	closing  bool
	depth    int
	phonetic bool   // inside a reading aid, which is no part of the cell's text
	runs     []byte // the pieces of the current string so far, still escaped
}

func newTagScanner(r io.Reader) *tagScanner {
	return &tagScanner{source: bufio.NewReaderSize(r, sampleSize)}
}

// next moves to the next start or end tag. When it fails, err says why.
func (s *tagScanner) next() bool {
	s.text = s.text[:0]
	for {
		s.text = s.appendUntil(s.text, "<")
		s.tag = s.appendUntil(s.tag[:0], ">")
		switch {
		case s.err != nil:
			return false
		case len(s.tag) == 0 || s.tag[0] == '?':
		case s.tag[0] != '!':
			s.readName()
			return s.err == nil
		case bytes.HasPrefix(s.tag, []byte("![CDATA[")):
			s.text = append(s.text, s.finish("]]")[len("![CDATA["):]...)
		case bytes.HasPrefix(s.tag, []byte("!--")):
			s.finish("--")
		}
	}
}

// finish reads on until the tag ends with end, and returns what precedes that.
func (s *tagScanner) finish(end string) []byte {
	for s.err == nil && !bytes.HasSuffix(s.tag, []byte(end)) {
		s.tag = s.appendUntil(append(s.tag, '>'), ">")
	}
	return bytes.TrimSuffix(s.tag, []byte(end))
}

// appendUntil appends what precedes the next mark, and passes over the mark.
func (s *tagScanner) appendUntil(dst []byte, mark string) []byte {
	for s.err == nil {
		piece, err := s.source.ReadSlice(mark[0])
		switch s.size += len(piece); {
		case s.size > MaxRowSize:
			s.err = errRowSize
		case err == nil:
			return append(dst, piece[:len(piece)-1]...)
		case errors.Is(err, bufio.ErrBufferFull):
			dst = append(dst, piece...)
		case err == io.EOF && s.depth == 0:
			s.err = io.EOF
		default:
			s.err = damaged("a part of it is cut short")
		}
	}
	return dst
}

func (s *tagScanner) readName() {
	s.name, s.closing = bytes.CutPrefix(s.tag, []byte{'/'})
	start, end := 0, 0
	for ; end < len(s.name) && s.name[end] > ' ' && s.name[end] != '/'; end++ {
		if s.name[end] == ':' {
			start = end + 1
		}
	}
	s.name = s.name[start:end]
	if s.closing {
		s.depth--
	} else if !s.isEmpty() {
		s.depth++
	}
	if s.depth > maxDepth {
		s.err = damaged("its elements nest too deeply")
	}
	switch {
	case string(s.name) == "rPh":
		s.phonetic = !s.closing && !s.isEmpty()
	case s.opens("si"), s.opens("is"):
		s.runs = s.runs[:0]
	case s.closes("t") && !s.phonetic:
		s.runs = append(s.runs, s.text...)
	}
}

func (s *tagScanner) isEmpty() bool           { return s.tag[len(s.tag)-1] == '/' }
func (s *tagScanner) opens(name string) bool  { return !s.closing && string(s.name) == name }
func (s *tagScanner) closes(name string) bool { return s.closing && string(s.name) == name }

// pairedText returns the string just read if it may hold an escaped surrogate
// pair, such as the emoji _xD83D__xDE00_, which excelize drops.
func (s *tagScanner) pairedText() string {
	if !bytes.Contains(s.runs, []byte("__xD")) && !bytes.Contains(s.runs, []byte("__xd")) {
		return ""
	}
	return unescapeCell(html.UnescapeString(string(s.runs)))
}

// attribute returns the value of the attribute with a one-letter name, or nil.
func (s *tagScanner) attribute(name byte) []byte {
	for rest := s.tag; ; {
		open := bytes.IndexAny(rest, `"'`)
		if open < 0 {
			return nil
		}
		key := bytes.TrimRight(rest[:open], "= \t\r\n")
		value, after, _ := bytes.Cut(rest[open+1:], rest[open:open+1])
		if n := len(key); n > 1 && key[n-1] == name && key[n-2] <= ' ' {
			return value
		}
		rest = after
	}
}
