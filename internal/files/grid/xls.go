package grid

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// The versions that a BOF record names.
const (
	excel95 = 0x0500
	excel97 = 0x0600
)

var errTooOld = errors.New("the workbook is from an early Excel whose format or code page is not read; open it in a spreadsheet and save it as .xlsx")

// xlsBook is an .xls workbook. Every size in the file is checked against the
// bytes that are there, so a corrupt one costs no more than a sound one.
type xlsBook struct {
	stream  []byte
	version int
	page    encoding.Encoding // of Excel 95's text
	sheets  []Sheet
	starts  []uint64 // the offset of each sheet in stream
	shared  []string
	styles  numberStyles
	// struckTexts is the shared texts of which a part is struck through.
	struckTexts map[int]bool
	// isCalculated says that the workbook names the program that calculated it.
	isCalculated bool
}

// compoundSignature begins a compound file, the container of an .xls workbook.
const compoundSignature = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

func uint16At(data []byte, at int) int { return int(binary.LittleEndian.Uint16(data[at:])) }

func openXLS(data []byte) (Workbook, error) {
	file, err := mscfb.New(bytes.NewReader(data))
	if err != nil {
		return nil, damaged("its container is cut short or has a loop")
	}
	// Only the top level counts: a Word document may have a workbook inside.
	streams := map[string]*mscfb.File{}
	for _, f := range file.File {
		if len(f.Path) == 0 {
			streams[strings.ToLower(f.Name)] = f
		}
	}
	switch book := cmp.Or(streams["workbook"], streams["book"]); {
	case book != nil:
		stream := make([]byte, min(book.Size, int64(len(data))))
		if _, err := io.ReadFull(book, stream); err != nil {
			return nil, damaged("it is cut short")
		}
		return openBIFF(stream)
	case streams["encryptedpackage"] != nil:
		return nil, errEncrypted
	case streams["worddocument"] != nil:
		return nil, errors.New("the file is a Word document, not a workbook; copy its table into a spreadsheet and save that")
	case streams["powerpoint document"] != nil:
		return nil, errors.New("the file is a PowerPoint presentation, not a workbook; copy its table into a spreadsheet and save that")
	}
	return nil, errNotWorkbook
}

func openBIFF(stream []byte) (Workbook, error) {
	r := &record{rest: stream}
	if !r.next() || r.kind&0xFF != recordBOF&0xFF {
		return nil, damaged("its first record is missing")
	}
	book := &xlsBook{stream: stream, page: charmap.Windows1252, struckTexts: map[int]bool{}}
	if r.kind == recordBOF {
		book.version = r.uint16()
	}
	if book.version != excel95 && book.version != excel97 {
		return nil, errTooOld
	}
	if err := book.readGlobals(r); err != nil {
		return nil, err
	}
	return book, nil
}

// readGlobals reads what all sheets share.
func (b *xlsBook) readGlobals(r *record) error {
	var formatIDs []int
	var struckFonts, struckStyles []bool
	isStruck := func(font int) bool { return font < len(struckFonts) && struckFonts[font] }
	codes, days := map[int]string{}, excel1900
	for !r.short && r.next() {
		switch r.kind {
		case recordFilePass:
			return errEncrypted
		case recordCodePage:
			b.page = codePage(r.uint16())
			if b.page == nil && b.version == excel95 {
				return errTooOld
			}
		case recordDate1904:
			if r.uint16() != 0 {
				days = from1904
			}
		case recordWriteAccess:
			if name := bytes.TrimRight(r.data, " \x00"); days == excel1900 && string(name) == "\x04\x00\x00"+libreOffice {
				days = from1899
			}
		case recordRecalcID:
			b.isCalculated = true
		case recordFont:
			const strikeFlag = 0x08
			if len(struckFonts) == 4 { // No font has the number 4.
				struckFonts = append(struckFonts, false)
			}
			struckFonts = append(struckFonts, len(r.data) > 2 && r.data[2]&strikeFlag != 0)
		case recordFormat:
			id := r.uint16()
			codes[id] = b.formatCode(r)
		case recordXF:
			struckStyles = append(struckStyles, isStruck(r.uint16()))
			formatIDs = append(formatIDs, r.uint16())
		case recordBoundSheet:
			b.readSheetName(r)
		case recordSST:
			r.skip(4)
			// Some programs overstate the count, so the data decides.
			for n := r.number(4); n > 0 && !r.short && r.more(); n-- {
				b.shared = append(b.shared, plainBreaks(r.unicodeText(r.uint16())))
				if slices.ContainsFunc(r.fonts, isStruck) {
					b.struckTexts[len(b.shared)-1] = true
				}
			}
		case recordEOF:
			b.styles = newNumberStyles(formatIDs, codes, days)
			b.styles.struck = struckStyles
			return nil
		}
	}
	return damaged("its list of sheets and texts is cut short")
}

func (b *xlsBook) readSheetName(r *record) {
	start, hidden, kind := r.number(4), r.uint8()&3 != 0, r.uint8()
	name := b.text(r, r.uint8())
	if kind == 0 { // not a chart or a macro
		b.sheets, b.starts = append(b.sheets, Sheet{name, hidden}), append(b.starts, start)
	}
}

func (b *xlsBook) formatCode(r *record) string {
	if b.version == excel95 {
		return b.text(r, r.uint8())
	}
	return b.text(r, r.uint16())
}

func (b *xlsBook) text(r *record, length int) string {
	switch {
	case length == 0:
		return ""
	case b.version == excel95:
		return plainBreaks(r.codePageText(length, b.page))
	}
	return plainBreaks(r.unicodeText(length))
}

func (b *xlsBook) Sheets() []Sheet { return withoutLists(b.sheets) }

func (b *xlsBook) Rows(sheet string) (Rows, error) {
	i := slices.IndexFunc(b.sheets, func(s Sheet) bool { return s.Name == sheet })
	if i < 0 {
		return nil, noSuchSheet(sheet)
	}
	r := &record{rest: b.stream[min(b.starts[i], uint64(len(b.stream))):]}
	if !r.next() || r.kind != recordBOF {
		return nil, damaged("a sheet is missing")
	}
	rows := &xlsRows{book: b, hidden: map[int]bool{}, sharedLinks: map[[2]int]formulaLink{}}
	if err := rows.read(r); err != nil {
		return nil, err
	}
	return rows.overlay.Apply(rows), nil
}

func (b *xlsBook) Close() error { return nil }
