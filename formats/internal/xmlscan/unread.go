package xmlscan

import "strings"

// Unread tells of the places that are meant for a record, and held text but no
// record: an entry of a harvest, a child of a collection, or the collection itself.
type Unread struct {
	Count int
	// Element and Line are those of the first.
	Element string
	Line    int
}

// Unread returns what the stream has held of such places so far.
func (c *Cutter) Unread() Unread { return c.unread }

// A tally counts what the envelope has held.
type tally struct{ texts, records int }

func (c *Cutter) meetText() {
	if c.tally.texts++; c.top().role == collection {
		c.unread.add(c.top().qname, c.in.line)
	}
}

// checkHeld is given each element of the envelope as it ends.
func (c *Cutter) checkHeld(f *frame) {
	isPlace := f.role == oaiRecord || f.role == repoxRecord || len(c.frames) > 0 && c.top().role == collection
	if isPlace && !f.aside && !f.doubtful && c.tally.records == f.before.records && c.tally.texts > f.before.texts {
		c.unread.add(f.qname, f.line)
	}
}

func (u *Unread) add(qname string, line int) {
	if u.Count++; u.Count == 1 {
		u.Element, u.Line = strings.Clone(short(qname)), line
	}
}
