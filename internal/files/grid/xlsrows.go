package grid

import (
	"cmp"
	"io"
	"math"
	"slices"
)

// xlsColumns is the width of an .xls sheet.
const xlsColumns = 256

type xlsCell struct {
	row, column int
	text        string
}

// xlsRows holds all the cells of a sheet, since they may be stored in any order.
type xlsRows struct {
	book  *xlsBook
	cells []xlsCell
}

func (x *xlsRows) Next() (Row, error) {
	for len(x.cells) > 0 {
		n, size := 0, 0
		for ; n < len(x.cells) && x.cells[n].row == x.cells[0].row; n++ {
			size += len(x.cells[n].text)
		}
		row := Row{Line: x.cells[0].row + 1, Cells: make([]string, x.cells[n-1].column+1)}
		for _, cell := range x.cells[:n] {
			row.Cells[cell.column] = cell.text
		}
		x.cells = x.cells[n:]
		if size > MaxRowSize {
			return Row{Line: row.Line, Err: errRowSize}, nil
		}
		row.Cells = trimEmpty(row.Cells)
		if !isBlank(row.Cells) {
			return row, nil
		}
	}
	return Row{}, io.EOF
}

// read gathers the cells up to the sheet's EOF record. A chart on the sheet
// has a BOF, an EOF and cells of its own.
func (x *xlsRows) read(r *record) error {
	for depth := 1; depth > 0; {
		if r.short || !r.next() {
			return damaged("a sheet is cut short")
		}
		switch {
		case r.kind == recordBOF:
			depth++
		case r.kind == recordEOF:
			depth--
		case depth == 1:
			if err := x.readRecord(r); err != nil {
				return err
			}
		}
	}
	if slices.ContainsFunc(x.cells, func(c xlsCell) bool { return c.column >= xlsColumns }) {
		return damaged("a cell lies outside its sheet")
	}
	slices.SortStableFunc(x.cells, func(a, b xlsCell) int { return cmp.Or(a.row-b.row, a.column-b.column) })
	return nil
}

func (x *xlsRows) readRecord(r *record) error {
	switch r.kind {
	case recordString: // the result of the formula before it
		if len(x.cells) > 0 {
			x.cells[len(x.cells)-1].text = x.book.text(r, r.uint16())
		}
	case recordMulRK:
		const itemSize = 6
		for row, column := r.uint16(), r.uint16(); len(r.data) >= itemSize; column++ {
			style := r.uint16()
			x.cells = append(x.cells, xlsCell{row, column, x.book.styles.text(r.rk(), style)})
		}
	case recordLabelSST, recordLabel, recordRString, recordNumber, recordRK, recordBoolErr, recordFormula:
		kind, row, column, style := r.kind, r.uint16(), r.uint16(), r.uint16()
		text, err := x.book.cellText(r, kind, style)
		x.cells = append(x.cells, xlsCell{row, column, text})
		return err
	}
	return nil
}

func (b *xlsBook) cellText(r *record, kind, style int) (string, error) {
	switch kind {
	case recordLabelSST:
		index := r.number(4)
		if index >= uint64(len(b.shared)) {
			return "", damaged("the text of a cell is missing")
		}
		return b.shared[index], nil
	case recordNumber:
		return b.styles.text(math.Float64frombits(r.number(8)), style), nil
	case recordRK:
		return b.styles.text(r.rk(), style), nil
	case recordBoolErr:
		value := r.uint8()
		if r.uint8() != 0 {
			return errorText(value), nil
		}
		return booleanText(value != 0), nil
	case recordFormula:
		return b.formulaResult(r.number(8), style), nil
	}
	return b.text(r, r.uint16()), nil
}

// formulaResult reads a float, or a tagged value where the top two bytes are
// all ones. Text comes in a record of its own.
func (b *xlsBook) formulaResult(bits uint64, style int) string {
	const booleanTag, errorTag = 1, 2
	switch tag, value := bits&0xFF, int(bits>>16&0xFF); {
	case bits>>48 != 0xFFFF:
		return b.styles.text(math.Float64frombits(bits), style)
	case tag == booleanTag:
		return booleanText(value != 0)
	case tag == errorTag:
		return errorText(value)
	}
	return ""
}

func booleanText(value bool) string {
	if value {
		return "TRUE"
	}
	return "FALSE"
}

func errorText(code int) string {
	names := map[int]string{0x00: "#NULL!", 0x07: "#DIV/0!", 0x0F: "#VALUE!", 0x17: "#REF!", 0x1D: "#NAME?", 0x24: "#NUM!"}
	return cmp.Or(names[code], "#N/A")
}
