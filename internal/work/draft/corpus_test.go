package draft

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// validate has xmllint check files against one of the published schemas.
func validate(t *testing.T, schema string, files ...string) {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), corpus.Tool(t, "xmllint"), append([]string{"--nonet", "--noout", "--quiet", "--schema", schema}, files...)...)
	cmd.Dir = corpus.Path(t, "standards/schemas")
	cmd.Env = append(os.Environ(), "XML_CATALOG_FILES=catalog.xml")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("xmllint: %v\n%.2000s", err, out)
	}
}

func run(t *testing.T, s job.Settings) (written int) {
	t.Helper()
	j, err := s.Open()
	if err != nil {
		t.Fatal(err)
	}
	report, err := j.Run(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return report.Records.Written
}

// convertByDraft drafts rules for a file, runs them unedited, and returns the records.
func convertByDraft(t *testing.T, input, to string) []string {
	t.Helper()
	s := job.Settings{Inputs: []string{input}, To: to}
	s.Engine.Limit = 1000
	text, err := Rules(t.Context(), s)
	if err != nil || bytes.Contains(text, []byte("cannot run")) {
		t.Fatalf("%v\n%s", err, text)
	}
	s.RuleFile, s.RuleText, s.Output = "draft.yaml", text, filepath.Join(t.TempDir(), "out.xml")
	run(t, s)
	validate(t, "mods-3-8.xsd", s.Output)
	out, err := os.ReadFile(s.Output)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(betweenTags.ReplaceAllString(string(out), "><"), "<mods ")[1:]
}

func TestCorpusSheetsBecomeValidMODSUnedited(t *testing.T) {
	places := []*regexp.Regexp{
		regexp.MustCompile(`<titleInfo[^>]*><title>`),
		regexp.MustCompile(`<date(Created|Issued|Other)[^>]*>[^<]*1[89]\d\d`),
		regexp.MustCompile(`<name[^>]*><namePart>[^<]*</namePart>(<namePart[^>]*>[^<]*</namePart>)?<role>`),
		regexp.MustCompile(`<subject[^>]*><topic>`),
	}
	// The least percentages of records with a title, a date before 2000, a name with a role, and a topic.
	for sheet, least := range map[string][4]int{
		"collectionbuilder-demo.csv": {100, 50, 70, 100},
		"contentdm-idaho-boxing.csv": {100, 90, 0, 100},
		"cushman.csv":                {90, 95, 0, 80},
		"utk-egypt.csv":              {97, 97, 94, 95},
		"utk-egypt.xlsx":             {97, 97, 94, 95},
		"utk-kintner.csv":            {100, 95, 100, 85},
	} {
		for _, to := range []string{"mods", "york", "uoft"} {
			t.Run(sheet+" to "+to, func(t *testing.T) {
				records := convertByDraft(t, corpus.Path(t, "corpus/sheets/"+sheet), to)
				for i, place := range places {
					n := 0
					for _, record := range records {
						if place.MatchString(record) {
							n++
						}
					}
					if 100*n < least[i]*len(records) || least[i] == 0 && n > 0 {
						t.Errorf("%d of %d records match %s, want %d%%", n, len(records), place, least[i])
					}
				}
			})
		}
	}
}

func TestCorpusMODSKeepsItsTitlesUnedited(t *testing.T) {
	files, _ := filepath.Glob(filepath.Join(corpus.Path(t, "corpus/mods"), "*.xml"))
	for _, file := range files {
		for _, to := range []string{"mods", "york", "uoft"} {
			t.Run(filepath.Base(file)+" to "+to, func(t *testing.T) {
				for _, record := range convertByDraft(t, file, to) {
					if !strings.Contains(record, "</title>") {
						t.Fatalf("no title in %s", record)
					}
				}
			})
		}
	}
}

func TestCorpusBecomesValidDublinCore(t *testing.T) {
	folder := t.TempDir() + string(filepath.Separator)
	written := run(t, job.Settings{
		Inputs: []string{corpus.Path(t, "corpus/york")}, From: "york", RuleFile: "../../../testdata/dublin-core/york-to-dc.yaml", Output: folder,
	})
	files, _ := filepath.Glob(folder + "*.xml")
	if written < 10_000 || len(files) != written {
		t.Fatalf("wrote %d records to %d files", written, len(files))
	}
	for len(files) > 0 {
		n := min(len(files), 2000) // to fit a command line
		validate(t, "oai_dc.xsd", files[:n]...)
		files = files[n:]
	}
}
