package source

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"
)

const (
	record = "<mods><titleInfo><title>Pier</title></titleInfo></mods>\n"
	sheet  = "id,title\n1,Pier\n"
	jpeg   = "\xFF\xD8\xFF\xE0\x00\x10JFIF\x00"
	pdf    = "%PDF-1.7\n"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// member is a file's name and content.
type member [2]string

// enter makes the files in a new folder, and makes that the current one.
func enter(t *testing.T, files ...member) {
	t.Helper()
	t.Chdir(t.TempDir())
	for _, f := range files {
		must(t, os.MkdirAll(filepath.Dir(f[0]), 0o777))
		must(t, os.WriteFile(f[0], []byte(f[1]), 0o666))
	}
}

func link(t *testing.T, name, target string) {
	t.Helper()
	if err := os.Symlink(target, name); err != nil {
		t.Skipf("no symbolic links here: %v", err)
	}
}

func zipOf(tb testing.TB, files ...member) string {
	tb.Helper()
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for _, f := range files {
		content, err := w.Create(f[0])
		must(tb, err)
		_, err = io.WriteString(content, f[1])
		must(tb, err)
	}
	must(tb, w.Close())
	return b.String()
}

// rawZipOf stores one file under a header that need not be true.
func rawZipOf(tb testing.TB, header zip.FileHeader, content string) string {
	tb.Helper()
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	header.CompressedSize64 = uint64(len(content))
	if header.UncompressedSize64 == 0 {
		header.UncompressedSize64 = header.CompressedSize64
	}
	raw, err := w.CreateRaw(&header)
	must(tb, err)
	_, err = io.WriteString(raw, content)
	must(tb, err)
	must(tb, w.Close())
	return b.String()
}

// tarOf takes a name with a last slash for a folder, and "a -> b" for a link.
func tarOf(tb testing.TB, files ...member) string {
	tb.Helper()
	var b bytes.Buffer
	w := tar.NewWriter(&b)
	for _, f := range files {
		header := &tar.Header{Size: int64(len(f[1]))}
		var isLink bool
		if header.Name, header.Linkname, isLink = strings.Cut(f[0], " -> "); isLink {
			header.Typeflag = tar.TypeSymlink
		}
		must(tb, w.WriteHeader(header))
		_, err := io.WriteString(w, f[1])
		must(tb, err)
	}
	must(tb, w.Close())
	return b.String()
}

func gzipOf(tb testing.TB, content string) string {
	tb.Helper()
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, err := io.WriteString(w, content)
	must(tb, err)
	must(tb, w.Close())
	return b.String()
}

// longSheet returns a sheet that is longer than a head even when it is packed.
func longSheet() string {
	var b strings.Builder
	for random := rand.New(rand.NewPCG(1, 2)); b.Len() < 3*headSize; {
		fmt.Fprintf(&b, "%x,%x\n", random.Uint64(), random.Uint64())
	}
	return b.String()
}

func utf16Of(text string) string {
	var b []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		b = append(b, byte(unit), byte(unit>>8))
	}
	return string(b)
}

// met is a file that has been read to its end or its error.
type met struct {
	name, content string
	kind          Kind
	what          string
	named         bool
	err           error
}

// readAll ends the walk, and checks on the way what holds for every file.
func readAll(t *testing.T, w *Walker) (files []met) {
	t.Helper()
	for {
		f, err := w.Next()
		if errors.Is(err, io.EOF) {
			must(t, w.Close())
			return files
		}
		must(t, err)
		content, err := io.ReadAll(f.Body)
		if f.Err != nil {
			err = f.Err
		}
		if !bytes.Equal(f.Head, content[:min(len(content), headSize)]) {
			t.Errorf("%s: the head is not how the body begins", f.Name)
		}
		if (f.Kind == Other) != (f.What != "" || f.Err != nil) {
			t.Errorf("%s: kind %d, %q, error %v", f.Name, f.Kind, f.What, f.Err)
		}
		files = append(files, met{filepath.ToSlash(f.Name), string(content), f.Kind, f.What, f.Named, err})
	}
}

func open(t *testing.T, paths ...string) *Walker {
	t.Helper()
	w, err := Open(paths, nil)
	must(t, err)
	return w
}

func stream(content string) *Walker { return FromReader("in", strings.NewReader(content)) }

// expect compares the walk with names, each followed by what the file is if it
// is not read, or by its error.
func expect(t *testing.T, w *Walker, passedOver int, want ...string) []met {
	t.Helper()
	files := readAll(t, w)
	var got []string
	for _, f := range files {
		switch {
		case f.err != nil:
			got = append(got, failure(f.name, f.err))
		case f.what != "":
			got = append(got, f.name+" is "+f.what)
		default:
			got = append(got, f.name)
		}
	}
	if !slices.Equal(got, want) {
		t.Fatalf("got  %q\nwant %q", got[:min(len(got), 20)], want)
	}
	if count, examples := w.PassedOver(); count != passedOver || len(examples) != min(count, maxExamples) {
		t.Errorf("passed over %d, such as %q; want %d", count, examples, passedOver)
	}
	return files
}

func failure(name string, err error) string { return name + ": " + err.Error() }
