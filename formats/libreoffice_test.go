package formats_test

import (
	"context"
	"net/url"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// libreOffice returns a function that has LibreOffice save a file in another format.
func libreOffice(t *testing.T) func(path, ending string) string {
	t.Helper()
	corpus.Path(t, ".")
	program := corpus.Tool(t, "soffice")
	profile := url.URL{Scheme: "file", Path: filepath.ToSlash(t.TempDir())}
	return func(path, ending string) string {
		ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
		defer cancel()
		folder := t.TempDir()
		said, err := exec.CommandContext(ctx, program, "-env:UserInstallation="+profile.String(), "--headless", "--convert-to", ending, "--outdir", folder, path).CombinedOutput()
		saved, _ := filepath.Glob(filepath.Join(folder, "*."+ending))
		if err != nil || len(saved) != 1 {
			t.Fatalf("saving %s as %s: %v\n%s", path, ending, err, said)
		}
		return saved[0]
	}
}

func TestLibreOfficeWorkbooksAreReadAlike(t *testing.T) {
	saveAs := libreOffice(t)
	type remark struct {
		Code, Message string
		Line          int
	}
	read := func(ending string) ([]record, []remark) {
		o := conversion{from: "table"}.files(t, saveAs("testdata/boxes.fods", ending))
		var remarks []remark
		for _, f := range o.findings {
			remarks = append(remarks, remark{f.Code, f.Message, f.Line})
		}
		return o.read, remarks
	}
	records, remarks := read("ods")
	for id, fields := range map[string]map[string]string{
		"00001": {"what": "Tugs   & Zoë\nat dusk", "when": "1965-08-18", "amount": "43.65321 cm", "access": "Restricted"},
		"00002": {"what": "Nets", "when": "1965-08", "amount": "7%", "access": "Restricted"},
		"00003": {"what": "Pier", "when": "1971-02-03T14:30", "amount": "42", "access": ""},
		"00005": {"what": "Gulls", "when": "1887-05-06", "amount": "26:05:09", "access": "TRUE"},
		"00006": {"when": "300 BCE", "amount": "123456789012", "access": "123456789012"},
	} {
		i := slices.IndexFunc(records, func(r record) bool { return reflect.DeepEqual(r["id"], plain(id)) })
		if i < 0 {
			t.Fatalf("no record %s in %v", id, records)
		}
		for name, want := range fields {
			got := ""
			for _, value := range records[i][name] {
				got += value[""][0]
			}
			if got != want {
				t.Errorf("%s has the %s %q, want %q", id, name, got, want)
			}
		}
	}
	for _, ending := range []string{"xlsx", "xls"} {
		if got, said := read(ending); !reflect.DeepEqual(got, records) || !slices.Equal(said, remarks) {
			t.Errorf(".%s gives\n%v\n%v\nand .ods\n%v\n%v", ending, got, said, records, remarks)
		}
	}
}

func TestLibreOfficeOpensWhatIsWritten(t *testing.T) {
	saveAs := libreOffice(t)
	for profile, input := range map[string]string{
		"table": "id,title,note\n007,=1+1,\"two\nlines\"\n1965-08,Zoë  🚢 <&>,_x000D_\n1E5,TRUE,#N/A\n",
		"york":  cleanMODS,
	} {
		written := conversion{from: profile, format: "xlsx"}.bytes(t, []byte(input))
		got := conversion{from: profile}.files(t, saveAs(save(t, "written.xlsx", written.output), "ods"))
		if len(got.read) == 0 {
			t.Fatalf("%s: no records, and %v", profile, got.findings)
		}
		wantSame(t, got.read, written.read, nil)
	}
}
