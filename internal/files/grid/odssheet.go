package grid

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"slices"
)

// Roughly the bytes of memory that each thing takes, without its text.
const (
	odsSheetSize = 1024
	odsRowSize   = 160
	odsCellSize  = 16
	odsMarkSize  = 32
	odsMergeSize = 96
)

var errRows = fmt.Errorf("the sheet has more than the limit of %d rows; save it as CSV", maxRows)

// An odsSheet is one table of an .ods file.
type odsSheet struct {
	Sheet
	rows    []odsRow
	overlay Overlay
}

// An odsRow is a row, and how many times it comes.
type odsRow struct {
	Row
	times int
}

// An odsColumns is a run of columns, and the style of the cells that name none.
type odsColumns struct {
	last  int
	style string
}

// An odsSheetReader fills a sheet.
type odsSheetReader struct {
	*odsSheet
	book    *odsBook
	part    *xmlPart
	columns []odsColumns
	// width and height count the columns and rows so far.
	width, height int
}

func (b *odsBook) readSheet(part *xmlPart, start xml.StartElement) (*odsSheet, error) {
	sheet := &odsSheet{Sheet: Sheet{Name: odsAttribute(start, "name"), Hidden: b.styles.hiddenSheets[odsAttribute(start, "style-name")]}}
	if err := b.spend(odsSheetSize+len(sheet.Name), 1); err != nil {
		return nil, err
	}
	r := odsSheetReader{odsSheet: sheet, book: b, part: part}
	return sheet, eachElement(part, func(child xml.StartElement) error {
		part.allowance = MaxRowSize
		switch child.Name.Local {
		case "table-column":
			return r.readColumns(child)
		case "table-row":
			line := r.height + 1
			if err := r.readRow(child); err != nil {
				return fmt.Errorf("sheet %q, row %d: %w", sheet.Name, line, err)
			}
		case "shapes":
			return skipElement(part)
		}
		return nil
	})
}

func isCollapsed(start xml.StartElement) bool {
	visibility := odsAttribute(start, "visibility")
	return visibility == "collapse" || visibility == "filter"
}

func (r *odsSheetReader) readColumns(start xml.StartElement) error {
	times, err := odsCount(start, "number-columns-repeated")
	if err != nil || r.width == MaxColumns {
		return err
	}
	first := r.width
	r.width = min(first+times, MaxColumns)
	r.columns = append(r.columns, odsColumns{r.width - 1, odsAttribute(start, "default-cell-style-name")})
	if isCollapsed(start) {
		r.overlay.HiddenColumns = append(r.overlay.HiddenColumns, Range{Left: first, Right: r.width - 1})
	}
	return nil
}

func (r *odsSheetReader) columnStyle(column int) string {
	i, _ := slices.BinarySearchFunc(r.columns, column, func(c odsColumns, column int) int { return c.last - column })
	if i == len(r.columns) {
		return ""
	}
	return r.columns[i].style
}

func (r *odsSheetReader) readRow(start xml.StartElement) error {
	times, err := odsCount(start, "number-rows-repeated")
	if err != nil {
		return err
	}
	row := odsRow{Row{Line: r.height + 1, Hidden: isCollapsed(start)}, times}
	r.height = min(r.height+times, maxRows)
	rowStyle := odsAttribute(start, "default-cell-style-name")
	column := 0
	err = eachElement(r.part, func(child xml.StartElement) error {
		if child.Name.Local != "table-cell" && child.Name.Local != "covered-table-cell" {
			return nil
		}
		cell, err := readODSCell(r.part, child, &r.book.styles)
		if err != nil {
			return err
		}
		first := column
		column = min(first+cell.times, MaxColumns+1)
		cell.style = cmp.Or(cell.style, rowStyle)
		return r.place(&row, &cell, first, column)
	})
	if err != nil || row.isEmpty() {
		return err
	}
	if row.Line+times-1 > maxRows {
		return errRows
	}
	r.rows = append(r.rows, row)
	return r.book.spend(odsRowSize+odsCellSize*len(row.Cells), times)
}

// place puts a cell in each column from first to before end.
func (r *odsSheetReader) place(row *odsRow, cell *odsCell, first, end int) error {
	isMerged := cell.width > 1 || cell.height > 1
	if cell.isBlank() && !isMerged {
		return nil
	}
	if end > MaxColumns {
		return errColumns
	}
	for column := first; column < end; column++ {
		marked := len(row.Marks)
		cell.put(&row.Row, column, r.book.styles.cell(cmp.Or(cell.style, r.columnStyle(column))))
		size := odsCellSize + len(row.cell(column))
		for _, m := range row.Marks[marked:] {
			size += odsMarkSize + len(m.Text)
		}
		if err := r.book.spend(size, row.times); err != nil {
			return err
		}
		if !isMerged {
			continue
		}
		if err := r.merge(row, cell, column); err != nil {
			return err
		}
	}
	return nil
}

// merge adds the range that starts at a cell, for each repeat of its row.
func (r *odsSheetReader) merge(row *odsRow, cell *odsCell, column int) error {
	if err := r.book.spend(odsMergeSize, row.times); err != nil {
		return err
	}
	for top := row.Line; top < row.Line+row.times; top++ {
		err := r.overlay.Merge(Range{Top: top, Bottom: top + cell.height - 1, Left: column, Right: min(column+cell.width, MaxColumns) - 1})
		if err != nil {
			return err
		}
	}
	return nil
}
