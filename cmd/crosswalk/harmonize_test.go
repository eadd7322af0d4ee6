package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/internal/work/roundtrip"
)

const (
	yorkCorpus    = "corpus/york/york-mods.tar.gz"
	cushmanCorpus = "corpus/photocat/cushman-photocat.tar.gz"
)

func TestBothCorporaBecomeOneSheet(t *testing.T) {
	dir := t.TempDir()
	list, sheet, reportPath := filepath.Join(dir, "terms.csv"), filepath.Join(dir, "all.csv"), filepath.Join(dir, "report.json")
	york, cushman := corpus.Path(t, yorkCorpus), corpus.Path(t, cushmanCorpus)
	printed(t, "terms", "--to", "uoft", "-o", list, york, cushman)
	printed(t, "convert", "--to", "uoft", "--terms", list, "-o", sheet, "--report", reportPath, york, cushman)

	read := func(path string) []byte {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		return data
	}
	table := func(data []byte) [][]string {
		rows, err := csv.NewReader(bytes.NewReader(data)).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		return rows[1:]
	}
	var report crosswalk.Report
	if err := json.Unmarshal(read(reportPath), &report); err != nil {
		t.Fatal(err)
	}
	if s := report.Sources; len(s) != 2 || s[0].Records.Read != 10795 || s[1].Records.Read != 15190 || len(table(read(sheet))) != s[0].Records.Written+s[1].Records.Written {
		t.Errorf("the sources do not add up to the sheet: %+v", s)
	}
	if v := report.Values; v.Read != v.Mapped+v.Withheld+v.Dropped+v.Unmapped || v.Unmapped > 1 {
		t.Errorf("%+v", v)
	}

	// The list's counts are exactly what convert changes, spelling by spelling.
	changed := map[string]int{}
	for _, g := range report.Groups {
		if g.Code == codes.TermChanged {
			changed[g.Value] += g.Count
		}
	}
	const term, use, count = 2, 3, 4
	isChange := func(row []string) bool { return row[use] != "" && row[use] != row[term] }
	proposed := 0
	for _, row := range table(read(list)) {
		var n int
		if err := json.Unmarshal([]byte(row[count]), &n); err != nil {
			t.Fatal(err)
		}
		if isChange(row) {
			changed[row[term]] -= n
			proposed++
		}
	}
	for heading, n := range changed {
		if n != 0 {
			t.Errorf("%q was changed %+d times more than the list says", heading, n)
		}
	}
	if proposed < 100 {
		t.Errorf("only %d changes are proposed", proposed)
	}
	if again := table([]byte(printed(t, "terms", sheet))); slices.ContainsFunc(again, isChange) {
		t.Errorf("the harmonized sheet still has changes to propose: %q", again[slices.IndexFunc(again, isChange)])
	}
}

func TestCorporaComeBack(t *testing.T) {
	for _, c := range []struct{ input, via string }{{cushmanCorpus, "york"}, {cushmanCorpus, "uoft"}, {yorkCorpus, "uoft"}, {yorkCorpus, "photocat"}} {
		var got struct{ Trips []roundtrip.Result }
		if err := json.NewDecoder(strings.NewReader(printed(t, "roundtrip", "--via", c.via, "--json", corpus.Path(t, c.input)))).Decode(&got); err != nil {
			t.Fatal(err)
		}
		// York's records hold a few stray texts, and name types that the others cannot say.
		r := got.Trips[0]
		if r.RecordsLost > 0 || r.Values.Lost*200 > r.Values.Read || c.input == cushmanCorpus && r.Values.Lost > 0 {
			t.Errorf("%s through %s: %d records lost, %+v", r.Profile, r.Via, r.RecordsLost, r.Values)
		}
	}
}
