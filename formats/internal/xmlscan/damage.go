package xmlscan

import "slices"

// previous is the latest record of the document.
type previous struct {
	chunk Chunk // until the element around it ends
	qname string
	depth int
}

// A landmark is what shows that a damaged record is over.
type landmark uint8

const (
	none     landmark = iota
	ownEnd            // its end tag
	nextPart          // another record or document, or a tag of the envelope
	endOfStream
)

// A remnant is the extent of a damaged record.
type remnant struct {
	landmark landmark
	open     []string // its elements that have not ended, its own first
	size     int      // how many of its bytes are still in the window
	tooLarge bool     // its earlier bytes are discarded
	depth    int      // how many elements of the envelope stay open after it
}

// cutDamaged takes a record whose end balance did not find. What is wrong with
// it is left for its parser to say.
func (c *Cutter) cutDamaged(chunk Chunk, qname string, from int) *Error {
	r := c.survey(qname, from)
	if r.tooLarge || r.size > MaxRecordSize {
		c.in.discard(r.size)
		chunk.Data = ""
		chunk.Fault = Errorf(chunk.Line, "<%s> is larger than the limit of %d MiB for a record; split it, or look for a missing end tag", Short(qname), MaxRecordSize>>20)
	} else {
		chunk.Data = c.in.take(r.size)
	}
	c.previous = previous{chunk, qname, len(c.frames)}
	if r.landmark == endOfStream && chunk.Fault == nil && (!chunk.Alone || c.in.failed()) {
		return cutOff(chunk.Line, "within the <"+Short(qname)+"> that begins here")
	}
	c.envelope.Record(chunk)
	c.popTo(r.depth)
	return nil
}

// survey goes from tag to tag of a damaged record, up to the first landmark.
func (c *Cutter) survey(qname string, at int) remnant {
	const stride = 32 << 10
	r := remnant{open: []string{qname}, depth: len(c.frames)}
	for r.size = at; r.landmark == none; {
		if r.size > MaxRecordSize || r.tooLarge && r.size >= stride {
			c.in.discard(r.size)
			r.size, r.tooLarge = 0, true
		}
		limit := r.size + stride
		var found bool
		if r.size, found = c.in.index("<", r.size, limit); found {
			c.surveyMarkup(&r)
		} else if r.size < limit {
			r.landmark = endOfStream
		}
	}
	return r
}

// surveyMarkup adds to the remnant the markup at its end, or finds a landmark.
func (c *Cutter) surveyMarkup(r *remnant) {
	at, own := r.size, r.open[0]
	newDocument := c.in.declarationAt(at)
	if kind := c.in.sectionAt(at); kind != nil && !newDocument {
		r.size, _ = c.closing(kind.opener, kind.closer, at+len(kind.opener))
		return
	}
	name, ends := c.in.tagAt(at)
	_, isRecord := c.recordNamed(name)
	switch depth := c.depthOf(name); {
	case name == own && (ends || c.lacksSlash(r)):
		r.landmark = ownEnd
		r.size, _ = c.in.tagEnd(at, horizon)
	case depth >= 0 && ends:
		r.landmark, r.depth = nextPart, depth+1
	case depth >= 0:
		r.landmark, r.depth = nextPart, depth
	case newDocument, isRecord && !ends:
		// It is part of this record if the element around it goes on to end.
		around := r.open[len(r.open)-1]
		var nested bool
		if r.size, nested = c.closing("<"+around, "</"+around+">", at); nested {
			return
		}
		r.landmark = nextPart
		if newDocument {
			r.depth = 0
		}
	default:
		end, whole := c.in.tagEnd(at, horizon)
		if ends && len(r.open) > 1 {
			r.open = r.open[:len(r.open)-1]
		} else if !ends && whole && !c.in.has(end-len("/>"), "/>") && len(r.open) < MaxDepth {
			r.open = append(r.open, name)
		}
		r.size = end
	}
}

// lacksSlash reports whether the record's start tag at the end of the remnant
// was meant as its end tag: all else is closed, and no content follows.
func (c *Cutter) lacksSlash(r *remnant) bool {
	const mostSpace = 1024
	tag := "<" + r.open[0] + ">"
	if len(r.open) > 1 || !c.in.has(r.size, tag) {
		return false
	}
	at := r.size + len(tag)
	for limit := at + mostSpace; at < limit && isSpace(c.in.at(at)); {
		at++
	}
	if c.in.at(at) != '<' {
		return c.in.at(at) == 0
	}
	name, ends := c.in.tagAt(at)
	return name == r.open[0] && !ends || name == "?xml" || c.depthOf(name) >= 0
}

// closing returns the offset of the next closer. It returns from and false if
// another opener comes first, since the closer then belongs to that one.
func (c *Cutter) closing(opener, closer string, from int) (int, bool) {
	at, limit := from, min(from+c.allowance(), horizon)
	for ; at < limit && len(c.in.peek(at, at+1)) > 0; at++ {
		b := c.in.window[at]
		if b == closer[0] && c.in.has(at, closer) {
			return at, true
		}
		if b == opener[0] && c.in.has(at, opener) {
			break
		}
	}
	c.wasted += int64(at - from)
	return from, false
}

// depthOf returns the place of the innermost open element with the name, or -1.
func (c *Cutter) depthOf(qname string) int {
	for depth := range slices.Backward(c.frames) {
		if c.frames[depth].qname == qname {
			return depth
		}
	}
	return -1
}

// resume is called at a fault in the envelope, and reports whether the fault
// lay in a record after all, as shown by a record's end tag that comes next.
// Then the record before was cut at an end tag that came too early, and has
// failed already, or else this one has a broken start tag.
func (c *Cutter) resume(fault *Error) bool {
	p := c.previous
	if p.qname == "" {
		return false
	}
	c.previous.chunk = Chunk{}
	c.popTo(p.depth)
	r := c.survey(p.qname, 0)
	if r.landmark != ownEnd {
		return false
	}
	c.in.discard(r.size)
	if p.chunk.Data == "" || c.trial.Parse(&p.chunk) == nil {
		name, _ := c.recordNamed(p.qname)
		c.envelope.Record(Chunk{Name: name, Line: fault.Line, Fault: fault})
	}
	return true
}

// headless fails a record of which only the end tag was recognized.
func (c *Cutter) headless(name Name, qname string) {
	fault := Errorf(c.in.line, "</%s> ends a record whose start tag is missing or misspelt; mend the start tag, or remove this one", Short(qname))
	c.envelope.Record(Chunk{Name: name, Line: fault.Line, Fault: fault})
	switch depth := len(c.frames); {
	case c.previous.qname != "" && depth == c.previous.depth+1:
		c.popTo(depth - 1)
	case c.previous.qname == "" && depth > 0:
		c.top().doubtful = true
	}
}
