package workbench

import (
	"bytes"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/work/fixes"
)

// mods wraps the insides of records, one to a line from line 2.
func mods(records ...string) string {
	return "<modsCollection xmlns=\"http://www.loc.gov/mods/v3\">\n<mods>" + strings.Join(records, "</mods>\n<mods>") + "</mods>\n</modsCollection>"
}

func titled(id, title string) string {
	return fmt.Sprintf(`<identifier type="local">%s</identifier><titleInfo><title>%s</title></titleInfo>`, id, title)
}

func (t tab) preview(q request) string {
	t.Helper()
	return decode[preview](t, t.ask("/record", q), http.StatusOK).HTML
}

func (t tab) open(q request, name string, data []byte) []correction {
	t.Helper()
	q.Opened.Name, q.Opened.Data = name, data
	return decode[[]correction](t, t.ask("/fixes", q), http.StatusOK)
}

func TestAFindingLeadsToItsRecord(t *testing.T) {
	var records []string
	for i := range 3000 {
		records = append(records, titled(fmt.Sprint("n", i+1), "Tugs"))
	}
	records[2899] = `<identifier type="local">untitled</identifier>`
	tab := newTab(t)
	q, _ := tab.drop("a.xml", mods(records...), "b.xml", mods(titled("n1", "Ice")+"\n\n", titled("n1", "Nets")+"\n\n"))
	a := decode[account](tab, tab.ask("/account", q), http.StatusOK)
	tab.want(a.Asks, `data-record="untitled" data-file="a.xml" data-line="2901"`, `id="map-title"`, "overrides the other records")
	tab.wantNone(a.Asks, `id="set-title"`)
	tab.want(a.Findings, `class="link at go"`)
	for at, want := range map[place]int{
		{"untitled", "a.xml", 2901}: 2900,
		{"n1", "", 0}:               1,
		{"n1", "b.xml", 4}:          3001,
		{"n1", "b.xml", 6}:          3002,
	} {
		q.At = at
		if got := decode[position](tab, tab.ask("/find", q), http.StatusOK).Number; got != want {
			t.Errorf("%v is record %d, want %d", at, got, want)
		}
	}
	q.At = place{Record: "n0"}
	tab.want(tab.problems(tab.ask("/find", q), http.StatusUnprocessableEntity).Error(), "no record at that place")
}

func TestCorrectionsApplyAndLoadAgain(t *testing.T) {
	tab := newTab(t)
	q, _ := tab.drop("fixes.csv", mods(titled("a", "Tugs"), titled("a", "Tugs")))
	q.Fixes = []correction{{place: place{"a", "fixes.csv", 3}, Field: "title", Side: fixes.Source, Value: "Tugs", Text: `=<b>"Nets", 1</b>`}}
	tab.wantNone(tab.preview(q), "Nets")
	q.Record = 2
	tab.want(tab.preview(q), `data-value="=&lt;b&gt;&#34;Nets&#34;, 1&lt;/b&gt;"`)
	tab.wantNone(tab.preview(q), "<b>\"Nets")
	tab.want(decode[account](tab, tab.ask("/account", q), http.StatusOK).Command, "--fixes fixes-2.csv")

	file := tab.ask("/download/fixes.csv", q)
	tab.want(file.Header().Get("Content-Disposition"), "fixes-2.csv")
	if got := tab.open(q, "f.csv", file.Body.Bytes()); !slices.Equal(got, q.Fixes) {
		t.Errorf("the file loads as %v, want %v", got, q.Fixes)
	}
	q.Opened.Name, q.Opened.Data = "notes.csv", []byte("a,b\n1,2\n")
	tab.want(tab.problems(tab.ask("/fixes", q), http.StatusUnprocessableEntity).Error(), "notes.csv:1", "record, field and fix")
}

func TestTheSheetToFillInStartsWithNoFix(t *testing.T) {
	tab := newTab(t)
	q, _ := tab.drop("harbour.xml", string(sample))
	if got := tab.open(q, "findings.xlsx", tab.ask("/download/findings.xlsx", q).Body.Bytes()); len(got) != 0 {
		t.Errorf("it loads as %v", got)
	}
}

func TestOpenedFixesOfPrivateTextAreHidden(t *testing.T) {
	var file bytes.Buffer
	book, err := grid.NewXLSXWriter(&file, []string{"record", "side", "field", "fix"})
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range [][]string{
		{"H001", "source", "TITLE", "shown"},
		{"*", "target", "title", "shown"},
		{"H001", "source", "DONOR_NAME", "hidden"},
		{"*", "source", "donor_name", "hidden"},
		{"H012", "source", "TITLE", "hidden"},
		{"H999", "source", "TITLE", "hidden"},
	} {
		if err := book.Write(row); err != nil {
			t.Fatal(err)
		}
	}
	if err := book.Close(); err != nil {
		t.Fatal(err)
	}
	tab := newTab(t)
	q, _ := tab.drop("harbour.xml", string(sample))
	q.Fixes = tab.open(q, "fixes.xlsx", file.Bytes())
	if len(q.Fixes) != 6 {
		t.Fatalf("the workbook loads as %v", q.Fixes)
	}
	for _, c := range q.Fixes {
		if c.Hidden != (c.Text == "hidden") {
			t.Errorf("got %+v", c)
		}
	}
	for _, q.Record = range []int{1, 12} {
		tab.wantNone(tab.preview(q), "hidden", "Estate of")
	}
	tab.wantNone(decode[account](tab, tab.ask("/account", q), http.StatusOK).Findings, "hidden&#34;", "Estate of")
}

func TestHeadingsApplyOnceAccepted(t *testing.T) {
	about := func(id, topic string) string {
		return titled(id, "Tugs") + "<subject><topic>" + topic + "</topic></subject>"
	}
	tab := newTab(t)
	q, _ := tab.drop("a.xml", mods(about("a", "fishing &lt;boats>."), about("b", "Fishing &lt;boats>"), about("c", "Fishing &lt;boats>")))
	p := decode[proposal](tab, tab.ask("/headings", q), http.StatusOK)
	tab.want(p.HTML, "fishing &lt;boats&gt;.", "2 times")
	tab.want(tab.ask("/download/output", q).Body.String(), "fishing <boats>")

	q.Terms = p.Groups
	tab.wantNone(tab.ask("/download/output", q).Body.String(), "fishing <boats>")
	tab.want(tab.preview(q), `data-value="Fishing &lt;boats&gt;"`)
	tab.want(tab.ask("/download/terms.csv", q).Body.String(), "kind,term,use", ",Fishing <boats>,1,")
	if again := decode[proposal](tab, tab.ask("/headings", q), http.StatusOK); again.HTML != p.HTML {
		t.Errorf("accepting changes the proposal to\n%s", again.HTML)
	}
}

func TestHeadingsOfUnpublishedRecordsAreNotListed(t *testing.T) {
	at := strings.LastIndex(string(sample), "<field ")
	const variant = `<field fieldType="TOPICAL_SUBJECT"><values><value><part property="subject">LIGHTHOUSES</part></value></values></field>`
	tab := newTab(t)
	q, _ := tab.drop("harbour.xml", string(sample[:at])+variant+string(sample[at:]))
	tab.wantNone(tab.ask("/headings", q).Body.String(), "LIGHTHOUSES")
	q.IncludeUnpublished = true
	tab.want(tab.ask("/headings", q).Body.String(), "LIGHTHOUSES")
}
