package grid

import (
	"archive/zip"
	"bytes"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

const odsTestStyles = `<o:automatic-styles>
<n:date-style s:name="N1"><n:month/><n:text>-</n:text><n:year/></n:date-style>
<n:time-style s:name="N2"><n:hours/><n:text>:</n:text><n:minutes/></n:time-style>
<n:number-style s:name="N3"><n:text>ms</n:text><n:number n:min-integer-digits="5"><n:embedded-text n:position="2">-</n:embedded-text></n:number></n:number-style>
<s:style s:name="month" s:family="table-cell" s:data-style-name="N1"/>
<s:style s:name="heir" s:family="table-cell" s:parent-style-name="month"/>
<s:style s:name="clock" s:family="table-cell" s:data-style-name="N2"/>
<s:style s:name="call" s:family="table-cell" s:data-style-name="N3" s:parent-style-name="call"/>
<s:style s:name="gone" s:family="text"><s:text-properties s:text-line-through-style="solid"/></s:style>
</o:automatic-styles>`

// odsFile returns a workbook of one sheet. more is further names and contents of parts.
func odsFile(tb testing.TB, table string, more ...string) []byte {
	tb.Helper()
	content := `<o:document-content>` + odsTestStyles + `<o:body><o:spreadsheet><t:table t:name="S">` + table + `</t:table></o:spreadsheet></o:body></o:document-content>`
	parts := append([]string{"mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", content}, more...)
	var buf bytes.Buffer
	archive := zip.NewWriter(&buf)
	for i := 0; i < len(parts); i += 2 {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: parts[i]})
		if err == nil {
			_, err = w.Write([]byte(parts[i+1]))
		}
		if err != nil {
			tb.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return buf.Bytes()
}

// odsTags spells out the short tags of these tests.
var odsTags = strings.NewReplacer("<r", "<t:table-row", "</r>", "</t:table-row>", "<c", "<t:table-cell", "</c>", "</t:table-cell>",
	" rows=", " t:number-rows-repeated=", " columns=", " t:number-columns-repeated=", " type=", " o:value-type=", " style=", " t:style-name=").Replace

var odsCases = map[string]struct{ table, want string }{
	"spaces and breaks": {`<r><c><p>a<s x:c="2"/><span>b</span><s/>c<tab/>d<line-break/>e</p><p/><p>f</p></c></r>`, "1:a  b c\td\ne\n\nf"},
	"around the text":   {`<t:shapes><p>x</p></t:shapes><r><c><annotation><p>x</p></annotation><p>a</p><frame><p>x</p></frame></c></r>`, "1:a"},
	"repeats":           {`<r rows="2"><c/></r><r rows="2"><c/><c columns="2"><p>a</p></c></r>`, "3:¦a¦a 4:¦a¦a"},
	"padding":           {`<r><c><p>a</p></c><c columns="16383"/></r>` + strings.Repeat(`<r rows="999999999"><c columns="999999999"/></r>`, 100), "1:a"},
	"groups":            {`<t:table-header-rows><r><c><p>a</p></c></r></t:table-header-rows><t:table-row-group><r><c><p>b</p></c></r></t:table-row-group>`, "1:a 2:b"},
	"dates": {`<r><c style="heir" type="date" o:date-value="1965-08-31T23:59:59.999"/><c type="date" o:date-value="1900-02-28"/><c style="month" type="date" o:date-value="-0300-01-01"/></r>`,
		"1:1965-09¦1900-02-28¦-0300-01-01"},
	"times":   {`<r><c style="clock" type="time" o:time-value="PT14H30M00S"/><c type="time" o:time-value="-P1DT2H"/></r>`, "1:14:30¦-26:00:00"},
	"numbers": {`<r><c style="call" type="float" o:value="123"/><c type="float" o:value="1E+15"><p>1.00E+15</p></c></r>`, "1:ms001-23¦1000000000000000"},
	"column styles": {`<t:table-column/><t:table-column t:default-cell-style-name="call"/><r><c columns="3" type="float" o:value="7"/></r>`,
		"1:7¦ms000-07¦7"},
	"formulas":     {`<r><c t:formula="of:=1"/></r><r><c t:formula="of:=A1"><p/></c><c><p>a</p></c></r>`, "1:! 2:¦a"},
	"link formula": {`<r><c t:formula='of:=HYPERLINK("https://example.org/";"a")'/></r>`, "1:a"},
	"merges": {`<r><c t:number-rows-spanned="1000000" t:number-columns-spanned="2"><p>a</p></c></r><r><t:covered-table-cell columns="2"/><c><p>b</p></c></r>`,
		"1:a 2:a¦¦b"},
}

func TestODSCellsAreReadAsMeant(t *testing.T) {
	for name, c := range odsCases {
		rows, err := readWorkbook(odsFile(t, odsTags(c.table)))
		if got := sketch(rows); err != nil || got != c.want {
			t.Errorf("%s: got %q and %v, want %q", name, got, err, c.want)
		}
	}
}

func TestODSMarks(t *testing.T) {
	rows, err := readWorkbook(odsFile(t, odsTags(`<t:table-column/><t:table-column columns="2" t:visibility="collapse"/><r t:visibility="filter">
		<c><p><a x:href="https://example.org/">a</a><a x:href="#S.A1">b</a></p></c>
		<c><annotation><p>x</p></annotation></c>
		<c t:formula="of:=NA()" type="string" x:value-type="error"><p>#N/A</p></c>
		<c t:formula="of:=1/0" type="float" o:value="0"><p>#DIV/0!</p></c>
		<c><p><span style="gone">c</span></p></c></r>`)))
	want := []Row{{Line: 1, Cells: []string{"ab", "", "", "", "c"}, Hidden: true, HiddenColumns: []Range{{Left: 1, Right: 2}},
		Marks: []Mark{{0, Link, "https://example.org/"}, {1, Comment, ""}, {2, ErrorValue, "#N/A"}, {3, ErrorValue, "#DIV/0!"}, {4, Struck, ""}}}}
	if err != nil || !reflect.DeepEqual(rows, want) {
		t.Errorf("got %+v and %v, want %+v", rows, err, want)
	}
}

func TestODSRefusals(t *testing.T) {
	for table, phrase := range map[string]string{
		`<r rows="1000000"><c columns="16384"><p>a</p></c></r>`: "limit of 1 GiB",
		`<r rows="1048576"/><r><c><p>a</p></c></r>`:             "limit of 1048576 rows",
		`<r><c columns="16384"/><c><p>a</p></c></r>`:            "limit of 16384 columns",
		`<r><c><p><s x:c="999999999"/></p></c></r>`:             "limit of 16 MiB",
		`<r/><r rows="-1"/>`:                                    "row 2: the workbook is damaged",
		`<r><c>`:                                                "cut short",
	} {
		_, err := readWorkbook(odsFile(t, odsTags(table)))
		wantError(t, err, phrase)
	}
	_, err := readWorkbook(odsFile(t, "", "META-INF/manifest.xml", "<manifest:encryption-data/>"))
	wantError(t, err, "encrypted")
}

func FuzzODS(f *testing.F) {
	for _, c := range odsCases {
		f.Add(odsTags(c.table), odsTestStyles)
	}
	f.Fuzz(func(t *testing.T, table, styles string) {
		rows, _ := readWorkbook(odsFile(t, table, "styles.xml", styles))
		line := 0
		for _, row := range rows {
			if row.Line <= line || len(row.Cells) > MaxColumns || !utf8.ValidString(strings.Join(row.Cells, " ")) {
				t.Fatalf("after row %d: %+v", line, row)
			}
			line = row.Line
		}
	})
}
