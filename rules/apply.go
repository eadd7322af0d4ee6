package rules

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A result is what one output of a rule gave: a range of p.texts, and the
// source pieces that it was made of.
type result struct {
	start, end int
	from       []*crosswalk.Piece
}

func (p *pass) applyAll(rules []*rule) {
	for _, r := range rules {
		if p.failed {
			return
		}
		p.apply(r)
	}
}

// apply runs a rule once for each value of its first source that has any, or
// once for the record.
func (p *pass) apply(r *rule) {
	s := &p.scope
	if len(r.from) == 0 {
		s.Value, s.Piece, s.Text = nil, nil, ""
		p.turn(r, origin{})
	}
	for _, o := range r.from {
		found := false
		for i := p.first[o.index]; i > 0; i = p.next[i] {
			found = p.applyTo(r, o, &p.src.Values[i-1]) || found
		}
		if found && r.drop == "" {
			break
		}
	}
	if r.toPart {
		p.attach(r)
	}
}

// applyTo runs a rule on one source value, and reports whether it could see it.
func (p *pass) applyTo(r *rule, o origin, v *crosswalk.Value) (found bool) {
	s := &p.scope
	s.Value = v
	hasOther := false
	for i := range v.Pieces {
		piece := &v.Pieces[i]
		switch {
		case piece.Fate != crosswalk.Unmapped:
		case piece.Part != o.part:
			hasOther = hasOther || piece.Part.IsDeclared()
		case r.split == "":
			found, s.Piece, s.Text = true, piece, piece.Text
			p.turn(r, o)
		default:
			found, s.Piece = true, piece
			for item := range strings.SplitSeq(piece.Text, r.split) {
				if s.Text = text.Clean(item); s.Text == "" {
					p.blank(r)
				} else {
					p.turn(r, o)
				}
			}
		}
	}
	// A value may lack its main part, as a date that has only a year does.
	if !found && hasOther && o.whole {
		found, s.Piece, s.Text = true, nil, ""
		p.turn(r, o)
	}
	return found
}

// turn runs a rule on what the scope holds.
func (p *pass) turn(r *rule, o origin) {
	switch {
	case p.failed:
	case r.when != nil && !p.holds(r.at, r.when):
		if r.drop == "" && !p.walk.notesRest {
			p.refused = p.appendCovered(p.refused, o)
		}
		p.blank(r)
	case r.drop != "":
		p.drop(r, o)
	default:
		if !p.walk.notesRest {
			p.granted = p.appendCovered(p.granted, o)
		}
		p.produce(r)
	}
}

// drop asks for the pieces of the turn at hand to be dropped, unless a rule writes them.
func (p *pass) drop(r *rule, o origin) {
	s, d := &p.scope, pendingDrop{piece: p.scope.Piece, reason: r.drop}
	if r.when != nil {
		d.while = s.Value
	}
	if !o.whole {
		p.drops = append(p.drops, d)
		return
	}
	for i := range s.Value.Pieces {
		if d.piece = &s.Value.Pieces[i]; d.piece == s.Piece || d.piece.Part.IsDeclared() {
			p.drops = append(p.drops, d)
		}
	}
}

// appendCovered appends the source pieces that the turn at hand is about.
func (p *pass) appendCovered(list []*crosswalk.Piece, o origin) []*crosswalk.Piece {
	s := &p.scope
	for i := 0; s.Value != nil && i < len(s.Value.Pieces); i++ {
		if piece := &s.Value.Pieces[i]; piece == s.Piece || o.whole && piece.Part.IsDeclared() {
			list = append(list, piece)
		}
	}
	return list
}

// produce evaluates a rule's outputs, and makes notes, parts or values of them.
func (p *pass) produce(r *rule) {
	s := &p.scope
	p.texts, p.results = p.texts[:0], p.results[:0]
	for _, out := range r.outputs {
		res := result{start: len(p.texts)}
		if out.program == nil {
			p.texts, res.from = append(p.texts, s.Text), p.own()
		} else {
			p.evaluate(r, out)
			for i := res.start; i < len(p.texts); i++ {
				p.texts[i] = text.Clean(p.texts[i])
			}
			// A text chosen for a value, without reading it, stands for it.
			if res.from = p.link(s.Reads...); len(s.Seen) == 0 && out.part == r.to {
				res.from = p.own()
			}
		}
		res.end = len(p.texts)
		p.results = append(p.results, res)
	}
	switch {
	case p.failed:
	case r.note != "":
		for i, line := range p.texts {
			if line != "" {
				p.noteBeside(pendingNote{r.to.Field, notes.Note{Label: r.note, Text: line, From: p.results[0].of(i)}, s.Value})
			}
		}
	case r.toPart:
		p.collect(r)
	default:
		p.makeValues(r)
	}
}

