package names

import (
	"encoding/csv"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// readTable reads a file of the corpus, one map a row.
func readTable(t *testing.T, name string) []map[string]string {
	t.Helper()
	data, err := os.ReadFile(corpus.Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	var lines [][]string
	if strings.HasSuffix(name, ".tsv") {
		for line := range strings.Lines(string(data)) {
			lines = append(lines, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
		}
	} else if lines, err = csv.NewReader(strings.NewReader(string(data))).ReadAll(); err != nil {
		t.Fatal(err)
	}
	var table []map[string]string
	for _, cells := range lines[1:] {
		row := map[string]string{}
		for i, cell := range cells {
			if cell != "" {
				row[lines[0][i]] = cell
			}
		}
		table = append(table, row)
	}
	return table
}

// withoutParticles returns the words of a part that are not lower-case prefixes.
// A suite keeps those with the family name, and a catalogue with the given names.
func withoutParticles(part string) []string {
	words := slices.DeleteFunc(slices.Concat(phrases(part)...), func(w word) bool {
		return w.is(aside) || w.is(particle) && w.isLower()
	})
	return wordsOf(words.String())
}

// agrees reports whether Invert leads with the family name that a suite gives,
// and follows it with the same given names.
func agrees(row map[string]string) bool {
	heading, _ := Invert(row["input"])
	if row["family"] == "" {
		return heading == row["input"]
	}
	p, _, ok := readInverted(phrases(heading))
	return ok && Classify(heading) == Personal && read(heading).direct == nil &&
		slices.Equal(withoutParticles(p.family.String()), withoutParticles(row["particle"]+" "+row["family"])) &&
		slices.Equal(withoutParticles(p.given.String()), withoutParticles(row["given"]))
}

func TestCorpusSuites(t *testing.T) {
	for suite, floor := range map[string]float64{"namae": 0.9, "nameparser": 0.9} {
		rows := readTable(t, "standards/names/"+suite+".tsv")
		agreed := 0
		for _, row := range rows {
			checkPromises(t, row["input"])
			if agrees(row) {
				agreed++
				continue
			}
			heading, sure := Invert(row["input"])
			t.Logf("%s: %q gives %q (sure: %v); the suite has %q, %q", suite, row["input"], heading, sure, row["family"], row["given"])
		}
		t.Logf("%s: %d of %d agree", suite, agreed, len(rows))
		if float64(agreed) < floor*float64(len(rows)) {
			t.Errorf("%s: agreement is below %.0f%%", suite, 100*floor)
		}
	}
}

// cushmanNames returns the distinct names in the columns with a prefix.
func cushmanNames(t *testing.T, prefix string) []string {
	t.Helper()
	names := map[string]bool{}
	for _, row := range readTable(t, "corpus/sheets/cushman.csv") {
		for column, cell := range row {
			if strings.HasPrefix(column, prefix) {
				names[cell] = true
			}
		}
	}
	if len(names) == 0 {
		t.Fatalf("no column starts with %q", prefix)
	}
	return slices.Sorted(maps.Keys(names))
}

func TestCorpusBodiesStayAsEntered(t *testing.T) {
	bodies := cushmanNames(t, "Corporate Names")
	var inverted []string
	for _, name := range bodies {
		checkPromises(t, name)
		if got, _ := Invert(name); got != name {
			inverted = append(inverted, name)
		}
	}
	t.Logf("%d of %d bodies are inverted: %q", len(inverted), len(bodies), inverted)
	if len(inverted)*100 > len(bodies) {
		t.Error("more than 1% of bodies are inverted")
	}
}

func TestCorpusHeadingsGoThereAndBack(t *testing.T) {
	var tried, restored, unsure int
	for _, heading := range cushmanNames(t, "Personal Names") {
		checkPromises(t, heading)
		direct := Uninvert(heading)
		if direct == heading || strings.ContainsAny(heading, "_\ufffd") {
			continue // The file has lost its accents.
		}
		tried++
		switch got, sure := Invert(direct); {
		case got == heading:
			restored++
		case !sure:
			unsure++
			t.Logf("%q is left as entered", direct)
		default:
			t.Logf("%q comes back as %q", heading, got)
		}
	}
	t.Logf("of %d headings, %d are restored and %d are unsure", tried, restored, unsure)
	if tried == 0 || restored*100 < tried*85 {
		t.Error("fewer than 85% of headings are restored")
	}
}
