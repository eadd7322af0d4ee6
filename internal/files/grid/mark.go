package grid

// A Mark is something that a workbook says of a cell, beside its text.
type Mark struct {
	// Column is counted from 0.
	Column int
	Kind   MarkKind
	Text   string
}

// A MarkKind says what a mark means, and what its text is.
type MarkKind uint8

// The kinds of mark.
const (
	// Link has the address outside the workbook that the cell leads to, or no
	// text if that is not known, as where a formula works it out.
	Link MarkKind = iota + 1
	// Comment has no text, so that none can be published.
	Comment
	// ErrorValue has the error, such as #N/A. The cell is empty.
	ErrorValue
	// NoResult is a formula whose result was not saved. The cell is empty, and
	// an Overlay fails its row.
	NoResult
	// Uncalculated is a formula whose saved result may be out of date.
	Uncalculated
	// YearAsDate has the number that a date cell stores, where that looks like a year.
	YearAsDate
	// Struck is a cell with text that is struck through.
	Struck
	// Covered is a cell whose own text is hidden under a merged range, and left out.
	Covered
)

// A Range is a block of cells. It includes all four of its edges. Rows are
// counted from 1, as Row.Line is, and columns from 0.
type Range struct{ Top, Bottom, Left, Right int }

// HasColumn reports whether a column crosses the range.
func (r Range) HasColumn(column int) bool { return r.Left <= column && column <= r.Right }

// isEmpty reports whether a row has nothing to convert or report.
func (r Row) isEmpty() bool { return r.Err == nil && len(r.Marks) == 0 && isBlank(r.Cells) }

func (r *Row) mark(column int, kind MarkKind, text string) {
	r.Marks = append(r.Marks, Mark{column, kind, text})
}

// set puts a text in a column, which may lie past the last cell.
func (r *Row) set(column int, text string) {
	if column >= len(r.Cells) {
		if text == "" {
			return
		}
		r.Cells = append(r.Cells, make([]string, column+1-len(r.Cells))...)
	}
	r.Cells[column] = text
}

// cell returns the text in a column, which may lie past the last cell.
func (r Row) cell(column int) string {
	if column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}
