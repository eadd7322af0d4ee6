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
	ownEnd   landmark = iota // its end tag
	nextPart                 // another record or document, or a tag of the envelope
	endOfStream
)

// A remnant is the extent of a damaged record.
type remnant struct {
	landmark landmark
	size     int  // how many of its bytes are still in the window
	tooLarge bool // its earlier bytes are discarded
	depth    int  // how many elements of the envelope stay open after it
}

// cutDamaged takes a record whose end balance did not find. What is wrong with
// it is left for its parser to say.
func (c *Cutter) cutDamaged(chunk Chunk, qname string, from int) *Error {
	r := c.survey(qname, from)
	if r.tooLarge || r.size > MaxRecordSize {
		c.in.discard(r.size)
		chunk.Data = ""
		chunk.fault = errorAt(chunk.Line, "<%s> is larger than the limit of %d MiB for a record; split it, or look for a missing end tag", short(qname), MaxRecordSize>>20)
	} else {
		chunk.Data = c.in.take(r.size)
	}
	c.previous = previous{chunk, qname, len(c.frames)}
	if r.landmark == endOfStream && chunk.fault == nil && (!chunk.Alone || c.in.failed()) {
		return errorAt(chunk.Line, "the file ends within the <%s> that begins here; it is cut off, so export or download it again", short(qname))
	}
	c.emit(chunk)
	c.popTo(r.depth)
	return nil
}

// survey goes from tag to tag of a damaged record, up to the first landmark.
func (c *Cutter) survey(qname string, at int) remnant {
	const stride = 32 << 10
	in := &c.in
	r := remnant{depth: len(c.frames)}
	var wrapper []byte // the latest tag's name, if it was a start tag
	for {
		if at > MaxRecordSize || r.tooLarge && at >= stride {
			in.discard(at)
			at, r.tooLarge = 0, true
		}
		next, found := in.index("<", at, at+stride)
		if !found && next < at+stride {
			r.landmark, r.size = endOfStream, next
			return r
		}
		if at = next; !found {
			continue
		}
		if in.declarationAt(at) {
			r.landmark, r.size, r.depth = nextPart, at, 0
			return r
		}
		if kind := in.sectionAt(at); kind != nil {
			at, _ = c.closing(kind.opener, kind.closer, at+len(kind.opener))
			continue
		}
		ends := in.at(at+1) == '/'
		start := at + len("<")
		if ends {
			start++
		}
		name := in.nameAt(start)
		if ends && string(name) == qname {
			r.landmark = ownEnd
			r.size, _ = in.tagEnd(at, horizon)
			return r
		}
		if depth := c.depthOf(name); depth >= 0 {
			if r.landmark, r.size, r.depth = nextPart, at, depth; ends {
				r.depth++
			}
			return r
		}
		if _, isRecord := c.recordNamed(name); isRecord && !ends {
			// It is nested if the element around it goes on to end.
			if at, found = c.closing("<"+string(wrapper), "</"+string(wrapper), at); !found {
				r.landmark, r.size = nextPart, at
				return r
			}
			wrapper = wrapper[:0]
			continue
		}
		if wrapper = wrapper[:0]; !ends {
			wrapper = append(wrapper, name...)
		}
		at = start
	}
}

// closing returns the offset after the next closer. It returns from and false
// if another opener comes first, since the closer then belongs to that one.
func (c *Cutter) closing(opener, closer string, from int) (int, bool) {
	at, limit := from, min(from+c.allowance(), horizon)
	for ; at < limit && len(c.in.peek(at, at+1)) > 0; at++ {
		if b := c.in.window[at]; b == opener[0] && c.in.has(at, opener) {
			break
		} else if b == closer[0] && c.in.has(at, closer) {
			return at + len(closer), true
		}
	}
	c.wasted += int64(at - from)
	return from, false
}

// depthOf returns the place of the innermost open element with the name, or -1.
func (c *Cutter) depthOf(qname []byte) int {
	for depth := range slices.Backward(c.frames) {
		if c.frames[depth].qname == string(qname) {
			return depth
		}
	}
	return -1
}

// passLeftover is called at a fault in the envelope. If the record before it
// is malformed, it may have been cut at an end tag that came too early; then
// the fault lies in the rest of that record, which is passed over.
func (c *Cutter) passLeftover() bool {
	p := c.previous
	c.previous.chunk = Chunk{}
	if p.chunk.Data == "" || c.trial.Parse(&p.chunk) == nil {
		return false
	}
	c.popTo(p.depth)
	r := c.survey(p.qname, 0)
	c.in.discard(r.size)
	return r.landmark == ownEnd
}

// headless fails a record of which only the end tag was recognized.
func (c *Cutter) headless(name Name, qname string) {
	fault := errorAt(c.in.line, "</%s> ends a record whose start tag is missing or misspelt; mend the start tag, or remove this one", short(qname))
	c.emit(Chunk{Name: name, Line: fault.Line, fault: fault})
	switch depth := len(c.frames); {
	case c.previous.qname != "" && depth == c.previous.depth+1:
		c.popTo(depth - 1)
	case c.previous.qname == "" && depth > 0:
		c.top().doubtful = true
	}
}
