package machine

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
	"github.com/crosswalk-engine/crosswalk/rules/internal/names"
)

// A labelledEntry is a labelled note on its way back. Its part is nil if the
// target has no public field with its label.
type labelledEntry struct {
	part *crosswalk.Part
	notes.Note
	// qualifiers are the further parts that its label gives.
	qualifiers []crosswalk.Piece
}

// A restore is the text of a source piece before its labelled notes were taken.
type restore struct {
	piece *crosswalk.Piece
	text  string
}

// takeLabelled takes the notes that have a field to go back to out of their
// source pieces, so that the rules see only what remains.
func (m *machine) takeLabelled() {
	for _, f := range m.program.Recovers {
		for i := m.first[f.Index]; i > 0; i = m.next[i] {
			piece := m.src.Values[i-1].First(f.Parts[0])
			if piece == nil || piece.Fate == crosswalk.Dropped || !strings.Contains(piece.Text, ": ") {
				continue
			}
			before := len(m.entries)
			remainder := m.take(piece)
			if len(m.entries) == before {
				continue
			}
			m.restores = append(m.restores, restore{piece, piece.Text})
			piece.Text = strings.TrimSpace(remainder)
		}
	}
}

// take adds the entries of one piece, and returns the rest of its text. Of a
// private piece, only the block between our own marker lines is public.
func (m *machine) take(piece *crosswalk.Piece) (remainder string) {
	field, s := piece.Part.Field, piece.Text
	isBlock := false
	if field == m.program.From.Notes && m.program.From.NotesMarker != "" {
		if s, remainder, isBlock = notes.Block(m.program.From, s); !isBlock {
			return piece.Text
		}
	} else if piece.Fate == crosswalk.Withheld {
		return s
	}
	entries := []string{s}
	if !field.Repeatable {
		entries = notes.Entries(s)
	}
	var kept []string
	for _, entry := range entries {
		label, s, ok := notes.Cut(entry)
		part := m.program.Labels[label]
		if part == nil && ok {
			part = m.program.Labels[strings.ToLower(label)]
		}
		var qualifiers []crosswalk.Piece
		if part == nil {
			part, qualifiers = notes.Qualifiers(label, m.program.Labels)
		}
		if !ok || part == nil && !isBlock {
			kept = append(kept, entry)
			continue
		}
		if !field.Repeatable {
			s = notes.Unindent(s)
		}
		if pipe := m.program.From.Sheet.Pipe; pipe != "" {
			s = strings.ReplaceAll(s, pipe, "|") // as it was before a sheet had to hold it
		}
		m.entries = append(m.entries, labelledEntry{part, notes.Note{Label: label, Text: s, From: m.link(piece)}, qualifiers})
	}
	return strings.Join(append(kept, remainder), "\n")
}

// restoreNotes puts the source back as it was read. A remainder that no rule
// wrote is noted here, while it is still apart from what was recovered.
func (m *machine) restoreNotes() {
	for _, r := range m.restores {
		if expression.Sees(r.piece) && !m.isSpokenFor(r.piece) {
			m.noteLines(r.piece)
		}
		r.piece.Text = r.text
	}
}

func (m *machine) isSpokenFor(piece *crosswalk.Piece) bool {
	for made := range m.dst.Pieces {
		if slices.Contains(made.From, piece) {
			return true
		}
	}
	return slices.ContainsFunc(m.notes, func(n pendingNote) bool { return slices.Contains(n.From, piece) }) ||
		slices.ContainsFunc(m.drops, func(d pendingDrop) bool { return d.piece == piece })
}

// recover writes each labelled note to its own field. One that would displace
// a value, or break the profile, stays a note.
func (m *machine) recover() {
	at := -1 // the value that the last line went to
	var leftAsNote *crosswalk.Field
	for _, e := range m.entries {
		ok := false
		switch {
		case e.part == nil || !e.fits():
		case e.part.Main():
			at, ok = m.recoverValue(e)
			for i := 0; ok && i < len(e.qualifiers); i++ {
				if v := &m.dst.Values[at]; v.First(e.qualifiers[i].Part) == nil {
					v.Pieces = append(v.Pieces, e.qualifiers[i])
				}
			}
		case e.part.Field != leftAsNote:
			at, ok = m.recoverPart(e, at)
		}
		if ok {
			leftAsNote = nil
			continue
		}
		// The parts of a value that stays a note stay with it.
		at = -1
		if e.part != nil && e.part.Main() {
			leftAsNote = e.part.Field
		}
		m.notes = append(m.notes, pendingNote{m.program.Notes, e.Note, nil})
	}
}

// fits reports whether the text means something in its part. An unknown
// role is better off beside its name than in a note, so only a main part is
// held to its vocabulary.
func (e labelledEntry) fits() bool {
	switch part := e.part; {
	case slices.Contains(part.Values, e.Text):
		return true
	case part.Vocabulary != nil:
		return !part.Main() || part.Vocabulary.Allows(e.Text) || part.Vocabulary.Same(e.Text, e.Text)
	default:
		return len(part.Values) == 0
	}
}

