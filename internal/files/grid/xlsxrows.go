package grid

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
)

// xlsxRows reads the rows of one sheet.
type xlsxRows struct {
	book   *xlsxBook
	part   *xmlPart
	number int // of the row last read
	err    error
}

// An xlsxCell is a cell as it is stored.
type xlsxCell struct {
	kind, stored string
	style        int
	// hasValue is true if there is a value, if only an empty one.
	hasFormula, hasValue bool
}

func (x *xlsxRows) Next() (Row, error) {
	for x.err == nil {
		row, err := x.read()
		switch {
		case errors.Is(err, io.EOF):
			x.err = err
		case err != nil:
			x.err = fmt.Errorf("row %d: %w", max(1, x.number), err)
		case row.Err != nil || !isBlank(row.Cells):
			return row, nil //nolint:nilerr // the row fails alone
		}
	}
	return Row{}, x.err
}

func (x *xlsxRows) read() (Row, error) {
	start, err := x.part.find("row")
	if err != nil {
		return Row{}, err
	}
	number := x.number + 1
	if given := attribute(start, "r"); given != "" {
		number = wholeNumber(given)
	}
	if number <= x.number || number > maxRows {
		return Row{}, damaged("its rows are out of order")
	}
	x.number = number
	row, size, next := Row{Line: number}, 0, 0
	_, err = x.part.within(func(start xml.StartElement) error {
		if start.Name.Local != "c" {
			return nil
		}
		column := next
		if reference := attribute(start, "r"); reference != "" {
			column = columnOf(reference)
		}
		switch {
		case column < next:
			return damaged("its cells are out of order")
		case column >= MaxColumns:
			return errColumns
		}
		next = column + 1
		cell, err := x.readCell(start)
		text, fault := x.book.cellText(cell, column)
		size += len(text)
		row.Err = cmp.Or(row.Err, fault)
		if text != "" {
			row.Cells = append(row.Cells, make([]string, column-len(row.Cells))...)
			row.Cells = append(row.Cells, text)
		}
		return err
	})
	if size > MaxRowSize {
		row.Err = cmp.Or(row.Err, errRowSize)
	}
	if row.Err != nil {
		row.Cells = nil
	}
	row.Cells = trimEmpty(row.Cells)
	return row, err
}

func (x *xlsxRows) readCell(start xml.StartElement) (xlsxCell, error) {
	cell := xlsxCell{kind: cmp.Or(attribute(start, "t"), "n"), style: wholeNumber(attribute(start, "s"))}
	_, err := x.part.within(func(child xml.StartElement) (err error) {
		switch child.Name.Local {
		case "f":
			cell.hasFormula = true
		case "v":
			cell.hasValue = true
			cell.stored, err = x.part.within(nil)
		case "is":
			cell.kind = "inlineStr"
			cell.stored, err = x.part.richText()
		}
		return err
	})
	return cell, err
}

// cellText returns a cell's text, or what keeps its row from being read.
func (b *xlsxBook) cellText(cell xlsxCell, column int) (string, error) {
	if cell.stored == "" {
		// Programs that do not calculate write formulas with no result.
		if cell.hasFormula && (!cell.hasValue || cell.kind == "n") {
			return "", fmt.Errorf("the formula in column %s has no saved result; open the workbook in a spreadsheet and save it again", ColumnLetters(column))
		}
		return "", nil
	}
	switch cell.kind {
	case "n":
		return b.numberText(strings.TrimSpace(cell.stored), cell.style), nil
	case "b":
		return booleanText(cell.stored == "1" || cell.stored == "true"), nil
	case "d":
		return b.styles.format(cell.style).shown.isoText(cell.stored), nil
	case "str": // the text that a formula gave
		return plainBreaks(unescapeCell(cell.stored)), nil
	case "s":
		text, ok := b.shared.text(wholeNumber(cell.stored))
		if !ok {
			return "", damaged("the text of column " + ColumnLetters(column) + " is missing")
		}
		return plainBreaks(text), nil
	}
	return plainBreaks(cell.stored), nil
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

// columnOf returns the column, from 0, of a reference such as AB12.
func columnOf(reference string) int {
	column := 0
	for _, c := range strings.ToLower(reference) {
		if c >= 'a' && c <= 'z' && column <= MaxColumns {
			column = 26*column + int(c-'a') + 1
		}
	}
	return column - 1
}

// wholeNumber returns 0 for no text and -1 for text that is no number.
func wholeNumber(text string) int {
	n, err := strconv.Atoi(strings.TrimSpace(cmp.Or(text, "0")))
	if err != nil {
		return -1
	}
	return n
}
