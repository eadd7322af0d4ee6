package grid

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"strings"
)

// xlsxBook is an .xlsx workbook. It is read here, since excelize streams neither
// the types and styles of cells nor the fact that a sheet broke off early.
type xlsxBook struct {
	parts      xlsxParts
	sheets     []Sheet
	sheetParts []string
	shared     sharedStrings
	styles     numberStyles
	open       []io.Closer
}

func openXLSX(data []byte) (Workbook, error) {
	parts, err := openParts(data)
	if err != nil {
		return nil, err
	}
	links, err := parts.links("")
	if err != nil {
		return nil, err
	}
	name := links.first("/officeDocument")
	if name == "" {
		return nil, errNotWorkbook
	}
	var workbook struct {
		Properties struct {
			Date1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			ID    string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if err := parts.decode(name, &workbook); err != nil {
		return nil, err
	}
	if links, err = parts.links(name); err != nil {
		return nil, err
	}
	book := &xlsxBook{parts: parts}
	for _, sheet := range workbook.Sheets {
		i := slices.IndexFunc(links, func(l link) bool { return l.ID == sheet.ID && strings.HasSuffix(l.Type, "/worksheet") })
		if i >= 0 {
			book.sheets = append(book.sheets, Sheet{sheet.Name, sheet.State == "hidden" || sheet.State == "veryHidden"})
			book.sheetParts = append(book.sheetParts, links[i].Target)
		}
	}
	if len(book.sheets) == 0 {
		return nil, damaged("it has no sheet")
	}
	if book.styles, err = parts.styles(cmp.Or(links.first("/styles"), "xl/styles.xml"), workbook.Properties.Date1904); err != nil {
		return nil, err
	}
	if book.shared, err = parts.sharedStrings(cmp.Or(links.first("/sharedStrings"), "xl/sharedstrings.xml")); err != nil {
		return nil, err
	}
	return book, nil
}

func (p xlsxParts) styles(name string, from1904 bool) (numberStyles, error) {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var sheet struct {
		Formats []format `xml:"numFmts>numFmt"`
		Styles  []format `xml:"cellXfs>xf"`
	}
	if p[name] != nil {
		if err := p.decode(name, &sheet); err != nil {
			return numberStyles{}, err
		}
	}
	codes := map[int]string{}
	for _, f := range sheet.Formats {
		codes[f.ID] = f.Code
	}
	var ids []int
	for _, style := range sheet.Styles {
		ids = append(ids, style.ID)
	}
	return newNumberStyles(ids, codes, from1904), nil
}

// sharedStrings is the texts that cells name by number, joined end to end.
type sharedStrings struct {
	all  string
	ends []uint32
}

func (p xlsxParts) sharedStrings(name string) (sharedStrings, error) {
	if p[name] == nil {
		return sharedStrings{}, nil
	}
	part, err := p.open(name)
	if err != nil {
		return sharedStrings{}, err
	}
	defer func() { _ = part.Close() }() // only read
	var all strings.Builder
	var ends []uint32
	for {
		_, err := part.find("si")
		if errors.Is(err, io.EOF) {
			return sharedStrings{all.String(), ends}, nil
		}
		if err != nil {
			return sharedStrings{}, err
		}
		text, err := part.richText()
		if err != nil {
			return sharedStrings{}, err
		}
		all.WriteString(text)
		ends = append(ends, uint32(all.Len()))
	}
}

func (s sharedStrings) text(i int) (string, bool) {
	switch {
	case i < 0 || i >= len(s.ends):
		return "", false
	case i == 0:
		return s.all[:s.ends[0]], true
	}
	return s.all[s.ends[i-1]:s.ends[i]], true
}

func (b *xlsxBook) Sheets() []Sheet { return slices.Clone(b.sheets) }

func (b *xlsxBook) Rows(sheet string) (Rows, error) {
	i := slices.IndexFunc(b.sheets, func(s Sheet) bool { return s.Name == sheet })
	if i < 0 {
		return nil, noSuchSheet(sheet)
	}
	part, err := b.parts.open(b.sheetParts[i])
	if err != nil {
		return nil, err
	}
	b.open = append(b.open, part)
	return &xlsxRows{book: b, part: part}, nil
}

func (b *xlsxBook) Close() error {
	var errs []error
	for _, reader := range b.open {
		errs = append(errs, reader.Close())
	}
	b.open = nil
	return errors.Join(errs...)
}
