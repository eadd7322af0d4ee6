package vocab

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// published reads a vocabulary as its maintainer lists it, one map a row.
func published(t *testing.T, name string) []map[string]string {
	t.Helper()
	data, err := os.ReadFile(corpus.Path(t, "standards/vocab/"+name+".tsv"))
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimRight(string(data), "\n"), "\n")
	header := strings.Split(lines[0], "\t")
	var entries []map[string]string
	for _, line := range lines[1:] {
		entry := map[string]string{}
		for i, cell := range strings.Split(line, "\t") {
			entry[header[i]] = cell
		}
		entries = append(entries, entry)
	}
	if len(entries) == 0 {
		t.Fatalf("%s is empty", name)
	}
	return entries
}

func list(cell string) []string {
	return slices.Collect(items(strings.ReplaceAll(cell, " | ", "; ")))
}

func checkSize(t *testing.T, table string, want int) {
	t.Helper()
	entries := map[string]bool{}
	for r := range rows(table) {
		entries[r[0]] = true
	}
	if len(entries) != want {
		t.Errorf("the table has %d entries, and the published list %d", len(entries), want)
	}
	t.Logf("%d current entries", want)
}

func TestCorpusRelators(t *testing.T) {
	current := 0
	for _, e := range published(t, "relators") {
		if e["discontinued"] == "1" {
			if got, _ := FindRelator(e["code"]); got.Code == e["code"] || got.Code == "" && e["use_instead"] != "" {
				t.Errorf("the discontinued %s gives %q", e["code"], got.Code)
			}
			continue
		}
		current++
		texts := append(list(e["other_spelling"]), e["code"], e["term"], "http://id.loc.gov/vocabulary/relators/"+e["code"])
		wordings{e["code"]: texts}.check(t, relatorCode)
		if got, _ := FindRelator(e["code"]); got.Term != strings.ToLower(e["term"]) {
			t.Errorf("%s is %q, want %q", e["code"], got.Term, e["term"])
		}
	}
	checkSize(t, relatorTable, current)
}

func TestCorpusLanguages(t *testing.T) {
	current := 0
	for _, e := range published(t, "languages") {
		if strings.Contains(e["code_b"], "-") {
			continue // the range reserved for local use
		}
		current++
		names := list(e["names_en"])
		want := Language{B: e["code_b"], T: e["code_t"], Two: e["code_1"], Name: names[0]}
		for _, text := range append(names, want.B, want.T, want.Two) {
			if got, _ := FindLanguage(text); text != "" && got != want {
				t.Errorf("%q is %+v, want %+v", text, got, want)
			}
		}
	}
	checkSize(t, languageTable, current)
}

func TestCorpusCountries(t *testing.T) {
	current := map[string]bool{}
	entries := published(t, "marc-countries")
	for _, e := range entries {
		if e["discontinued"] == "1" {
			continue
		}
		current[e["code"]] = true
		if got, _ := FindCountry(e["code"]); got != (Country{e["code"], e["name"]}) {
			t.Errorf("%s is %+v, want %q", e["code"], got, e["name"])
		}
		// MARC has two Georgias, and Victoria is also a capital and a lake.
		if e["name"] != "Georgia" && e["name"] != "Victoria" {
			wordings{e["code"]: {e["name"]}}.check(t, countryCode)
		}
		if parent := e["parent_code"]; parent != "" && !IsPartOf(e["code"], parent) {
			t.Errorf("%s is not part of %s", e["code"], parent)
		}
	}
	checkSize(t, countryTable, len(current))
	for _, e := range entries {
		for _, text := range append(list(e["variants"]), e["code"], e["name"]) {
			if code, ok := countryCode(text); ok && !current[code] {
				t.Errorf("%q gives the discontinued %s", text, code)
			}
		}
	}
}

func TestCorpusContinents(t *testing.T) {
	for _, e := range published(t, "continents") {
		if e["iso_name"] != "Georgia" {
			wordings{e["continent"]: {e["iso_name"], e["cldr_name"]}}.check(t, Continent)
		}
	}
}

func TestCorpusRights(t *testing.T) {
	statements, tools := published(t, "rights-statements"), published(t, "creative-commons")
	for _, e := range statements {
		wordings{e["uri"]: {e["id"], e["label"]}}.check(t, rightsURI)
	}
	for _, e := range slices.Concat(statements, tools) {
		found, _ := FindRights(e["uri"])
		if found.Label != e["label"] || address(found.URI) != address(e["uri"]) {
			t.Errorf("%s is %+v, want %q", e["uri"], found, e["label"])
		}
		if labelled, _ := FindRights(e["label"]); labelled.Label != e["label"] {
			t.Errorf("%q is %+v", e["label"], labelled)
		}
	}
	checkSize(t, rightsTable, len(statements)+len(tools))
}

func TestCorpusResourceTypes(t *testing.T) {
	types := published(t, "mods-resource-types")
	for _, e := range types {
		wordings{e["value"]: {e["value"]}}.check(t, ResourceType)
	}
	checkSize(t, resourceTypeTable, len(types))
}
