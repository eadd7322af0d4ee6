// Package csvfile reads the small sheets that librarians keep beside their
// rules: tables, crosswalks and term lists, in any usual encoding and separator.
package csvfile

import (
	"bytes"
	"errors"
	"io"

	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Row is one row that is not blank.
type Row struct {
	Line  int
	Cells []string
}

// Cell returns the trimmed text in a column, which the row need not reach.
func (r Row) Cell(i int) string {
	if i < 0 || i >= len(r.Cells) {
		return ""
	}
	return text.Clean(csvtext.Unguard(r.Cells[i]))
}

// Read returns every row, or the first error and its line.
func Read(data []byte) (rows []Row, line int, err error) {
	decoded, err := charset.Text(data[:min(len(data), 64<<10)], bytes.NewReader(data), "")
	if err != nil {
		return nil, 0, err
	}
	sheet, err := grid.NewDelimited(decoded)
	if err != nil {
		return nil, 0, err
	}
	return Collect(sheet)
}

// appendRow keeps an error such as #N/A as text, for the sheet's reader to refuse.
func appendRow(rows []Row, row grid.Row) []Row {
	for _, m := range row.Marks {
		if m.Kind == grid.ErrorValue {
			row.Cells = append(row.Cells, make([]string, max(0, m.Column+1-len(row.Cells)))...)
			row.Cells[m.Column] = m.Text
		}
	}
	if len(row.Cells) == 0 {
		return rows
	}
	return append(rows, Row{row.Line, row.Cells})
}

// Collect is [Read] for a sheet that is open.
func Collect(sheet grid.Rows) (rows []Row, line int, err error) {
	for err == nil {
		var row grid.Row
		if row, err = sheet.Next(); row.Err != nil {
			return nil, row.Line, row.Err
		} else if err == nil {
			rows = appendRow(rows, row)
		}
	}
	if errors.Is(err, io.EOF) {
		return rows, 0, nil
	}
	return nil, 0, err
}
