package grid

import (
	"bytes"
	"errors"
	"fmt"
	"io"
)

// Workbook is an open Excel file. It is not safe for concurrent use.
type Workbook interface {
	// Sheets lists the sheets that hold cells, in the order of their tabs.
	// The hidden one on which an XLSXWriter keeps its lists is left out.
	Sheets() []Sheet
	// Rows reads a sheet from its top, as often as it is called.
	Rows(sheet string) (Rows, error)
	// Close ends all reading and removes any temporary files.
	Close() error
}

// Sheet is one tab of a workbook.
type Sheet struct {
	Name   string
	Hidden bool
}

var (
	errEncrypted   = errors.New("the workbook is encrypted; open it in Excel, remove the password and save it again")
	errNotWorkbook = errors.New("the file is not an Excel workbook; open it in a spreadsheet and save it as .xlsx or CSV")
)

// OpenWorkbook opens a workbook of Excel 95 or later. It goes by content: people
// rename workbooks, and an encrypted .xlsx is kept in the container of an .xls.
//
// A date comes as ISO 8601 text at the precision that its cell shows, and a
// number with every digit that is stored and no exponent. A formula comes as
// its saved result.
func OpenWorkbook(r io.Reader) (Workbook, error) {
	data, err := io.ReadAll(io.LimitReader(r, maxWorkbookSize+1))
	switch {
	case err != nil:
		return nil, err
	case len(data) > maxWorkbookSize:
		return nil, fmt.Errorf("the workbook is larger than the limit of %d MiB; save the sheet as CSV", maxWorkbookSize>>20)
	case bytes.HasPrefix(data, []byte("PK")):
		if archive := odsArchive(data); archive != nil {
			return openODS(archive)
		}
		return openXLSX(data)
	case bytes.HasPrefix(data, []byte(compoundSignature)):
		return openXLS(data)
	case len(data) > 4 && data[0] == 0x09 && data[1] <= 0x08 && data[3] == 0:
		return openBIFF(data) // early versions have no container
	}
	return nil, errNotWorkbook
}

// damaged is the error for a workbook that breaks its own format.
func damaged(fault string) error {
	return fmt.Errorf("the workbook is damaged (%s); open it in a spreadsheet and save it again", fault)
}

func noSuchSheet(name string) error {
	return fmt.Errorf("the workbook has no sheet %q", name)
}
