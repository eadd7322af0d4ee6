package envelope

import (
	"strings"

	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

// Unread tells of the places that are meant for a record, and held text but no
// record: an entry of a harvest, a child of a collection, or the collection itself.
type Unread struct {
	Count int
	// Element and Line are those of the first.
	Element string
	Line    int
}

// Unread returns what the stream has held of such places so far.
func (e *Envelope) Unread() Unread { return e.unread }

// A tally counts what the envelope has held.
type tally struct{ texts, records int }

// Text is told that the innermost element holds text at a line.
func (e *Envelope) Text(line int) {
	e.tally.texts++
	if e.top().role == collection {
		e.unread.add(e.top().qname, line)
	}
}

// checkUnread is given each element of the envelope as it ends.
func (e *Envelope) checkUnread(f *frame) {
	isPlace := f.role == oaiRecord || f.role == repoxRecord || len(e.frames) > 0 && e.top().role == collection
	if isPlace && !f.aside && e.tally.records == f.before.records && e.tally.texts > f.before.texts {
		e.unread.add(f.qname, f.line)
	}
}

func (u *Unread) add(qname string, line int) {
	u.Count++
	if u.Count == 1 {
		u.Element, u.Line = strings.Clone(xmlscan.Short(qname)), line
	}
}
