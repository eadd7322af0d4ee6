package main

import (
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

func TestYorkToUofTSummaryFitsAScreen(t *testing.T) {
	folder := corpus.Path(t, "corpus/york")
	oneFile := filepath.Join(t.TempDir(), "york.xml")
	printed(t, "convert", "-o", oneFile, folder)
	for _, input := range []string{folder, oneFile} {
		var said strings.Builder
		cmd := newRoot()
		cmd.SetArgs([]string{"convert", "--to", "uoft", "-o", filepath.Join(t.TempDir(), "uoft.csv"), input})
		cmd.SetErr(&said)
		status := execute(cmd)
		lines := strings.Split(strings.TrimSpace(said.String()), "\n")
		if status != exitOK || len(lines) > 25 || !strings.HasPrefix(lines[0], "0 of 10,79") || !strings.Contains(lines[1], "duplicate-id") {
			t.Errorf("exit status %d, and %d lines:\n%s", status, len(lines), &said)
		}
		for _, line := range lines {
			if utf8.RuneCountInString(line) > 100 || strings.Contains(line, "--set image") {
				t.Errorf("the summary has the line %s", line)
			}
		}
	}
}
