package machine

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/program"
)

// fillAll supplies what the rules left empty, strongest first.
func (m *machine) fillAll() {
	for _, f := range m.program.Fills {
		m.fill(f)
	}
	for _, f := range m.defaults {
		m.fill(f)
	}
	for _, r := range m.program.Defaults {
		if r.When == nil || m.holds(r.At, r.When) {
			m.fill(program.Fill{To: r.To, Pieces: r.Defaults})
		}
	}
}

// fill applies one fill to the record at hand.
func (m *machine) fill(f program.Fill) {
	field, isEmpty := f.To.Field, true
	for i := range m.dst.Values {
		v := &m.dst.Values[i]
		switch {
		case v.Field != field:
		case !f.To.Main():
			isEmpty = false
			if v.First(f.To) == nil && says(v, f.Only) {
				v.Pieces = append(v.Pieces, f.Pieces...)
			}
		case !f.Always || text.Fold(v.Text()) == text.Fold(f.Pieces[0].Text):
			return
		}
	}
	// A part makes a value by itself only where no part leads, as in a place.
	if f.To.Main() || isEmpty && !field.Parts[0].Required && f.To.Label != "" && f.Only == nil {
		m.addLiterals(f.Pieces, nil)
	}
}

// says reports whether a value has each of some literals.
func says(v *crosswalk.Value, literals []crosswalk.Piece) bool {
	return !slices.ContainsFunc(literals, func(want crosswalk.Piece) bool {
		have := v.First(want.Part)
		return have == nil || !strings.EqualFold(have.Text, want.Text)
	})
}

// addLiterals makes a value of each literal of the main part, with all the
// literals of other parts.
func (m *machine) addLiterals(literals []crosswalk.Piece, from []*crosswalk.Piece) {
	if len(literals) == 0 {
		return
	}
	main := literals[0].Part.Field.Parts[0]
	if !program.HasPart(literals, main) {
		m.dst.Add(literals...)
		return
	}
	for _, lead := range literals {
		if lead.Part != main {
			continue
		}
		lead.From = from
		m.pieces = append(m.pieces[:0], lead)
		for _, other := range literals {
			if other.Part != main {
				m.pieces = append(m.pieces, other)
			}
		}
		m.dst.Add(m.pieces...)
	}
}
