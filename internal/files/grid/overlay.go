package grid

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// maxRanges is the most merged ranges, links and comments in one sheet.
const maxRanges = 1 << 21

var errRanges = fmt.Errorf("the sheet has more than the limit of %d merged ranges, links and comments; save it as CSV", maxRanges)

// An Overlay is what a sheet says of ranges of its cells. The reader of a format
// gathers it, and applies it to rows that know only their own cells and marks.
type Overlay struct {
	// HiddenColumns is ranges whose rows mean nothing.
	HiddenColumns []Range
	merges        []span
	marks         []span
}

// A span is a merged or marked range.
type span struct {
	Range
	// text is the mark's, or that of the first cell of a merged range.
	text string
	kind MarkKind
	// marks is those of the first cell of a merged range.
	marks []Mark
}

// Merge adds a merged range. Ranges may come in any order.
func (o *Overlay) Merge(r Range) error { return o.add(&o.merges, span{Range: r}) }

// Mark adds a mark to a range. In a range of several cells, only those with text get it.
func (o *Overlay) Mark(r Range, kind MarkKind, text string) error {
	return o.add(&o.marks, span{Range: r, kind: kind, text: text})
}

func (o *Overlay) add(to *[]span, s span) error {
	switch {
	case s.Top < 1 || s.Bottom < s.Top || s.Left < 0 || s.Right < s.Left || s.Right >= MaxColumns:
		return damaged("a merged range, link or comment lies outside its sheet")
	case len(o.merges)+len(o.marks) >= maxRanges:
		return errRanges
	}
	*to = append(*to, s)
	return nil
}

// Apply returns rows with the overlay on them. Every row that crosses a merged
// range has the range's text and marks, once, in the range's first column. A row
// with nothing of its own is not made, so a range costs nothing for its size.
func (o *Overlay) Apply(rows Rows) Rows {
	byTop := func(a, b span) int { return cmp.Or(a.Top-b.Top, a.Left-b.Left) }
	slices.SortStableFunc(o.merges, byTop)
	slices.SortStableFunc(o.marks, byTop)
	return &overlaid{rows: rows, hidden: o.HiddenColumns, merges: sweep{coming: o.merges}, marks: sweep{coming: o.marks}}
}

// A sweep moves down through spans that are sorted by their first rows.
type sweep struct{ coming, open []span }

// moveTo leaves open the spans that cross a row, from left to right.
func (s *sweep) moveTo(line int) {
	s.open = slices.DeleteFunc(s.open, func(o span) bool { return o.Bottom < line })
	before := len(s.open)
	for ; len(s.coming) > 0 && s.coming[0].Top <= line; s.coming = s.coming[1:] {
		if s.coming[0].Bottom >= line {
			s.open = append(s.open, s.coming[0])
		}
	}
	if len(s.open) > before {
		slices.SortStableFunc(s.open, func(a, b span) int { return a.Left - b.Left })
	}
}

type overlaid struct {
	rows          Rows
	hidden        []Range
	merges, marks sweep
	// ahead is a row that is read and not yet returned, and end the error after it.
	ahead Row
	end   error
}

func (o *overlaid) Next() (Row, error) {
	for {
		row, err := o.next()
		if err != nil {
			return Row{}, err
		}
		row.HiddenColumns = o.hidden
		if err := cmp.Or(o.applyMarks(&row), o.applyMerges(&row)); err != nil {
			o.ahead, o.end = Row{}, fmt.Errorf("row %d: %w", row.Line, err)
			return Row{}, o.end
		}
		row.Cells = trimEmpty(row.Cells)
		slices.SortStableFunc(row.Marks, func(a, b Mark) int { return cmp.Or(a.Column-b.Column, int(a.Kind)-int(b.Kind)) })
		row.Marks = slices.Compact(row.Marks)
		row.Err = cmp.Or(row.Err, rowFault(row))
		if row.Err != nil {
			row.Cells, row.Marks = nil, nil
		}
		if !row.isEmpty() {
			return row, nil
		}
	}
}

// next returns the next row with cells, or an empty one on which a mark starts.
func (o *overlaid) next() (Row, error) {
	if o.ahead.Line == 0 && o.end == nil {
		o.ahead, o.end = o.rows.Next()
	}
	coming := o.marks.coming
	if len(coming) > 0 && (errors.Is(o.end, io.EOF) || o.end == nil && coming[0].Top < o.ahead.Line) {
		return Row{Line: coming[0].Top}, nil
	}
	row := o.ahead
	o.ahead = Row{}
	return row, o.end
}

func (o *overlaid) applyMarks(row *Row) error {
	o.marks.moveTo(row.Line)
	cells := 0
	for _, s := range o.marks.open {
		cells += s.Right - s.Left + 1
		if cells > 4*MaxColumns {
			return damaged("too many of its links and comments overlap")
		}
		if s.Top == s.Bottom && s.Left == s.Right {
			row.mark(s.Left, s.kind, s.text)
			continue
		}
		for column := s.Left; column <= min(s.Right, len(row.Cells)-1); column++ {
			if row.Cells[column] != "" {
				row.mark(column, s.kind, s.text)
			}
		}
	}
	return nil
}

func (o *overlaid) applyMerges(row *Row) error {
	o.merges.moveTo(row.Line)
	if len(o.merges.open) == 0 {
		return nil
	}
	slices.SortStableFunc(row.Marks, func(a, b Mark) int { return a.Column - b.Column })
	own, hasOwn := row.Marks, !isBlank(row.Cells)
	for i := range o.merges.open {
		m := &o.merges.open[i]
		if i > 0 && m.Left <= row.Merges[i-1].Right {
			return damaged("its merged ranges overlap")
		}
		row.Merges = append(row.Merges, m.Range)
		if m.Top == row.Line {
			m.text, m.marks = row.cell(m.Left), marksIn(own, m.Left)
			if row.Err != nil {
				m.kind = NoResult
			}
		}
		for column := m.Left; column <= min(m.Right, len(row.Cells)-1); column++ {
			if text := row.Cells[column]; text != m.text && strings.TrimSpace(text) != "" {
				row.mark(column, Covered, "")
			}
			row.Cells[column] = ""
		}
		if m.Top == row.Line || hasOwn {
			row.set(m.Left, m.text)
			row.Marks = append(row.Marks, m.marks...)
		}
		if m.kind == NoResult && hasOwn && row.Err == nil {
			row.Err = fmt.Errorf("column %s is merged with row %d, which cannot be read; mend that one", ColumnLetters(m.Left), m.Top)
		}
	}
	return nil
}

// marksIn copies the marks of one column from a sorted list.
func marksIn(marks []Mark, column int) []Mark {
	start, _ := slices.BinarySearchFunc(marks, column, func(m Mark, column int) int { return m.Column - column })
	end := start
	for end < len(marks) && marks[end].Column == column {
		end++
	}
	return slices.Clone(marks[start:end])
}

// rowFault says why a row of a workbook cannot be used. A formula without a
// result may be what keeps a record unpublished.
func rowFault(row Row) error {
	size := 0
	for _, cell := range row.Cells {
		size += len(cell)
	}
	for _, m := range row.Marks {
		if m.Kind == NoResult {
			return fmt.Errorf("the formula in column %s has no saved result; open the workbook in a spreadsheet and save it again", ColumnLetters(m.Column))
		}
		size += len(m.Text)
	}
	if size > MaxRowSize {
		return errRowSize
	}
	return nil
}
