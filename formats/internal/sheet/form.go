package sheet

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// This file knows a form, the workbook that Template writes, when it comes back
// in any format.

const (
	requiredMark = " *"
	privateMark  = " (private)"
)

// formHeader is a part's label and marks, above the name that findings give it.
func formHeader(part *crosswalk.Part) string {
	label := notes.Label(part)
	if isRequired(part) {
		label += requiredMark
	}
	if part.IsPrivate() {
		label += privateMark
	}
	return label + "\n[" + part.Column + "]"
}

// formPart returns the part that a form's header names, or nil. The marks do not
// count. The label does, so that nobody's "Donor [id]" is taken for an id.
func (d *Dialect) formPart(header string) *crosswalk.Part {
	if !hasFormShape(header) || d.Profile.Open {
		return nil
	}
	key := headerKey(header)
	for i := range len(key) {
		if !strings.HasPrefix(key[i:], " [") {
			continue
		}
		label, column := key[:i], key[i+2:len(key)-1]
		bare := strings.TrimSuffix(strings.TrimSuffix(label, privateMark), requiredMark)
		for _, m := range d.headers[headerKey(column)] {
			own := headerKey(notes.Label(m.part))
			if m.by <= byName && (own == bare || own == label) {
				return m.part
			}
		}
	}
	return nil
}

func hasFormShape(header string) bool {
	return strings.HasSuffix(strings.TrimSpace(header), "]") && strings.Contains(header, "[")
}

// isMarkedPrivate reports whether a form's header says that its column is private.
func isMarkedPrivate(header string) bool {
	return hasFormShape(header) && strings.Contains(headerKey(header), privateMark+" [")
}

// looksLikeForm reports whether a row may be a form's header, of any profile.
func looksLikeForm(row grid.Row) bool {
	shaped := 0
	for _, cell := range row.Cells {
		if hasFormShape(cell) {
			shaped++
		}
	}
	return 2*shaped > countFilled(row.Cells)
}

// findConstants notes what a form has filled in under each of its own headers.
func (l *Layout) findConstants() {
	if len(l.dialect.Profile.Sheet.Constants) == 0 || !slices.ContainsFunc(l.headers, hasFormShape) {
		return
	}
	cells := constantCells(l.dialect.Profile)
	for _, header := range l.headers {
		l.constants = append(l.constants, text.Clean(cells[l.dialect.formPart(header)]))
	}
}

// IsUnfilled reports whether a row holds nothing but the constants that its form came with.
func (l *Layout) IsUnfilled(row grid.Row) bool {
	if l.constants == nil || len(row.Cells) == 0 || len(row.Marks) > 0 {
		return false
	}
	for i, cell := range row.Cells {
		cell = text.Clean(cell)
		if cell != "" && (i >= len(l.constants) || cell != l.constants[i]) {
			return false
		}
	}
	return true
}
