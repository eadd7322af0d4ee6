package rules_test

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/rules"
)

func parse(t testing.TB, options rules.Options, text string) *rules.Crosswalk {
	t.Helper()
	walk, err := rules.New(options).Parse("r.yaml", []byte(text), "", "")
	must(t, err)
	return walk
}

// wantLines checks that each line of a message holds the wanted text in turn.
func wantLines(t *testing.T, got string, want ...string) {
	t.Helper()
	if !slices.EqualFunc(strings.Split(got, "\n"), want, strings.Contains) {
		t.Errorf("got\n%s\nwant\n%s", got, strings.Join(want, "\n"))
	}
}

func wantProblems(t *testing.T, err error, want ...string) {
	t.Helper()
	if !errors.As(err, new(rules.Problems)) {
		t.Fatalf("got %v, want problems", err)
	}
	wantLines(t, err.Error(), want...)
}

func TestEveryFaultIsFoundAtOnce(t *testing.T) {
	_, err := rules.New(rules.Options{}).Parse("letters.yaml", []byte(`from: photocat
to: york
params: {prefix: L}
tables: {formats: {a: b}}
rulez: []
rules:
  - {from: TITLE, to: titel}
  - {from: TITEL, to: title}
  - {from: TITLE, to: title, valeu: value}
  - {from: DATE_TAKEN, to: date, value: edft(value)}
  - {from: DATE_TAKEN, to: date, value: valeu}
  - {from: PHOTOGRAPHER, to: name, value: {text: value, dats: part.birth}}
  - {from: PHOTOGRAPHER, to: name, value: part.brith}
  - {to: title, value: record.CAPTOIN}
  - {to: title, value: params.prefx}
  - {from: TITLE, to: form, value: 'lookup("format", value)'}
  - {from: TITLE, to: titleInfo/titel}
rest: notte
`), "", "")
	wantProblems(t, err,
		`letters.yaml:5: a crosswalk has no key "rulez"; did you mean "rules"?`,
		`letters.yaml:7: york has no field "titel"; did you mean "title"?`,
		`letters.yaml:8: photocat has no field "TITEL"; did you mean "TITLE"?`,
		`letters.yaml:9: a rule has no key "valeu"; did you mean "value"?`,
		`letters.yaml:10: there is no function "edft"; did you mean "edtf"?`,
		`letters.yaml:11: there is no variable "valeu"; did you mean "value"?`,
		`letters.yaml:12: name has no part "dats"; did you mean "dates"?`,
		`letters.yaml:13: PHOTOGRAPHER has no part "brith"; did you mean "birth"?`,
		`letters.yaml:14: photocat has no field "CAPTOIN"; did you mean "CAPTION"?`,
		`letters.yaml:15: there is no parameter "prefx" under params; did you mean "prefix"?`,
		`letters.yaml:16: there is no table "format" under tables; did you mean "formats"?`,
		`letters.yaml:17: york has no field "titleInfo/titel"; did you mean`,
		`letters.yaml:18: york has no field "notte"; did you mean "note"?`,
	)
}

func TestFaultsInARule(t *testing.T) {
	for rule, want := range map[string]string{
		`{from: TITLE}`:                                       "does not say where its value goes",
		`{to: title}`:                                         "has nothing to write",
		`{drop: why}`:                                         "needs from",
		`{from: TITLE, to: title, drop: why}`:                 "cannot have to",
		`{to: title, split: ;, set: a}`:                       "split needs from",
		`{from: TITLE, note: Title, set: a}`:                  "a labelled note is one text",
		`{from: TITLE, to: title, value: ""}`:                 "value is empty",
		`{from: TITLE, to: title, to: abstract}`:              `"to" is given twice`,
		`{from: TITLE, to: name.role, value: {text: value}}`:  "takes plain text",
		`{to: title, set: [a, b]}`:                            "takes one text",
		`{to: title, set: Pier, east side}`:                   "put quotes around any text that holds a comma",
		`{to: title, value: value}`:                           "need a rule with from",
		`{to: title, set: a, when: used()}`:                   "need a rule with from",
		`{to: title, value: Pier}`:                            `"Pier" in quotes for text`,
		`{from: TITLE, to: title, when: value}`:               "is not true or false",
		`{from: TITLE, to: title, value: value == ""}`:        "a condition goes under when",
		`{from: TITLE, to: title, value: invert(1)}`:          "cannot use int",
		`{from: TITLE, to: title, value: value +}`:            "at character",
		`{from: TITLE, to: title, value: values(value)}`:      "values takes a field or a part",
		`{from: TITLE, to: title, value: written(value)}`:     "written takes a field's name in quotes",
		`{from: TITLE, to: title, value: string(now())}`:      `there is no function "now"`,
		`{from: "*.colour", drop: why}`:                       `no field of photocat has a part "colour"`,
		`{from: TITLE, to: title, value: trim(value) ?? "a"}`: "not valid YAML",
		`just words`: "must be written as key: value",
	} {
		t.Run(rule, func(t *testing.T) {
			_, err := rules.New(rules.Options{}).Parse("r.yaml", []byte("from: photocat\nto: york\nrules:\n  - "+rule+"\n"), "", "")
			if err == nil || !strings.HasPrefix(err.Error(), "r.yaml:4: ") || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q on line 4", err, want)
			}
		})
	}
}

