package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// convertCorpus converts with 1 and 8 jobs, which must agree, and returns the
// output's path, its content, and the report as text and decoded.
func convertCorpus(t *testing.T, input, to, name string) (path string, output, text []byte, report crosswalk.Report) {
	t.Helper()
	path = filepath.Join(t.TempDir(), name)
	for _, jobs := range []string{"1", "8"} {
		printed(t, "convert", "--to", to, "--jobs", jobs, "-o", path, "--report", path+".json", corpus.Path(t, input))
		var files [2][]byte
		for i, name := range []string{path, path + ".json"} {
			var err error
			if files[i], err = os.ReadFile(name); err != nil {
				t.Fatal(err)
			}
		}
		if output != nil && (!bytes.Equal(output, files[0]) || !bytes.Equal(text, files[1])) {
			t.Error("the output or the report depends on the number of jobs")
		}
		output, text = files[0], files[1]
	}
	if err := json.Unmarshal(text, &report); err != nil {
		t.Fatal(err)
	}
	if r, v := report.Records, report.Values; r.Read != r.Written+r.Skipped+r.Failed || v.Read != v.Mapped+v.Withheld+v.Dropped+v.Unmapped {
		t.Errorf("the counts do not add up: %+v %+v", r, v)
	}
	return path, output, text, report
}

func TestCushmanToYork(t *testing.T) {
	path, output, text, report := convertCorpus(t, "corpus/photocat/cushman-photocat.tar.gz", "york", "york.xml")
	if want := (crosswalk.Records{Read: 15190, Written: 14425, Skipped: 765}); report.Records != want || report.Values.Unmapped != 0 {
		t.Errorf("got %+v %+v", report.Records, report.Values)
	}
	lint := exec.Command(corpus.Tool(t, "xmllint"), "--nonet", "--noout", "--stream", "--schema", "mods-3-8.xsd", path)
	lint.Dir, lint.Env = corpus.Path(t, "standards/schemas"), append(os.Environ(), "XML_CATALOG_FILES=catalog.xml")
	if said, err := lint.CombinedOutput(); err != nil {
		t.Errorf("%v: %.1000s", err, said)
	}

	notes := internalNotes(t)
	if len(notes) == 0 {
		t.Fatal("the corpus has no internal notes to look for")
	}
	for _, note := range notes {
		if bytes.Contains(output, []byte(note)) || bytes.Contains(text, []byte(note)) {
			t.Errorf("the internal note %q is published", note)
		}
	}

	at := bytes.Index(output, []byte(`<identifier type="local">P01910<`))
	start := bytes.LastIndex(output[:max(at, 0)], []byte("</mods>")) + len("</mods>")
	doc := etree.NewDocument()
	if err := doc.ReadFromBytes(output[start : at+bytes.Index(output[at:], []byte("</mods>"))+len("</mods>")]); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{
		"originInfo/dateOther": "4 July 1940", "originInfo/dateIssued": "1940-07-04", "name/namePart": "Cushman, Charles W.",
		"name/namePart[@type='date']": "1896-1972", "name/role/roleTerm": "Photographer",
	} {
		if e := doc.Root().FindElement(path); e == nil || e.Text() != want {
			t.Errorf("P01910 lacks %s %q", path, want)
		}
	}
	if topics, places := doc.FindElements("//subject/topic"), doc.FindElements("//hierarchicalGeographic"); len(topics) != 7 || len(places) != 1 {
		t.Errorf("P01910 has %d topics and %d places", len(topics), len(places))
	}
}

// internalNotes returns the corpus's distinct internal notes, up to a few hundred.
func internalNotes(t *testing.T) []string {
	t.Helper()
	rows := printed(t, "convert", "--format", "jsonl", corpus.Path(t, "corpus/photocat/cushman-photocat.tar.gz"))
	var notes []string
	for line := range strings.Lines(rows) {
		var record struct {
			Fields struct {
				Notes []string `json:"INTERNAL_NOTES"`
			}
		}
		if err := json.Unmarshal([]byte(line), &record); err != nil {
			t.Fatal(err)
		}
		notes = append(notes, record.Fields.Notes...)
	}
	slices.Sort(notes)
	notes = slices.Compact(notes)
	return notes[:min(len(notes), 200)]
}

func TestYorkToUofT(t *testing.T) {
	_, output, _, report := convertCorpus(t, "corpus/york/york-mods.tar.gz", "uoft", "uoft.csv")
	// Three files hold <mods></mods>, and a fourth the same with namespaces.
	if want := (crosswalk.Records{Read: 10795, Written: 10791, Skipped: 4}); report.Records != want {
		t.Errorf("got %+v", report.Records)
	}
	rows, err := csv.NewReader(bytes.NewReader(output)).ReadAll()
	if err != nil || len(rows) != report.Records.Written+1 || len(rows[0]) != 67 {
		t.Fatalf("got %d rows: %v", len(rows), err)
	}
	names, facets := map[string]bool{}, map[string]string{}
	for _, row := range rows[1:] {
		cell := func(column string) string { return row[slices.Index(rows[0], column)] }
		people := strings.Split(cell("creator_contributor"), "|")
		if roles := strings.Split(cell("creator_contributor_role"), "|"); len(roles) != len(people) {
			t.Errorf("%s has the names %q and the roles %q", cell("pid"), people, roles)
		}
		for _, name := range people {
			names[name] = true
		}
		facets[cell("pid")] = cell("date_facet")
	}
	// This photograph of 1964 has the day of its scan in dateCreated.
	if got := facets["york:ASC05619"]; got != "1960s" {
		t.Errorf("ASC05619 has the facet %q", got)
	}
	if !names["Wise, Lou"] || names["Lou Wise"] || !names["Toronto Telegram"] || names["Telegram, Toronto"] {
		t.Error("a person is not inverted, or a newspaper is")
	}
}
