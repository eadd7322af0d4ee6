package sheet

import (
	"io"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
)

// presetRows is how many rows of a workbook have the form's constants filled in.
const presetRows = 500

// Template writes a sheet with no records: the profile's own columns, or one
// for each published part. A workbook is made for a person to fill in.
func (w *Writer) Template(out io.Writer) error {
	parts := w.profile.Sheet.Columns
	for i := 0; w.template == nil && i < len(w.profile.Fields); i++ {
		f := w.profile.Fields[i]
		parts = append(parts, slices.DeleteFunc(slices.Clone(f.Parts), func(p *crosswalk.Part) bool {
			return f.Extra || p.Extra || f.Join != "" && !p.Main()
		})...)
	}
	if w.separator == 0 && w.xml == nil {
		return writeForm(out, w.profile, parts)
	}
	header := make([]string, len(parts))
	for i, part := range parts {
		header[i] = part.Column
	}
	if w.xml != nil {
		header = modsrow.Template(parts)
	}
	_, done, _, err := w.begin(out, header)
	if err != nil {
		return err
	}
	return done()
}

// writeForm writes a workbook with labels, guidance, drop-downs and constants.
func writeForm(out io.Writer, p *crosswalk.Profile, parts []*crosswalk.Part) error {
	constants := constantCells(p)
	var header, preset []string
	var guides []grid.Guide
	for _, part := range parts {
		header = append(header, formHeader(part))
		preset = append(preset, constants[part])
		guides = append(guides, grid.Guide{
			Title:    notes.Label(part),
			Prompt:   guidance(p, part),
			Choices:  part.Choices(),
			Several:  part.Field.Repeatable || part.Repeatable,
			Required: isRequired(part),
			Private:  part.IsPrivate(),
		})
	}
	book, err := grid.NewXLSXWriter(out, header)
	if err != nil {
		return err
	}
	defer book.Abort()
	if err := book.Guide(guides); err != nil {
		return err
	}
	for i := 0; len(constants) > 0 && i < presetRows; i++ {
		if err := book.Write(preset); err != nil {
			return err
		}
	}
	return book.Close()
}

func isRequired(part *crosswalk.Part) bool {
	return part.Field.Required && (part.Main() || part.Required)
}

// constantCells returns the cells of a record that has only the form's constants.
func constantCells(p *crosswalk.Profile) map[*crosswalk.Part]string {
	r := row{Writer: &Writer{profile: p}, rec: &crosswalk.Record{Profile: p}}
	for _, pieces := range p.Sheet.Constants {
		r.rec.Add(pieces...)
	}
	r.eachField()
	cells := map[*crosswalk.Part]string{}
	for _, c := range r.cells {
		if c.n == 0 {
			cells[c.part] = string(r.text[c.start:c.end])
		}
	}
	return cells
}

// guidance joins the profile's line for a part to what its keys say.
func guidance(p *crosswalk.Profile, part *crosswalk.Part) string {
	var sentences []string
	add := func(holds bool, sentence string) {
		if holds {
			sentences = append(sentences, sentence)
		}
	}
	f, separator := part.Field, styleOf(p, part).separator
	switch {
	case isRequired(part) && f.Unless != nil:
		add(true, "Required, with exceptions.")
	case isRequired(part):
		add(true, "Required.")
	case part.Required && !part.Main():
		add(true, "Required with "+f.Label+".")
	case part.Main() && f.Recommended:
		add(true, "Recommended.")
	default:
		add(part.Guidance == "", "Optional.")
	}
	add(part.IsPrivate(), "Private: kept out of public records.")
	if part.Guidance != "" {
		add(true, part.Guidance)
	} else {
		if part.Syntax != nil {
			add(true, "Give "+part.Syntax.Name+".")
		}
		add(len(part.Choices()) > 0, "Choose from the list.")
		add(f.Join != "", `Put "`+f.Join+`" between its parts.`)
		add(!f.Repeatable && separator == "", "One value.")
	}
	add(f.Repeatable && part.Main(), "Put | between values.")
	add(f.Repeatable && !part.Main(), "Put | between values, in the order of "+f.Label+".")
	add(separator != "", `Put "`+separator+`" between several for one value.`)
	return strings.Join(sentences, " ")
}
