package sheet

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf16"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Writer encodes records as rows. It is safe for concurrent use.
type Writer struct {
	profile *crosswalk.Profile
	// separator is 0 for a workbook.
	separator byte
	guard     bool
	// template gives the column of each part, where the profile fixes them.
	template map[*crosswalk.Part]int
	rows     sync.Pool
	// xml is set where a row is a form of the record's MODS.
	xml *pathxml.Writer
}

// NewWriter returns a writer of delimited text, or of a workbook if separator
// is 0. Unless it is raw, no cell of delimited text opens as a formula.
func NewWriter(p *crosswalk.Profile, separator byte, o format.Output) *Writer {
	w := &Writer{profile: p, separator: separator, guard: !o.RawCSV}
	if schema.ByPath(p) {
		w.xml = pathxml.NewWriter(p, o.LiteralPaths)
	} else if p.Sheet.Columns != nil {
		w.template = map[*crosswalk.Part]int{}
		for i, part := range p.Sheet.Columns {
			w.template[part] = i
		}
	}
	return w
}

// isDirect reports whether Encode can make the finished line. Otherwise the
// columns are known only at the end, and it makes cells for the spool.
func (w *Writer) isDirect() bool { return w.template != nil && w.separator != 0 }

// A row is the work on one record.
type row struct {
	*Writer
	rec    *crosswalk.Record
	values []*crosswalk.Value
	parts  []*crosswalk.Part
	text   []byte
	cells  []cell
	line   []string
}

// A cell belongs in the nth column with its header.
type cell struct {
	part       *crosswalk.Part
	n          int
	start, end int // in the row's text
}

// Encode appends a record to buf.
func (w *Writer) Encode(buf []byte, rec *crosswalk.Record) []byte {
	if w.xml != nil {
		return w.appendPaths(buf, rec)
	}
	r, _ := w.rows.Get().(*row)
	if r == nil {
		r = &row{Writer: w, line: make([]string, len(w.template))}
	}
	defer w.rows.Put(r)
	r.rec, r.text, r.cells = rec, r.text[:0], r.cells[:0]
	r.eachField()
	all := string(r.text)
	if !w.isDirect() {
		return r.appendSpooled(buf, all)
	}
	clear(r.line)
	for _, c := range r.cells {
		r.line[w.template[c.part]] = all[c.start:c.end]
	}
	return w.appendLine(buf, r.line)
}

func (w *Writer) appendLine(buf []byte, cells []string) []byte {
	// In a lone column, a reader could take any separator for the sheet's own.
	if len(cells) == 1 {
		if i := strings.IndexAny(cells[0], ",;|"); i >= 0 {
			return append(csvtext.AppendCell(buf, cells[0], cells[0][i], w.guard), '\n')
		}
	}
	for i, s := range cells {
		if i > 0 {
			buf = append(buf, w.separator)
		}
		if s != "" {
			buf = csvtext.AppendCell(buf, s, w.separator, w.guard)
		}
	}
	return append(buf, '\n')
}

// eachField makes the cells of each field, in the profile's order, or where it
// has none, in that of their first values.
func (r *row) eachField() {
	r.values = r.values[:0]
	for i := range r.rec.Values {
		r.values = append(r.values, &r.rec.Values[i])
	}
	if r.profile.Open || slices.ContainsFunc(r.values, func(v *crosswalk.Value) bool { return v.Field.Index < 0 }) {
		first := map[string]int{}
		for i, v := range slices.Backward(r.values) {
			first[v.Field.Name] = i
		}
		slices.SortStableFunc(r.values, func(a, b *crosswalk.Value) int { return first[a.Field.Name] - first[b.Field.Name] })
	} else {
		slices.SortStableFunc(r.values, func(a, b *crosswalk.Value) int { return a.Field.Index - b.Field.Index })
	}
	for rest := r.values; len(rest) > 0; {
		f, count := rest[0].Field, 1
		for count < len(rest) && rest[count].Field.Name == f.Name {
			count++
		}
		// Where a cell is not split, further values take further columns.
		columns := 1
		if count > 1 && r.template == nil {
			columns = max(1, countHeader(r.rec.Columns, f.Name))
			if !f.Repeatable || f.Index < 0 && !r.profile.Open {
				columns = count
			}
		}
		for n := 0; n < columns && n < count; n++ {
			if n+1 < columns {
				r.field(rest[n:n+1], n)
			} else {
				r.field(rest[n:count], n)
			}
		}
		rest = rest[count:]
	}
}

func countHeader(headers []string, name string) (n int) {
	for _, header := range headers {
		if header == name {
			n++
		}
	}
	return n
}

