package grid

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

func corpusFile(t *testing.T, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(corpus.Path(t, "corpus/"+name))
	if err != nil {
		t.Fatal(err)
	}
	return bytes.TrimPrefix(data, []byte("\ufeff"))
}

func corpusRows(t *testing.T, name string) []Row {
	t.Helper()
	var rows []Row
	var err error
	if data := corpusFile(t, name); filepath.Ext(name) == ".csv" {
		rows, err = readDelimited(string(data))
	} else {
		rows, err = readWorkbook(data)
	}
	if err != nil || len(rows) < 2 {
		t.Fatalf("%s: %d rows, %v", name, len(rows), err)
	}
	for _, row := range rows {
		if row.Err != nil {
			t.Errorf("%s:%d: %v", name, row.Line, row.Err)
		}
	}
	return rows
}

func TestCorpusSheetsAgreeWithTheStandardReader(t *testing.T) {
	files, err := os.ReadDir(corpus.Path(t, "corpus/sheets"))
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		t.Run(file.Name(), func(t *testing.T) {
			name := "sheets/" + file.Name()
			rows := corpusRows(t, name)
			if filepath.Ext(name) != ".csv" {
				return
			}
			data := corpusFile(t, name)
			reader := csv.NewReader(strings.NewReader(plainBreaks(string(data))))
			if bytes.Contains(data[:lineEnd(data)], []byte("|")) {
				reader.Comma = '|'
			}
			table, err := reader.ReadAll()
			wantTable(t, rows, err, table)
		})
	}
}

func TestCorpusWorkbookAgreesWithItsCSV(t *testing.T) {
	book, text := corpusRows(t, "sheets/utk-egypt.xlsx"), corpusRows(t, "sheets/utk-egypt.csv")
	if len(book) != len(text) {
		t.Fatalf("%d rows and %d", len(book), len(text))
	}
	for i := range book {
		if !slices.Equal(book[i].Cells, text[i].Cells) {
			t.Errorf("row %d: %q, but %q", book[i].Line, book[i].Cells, text[i].Cells)
		}
	}
}

func TestCorpusExportHoldsTheTextOfItsRecords(t *testing.T) {
	exported := map[string][]string{}
	for _, row := range corpusRows(t, "photocat/cushman-export.xls")[1:] {
		exported[row.Cells[0]] = append(exported[row.Cells[0]], row.Cells[1:]...)
	}
	unpacked, err := gzip.NewReader(bytes.NewReader(corpusFile(t, "photocat/cushman-photocat.tar.gz")))
	if err != nil {
		t.Fatal(err)
	}
	compared := 0
	for archive := tar.NewReader(unpacked); ; {
		if _, err := archive.Next(); err != nil {
			break
		}
		var record struct {
			ID    string   `xml:"id"`
			Parts []string `xml:"field>values>value>part"`
		}
		if err := xml.NewDecoder(archive).Decode(&record); err != nil && !errors.Is(err, io.EOF) {
			t.Fatal(err)
		}
		if cells, ok := exported[record.ID]; ok {
			compared++
			if got, want := sortedTexts(cells), sortedTexts(record.Parts); !slices.Equal(got, want) {
				t.Errorf("%s: %q, want %q", record.ID, got, want)
			}
		}
	}
	if compared != 1000 || len(exported) != 1000 {
		t.Errorf("compared %d of %d records, want 1000", compared, len(exported))
	}
}

func sortedTexts(texts []string) []string {
	return slices.DeleteFunc(slices.Sorted(slices.Values(texts)), func(text string) bool { return text == "" })
}
