package rules_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/rules"
)

// reworded gives the forms that a value of every-field.xml may take instead.
var reworded = map[string][]string{
	"Ada M. Lindqvist": {"Lindqvist, Ada M."},
	"Thomas R. Okafor": {"Okafor, Thomas R."},
	"Peter Van Harten": {"Van Harten, Peter"},
	"Rosa Albrecht":    {"Albrecht, Rosa"},
	"Samuel Pickett":   {"Pickett, Samuel"},
	"cartographer":     {"Cartographer"},
	"10/22/1939":       {"22 October 1939"},
	"5 January 1940":   {"1940-01-05"},
	"English":          {"\neng\n"},
	"Polish":           {"\npol\n"},
	"true":             {"In Copyright"},
}

var workflow = []string{"STATUS", "COLOR_CORRECTION", "IMAGE_MAPPING_STATUS", "FEATURED"}

// publicTexts returns the texts of a photocat record that must be published,
// by field. A date's parts go with the date, and authorities are qualifiers.
func publicTexts(t *testing.T, record string) map[string][]string {
	t.Helper()
	texts := map[string][]string{}
	for _, e := range elements(t, record) {
		field, part := e.attr("fieldType"), e.attr("property")+e.attr("name")
		if field == "" {
			field = e.path[len(e.path)-1].Name.Local
		}
		isDatePart := slices.Contains([]string{"year", "month", "day", "approximate"}, part)
		if !strings.Contains(e.text, "SECRET") && !slices.Contains(workflow, field) && !isDatePart && !strings.HasSuffix(part, "authority") {
			texts[field] = append(texts[field], e.text)
		}
	}
	return texts
}

func holds(whole, text string) bool {
	return slices.ContainsFunc(append([]string{text}, reworded[text]...), func(s string) bool { return strings.Contains(whole, s) })
}

func TestTheSampleFillsEveryPhotocatField(t *testing.T) {
	filled := map[string]bool{}
	for _, e := range elements(t, readFile(t, "testdata/every-field.xml")) {
		filled[e.attr("fieldType")+"."+e.attr("property")+e.attr("name")] = true
	}
	fields := load(t, "photocat", "york").From.Fields[2:] // after id and collectionId
	if len(fields) != 92 {
		t.Errorf("photocat has %d fields, want 92", len(fields))
	}
	for _, f := range fields {
		for _, part := range f.Parts {
			if name := f.Name + "." + part.Name; !filled[name] && name != "SUBJECT_DATE.day" {
				t.Errorf("every-field.xml has no %s", name)
			}
		}
	}
}

func TestEveryPublicPhotocatValueArrives(t *testing.T) {
	record := readFile(t, "testdata/every-field.xml")
	for _, target := range []string{"york xml", "york-telegram-negatives xml", "york-telegram-prints xml", "uoft csv", "uoft xml", "uoft-2026 csv"} {
		t.Run(target, func(t *testing.T) {
			to, format, _ := strings.Cut(target, " ")
			r := convert(t, load(t, "photocat", to), record, format)
			whole := allText(t, r)
			for field, texts := range publicTexts(t, record) {
				for _, text := range texts {
					// At U of T a continent follows from its country.
					if !holds(whole, text) && (field != "CONTINENT" || !strings.HasPrefix(to, "uoft")) {
						t.Errorf("%s %q is missing", field, text)
					}
				}
			}
			for _, secret := range []string{"SECRET", "cataloged", "correction needed", "mapping confirmed", "splash page"} {
				if strings.Contains(r.out+r.said(), secret) {
					t.Errorf("%q is published", secret)
				}
			}
			if r.Values.Unmapped != 0 || r.Values.Withheld != 11 {
				t.Errorf("the ledger says %+v, want 11 withheld and none unmapped", r.Values)
			}
		})
	}
}

