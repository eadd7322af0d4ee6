package rules_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules"
)

type cells = map[string]string

func TestRuleKeys(t *testing.T) {
	for _, c := range []struct {
		name, rules, sheet string
		options            rules.Options
		want               cells
	}{
		{name: "a field by its name, path or header in any case",
			rules: "- {from: A, to: title}\n- {from: b, to: originInfo/publisher}\n- {from: c_d, to: name/namePart}",
			sheet: "A,B,C d\n1,2,3", want: cells{"title": "1", "publisher": "2", "name": "3"}},
		{name: "the first of from that has a value",
			rules: "- {from: [A, B, C], to: topic}", sheet: "A,B,C\n,2,3", want: cells{"topic": "2"}},
		{name: "split trims, and makes nothing of a blank",
			rules: "- {from: A, split: ;, to: topic}", sheet: "A,B\na; ;b ;,", want: cells{"topic": "a|b"}},
		{name: "when skips a value",
			rules: "- {from: A, split: /, to: topic, when: value != 'b'}", sheet: "A,B\na/b/c,", want: cells{"topic": "a|c"}},
		{name: "a list gives several values, a number its text, and empty text none",
			rules: "- {from: A, to: topic, value: '[value, \"\", 2 * 3, 1e21]'}\n- {to: title, value: record.B}",
			sheet: "A,B\na,", want: cells{"topic": "a|6|1000000000000000000000"}},
		{name: "lists of one length are paired",
			rules: "- {to: name, value: {text: 'split(record.A, \"/\")', role: 'split(record.B, \"/\")', affiliation: record.C}}",
			sheet: "A,B,C\na/b,Author/Editor,c", want: cells{"name": "a|b", "name.role": "Author|Editor", "name.affiliation": "c|c"}},
		{name: "set is written only with a value",
			rules: "- {from: A, to: name, set: {role: Author}}\n- {from: B, to: name, set: {role: Donor}}",
			sheet: "A,B\na,", want: cells{"name": "a", "name.role": "Author"}},
		{name: "set without from, and in place of a value",
			rules: "- {to: topic, set: [a, b]}\n- {from: A, to: title, set: c}\n- {from: B, to: abstract, set: d}",
			sheet: "A,B\n1,", want: cells{"topic": "a|b", "title": "c"}},
		{name: "default fills only what nothing else did, wherever it stands",
			rules: "- {to: title, default: x}\n- {to: genre, default: y}\n- {from: A, to: title}", sheet: "A,B\na,", want: cells{"title": "a", "genre": "y"}},
		{name: "default stands in for an expression that gives nothing",
			rules: "- {from: A, to: date_iso, value: edtf(value), default: XXXX}", sheet: "A,B\nn.d.,", want: cells{"date_iso": "XXXX"}},
		{name: "a parallel column joins its values by position",
			rules: "- {from: A, split: ;, to: name}\n- {from: B, split: ;, to: name.role}",
			sheet: "A,B\na;b;c,Author;;Editor", want: cells{"name": "a|b|c", "name.role": "Author||Editor"}},
		{name: "rules for the parts of a place share one value",
			rules: "- {from: A, to: place.country}\n- {from: B, to: place.city}", sheet: "A,B\n1,2", want: cells{"place.country": "1", "place.city": "2"}},
		{name: "note labels a value, and indents its further lines",
			rules: "- {from: A, note: Box}\n- {from: B, to: note}", sheet: "A,B\n\"1\nTitle: 2\",plain", want: cells{"note": "plain\nBox: 1\n  Title: 2"}},
		{name: "rest notes what no rule wrote or dropped",
			rules: "- {from: A, to: title, when: value == 'x'}\n- {from: B, drop: why}\nrest: note", sheet: "A,B,C\n1,2,3", want: cells{"note": "A: 1\nC: 3"}},
		{name: "a double is merged, and a second value overflows",
			rules: "- {from: A, to: title}\n- {from: B, to: title}\n- {from: C, to: title}", sheet: "A,B,C\n1,1,2", want: cells{"title": "1", "note": "C: 2"}},
		{name: "a title becomes one line, and an abstract keeps its own",
			rules: "- {from: A, to: title}\n- {from: A, to: abstract}", sheet: "A,B\n\"a\nb\",", want: cells{"title": "a b", "abstract": "a\nb"}},
		{name: "values, written and used",
			rules: "- {from: A, to: title, when: value == 'x'}\n- {from: A, to: topic, when: '!used()'}\n" +
				"- {to: abstract, value: 'combine(\"+\", values(record.A), written(\"topic\"))'}",
			sheet: "A,A\nx,y", want: cells{"title": "x", "topic": "y", "abstract": "x+y+y"}},
		{name: "--set gives a parameter, and fills a field before its default", options: rules.Options{Set: []string{"p=given", "genre=g", "title=t"}},
			rules: "- {to: title, value: params.p + params.q}\n- {to: genre, default: d}\nparams: {p: own, q: '!'}",
			sheet: "A,B\n1,", want: cells{"title": "given!", "genre": "g"}},
		{name: "--map wins a field that takes one value, and gives parts last", options: rules.Options{Map: []string{"name.role=record.C", "title=record.B"}},
			rules: "- {from: A, to: title}\n- {from: D, to: name}", sheet: "A,B,C,D\n1,2,Author,4", want: cells{"title": "2", "note": "A: 1", "name": "4", "name.role": "Author"}},
		{name: "--date-order", options: rules.Options{DateOrder: "dmy"},
			rules: "- {from: A, to: date_iso, value: edtf(value)}", sheet: "A,B\n01/06/1953,", want: cells{"date_iso": "1953-06-01"}},
		{name: "a table extends a vocabulary",
			rules: "- {from: A, split: ;, to: topic, value: relatorCode(value)}\ntables: {relators: {snapper: pht, editor: ''}}",
			sheet: "A,B\nSnapper.;editor;author,", want: cells{"topic": "pht|aut"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			wantRow(t, convert(t, parse(t, c.options, "from: table\nto: york\nrules:\n"+c.rules), c.sheet+"\n", "csv"), c.want)
		})
	}
}

