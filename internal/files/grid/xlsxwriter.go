package grid

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"
)

const (
	sheetName    = "Sheet1"
	textFormat   = 49  // the built-in "@"
	measuredRows = 100 // rows that decide the widths of the columns
	sizedColumns = 256 // excelize takes cubic time over the columns that have a width
	minWidth     = 10
	maxWidth     = 60
)

var errWriterClosed = errors.New("the workbook is already closed")

// XLSXWriter writes a workbook of one sheet whose cells are all text. The same
// rows always give the same bytes. Nothing reaches the destination before Close.
type XLSXWriter struct {
	file      *excelize.File // nil once closed
	stream    *excelize.StreamWriter
	archive   *escapingArchive
	textStyle int
	boldStyle int
	held      [][]string // the first rows: widths must be written before them
	accepted  int
	written   int
	values    []any // the type that excelize takes
	offers    []offer
	lists     int // on the hidden sheet so far
	// headerStyles has one style for each column of a form.
	headerStyles []int
}

// NewXLSXWriter starts a workbook with a bold, frozen header. The caller must
// call Close or Abort.
func NewXLSXWriter(w io.Writer, header []string) (*XLSXWriter, error) {
	x := &XLSXWriter{file: excelize.NewFile(), archive: newEscapingArchive(w)}
	// The archive goes straight to w, not to the buffer that excelize offers.
	x.file.SetZipWriter(func(io.Writer) excelize.ZipWriter { return x.archive })
	err := x.start()
	if err == nil {
		err = x.Write(header)
	}
	if err != nil {
		x.Abort()
		return nil, err
	}
	return x, nil
}

func (x *XLSXWriter) start() (err error) {
	if x.textStyle, err = x.file.NewStyle(&excelize.Style{NumFmt: textFormat}); err != nil {
		return err
	}
	if x.boldStyle, err = x.file.NewStyle(&excelize.Style{NumFmt: textFormat, Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}}); err != nil {
		return err
	}
	// A new file claims a size of one cell, which some readers believe.
	if err = x.file.SetSheetDimension(sheetName, ""); err != nil {
		return err
	}
	if x.stream, err = x.file.NewStreamWriter(sheetName); err != nil {
		return err
	}
	return x.stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
}

// Write adds a row, and does not keep cells. A row that Excel cannot hold is
// refused whole, and the writer stays usable.
func (x *XLSXWriter) Write(cells []string) error {
	if err := x.check(cells); err != nil {
		return err
	}
	x.accepted++
	if x.written > 0 {
		return x.writeRow(cells)
	}
	x.held = append(x.held, slices.Clone(cells))
	if len(x.held) < measuredRows {
		return nil
	}
	return x.writeHeld()
}

func (x *XLSXWriter) check(cells []string) error {
	switch {
	case x.file == nil:
		return errWriterClosed
	case x.accepted == maxRows:
		return fmt.Errorf("an Excel sheet ends at row %d; write CSV instead, or convert fewer records at a time", maxRows)
	case len(cells) > MaxColumns:
		return fmt.Errorf("an Excel sheet holds at most %d columns; write JSON Lines instead", MaxColumns)
	}
	for i, cell := range cells {
		if len(cell) > MaxCell && len(utf16.Encode([]rune(cell))) > MaxCell {
			return fmt.Errorf("the cell in column %s is longer than the %d characters that Excel holds; write CSV instead", ColumnLetters(i), MaxCell)
		}
	}
	return nil
}

// writeHeld lays out the columns to fit the first rows, and writes those rows.
func (x *XLSXWriter) writeHeld() error {
	var widths []int
	for _, row := range x.held {
		for i, cell := range row[:min(len(row), sizedColumns)] {
			if i == len(widths) {
				widths = append(widths, minWidth)
			}
			widths[i] = min(max(widths[i], x.widthOf(cell)), maxWidth)
		}
	}
	// A column's style keeps what is later typed into its empty cells text too.
	if len(widths) > 0 {
		if err := x.stream.SetColStyle(1, len(widths), x.textStyle); err != nil {
			return err
		}
	}
	// Excelize puts each column first as it is set, and Excel wants them ascending.
	for i, width := range slices.Backward(widths) {
		if err := x.stream.SetColWidth(i+1, i+1, float64(width)); err != nil {
			return err
		}
	}
	for _, row := range x.held {
		if err := x.writeRow(row); err != nil {
			return err
		}
	}
	x.held = nil
	return nil
}

func (x *XLSXWriter) writeRow(cells []string) error {
	style := x.textStyle
	x.written++
	if x.written == 1 {
		style = x.boldStyle
	}
	x.values = x.values[:0]
	for _, cell := range cells {
		if cell == "" {
			x.values = append(x.values, nil)
		} else {
			x.values = append(x.values, x.archive.standIn(cell))
		}
	}
	options := excelize.RowOpts{StyleID: style}
	for i := 0; x.written == 1 && i < min(len(x.values), len(x.headerStyles)); i++ {
		x.values[i] = excelize.Cell{StyleID: x.headerStyles[i], Value: x.values[i]}
		options.Height = guidedHeaderHeight
	}
	return x.stream.SetRow("A"+strconv.Itoa(x.written), x.values, options)
}

// Close writes the workbook and removes the temporary files. It does not close
// the destination.
func (x *XLSXWriter) Close() error {
	if x.file == nil {
		return errWriterClosed
	}
	defer x.Abort()
	if x.written == 0 {
		if err := x.writeHeld(); err != nil {
			return err
		}
	}
	if err := x.writeOffers(); err != nil {
		return err
	}
	if err := x.stream.Flush(); err != nil {
		return err
	}
	return x.file.Write(io.Discard)
}

// Abort removes the temporary files and writes nothing. After Close it does nothing.
func (x *XLSXWriter) Abort() {
	if x.file != nil {
		_ = x.file.Close() // fails only for files that were read
		x.file = nil
	}
}
