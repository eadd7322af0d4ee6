package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// fillIn answers each error of a report as a librarian would, and returns the rows as they were.
func fillIn(t *testing.T, path string, answers map[string]string) (rows [][]string, book *excelize.File) {
	t.Helper()
	book, err := excelize.OpenFile(path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = book.Close() })
	if rows, err = book.GetRows("Sheet1"); err != nil {
		t.Fatal(err)
	}
	for i, row := range rows {
		if row[0] == "error" {
			err = errors.Join(err, book.SetCellStr("Sheet1", fmt.Sprint("L", i+1), answers[row[6]]))
		}
	}
	if err = errors.Join(err, book.Save()); err != nil {
		t.Fatal(err)
	}
	return rows, book
}

func TestTheWorkbookOfFindingsIsFilledIn(t *testing.T) {
	dir := t.TempDir()
	input, report, output := filepath.Join(dir, "in.csv"), filepath.Join(dir, "fixes.xlsx"), filepath.Join(dir, "out.csv")
	sheet := "pid,title,object_model,type_of_resource,image,member_of,rights_note,url_permalink\n" +
		"h:1,Quay,Image,still image,1.tif,h:all,Ask us.,https://collections.library.utoronto.ca/view/h:1\n" +
		"h:2,Pier,Poster,still image,2.tif,h:all,Ask us.,https://collections.library.utoronto.ca/view/h:2\n"
	if err := os.WriteFile(input, []byte(sheet), 0o600); err != nil {
		t.Fatal(err)
	}
	printed(t, "convert", "--from", "uoft", "--dry-run", "--report", report, input)
	rows, book := fillIn(t, report, map[string]string{"object_model": "Image", "holding_institution": "Harbour Archives"})

	var got []string
	for _, row := range rows {
		if row[0] == "error" {
			got = append(got, strings.Join(row[4:7], " / "))
		}
	}
	if want := []string{"* / (all 2 records) / holding_institution", "h:2 / Pier / object_model"}; !slices.Equal(got, want) {
		t.Errorf("got the errors %q, want %q", got, want)
	}
	lists, err := book.GetDataValidations("Sheet1")
	if err != nil || !slices.ContainsFunc(lists, func(v *excelize.DataValidation) bool { return strings.HasPrefix(v.Sqref, "L3") }) {
		t.Errorf("object_model has no drop-down: %v, %v", lists, err)
	}
	printed(t, "validate", "--profile", "uoft", "--fixes", report, input)
	printed(t, "convert", "--from", "uoft", "--fixes", report, "-o", output, input)
	printed(t, "validate", output)
}

func TestCushmanIsFinishedWithMadeUpFixes(t *testing.T) {
	input := corpus.Path(t, cushmanCorpus)
	answers := map[string]string{
		"title": "[Untitled slide]", "genre": "Photographs", "form": "nonprojected graphic", "date": "23 September 1938",
		"holding_institution": "Harbour Archives", "member_of": "harbour:slides", "rights_note": "Ask before reuse.",
	}
	for name, flags := range map[string][]string{"york.xml": {"--to", "york"}, "uoft.csv": {"--to", "uoft", "--map", `image=id + ".tif"`}} {
		dir := t.TempDir()
		report, output := filepath.Join(dir, "fixes.xlsx"), filepath.Join(dir, name)
		printed(t, slices.Concat([]string{"convert", input, "--dry-run", "--report", report}, flags)...)
		fillIn(t, report, answers)
		printed(t, slices.Concat([]string{"convert", input, "--strict", "--fixes", report, "-o", output}, flags)...)
		printed(t, "validate", output)
	}
}