// noteBeside puts a note after the others of its source value, so that a part's
// line follows its own value's, whichever rule made it.
func (p *pass) noteBeside(n pendingNote) {
	for i := len(p.notes); n.origin != nil && i > max(0, len(p.notes)-maxCompared); i-- {
		if other := &p.notes[i-1]; other.origin == n.origin && other.field == n.field {
			p.notes = slices.Insert(p.notes, i, n)
			return
		}
	}
	p.notes = append(p.notes, n)
}

// own returns the piece that the rule is running on, if there is one.
func (p *pass) own() []*crosswalk.Piece {
	if p.scope.Piece == nil {
		return nil
	}
	return p.link(p.scope.Piece)
}

// of returns the sources of the result's ith text. A list made of as many
// pieces of one part, as values() gives, came from them one by one.
func (res result) of(i int) []*crosswalk.Piece {
	if n := len(res.from); n > 1 && n == res.end-res.start &&
		!slices.ContainsFunc(res.from, func(q *crosswalk.Piece) bool { return q.Part != res.from[0].Part }) {
		return res.from[i : i+1 : i+1]
	}
	return res.from
}

// makeValues makes one value for each text of the main output. Another output
// with as many texts gives one to each value, and otherwise all to all.
func (p *pass) makeValues(r *rule) {
	count, before := 1, len(p.dst.Values)
	if len(r.outputs) > 0 && r.outputs[0].part == r.to {
		count = max(1, p.results[0].end-p.results[0].start)
	}
	for n := range count {
		p.pieces = p.pieces[:0]
		for j, res := range p.results {
			for i := range res.end - res.start {
				if i == n || count == 1 || res.end-res.start != count {
					p.pieces = p.appendText(p.pieces, r.outputs[j].part, p.texts[res.start+i], res.of(i))
				}
			}
		}
		p.copyNamesakes(r)
		p.finishValue(r)
	}
	if len(p.dst.Values) == before && hasPart(r.defaults, r.to) {
		p.defaults = append(p.defaults, fill{to: r.to, pieces: slices.Concat(r.defaults, r.sets)})
	}
}

func (p *pass) copyNamesakes(r *rule) {
	v := p.scope.Value
	if len(r.namesakes) == 0 {
		return
	}
	for i := range v.Pieces {
		if piece := &v.Pieces[i]; piece != p.scope.Piece && piece.Fate == crosswalk.Unmapped {
			if part := r.namesakes[piece.Part]; part != nil {
				p.pieces = p.appendText(p.pieces, part, piece.Text, p.link(piece))
			}
		}
	}
}

// finishValue adds the rule's literals to p.pieces, and those to the record.
// Literals alone make no value, unless they are all that the rule writes.
func (p *pass) finishValue(r *rule) {
	first := len(p.dst.Values)
	isRead := func(q crosswalk.Piece) bool { return len(q.From) > 0 || q.Part == r.to }
	switch {
	case slices.ContainsFunc(p.pieces, isRead):
		p.pieces = append(p.pieces, r.sets...)
		own := len(p.pieces)
		for _, piece := range r.defaults {
			if piece.Part != r.to && !hasPart(p.pieces[:own], piece.Part) {
				p.pieces = append(p.pieces, piece)
			}
		}
		p.dst.Add(p.pieces...)
	case len(r.outputs) == 0 && len(r.sets) > 0:
		p.addLiterals(r.sets, p.own())
	}
	if first == len(p.dst.Values) {
		p.blank(r)
	}
	for i := first; i < len(p.dst.Values); i++ {
		p.slots = append(p.slots, slot{r, p.scope.Value, i})
		if r.readsID {
			p.byID = append(p.byID, i)
		}
	}
}

// appendText appends a text in the form that its part takes.
func (p *pass) appendText(pieces []crosswalk.Piece, part *crosswalk.Part, s string, from []*crosswalk.Piece) []crosswalk.Piece {
	if !part.Multiline {
		s = text.OneLine(s)
	}
	if part.Separator != "" && strings.Contains(s, part.Separator) && (part.Vocabulary == nil || !part.Vocabulary.Allows(s)) {
		for item := range strings.SplitSeq(s, part.Separator) {
			pieces = p.appendText(pieces, part, strings.TrimSpace(item), from)
		}
		return pieces
	}
	switch s {
	case "":
	case part.Blank:
		for _, piece := range from {
			p.drops = append(p.drops, pendingDrop{piece, "it stands for no value", nil})
		}
	default:
		pieces = append(pieces, crosswalk.Piece{Part: part, Text: s, From: from})
	}
	return pieces
}