func TestPrivateValuesArriveOnRequest(t *testing.T) {
	record := readFile(t, "testdata/every-field.xml")
	for _, to := range []string{"york", "uoft"} {
		walk, err := rules.New(rules.Options{IncludePrivate: true}).Load("photocat", to)
		must(t, err)
		r := convert(t, walk, record, "xml")
		if got, want := strings.Count(r.out, "SECRET"), strings.Count(record, "SECRET")-1; got != want || r.Values.Withheld != 0 {
			t.Errorf("%s has %d of %d private texts, and withholds %d", to, got, want, r.Values.Withheld)
		}
	}
}

func TestEveryPhotocatFieldComesBack(t *testing.T) {
	record := readFile(t, "testdata/every-field.xml")
	// U of T has one column for all kinds of subject, and one for all places.
	for via, share := range map[string]float64{"york": 0.95, "york-telegram-prints": 0.95, "uoft": 0.7} {
		there := convert(t, load(t, "photocat", via), record, "")
		back := convert(t, load(t, via, "photocat"), there.out, "xml")
		sent, returned := publicTexts(t, record), publicTexts(t, back.out)
		whole := allText(t, back)
		var moved []string
		for field, texts := range sent {
			own := strings.Join(returned[field], "\n")
			if slices.ContainsFunc(texts, func(s string) bool { return !holds(own, s) }) {
				moved = append(moved, field)
			}
			for _, text := range texts {
				if !holds(whole, text) && (field != "CONTINENT" || via != "uoft") {
					t.Errorf("by way of %s, %s %q is lost", via, field, text)
				}
			}
		}
		t.Logf("by way of %s, %d of %d public fields come back in place; not %v", via, len(sent)-len(moved), len(sent), moved)
		if float64(len(moved)) > (1-share)*float64(len(sent)) {
			t.Errorf("by way of %s, too many fields move", via)
		}
	}
}

func everyColumn(t *testing.T) (sheet string, row map[string]string) {
	t.Helper()
	sheet = readFile(t, "testdata/every-column.csv")
	row = rows(t, sheet)[0]
	if columns := load(t, "uoft", "uoft").From.Sheet.Columns; len(row) != 67 || len(columns) != 67 {
		t.Fatalf("the sample fills %d columns and the profile has %d, want 67", len(row), len(columns))
	}
	return sheet, row
}

func TestEveryColumnGoesToMODSAndBack(t *testing.T) {
	sheet, want := everyColumn(t)
	walk := load(t, "uoft", "uoft")
	there := convert(t, walk, sheet, "xml")
	if len(there.findings) > 0 {
		t.Errorf("the row is valid, but:\n%s", there.said())
	}
	var dropped []string
	for _, f := range there.SourceFields {
		if f.Values.Dropped == f.Values.Read && len(f.Reasons) > 0 {
			dropped = append(dropped, f.Field)
			delete(want, f.Field)
		}
	}
	if noMODS := []string{"object_model", "member_of", "image", "thumbnail", "ocr", "digitized?", "viewing_direction"}; !slices.Equal(dropped, noMODS) {
		t.Errorf("the ledger drops %v, want %v", dropped, noMODS)
	}
	got := rows(t, convert(t, walk, there.out, "csv").out)[0]
	for _, column := range slices.Concat(slices.Sorted(maps.Keys(want)), dropped) {
		if got[column] != want[column] {
			t.Errorf("%s comes back as %q, want %q", column, got[column], want[column])
		}
	}
}

// rolesByName reads the parallel columns of a U of T row.
func rolesByName(row map[string]string) map[string][]string {
	roles := map[string][]string{}
	cells := strings.Split(row["creator_contributor_role"], "|")
	for i, name := range strings.Split(row["creator_contributor"], "|") {
		roles[name] = slices.Sorted(slices.Values(append(roles[name], strings.Split(cells[i], ",")...)))
	}
	return roles
}

