package grid

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
)

// drawTable returns a header and rows of awkward cells.
func drawTable(t *rapid.T) [][]string {
	pieces := rapid.SampledFrom([]string{
		"a", "Pier 4", "é", "😀", "007", "-1.5", " ", ",", ", ", ";", "|", "\t", "\n", `"`, "'", "=", "@",
		"\x00", "\v", "\x1a", "\x7f", "\uffff", "<&>", "_", "_x0041_", "x005F_", "_x0042", "_xD83D__xDE00_",
	})
	cell := rapid.Map(rapid.SliceOfN(pieces, 0, 6), func(p []string) string { return strings.Join(p, "") })
	header := []string{"id", "title", "name", "date", "subject"}[:rapid.IntRange(2, 5).Draw(t, "width")]
	return append([][]string{header}, rapid.SliceOfN(rapid.SliceOfN(cell, len(header), len(header)), 0, 8).Draw(t, "rows")...)
}

func wantTable(t rapid.TB, rows []Row, err error, table [][]string) {
	t.Helper()
	table = slices.DeleteFunc(slices.Clone(table), isBlank)
	if err != nil || !slices.EqualFunc(rows, table, func(row Row, cells []string) bool { return slices.Equal(row.Cells, trimEmpty(cells)) }) {
		t.Fatalf("read back %.500q, %v", sketch(rows), err)
	}
}

func TestDelimitedReadsBackWhatIsWritten(t *testing.T) {
	checkProperty(t, func(t *rapid.T) {
		table, separator := drawTable(t), rapid.SampledFrom([]byte(separators)).Draw(t, "separator")
		var text []byte
		for _, row := range table {
			for _, cell := range row {
				text = append(csvtext.AppendCell(text, cell, separator, true), separator)
			}
			text = append(text[:len(text)-1], "\r\n"...)
		}
		rows, err := readDelimited(string(text))
		wantTable(t, rows, err, table)
	})
}

func TestXLSXReadsBackWhatIsWritten(t *testing.T) {
	checkProperty(t, func(t *rapid.T) {
		table := drawTable(t)
		rows, err := readWorkbook(writeXLSX(t, table))
		wantTable(t, rows, err, table)
	})
}