func TestOpenMODSTakesPaths(t *testing.T) {
	walk := parse(t, rules.Options{}, `from: table
to: mods
rules:
  - {from: Who, to: name, value: {namePart: invert(value), 'namePart[@type="date"]': record.Born}, set: {role/roleTerm: author, '@type': personal}}
  - {from: What, to: titleInfo}
`)
	got := strings.Join(strings.Fields(convert(t, walk, "Who,Born,What\nPete Ward,1931,Pier\n", "xml").out), " ")
	for _, want := range []string{
		`<name type="personal"> <namePart>Ward, Pete</namePart> <namePart type="date">1931</namePart> <role> <roleTerm>author</roleTerm> </role> </name>`,
		"<titleInfo> <title>Pier</title> </titleInfo>",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}

func TestRestCopiesToNamesakes(t *testing.T) {
	walk := parse(t, rules.Options{}, "from: table\nto: table\nrules: [{from: Date, to: ISO, value: edtf(value)}, {from: Old, drop: why}]\nrest: '*'")
	wantRow(t, convert(t, walk, "Title,Date,Old\nPier,May 1939,x\n", "csv"), cells{"Title": "Pier", "ISO": "1939-05"})
}

func TestExtendsReplacesRemovesAndHides(t *testing.T) {
	passes(t, parse(t, rules.Options{}, `extends: photocat-to-york
remove: [still image, ABSTRACT]
tables: {authorities: {shoebox: local}}
rules:
  - {name: identifier, to: identifier_local, value: '"IU-" + id'}
  - {from: KEYWORD, drop: tags of visitors}
  - {from: SCALE, to: scale}
tests:
  - given: {id: H1, ABSTRACT: Cold, KEYWORD: gulls, SCALE: "1:50", GENRE: {name: Views, authority: shoebox}, TOPICAL_SUBJECT: {subject: Ice, authority: tgm}}
    expect:
      identifier_local: IU-H1
      typeOfResource: []
      abstract: []
      scale: "1:50"
      genre: {text: Views, authority: local}
      topic: {text: Ice, authority: lctgm}
      note: "Abstract: Cold"
`))
}

func TestAProfileThatExtendsKeepsItsParentsCrosswalks(t *testing.T) {
	folder := writeFiles(t, "mine.yaml", `profile: mine
extends: york
fields:
  title: {path: 'titleInfo[@usage="primary"]/title'}
  genre: {constant: Views}
  typeOfResource: {constant: text}
  topic: {always: Harbours}
`)
	walk, err := rules.New(rules.Options{Set: []string{"genre=Maps"}}).Load("photocat", filepath.Join(folder, "mine.yaml"))
	must(t, err)
	const sheet = "id,TITLE,TOPICAL_SUBJECT\nH1,Pier,Ice\n"
	// --set beats a constant, which beats a default.
	wantRow(t, convert(t, walk, sheet, "csv"), cells{"identifier_local": "H1", "title": "Pier", "genre": "Maps", "typeOfResource": "text", "topic": "Ice|Harbours"})
	if out := convert(t, walk, sheet, "xml").out; !strings.Contains(out, `<titleInfo usage="primary">`) {
		t.Errorf("the title is not at its new path:\n%s", out)
	}
}

func TestLedgerClasses(t *testing.T) {
	const keep = "- {from: id, to: identifier_local}\n"
	for _, c := range []struct {
		name, rules, sheet string
		want               crosswalk.Values
	}{
		{"written", "- {from: TITLE, to: title}", "TITLE\na", crosswalk.Values{Mapped: 1}},
		{"noted", "rest: note", "TITLE\na", crosswalk.Values{Mapped: 1}},
		{"read by no rule", "", "TITLE\na", crosswalk.Values{Unmapped: 1}},
		{"read by when alone", "- {to: title, set: b, when: record.TITLE == 'a'}", "TITLE\na", crosswalk.Values{Unmapped: 1}},
		{"on a branch not taken", "- {to: title, value: 'record.TITLE ?? record.CAPTION'}", "TITLE,CAPTION\na,b", crosswalk.Values{Mapped: 1, Unmapped: 1}},
		{"made into nothing", "- {from: TITLE, to: date_iso, value: edtf(value)}", "TITLE\nBox 12", crosswalk.Values{Unmapped: 1}},
		{"missed by a lookup", "- {from: TITLE, to: title, value: 'lookup(\"t\", value) ?? \"other\"'}\ntables: {t: {b: c}}", "TITLE\na", crosswalk.Values{Unmapped: 1}},
		{"a part that no rule reads", "- {from: PHOTOGRAPHER, to: name}", "PHOTOGRAPHER,PHOTOGRAPHER.birth\na,1901", crosswalk.Values{Mapped: 1, Unmapped: 1}},
		{"unknown, even with rest", "rest: note", "SHELF\na", crosswalk.Values{Unmapped: 1}},
		{"dropped", "- {from: TITLE, drop: why}", "TITLE\na", crosswalk.Values{Dropped: 1}},
		{"dropped, but written too", "- {from: TITLE, drop: why}\n- {from: TITLE, to: title}", "TITLE\na", crosswalk.Values{Mapped: 1}},
		{"refused by every when", "- {from: TITLE, to: title, when: value == 'b'}", "TITLE\na", crosswalk.Values{Dropped: 1}},
		{"with no place in the format", "- {from: TITLE, to: image}", "TITLE\na", crosswalk.Values{Dropped: 1}},
		{"private", "- {from: DONOR_NAME, to: title}\nrest: note", "DONOR_NAME\na", crosswalk.Values{Withheld: 1}},
		{"unpublished", "", "STATUS\nin progress", crosswalk.Values{Mapped: -1, Withheld: 2}},
		{"skipped", "skip: record.TITLE == 'a'", "TITLE\na", crosswalk.Values{Mapped: -1, Withheld: 2}},
	} {
		t.Run(c.name, func(t *testing.T) {
			text := "from: photocat\nto: york\nrules:\n" + keep + c.rules
			if strings.Contains(c.rules, "to: image") {
				text = strings.NewReplacer("york", "uoft", "identifier_local", "pid").Replace(text)
			}
			header, row, _ := strings.Cut(c.sheet, "\n")
			got := convert(t, parse(t, rules.Options{}, text), "id,"+header+"\nH1,"+row+"\n", "xml").Values
			got.Read, got.Mapped = 0, got.Mapped-1 // the id aside
			if got != c.want {
				t.Errorf("got %+v, want %+v", got, c.want)
			}
		})
	}
}

func TestMisalignedColumnsAreReported(t *testing.T) {
	walk := parse(t, rules.Options{}, "from: table\nto: york\nrules: [{from: A, split: ;, to: name}, {from: B, split: ;, to: name.role}]")
	r := convert(t, walk, "A,B\na,Author;Editor\n", "csv")
	wantRow(t, r, cells{"name": "a", "name.role": "Author"})
	if len(r.coded("misaligned")) != 1 || len(r.coded("orphan")) != 1 {
		t.Error(r.said())
	}
}

func TestAFailingExpressionFailsItsRecordAlone(t *testing.T) {
	walk := parse(t, rules.Options{}, "from: table\nto: york\nrules:\n- {from: A, to: title, value: int(value) + 1}")
	r := convert(t, walk, "A,B\nx,\n1,\n", "csv")
	wantRow(t, r, cells{"title": "2"})
	if failed := r.coded("rule-failed"); r.Records.Failed != 1 || len(failed) != 1 || !strings.HasPrefix(failed[0].String(), "input:2 (input-1): r.yaml:4: ") {
		t.Errorf("%+v: %v", r.Records, failed)
	}
}

func TestExpressionsHaveABudget(t *testing.T) {
	for _, source := range []string{
		`len(1..2000000000)`,
		`repeat("x", 2000000000)`,
		`reduce(1..60, #acc + #acc, "x")`,
		`reduce(1..60, [#acc, #acc], ["x"])`,
		`combine("", reduce(1..60, [#acc, #acc], []))`,
		`let list = 1..2000; count(list, count(list, # < 0) > 0)`,
		`let s = repeat("x", 9000); reduce(1..60, combine("", #acc, #acc), s)`,
	} {
		e, err := rules.New(rules.Options{}).Expression(source)
		must(t, err)
		if _, _, err := e.Eval(""); err == nil || !strings.Contains(err.Error(), "budget") {
			t.Errorf("%s gives %v", source, err)
		}
	}
}
