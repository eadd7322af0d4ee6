package grid

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func inline(reference, text string) string {
	return `<c r="` + reference + `" t="inlineStr"><is><t>` + text + `</t></is></c>`
}

// withTail returns a workbook that has more after its cells.
func withTail(rows, tail string) map[string]string {
	parts := xlsxFixture("")
	parts["xl/worksheets/sheet1.xml"] = `<worksheet xmlns:r="r"><sheetData>` + rows + `</sheetData>` + tail + `</worksheet>`
	return parts
}

func merges(references ...string) string {
	return `<mergeCells><mergeCell ref="` + strings.Join(references, `"/><mergeCell ref="`) + `"/></mergeCells>`
}

// sketchMarks shows marks as "A1 link https://example.org, B2 comment".
func sketchMarks(rows []Row) string {
	names := map[MarkKind]string{Link: "link", Comment: "comment", ErrorValue: "error", Uncalculated: "stale", YearAsDate: "year", Struck: "struck", Covered: "covered"}
	var all []string
	for _, row := range rows {
		if row.Hidden {
			all = append(all, fmt.Sprint(row.Line, " hidden"))
		}
		for _, m := range row.Marks {
			all = append(all, strings.TrimSpace(fmt.Sprintf("%s%d %s %s", ColumnLetters(m.Column), row.Line, names[m.Kind], m.Text)))
		}
	}
	return strings.Join(all, ", ")
}

func wantRows(t *testing.T, name string, data []byte, cells, marks string) {
	t.Helper()
	rows, err := readWorkbook(data)
	if err != nil || sketch(rows) != cells || sketchMarks(rows) != marks {
		t.Errorf("%s: got %q with %q, %v; want %q with %q", name, sketch(rows), sketchMarks(rows), err, cells, marks)
	}
}

var threeRows = `<row>` + inline("A1", "a") + inline("B1", "closed") + `</row><row>` + inline("A2", "b") + `</row><row>` + inline("A3", "c") + `</row>`

var xlsxMarkCases = []struct{ name, rows, tail, cells, marks string }{
	{"merged down", threeRows, merges("B1:B2"), "1:a¦closed 2:b¦closed 3:c", ""},
	{"merged to the end of the sheet", threeRows, merges("B1:XFD1048576"), "1:a¦closed 2:b¦closed 3:c¦closed", ""},
	{"covered text", threeRows, merges("A2:A3"), "1:a¦closed 2:b 3:b", "A3 covered"},
	{"merged with a failed row", `<row><c><f>1</f></c></row><row>` + inline("B2", "b") + `</row>`, merges("A1:A2"), "1:! 2:!", ""},
	{"a false end of the cells", `<!-- </sheetData> --><row><c t="str"><v><![CDATA[</sheetData>]]></v></c></row><row>` + inline("B2", "b") + `</row>`,
		merges("A1:A2"), "1:</sheetData> 2:</sheetData>¦b", ""},
	{"hidden rows", `<row hidden="1"><c><v>1</v></c></row><row ht="0"><c><v>2</v></c></row><row hidden="false"><c><v>3</v></c></row>`, "", "1:1 2:2 3:3", "1 hidden, 2 hidden"},
	{"errors and years", `<row><c t="e"><v>#REF!</v></c><c s="1"><v>1961</v></c></row>`, "", "1:¦1905-05-14", "A1 error #REF!, B1 year 1961"},
	{"a struck run", `<row><c t="inlineStr"><is><r><rPr><strike/></rPr><t>a</t></r></is></c></row>`, "", "1:a", "A1 struck"},
	{"formula links", `<row><c><f>HYPERLINK("http://a.example/","Say ""a""")</f></c><c t="str"><f t="shared" si="0">HYPERLINK("http://a.example/"&amp;A1,"b")</f><v>b</v></c>` +
		`<c t="str"><f t="shared" si="0"/><v>c</v></c><c t="str"><f>HYPERLINK("#Lists!A1","d")</f><v>d</v></c></row>`, "",
		`1:Say "a"¦b¦c¦d`, "A1 link http://a.example/, B1 link, C1 link"},
}

func TestXLSXMarks(t *testing.T) {
	for _, test := range xlsxMarkCases {
		wantRows(t, test.name, zipped(t, withTail(test.rows, test.tail)), test.cells, test.marks)
	}
}

func TestXLSXLinksAndCommentsAreFoundByRelationship(t *testing.T) {
	parts := withTail(threeRows, merges("B1:B2")+`<hyperlinks><hyperlink ref="B1" r:id="a" location="p2"/><hyperlink ref="A1" location="Lists!A1"/></hyperlinks>`)
	parts["xl/worksheets/_rels/sheet1.xml.rels"] = linksOpen + `<Relationship Id="a" Type="x/hyperlink" Target="http://a.example/Q"/>` +
		`<Relationship Id="b" Type="x/comments" Target="../My%20notes.xml"/></Relationships>`
	parts["xl/My notes.xml"] = `<comments><comment ref="C9"><text>private</text></comment></comments>`
	wantRows(t, "links", zipped(t, parts), "1:a¦closed 2:b¦closed 3:c 9:", "B1 link http://a.example/Q#p2, B2 link http://a.example/Q#p2, C9 comment")
}

