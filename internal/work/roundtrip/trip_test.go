package roundtrip

import (
	"fmt"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// Every record has its own title, so one that is compared with a neighbour shows
// as changed. Some are skipped on the way out, and some on the way back.
func TestRecordsStayPairedAcrossLoads(t *testing.T) {
	const records = 3*loadRecords + 1
	var sheet strings.Builder
	sheet.WriteString("pid,title\n")
	for i := range records {
		fmt.Fprintf(&sheet, "a:%d,Pier %[1]d\n", i)
	}
	library := rules.New(rules.Options{})
	parse := func(file string) *rules.Crosswalk {
		walk, err := library.Parse("test.yaml", []byte(file), "", "")
		if err != nil {
			t.Fatal(err)
		}
		return walk
	}
	there := parse("from: uoft\nto: york\nskip: record.title endsWith '00'\nrules: [{from: title, to: title}, {from: pid, to: identifier_local}]")
	back := parse("from: york\nto: uoft\nskip: record.title endsWith '77'\nrules: [{from: title, to: title}, {from: identifier_local, to: pid}]")
	for _, format := range []string{"xml", "csv", "xlsx", "jsonl"} {
		trip, err := New(Settings{Via: there.To, Format: format, Jobs: 4, Back: func(*crosswalk.Profile) (*rules.Crosswalk, error) { return back, nil }})
		if err != nil {
			t.Fatal(err)
		}
		in, err := formats.NewReader(there.From, "a.csv", strings.NewReader(sheet.String()))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := (crosswalk.Options{Jobs: 4, OnRecord: trip.Depart}).Run(t.Context(), in, there, trip); err != nil {
			t.Fatal(err)
		}
		const left, stayed = records - 15, 15
		got := trip.Results()[0]
		if want := (Counts{Read: 2 * left, Same: 2 * (left - stayed), Lost: 2 * stayed}); got.Records != left || got.RecordsLost != stayed || got.Values != want {
			t.Errorf("%s: %d records, %d lost, %+v", format, got.Records, got.RecordsLost, got.Values)
		}
		if len(trip.departed) > 0 || cap(trip.legs[0].load) >= 2*loadRecords {
			t.Errorf("%s: records were kept beyond their load", format)
		}
	}
}

func TestLongTextsAreQuotedWhereTheyDiffer(t *testing.T) {
	lead := strings.Repeat("é", 100)
	got := Example{Outcome: "reworded", Value: lead + " a|b", To: "note", Back: lead + " a¦b"}.describe("note")
	if !strings.Contains(got, `é a|b" → "…é`) || !strings.HasSuffix(got, `a¦b"`) {
		t.Error(got)
	}
}
