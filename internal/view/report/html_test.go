package report

import (
	"fmt"
	"html"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// htmlOf runs a job on one input, and returns its HTML report.
func htmlOf(t *testing.T, s job.Settings, input string) string {
	t.Helper()
	s.Formats.Stdin, s.Formats.Stdout = strings.NewReader(input), io.Discard
	path := filepath.Join(t.TempDir(), "report.html")
	file, err := New(path, &s)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Abort()
	j, err := s.Open()
	if err != nil {
		t.Fatal(err)
	}
	if err := file.Create(); err != nil {
		t.Fatal(err)
	}
	account, err := j.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if err := file.Commit(Run{account, j}); err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(page)
}

var tags = regexp.MustCompile(`(?s)<style>.*?</style>|<[^>]*>`)

// wantText checks that a reader of the page sees each of some texts.
func wantText(t *testing.T, page string, texts ...string) {
	t.Helper()
	page = strings.NewReplacer("</td>", " ", "</th>", " ").Replace(page)
	seen := strings.Join(strings.Fields(html.UnescapeString(tags.ReplaceAllString(page, ""))), " ")
	for _, text := range texts {
		if !strings.Contains(seen, text) {
			t.Errorf("the report does not say %q", text)
		}
	}
}

// item writes a photocat record of triples: a field, its part and a text.
func item(id string, triples ...string) string {
	var b strings.Builder
	fmt.Fprintf(&b, `<itemMetadata xmlns="info:photocat/metadata"><id>%s</id><collectionId>c</collectionId>`, id)
	for ; len(triples) > 0; triples = triples[3:] {
		fmt.Fprintf(&b, `<field fieldType="%s"><values><value><part property="%s">%s</part></value></values></field>`,
			html.EscapeString(triples[0]), triples[1], html.EscapeString(triples[2]))
	}
	return b.String() + "</itemMetadata>\n"
}

func collection(items ...string) string {
	return "<collection>\n" + strings.Join(items, "") + "</collection>"
}

func TestHTMLTellsTheWholeStory(t *testing.T) {
	input := collection(
		item("A1", "TITLE", "title", "Tugs", "PHOTOGRAPHER", "entered name", "Ada Lindqvist", "DATE_TAKEN_FREE_TEXT", "entered date", "Oct. 22nd, 1939"),
		item("A2", "PHOTOGRAPHER", "entered name", "Ada Lindqvist", "DATE_TAKEN_FREE_TEXT", "entered date", "after the storm"),
		item("A3", "TITLE", "title", "Ice", "STATUS", "status", "in progress"),
	)
	wantText(t, htmlOf(t, job.Settings{To: "york"}, input),
		"Wrote 2 of 3 records as york; 1 skipped.", "of 3 records", "ready to load.", "to do.", "Where the 13 values went", "4 withheld",
		" is required and empty in ", "stdin:3 (A2)", "Title TITLE 2", "50% required empty in 1 record",
		"Source photocat", "Result york", "Ada Lindqvist Lindqvist, Ada 2", "Oct. 22nd, 1939 1939-10-22 1", "after the storm nothing 1")

	page := htmlOf(t, job.Settings{CheckOnly: true}, `<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Tugs</title></titleInfo></mods>`)
	wantText(t, page, "Validation report", "Checked 1 record", "How full each field is", "Tugs")
	if strings.Contains(page, "Result") || strings.Contains(page, "Where each source field went") {
		t.Error("the report of a check speaks of a conversion")
	}
	wantText(t, htmlOf(t, job.Settings{To: "york"}, "%PDF-1.7\n\x00"), "A record or file could not be read.")
}

func TestHTMLShowsNothingPrivate(t *testing.T) {
	input := collection(
		item("A1", "TITLE", "title", "Tugs", "INTERNAL_NOTES", "internal notes", "secret note", "DONOR_NAME", "donor name", "Nils Secret",
			"APPRAISAL", "value", "secret of an unknown field", "CITY", "remark", "secret of an unknown part"),
		item("A2", "TITLE", "title", "secret of a draft", "PHOTOGRAPHER", "entered name", "Ada Secret", "STATUS", "status", "in progress"),
	)
	cases := map[string]job.Settings{
		"york": {To: "york"}, "uoft": {To: "uoft"}, "a table": {To: "table"},
		"rules that read private fields": {RuleFile: "r.yaml", RuleText: []byte(`
extends: photocat-to-york
rules:
  - {from: DONOR_NAME, to: name, value: invert(value)}
  - {from: DONOR_NAME, to: date_iso, value: edtf(value)}
  - {from: TITLE, to: abstract, value: 'value + upper(join(written("name"), " "))'}
`)},
	}
	for name, s := range cases {
		for _, s.Rules.IncludePrivate = range []bool{false, true} {
			page := htmlOf(t, s, input)
			wantText(t, page, "Tugs", "APPRAISAL", "private, not shown")
			if leak := regexp.MustCompile(`(?i).{0,80}secret.{0,40}`).FindString(page); leak != "" {
				t.Errorf("%s, with --include-private=%t: %s", name, s.Rules.IncludePrivate, leak)
			}
		}
	}
	// A copy and a check take every record, published or not.
	for _, s := range []job.Settings{{}, {CheckOnly: true}} {
		if leak := regexp.MustCompile(`(?i).{0,80}secret.{0,40}`).FindString(htmlOf(t, s, input)); leak != "" {
			t.Errorf("with CheckOnly=%t: %s", s.CheckOnly, leak)
		}
	}
}

func TestHTMLKeepsTextAsText(t *testing.T) {
	const markup = `</style><em title="x">Smith & Sons</em><!--`
	cell := `"` + strings.ReplaceAll(markup, `"`, `""`) + `"`
	rules := "from: table\nto: york\nrules:\n  - {from: a, to: title}\n  - {from: a, to: date_iso, value: edtf(value)}\n  - {from: b, drop: '" + markup + "'}\n"
	page := htmlOf(t, job.Settings{RuleFile: "<em>.yaml", RuleText: []byte(rules)}, "a,b,"+cell+"\n"+cell+",x,"+cell+"\n")
	wantText(t, page, markup+" nothing 1", "dropped: "+markup, "<em>.yaml")
	for _, unwanted := range []string{"<em", "<!--", "<script", "src=", `href="http`, "url("} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page holds %s", unwanted)
		}
	}
}

