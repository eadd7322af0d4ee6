package workbench

import (
	"errors"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestOnlyItsOwnPageIsAnswered(t *testing.T) {
	tab := newTab(t)
	for _, c := range []struct {
		method, host, origin string
		status               int
	}{
		{"GET", "127.0.0.1:8421", "", 200},
		{"GET", "localhost:8421", "", 200},
		{"POST", "127.0.0.1:8421", home, 200},
		{"POST", "localhost:8421", "http://localhost:8421", 200},

		{"GET", "other.test:8421", "", 403},
		{"GET", "localhost.other.test:8421", "", 403},
		{"GET", "127.0.0.1:8422", "", 403},
		{"GET", "127.0.0.1", "", 403},
		{"GET", "", "", 403},
		{"GET", "127.0.0.1:8421", "http://other.test", 403},
		{"POST", "other.test:8421", "http://other.test:8421", 403},
		{"POST", "127.0.0.1:8421", "http://other.test", 403},
		{"POST", "127.0.0.1:8421", "http://127.0.0.1:8422", 403},
		{"POST", "127.0.0.1:8421", "null", 403},
		{"POST", "127.0.0.1:8421", "", 403},
	} {
		r := httptest.NewRequest(c.method, map[string]string{"GET": "/", "POST": "/sample"}[c.method], nil)
		r.Host = c.host
		if c.origin != "" {
			r.Header.Set("Origin", c.origin)
		}
		w := httptest.NewRecorder()
		if tab.bench.ServeHTTP(w, r); w.Code != c.status {
			t.Errorf("%+v: status %d", c, w.Code)
		}
		tab.want(w.Header().Get("Content-Security-Policy"), "default-src 'none'", "frame-ancestors 'none'")
	}
	tab.wantFiles(2)
}

func TestUploadsAreLimited(t *testing.T) {
	tab := newTab(t)
	tab.bench.store.maxBytes, tab.bench.store.maxFiles = 1<<20, 2
	half := strings.Repeat("x", 600<<10)
	tab.want(tab.problems(tab.send("a.csv", half, "b.csv", half), http.StatusRequestEntityTooLarge).Error(), "limit of 1 MiB", "command line")
	tab.want(tab.problems(tab.send("a", "1", "b", "2", "c", "3"), http.StatusRequestEntityTooLarge).Error(), "more than 2 files")
	tab.wantFiles(0)

	q, _ := tab.drop("a.csv", "title\nTugs\n", "b.csv", "title\nIce\n")
	q.Rules = new(strings.Repeat("#", maxRules))
	tab.want(tab.problems(tab.ask("/account", q), http.StatusRequestEntityTooLarge).Error(), "limit of 4 MiB")
}

func TestFilesStayInTheirFolder(t *testing.T) {
	tab := newTab(t)
	outside := filepath.Join(t.TempDir(), "x.csv")
	for _, name := range []string{"../x.csv", "a/../../x.csv", filepath.ToSlash(outside), ".", "", "a\x00b"} {
		tab.want(tab.problems(tab.send("first.csv", "a", name, "b"), http.StatusUnprocessableEntity).Error(), "cannot be the name of a file")
	}
	tab.want(tab.problems(tab.send("a.csv", "1", "a.csv", "2"), http.StatusUnprocessableEntity).Error(), `two files are named "a.csv"`)
	tab.want(tab.problems(tab.send(), http.StatusUnprocessableEntity).Error(), "no file")
	cutShort := "--b\r\nContent-Disposition: form-data; name=\"a.csv\"\r\n\r\ntitle\nTu"
	w := tab.post("/files", "multipart/form-data; boundary=b", strings.NewReader(cutShort))
	tab.want(tab.problems(w, http.StatusUnprocessableEntity).Error(), "unexpected EOF")
	tab.wantFiles(0)
	if _, err := os.Stat(outside); err == nil {
		t.Error("a file was written outside the workbench's folder")
	}
}

func TestTemporaryFilesAreRemoved(t *testing.T) {
	tab := newTab(t)
	first, _ := tab.drop("harbour.xml", string(sample))
	for _, file := range append([]string{"output"}, reportFiles...) {
		if w := tab.ask("/download/"+file, first); w.Code != http.StatusOK {
			t.Errorf("%s: %s", file, w.Body)
		}
	}
	tab.wantFiles(1)

	var last request
	for range keptUploads {
		last, _ = tab.drop("a.csv", "title\nTugs\n")
	}
	tab.wantFiles(keptUploads)
	tab.want(tab.problems(tab.ask("/account", first), http.StatusGone).Error(), "choose them again")
	tab.post("/forget/"+last.Upload, "", nil)
	tab.wantFiles(keptUploads - 1)

	if err := tab.bench.Close(); err != nil {
		t.Fatal(err)
	}
	if _, err := os.Stat(tab.bench.store.folder); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("the folder is still there: %v", err)
	}
}

