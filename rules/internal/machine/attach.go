package machine

import (
	"fmt"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/program"
)

// A slot is the place of one value among those that a rule made. A blank keeps
// its place, so that a parallel column stays aligned.
type slot struct {
	rule   *program.Rule
	origin *crosswalk.Value
	value  int // in the target record, or -1 for a blank
}

// An item is what a rule for one part made for one slot.
type item struct {
	origin *crosswalk.Value
	pieces []crosswalk.Piece
}

// blank keeps the place of a turn that made nothing.
func (m *machine) blank(r *program.Rule) {
	switch {
	case r.ToPart:
		m.items = append(m.items, item{origin: m.scope.Value})
	case r.Drop == "" && r.Note == "":
		m.slots = append(m.slots, slot{r, m.scope.Value, -1})
	}
}

// collect keeps what one turn of a rule for a part made. Without from, each
// text of a list is for a value of its own.
func (m *machine) collect(r *program.Rule) {
	if len(r.Outputs) == 0 {
		if len(r.From) == 0 {
			m.defaults = append(m.defaults, program.Fill{To: r.To, Pieces: slices.Concat(r.Sets, r.Defaults)})
			return
		}
		pieces := slices.Clone(r.Sets)
		for i := range pieces {
			pieces[i].From = m.own()
		}
		m.items = append(m.items, item{m.scope.Value, pieces})
		return
	}
	res := m.results[0]
	var pieces []crosswalk.Piece
	for i, s := range m.texts {
		pieces = m.appendText(pieces, r.To, s, res.of(i))
		if len(r.From) == 0 && len(res.from) > 0 {
			m.items = append(m.items, item{pieces: pieces})
			pieces = nil
		}
	}
	switch {
	case len(r.From) > 0:
		if len(pieces) == 0 {
			pieces = slices.Clone(r.Defaults)
		}
		m.items = append(m.items, item{m.scope.Value, pieces})
	case len(pieces) > 0:
		m.defaults = append(m.defaults, program.Fill{To: r.To, Pieces: pieces})
	}
}

// attach gives the items of a rule for one part to the values of the nearest
// rule above it that writes the field: by the source value where they share
// it, and otherwise by position.
func (m *machine) attach(r *program.Rule) {
	items := m.items
	m.items = m.items[:0]
	if !slices.ContainsFunc(items, func(it item) bool { return len(it.pieces) > 0 }) {
		return
	}
	var slots []slot
	for _, s := range m.slots {
		if s.rule == r.Follows {
			slots = append(slots, s)
		}
	}
	byOrigin := r.Split == "" && items[0].origin != nil && len(slots) > 0 && slots[0].origin != nil && slots[0].origin.Field == items[0].origin.Field
	if !byOrigin && len(items) != len(slots) && len(slots) > 0 {
		m.src.Report(crosswalk.Finding{Level: crosswalk.Error, Code: codes.Misaligned, Field: r.To.String(),
			Message: fmt.Sprintf("%s has %s and %s has %d; they are paired from the first", r.To.Field.Name, text.Count(len(slots), "value"), r.To, len(items))})
	}
	for i, it := range items {
		placed := false
		for j, s := range slots {
			if s.value >= 0 && (byOrigin && s.origin == it.origin || !byOrigin && i == j) {
				v := &m.dst.Values[s.value]
				v.Pieces = append(v.Pieces, it.pieces...)
				placed = true
			}
		}
		if !placed {
			m.unattached(r, it)
		}
	}
}

// unattached makes a value of a part that found none to join. The profile's
// check reports it if it cannot stand alone.
func (m *machine) unattached(r *program.Rule, it item) {
	if !slices.ContainsFunc(it.pieces, func(q crosswalk.Piece) bool { return len(q.From) > 0 }) {
		return
	}
	if field := r.To.Field; !field.Repeatable || r.Follows == nil {
		// Parts of one place, given by a rule each, share its value.
		i := slices.IndexFunc(m.dst.Values, func(v crosswalk.Value) bool { return v.Field == field && v.First(r.To) == nil })
		if i >= 0 && !field.Parts[0].Required {
			m.dst.Values[i].Pieces = append(m.dst.Values[i].Pieces, it.pieces...)
			return
		}
	}
	m.dst.Add(it.pieces...)
}
