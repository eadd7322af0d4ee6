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
	// A workbook that isUncalculated asks to be calculated when it is opened. One
	// that isStale was saved without bringing its results up to date.
	isUncalculated, isStale bool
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
			Date1904   bool   `xml:"date1904,attr"`
			Compatible string `xml:"dateCompatibility,attr"`
		} `xml:"workbookPr"`
		Program struct {
			Name string `xml:"appName,attr"`
		} `xml:"fileVersion"`
		Calculation struct {
			OnLoad    string `xml:"fullCalcOnLoad,attr"`
			OnSave    string `xml:"calcOnSave,attr"`
			Completed string `xml:"calcCompleted,attr"`
			Mode      string `xml:"calcMode,attr"`
		} `xml:"calcPr"`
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
	calculation := workbook.Calculation
	book := &xlsxBook{parts: parts, isUncalculated: isTrue(calculation.OnLoad)}
	book.isStale = isFalse(calculation.Completed) || calculation.Mode == "manual" && isFalse(calculation.OnSave)
	days := excel1900
	if workbook.Properties.Date1904 {
		days = from1904
	} else if isFalse(workbook.Properties.Compatible) || workbook.Program.Name == libreOffice {
		days = from1899
	}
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
	if book.styles, err = parts.styles(cmp.Or(links.first("/styles"), "xl/styles.xml"), days); err != nil {
		return nil, err
	}
	if book.shared, err = parts.sharedStrings(cmp.Or(links.first("/sharedStrings"), "xl/sharedstrings.xml")); err != nil {
		return nil, err
	}
	return book, nil
}

func (p xlsxParts) styles(name string, days dayCount) (numberStyles, error) {
	type format struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
		Font int    `xml:"fontId,attr"`
	}
	var sheet struct {
		Formats []format `xml:"numFmts>numFmt"`
		Styles  []format `xml:"cellXfs>xf"`
		Fonts   []struct {
			Strike *struct {
				Value string `xml:"val,attr"`
			} `xml:"strike"`
		} `xml:"fonts>font"`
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
	struck := make([]bool, len(sheet.Styles))
	for i, style := range sheet.Styles {
		ids = append(ids, style.ID)
		if style.Font >= 0 && style.Font < len(sheet.Fonts) {
			strike := sheet.Fonts[style.Font].Strike
			struck[i] = strike != nil && !isFalse(strike.Value)
		}
	}
	styles := newNumberStyles(ids, codes, days)
	styles.struck = struck
	return styles, nil
}

// sharedStrings is the texts that cells name by number, joined end to end.
type sharedStrings struct {
	all  string
	ends []uint32
	// struck is those of which a part is struck through.
	struck map[int]bool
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
	struck := map[int]bool{}
	for {
		_, err := part.find("si")
		if errors.Is(err, io.EOF) {
			return sharedStrings{all.String(), ends, struck}, nil
		}
		if err != nil {
			return sharedStrings{}, err
		}
		text, isStruck, err := part.richText()
		if err != nil {
			return sharedStrings{}, err
		}
		if isStruck {
			struck[len(ends)] = true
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

func (b *xlsxBook) Sheets() []Sheet { return withoutLists(b.sheets) }

func (b *xlsxBook) Rows(sheet string) (Rows, error) {
	i := slices.IndexFunc(b.sheets, func(s Sheet) bool { return s.Name == sheet })
	if i < 0 {
		return nil, noSuchSheet(sheet)
	}
	overlay, err := b.parts.overlay(b.sheetParts[i])
	if err != nil {
		return nil, err
	}
	part, err := b.parts.open(b.sheetParts[i])
	if err != nil {
		return nil, err
	}
	b.open = append(b.open, part)
	return overlay.Apply(&xlsxRows{book: b, part: part, sharedLinks: map[string]formulaLink{}}), nil
}

func (b *xlsxBook) Close() error {
	var errs []error
	for _, reader := range b.open {
		errs = append(errs, reader.Close())
	}
	b.open = nil
	return errors.Join(errs...)
}
