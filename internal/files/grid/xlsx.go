package grid

import (
	"bytes"
	"errors"
	"io"
	"slices"

	"github.com/xuri/excelize/v2"
)

// xlsxBook is an .xlsx workbook. Excelize reads the text of its cells, but
// tells neither their types and styles nor that a sheet broke off early. So a
// quick outline of each sheet is read in step with it.
type xlsxBook struct {
	file       *excelize.File
	parts      xlsxParts
	sheets     []Sheet
	sheetParts []string
	shared     sharedOutline
	styles     numberStyles
	open       []io.Closer
}

func openXLSX(data []byte) (_ Workbook, err error) {
	book := &xlsxBook{}
	defer func() {
		if err != nil {
			_ = book.Close() // the first error says more
		}
	}()
	defer recoverAsDamaged(&err)
	if book.parts, err = openParts(data); err != nil {
		return nil, err
	}
	targets, err := book.parts.sheetTargets()
	if err != nil {
		return nil, err
	}
	if book.shared, err = book.parts.sharedOutline(); err != nil {
		return nil, err
	}
	book.file, err = excelize.OpenReader(bytes.NewReader(data), excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnpackedSize})
	if err != nil {
		return nil, damaged("a part of it cannot be read")
	}
	for _, sheet := range book.file.WorkBook.Sheets.Sheet {
		if part, ok := targets[sheet.ID]; ok {
			book.sheets = append(book.sheets, Sheet{sheet.Name, sheet.State == "hidden" || sheet.State == "veryHidden"})
			book.sheetParts = append(book.sheetParts, part)
		}
	}
	if len(book.sheets) == 0 {
		return nil, damaged("it has no sheet")
	}
	book.styles = xlsxStyles(book.file)
	return book, nil
}

func xlsxStyles(file *excelize.File) numberStyles {
	codes := map[int]string{}
	if formats := file.Styles.NumFmts; formats != nil {
		for _, format := range formats.NumFmt {
			codes[format.NumFmtID] = format.FormatCode
		}
	}
	var ids []int
	if styles := file.Styles.CellXfs; styles != nil {
		ids = make([]int, len(styles.Xf))
		for i, style := range styles.Xf {
			if style.NumFmtID != nil {
				ids[i] = *style.NumFmtID
			}
		}
	}
	properties := file.WorkBook.WorkbookPr
	return newNumberStyles(ids, codes, properties != nil && properties.Date1904)
}

func (b *xlsxBook) Sheets() []Sheet { return slices.Clone(b.sheets) }

func (b *xlsxBook) Rows(sheet string) (_ Rows, err error) {
	defer recoverAsDamaged(&err)
	i := slices.IndexFunc(b.sheets, func(s Sheet) bool { return s.Name == sheet })
	if i < 0 {
		return nil, noSuchSheet(sheet)
	}
	part, err := b.parts.open(b.sheetParts[i])
	if err != nil {
		return nil, err
	}
	b.open = append(b.open, part)
	values, err := b.file.Rows(sheet)
	if err != nil {
		return nil, damaged("a sheet cannot be opened")
	}
	b.open = append(b.open, values)
	return &xlsxRows{book: b, values: values, outline: outline{tags: newTagScanner(part)}}, nil
}

func (b *xlsxBook) Close() error {
	var errs []error
	for _, reader := range b.open {
		errs = append(errs, reader.Close())
	}
	b.open = nil
	if b.file != nil {
		errs = append(errs, b.file.Close())
	}
	return errors.Join(errs...)
}

// recoverAsDamaged, deferred, turns a panic in excelize into an error for this file.
func recoverAsDamaged(err *error) {
	if recover() != nil {
		*err = damaged("its structure is not valid")
	}
}
