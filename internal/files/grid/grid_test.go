package grid

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// checkProperty runs a property on the same cases every time.
func checkProperty(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		if err := flag.Set("rapid.seed", "1"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// collect returns the rows before the end or the first fatal error.
func collect(rows Rows) ([]Row, error) {
	var all []Row
	for {
		row, err := rows.Next()
		if errors.Is(err, io.EOF) {
			return all, nil
		}
		if err != nil {
			return all, err
		}
		all = append(all, row)
	}
}

func readDelimited(text string) ([]Row, error) {
	d, err := NewDelimited(strings.NewReader(text))
	if err != nil {
		return nil, err
	}
	return collect(d)
}

// readWorkbook returns the rows of the first sheet.
func readWorkbook(data []byte) ([]Row, error) {
	book, err := OpenWorkbook(bytes.NewReader(data))
	if err != nil {
		return nil, err
	}
	defer func() { _ = book.Close() }()
	if len(book.Sheets()) == 0 {
		return nil, nil
	}
	rows, err := book.Rows(book.Sheets()[0].Name)
	if err != nil {
		return nil, err
	}
	return collect(rows)
}

// sketch shows rows as "1:a¦b 2:!", where ! is a row that failed.
func sketch(rows []Row) string {
	var lines []string
	for _, row := range rows {
		text := strings.Join(row.Cells, "¦")
		if row.Err != nil {
			text = "!"
		}
		lines = append(lines, fmt.Sprintf("%d:%s", row.Line, text))
	}
	return strings.Join(lines, " ")
}

func wantError(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) {
		t.Errorf("error = %v, want one with %q", err, phrase)
	}
}
