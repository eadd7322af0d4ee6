package rules_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/rules"
)

const (
	guardedProfile = `profile: guarded
id: id
fields:
  id:
  title:
  donor: {private: true, label: Donor, aliases: [Giver], parts: {name: , town: }}
  writer: {parts: {text: , year: {private: true}, affiliation: {private: true}}}
`
	guardedSheet = "id,title,donor,donor.town,writer,writer.year,writer.affiliation\n1,Pier,Title: SECRET,SECRET,Ward,1877,SECRET\n"
)

func loadGuarded(t *testing.T, options rules.Options, text string) (*rules.Crosswalk, error) {
	t.Helper()
	folder := writeFiles(t, "guarded.yaml", guardedProfile)
	return rules.New(options).Parse(filepath.Join(folder, "r.yaml"), []byte("from: guarded.yaml\n"+text), "", "")
}

func leaks(r run) bool {
	all := strings.ToUpper(r.out + r.said())
	return strings.Contains(all, "SECRET") || strings.Contains(all, "1877")
}

// Each route must reach the text on request, or it would prove nothing.
func TestPrivateTextIsInvisibleByEveryRoute(t *testing.T) {
	for _, route := range []string{
		`- {from: donor, to: abstract}`,
		`- {from: Giver, to: abstract}`,
		`- {from: donor.town, to: abstract}`,
		`- {from: [donor, title], to: abstract}`,
		`- {from: donor, split: ":", to: topic}`,
		`- {from: donor, note: Gift}`,
		`- {from: writer, to: name}`,
		`- {from: writer, to: abstract, value: part.affiliation}`,
		`- {from: writer, to: topic, value: values(part.affiliation)}`,
		`- {from: writer, to: date, value: edtf(part)}`,
		`- {from: writer.affiliation, to: abstract}`,
		`- {to: abstract, value: record.donor}`,
		`- {to: abstract, value: 'record?.donor'}`,
		`- {to: abstract, value: 'record["writer.affiliation"]'}`,
		`- {to: abstract, value: 'let x = record.donor; lower(x)'}`,
		`- {to: topic, value: values("donor")}`,
		`- {to: topic, value: 'map(1..1, values(record.donor))'}`,
		`- {to: abstract, set: SECRET is there, when: record.donor != ""}`,
		`- {to: abstract, default: SECRET is there, when: len(values(record.donor)) > 0}`,
		`- {from: donor, to: abstract, set: SECRET is there}`,
		`rest: note`,
		`recover: donor`,
	} {
		t.Run(route, func(t *testing.T) {
			for _, include := range []bool{false, true} {
				walk, err := loadGuarded(t, rules.Options{IncludePrivate: include}, "to: york\nrules:\n- {from: id, to: identifier_local}\n"+route)
				must(t, err)
				if r := convert(t, walk, guardedSheet, "csv"); leaks(r) != include {
					t.Errorf("with IncludePrivate %v:\n%s%s", include, r.out, r.said())
				}
			}
		})
	}
}

func TestNoExpressionTakesARecordWhole(t *testing.T) {
	for _, source := range []string{
		`$env`, `toJSON($env)`, `$env.record.donor`, `toJSON(record)`, `string(part)`, `keys(record)`, `values(record)`,
		`record["do" + "nor"]`, `record[value]`, `get(record, "donor")`, `let r = record; r.donor`, `toPairs(part)`, `$field("donor")`, `combine("", part)`,
	} {
		if _, err := loadGuarded(t, rules.Options{}, "to: york\nrules:\n- from: writer\n  to: title\n  value: '"+source+"'"); err == nil {
			t.Errorf("%s compiles", source)
		}
	}
}

func TestMapSeesNothingPrivate(t *testing.T) {
	walk, err := loadGuarded(t, rules.Options{Map: []string{"title=record.title + record.donor"}}, "to: york")
	must(t, err)
	wantRow(t, convert(t, walk, guardedSheet, "csv"), cells{"title": "Pier"})
}

func TestFindingsNeverQuotePrivateText(t *testing.T) {
	for _, rule := range []string{
		`- {from: donor, to: date_iso, value: edtf(value)}`,
		`- {from: donor, to: topic, value: relator(value)}`,
		`- {from: donor, to: date_iso}`,
		`- {from: donor, to: abstract, value: int(value)}`,
		`- {from: donor, to: identifier_local}`,
		"- {from: donor, to: abstract}\n- {to: topic, value: relator(written('abstract'))}",
		`skip: int(record.donor) > 0`,
	} {
		var changes strings.Builder
		options := rules.Options{IncludePrivate: true, OnChange: func(_, from, to string) { changes.WriteString(from + to) }}
		walk, err := loadGuarded(t, options, "to: york\nrules:\n- {from: id, to: identifier_local}\n"+rule)
		must(t, err)
		if said := convert(t, walk, guardedSheet, "csv").said() + changes.String(); strings.Contains(said, "SECRET") {
			t.Errorf("%s:\n%s", rule, said)
		}
	}
}

// A condition that could not see "do not publish" would publish.
func TestSkipSeesPrivateText(t *testing.T) {
	walk, err := loadGuarded(t, rules.Options{}, "to: york\nskip: record.donor contains 'SECRET'\nrest: note")
	must(t, err)
	if r := convert(t, walk, guardedSheet, "csv"); r.Records.Skipped != 1 || leaks(r) {
		t.Errorf("%+v\n%s%s", r.Records, r.out, r.said())
	}
}

func TestACopyKeepsPrivateTextOnlyWhereItStaysPrivate(t *testing.T) {
	walk, err := loadGuarded(t, rules.Options{}, "to: table\nrest: '*'")
	must(t, err)
	wantRow(t, convert(t, walk, guardedSheet, "csv"), cells{"id": "1", "title": "Pier", "writer": "Ward"})

	walk, err = loadGuarded(t, rules.Options{}, "to: guarded.yaml\nrest: '*'\nrules: {to: title, default: Gift, when: len(written('donor')) > 0}")
	must(t, err)
	wantRow(t, convert(t, walk, "id,donor\n1,SECRET\n", "csv"), cells{"id": "1", "donor": "SECRET"})
}

func TestOnlyAWholeBlockOfInternalNotesIsPublic(t *testing.T) {
	const begin, end = "--- public values kept by crosswalk ---\n", "\n--- end of public values kept by crosswalk ---"
	for notes, want := range map[string]string{
		"Edition: SECRET\n" + begin + "Extent: 2 leaves" + end + "\nPublisher: SECRET": "2 leaves",
		begin + "Extent: SECRET": "",
		"Extent: SECRET" + end:   "",
		begin + "Extent: SECRET\n" + begin + "Extent: SECRET" + end:  "",
		"Quoting " + begin + "Extent: SECRET" + end + "\nSECRET too": "",
	} {
		r := convert(t, load(t, "photocat", "york"), "id,INTERNAL_NOTES\nH1,\""+notes+"\"\n", "csv")
		if leaks(r) || rows(t, r.out)[0]["extent"] != want {
			t.Errorf("%q gives\n%s%s", notes, r.out, r.said())
		}
	}
}
