package draft

import (
	"encoding/csv"
	"fmt"
	"regexp"
	"strings"
	"testing"
)

// marked makes a sheet of one column beside the titles. A cell that starts
// with ! is that of a record to hold back.
func marked(header, cells string) string {
	rows := [][]string{{"Title", header}}
	for i, cell := range strings.Split(cells, "|") {
		title := fmt.Sprint("Public ", i)
		if rest, ok := strings.CutPrefix(cell, "!"); ok {
			title, cell = fmt.Sprint("SECRET ", i), rest
		}
		rows = append(rows, []string{title, cell})
	}
	var sheet strings.Builder
	_ = csv.NewWriter(&sheet).WriteAll(rows)
	return sheet.String()
}

// publishesJust checks that rules publish the titles with a prefix, and no others.
func publishesJust(t *testing.T, text, input string, prefixes ...string) {
	t.Helper()
	got, want := converted(t, []byte(text), input), 0
	for _, prefix := range prefixes {
		n := strings.Count(input, "\n"+prefix)
		if want += n; strings.Count(got, "<title>"+prefix) != n {
			t.Errorf("want %d titles with %s in\n%s\n%s", n, prefix, got, text)
		}
	}
	if strings.Count(got, "<title>") != want {
		t.Errorf("want %d titles in\n%s\n%s", want, got, text)
	}
}

// prose joins the lines of comments.
func prose(text string) string { return strings.ReplaceAll(text, "\n# ", " ") }

func TestMarkedRecordsAreHeldBack(t *testing.T) {
	for _, c := range [][2]string{
		{"Not for publication", "!X||!yes|no"},
		{"Not for publication", "|!family request"},
		{"Don't put online", "|!✓"},
		{"Exclude from website", "FALSE|!TRUE|"},
		{"Hide?", "|!x|!maybe"},
		{"Restricted (Y/N)", "N|!Y|n/a|"},
		{"Embargo until", "|!2050-01-01"},
		{"Not restricted", "yes|!no"},
		{"Status", "Published|!Not for publication|!Do not publish|!Draft|!"},
		{"Status", "Catalogued|Scanned||!DO NOT PUBLISH"},
		{"Record status", "Public|!Private|!With Joan"},
		{"field_published", "1|!0"},
		{"Visibility", "public|!private"},
		{"Publish", "Y|!N|!pending|!"},
		{"Publish", "Y|!JB to look|!lawyer|!later"},
		{"Publish", "✓|!x"},
		{"Publish", "x|!"},
		{"OK for web?", "Y|yes|!N|!No - ask Joan|!Yes, but crop|!"},
		{"Web", "Y|!N"},
		{"Show online", "Y|!N"},
		{"Cleared for release", "Yes|!No"},
		{"Access", "Open|!CLOSED until 2050|!Restricted|!"},
		{"Access", "Open|!Closed - ask SECRET|Closed stacks; ask at the desk|"},
		{"Access restrictions", "Open for research.|!Closed for 75 years|Originals are fragile, so use the copies|"},
		{"Notes", "Faded||!Do not publish."},
	} {
		t.Run(c[0], func(t *testing.T) {
			input := marked(c[0], c[1])
			text := string(drafted(t, "mods", input))
			publishesJust(t, text, input, "Public")
			count := fmt.Sprintf("holds back %d of", strings.Count(c[1], "!"))
			if !strings.Contains(prose(text), "A blank cell") || !strings.Contains(prose(text), count) || strings.Contains(strings.ToUpper(text), "SECRET") {
				t.Errorf("want %q, a word on blank cells and no secret in\n%s", count, text)
			}
		})
	}
}

func TestDoubtfulColumnsGetACommentedSkip(t *testing.T) {
	for _, c := range [][2]string{
		{"Display", "Y|!N"},
		{"Release form signed", "yes|!no|!"},
		{"Previously published", "yes|!no"},
		{"Restrictions", "!yes|no|"},
		{"Status", "Complete|!Draft"},
		{"Status", "Published|!Scanned"},
		{"Col 7", "Open|!Closed"},
		{"Private", "|!the donor's son disputes the gift"},
		{"Remarks", "Faded|!Family asked us not to show this"},
		{"Rights", "Public domain|!Not for publication"},
		{"Access", "Open to all readers in person|!Restricted: see the archivist"},
	} {
		t.Run(c[0], func(t *testing.T) {
			input := marked(c[0], c[1])
			text := string(drafted(t, "mods", input))
			publishesJust(t, text, input, "Public", "SECRET")
			publishesJust(t, strings.Replace(text, "# skip:", "skip:", 1), input, "Public")
			if !strings.Contains(text, "# WARNING") || !strings.Contains(prose(text), "A blank cell") {
				t.Errorf("no warning in\n%s", text)
			}
		})
	}
}

func TestOrdinaryNotesHoldNothingBack(t *testing.T) {
	for _, c := range [][2]string{
		{"Rights", "Do not publish without permission of the archives|Restricted: copyright is held by the estate|"},
		{"Access", "Open|Reading room only|By appointment|"},
		{"Access", "Open||Open"},
		{"Access restrictions", "No restrictions|Restricted: originals are fragile|Closed stacks"},
		{"Copyright status", "Published|Unpublished"},
		{"Public domain", "yes|no"},
		{"Published", "1950|n.d.|1962"},
		{"Publication", "Toronto Star|Globe"},
		{"Web", "https://example.org/1|"},
		{"Status", "Good|Missing"},
		{"Colour", "Y|N"},
		{"Subject", "Private schools|Draft horses|Closed"},
		{"Staff notes", "Torn|"},
	} {
		if text := drafted(t, "mods", marked(c[0], c[1])); strings.Contains(string(text), "skip:") {
			t.Errorf("%q gave\n%s", c, text)
		}
	}
}

func TestGatesCombine(t *testing.T) {
	const input = `Title,Web,Access,Hide,Hide,Approved
Public,Y,Open,,,yes
Doubtful,Y,Open,,,no
SECRET,N,Open,,,yes
SECRET,Y,Closed,,,yes
SECRET,Y,Open,no,x,yes
`
	text := string(drafted(t, "mods", input))
	publishesJust(t, text, input, "Public", "Doubtful")
	publishesJust(t, regexp.MustCompile(`(?s)\nskip: .*\n# skip:`).ReplaceAllString(text, "\nskip:"), input, "Public")
}
