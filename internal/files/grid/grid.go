// Package grid reads rows of text cells from CSV, TSV, XLSX and XLS, and writes
// them to XLSX. It knows syntax only: no row is a header to its readers.
//
// No error quotes the text of a cell, which may be private.
package grid

import (
	"fmt"
	"strings"
	"unicode"
)

// Limits on what is read and written.
const (
	// MaxRowSize is the most bytes that one row may take.
	MaxRowSize = 16 << 20
	// MaxColumns is the most cells in one row, as in Excel.
	MaxColumns = 16384
	// maxRows is the last row of an Excel sheet. Delimited text has no last row.
	maxRows = 1 << 20
	// MaxCell is the longest text of an Excel cell, in UTF-16 units.
	MaxCell = 32767
	// maxWorkbookSize is the most bytes in an .xlsx or .xls file.
	maxWorkbookSize = 256 << 20
	// maxUnpackedSize is the most bytes that an .xlsx file may unpack to.
	maxUnpackedSize = 2 << 30
	// maxPartSize is the most bytes in an XML part of an .xlsx file that is
	// held in memory whole, such as its styles.
	maxPartSize = 64 << 20
)

// Row is one row that is not blank. A row of a workbook may have marks and no cells.
type Row struct {
	// Line is the line on which the row starts, or its number in a workbook.
	Line int
	// Cells is the caller's to keep. Empty cells at the end are left out, and
	// every line break in a cell is LF.
	Cells []string
	// Err says why this row could not be read. It then has no cells, and the
	// rows after it can still be read.
	Err error

	// The rest is what a workbook says around its cells.

	// Hidden says that the row is hidden, by hand or by a filter.
	Hidden bool
	// HiddenColumns is the sheet's hidden columns, as ranges whose rows mean
	// nothing. All rows share it, so it must not be changed.
	HiddenColumns []Range
	// Merges is the merged ranges that the row crosses, from left to right.
	Merges []Range
	// Marks is in the order of the columns.
	Marks []Mark
}

// Rows is a sheet being read.
type Rows interface {
	// Next returns the next row, or io.EOF after the last. Any other error
	// means that the rest of the sheet cannot be read.
	Next() (Row, error)
}

var (
	errRowSize = fmt.Errorf("the row is larger than the limit of %d MiB; check that the file is a sheet, or shorten the row", MaxRowSize>>20)
	errColumns = fmt.Errorf("the row has more than the limit of %d columns; check that each record is on its own row", MaxColumns)
)

// isBlank reports whether no cell shows anything.
func isBlank(cells []string) bool {
	for _, cell := range cells {
		for _, r := range cell {
			if !unicode.IsSpace(r) && r != endOfFileMark {
				return false
			}
		}
	}
	return true
}

// trimEmpty drops the empty cells at the end of a row.
func trimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// plainBreaks turns every kind of line break into LF.
func plainBreaks(text string) string {
	if !strings.Contains(text, "\r") {
		return text
	}
	for _, lineBreak := range [...]string{"\r\r\n", "\r\n", "\r"} {
		text = strings.ReplaceAll(text, lineBreak, "\n")
	}
	return text
}
