package csvfile

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// maxFile is far above any sheet that people keep by hand.
const maxFile = 256 << 20

// ReadFile reads a sheet's file. Its errors say what kind of file that is, and what makes one.
func ReadFile(path, kind, maker string) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("there is no %s %s; make one with %s", kind, path, maker)
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder, not a %s", path, kind)
	case info.Size() > maxFile:
		return nil, fmt.Errorf("%s is past the limit of %d MiB for a %s", path, maxFile>>20, kind)
	}
	return os.ReadFile(path)
}

// Table returns the rows of delimited text, or of the first sheet of a workbook
// that has the header.
func Table(data []byte, isHeader func(Row) bool) (rows []Row, line int, err error) {
	if !bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) && !bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		rows, line, err = Read(data)
		if wrong, ok := errors.AsType[charset.Error](err); ok {
			// --encoding is about the records, and is no remedy here.
			wrong.Remedy = "save the file as CSV UTF-8"
			err = wrong
		}
		return rows, line, err
	}
	book, err := grid.OpenWorkbook(bytes.NewReader(data))
	if err != nil {
		return nil, 0, err
	}
	defer book.Close() //nolint:errcheck // Closing what was only read loses nothing.
	var first []Row
	for _, tab := range book.Sheets() {
		sheet, err := book.Rows(tab.Name)
		if err != nil {
			return nil, 0, err
		}
		if rows, line, err = Collect(sheet); err != nil || slices.ContainsFunc(rows, isHeader) {
			return rows, line, err
		}
		if first == nil {
			first = rows
		}
	}
	return first, 0, nil
}

// Keys returns a row's cells in the form in which headers are compared.
func (r Row) Keys() []string {
	keys := make([]string, len(r.Cells))
	for i := range keys {
		keys[i] = text.HeaderKey(r.Cell(i))
	}
	return keys
}

// IsErrorValue reports whether a cell is what a spreadsheet shows for a failed formula.
func IsErrorValue(cell string) bool {
	return slices.Contains([]string{"#NAME?", "#VALUE!", "#REF!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!"}, cell)
}