func TestFaultsInACrosswalk(t *testing.T) {
	const ends = "from: york\nto: uoft\n"
	for text, want := range map[string]string{
		"":                                   "r.yaml: the file is empty",
		"- a":                                "r.yaml:1: a crosswalk must be written as key: value",
		ends + "rules:\n\t- a":               "r.yaml:4: this is not valid YAML",
		ends + "---\nrules: []":              "r.yaml:3: a second document starts here",
		ends + "version: 2":                  "r.yaml:3: this release reads rule files of version 1, not 2",
		"from: yrok\nto: uoft":               `r.yaml:1: there is no profile "yrok"; did you mean "york"?`,
		"from: york":                         "add to: PROFILE or --to PROFILE",
		"extends: york-to-uof":               `did you mean "york-to-uoft"?`,
		"extends: york-to-uoft\nremove: pdi": `r.yaml:2: no inherited rule has the name or the field "pdi"; did you mean "pid"?`,
		ends + "tables: {t: {A: b, a.: c}}":  `r.yaml:3: "a." is in the table twice`,
		ends + "tables: {t: none.csv}":       "r.yaml:3: there is no file none.csv",
		ends + "skip: record.title":          "r.yaml:3: record.title is not true or false",
		ends + "recover: notes":              `r.yaml:3: york has no field "notes"`,
		"from: table\nto: mods\nrules: {from: a, to: titleInfo/note}":                       "r.yaml:3: ",
		"from: table\nto: mods\nrules: {from: a, to: '//title'}":                            "r.yaml:3: ",
		"from: table\nto: mods\nrules: {from: a, to: name/role/roleTerm}":                   "a name element with no name in it",
		ends + "rules:\n- {name: a, from: title, to: title}\n- {name: a, to: note, set: b}": `r.yaml:5: the rule on line 4 is named "a" too`,
	} {
		t.Run(text, func(t *testing.T) {
			_, err := rules.New(rules.Options{}).Parse("r.yaml", []byte(text), "", "")
			wantProblems(t, err, want)
		})
	}
}

func TestFaultsInFlags(t *testing.T) {
	_, err := rules.New(rules.Options{DateOrder: "ymd", Set: []string{"namespac=a", "genr=b", "genre"}, Map: []string{"title", "titel=id"}}).Load("york", "uoft")
	wantProblems(t, err,
		`there is no date order "ymd"`,
		`--map titel=id: uoft has no field "titel"; did you mean "title"?`,
		"--map title: write it as FIELD=EXPRESSION",
		`--set genr: uoft has no field "genr"; did you mean "genre"?`,
		"--set genre: write it as NAME=TEXT",
		`--set namespac: there is no field or parameter "namespac"; did you mean "namespace"?`,
	)
	_, err = rules.New(rules.Options{}).Parse("r.yaml", []byte("from: york\nto: uoft"), "photocat", "uoft-2026")
	wantProblems(t, err, "r.yaml:1: the crosswalk maps from york, but --from says photocat")
	_, err = rules.Load("table", "york")
	wantProblems(t, err, "no built-in crosswalk leads from table to york. Draft one")
}

func TestFaultsInAProfile(t *testing.T) {
	path := filepath.Join(writeFiles(t, "p.yaml", `profile: p
id: [number, donor]
xml: {schema: mods}
fields:
  title: {requird: true, path: titleInfo/title}
  note: {path: titleInfo/note}
  kind: {vocabulary: relator, repeatable: often}
  topic: {path: 'subject[topic="a"]'}
  a: {label: Same}
  b: {label: Same}
  link: {path: 'extension/x:link'}
  whole: {path: '@ID'}
  donor: {private: true}
`), "p.yaml")
	_, err := rules.New(rules.Options{}).Profile(path)
	wantProblems(t, err,
		`p.yaml:2: p has no field "number"`,
		"p.yaml:2: donor is private, but an id names files and findings",
		`p.yaml:5: a field has no key "requird"; did you mean "required"?`,
		"p.yaml:6: ",
		"p.yaml:7: repeatable must be true or false",
		`p.yaml:7: there is no vocabulary "relator"; did you mean "relators"?`,
		"p.yaml:8: ",
		`p.yaml:10: a and b both have the label "Same"`,
		"p.yaml:11: the prefix of x:link is not declared",
		"p.yaml:12: a field's path must name an element",
	)
	if _, err := rules.New(rules.Options{}).LoadFile(path, "", ""); !errors.Is(err, rules.ErrProfile) {
		t.Errorf("a profile loads as a crosswalk: %v", err)
	}
}

