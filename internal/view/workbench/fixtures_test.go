package workbench

import (
	"bytes"
	"encoding/json"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/rules"
)

const home = "http://127.0.0.1:8421"

// A tab makes the page's requests, straight to the handler.
type tab struct {
	*testing.T
	bench *Workbench
}

func newTab(t *testing.T) tab {
	t.Helper()
	bench, err := New(8421)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := bench.Close(); err != nil {
			t.Error(err)
		}
	})
	return tab{t, bench}
}

func (t tab) post(path, contentType string, body io.Reader) *httptest.ResponseRecorder {
	r := httptest.NewRequest(http.MethodPost, home+path, body)
	r.Header.Set("Origin", home)
	r.Header.Set("Content-Type", contentType)
	w := httptest.NewRecorder()
	t.bench.ServeHTTP(w, r)
	return w
}

// send uploads pairs of a path and its content.
func (t tab) send(pairs ...string) *httptest.ResponseRecorder {
	t.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for ; len(pairs) > 0; pairs = pairs[2:] {
		if err := form.WriteField(url.PathEscape(pairs[0]), pairs[1]); err != nil {
			t.Fatal(err)
		}
	}
	if err := form.Close(); err != nil {
		t.Fatal(err)
	}
	return t.post("/files", form.FormDataContentType(), &body)
}

// drop uploads files and has them detected, as the page does.
func (t tab) drop(pairs ...string) (request, detection) {
	t.Helper()
	q := decode[request](t, t.send(pairs...), http.StatusOK)
	d := decode[detection](t, t.ask("/detect", q), http.StatusOK)
	q.Detected, q.To, q.Record = d.Profile, d.Target, 1
	return q, d
}

func (t tab) ask(path string, q request) *httptest.ResponseRecorder {
	t.Helper()
	body, err := json.Marshal(q)
	if err != nil {
		t.Fatal(err)
	}
	return t.post(path, "text/plain", bytes.NewReader(body))
}

func decode[Reply any](t tab, w *httptest.ResponseRecorder, status int) (reply Reply) {
	t.Helper()
	if w.Code != status {
		t.Fatalf("status %d, want %d: %s", w.Code, status, w.Body)
	}
	if err := json.Unmarshal(w.Body.Bytes(), &reply); err != nil {
		t.Fatal(err)
	}
	return reply
}

func (t tab) problems(w *httptest.ResponseRecorder, status int) rules.Problems {
	t.Helper()
	return decode[struct{ Problems rules.Problems }](t, w, status).Problems
}

func (t tab) want(got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("%q is not in:\n%s", part, got)
		}
	}
}

func (t tab) wantNone(got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if strings.Contains(got, part) {
			t.Errorf("%q is in:\n%s", part, got)
		}
	}
}

// wantFiles checks how many files the workbench has on the disk.
func (t tab) wantFiles(want int) {
	t.Helper()
	var files []string
	err := filepath.WalkDir(t.bench.store.folder, func(path string, e fs.DirEntry, err error) error {
		if err == nil && !e.IsDir() {
			files = append(files, path)
		}
		return err
	})
	if err != nil || len(files) != want {
		t.Errorf("want %d files on the disk, got %q, %v", want, files, err)
	}
}
