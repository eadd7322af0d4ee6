package xmlscan

import (
	"bytes"
	"slices"
	"strings"
	"unicode"
)

// cut takes the record whose start tag fills the first n bytes.
func (c *Cutter) cut(chunk Chunk, t *tag, n int) *Error {
	if !slices.Equal(c.scope, c.scanner.bindings) {
		c.scope = slices.Clone(c.scanner.bindings)
	}
	depth := len(c.frames)
	chunk.Line, chunk.Alone, chunk.scope = c.in.line, depth == 0, c.scope
	if t.closed {
		chunk.Data = c.in.take(n)
	} else if !c.cutBalanced(&chunk, t.qname, n) {
		return c.cutDamaged(chunk, t.qname, n)
	}
	c.previous = previous{chunk, t.qname, depth}
	c.envelope.Record(chunk)
	return nil
}

// cutBalanced takes the record up to the end tag that balances its start tag,
// unless there is none or that may be a neighbour's.
func (c *Cutter) cutBalanced(chunk *Chunk, qname string, from int) bool {
	end, verdict := c.balance(qname, from, min(MaxRecordSize, c.allowance()))
	if verdict != unbalanced {
		chunk.Data = string(c.in.peek(0, end))
		// Nesting past the limit is one fault, not a run of records cut short.
		if verdict == certain || c.trial.Parse(chunk) == nil || len(c.trial.open) == MaxDepth {
			c.in.discard(end)
			return true
		}
	}
	c.wasted += int64(end)
	return false
}

// allowance returns how far a search that may fail can look. Failures spend a
// budget that grows with the input, so that the time they take stays linear.
func (c *Cutter) allowance() int {
	const first, perByte = 4 * MaxRecordSize, 8
	earned := first + perByte*c.in.passed
	c.wasted = max(c.wasted, earned-first)
	return int(max(earned-c.wasted, 0) / 2)
}

// A verdict says how sure the end of a record is.
type verdict uint8

const (
	unbalanced verdict = iota
	uncertain          // the record holds its own name as a tag, or in a section
	certain
)

// balance returns the offset after the record's end tag, or how far it looked.
// It visits only the record's own name and the sections that could hide it.
func (c *Cutter) balance(qname string, from, limit int) (int, verdict) {
	in, depth, result := &c.in, 1, certain
	for {
		at, found := in.findTag(qname, from, limit)
		if !found {
			return at, unbalanced
		}
		if from, found = in.passSections(from, at, limit); !found {
			return from, unbalanced
		}
		if from > at {
			if in.hidesRecord(qname, at, from) {
				return from, unbalanced
			}
			result = uncertain
			continue
		}
		if from, found = in.tagEnd(at, limit); !found {
			return from, unbalanced
		}
		if in.at(at+1) == '/' {
			depth--
			if depth == 0 {
				return from, result
			}
			continue
		}
		result = uncertain
		if in.at(from-len("/>")) != '/' {
			depth++
		}
	}
}

// findTag returns the offset of the first start or end tag with the name, or
// how far it looked.
func (in *input) findTag(qname string, from, limit int) (int, bool) {
	// bytes.Index is fastest when the first byte is rare, as capitals are.
	lead := max(strings.IndexFunc(qname, unicode.IsUpper), 0)
	for start := from; ; {
		at, found := in.index(qname[lead:], from+lead, limit)
		if !found {
			return at, false
		}
		name := at - lead
		from, at = name+1, name-len("<")
		if in.window[at] == '/' {
			at--
		}
		if at >= start && in.window[at] == '<' && in.has(name, qname) && endsName(in.at(name+len(qname))) {
			return at, true
		}
	}
}

// passSections steps over each section that begins between two offsets. It
// returns to, or the end of a section that runs past it. If one is not closed
// it returns how far it looked, and false.
func (in *input) passSections(from, to, limit int) (int, bool) {
	bang, query := -1, -1
	for from < to {
		if bang < from {
			bang = in.findMark('!', from, to)
		}
		if query < from {
			query = in.findMark('?', from, to)
		}
		from = min(bang, query)
		if from == to {
			break
		}
		kind := in.sectionAt(from)
		if kind == nil {
			from++
			continue
		}
		end, found := in.index(kind.closer, from+len(kind.opener), limit)
		if !found || in.declarationAt(from) {
			return end, false
		}
		from = end + len(kind.closer)
	}
	return from, true
}

// findMark returns the offset of the first "<" and mark between two offsets,
// or to. It seeks the mark, which is far rarer than "<".
func (in *input) findMark(mark byte, from, to int) int {
	for at := from + 1; at < to; at++ {
		i := bytes.IndexByte(in.window[at:to], mark)
		if i < 0 {
			break
		}
		at += i
		if in.window[at-1] == '<' {
			return at - 1
		}
	}
	return to
}

// hidesRecord reports whether the rest of a section starts a record and opens
// another section of its kind there. That can be well-formed, but it is what a
// section left open looks like, and to read it so would lose a record.
func (in *input) hidesRecord(qname string, from, to int) bool {
	if in.has(to, cdata.opener) {
		return false // "]]]]><![CDATA[>" is how one section quotes another
	}
	_, next, _ := bytes.Cut(in.peek(from, to), []byte("<"+qname))
	for _, kind := range sections {
		if bytes.HasSuffix(next, []byte(kind.closer)) && bytes.Contains(next, []byte(kind.opener)) {
			return true
		}
	}
	return false
}
