package grid

import (
	"bytes"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"
)

func writeXLSX(t rapid.TB, table [][]string) []byte {
	t.Helper()
	var data bytes.Buffer
	x, err := NewXLSXWriter(&data, table[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range table[1:] {
		if err := x.Write(row); err != nil {
			t.Fatal(err)
		}
	}
	if err := x.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func TestXLSXWriterLayout(t *testing.T) {
	table := [][]string{{"id", "title"}, {"00123", strings.Repeat("=long ", 50)}}
	data := writeXLSX(t, table)
	if !bytes.Equal(data, writeXLSX(t, table)) {
		t.Error("the same rows gave other bytes")
	}
	file, err := excelize.OpenReader(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	if panes, err := file.GetPanes(sheetName); err != nil || !panes.Freeze || panes.YSplit != 1 {
		t.Errorf("panes %+v, %v", panes, err)
	}
	for cell, bold := range map[string]bool{"B1": true, "A2": false, "B9": false} {
		id, _ := file.GetCellStyle(sheetName, cell)
		if style, err := file.GetStyle(id); err != nil || style.NumFmt != textFormat || (style.Font != nil && style.Font.Bold) != bold {
			t.Errorf("style of %s: %+v, %v", cell, style, err)
		}
	}
	for column, want := range map[string]float64{"A": minWidth, "B": maxWidth} {
		if width, err := file.GetColWidth(sheetName, column); err != nil || width != want {
			t.Errorf("width of %s: %v, %v", column, width, err)
		}
	}
}

func TestXLSXWriterFillsExcelsLimits(t *testing.T) {
	table := [][]string{
		slices.Repeat([]string{"h"}, MaxColumns),
		{strings.Repeat("é", MaxCell), strings.Repeat("_x0041_", MaxCell/escapeSize), strings.Repeat("<", MaxCell)},
	}
	rows, err := readWorkbook(writeXLSX(t, table))
	wantTable(t, rows, err, table)
}

func TestXLSXWriterRefusals(t *testing.T) {
	x, err := NewXLSXWriter(io.Discard, []string{"id"})
	if err != nil {
		t.Fatal(err)
	}
	wantError(t, x.Write([]string{"", strings.Repeat("😀", MaxCell/2+1)}), "column B is longer than the 32767")
	wantError(t, x.Write(make([]string, MaxColumns+1)), "16384 columns")
	x.accepted = maxRows - 1
	if err := x.Write([]string{"last"}); err != nil {
		t.Error(err)
	}
	wantError(t, x.Write([]string{"one more"}), "ends at row 1048576; write CSV")
	x.Abort()
	wantError(t, x.Close(), "closed")
}

func TestLargeWorkbooksLeaveNoTemporaryFile(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	t.Setenv("TMP", folder)
	wantFiles := func(step string, count int) {
		if files, err := os.ReadDir(folder); err != nil || len(files) != count {
			t.Errorf("%s: %d temporary files, %v", step, len(files), err)
		}
	}
	table := slices.Repeat([][]string{{strings.Repeat("a", MaxCell-1) + "\v"}}, 600)
	x, err := NewXLSXWriter(io.Discard, table[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range table {
		if err := x.Write(row); err != nil {
			t.Fatal(err)
		}
	}
	wantFiles("writing", 1)
	x.Abort()
	wantFiles("aborted", 0)
	rows, err := readWorkbook(writeXLSX(t, table))
	wantTable(t, rows, err, table)
	wantFiles("written and read", 0)
}

func TestXLSXWriterReportsAFailedWrite(t *testing.T) {
	reader, writer := io.Pipe()
	reader.CloseWithError(io.ErrShortWrite)
	x, err := NewXLSXWriter(writer, []string{"id"})
	if err != nil {
		t.Fatal(err)
	}
	wantError(t, x.Close(), io.ErrShortWrite.Error())
}

func BenchmarkXLSX(b *testing.B) {
	table := slices.Repeat([][]string{slices.Repeat([]string{"Ferry dock at Bay Street"}, 20)}, 2000)
	data := writeXLSX(b, table)
	b.Run("write", func(b *testing.B) {
		for b.Loop() {
			writeXLSX(b, table)
		}
	})
	b.Run("read", func(b *testing.B) {
		for b.Loop() {
			if _, err := readWorkbook(data); err != nil {
				b.Fatal(err)
			}
		}
	})
}
