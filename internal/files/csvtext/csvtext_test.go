package csvtext

import (
	"encoding/csv"
	"flag"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestAppendCell(t *testing.T) {
	tests := []struct{ cell, guarded, raw string }{
		{"", "", ""},
		{"Pier 4", "Pier 4", "Pier 4"},
		{"Ward, Pete", `"Ward, Pete"`, `"Ward, Pete"`},
		{`5" x 7"`, `"5"" x 7"""`, `"5"" x 7"""`},
		{"a\nb", "\"a\nb\"", "\"a\nb\""},
		{"=1+1", "'=1+1", "=1+1"},
		{"@home", "'@home", "@home"},
		{"-dash", "'-dash", "-dash"},
		{"+A1", "'+A1", "+A1"},
		{"-", "'-", "-"},
		{"\t=1", "\"'\t=1\"", "\"\t=1\""},
		{"=SUM(1,2)", `"'=SUM(1,2)"`, `"=SUM(1,2)"`},
		{"-1-2", "'-1-2", "-1-2"},
		{"-5 -3", "'-5 -3", "-5 -3"},
		{"-2+cmd|x", "'-2+cmd|x", "-2+cmd|x"},
		{"-79.38", "-79.38", "-79.38"},
		{"+43.65", "+43.65", "+43.65"},
		{"-33.86, 151.2", `"-33.86, 151.2"`, `"-33.86, 151.2"`},
		{"-33.4°;-70.6°|-1.5;2", "-33.4°;-70.6°|-1.5;2", "-33.4°;-70.6°|-1.5;2"},
		{"'=1", "''=1", "'=1"},
		{"'-5", "''-5", "'-5"},
		{"-30-' x", "' -30-' x", "-30-' x"},
		{"-79°23' W", "'-79°23' W", "-79°23' W"},
		{"'Tis", "'Tis", "'Tis"},
	}
	for _, test := range tests {
		if got := string(AppendCell(nil, test.cell, ',', true)); got != test.guarded {
			t.Errorf("guarded %q = %q, want %q", test.cell, got, test.guarded)
		}
		if got := string(AppendCell(nil, test.cell, ',', false)); got != test.raw {
			t.Errorf("raw %q = %q, want %q", test.cell, got, test.raw)
		}
	}
}

func TestUnguardKeepsARealApostrophe(t *testing.T) {
	for _, cell := range []string{"'Tis", "'-5", "'=' as a sign", "'@home', a play", "' -x"} {
		if got := Unguard(cell); got != cell {
			t.Errorf("Unguard(%q) = %q", cell, got)
		}
	}
	for _, cell := range []string{"- the crew' s", "-the boys' school", "='Sheet 1'!A1", "-it's", "+1' deep"} {
		if got := Unguard("'" + cell); got != cell {
			t.Errorf("the guard stays on %q", got)
		}
	}
}

func TestStandardReaderGetsTheCellBack(t *testing.T) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		t.Fatal(err)
	}
	rapid.Check(t, func(t *rapid.T) {
		cell := rapid.StringOf(rapid.RuneFrom([]rune("''=+-@\t\n\",;1. é"))).Draw(t, "cell")
		separator := rapid.SampledFrom([]byte(",;\t")).Draw(t, "separator")
		reader := csv.NewReader(strings.NewReader(string(AppendCell([]byte{'x', separator}, cell, separator, true))))
		reader.Comma = rune(separator)
		row, err := reader.Read()
		if err != nil {
			t.Fatal(err)
		}
		if row[1] = Unguard(row[1]); !slices.Equal(row, []string{"x", cell}) {
			t.Fatalf("read back %q", row)
		}
	})
}

func BenchmarkAppendCell(b *testing.B) {
	const cell = "Ferry dock at the foot of Bay Street, looking south"
	b.SetBytes(int64(len(cell)))
	var line []byte
	for b.Loop() {
		line = AppendCell(line[:0], cell, ',', true)
	}
}
