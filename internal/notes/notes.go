// Package notes writes and reads labelled notes, the "Label: text" lines that
// carry a value which has no field of its own in a profile.
package notes

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

const indent = "  "

// A Note is one labelled text, and the source pieces that it carries.
type Note struct {
	Label, Text string
	From        []*crosswalk.Piece
}

// Label returns the label of a part: its field's for the main part, and
// "Label (part)" for any other that has none of its own.
func Label(part *crosswalk.Part) string {
	switch {
	case part.Label != "":
		return part.Label
	case part.Main():
		return part.Field.Label
	}
	return part.Field.Label + " (" + part.Name + ")"
}

// Indent marks the further lines of a text, so that none passes for a label.
func Indent(s string) string {
	if !strings.Contains(s, "\n") {
		return s
	}
	lines := strings.Split(s, "\n")
	for i := 1; i < len(lines); i++ {
		if lines[i] != "" {
			lines[i] = indent + lines[i]
		}
	}
	return strings.Join(lines, "\n")
}

// Unindent undoes Indent.
func Unindent(s string) string { return strings.ReplaceAll(s, "\n"+indent, "\n") }

// Add writes notes to a field of the record: a value for each where the field
// repeats, and otherwise lines at the end of its one value.
func Add(rec *crosswalk.Record, field *crosswalk.Field, notes []Note) {
	if len(notes) == 0 {
		return
	}
	part := field.Parts[0]
	if field.Repeatable {
		for _, n := range notes {
			rec.Add(crosswalk.Piece{Part: part, Text: n.Label + ": " + n.Text, From: n.From})
		}
		return
	}
	p := rec.First(part)
	if p == nil {
		rec.Add(crosswalk.Piece{Part: part})
		p = rec.First(part)
	}
	size := len(p.Text)
	for _, n := range notes {
		size += len(n.Label) + len(n.Text) + len(": \n")
	}
	var b strings.Builder
	b.Grow(size)
	before, isFenced := p.Text, field == rec.Profile.Notes && rec.Profile.NotesMarker != ""
	begin, end := fences(rec.Profile)
	if isFenced {
		var hasBlock bool
		if before, hasBlock = strings.CutSuffix(before, end); !hasBlock {
			before = strings.TrimPrefix(before+begin, "\n")
		}
	}
	b.WriteString(before)
	p.From = slices.Grow(slices.Clip(p.From), len(notes))
	for _, n := range notes {
		if b.Len() > 0 {
			b.WriteByte('\n')
		}
		b.WriteString(n.Label)
		b.WriteString(": ")
		b.WriteString(Indent(n.Text))
		p.From = append(p.From, n.From...)
	}
	if isFenced {
		b.WriteString(end)
	}
	p.Text = b.String()
}

// fences returns the lines that open and close a block, each after a line feed.
func fences(p *crosswalk.Profile) (begin, end string) {
	if p.NotesMarker == "" {
		return "", ""
	}
	return "\n--- " + p.NotesMarker + " ---", "\n--- end of " + p.NotesMarker + " ---"
}

// Block returns the lines between the profile's marker lines in a private
// text, and the text around them. With either line missing there is no block,
// since what a cataloguer added afterwards could not be told from it.
func Block(p *crosswalk.Profile, text string) (block, around string, ok bool) {
	begin, end := fences(p)
	if !strings.Contains(text, p.NotesMarker) {
		return "", "", false
	}
	before, rest, opened := strings.Cut("\n"+text, begin+"\n")
	block, after, closed := strings.Cut(rest, end)
	return block, before + after, opened && closed && !strings.Contains("\n"+block, begin)
}

// Entries cuts a text before each line that is neither indented nor blank.
func Entries(text string) []string {
	var entries []string
	start := 0
	for i := 0; ; {
		n := strings.IndexByte(text[i:], '\n')
		if n < 0 {
			return append(entries, text[start:])
		}
		i += n + 1
		if i < len(text) && text[i] != ' ' && text[i] != '\t' && text[i] != '\n' {
			entries, start = append(entries, text[start:i-1]), i
		}
	}
}

// Cut takes an entry apart into its label and its text.
func Cut(entry string) (label, text string, ok bool) {
	label, text, ok = strings.Cut(entry, ": ")
	text = strings.TrimSpace(text)
	return label, text, ok && text != "" && !strings.Contains(label, "\n")
}

// OnlyDescribes is why a language, an authority or the like is left out.
const OnlyDescribes = "it only describes a value, and the target has no place for it"

// Unknown returns the notes for those pieces of a value that have a label but no
// part in the profile, and that wanted accepts. Where the whole field is unknown,
// its texts stood together, and make one note.
func Unknown(v *crosswalk.Value, wanted func(*crosswalk.Piece) bool) []Note {
	var notes []Note
	for i := range v.Pieces {
		p := &v.Pieces[i]
		if p.Part.Label == "" || p.Private && !p.Marked || p.Part.IsDeclared() || !wanted(p) {
			continue
		}
		switch same := slices.IndexFunc(notes, func(n Note) bool { return n.Text == p.Text }); {
		case same >= 0 && v.Field.Index >= 0 && strings.Contains(p.Text, "://"):
			notes[same].From = append(notes[same].From, p)
		case v.Field.Index >= 0 || len(v.Pieces) == 1:
			notes = append(notes, Note{p.Part.Label, p.Text, []*crosswalk.Piece{p}})
		case notes == nil:
			notes = []Note{{v.Field.Label, p.Text + " (" + p.Part.Name + ")", []*crosswalk.Piece{p}}}
		default:
			notes[0].Text += "; " + p.Text + " (" + p.Part.Name + ")"
			notes[0].From = append(notes[0].From, p)
		}
	}
	return notes
}

// IsLabel reports whether the words before a colon are few enough to be a label.
func IsLabel(s string) bool {
	const mostWords = 10
	return s != "" && strings.Count(s, " ") < mostWords && !strings.HasSuffix(s, " ") && !strings.Contains(s, ". ")
}
