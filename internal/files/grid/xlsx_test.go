package grid

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"
)

const (
	mainSpace = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"`
	linkSpace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	linksOpen = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
)

// xlsxFixture returns the parts of a workbook whose first sheet has the given
// rows. Styles 1 to 3 are a date, a month and five digits.
func xlsxFixture(rows string) map[string]string {
	return map[string]string{
		"_rels/.rels": linksOpen + `<Relationship Id="a" Type="` + linkSpace + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
		"xl/_rels/workbook.xml.rels": linksOpen +
			`<Relationship Id="a" Type="` + linkSpace + `/worksheet" Target="worksheets/sheet1.xml"/>` +
			`<Relationship Id="b" Type="` + linkSpace + `/chartsheet" Target="chartsheets/sheet1.xml"/>` +
			`<Relationship Id="c" Type="` + linkSpace + `/worksheet" Target="/xl/worksheets/sheet2.xml"/></Relationships>`,
		"xl/workbook.xml": `<workbook` + mainSpace + ` xmlns:r="` + linkSpace + `"><workbookPr/><sheets><sheet name="Items" sheetId="1" r:id="a"/>` +
			`<sheet name="Chart" sheetId="2" r:id="b"/><sheet name="Lists" sheetId="3" state="hidden" r:id="c"/></sheets></workbook>`,
		"xl/styles.xml": `<styleSheet` + mainSpace + `><numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="17"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
		"xl/sharedStrings.xml": `<sst` + mainSpace + `><si><t>00123</t></si><si/><si><t>a_x000D_` + "\n" + `b_x000D_c</t></si>` +
			`<si><r><t xml:space="preserve">The </t></r><r><rPr><i/></rPr><t>Ada</t></r><rPh><t>eida</t></rPh></si>` +
			`<si><t>&lt;_xD83D__xDE00_</t></si></sst>`,
		"xl/worksheets/sheet1.xml": `<worksheet` + mainSpace + `><sheetData>` + rows + `</sheetData></worksheet>`,
		"xl/worksheets/sheet2.xml": `<x:worksheet xmlns:x="x"><x:sheetData><x:row><x:c><x:v>7</x:v></x:c></x:row></x:sheetData></x:worksheet>`,
	}
}

func zipped(t *testing.T, parts map[string]string) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, err := archive.Create(name)
		if err == nil {
			_, err = io.WriteString(part, parts[name])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestXLSXCells(t *testing.T) {
	tests := []struct{ cells, want string }{
		{`<c s="1"><v>23972</v></c><c s="2"><v>21429</v></c>`, "1965-08-18¦1958-09"},
		{`<c s="2" t="d"><v>1958-09-01T00:00:00</v></c>`, "1958-09"},
		{`<c s="1" t="s"><v>0</v></c><c s="3"><v>123</v></c>`, "00123¦00123"},
		{`<c><v>1.234567890123456E+15</v></c><c><v>12345678901234567891</v></c>`, "1234567890123456¦12345678901234567891"},
		{`<c t="inlineStr"><is><t>1.23457E+15</t></is></c>`, "1.23457E+15"},
		{`<c><v>1.1000000000000001</v></c>`, "1.1"},
		{`<c t="b"><v>1</v></c><c t="b"><v>0</v></c><c t="e"><v>#N/A</v></c>`, "TRUE¦FALSE"},
		{`<c><f>1+1</f><v>2</v></c><c t="str"><f>A1</f><v>é_x000D_b_</v></c><c t="str"><f>""</f><v></v></c>`, "2¦é\nb_"},
		{`<c t="s"><v>1</v></c><c t="s"><v>2</v></c><c t="s"><v>3</v></c>`, "¦a\nb\nc¦The Ada"},
		{`<c t="s"><v>4</v></c><c t="inlineStr"><is><t>_xD83D__xDE00_</t></is></c>`, "<😀¦😀"},
		{`<c r='C1' s='3'><v>5</v></c><c r="E1" s="1"/>`, "¦¦00005"},
		{`<!-- <c> --><c t="inlineStr"><is><t><![CDATA[<c> & d]]></t></is></c>`, "<c> & d"},
		{`<c t="inlineStr"><is><t>'=1</t></is></c>`, "'=1"},
	}
	for _, test := range tests {
		rows, err := readWorkbook(zipped(t, xlsxFixture("<row>"+test.cells+"</row>")))
		if got := sketch(rows); err != nil || got != "1:"+test.want {
			t.Errorf("%s\ngot %q, %v, want %q", test.cells, got, err, test.want)
		}
	}
}

