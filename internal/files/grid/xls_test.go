package grid

import (
	"bytes"
	"encoding/binary"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

// pack lays out values in little-endian order. An int takes two bytes.
func pack(values ...any) []byte {
	var data []byte
	for _, value := range values {
		switch v := value.(type) {
		case string:
			value = []byte(v)
		case int:
			value = uint16(v)
		}
		var err error
		if data, err = binary.Append(data, binary.LittleEndian, value); err != nil {
			panic(err)
		}
	}
	return data
}

func biff(kind int, values ...any) []byte {
	body := pack(values...)
	return pack(kind, len(body), body)
}

func wide(text string) []uint16 { return utf16.Encode([]rune(text)) }

// xlsStream returns a workbook of one sheet. Style 1 is a date.
func xlsStream(version int, globals []byte, cells ...[]byte) []byte {
	name := "\x05\x00Items"
	if version == excel95 {
		name = "\x05Items"
	}
	head := slices.Concat(biff(recordBOF, version, 5), biff(recordXF, 0, 0), biff(recordXF, 0, 14), globals)
	start := len(head) + len(biff(recordBoundSheet, uint32(0), 0, name)) + len(biff(recordEOF))
	return slices.Concat(head, biff(recordBoundSheet, uint32(start), 0, name), biff(recordEOF),
		biff(recordBOF, version, 0x10), slices.Concat(cells...), biff(recordEOF))
}

// compound returns a compound file with one stream. Its sectors are the table,
// the directory, the table of mini sectors, and then the content.
func compound(name string, content []byte) []byte {
	const end, none = uint32(0xFFFFFFFE), uint32(0xFFFFFFFF)
	padded := func(data []byte, size int) []byte { return append(data, make([]byte, (size-len(data)%size)%size)...) }
	links := func(first, count int) (table []byte) {
		for n := first + 1; n < first+count; n++ {
			table = append(table, pack(uint32(n))...)
		}
		return append(table, pack(end)...)
	}
	entry := func(name string, kind byte, child, start uint32, size int) []byte {
		return pack(padded(pack(wide(name)), 64), 2*len(name)+2, kind, byte(1), none, none, child, make([]byte, 36), start, uint64(size))
	}
	body, start := padded(slices.Clone(content), 512), uint32(3)
	if len(content) < miniStreamCutoff {
		start = 0
	}
	return slices.Concat(
		pack(compoundSignature, make([]byte, 16), 0x3E, 3, 0xFFFE, 9, 6, make([]byte, 10), uint32(1), uint32(1), uint32(0),
			uint32(miniStreamCutoff), uint32(2), uint32(1), end, uint32(0), uint32(0), bytes.Repeat([]byte{0xFF}, 432)),
		padded(pack(uint32(0xFFFFFFFD), end, end, links(3, len(body)/512)), 512),
		padded(pack(entry("Root Entry", 5, 1, 3, len(body)), entry(name, 2, none, start, len(content))), 512),
		padded(links(0, min(len(body)/miniSectorSize, 128)), 512),
		body)
}

func xlsFile(globals []byte, cells ...[]byte) []byte {
	return compound("Workbook", xlsStream(excel97, globals, cells...))
}

func sharedCells(count int) (cells []byte) {
	for i := range count {
		cells = append(cells, biff(recordLabelSST, 0, i, 0, uint32(i))...)
	}
	return cells
}

type xlsCase struct {
	name string
	data []byte
	want string
}

func xlsCases() []xlsCase {
	const textResult, trueResult = uint64(0xFFFF << 48), uint64(0xFFFF<<48 | 1<<16 | 1)
	long := strings.Repeat("x", 5000)
	return []xlsCase{
		{"narrow and wide text", xlsFile(biff(recordSST, uint32(2), uint32(2), 4, "\x00Caf\xe9", 4, "\x01", wide("Łó😀")), sharedCells(2)), "1:Café¦Łó😀"},
		{"text that changes width as it continues", xlsFile(slices.Concat(
			biff(recordSST, uint32(2), uint32(2), 7, "\x00ab"), biff(recordContinue, "\x01", wide("東京")),
			biff(recordContinue, "\x00c\r\n"), biff(recordContinue, 1, "\x00d")), sharedCells(2)), "1:ab東京c\n¦d"},
		{"formatting that continues", xlsFile(slices.Concat(
			biff(recordSST, uint32(2), uint32(2), 2, "\x0c", 2, uint32(3), "ab", uint32(0)),
			biff(recordContinue, uint32(0), "xyz", 1, "\x00c")), sharedCells(2)), "1:ab¦c"},
		{"numbers", xlsFile(slices.Concat(biff(recordFormat, 164, 5, "\x0000000"), biff(recordXF, 0, 164)),
			biff(recordNumber, 0, 0, 0, 1234567890123456.0), biff(recordRK, 0, 1, 1, uint32(23972<<2|2)),
			biff(recordMulRK, 0, 2, 2, uint32(123<<2|2), 0, int32(-7938<<2|3), 0, uint32(0x3FF80000), 4)),
			"1:1234567890123456¦1965-08-18¦00123¦-79.38¦1.5"},
		{"1904", xlsFile(biff(recordDate1904, 1), biff(recordNumber, 0, 0, 1, 22510.0)), "1:1965-08-18"},
		{"formulas, booleans and errors", xlsFile(nil,
			biff(recordFormula, 0, 0, 0, 2.0), biff(recordFormula, 0, 1, 0, textResult), biff(recordString, 2, "\x00ab"),
			biff(recordFormula, 0, 2, 0, trueResult), biff(recordBoolErr, 0, 3, 0, "\x00\x00"), biff(recordBoolErr, 0, 4, 0, "\x07\x01")),
			"1:2¦ab¦TRUE¦FALSE"},
		{"cells out of order, and a chart", xlsFile(nil,
			biff(recordNumber, 4, 1, 0, 2.0), biff(recordBOF, excel97, 0x20), biff(recordNumber, 0, 0, 0, 9.0), biff(recordEOF),
			biff(recordNumber, 1, 0, 0, 1.0)), "2:1 5:¦2"},
		{"full-size sectors", xlsFile(nil, biff(recordLabel, 0, 0, 0, len(long), "\x00"+long)), "1:" + long},
		{"Excel 95", compound("Book", xlsStream(excel95, biff(recordCodePage, 10000), biff(recordLabel, 0, 0, 0, 4, "Caf\x8e"))), "1:Café"},
	}
}

func TestXLS(t *testing.T) {
	for _, test := range xlsCases() {
		rows, err := readWorkbook(test.data)
		if got := sketch(rows); err != nil || got != test.want {
			t.Errorf("%s: got %q, %v, want %q", test.name, got, err, test.want)
		}
	}
}

func TestXLSRefusals(t *testing.T) {
	loop := xlsFile(nil)
	copy(loop[compoundHeaderSize+4:], pack(uint32(1)))
	tests := []xlsCase{
		{"encrypted", xlsFile(biff(recordFilePass, 1)), "encrypted"},
		{"Word", compound("WordDocument", []byte("x")), "Word document"},
		{"thumbnails", compound("Catalog", []byte("x")), "not an Excel workbook"},
		{"Excel 4", biff(0x0409, 0, 0x10), "early Excel"},
		{"loop", loop, "loop"},
		{"missing text", xlsFile(biff(recordSST, uint32(1<<31), uint32(1<<31)), sharedCells(1)), "text of a cell is missing"},
		{"text cut short", xlsFile(biff(recordSST, uint32(1), uint32(1), 9, "\x00ab")), "cut short"},
		{"column", xlsFile(nil, biff(recordNumber, 0, 60000, 0, 1.0)), "outside its sheet"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, err := readWorkbook(test.data)
			wantError(t, err, test.want)
		})
	}
}

