package formats_test

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/rules"
)

const formSheet = "Sheet1"

// A blankForm is a template, open as in a spreadsheet.
type blankForm struct {
	*excelize.File
	t       *testing.T
	profile *crosswalk.Profile
	headers []string
}

func (f blankForm) ok(err error) {
	f.t.Helper()
	if err != nil {
		f.t.Fatal(err)
	}
}

func newForm(t *testing.T, name string) blankForm {
	t.Helper()
	f := blankForm{t: t}
	var err error
	f.profile, err = rules.New(rules.Options{}).Profile(name)
	f.ok(err)
	path := filepath.Join(t.TempDir(), "blank.xlsx")
	f.ok(formats.Options{}.Template(f.profile, path))
	f.File, err = excelize.OpenFile(path)
	f.ok(err)
	rows, err := f.GetRows(formSheet)
	f.ok(err)
	f.headers = rows[0]
	return f
}

// letters returns the letters of a column.
func (f blankForm) letters(column string) string {
	f.t.Helper()
	i := slices.IndexFunc(f.headers, func(header string) bool { return strings.HasSuffix(header, "\n["+column+"]") })
	letters, err := excelize.ColumnNumberToName(i + 1)
	f.ok(err)
	return letters
}

func (f blankForm) fill(column, row, text string) {
	f.t.Helper()
	f.ok(f.SetCellStr(formSheet, f.letters(column)+row, text))
}

func (f blankForm) save() string {
	path := filepath.Join(f.t.TempDir(), "filled.xlsx")
	f.ok(f.SaveAs(path))
	return path
}

// rule returns the validation of the cells under a column's header.
func (f blankForm) rule(column string) *excelize.DataValidation {
	f.t.Helper()
	all, err := f.GetDataValidations(formSheet)
	f.ok(err)
	i := slices.IndexFunc(all, func(v *excelize.DataValidation) bool { return strings.HasPrefix(v.Sqref, f.letters(column)+"2:") })
	if i < 0 {
		f.t.Fatalf("%s has no guidance", column)
	}
	return all[i]
}

// load copies a file into JSON Lines, and returns them with the report.
func (f blankForm) load(path, from, to string) (string, *crosswalk.Report) {
	f.t.Helper()
	funnel, err := rules.New(rules.Options{}).Into(to)
	f.ok(err)
	var source *crosswalk.Profile
	if from != "" {
		source, err = funnel.Profile(from)
		f.ok(err)
	}
	var lines bytes.Buffer
	in, err := formats.Options{Profiles: funnel}.Open(source, path)
	f.ok(err)
	out, err := formats.Options{Format: "jsonl", Stdout: &lines}.Create(funnel.To, "-")
	f.ok(err)
	report, err := crosswalk.Run(context.Background(), in, funnel, out)
	f.ok(err)
	return lines.String(), report
}

func TestEveryBuiltinFormLoadsBack(t *testing.T) {
	for _, name := range []string{"photocat", "uoft", "uoft-2026", "york", "york-telegram-negatives", "york-telegram-prints"} {
		t.Run(name, func(t *testing.T) {
			f := newForm(t, name)
			if lines, _ := f.load(f.save(), "", name); lines != "" {
				t.Errorf("the unfilled form holds %s", lines)
			}
			var typed []string
			for _, field := range f.profile.Fields {
				for _, part := range field.Parts {
					if !slices.ContainsFunc(f.headers, func(h string) bool { return strings.HasSuffix(h, "["+part.Column+"]") }) {
						continue
					}
					if prompt := *f.rule(part.Column).Prompt; part.Guidance == "" || !strings.Contains(prompt, part.Guidance) || strings.HasSuffix(prompt, "…") {
						t.Errorf("the guidance of %s is %q", part, prompt)
					}
					typed = append(typed, "typed in "+part.Column)
					f.fill(part.Column, "3", "typed in "+part.Column)
				}
			}
			path := f.save()
			named, _ := f.load(path, name, name)
			detected, report := f.load(path, "", name)
			if named != detected || report.Values.Unmapped != 0 || strings.Count(named, "\n") != 1 {
				t.Errorf("with --from\n%swithout\n%s%+v", named, detected, report.Values)
			}
			for _, text := range typed {
				if !strings.Contains(named, `"`+text+`"`) {
					t.Errorf("lost %q", text)
				}
			}
		})
	}
}

