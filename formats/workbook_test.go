package formats_test

import (
	"bytes"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/crosswalk-engine/crosswalk/formats"
)

func plain(s string) []map[string][]string { return []map[string][]string{{"": {s}}} }

// boxList has a word of welcome on its first sheet, and its records on the second.
func boxList(t *testing.T) []byte {
	t.Helper()
	book := excelize.NewFile()
	must(t, book.SetCellValue("Sheet1", "A1", "Fill in the next sheet."))
	_, err := book.NewSheet("Box 7")
	must(t, err)
	day := time.Date(1965, 8, 18, 0, 0, 0, 0, time.UTC)
	for i, row := range [][]any{
		{"identifier_local", "date", "identifier_other", "abstract"},
		{123, day, 1234567890123456, "One_x000D_\ntwo"},
		{"00124", day},
	} {
		must(t, book.SetSheetRow("Box 7", "A"+string(rune('1'+i)), &row))
	}
	for cell, format := range map[string]string{"A2": "00000", "B2": "d-mmm-yy", "B3": "mmm-yy"} {
		style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(t, err)
		must(t, book.SetCellStyle("Box 7", cell, cell, style))
	}
	buf, err := book.WriteToBuffer()
	must(t, err)
	return buf.Bytes()
}

func TestWorkbookCellsAreReadAsMeant(t *testing.T) {
	o := conversion{}.bytes(t, boxList(t))
	wantSame(t, o.read, []record{
		{"identifier_local": plain("00123"), "date": plain("1965-08-18"), "identifier_other": plain("1234567890123456"), "abstract": {{"text": {"One\ntwo"}}}},
		{"identifier_local": plain("00124"), "date": plain("1965-08")},
	}, nil)
	if got := o.with("passed-over"); len(got) != 1 || !strings.Contains(got[0].Message, `"Box 7" is read, and not "Sheet1"`) {
		t.Errorf("got %v, want the other sheet named", got)
	}
}

func TestASheetIsChosenByName(t *testing.T) {
	if o := (conversion{options: formats.Options{Sheet: "box 7"}}).bytes(t, boxList(t)); len(o.read) != 2 || len(o.with("passed-over")) > 0 {
		t.Errorf("got %v and %v", o.read, o.findings)
	}
	wantRefusal(t, conversion{options: formats.Options{Sheet: "Box 8"}}.bytes(t, boxList(t)), `it has "Sheet1", "Box 7"`)
}

func TestADamagedWorkbookFailsAlone(t *testing.T) {
	book := boxList(t)
	o := conversion{}.files(t, save(t, "cut.xlsx", book[:len(book)/2]), save(t, "whole.xlsx", book))
	if o.Records.Failed != 1 || len(o.read) != 2 {
		t.Errorf("got %+v and %v", o.Records, o.findings)
	}
}

func TestAWrittenWorkbookHoldsOnlyText(t *testing.T) {
	o := conversion{from: "table", format: "xlsx"}.bytes(t, []byte("id,title\n007,=1+1\n"))
	book, err := excelize.OpenReader(bytes.NewReader(o.output))
	must(t, err)
	for cell, want := range map[string]string{"A2": "007", "B2": "=1+1"} {
		got, err := book.GetCellValue(book.GetSheetName(0), cell, excelize.Options{RawCellValue: true})
		must(t, err)
		formula, err := book.GetCellFormula(book.GetSheetName(0), cell)
		if must(t, err); got != want || formula != "" {
			t.Errorf("%s holds %q and the formula %q, want the text %q", cell, got, formula, want)
		}
	}
}

func TestACellTooLongForExcelIsReported(t *testing.T) {
	long := "x" + strings.Repeat("🚢", 20000)
	for format, kept := range map[string]string{"csv": long, "xlsx": "x" + strings.Repeat("🚢", 16383)} {
		o := conversion{from: "york", format: format}.bytes(t, []byte("<mods><abstract>"+long+"</abstract></mods>"))
		if got := o.with("cell-too-long"); len(got) != 1 || got[0].Value != long {
			t.Errorf("%s: %d findings, want one with the whole text", format, len(got))
		}
		if got := (conversion{from: "york"}).bytes(t, o.output).read[0]["abstract"][0]["text"][0]; got != kept {
			t.Errorf("%s keeps %d bytes, want %d", format, len(got), len(kept))
		}
	}
}
