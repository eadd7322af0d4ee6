package machine

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/program"
)

// A groupValue is the nth value that the rules of a group make together.
type groupValue struct {
	rule  *program.Rule
	n     int
	value int // in the target record
}

// addToGroup adds m.pieces to a value of the rule's group. Each rule's nth turn
// goes to the nth value, unless the rules before it made just one: that takes all.
func (m *machine) addToGroup(r *program.Rule) {
	n := 0
	for i := len(m.slots) - 1; i >= 0 && m.slots[i].rule == r; i-- {
		n++
	}
	var earlier []groupValue
	for _, g := range m.grouped {
		if g.rule.Group == r.Group && g.rule != r {
			earlier = append(earlier, g)
		}
	}
	i := slices.IndexFunc(earlier, func(g groupValue) bool { return g.n == n || len(earlier) == 1 && g.n == 0 && r.To.Repeatable })
	if i >= 0 {
		v := &m.dst.Values[earlier[i].value]
		v.Pieces = append(v.Pieces, m.pieces...)
		m.slots = append(m.slots, slot{r, m.scope.Value, earlier[i].value})
		return
	}
	// Literals alone make no value.
	if !slices.ContainsFunc(m.pieces, func(p crosswalk.Piece) bool { return len(p.From) > 0 }) {
		m.blank(r)
		return
	}
	m.grouped = append(m.grouped, groupValue{r, n, len(m.dst.Values)})
	m.slots = append(m.slots, slot{r, m.scope.Value, len(m.dst.Values)})
	m.dst.Add(m.pieces...)
}
