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
	// marked is the whole cell, if it has more than text.
	marked *value
}

// An xlsFormula is the formula of the cell at an index.
type xlsFormula struct {
	cell, style int
	link        formulaLink
	// isBare says that the result is zero or empty, as it is before any calculation.
	isBare bool
}

// xlsRows holds all the cells of a sheet, since they may be stored in any order.
type xlsRows struct {
	book     *xlsBook
	cells    []xlsCell
	formulas []xlsFormula
	// sharedLinks is the shared formulas that are links, by their first cells.
	sharedLinks map[[2]int]formulaLink
	hidden      map[int]bool
	isStale     bool
	overlay     Overlay
}

func (x *xlsRows) Next() (Row, error) {
	if len(x.cells) == 0 {
		return Row{}, io.EOF
	}
	n := 1
	for n < len(x.cells) && x.cells[n].row == x.cells[0].row {
		n++
	}
	row := Row{Line: x.cells[0].row + 1, Hidden: x.hidden[x.cells[0].row], Cells: make([]string, x.cells[n-1].column+1)}
	for _, cell := range x.cells[:n] {
		row.put(cell.column, cell.value())
	}
	x.cells = x.cells[n:]
	return row, nil
}

func (c xlsCell) value() value {
	if c.marked != nil {
		return *c.marked
	}
	return value{text: c.text}
}

func (c *xlsCell) set(v value) {
	c.text, c.marked = v.text, nil
	if v.kind != 0 || v.isLink || v.isStruck {
		marked := v
		c.marked = &marked
	}
}

func (x *xlsRows) add(row, column, style int, v value) {
	cell := xlsCell{row: row, column: column}
	v.isStruck = v.isStruck || x.book.styles.isStruck(style)
	cell.set(v)
	x.cells = append(x.cells, cell)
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
	x.settleFormulas()
	slices.SortStableFunc(x.cells, func(a, b xlsCell) int { return cmp.Or(a.row-b.row, a.column-b.column) })
	return nil
}

func (x *xlsRows) readRecord(r *record) error {
	switch r.kind {
	case recordString: // the result of the formula before it
		if len(x.formulas) > 0 {
			f := &x.formulas[len(x.formulas)-1]
			v := x.book.styles.textValue(x.book.text(r, r.uint16()), f.style)
			v.isStruck = x.book.styles.isStruck(f.style)
			f.isBare = v.text == ""
			x.cells[f.cell].set(v)
		}
	case recordMulRK:
		const itemSize = 6
		for row, column := r.uint16(), r.uint16(); len(r.data) >= itemSize; column++ {
			style := r.uint16()
			x.add(row, column, style, x.book.styles.numberValue(r.rk(), style))
		}
	case recordLabelSST, recordLabel, recordRString, recordNumber, recordRK, recordBoolErr:
		kind, row, column, style := r.kind, r.uint16(), r.uint16(), r.uint16()
		v, err := x.book.cellValue(r, kind, style)
		x.add(row, column, style, v)
		return err
	case recordFormula:
		x.readFormula(r)
	case recordSharedFormula:
		if len(x.formulas) > 0 && len(r.data) > 10 {
			f := &x.formulas[len(x.formulas)-1]
			f.link = x.book.linkInTokens(r.data[10:])
			x.sharedLinks[[2]int{x.cells[f.cell].row, x.cells[f.cell].column}] = f.link
		}
	case recordUncalced:
		x.isStale = true
	default:
		return x.readLayout(r)
	}
	return nil
}

