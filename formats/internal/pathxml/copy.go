package pathxml

import (
	"errors"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
)

// An address picks out one child of an element of the value at hand.
type address struct {
	parent, position int
	key              string
}

// isExact reports whether each piece of a value has a path of its own, as in
// one that the open profile read without a rule.
func (b *builder) isExact(v *crosswalk.Value) bool {
	if v.Field.Index >= 0 || v.Field.Name != v.Field.Path || len(v.Field.Parts) > 1 {
		return false
	}
	b.parts = emptied(b.parts)
	for i := range v.Pieces {
		b.parts[v.Pieces[i].Part] = true
	}
	return len(b.parts) == len(v.Pieces)
}

// copyValue puts each piece back on the very element that its path names, so
// that no role or URI moves to a neighbour.
func (b *builder) copyValue(v *crosswalk.Value) {
	b.copied, b.alone = emptied(b.copied), true
	for _, dependent := range []bool{false, true} {
		for i := range v.Pieces {
			if p := &v.Pieces[i]; b.route(p.Part).dependent == dependent {
				b.copyPiece(p, b.route(p.Part))
			}
		}
	}
}

func (b *builder) copyPiece(p *crosswalk.Piece, r *route) {
	s, ok := b.fit(p, r)
	if !ok {
		return
	}
	n, depth := b.root, 0
	for ; depth < len(r.steps); depth++ {
		child := b.copied[r.steps[depth].address(n)]
		if child == nil {
			break
		}
		n = child
	}
	missing := r.steps[depth:]
	switch {
	case len(missing) == 0:
	case r.attr != "" && !r.canBeEmpty || slices.ContainsFunc(missing, func(s step) bool { return s.needs != "" }):
		b.refuse(p, s, errNoElement)
		return
	case missing[0].once && slices.ContainsFunc(n.Children, func(c *xmlout.Node) bool { return c.Tag() == missing[0].tag }):
		b.refuse(p, s, errors.New("its element takes only one"))
		return
	}
	for ; depth < len(r.steps); depth++ {
		child := b.add(n, r, depth, p)
		b.copied[r.steps[depth].address(n)], n = child, child
	}
	b.set(n, p, r, s)
}

func (s *step) address(parent *xmlout.Node) address { return address{parent.ID, s.position, s.key} }