// field makes a cell for each part that some values of one field have.
func (r *row) field(values []*crosswalk.Value, n int) {
	f := values[0].Field
	r.parts = append(r.parts[:0], f.Parts...)
	if f.Join != "" {
		r.parts = r.parts[:1]
	}
	for _, v := range values {
		for i := 0; f.Join == "" && i < len(v.Pieces); i++ {
			if part := v.Pieces[i].Part; !slices.ContainsFunc(r.parts, func(p *crosswalk.Part) bool { return p == part || p.Column == part.Column }) {
				r.parts = append(r.parts, part)
			}
		}
	}
	for _, part := range r.parts {
		s := styleOf(r.profile, part)
		if f.Index < 0 || r.profile.Open {
			s.splits = len(values) > 1
		}
		start, isFilled := len(r.text), part.Blank != ""
		for i, v := range values {
			if i > 0 {
				r.text = s.appendMark(r.text, "|")
			}
			isFilled = r.value(v, part, s) || isFilled
		}
		if !isFilled {
			r.text = r.text[:start]
			continue
		}
		r.checkLength(values[0], part, start)
		r.cells = append(r.cells, cell{part, n, start, len(r.text)})
		r.text = append(r.text, 0) // so that no cell's backslash is taken for the next one's
	}
}

// value appends what one value has of a part, and reports whether it has any.
func (r *row) value(v *crosswalk.Value, part *crosswalk.Part, s style) (has bool) {
	for i := range v.Pieces {
		p := &v.Pieces[i]
		switch {
		case v.Field.Join != "":
			if has || !p.Part.Main() {
				r.text = append(r.text, v.Field.Join...)
			}
		case p.Part != part && p.Part.Column != part.Column:
			continue
		case has && s.separator != "":
			r.text = s.appendMark(r.text, s.separator)
		case has:
			r.text = append(r.text, "; "...)
			if !r.profile.Open {
				r.rec.ReportOn(p, crosswalk.Warning, codes.Repeated,
					fmt.Sprintf(`%s takes one text for each value, so %s shares its cell, after "; "`, part, text.Quote(p.Text)))
			}
		}
		has = true
		if s.escapes || !s.hasMark(p.Text) {
			r.text = s.appendEscaped(r.text, p.Text)
		} else {
			r.text = append(r.text, r.replaceMarks(p, s)...)
		}
	}
	if !has {
		r.text = append(r.text, part.Blank...)
	}
	return has
}

// replaceMarks respells the separators in a text, for a sheet that cannot
// escape them.
func (r *row) replaceMarks(p *crosswalk.Piece, s style) string {
	safe := p.Text
	report := func(mark, standIn string) {
		r.rec.ReportOn(p, crosswalk.Warning, codes.Separator,
			fmt.Sprintf("%q separates the values of %s, so in %s it is written as %s", mark, p.Part.Column, text.Quote(p.Text), standIn))
	}
	if s.splits && strings.Contains(safe, "|") {
		safe = strings.ReplaceAll(safe, "|", r.profile.Sheet.Pipe)
		report("|", strconv.Quote(r.profile.Sheet.Pipe))
	}
	if s.separator != "" && strings.Contains(safe, s.separator) {
		safe = strings.Join(strings.Fields(strings.ReplaceAll(safe, s.separator, " ")), " ")
		report(s.separator, "a space")
	}
	return safe
}

// checkLength reports a cell that Excel cannot hold. A workbook must cut it,
// so there the finding carries the whole text.
func (r *row) checkLength(v *crosswalk.Value, part *crosswalk.Part, start int) {
	if len(r.text)-start <= grid.MaxCell {
		return
	}
	whole := string(r.text[start:])
	units, fits := 0, 0
	for i, c := range whole {
		if units <= grid.MaxCell {
			fits = i
		}
		units += utf16.RuneLen(c)
	}
	if units <= grid.MaxCell {
		return
	}
	about := crosswalk.Piece{Part: part, Text: whole, From: v.Pieces[0].From, Private: v.Pieces[0].Private}
	message := fmt.Sprintf("%s has %s characters, and Excel takes %s", part.Column, text.Number(units), text.Number(grid.MaxCell))
	if r.separator != 0 {
		r.rec.ReportOn(&about, crosswalk.Warning, codes.CellTooLong, message+"; the file holds them all")
		return
	}
	r.text = r.text[:start+fits]
	r.rec.ReportOn(&about, crosswalk.Error, codes.CellTooLong, message+"; the cell is cut, and the report holds the whole text")
}

// Write returns the writer of sheets with a separator, or for 0 of workbooks.
func Write(separator byte) func(*crosswalk.Profile, format.Output) (format.Encoding, error) {
	return func(p *crosswalk.Profile, o format.Output) (format.Encoding, error) {
		w := NewWriter(p, separator, o)
		start := func(out io.Writer) format.Stream { return w.Stream(out) }
		encoding := format.Encoding{Encode: w.Encode, Start: start, Template: w.Template}
		if w.xml != nil {
			encoding.Holds = pathxml.Holds
		}
		return encoding, nil
	}
}