func TestRulesReadNoFile(t *testing.T) {
	folder := t.TempDir()
	t.Chdir(folder)
	for name, content := range map[string]string{
		"table.csv":    "Tugs,ondisk\n",
		"parent.yaml":  "from: table\nto: table\nrules: [{to: ondisk, set: ondisk}]\n",
		"rules.yaml":   "from: table\nto: table\nrules: [{to: ondisk, set: ondisk}]\n",
		"profile.yaml": "profile: ondisk\nextends: table\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	tab := newTab(t)
	dropped, _ := tab.drop("a.csv", "title\nTugs\n")
	dropped.Detected, dropped.To = "", ""
	refused := func(q request, message string) {
		t.Helper()
		for _, path := range []string{"/record", "/account", "/download/output", "/download/report.html"} {
			said := tab.problems(tab.ask(path, q), http.StatusUnprocessableEntity).Error()
			tab.want(said, message)
			tab.wantNone(said, "ondisk")
		}
	}
	for _, at := range []string{"", filepath.ToSlash(folder) + "/"} {
		for text, message := range map[string]string{
			"from: table\nto: table\ntables: {t: '" + at + "table.csv'}\nrules: [{from: title, to: title, value: 'lookup(\"t\", value)'}]": "cannot read files",
			"extends: '" + at + "parent.yaml'":                     "cannot read files",
			"from: '" + at + "profile.yaml'\nto: table\nrest: '*'": "there is no profile",
			"from: table\nto: '" + at + "profile'\nrest: '*'":      "there is no profile",
			"": "rules.yaml",
		} {
			q := dropped
			q.Rules = &text
			refused(q, message)
		}
		for _, q := range []request{{From: at + "profile.yaml"}, {Detected: at + "profile.yaml"}, {To: at + "profile.yaml"}} {
			q.Upload = dropped.Upload
			refused(q, "not a built-in profile")
			tab.want(tab.problems(tab.ask("/rules/draft", q), http.StatusUnprocessableEntity).Error(), "not a built-in profile")
		}
	}

	// A line of JSON names its own profile.
	_, d := tab.drop("a.jsonl", `{"profile": "profile.yaml", "fields": {"title": ["Tugs"]}}`+"\n")
	tab.wantNone(d.HTML+d.Profile, "ondisk")
}

func TestTextStaysText(t *testing.T) {
	const markup = "<em title=x>Smith & Sons"
	tab := newTab(t)
	q, d := tab.drop("a & b.csv", "title,"+markup+"\n"+markup+","+markup+"\n")
	tab.want(d.HTML, "a &amp; b.csv")
	q.To, q.Set = "uoft", []pair{{"member_of", markup}}
	q.Rules = new("rules: [{from: title, to: title}]")
	a := decode[account](tab, tab.ask("/account", q), http.StatusOK)
	for _, html := range []string{decode[preview](tab, tab.ask("/record", q), http.StatusOK).HTML, a.Findings, a.Asks} {
		tab.want(html, "&lt;em title=x&gt;Smith &amp; Sons")
		tab.wantNone(html, "<em")
	}
}