func (e labelledEntry) piece() crosswalk.Piece {
	s := e.Text
	if !e.part.Multiline {
		s = text.OneLine(s)
	}
	return crosswalk.Piece{Part: e.part, Text: s, From: e.From}
}

func (m *machine) recoverValue(e labelledEntry) (at int, ok bool) {
	field, piece := e.part.Field, e.piece()
	isFull := false
	for i := range m.dst.Values {
		v := &m.dst.Values[i]
		if v.Field != field {
			continue
		}
		have := v.First(e.part)
		if have == nil {
			if !field.Repeatable {
				v.Pieces = slices.Insert(v.Pieces, 0, piece)
				return i, true
			}
			continue
		}
		// A note holds the text as it first was, so it beats an inverted name, a
		// literal, and whatever was made from the id. Texts that differ only in
		// punctuation, as 138.8 and 13.88 do, are still two values.
		isSame := have.Text == piece.Text || field.Terms == "name" && isSameName(v, e.Text)
		fromID := slices.Contains(m.byID, i) && (foldContains(e.Text, have.Text) || foldContains(e.Text, m.src.ID))
		mayYield := !field.Repeatable && !m.isRecovered(have)
		if isSame || mayYield && (fromID || len(have.From) == 0) {
			from := slices.Concat(have.From, e.From)
			*have = piece
			have.From = from
			if fromID {
				m.forgetNotes(have)
			}
			return i, true
		}
		if mayYield && m.isSecondForm(i, have) {
			*have = piece
			return i, true
		}
		isFull = !field.Repeatable && !m.takesLines(field)
	}
	if isFull {
		return -1, false
	}
	m.dst.Add(piece)
	return len(m.dst.Values) - 1, true
}

func foldContains(s, part string) bool { return strings.Contains(text.Fold(s), text.Fold(part)) }

// isRecovered reports whether a piece came out of a field of labelled notes.
func (m *machine) isRecovered(piece *crosswalk.Piece) bool {
	return slices.ContainsFunc(piece.From, func(q *crosswalk.Piece) bool { return slices.Contains(m.program.Recovers, q.Part.Field) })
}

// isSameName reports whether a value is what the rules make of a name, which
// they may invert and part from its dates.
func isSameName(v *crosswalk.Value, name string) bool {
	inverted, _ := names.Invert(name)
	rest, dates := names.SplitDates(inverted)
	return v.Text() == inverted || v.Text() == rest && slices.ContainsFunc(v.Pieces, func(q crosswalk.Piece) bool { return q.Text == dates })
}

// isSecondForm reports whether a piece of the ith value was made of what an
// earlier rule wrote to another field, as an ISO date is of a display date.
// Nothing is lost when a note takes its place.
func (m *machine) isSecondForm(i int, piece *crosswalk.Piece) bool {
	return slices.ContainsFunc(m.dst.Values[:i], func(v crosswalk.Value) bool {
		return v.Field != piece.Part.Field && slices.ContainsFunc(v.Pieces, func(earlier crosswalk.Piece) bool {
			return holdsAll(earlier.From, piece.From)
		})
	})
}

// forgetNotes takes back the notes that would only say again what a recovered
// id says.
func (m *machine) forgetNotes(id *crosswalk.Piece) {
	m.notes = slices.DeleteFunc(m.notes, func(n pendingNote) bool { return n.Text == id.Text && holdsAll(id.From, n.From) })
}

func holdsAll(list, pieces []*crosswalk.Piece) bool {
	return !slices.ContainsFunc(pieces, func(q *crosswalk.Piece) bool { return !slices.Contains(list, q) })
}

// recoverPart gives a part to the value on the line above, or else to the
// only value that the field will keep.
func (m *machine) recoverPart(e labelledEntry, above int) (at int, ok bool) {
	field, piece := e.part.Field, e.piece()
	at, count := above, 1
	if above < 0 || m.dst.Values[above].Field != field {
		count = 0
		for i := range m.dst.Values {
			if m.dst.Values[i].Field == field && (count == 0 || field.Repeatable) {
				at, count = i, count+1
			}
		}
	}
	if count == 1 {
		v := &m.dst.Values[at]
		have := v.First(e.part)
		if have != nil && have.Text == piece.Text {
			have.From = slices.Concat(have.From, e.From)
			return at, true
		}
		if have != nil && len(have.From) == 0 && !e.part.Repeatable {
			*have = piece
			return at, true
		}
		if have == nil || e.part.Repeatable {
			v.Pieces = append(v.Pieces, piece)
			return at, true
		}
	}
	if field.Parts[0].Required || count > 0 && !field.Repeatable {
		return -1, false
	}
	m.dst.Add(piece)
	return len(m.dst.Values) - 1, true
}
