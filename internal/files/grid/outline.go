package grid

import (
	"bytes"
	"errors"
	"io"
	"strconv"
)

// cellType is what a cell of an .xlsx sheet says that it holds.
type cellType byte

const (
	numberCell cellType = iota
	sharedCell
	resultCell // the text that a formula gave
	booleanCell
	isoDateCell
	textCell
)

// cellOutline is what excelize does not tell of a cell.
type cellOutline struct {
	column, style int // from 0
	kind          cellType
	size          int    // of the stored value
	shared        int    // which shared string that value names
	paired        string // the text, where excelize would damage it
	formula       bool
	saved         bool // there is a value, if only an empty one
}

// outline reads the rows of an .xlsx sheet for their cells' places, types and styles.
type outline struct {
	tags   *tagScanner
	number int           // of the row last read
	cells  []cellOutline // of that row
	ended  bool
}

// next reads a row and all up to the start of the one after, which is as far
// as excelize reads. It returns io.EOF after the last row.
func (o *outline) next() error {
	if o.number == 0 {
		if err := o.readCells(); err != nil {
			return err
		}
	}
	if o.ended {
		return io.EOF
	}
	number := o.number + 1
	if given := o.tags.attribute('r'); given != nil {
		number = wholeNumber(given)
	}
	if number <= o.number || number > maxRows {
		return damaged("its rows are out of order")
	}
	o.number = number
	return o.readCells()
}

// readCells reads until a row starts or the last has ended.
func (o *outline) readCells() error {
	tags := o.tags
	o.cells, tags.size = o.cells[:0], 0
	for tags.next() {
		switch {
		case tags.opens("row"):
			return nil
		case tags.closes("sheetData"), tags.opens("sheetData") && tags.isEmpty(), tags.closes("worksheet"):
			o.ended = true
			return nil
		case tags.opens("c"):
			if err := o.startCell(); err != nil {
				return err
			}
		case len(o.cells) > 0:
			o.cells[len(o.cells)-1].note(tags)
		}
	}
	if errors.Is(tags.err, io.EOF) {
		return damaged("a sheet is cut short")
	}
	return tags.err
}

func (o *outline) startCell() error {
	cell := cellOutline{style: wholeNumber(o.tags.attribute('s')), kind: typeNamed(o.tags.attribute('t'))}
	if len(o.cells) > 0 {
		cell.column = o.cells[len(o.cells)-1].column + 1
	}
	if reference := o.tags.attribute('r'); len(reference) > 0 {
		column := columnOf(reference)
		if column < cell.column {
			return damaged("its cells are out of order")
		}
		cell.column = column
	}
	if cell.column >= MaxColumns {
		return errColumns
	}
	o.cells = append(o.cells, cell)
	return nil
}

// note takes in a tag from inside the cell.
func (c *cellOutline) note(tags *tagScanner) {
	switch {
	case tags.opens("f"):
		c.formula = true
	case tags.opens("v"):
		c.saved = true
	case tags.closes("v"):
		c.size += len(tags.text)
		if c.kind == sharedCell {
			c.shared = wholeNumber(tags.text)
		}
	case tags.closes("is"):
		c.size, c.paired = len(tags.runs), tags.pairedText()
	}
}

// lacksResult holds for formulas written by programs that do not calculate.
func (c *cellOutline) lacksResult() bool {
	return c.formula && c.size == 0 && (!c.saved || c.kind == numberCell)
}

func typeNamed(name []byte) cellType {
	switch string(name) {
	case "", "n":
		return numberCell
	case "s":
		return sharedCell
	case "str":
		return resultCell
	case "b":
		return booleanCell
	case "d":
		return isoDateCell
	}
	return textCell
}

// columnOf returns the column, from 0, of a reference such as AB12.
func columnOf(reference []byte) int {
	column := 0
	for _, c := range reference {
		if c |= 'a' - 'A'; c >= 'a' && c <= 'z' && column <= MaxColumns {
			column = 26*column + int(c-'a') + 1
		}
	}
	return column - 1
}

// wholeNumber returns 0 for no text and -1 for text that is no number.
func wholeNumber(text []byte) int {
	if len(text) == 0 {
		return 0
	}
	n, err := strconv.Atoi(string(bytes.TrimSpace(text)))
	if err != nil {
		return -1
	}
	return n
}
