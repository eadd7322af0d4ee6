package sheet

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
)

// joinHeaderRows makes one row of a header that merged cells show to have several.
func (s *cutter) joinHeaderRows() {
	first, last := s.fit.Row, s.fit.Row
	for first > 0 && isOneHeader(s.top[first-1], s.top[first]) {
		first--
	}
	for last+1 < len(s.top) && isOneHeader(s.top[last], s.top[last+1]) {
		last++
	}
	if first == last {
		return
	}
	rows := s.top[first : last+1]
	header := grid.Row{Line: rows[0].Line, HiddenColumns: rows[0].HiddenColumns}
	width := 0
	for _, row := range rows {
		width = max(width, len(row.Cells))
		s.remarkOnMarks(row, true)
	}
	for column := range width {
		var words []string
		for _, row := range rows {
			if word := shownAt(row, column); word != "" {
				words = append(words, word)
			}
		}
		header.Cells = append(header.Cells, s.dialect.joinHeader(slices.Compact(words)))
	}
	s.top = slices.Replace(s.top, first, last+1, header)
	s.fit.Row = first
}

// isOneHeader reports whether a row heads groups of the columns that the next
// names. Then a cell is merged down over both, or the lower row has text only
// under cells that are merged across.
func isOneHeader(upper, lower grid.Row) bool {
	if lower.Line != upper.Line+1 || len(upper.Merges) == 0 || countFilled(upper.Cells) < 2 {
		return false
	}
	under, hasGroup := 0, false
	for _, m := range upper.Merges {
		if cellOf(upper, m.Left) == "" {
			continue
		}
		if m.Bottom > upper.Line {
			return true
		}
		n := countFilled(lower.Cells[min(m.Left, len(lower.Cells)):min(m.Right+1, len(lower.Cells))])
		under += n
		hasGroup = hasGroup || n > 1
	}
	return hasGroup && under == countFilled(lower.Cells) && countFilled(upper.Cells) > len(upper.Merges)
}

func countFilled(cells []string) (n int) {
	for _, cell := range cells {
		if strings.TrimSpace(cell) != "" {
			n++
		}
	}
	return n
}

// shownAt returns the text in a column, or in the merged cell that covers it.
func shownAt(row grid.Row, column int) string {
	if i := slices.IndexFunc(row.Merges, func(m grid.Range) bool { return m.HasColumn(column) }); i >= 0 {
		column = row.Merges[i].Left
	}
	return strings.TrimSpace(cellOf(row, column))
}

// joinHeader names a column from its headers, the highest first. It is all of
// them, as in "Creator Role", unless the profile knows it by another form. A
// private field's name wins, so that doubt never publishes anything.
func (d *Dialect) joinHeader(words []string) string {
	joined := strings.Join(words, " ")
	if len(words) < 2 {
		return joined
	}
	forms := []string{joined, strings.Join(words, ": "), words[len(words)-1]}
	for _, form := range slices.Concat(forms, words) {
		if ms, _ := d.meanings(form); ms != nil && d.isPrivate(ms[0].part) {
			return form
		}
	}
	for _, form := range forms {
		if d.fit(0, grid.Row{Cells: []string{form}}).Known > 0 {
			return form
		}
	}
	return joined
}
