package report

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func group(level crosswalk.Level, code, field string, count int) crosswalk.Group {
	g := crosswalk.Group{Level: level, Code: code, Field: field, Count: count}
	for i := range min(count, 3) {
		g.Examples = append(g.Examples, crosswalk.Finding{Level: level, Code: code, Field: field, File: "in.xml", Line: i + 1, Message: "fault in " + field})
	}
	return g
}

func runOf(records int, groups ...crosswalk.Group) Run {
	account := &crosswalk.Report{Records: crosswalk.Records{Read: records, Written: records}, Groups: groups}
	return Run{account, &job.Job{Target: &crosswalk.Profile{Name: "harbour"}}}
}

func summaryOf(r Run) string {
	var b strings.Builder
	r.Summarize(&b, false)
	return b.String()
}

func TestWorstComesFirst(t *testing.T) {
	r := runOf(5000,
		group(crosswalk.Warning, codes.Recommended, "extent", 900),
		group(crosswalk.Warning, codes.Doubted, "date", 800),
		group(crosswalk.Warning, codes.Unmapped, "box", 700),
		group(crosswalk.Error, codes.Check, "date", 600),
		group(crosswalk.Error, codes.Required, "title", 500),
		group(crosswalk.Error, codes.Required, "image", 400),
		group(crosswalk.Warning, codes.Hidden, "", 3),
		group(crosswalk.Error, codes.DuplicateID, "", 2),
		group(crosswalk.Error, codes.Unreadable, "", 1),
		group(crosswalk.Notice, codes.Extra, "scale", 5000))
	var got []string
	for _, k := range r.Overview(5).Kinds {
		got = append(got, fmt.Sprint(k.Number, " ", k.Code))
	}
	want := "1 unreadable, 2 duplicate-id, 3 hidden, 4 required, 5 check, 6 unmapped, 7 doubted, 8 recommended, 0 extra"
	if strings.Join(got, ", ") != want {
		t.Errorf("the order is %q", got)
	}
	if said := summaryOf(r); !strings.Contains(said, "8 things to do") || !strings.Contains(said, " 1. error unreadable (1)") {
		t.Errorf("the summary is\n%s", said)
	}
}

func TestRemedyIsSaidOnce(t *testing.T) {
	said := summaryOf(runOf(9, group(crosswalk.Error, codes.Check, "date", 1), group(crosswalk.Warning, codes.Check, "title", 1)))
	if strings.Count(said, "Correct it") != 1 || !strings.Contains(said, "Do as in 1.") {
		t.Errorf("the summary is\n%s", said)
	}
}

func TestSmallRunShowsEveryError(t *testing.T) {
	var groups []crosswalk.Group
	for _, code := range []string{codes.Unreadable, codes.RuleFailed, codes.Check, codes.Syntax, codes.NotAllowed, codes.Repeated, codes.NotMODS, codes.Misaligned, codes.Undecided} {
		groups = append(groups, group(crosswalk.Error, code, code, 1))
	}
	check := runOf(5000, groups...)
	check.Job.CheckOnly = true
	for _, r := range []Run{runOf(9, groups...), check} {
		if said := summaryOf(r); strings.Count(said, "in.xml:1: fault in") != len(groups) {
			t.Errorf("the summary is\n%s", said)
		}
	}
}

func TestSummaryIsBounded(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	levels := []crosswalk.Level{crosswalk.Error, crosswalk.Warning, crosswalk.Notice}
	for range 100 {
		r := runOf(5000)
		for i := range random.IntN(60) {
			code := codes.All[random.IntN(len(codes.All))].Code
			g := group(levels[random.IntN(3)], code, fmt.Sprint("field", i), 1+random.IntN(50))
			g.Examples[0].File = strings.Repeat("folder/", random.IntN(30)) + "a.xml"
			g.Examples[0].Message = strings.Repeat("é", random.IntN(200)) + strings.Repeat(" word\n", random.IntN(90))
			r.Groups = append(r.Groups, g)
		}
		for i := range random.IntN(12) {
			r.Sources = append(r.Sources, crosswalk.SourceCount{Profile: fmt.Sprint("p", i), Format: "csv", Encoding: "Windows-1252"})
		}
		said := summaryOf(r)
		if strings.Count(said, "\n") > maxLines || len(r.Sources) > 0 && !strings.Contains(said, "Windows-1252") {
			t.Fatalf("the summary is\n%s", said)
		}
		for line := range strings.SplitSeq(said, "\n") {
			if utf8.RuneCountInString(line) > maxColumns {
				t.Fatalf("too wide: %s", line)
			}
		}
	}
}

func TestShortPathsStayApart(t *testing.T) {
	const top = "/home/archives/exports/"
	p := paths{top + "letters/a-folder-with-a-long-name/1.xml": true, top + "maps/a-folder-with-a-long-name/1.xml": true, top + "maps/2.xml": true}
	for path, want := range map[string]string{
		top + "maps/a-folder-with-a-long-name/1.xml": "…/maps/a-folder-with-a-long-name/1.xml",
		top + "maps/2.xml":                           "…/exports/maps/2.xml",
		"box/3.xml":                                  "box/3.xml",
	} {
		if got := p.short(path); got != want {
			t.Errorf("%s became %s, not %s", path, got, want)
		}
	}
}

func TestReadyRecords(t *testing.T) {
	const profile = "profile: p\nid: id\nfields: {id: {}, title: {required: true}, parent: {}}\n" +
		"checks: {parent: {field: parent, refers: 'true', message: is no record}}\n"
	path := t.TempDir() + "/p.yaml"
	if err := os.WriteFile(path, []byte(profile), 0o600); err != nil {
		t.Fatal(err)
	}
	for rows, want := range map[string]int{
		"a,A,\nb,B,\n":                   2,
		"a,A,\nb,,\n":                    1,
		"a,A,\nb,B,\na,C,\na,D,\n":       1,
		"a,,\nb,B,\na,C,\n":              1,
		"a,A,c\nb,B,lost\nc,C,\nd,,gone": 2,
	} {
		s := job.Settings{From: path, To: path}
		s.Formats.Stdin, s.Formats.Stdout = strings.NewReader("id,title,parent\n"+rows), io.Discard
		j, err := s.Open()
		if err != nil {
			t.Fatal(err)
		}
		account, err := j.Run(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if account.Ready != want {
			t.Errorf("%d of %q are ready, not %d", account.Ready, rows, want)
		}
	}
}