// readLayout reads the records that are about rows, columns and ranges.
func (x *xlsRows) readLayout(r *record) error {
	readRange := func() Range {
		return Range{Top: r.uint16() + 1, Bottom: r.uint16() + 1, Left: r.uint16(), Right: r.uint16()}
	}
	switch r.kind {
	case recordRow:
		const hiddenFlag = 0x20
		if len(r.data) > 12 && r.data[12]&hiddenFlag != 0 {
			x.hidden[r.uint16()] = true
		}
	case recordColumns:
		columns := Range{Left: r.uint16(), Right: r.uint16()}
		width, _, flags := r.uint16(), r.uint16(), r.uint8()
		if (flags&1 != 0 || width == 0) && len(x.overlay.HiddenColumns) < xlsColumns {
			x.overlay.HiddenColumns = append(x.overlay.HiddenColumns, columns)
		}
	case recordMerges:
		for n := r.uint16(); n > 0 && r.more(); n-- {
			if err := x.overlay.Merge(readRange()); err != nil {
				return err
			}
		}
	case recordHyperlink:
		cells, address := readRange(), readHyperlink(r)
		if r.short { // Only the link is lost, and that is reported.
			r.short = false
			return x.overlay.Mark(cells, Link, "")
		}
		if address != "" {
			return x.overlay.Mark(cells, Link, address)
		}
	case recordNote:
		const continued = 0xFFFF // in Excel 95
		if row, column := r.uint16(), r.uint16(); row != continued {
			return x.overlay.Mark(Range{row + 1, row + 1, column, column}, Comment, "")
		}
	}
	return nil
}

func (b *xlsBook) cellValue(r *record, kind, style int) (value, error) {
	switch kind {
	case recordLabelSST:
		index := r.number(4)
		if index >= uint64(len(b.shared)) {
			return value{}, damaged("the text of a cell is missing")
		}
		v := b.styles.textValue(b.shared[index], style)
		v.isStruck = b.struckTexts[int(index)]
		return v, nil
	case recordNumber:
		return b.styles.numberValue(math.Float64frombits(r.number(8)), style), nil
	case recordRK:
		return b.styles.numberValue(r.rk(), style), nil
	case recordBoolErr:
		code := r.uint8()
		if r.uint8() != 0 {
			return errorValue(errorText(code)), nil
		}
		return value{text: booleanText(code != 0)}, nil
	}
	return b.styles.textValue(b.text(r, r.uint16()), style), nil
}

// readFormula reads a result that is a float, or a tagged value where the top
// two bytes are all ones. Text comes in a record of its own.
func (x *xlsRows) readFormula(r *record) {
	const booleanTag, errorTag = 1, 2
	const tokensAt, sharedToken = 8, 1
	row, column, style, bits := r.uint16(), r.uint16(), r.uint16(), r.number(8)
	f := xlsFormula{cell: len(x.cells), style: style}
	var v value
	switch tag, code := bits&0xFF, int(bits>>16&0xFF); {
	case bits>>48 != 0xFFFF:
		v, f.isBare = x.book.styles.numberValue(math.Float64frombits(bits), style), bits == 0
	case tag == booleanTag:
		v.text = booleanText(code != 0)
	case tag == errorTag:
		v = errorValue(errorText(code))
	default:
		f.isBare = true
	}
	if tokens := r.data[min(tokensAt, len(r.data)):]; len(tokens) == 5 && tokens[0] == sharedToken {
		f.link = x.sharedLinks[[2]int{uint16At(tokens, 1), uint16At(tokens, 3)}]
	} else {
		f.link = x.book.linkInTokens(tokens)
	}
	x.formulas = append(x.formulas, f)
	x.add(row, column, style, v)
}

// settleFormulas marks the results that cannot be trusted. The format has no
// way to leave a result out, so programs that do not calculate write zero or an
// empty text for every formula.
func (x *xlsRows) settleFormulas() {
	isCalculated := x.book.isCalculated || slices.ContainsFunc(x.formulas, func(f xlsFormula) bool { return !f.isBare })
	for _, f := range x.formulas {
		v := x.cells[f.cell].value()
		if !isCalculated {
			v = value{kind: NoResult}
		} else if x.isStale {
			v.kind = cmp.Or(v.kind, Uncalculated)
		}
		x.cells[f.cell].set(f.link.onto(v))
	}
	x.formulas = nil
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
