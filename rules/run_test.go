package rules_test

import (
	"bytes"
	"encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// A run is the outcome of one conversion through the real reader and writer.
type run struct {
	*crosswalk.Report
	out      string
	findings []crosswalk.Finding
}

func load(t testing.TB, from, to string) *rules.Crosswalk {
	t.Helper()
	walk, err := rules.Load(from, to)
	must(t, err)
	return walk
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

// writeFiles makes a folder of files from pairs of a name and a text.
func writeFiles(t testing.TB, pairs ...string) (folder string) {
	t.Helper()
	folder = t.TempDir()
	for pair := range slices.Chunk(pairs, 2) {
		must(t, os.WriteFile(filepath.Join(folder, pair[0]), []byte(pair[1]), 0o644))
	}
	return folder
}

// convert converts a text, whose format the reader detects.
func convert(t testing.TB, walk *rules.Crosswalk, input, format string) run {
	t.Helper()
	in, err := formats.NewReader(walk.From, "input", strings.NewReader(input))
	must(t, err)
	return convertFrom(t, crosswalk.Options{}, walk, in, format)
}

func convertFrom(t testing.TB, options crosswalk.Options, walk *rules.Crosswalk, in crosswalk.Reader, format string) run {
	t.Helper()
	var r run
	var text bytes.Buffer
	out, err := formats.Options{Format: format, RawCSV: true}.NewWriter(walk.To, &text)
	must(t, err)
	options.OnFinding = func(f crosswalk.Finding) error {
		r.findings = append(r.findings, f)
		return nil
	}
	r.Report, err = options.Run(t.Context(), in, walk, out)
	must(t, err)
	if v := r.Values; v.Read != v.Mapped+v.Withheld+v.Dropped+v.Unmapped || v.Unmapped != len(r.coded("unmapped")) {
		t.Errorf("the ledger does not add up: %+v, with %d findings of unmapped values", v, len(r.coded("unmapped")))
	}
	r.out = text.String()
	return r
}

func (r run) coded(code string) []crosswalk.Finding {
	return slices.DeleteFunc(slices.Clone(r.findings), func(f crosswalk.Finding) bool { return f.Code != code })
}

// said returns the text of all the findings.
func (r run) said() string {
	var b strings.Builder
	for _, f := range r.findings {
		b.WriteString(f.Code + " " + f.Field + " " + f.Value + " " + f.Message + "\n")
	}
	return b.String()
}

// rows reads a sheet without the project's reader, and leaves out empty cells.
func rows(t testing.TB, sheet string) []map[string]string {
	t.Helper()
	lines, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(sheet, "\uFEFF"))).ReadAll()
	must(t, err)
	var all []map[string]string
	for i := 1; i < len(lines); i++ {
		row := map[string]string{}
		for j, cell := range lines[i] {
			if cell != "" {
				row[lines[0][j]] = cell
			}
		}
		all = append(all, row)
	}
	return all
}

// wantRow compares the filled cells of a sheet's only row.
func wantRow(t testing.TB, r run, want map[string]string) {
	t.Helper()
	if got := rows(t, r.out); len(got) != 1 || !maps.Equal(got[0], want) {
		t.Errorf("got  %q\nwant %q\n%s", got, want, r.said())
	}
}

// passes runs the tests inside a crosswalk.
func passes(t testing.TB, walk *rules.Crosswalk) {
	t.Helper()
	results, err := walk.Test()
	if err != nil || len(results) == 0 {
		t.Fatalf("%d tests, %v", len(results), err)
	}
	for _, r := range results {
		if len(r.Differences) > 0 {
			t.Errorf("%s\n%s", r.Problem, strings.Join(r.Differences, "\n"))
		}
	}
}

// An element is a text, with the elements around it from the root down.
type element struct {
	path []xml.StartElement
	text string
}

func (e element) within(name string) bool {
	return slices.ContainsFunc(e.path, func(s xml.StartElement) bool { return s.Name.Local == name })
}

// attr returns the nearest attribute of that name.
func (e element) attr(name string) string {
	for _, s := range slices.Backward(e.path) {
		for _, a := range s.Attr {
			if a.Name.Local == name {
				return a.Value
			}
		}
	}
	return ""
}

// elements lists the texts of a document, without the project's reader.
func elements(t testing.TB, document string) []element {
	t.Helper()
	var all []element
	var path []xml.StartElement
	decoder := xml.NewDecoder(strings.NewReader(document))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return all
		}
		must(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			path = append(path, token.Copy())
		case xml.EndElement:
			path = path[:len(path)-1]
		case xml.CharData:
			if s := strings.TrimSpace(string(token)); s != "" && len(path) > 0 {
				all = append(all, element{slices.Clone(path), s})
			}
		}
	}
}

// allText returns the text and the attribute values of an output.
func allText(t testing.TB, r run) string {
	t.Helper()
	if !strings.HasPrefix(r.out, "<") {
		return r.out
	}
	var b strings.Builder
	for _, e := range elements(t, r.out) {
		b.WriteString(e.text + "\n")
		for _, s := range e.path[1:] {
			for _, a := range s.Attr {
				b.WriteString(a.Value + "\n")
			}
		}
	}
	return b.String()
}
