package grid

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestOfferStoresEachListOnceAndJoinsItsRanges(t *testing.T) {
	var data bytes.Buffer
	table := [][]string{{"id", "fix"}, {"a\vb"}}
	x, err := NewXLSXWriter(&data, table[0])
	if err != nil {
		t.Fatal(err)
	}
	long := []string{"Smith, Jo", strings.Repeat("x", 300), "007", "odd\x7f"}
	for row := 5000; row >= 2; row-- {
		x.Offer(1, row, row, long)
	}
	x.Offer(0, 2, 3, []string{"yes", "no"})
	x.Offer(0, 9, 9, long)
	x.Offer(0, 4, 4, nil)
	if err := x.Write(table[1]); err != nil {
		t.Fatal(err)
	}
	if err := x.Close(); err != nil {
		t.Fatal(err)
	}

	file, err := excelize.OpenReader(bytes.NewReader(data.Bytes()))
	if err != nil {
		t.Fatal(err)
	}
	rules, _ := file.GetDataValidations(sheetName)
	var got []string
	for _, rule := range rules {
		got = append(got, rule.Sqref+" "+rule.Formula1+" "+*rule.ErrorStyle)
	}
	want := []string{"A9:A9 B2:B5000 crosswalk_lists!$A$1:$A$4 warning", "A2:A3 crosswalk_lists!$B$1:$B$2 warning"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	if lists, _ := file.GetCols(listSheet); len(lists) != 2 || !slices.Equal(lists[0], long) {
		t.Errorf("lists %q", lists)
	}

	book, err := OpenWorkbook(bytes.NewReader(data.Bytes()))
	if err != nil {
		t.Fatal(err)
	}
	if sheets := book.Sheets(); !slices.Equal(sheets, []Sheet{{Name: sheetName}}) {
		t.Errorf("sheets %v", sheets)
	}
	rows, err := readWorkbook(data.Bytes())
	wantTable(t, rows, err, table)
}
