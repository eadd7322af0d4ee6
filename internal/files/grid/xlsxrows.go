package grid

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

// xlsxRows joins the stored values that excelize reads to their outline.
type xlsxRows struct {
	book    *xlsxBook
	outline outline
	values  *excelize.Rows
	reached int // the row that values is on
	err     error
}

func (x *xlsxRows) Next() (Row, error) {
	for x.err == nil {
		row, err := x.read()
		switch {
		case errors.Is(err, io.EOF):
			x.err = err
		case err != nil:
			x.err = fmt.Errorf("row %d: %w", max(1, x.outline.number), err)
		case row.Err != nil || !isBlank(row.Cells):
			return row, nil //nolint:nilerr // the row fails alone
		}
	}
	return Row{}, x.err
}

func (x *xlsxRows) read() (_ Row, err error) {
	defer recoverAsDamaged(&err)
	if err := x.outline.next(); err != nil {
		return Row{}, err
	}
	row := Row{Line: x.outline.number}
	if row.Err = x.measure(); row.Err != nil {
		return row, nil
	}
	for ; x.reached < row.Line; x.reached++ {
		if !x.values.Next() {
			return Row{}, damaged("a sheet is not well-formed")
		}
	}
	cells, err := x.values.Columns(excelize.Options{RawCellValue: true})
	if err != nil {
		return Row{}, damaged("a sheet is not well-formed")
	}
	for _, cell := range x.outline.cells {
		if cell.size == 0 {
			continue
		}
		if cell.paired != "" {
			cells = append(cells, make([]string, max(0, cell.column+1-len(cells)))...)
			cells[cell.column] = cell.paired
		}
		if cell.column >= len(cells) || cells[cell.column] == "" {
			return Row{}, damaged("the text of a cell cannot be read")
		}
		cells[cell.column] = x.book.cellText(cells[cell.column], cell)
	}
	row.Cells = trimEmpty(cells)
	return row, nil
}

// measure gives each shared cell the outline of its string, and returns what
// keeps this row from being read.
func (x *xlsxRows) measure() error {
	total := 0
	for i := range x.outline.cells {
		cell := &x.outline.cells[i]
		if cell.lacksResult() {
			return fmt.Errorf("the formula in column %s has no saved result; open the workbook in a spreadsheet and save it again", ColumnLetters(cell.column))
		}
		if cell.kind == sharedCell && cell.size > 0 {
			if cell.shared < 0 || cell.shared >= len(x.book.shared.sizes) {
				return damaged("the text of column " + ColumnLetters(cell.column) + " is missing")
			}
			cell.size, cell.paired = int(x.book.shared.sizes[cell.shared]), x.book.shared.paired[cell.shared]
		}
		if total += cell.size; total > MaxRowSize {
			return errRowSize
		}
	}
	return nil
}

func (b *xlsxBook) cellText(stored string, cell cellOutline) string {
	switch cell.kind {
	case numberCell:
		return b.numberText(strings.TrimSpace(stored), cell.style)
	case booleanCell:
		return booleanText(stored == "1" || stored == "true")
	case isoDateCell:
		return b.styles.format(cell.style).shown.isoText(stored)
	case resultCell:
		stored = unescapeCell(stored) // excelize does this for other strings only
	}
	return plainBreaks(stored)
}

func (b *xlsxBook) numberText(stored string, style int) string {
	value, err := strconv.ParseFloat(stored, 64)
	// Programs other than Excel store integers that a float would round.
	if err != nil || value >= 1<<53 && strings.Trim(stored, "0123456789") == "" {
		return stored
	}
	return b.styles.text(value, style)
}

// unescapeCell decodes the _x000D_ form, in which a workbook stores the
// characters that XML cannot hold.
func unescapeCell(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	var units []uint16
	for next := 0; next < len(text); {
		if unit, ok := escapedUnit(text[next:]); ok && strings.HasPrefix(text[next+escapeSize-1:], "_") {
			units, next = append(units, unit), next+escapeSize
			continue
		}
		plain, _, _ := strings.Cut(text[next+1:], "_")
		end := next + 1 + len(plain)
		units, next = append(units, utf16.Encode([]rune(text[next:end]))...), end
	}
	return string(utf16.Decode(units))
}

const escapeSize = len("_x000D_")

// escapedUnit reads an escape at the start of text, but for its last underscore.
func escapedUnit(text string) (uint16, bool) {
	if len(text) < escapeSize-1 || !strings.HasPrefix(text, "_x") {
		return 0, false
	}
	unit, err := strconv.ParseUint(text[2:escapeSize-1], 16, 16)
	return uint16(unit), err == nil
}

// ColumnLetters returns the letters of a column counted from 0.
func ColumnLetters(column int) string {
	if column < 26 {
		return string(rune('A' + column))
	}
	return ColumnLetters(column/26-1) + ColumnLetters(column%26)
}