func TestHTMLStaysSmall(t *testing.T) {
	// Ampersands grow most when they are escaped.
	const columns = 900
	var input strings.Builder
	rules := "from: table\nto: table\nrest: '*'\n"
	for row := range 8 {
		for column := range columns - row*row {
			fmt.Fprintf(&input, "%d.%d%s,", row, column, strings.Repeat("&", 170+600*min(row, 1)))
		}
		input.WriteString("end\n")
	}
	page := htmlOf(t, job.Settings{RuleFile: "r.yaml", RuleText: []byte(rules)}, input.String())
	if len(page) >= maxHTML {
		t.Errorf("the report has %d bytes", len(page))
	}
	wantText(t, page, "Wrote 7 records", "more fields", "more values", "The first record")
}

func TestHTMLIsTheSameForAnyNumberOfJobs(t *testing.T) {
	var items []string
	for i := range 1500 {
		triples := []string{"PHOTOGRAPHER", "entered name", "Ada " + string(rune('A'+i%26)) + ". Lindqvist", "DATE_TAKEN_FREE_TEXT", "entered date", fmt.Sprintf("%d June %d", i%32, 1900+i%90)}
		for range i % 7 {
			triples = append(triples, "KEYWORD", "keyword", "Boats")
		}
		items = append(items, item(fmt.Sprint("A", i), triples...))
	}
	s := job.Settings{To: "york"}
	s.Engine.Jobs = 1
	want := htmlOf(t, s, collection(items...))
	for _, s.Engine.Jobs = range []int{3, 8} {
		if htmlOf(t, s, collection(items...)) != want {
			t.Errorf("the report of %d jobs differs from that of one", s.Engine.Jobs)
		}
	}
}
