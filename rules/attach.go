package rules

import (
	"fmt"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A slot is the place of one value among those that a rule made. A blank keeps
// its place, so that a parallel column stays aligned.
type slot struct {
	rule   *rule
	origin *crosswalk.Value
	value  int // in the target record, or -1 for a blank
}

// An item is what a rule for one part made for one slot.
type item struct {
	origin *crosswalk.Value
	pieces []crosswalk.Piece
}

// blank keeps the place of a turn that made nothing.
func (p *pass) blank(r *rule) {
	switch {
	case r.toPart:
		p.items = append(p.items, item{origin: p.scope.Value})
	case r.drop == "" && r.note == "":
		p.slots = append(p.slots, slot{r, p.scope.Value, -1})
	}
}

// collect keeps what one turn of a rule for a part made. Without from, each
// text of a list is for a value of its own.
func (p *pass) collect(r *rule) {
	if len(r.outputs) == 0 {
		if len(r.from) == 0 {
			p.defaults = append(p.defaults, fill{to: r.to, pieces: slices.Concat(r.sets, r.defaults)})
			return
		}
		pieces := slices.Clone(r.sets)
		for i := range pieces {
			pieces[i].From = p.own()
		}
		p.items = append(p.items, item{p.scope.Value, pieces})
		return
	}
	res := p.results[0]
	var pieces []crosswalk.Piece
	for i, s := range p.texts {
		pieces = p.appendText(pieces, r.to, s, res.of(i))
		if len(r.from) == 0 && len(res.from) > 0 {
			p.items, pieces = append(p.items, item{pieces: pieces}), nil
		}
	}
	switch {
	case len(r.from) > 0:
		if len(pieces) == 0 {
			pieces = slices.Clone(r.defaults)
		}
		p.items = append(p.items, item{p.scope.Value, pieces})
	case len(pieces) > 0:
		p.defaults = append(p.defaults, fill{to: r.to, pieces: pieces})
	}
}

// attach gives the items of a rule for one part to the values of the nearest
// rule above it that writes the field: by the source value where they share
// it, and otherwise by position.
func (p *pass) attach(r *rule) {
	items := p.items
	p.items = p.items[:0]
	if !slices.ContainsFunc(items, func(it item) bool { return len(it.pieces) > 0 }) {
		return
	}
	var slots []slot
	for _, s := range p.slots {
		if s.rule == r.follows {
			slots = append(slots, s)
		}
	}
	byOrigin := r.split == "" && items[0].origin != nil && len(slots) > 0 && slots[0].origin != nil && slots[0].origin.Field == items[0].origin.Field
	if !byOrigin && len(items) != len(slots) && len(slots) > 0 {
		p.src.Report(crosswalk.Finding{Level: crosswalk.Error, Code: codes.Misaligned, Field: r.to.String(),
			Message: fmt.Sprintf("%s has %s and %s has %d; they are paired from the first", r.to.Field.Name, text.Count(len(slots), "value"), r.to, len(items))})
	}
	for i, it := range items {
		placed := false
		for j, s := range slots {
			if s.value >= 0 && (byOrigin && s.origin == it.origin || !byOrigin && i == j) {
				v := &p.dst.Values[s.value]
				v.Pieces, placed = append(v.Pieces, it.pieces...), true
			}
		}
		if !placed {
			p.unattached(r, it)
		}
	}
}

// unattached makes a value of a part that found none to join. The profile's
// check reports it if it cannot stand alone.
func (p *pass) unattached(r *rule, it item) {
	if !slices.ContainsFunc(it.pieces, func(q crosswalk.Piece) bool { return len(q.From) > 0 }) {
		return
	}
	if field := r.to.Field; !field.Repeatable || r.follows == nil {
		// Parts of one place, given by a rule each, share its value.
		i := slices.IndexFunc(p.dst.Values, func(v crosswalk.Value) bool { return v.Field == field && v.First(r.to) == nil })
		if i >= 0 && !field.Parts[0].Required {
			p.dst.Values[i].Pieces = append(p.dst.Values[i].Pieces, it.pieces...)
			return
		}
	}
	p.dst.Add(it.pieces...)
}