func TestXLSXFrom1904(t *testing.T) {
	parts := xlsxFixture(`<row><c s="1"><v>22510</v></c></row>`)
	parts["xl/workbook.xml"] = strings.Replace(parts["xl/workbook.xml"], "<workbookPr", `<workbookPr date1904="1"`, 1)
	if rows, err := readWorkbook(zipped(t, parts)); err != nil || sketch(rows) != "1:1965-08-18" {
		t.Errorf("got %q, %v", sketch(rows), err)
	}
}

func TestXLSXRowsKeepTheirNumbersAndFailAlone(t *testing.T) {
	rows, err := readWorkbook(zipped(t, xlsxFixture(`<row r="3"><c><v>3</v></c></row><row r="4"/>`+
		`<row><c><f>A3</f><v/></c></row><row r="7"><c t="s"><v>99</v></c></row><row><c><v>8</v></c></row><row r="900"><c><v>9</v></c></row>`)))
	if got := sketch(rows); err != nil || got != "3:3 5:! 7:! 8:8 900:9" {
		t.Fatalf("got %q, %v", got, err)
	}
	wantError(t, rows[1].Err, "formula in column A has no saved result")
}

func TestXLSXSheets(t *testing.T) {
	book, err := OpenWorkbook(bytes.NewReader(zipped(t, xlsxFixture(""))))
	if err != nil {
		t.Fatal(err)
	}
	if want := []Sheet{{"Items", false}, {"Lists", true}}; !slices.Equal(book.Sheets(), want) {
		t.Errorf("sheets %v, want %v", book.Sheets(), want)
	}
	for _, test := range [][2]string{{"Items", ""}, {"Lists", "1:7"}, {"Lists", "1:7"}} {
		sheet, err := book.Rows(test[0])
		if err != nil {
			t.Fatal(err)
		}
		if rows, err := collect(sheet); err != nil || sketch(rows) != test[1] {
			t.Errorf("%s: got %q, %v", test[0], sketch(rows), err)
		}
	}
	_, err = book.Rows("Chart")
	wantError(t, err, `no sheet "Chart"`)
	if err := book.Close(); err != nil {
		t.Error(err)
	}
}

func TestXLSXRefusals(t *testing.T) {
	const first = `<row><c><v>1</v></c></row>`
	sheet := func(rows string) []byte { return zipped(t, xlsxFixture(first+rows)) }
	cut := xlsxFixture(first)
	cut["xl/worksheets/sheet1.xml"] = `<worksheet><sheetData>` + first + `<row><c><v>2`
	tests := []struct {
		name string
		data []byte
		want string
	}{
		{"file cut short", sheet("")[:300], "cut short"},
		{"sheet cut short", zipped(t, cut), "cut short"},
		{"bare ampersand", sheet(`<row><c t="inlineStr"><is><t>a & b</t></is></c></row>`), "row 2: the workbook is damaged"},
		{"rows out of order", sheet(`<row r="1"/>`), "out of order"},
		{"columns", sheet(`<row><c r="XFE2"><v>1</v></c></row>`), "16384 columns"},
		{"row size", sheet(`<row><c><v>` + strings.Repeat("1", MaxRowSize) + `</v></c></row>`), "16 MiB"},
		{"nesting", sheet(`<row>` + strings.Repeat("<a>", 10000)), "nest too deeply"},
		{"unpacked size", declaring(t, "xl/worksheets/sheet1.xml", maxUnpackedSize+1), "2 GiB"},
		{"part size", declaring(t, "_rels/.rels", maxPartSize+1), "64 MiB"},
		{"Word", zipped(t, map[string]string{"word/document.xml": ""}), "Word document"},
		{"OpenDocument", zipped(t, map[string]string{"content.xml": "", "mimetype": ""}), "OpenDocument"},
		{"encrypted", compound("EncryptedPackage", []byte("x")), "encrypted"},
		{"HTML", []byte("<html>"), "not an Excel workbook"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, err := readWorkbook(test.data)
			wantError(t, err, test.want)
		})
	}
}

// declaring returns an archive that says it has a part of the given size.
func declaring(t *testing.T, name string, size uint64) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size}); err != nil {
		t.Fatal(err)
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}
