package xmlscan

import (
	"bytes"
	"io"
	"slices"
)

// A Chunk is one record as it was written, not yet known to be well-formed.
// It shares nothing that changes, so any goroutine may parse it.
type Chunk struct {
	Name Name   // the entry of the cutter's records that matched; zero if Deleted
	Data string // the record's own copy of its text; empty if it is over the limit
	Line int
	// EnvelopeID is the innermost OAI header identifier, REPOX record id,
	// FOXML PID or METS OBJID around the record, if any.
	EnvelopeID string
	Deleted    bool     // the envelope says that the record is deleted; there is no Data
	Alone      bool     // the record is the document element
	Tolerated  []string // what the prolog or envelope was let off since the last chunk, in words

	scope []binding // the envelope's namespaces, shared and never changed
	space string    // the namespace that the record's element is written in
	fault *Error    // found while cutting
}

// A Cutter cuts a stream of one or more XML documents into records.
type Cutter struct {
	records []Name
	in      input
	scanner scanner
	trial   Tree // parses the few records whose end is in doubt
	stream
}

// stream is what a Cutter knows of the input in hand.
type stream struct {
	ready []Chunk // Next returns ready[taken:], then err
	taken int
	err   error
	// late is a fault that leaves the structure plain. So that it costs no
	// record, it is reported in place of the end of the stream.
	late *Error

	root   Name
	spaces []string
	prolog prolog
	frames []frame
	scope  []binding // a copy of the envelope's bindings, for chunks to share
	text   text      // of the envelope's current element
	notice string    // for the next chunk

	versions versions
	previous previous
	wasted   int64 // bytes that searches looked at in vain
}

// NewCutter returns a Cutter for the elements that records names. An element
// also matches when it has the local name and no namespace, or merely inherits
// the default namespace of its envelope.
func NewCutter(r io.Reader, records []Name) *Cutter {
	c := &Cutter{records: slices.Clone(records)}
	c.Reset(r)
	return c
}

// Reset starts on another stream and keeps the buffers.
func (c *Cutter) Reset(r io.Reader) {
	c.in.reset(r)
	c.scanner.tolerated, c.scanner.bindings = 0, c.scanner.bindings[:0]
	c.stream = stream{ready: c.ready[:0], spaces: c.spaces[:0], frames: c.frames[:0]}
}

// Root returns the name of the first document element, once Next has met it.
func (c *Cutter) Root() Name { return c.root }

// Seen reports whether an element outside the records was in the namespace.
func (c *Cutter) Seen(space string) bool { return slices.Contains(c.spaces, space) }

// Next returns the next record, or io.EOF after the last. A malformed record is
// a chunk like any other, and fails when it is parsed. Any other error is an
// *Error or the reader's own; it comes after all the complete records before
// the fault, and ends the stream.
func (c *Cutter) Next() (Chunk, error) {
	if c.taken == len(c.ready) {
		c.ready, c.taken = c.ready[:0], 0
	}
	for len(c.ready) == 0 {
		if c.err != nil {
			return Chunk{}, c.err
		}
		if len(c.in.peek(0, 1)) == 0 {
			c.finish(c.unfinished())
		} else if err := c.token(); err != nil && !c.passLeftover() {
			c.finish(err)
		}
	}
	c.taken++
	return c.ready[c.taken-1], nil
}

// finish ends the stream, at a fault or with nil at its end.
func (c *Cutter) finish(fault *Error) {
	c.popTo(0)
	switch {
	case c.in.failed():
		c.err = c.in.err
	case fault != nil:
		c.err = fault
	case c.late != nil:
		c.err = c.late
	default:
		c.err = io.EOF
	}
}

// unfinished returns the fault, if any, of a stream that ends here.
func (c *Cutter) unfinished() *Error {
	for _, f := range slices.Backward(c.frames) {
		if !f.doubtful {
			return errorAt(c.in.line, "the file ends before <%s> of line %d does; it is cut off, so export or download it again", short(f.qname), f.line)
		}
	}
	if c.prolog.begun {
		return errorAt(c.in.line, "the file ends before the document's first element; it is cut off, so export or download it again")
	}
	return nil
}

// token reads one token of the envelope, or a whole record.
func (c *Cutter) token() *Error {
	outside := len(c.frames) == 0
	switch next := c.in.at(1); {
	case c.in.at(0) != '<' && outside:
		return c.outsideText()
	case c.in.at(0) != '<':
		return c.inside(c.characters())
	case (next == '!' || next == '?') && outside:
		return c.outsideMarkup()
	case next == '!' || next == '?':
		return c.inside(c.section())
	case next == '/':
		return c.endTag()
	}
	return c.startTag()
}

func (c *Cutter) inside(err *Error) *Error {
	if err == nil || len(c.frames) == 0 {
		return err
	}
	return err.inside(c.top().qname)
}

// load gives the scanner the first n bytes, and discards them.
func (c *Cutter) load(n int) *scanner {
	line := c.in.line
	c.scanner.load(c.in.take(n), line)
	return &c.scanner
}

// characters checks a stretch of the envelope's text. It goes by stretches
// because FOXML and METS embed whole files as text.
func (c *Cutter) characters() *Error {
	const stretch = 16 << 10
	n, found := c.in.index("<", 0, stretch)
	if !found && n == stretch {
		n = safeBreak(c.in.peek(0, n))
	}
	if c.top().role != oaiIdentifier {
		if c.text.reset(); len(trimRight(c.in.peek(0, n))) == 0 {
			c.in.discard(n)
			return nil
		}
	} else if len(c.text.joined) > MaxTokenSize {
		return tokenTooLong(c.in.line, "text")
	}
	return c.load(n).characters(&c.text, inText, n)
}