func TestFaultsInASheetOfRules(t *testing.T) {
	_, err := rules.New(rules.Options{}).Parse("r.csv", []byte("From,To,Valeu,\nTitle,titel,,\n\"Two\nlines\",title,,\nDate,date,,stray\n"), "table", "york")
	wantProblems(t, err,
		`r.csv:1: a rule has no key "valeu"; did you mean "value"?`,
		`r.csv:2: york has no field "titel"`,
		`r.csv:5: "stray" stands in a column with no header`,
	)
}

func TestFilesThatExtendThemselves(t *testing.T) {
	folder := writeFiles(t, "a.yaml", "extends: b.yaml", "b.yaml", "extends: a.yaml", "p.yaml", "profile: p\nextends: q.yaml", "q.yaml", "profile: q\nextends: p.yaml")
	_, err := rules.New(rules.Options{}).LoadFile(filepath.Join(folder, "a.yaml"), "", "")
	wantProblems(t, err, "b.yaml:1: a.yaml extends itself")
	_, err = rules.New(rules.Options{}).Profile(filepath.Join(folder, "p.yaml"))
	wantProblems(t, err, "q.yaml:2: p.yaml extends itself")
}

func TestNoFilesReadsNoFile(t *testing.T) {
	folder := writeFiles(t, "p.yaml", "profile: p\nextends: york", "w.yaml", "extends: york-to-uoft", "t.csv", "a,b\n")
	for _, text := range []string{"from: p.yaml\nto: uoft", "from: york\nto: p", "extends: w.yaml", "extends: york-to-uoft\ntables: {t: t.csv}"} {
		for _, noFiles := range []bool{false, true} {
			if _, err := rules.New(rules.Options{NoFiles: noFiles}).Parse(filepath.Join(folder, "r.yaml"), []byte(text), "", ""); (err != nil) != noFiles {
				t.Errorf("with NoFiles %v, %q gives %v", noFiles, text, err)
			}
		}
	}
	library := rules.New(rules.Options{NoFiles: true})
	if _, err := library.LoadFile(filepath.Join(folder, "w.yaml"), "", ""); err == nil {
		t.Error("LoadFile reads a file")
	}
	parse(t, rules.Options{NoFiles: true}, "extends: york-to-uoft")
}

func TestWarnings(t *testing.T) {
	folder := writeFiles(t,
		"from.yaml", "profile: a\nfields: {title: , box: , state: , donor: {private: true}}",
		"to.yaml", "profile: b\nfields: {title: {required: true}, rights: {required: true}, credit: }",
		"r.yaml", "from: from.yaml\nto: to.yaml\nrules:\n- {from: title, to: title, default: Untitled}\n- {from: donor, to: credit}\n- {from: state, drop: workflow}")
	walk, err := rules.New(rules.Options{}).LoadFile(filepath.Join(folder, "r.yaml"), "", "")
	must(t, err)
	wantLines(t, rules.Problems(walk.Warnings()).Error(),
		"r.yaml:1: no rule reads box; map it, drop it with a reason, or add rest",
		"r.yaml:1: no rule fills rights, which b requires",
		"r.yaml:4: beside from, default is written only with a value",
		"r.yaml:5: donor is private, so this rule sees it only under --include-private",
	)
}

func TestAFailingTestShowsItsDifferences(t *testing.T) {
	results, err := parse(t, rules.Options{}, `extends: photocat-to-york
tests:
  - given: {TITLE: Pier}
    expect: {title: Pier}
  - name: wrong
    given: {TITLE: Pier, PHOTOGRAPHER: Pete Ward}
    expect: {title: [], abstract: Cold, name: {text: Pete Ward, role: Photographer}}
`).Test()
	must(t, err)
	if len(results) != 2 || results[0].String() != "r.yaml:3: test 1" || results[0].Differences != nil || results[1].String() != "r.yaml:5: wrong" {
		t.Fatalf("got %q", results)
	}
	wantLines(t, strings.Join(results[1].Differences, "\n"),
		"title", "want nothing", `got  "Pier"`,
		"abstract", `want "Cold"`, "got  nothing",
		"name", `want {text: "Pete Ward", role: "Photographer"}`, `got  {text: "Ward, Pete", role: "Photographer"}`,
	)
	_, err = parse(t, rules.Options{}, "extends: photocat-to-york\ntests:\n- {given: {TITEL: a}, expect: {title: a}}\n- {given: {TITLE: a}}").Test()
	wantProblems(t, err, `r.yaml:3: photocat has no field "TITEL"`, "r.yaml:4: a test needs given")
}

func TestTableSaysWhatBecomesOfEachField(t *testing.T) {
	table := load(t, "photocat", "york").Table()
	for _, want := range []rules.Row{
		{From: "ABSTRACT", To: "abstract", How: "As it is"},
		{From: "CAPTION", To: "title", How: "As it is, if there is no TITLE"},
		{From: "CAPTION", To: "note", How: `Otherwise: Labelled note "Caption"`},
		{From: "STATUS", How: "Dropped: workflow state"},
		{From: "DONOR_NAME", How: "Withheld: private"},
		{To: "typeOfResource", How: `Where it is empty: "still image"`},
	} {
		if !slices.Contains(table, want) {
			t.Errorf("the table lacks %+v", want)
		}
	}
}