func TestFormMarksItsColumns(t *testing.T) {
	f := newForm(t, "photocat")
	fills := map[string]bool{}
	for column, want := range map[string]string{"id": "Photocat ID *", "TITLE": "Title", "DONOR_NAME": "Donor name (private)"} {
		if got, _ := f.GetCellValue(formSheet, f.letters(column)+"1"); got != want+"\n["+column+"]" {
			t.Errorf("the header of %s is %q", column, got)
		}
		id, _ := f.GetCellStyle(formSheet, f.letters(column)+"1")
		style, err := f.GetStyle(id)
		f.ok(err)
		fills[strings.Join(style.Fill.Color, "")] = true
		id, _ = f.GetCellStyle(formSheet, f.letters(column)+"900")
		if style, _ = f.GetStyle(id); style.NumFmt != 49 {
			t.Errorf("the cells of %s are not text", column)
		}
	}
	if len(fills) != 3 {
		t.Errorf("the headers have the fills %v", fills)
	}
}

func TestFormOffersListedValues(t *testing.T) {
	f := newForm(t, "york")
	lists, err := f.GetCols("crosswalk_lists")
	f.ok(err)
	for column, want := range map[string]string{"typeOfResource": "still image", "name.type": "corporate", "name.role": "photographer", "place": "Asia"} {
		rule := f.rule(column)
		n, err := excelize.ColumnNameToNumber(strings.Split(rule.Formula1, "$")[1])
		f.ok(err)
		if !slices.Contains(lists[n-1], want) || rule.ShowErrorMessage == strings.HasPrefix(column, "name") {
			t.Errorf("%s offers %q, and warns: %v", column, lists[n-1], rule.ShowErrorMessage)
		}
	}
}

func TestGuidanceIsInheritedOrMade(t *testing.T) {
	f := newForm(t, "../testdata/v1/profile-guidance.yaml")
	for column, want := range map[string]string{
		"sponsor":    "Who paid for the scan.",
		"name.dates": "Years only. Put | between values, in the order of Name.",
		"title":      "Required. One value.",
		"publisher":  "Who issued the original.",
	} {
		if got := *f.rule(column).Prompt; got != want {
			t.Errorf("%s: got %q, want %q", column, got, want)
		}
	}
	path := filepath.Join(t.TempDir(), "own.yaml")
	f.ok(os.WriteFile(path, []byte("profile: own\nfields:\n  made: {repeatable: true, syntax: year}\n"), 0o600))
	if got := *newForm(t, path).rule("made").Prompt; got != "Optional. Give a year, such as 1939. Put | between values." {
		t.Errorf("got %q", got)
	}
}

func TestOnlyUnfilledRowsOfAFormArePassedOver(t *testing.T) {
	const name = "york-telegram-prints"
	f := newForm(t, name)
	f.fill("title", "2", "Pier")
	f.fill("language", "40", "")
	f.fill("publisher", "41", "Globe")
	f.fill("note", "501", "Toronto")
	f.ok(f.SetCellStr(formSheet, "CZ300", "stray"))
	check := func(t *testing.T, path string) {
		t.Helper()
		lines, report := f.load(path, "", name)
		if report.Records.Read != 4 || strings.Count(lines, "photoprint") != 4 || !strings.Contains(lines, "Globe") {
			t.Errorf("%s: %+v\n%s", path, report.Records, lines)
		}
	}
	filled := f.save()
	check(t, filled)

	plain := filepath.Join(t.TempDir(), "plain.csv")
	f.ok(os.WriteFile(plain, []byte("title,publisher\n,Toronto Telegram\n"), 0o600))
	if _, report := f.load(plain, name, name); report.Records.Read != 1 {
		t.Errorf("a sheet that is no form: %+v", report.Records)
	}

	t.Run("saved by LibreOffice", func(t *testing.T) {
		soffice, folder := corpus.Tool(t, "soffice"), t.TempDir()
		for _, kind := range []string{"xlsx", "ods", "csv"} {
			out, err := exec.CommandContext(t.Context(), soffice, "-env:UserInstallation=file://"+folder+"/user", "--headless", "--convert-to", kind, "--outdir", folder, filled).CombinedOutput()
			if err != nil {
				t.Fatalf("%v: %s", err, out)
			}
			check(t, filepath.Join(folder, "filled."+kind))
		}
	})
}

func TestAColumnMarkedPrivateStaysSoUnderAnotherProfile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "own.yaml")
	own := "profile: own\nextends: uoft\nfields:\n  provenance: {private: true}\n  price: {label: Price, private: true}\n"
	if err := os.WriteFile(path, []byte(own), 0o600); err != nil {
		t.Fatal(err)
	}
	f := newForm(t, path)
	f.fill("title", "2", "Pier")
	f.fill("provenance", "2", "secret owner")
	f.fill("price", "2", "secret sum")
	if lines, _ := f.load(f.save(), "", "york"); !strings.Contains(lines, "Pier") || strings.Contains(lines, "secret") {
		t.Errorf("got %s", lines)
	}
}
