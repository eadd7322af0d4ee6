package oracle

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"testing"
)

// forEach runs a check on each collection and trip.
func forEach(t *testing.T, trips []trip, check func(*testing.T, *collection, trip)) {
	t.Parallel()
	for _, name := range []string{"generated", "others", "york"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var c *collection
			if name == "generated" {
				c = generated(t)
			} else {
				c = realCollection(t, name)
			}
			for _, tr := range trips {
				t.Run(tr.String(), func(t *testing.T) {
					t.Parallel()
					check(t, c, tr)
				})
			}
		})
	}
}

func TestCopyChangesNothing(t *testing.T) {
	trips := []trip{
		{"york", "", "xml"}, {"york-telegram-negatives", "", "xml"}, {"york-telegram-prints", "", "xml"},
		{"uoft", "", "xml"}, {"mods", "", "xml"},
		{"", "mods", "xml"}, {"mods", "mods", "xml"}, {"york", "mods", "xml"}, {"uoft", "mods", "xml"},
	}
	forEach(t, trips, func(t *testing.T, c *collection, tr trip) {
		faults := newFaults(t)
		path, passages := convert(t, c, tr, faults)
		readOutput(t, path, passages, faults)
		checkCopies(t, c, passages, faults)
	})
}

func TestSheetRoundTripChangesNothing(t *testing.T) {
	forEach(t, []trip{{"mods", "", "csv"}, {"mods", "", "xlsx"}}, func(t *testing.T, c *collection, tr trip) {
		faults := newFaults(t)
		sheet, passages := convert(t, c, tr, faults)
		path, outcomes := trip{"mods", "", "xml"}.run(t, []string{sheet}, len(passages))
		passages = written(passages, outcomes, faults, func(p *passage, o outcome) { p.mends.byValue = o.findings })
		readOutput(t, path, passages, faults)
		checkCopies(t, c, passages, faults)
	})
}

func checkCopies(t *testing.T, c *collection, passages []passage, faults *faults) {
	t.Helper()
	var statements, with, without, private, unmarked int
	for _, p := range passages {
		statements += len(p.source.statements())
		if c.generated {
			p.mends = mends{}
		}
		for _, change := range changes(p.source.element, p.output, p.mends) {
			if change.excused {
				with += change.statements
			} else {
				without += change.statements
				faults.add(p.source.file, change.fault)
			}
		}
		n, found := leaks(p.source.element, p.output.values(isPublic))
		private, unmarked = private+n, unmarked+len(found)
		faults.add(p.source.file, found...)
	}
	t.Logf("%d files, %d records, %d statements: %d changed with a finding, %d without; %d private texts, %d unmarked",
		c.files, len(passages), statements, with, without, private, unmarked)
}

func TestConversionSaysNothingFalse(t *testing.T) {
	trips := []trip{
		{"mods", "york", "xml"}, {"mods", "uoft", "xml"}, {"york", "uoft", "xml"}, {"uoft", "york", "xml"},
		{"york", "york-telegram-negatives", "xml"},
	}
	forEach(t, trips, func(t *testing.T, c *collection, tr trip) {
		faults := newFaults(t)
		path, passages := convert(t, c, tr, faults)
		readOutput(t, path, passages, faults)
		// Within one institution, private text may stay if it keeps its mark.
		var counted func(*element) bool
		if tr.to == "york-telegram-negatives" {
			counted = isPublic
		}
		var traced, contradicted, headings, split, private, published int
		for _, p := range passages {
			tally := func(all, faulty *int) func(int, []fault) {
				return func(n int, found []fault) {
					*all, *faulty = *all+n, *faulty+len(found)
					faults.add(p.source.file, found...)
				}
			}
			tally(&traced, &contradicted)(contradictions(p.source.element, p.output, supplied[tr.to]...))
			tally(&headings, &split)(splitHeadings(p.source.element, p.output))
			tally(&private, &published)(leaks(p.source.element, p.output.values(counted)))
		}
		t.Logf("%d files, %d records: %d texts traced, %d contradicted; %d headings, %d split; %d private texts, %d published",
			c.files, len(passages), traced, contradicted, headings, split, private, published)
	})
}

// JSON Lines hold every field of a profile, even those that its XML does not.
func TestPrivateTextIsWithheld(t *testing.T) {
	trips := []trip{
		{"mods", "", "solr"}, {"york", "", "solr"}, {"uoft", "", "solr"}, {"mods", "york", "solr"},
		{"mods", "uoft", "jsonl"}, {"york", "uoft", "jsonl"},
		{"mods", "photocat", "jsonl"}, {"york", "photocat", "jsonl"}, {"uoft", "photocat", "jsonl"},
	}
	forEach(t, trips, func(t *testing.T, c *collection, tr trip) {
		if !slices.ContainsFunc(c.records, func(r record) bool { return len(privateTexts(r.element)) > 0 }) {
			t.Skip("no record has private text")
		}
		faults := newFaults(t)
		path, passages := convert(t, c, tr, faults)
		documents := readJSON(t, path)
		if len(documents) != len(passages) {
			t.Fatalf("the output holds %d records, but %d were said to be written", len(documents), len(passages))
		}
		var private, published int
		for i, p := range passages {
			n, found := leaks(p.source.element, jsonTexts(documents[i]))
			private, published = private+n, published+len(found)
			faults.add(p.source.file, found...)
		}
		t.Logf("%d files, %d records: %d private texts, %d published", c.files, len(passages), private, published)
	})
}

// readJSON returns the objects of a list, or of JSON Lines.
func readJSON(t *testing.T, path string) []any {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var documents []any
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		var value any
		if err := decoder.Decode(&value); err != nil {
			t.Fatal(err)
		}
		if list, ok := value.([]any); ok {
			documents = append(documents, list...)
		} else {
			documents = append(documents, value)
		}
	}
	return documents
}

// jsonTexts lists the keys and strings of a value.
func jsonTexts(value any) []string {
	var texts []string
	switch value := value.(type) {
	case string:
		texts = append(texts, value)
	case []any:
		for _, item := range value {
			texts = append(texts, jsonTexts(item)...)
		}
	case map[string]any:
		for key, item := range value {
			texts = append(append(texts, key), jsonTexts(item)...)
		}
	}
	return texts
}
