package rules

import (
	"fmt"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// markUsed marks the source pieces that the target holds so far, and then
// drops those of the others that a rule asked to.
func (p *pass) markUsed() {
	for piece := range p.dst.Pieces {
		markMapped(piece.From)
	}
	for i := range p.notes {
		markMapped(p.notes[i].From)
	}
	p.applyDrops()
}

// unmark lets expressions see the used pieces again.
func (p *pass) unmark() {
	for piece := range p.src.Pieces {
		if piece.Fate == crosswalk.Mapped {
			piece.Fate = crosswalk.Unmapped
		}
	}
}

func markMapped(pieces []*crosswalk.Piece) {
	for _, piece := range pieces {
		if piece.Fate == crosswalk.Unmapped {
			piece.Fate = crosswalk.Mapped
		}
	}
}

func (p *pass) applyDrops() {
	for _, d := range p.drops {
		if d.piece.Fate == crosswalk.Unmapped {
			d.piece.Drop(d.reason)
		}
	}
}

// dropRefused drops what every rule's when refused, where no rest takes it.
func (p *pass) dropRefused() {
	if len(p.refused) == 0 {
		return
	}
	granted := make(map[*crosswalk.Piece]bool, len(p.granted))
	for _, piece := range p.granted {
		granted[piece] = true
	}
	for _, piece := range p.refused {
		if piece.Fate == crosswalk.Unmapped && !granted[piece] {
			piece.Drop("no rule's when lets it pass")
		}
	}
}

// copyRest copies what no rule wrote to the field of the same name.
func (p *pass) copyRest() {
	if p.dst.Columns = p.src.Columns; !p.walk.exact {
		// A column that a rule has moved leaves no empty one behind.
		p.dst.Columns = slices.DeleteFunc(slices.Clone(p.src.Columns), func(header string) bool {
			return !p.walk.To.Open || p.walk.From.Field(header) != nil && p.walk.To.Field(header) == nil
		})
	}
	for i := range p.src.Values {
		v := &p.src.Values[i]
		p.pieces = p.pieces[:0]
		for j := range v.Pieces {
			piece := &v.Pieces[j]
			part := p.namesake(piece)
			if part == nil {
				continue
			}
			s := piece.Text
			if !part.Multiline && !p.walk.exact {
				s = text.OneLine(s)
			}
			p.pieces = append(p.pieces, crosswalk.Piece{Part: part, Text: s, From: p.link(piece), Private: piece.Private})
		}
		p.dst.Add(p.pieces...)
	}
}

// namesake returns the part that a piece is copied to, if it is copied. What
// is private goes only where it stays private.
func (p *pass) namesake(piece *crosswalk.Piece) *crosswalk.Part {
	walk := p.walk
	part := walk.copies[piece.Part]
	switch {
	case piece.Fate == crosswalk.Withheld:
		if part != nil && !walk.To.Open && (walk.From == walk.To || part.IsPrivate()) {
			return part
		}
	case piece.Fate != crosswalk.Unmapped:
	case part != nil:
		return part
	case walk.From.Open && walk.To.Open:
		return piece.Part
	}
	// photocat's XML names its own fields, so a copy keeps those of a newer version.
	if !piece.Part.IsDeclared() && walk.exact && walk.To.XML.Schema == "photocat" {
		return piece.Part
	}
	return nil
}

// noteRest makes labelled notes of the public pieces that nothing wrote, in
// the order of the source profile. Text that a closed profile does not know is
// never published.
func (p *pass) noteRest() {
	if !p.walk.notesRest && len(p.displaced) == 0 {
		return
	}
	values := p.src.Values
	if p.walk.From.Open {
		for i := range values {
			p.noteValue(&values[i], values[i].Field.Index >= 0 && p.next[p.first[values[i].Field.Index]] > 0)
		}
		return
	}
	for _, first := range p.first {
		for i := first; i > 0; i = p.next[i] {
			p.noteValue(&values[i-1], p.next[first] > 0)
		}
	}
}

// noteValue notes what is left of one value. Where its field has others, a
// part's line follows its value's, even if that is written elsewhere.
func (p *pass) noteValue(v *crosswalk.Value, hasOthers bool) {
	isLeft := func(q *crosswalk.Piece) bool {
		return q.Fate == crosswalk.Unmapped && (p.walk.notesRest || slices.Contains(p.displaced, q))
	}
	if v.Field.Index < 0 || v.Field.Join != "" {
		p.noteInOrder(v, isLeft)
		return
	}
	if main := v.Field.Parts[0]; main.Required && v.First(main) == nil {
		p.dropOrphans(v, isLeft)
		return
	}
	var lead *crosswalk.Piece
	for _, part := range v.Field.Parts {
		for i := range v.Pieces {
			piece := &v.Pieces[i]
			if piece.Part != part {
				continue
			}
			if !isLeft(piece) {
				if part.Main() && hasOthers && piece.Fate == crosswalk.Mapped {
					lead = piece
				}
				continue
			}
			if lead != nil && lead.Part.Label == "" {
				p.note(notes.Label(lead.Part), lead.Text, nil)
				lead = nil
			}
			p.note(p.labelIn(v, part, hasOthers), piece.Text, p.link(piece))
		}
	}
}

// labelIn labels a part so that no reader, and no way back, gives it to another
// value of its field. That could befall one whose value has no line to follow:
// it lacks its main text, or it is a further place, whose levels are all alike.
func (p *pass) labelIn(v *crosswalk.Value, part *crosswalk.Part, hasOthers bool) string {
	switch f, main := v.Field, v.Field.Parts[0]; {
	case !hasOthers:
	case main.Label == "" && v.First(main) == nil:
		return f.Label + " (" + part.Name + " alone)"
	case main.Label != "" && v != &p.src.Values[p.first[f.Index]-1]:
		return f.Label + " (further " + part.Name + ")"
	}
	return notes.Label(part)
}

// dropOrphans leaves out the parts of a value that has no main text. As notes,
// they would seem to belong to the value on the line above.
func (p *pass) dropOrphans(v *crosswalk.Value, isLeft func(*crosswalk.Piece) bool) {
	for i := range v.Pieces {
		if piece := &v.Pieces[i]; isLeft(piece) && piece.Part.IsDeclared() {
			p.src.ReportOn(piece, crosswalk.Warning, codes.Orphan,
				fmt.Sprintf("%s %s belongs to no %s, and is left out", piece.Part, text.Quote(piece.Text), v.Field.Name))
			piece.Drop("it belongs to no " + v.Field.Name)
		}
	}
}

// noteInOrder notes a value whose parts an open profile does not list, or
// whose parts are joined in one text.
func (p *pass) noteInOrder(v *crosswalk.Value, isLeft func(*crosswalk.Piece) bool) {
	before := len(p.notes)
	for i := range v.Pieces {
		switch piece := &v.Pieces[i]; {
		case !isLeft(piece):
		case v.Field.Join != "" && len(p.notes) > before:
			n := &p.notes[before]
			n.Text, n.From, piece.Fate = n.Text+v.Field.Join+piece.Text, append(n.From, piece), crosswalk.Mapped
		default:
			p.note(notes.Label(piece.Part), piece.Text, p.link(piece))
		}
	}
}

// note adds a labelled note for the crosswalk's notes field.
func (p *pass) note(label, s string, from []*crosswalk.Piece) {
	p.notes = append(p.notes, pendingNote{p.walk.notes, notes.Note{Label: label, Text: s, From: from}, nil})
	markMapped(from)
}

// writeNotes adds the pending notes to their fields, after any plain text.
func (p *pass) writeNotes() {
	for pending := p.notes; len(pending) > 0; {
		field, others := pending[0].field, pending[:0]
		p.lines = p.lines[:0]
		for _, n := range pending {
			if n.field == field {
				p.lines = append(p.lines, n.Note)
			} else {
				others = append(others, n)
			}
		}
		notes.Add(p.dst, field, p.lines)
		pending = others
	}
}