// What follows from another column need not be written, so the proof that a
// row arrived whole is that all of it can be had again.
func TestEveryColumnReachesYorkAndPhotocat(t *testing.T) {
	sheet, row := everyColumn(t)
	for _, to := range []string{"york", "york-telegram-negatives", "photocat"} {
		t.Run(to, func(t *testing.T) {
			there := convert(t, load(t, "uoft", to), sheet, "xml")
			if there.Values.Unmapped+there.Values.Withheld > 0 {
				t.Errorf("the ledger says %+v", there.Values)
			}
			back := rows(t, convert(t, load(t, to, "uoft"), there.out, "csv").out)[0]
			for _, system := range []string{"object_model", "image", "thumbnail", "ocr", "digitized?", "viewing_direction"} {
				if back[system] != "" || strings.Contains(there.out, "scans/") {
					t.Errorf("%s describes the old system, but is published", system)
				}
				back[system] = row[system]
			}
			// photocat has one field for all links, and one for all that is said of the object.
			elsewhere := back["note"] + back["related_materials_note"] + back["physical_description_note"]
			for column, cell := range row {
				for value := range strings.SplitSeq(cell, "|") {
					if column != "creator_contributor_role" && !strings.Contains(back[column]+elsewhere, value) {
						t.Errorf("%s %q is lost: %q", column, value, back[column])
					}
				}
			}
			got := rolesByName(back)
			for name, want := range rolesByName(row) {
				if to == "photocat" && want[0] == "none" {
					want = []string{"creator"} // which is what the field CREATOR says
				}
				if !slices.Equal(got[name], want) {
					t.Errorf("%s has the roles %v, want %v", name, got[name], want)
				}
			}
		})
	}
}

func TestEachRoleIsInTheElementOfItsName(t *testing.T) {
	sheet, _ := everyColumn(t)
	var got []string
	for _, e := range elements(t, convert(t, load(t, "uoft", "york"), sheet, "xml").out) {
		if e.within("roleTerm") {
			got[len(got)-1] += " / " + e.text
		} else if e.within("name") && e.attr("type") != "date" {
			got = append(got, e.text)
		}
	}
	want := []string{"Lindqvist, Ada / Photographer", "Harbour Press", "Ward, Pete / Editor / Translator", "Okafor, Thomas / Bookstamp", "Albrecht, Rosa / Designer / Author"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAnUnknownRoleIsKeptAndReportedOnce(t *testing.T) {
	const record = `<mods><name><namePart>Ward, Pete</namePart><role><roleTerm>Songwriter</roleTerm></role></name></mods>`
	r := convert(t, load(t, "york", "uoft"), record, "xml")
	if !strings.Contains(r.out, ">Songwriter</roleTerm>") || strings.Contains(r.out, "marcrelator") {
		t.Errorf("the role must be kept without its authority:\n%s", r.out)
	}
	if n := len(r.coded("unknown-term")) + len(r.coded("not-allowed")); n != 1 {
		t.Errorf("want one finding for the role:\n%s", r.said())
	}
}

func TestARoleWithoutANameIsReported(t *testing.T) {
	const record = `<mods><name><namePart>Ward, Pete</namePart></name><name><role><roleTerm>Editor</roleTerm></role></name></mods>`
	for _, to := range []string{"york", "uoft", "photocat"} {
		r := convert(t, load(t, "york", to), record, "xml")
		// A copy changes nothing, so there the role stays.
		if strings.Contains(strings.ToLower(r.out), "editor") != (to == "york") || len(r.coded("orphan")) != 1 {
			t.Errorf("%s:\n%s%s", to, r.out, r.said())
		}
	}
}

func TestANamesTypeIsDroppedWhereItHasNoHome(t *testing.T) {
	const record = `<mods><name type="corporate"><namePart>Pete Ward</namePart></name></mods>`
	for _, to := range []string{"uoft", "photocat"} {
		if r := convert(t, load(t, "york", to), record, "xml"); !strings.Contains(r.out, "Pete Ward") || r.Values.Dropped != 1 {
			t.Errorf("%s: %+v\n%s", to, r.Values, r.out)
		}
	}
}
