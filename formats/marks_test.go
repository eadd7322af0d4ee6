package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

// workbookOf returns a workbook with rows whose cells are parted by commas, after an edit.
func workbookOf(t *testing.T, edit func(*excelize.File), rows ...string) []byte {
	t.Helper()
	book := excelize.NewFile()
	for i, row := range rows {
		cells := strings.Split(row, ",")
		must(t, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &cells))
	}
	edit(book)
	buf, err := book.WriteToBuffer()
	must(t, err)
	return buf.Bytes()
}

func wantTable(t *testing.T, data []byte, want string) outcome {
	t.Helper()
	o := conversion{from: "table", format: "csv"}.bytes(t, data)
	if got := strings.TrimPrefix(strings.ReplaceAll(string(o.output), "\r", ""), "\uFEFF"); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	return o
}

func TestAHeaderOfTwoRowsIsOne(t *testing.T) {
	for _, merges := range [][]string{{"A1:A2", "B1:C1"}, {"B1:C1"}} {
		data := workbookOf(t, func(book *excelize.File) {
			for _, cells := range append(merges, "B3:B4") {
				must(t, book.MergeCell("Sheet1", cells[:2], cells[3:]))
			}
		}, "id,Size", ",Unit,Width", "p1,cm,4", "p2,,5")
		wantTable(t, data, "id,Size Unit,Size Width\np1,cm,4\np2,cm,5\n")
	}
}

func TestABannerIsNoPartOfTheHeader(t *testing.T) {
	data := workbookOf(t, func(book *excelize.File) { must(t, book.MergeCell("Sheet1", "A1", "C1")) }, "Box 9", "id,a,b", "p1,1,2")
	wantTable(t, data, "id,a,b\np1,1,2\n")
}

func TestWhatStandsAroundCellsIsReported(t *testing.T) {
	o := wantTable(t, workbookOf(t, func(book *excelize.File) {
		must(t, book.SetRowVisible("Sheet1", 3, false))
		must(t, book.SetColVisible("Sheet1", "B", false))
		for _, cell := range []string{"B2", "C2", "C3"} {
			must(t, book.SetCellHyperLink("Sheet1", cell, "https://example.org/"+cell, "External"))
		}
		for _, cell := range []string{"A2", "A9"} {
			must(t, book.AddComment("Sheet1", excelize.Comment{Cell: cell, Text: "secret"}))
		}
		style, err := book.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}})
		must(t, err)
		must(t, book.SetCellStyle("Sheet1", "A3", "C3", style))
	}, "id,title,Item URL", "p1,Quay,See", "p2,Pier,https://example.org/new"),
		"id,title,Item URL\np1,Quay,https://example.org/C2\np2,Pier,https://example.org/new\n")
	for code, want := range map[string]int{"hidden": 2, "cell-link": 3, "cell-comment": 2, "struck-through": 1} {
		if got := o.with(code); len(got) != want {
			t.Errorf("%s: got %v, want %d", code, got, want)
		}
	}
	if strings.Contains(fmt.Sprint(o.findings), "secret") {
		t.Errorf("a comment is quoted in %v", o.findings)
	}
}

func TestALinkIsReadInASheetOfMODS(t *testing.T) {
	o := conversion{from: "mods", format: "xml"}.bytes(t, workbookOf(t, func(book *excelize.File) {
		must(t, book.SetCellHyperLink("Sheet1", "B2", "https://example.org/7", "External"))
	}, "titleInfo/title,location/url", "Quay,See"))
	if !strings.Contains(string(o.output), "<url>https://example.org/7</url>") {
		t.Errorf("got %s", o.output)
	}
}

func TestAVisibleSheetBeatsAHiddenOne(t *testing.T) {
	wantTable(t, workbookOf(t, func(book *excelize.File) {
		index, err := book.NewSheet("Now")
		must(t, err)
		book.SetActiveSheet(index)
		must(t, book.SetSheetCol("Now", "A1", &[]string{"id", "new"}))
		must(t, book.SetSheetVisible("Sheet1", false))
	}, "id,title", "old1,Quay", "old2,Pier"), "id\nnew\n")
}

func TestAStatusThatCannotBeReadFailsItsRecord(t *testing.T) {
	o := conversion{from: "photocat", to: "york", format: "xml"}.bytes(t, workbookOf(t, func(book *excelize.File) {
		// Only the stream keeps the text that a merge covers.
		stream, err := book.NewStreamWriter("Sheet1")
		must(t, err)
		must(t, stream.SetRow("A1", []any{"id", "TITLE", "STATUS"}))
		must(t, stream.SetRow("A2", []any{"p1", "Quay", "cataloged"}))
		must(t, stream.SetRow("A3", []any{"p2", "Pier", "in progress"}))
		must(t, stream.MergeCell("B3", "C3"))
		must(t, stream.Flush())
	}))
	if len(o.with("undecided")) != 1 || strings.Contains(string(o.output), "Pier") {
		t.Errorf("got %v and %s", o.findings, o.output)
	}
}