// safeBreak returns a place near the end of text that is not within a
// reference, a character, a line end or "]]>".
func safeBreak(text []byte) int {
	tail := len(text) - maxReference
	if i := bytes.LastIndexByte(text[tail:], '&'); i >= 0 {
		return tail + i
	}
	n := len(text) - len("]]>")
	for n > tail && (text[n]&0xC0 == 0x80 || text[n] == '\n' || text[n] == '>' || text[n] == ']' && text[n+1] == '>') {
		n--
	}
	return n
}

func (c *Cutter) section() *Error {
	if c.text.first != "" && (len(c.frames) == 0 || c.top().role != oaiIdentifier || len(c.text.joined) > MaxTokenSize) {
		c.text.reset()
	}
	n := len(c.in.peek(0, len("<!DOCTYPE")))
	if kind := c.in.sectionAt(0); kind != nil {
		var found bool
		if n, found = c.in.index(kind.closer, len(kind.opener), MaxTokenSize); found {
			n += len(kind.closer)
		} else if n == MaxTokenSize {
			return tokenTooLong(c.in.line, kind.name)
		}
	}
	return c.load(n).section(&c.text)
}

func tokenTooLong(line int, what string) *Error {
	return errorAt(line, "a %s outside the records is longer than the limit of %d MiB; close or shorten it", what, MaxTokenSize>>20)
}

// startTag reads an element of the envelope, or the record that the tag begins.
func (c *Cutter) startTag() *Error {
	n, whole := c.in.tagEnd(0, MaxTokenSize)
	s := &c.scanner
	s.load(string(c.in.peek(0, n)), c.in.line)
	before := s.tolerated
	var t tag
	err := s.startTag(&t)
	space, declared := s.lookup(t.prefix())
	name := Name{space, t.local()}
	if c.root.Local == "" {
		c.root = name
	}
	if record, ok := c.match(&t, space, err != nil || !declared); ok {
		// The record's own faults are for its parser to report.
		c.prolog = prolog{later: true}
		s.tolerated, s.bindings = before, s.bindings[:t.outer]
		return c.cut(Chunk{Name: record, space: space}, &t, n)
	}
	switch {
	case !whole && n == MaxTokenSize:
		return tokenTooLong(c.in.line, "tag")
	case !whole && len(c.in.peek(n, n+1)) == 0:
		return errorAt(c.in.line, "the file ends within a tag; it is cut off, so export or download it again")
	case err != nil:
		s.bindings = s.bindings[:t.outer]
		return c.inside(err)
	case len(c.frames) == MaxDepth:
		return tooDeep(c.in.line)
	case !declared:
		c.postpone(s.undeclared(&t, t.prefix()))
	}
	c.postpone(s.resolveAttrs(&t))
	c.prolog = prolog{later: true}
	c.push(&t, name)
	c.in.discard(n)
	return nil
}

// postpone keeps the first fault that need not stop the cutting.
func (c *Cutter) postpone(fault *Error) {
	if c.late == nil {
		c.late = fault
	}
}

// match returns the kind of record that the tag begins. A broken tag goes by
// its local name, so that the record fails alone.
func (c *Cutter) match(t *tag, space string, broken bool) (Name, bool) {
	if len(c.frames) > 0 && c.top().aside {
		return Name{}, false
	}
	if name := (Name{space, t.local()}); slices.Contains(c.records, name) {
		return name, true
	}
	name, ok := c.recordNamed([]byte(t.qname))
	if ok && !broken && space != "" && (t.colon > 0 || c.scanner.declares(t, "")) {
		c.notice = "<" + short(t.qname) + "> was not read as a record, because its namespace is not " + name.Space
		return Name{}, false
	}
	return name, ok
}

// recordNamed returns the first kind of record with the local name of qname.
func (c *Cutter) recordNamed(qname []byte) (Name, bool) {
	local := qname[bytes.IndexByte(qname, ':')+1:]
	for _, name := range c.records {
		if name.Local == string(local) {
			return name, true
		}
	}
	return Name{}, false
}

func (c *Cutter) endTag() *Error {
	n, whole := c.in.tagEnd(0, MaxTokenSize)
	depth := len(c.frames)
	if depth > 0 && whole && string(c.in.peek(len("</"), n-len(">"))) == c.top().qname {
		c.in.discard(n)
		c.popTo(depth - 1)
		return nil
	}
	if !whole && len(c.in.peek(n, n+1)) == 0 {
		return errorAt(c.in.line, "the file ends within a tag; it is cut off, so export or download it again")
	}
	qname, err := c.load(n).endTag()
	if err != nil {
		return c.inside(err)
	}
	for depth > 0 && c.frames[depth-1].qname != qname && c.frames[depth-1].doubtful {
		depth--
	}
	if depth > 0 && c.frames[depth-1].qname == qname {
		c.popTo(depth - 1)
		return nil
	}
	if name, ok := c.recordNamed([]byte(qname)); ok {
		c.headless(name, qname)
		return nil
	}
	if depth == 0 {
		return errorAt(c.in.line, "</%s> ends no element; remove it", short(qname))
	}
	return mismatch(c.in.line, qname, c.frames[depth-1].qname, c.frames[depth-1].line)
}
