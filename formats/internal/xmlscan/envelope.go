package xmlscan

import "strings"

// An Envelope gives meaning to the elements around the records. A Cutter tells it
// of each in turn, and returns the records that it passes on.
type Envelope interface {
	// Reset starts on another stream.
	Reset()
	// Open enters an element. A fault is reported at the end of the stream.
	Open(*Tag) (Content, *Error)
	// Text is told that the innermost element holds text at a line.
	Text(line int)
	// Close leaves the innermost element. It gets the text if Open asked for it. A
	// doubtful element may have been a record's misspelt start tag.
	Close(text string, doubtful bool)
	// Record takes a record that stands in the innermost element.
	Record(Chunk)
	// Next returns a record that is ready, if there is one.
	Next() (Chunk, bool)
}

// A Tag is a start tag outside the records. It lasts only for the call.
type Tag struct {
	Name
	QName string
	Attrs []Attr
	Line  int
}

// Attr returns the value of an attribute with no namespace.
func (t *Tag) Attr(local string) string {
	for _, a := range t.Attrs {
		if a.Local == local && a.Space == "" {
			return a.Value
		}
	}
	return ""
}

// Content says how to read what an element of the envelope holds.
type Content struct{ NoRecords, KeepText bool }

// A frame is an open element of the envelope.
type frame struct {
	Content
	qname    string
	line     int
	outer    int  // how many bindings were in force before it
	held     int  // the size of its start tag and those around it
	doubtful bool // it may be a record's misspelt start tag, and need not end
}

func (c *Cutter) top() *frame { return &c.frames[len(c.frames)-1] }

// push opens the element of the tag that the scanner has just read.
func (c *Cutter) push(t *tag, name Name) {
	if !c.Seen(name.Space) && len(c.spaces) < MaxNamespaces {
		c.spaces = append(c.spaces, strings.Clone(name.Space))
	}
	c.opened = Tag{Name: name, QName: t.qname, Attrs: c.scanner.attrs, Line: c.in.line}
	content, fault := c.envelope.Open(&c.opened)
	c.postpone(fault)
	f := frame{Content: content, qname: t.qname, line: c.in.line, outer: t.outer, held: len(c.scanner.src)}
	if len(c.frames) > 0 {
		f.held += c.top().held
	}
	c.frames = append(c.frames, f)
	c.text.reset()
	if t.closed {
		c.popTo(len(c.frames) - 1)
	}
}

// popTo closes elements until depth are left open.
func (c *Cutter) popTo(depth int) {
	for len(c.frames) > depth {
		f := *c.top()
		c.frames = c.frames[:len(c.frames)-1]
		c.scanner.bindings = c.scanner.bindings[:f.outer]
		text := ""
		if f.KeepText {
			text = c.text.String()
		}
		c.envelope.Close(text, f.doubtful)
	}
	if depth < c.previous.depth {
		c.previous.chunk = Chunk{}
	}
}