func TestXLSXWorkbookSettings(t *testing.T) {
	for setting, want := range map[string][2]string{
		`<workbookPr/>`: {"1:1900-01-01 2:0", ""},
		`<workbookPr dateCompatibility="false"/>`:    {"1:1899-12-31 2:0", ""},
		`<fileVersion appName="Calc"/>`:              {"1:1899-12-31 2:0", ""},
		`<calcPr fullCalcOnLoad="1"/>`:               {"1:1900-01-01 2:!", ""},
		`<calcPr calcMode="manual" calcOnSave="0"/>`: {"1:1900-01-01 2:0", "A2 stale"},
	} {
		parts := xlsxFixture(`<row><c s="1"><v>1</v></c></row><row><c><f>B1</f><v>0</v></c></row>`)
		parts["xl/workbook.xml"] = strings.Replace(parts["xl/workbook.xml"], "<workbookPr/>", setting, 1)
		wantRows(t, setting, zipped(t, parts), want[0], want[1])
	}
}

func TestXLSMarks(t *testing.T) {
	const emptyResult, textResult = uint64(0xFFFF<<48 | 3), uint64(0xFFFF << 48)
	number := func(row, column, style int) []byte { return biff(recordNumber, row, column, style, float64(row+1)) }
	formula := func(result uint64, tokens string) []byte {
		return biff(recordFormula, 0, 0, 0, result, 0, uint32(0), len(tokens), tokens)
	}
	wantRows(t, "layout", xlsFile(nil, biff(recordRow, 1, 0, 0, 0, 0, 0, 0x20, 0), number(0, 1, 0), number(1, 0, 0),
		biff(recordBoolErr, 1, 2, 0, "\x2a\x01"), biff(recordMerges, 1, 0, 65535, 1, 1), biff(recordNote, 1, 0)),
		"1:¦1 2:2¦1", "2 hidden, A2 comment, C2 error #N/A")
	address := wide("http://a.example/\x00")
	wantRows(t, "link", xlsFile(nil, number(0, 0, 0),
		biff(recordHyperlink, 0, 0, 0, 0, make([]byte, 20), uint32(3), uint32(0x79EAC9E0), make([]byte, 12), uint32(2*len(address)), address)),
		"1:1", "A1 link http://a.example/")
	wantRows(t, "formula link", xlsFile(nil, formula(textResult, "\x17\x03\x00a:b\x17\x01\x00c\x42\x02\x67\x01"), biff(recordString, 1, "\x00c")), "1:c", "A1 link a:b")
	wantRows(t, "struck", xlsFile(slices.Concat(biff(recordFont, 0, 0), biff(recordFont, 0, 8), biff(recordXF, 1, 0)), number(0, 0, 2)), "1:1", "A1 struck")
	wantRows(t, "LibreOffice", xlsFile(biff(recordWriteAccess, 4, "\x00Calc   "), number(0, 0, 1)), "1:1899-12-31", "")
	wantRows(t, "never calculated", xlsFile(nil, formula(emptyResult, "")), "1:!", "")
	wantRows(t, "calculated as empty", xlsFile(biff(recordRecalcID), formula(emptyResult, ""), number(0, 1, 0)), "1:¦1", "")
}

func TestRangesAreRefused(t *testing.T) {
	for tail, want := range map[string]string{merges("A1:B2", "B2:C3"): "overlap", merges("A1:XFE2"): "outside its sheet"} {
		_, err := readWorkbook(zipped(t, withTail(threeRows, tail)))
		wantError(t, err, want)
	}
	full := Overlay{merges: make([]span, maxRanges)}
	wantError(t, full.Mark(Range{1, 1, 0, 0}, Comment, ""), "limit of 2097152")
}

func FuzzXLSXSheet(f *testing.F) {
	for _, test := range xlsxMarkCases {
		f.Add(test.rows, test.tail, `[<0]0" BC";0" AD";"none";"MS "@`)
	}
	f.Fuzz(func(t *testing.T, cells, tail, code string) {
		styles := newNumberStyles([]int{200}, map[int]string{200: code}, excel1900)
		for _, number := range []float64{-1.5, 0, 60} {
			if styles.numberValue(number, 0).text == "" {
				t.Fatalf("%v as %q is empty", number, code)
			}
		}
		rows, _ := readWorkbook(zipped(t, withTail(cells, tail)))
		line := 0
		for _, row := range rows {
			if row.Line <= line || row.isEmpty() || len(row.Cells) > MaxColumns {
				t.Fatalf("after row %d: %+v", line, row)
			}
			line = row.Line
		}
	})
}
