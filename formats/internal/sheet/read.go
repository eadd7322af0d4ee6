package sheet

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// Read adds the values of a record's rows to it.
func (l *Layout) Read(rows []grid.Row, rec *crosswalk.Record) {
	if l.dialect.Profile.Open && l.paths == nil {
		rec.Columns, rec.ID = l.headers, l.RowID(rows[0])
	}
	r := reading{Layout: l, rec: rec}
	for n, row := range rows {
		if i := slices.IndexFunc(row.Cells, func(cell string) bool { return !utf8.ValidString(cell) }); i >= 0 {
			rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Line: row.Line,
				Message: columnName(i) + " holds bytes that are not text in the file's encoding; name the right one with --encoding"})
			return
		}
		r.row = row
		r.readMarks()
		if l.paths != nil {
			r.readPaths()
		}
		for i := range l.groups {
			if g := &l.groups[i]; n == 0 || !r.repeatsFirst(g, rows[0]) {
				r.group(g)
			}
		}
		for i := len(l.headers); i < len(r.row.Cells); i++ {
			part := crosswalk.NewField(columnName(i)).Parts[0]
			if ms, _ := l.dialect.meanings(part.Column); ms != nil {
				part = ms[0].part
			}
			rec.Add(r.appendPiece(nil, part, r.cell(i))...)
		}
	}
}

type reading struct {
	*Layout
	rec    *crosswalk.Record
	row    grid.Row
	pieces []crosswalk.Piece
}

func (r *reading) cell(i int) string { return cellOf(r.row, i) }

func cellOf(row grid.Row, i int) string {
	if i >= len(row.Cells) {
		return ""
	}
	return row.Cells[i]
}

// repeatsFirst reports whether a further row only says again what the first did
// of a field that takes one value, as it does of the id.
func (r *reading) repeatsFirst(g *group, first grid.Row) bool {
	differs := func(c column) bool { return text.Clean(r.cell(c.index)) != text.Clean(cellOf(first, c.index)) }
	return !g.field.Repeatable && !slices.ContainsFunc(g.columns, differs)
}

// group reads the values that some parallel cells hold.
func (r *reading) group(g *group) {
	if !slices.ContainsFunc(g.columns, func(c column) bool { return r.cell(c.index) != "" }) {
		return
	}
	profile := r.dialect.Profile
	splits := g.field.Repeatable && g.field.Index >= 0 && !profile.Open && !r.Exported
	cells, count := make([][][]string, len(g.columns)), 0
	for i, c := range g.columns {
		style := styleOf(profile, c.part)
		style.splits = splits
		if r.Exported || profile.Open {
			style.separator = ""
		}
		cells[i] = style.split(r.cell(c.index))
		count = max(count, len(cells[i]))
	}
	for i := 1; splits && i < len(cells); i++ {
		r.checkAligned(g.columns[0].part, g.columns[i].part, cells[0], cells[i])
	}
	for n := range count {
		r.pieces = r.pieces[:0]
		for i, c := range g.columns {
			for j := 0; n < len(cells[i]) && j < len(cells[i][n]); j++ {
				r.pieces = r.appendPiece(r.pieces, c.settle(cells[i][n][j]), cells[i][n][j])
			}
		}
		if g.field.Join != "" && len(r.pieces) == 1 {
			r.pieces = crosswalk.Unjoin(r.pieces[0]) //nolint:staticcheck // It is deprecated only for other modules.
		}
		r.rec.Add(r.pieces...)
	}
}

// settle chooses among the parts that share a header: the one that allows this
// text, or else the first that allows any.
func (c column) settle(s string) *crosswalk.Part {
	part := c.part
	for _, m := range slices.Backward(c.rivals) {
		if slices.Contains(m.part.Values, strings.ToLower(strings.TrimSpace(s))) {
			return m.part
		} else if m.part.Values == nil {
			part = m.part
		}
	}
	return part
}

func (r *reading) appendPiece(pieces []crosswalk.Piece, part *crosswalk.Part, s string) []crosswalk.Piece {
	s = strings.TrimSpace(s)
	if part.IsBlank(s) {
		return pieces
	}
	piece := crosswalk.Piece{Part: part, Text: s, Line: r.row.Line, Private: r.dialect.isPrivate(part) || slices.Contains(r.private, part)}
	if isDamagedNumber(s) {
		r.reportDamaged(piece)
	}
	return append(pieces, piece)
}

func (r *reading) reportDamaged(p crosswalk.Piece) {
	p.Private = p.Private || p.Part.Field.Index < 0 && r.dialect.Profile.HasPrivate()
	r.rec.ReportOn(&p, crosswalk.Warning, codes.DamagedNumber, text.Quote(p.Text)+" looks like a long number that a spreadsheet has rounded; it is kept as it is")
}

// isDamagedNumber reports whether s has the form 1.23457E+15.
func isDamagedNumber(s string) bool {
	if len(s) > 24 || s[0] < '1' || s[0] > '9' {
		return false
	}
	digits, exponent, ok := strings.Cut(strings.ToUpper(s), "E+")
	return ok && len(exponent) == 2 && strings.Trim(digits+exponent, "0123456789.,") == ""
}

// checkAligned reports parallel cells whose values cannot all be paired.
// Blanks at the end of either do no harm.
func (r *reading) checkAligned(lead, other *crosswalk.Part, leads, others [][]string) {
	filled := func(values [][]string) int {
		n := len(values)
		for n > 0 && strings.TrimSpace(strings.Join(values[n-1], "")) == "" {
			n--
		}
		return n
	}
	if a, b := filled(leads), filled(others); a > 0 && b > 0 && (a > len(others) || b > len(leads)) {
		r.rec.Report(crosswalk.Finding{Level: crosswalk.Error, Code: codes.Misaligned, Line: r.row.Line, Field: other.Column,
			Message: fmt.Sprintf("%s has %s and %s has %d; they are paired from the first", lead.Column, text.Count(len(leads), "value"), other.Column, len(others))})
	}
}