func TestTruncatedXLSIsNeverMisread(t *testing.T) {
	for _, test := range xlsCases() {
		for size := 0; size < len(test.data); size += 3 {
			if rows, err := readWorkbook(test.data[:size]); err == nil && sketch(rows) != test.want {
				t.Fatalf("%s, cut at %d: got %q", test.name, size, sketch(rows))
			}
		}
	}
}

func FuzzXLS(f *testing.F) {
	for _, test := range xlsCases() {
		f.Add(test.data)
	}
	f.Add(xlsStream(excel97, biff(recordFormat, 14, 9, "\x00[h]\"a\"0.0"), biff(recordNumber, 0, 0, 1, 1.5)))
	f.Add(xlsStream(excel97, biff(recordFont, 0, 8), biff(recordNumber, 0, 0, 0, 1.0), biff(recordMerges, 1, 0, 9, 0, 1), biff(recordNote, 3, 0),
		biff(recordHyperlink, 0, 0, 0, 0, make([]byte, 20), uint32(0x101), uint32(2), wide("a\x00")),
		biff(recordFormula, 1, 2, 0, 1.0, 0, uint32(0), 8, "\x17\x01\x00a\x42\x01\x67\x01")))
	f.Fuzz(func(t *testing.T, data []byte) {
		rows, _ := readWorkbook(data)
		line := 0
		for _, row := range rows {
			if row.Line <= line || !utf8.ValidString(strings.Join(row.Cells, " ")) {
				t.Fatalf("after row %d: %+v", line, row)
			}
			line = row.Line
		}
	})
}

const compoundHeaderSize, miniSectorSize, miniStreamCutoff = 512, 64, 4096
