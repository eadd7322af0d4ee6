package source

import (
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/corpus"
)

func TestRealFilesAreKnownByContent(t *testing.T) {
	kinds := map[string]Kind{".xml": XML, ".csv": Text, ".txt": Text, ".xls": XLS, ".xlsx": XLSX}
	w, err := Open([]string{corpus.Path(t, "corpus")}, nil)
	must(t, err)
	defer func() { must(t, w.Close()) }()
	count := 0
	for f, err := w.Next(); err == nil; f, err = w.Next() {
		count++
		if want, ok := kinds[filepath.Ext(f.Name)]; !ok || f.Kind != want || f.Err != nil {
			t.Errorf("%s: kind %d %q, error %v", f.Name, f.Kind, f.What, f.Err)
		}
	}
	if passed, examples := w.PassedOver(); count < 25000 || passed > 0 {
		t.Errorf("read %d files and passed over %v", count, examples)
	}
}

func BenchmarkTarGz(b *testing.B) {
	for _, name := range []string{"york/york-mods.tar.gz", "photocat/cushman-photocat.tar.gz"} {
		b.Run(filepath.Dir(name), func(b *testing.B) { benchmarkWalk(b, corpus.Path(b, "corpus/"+name)) })
	}
}

func BenchmarkFolder(b *testing.B) {
	w, err := Open([]string{corpus.Path(b, "corpus/york/york-mods.tar.gz")}, nil)
	must(b, err)
	folder := b.TempDir()
	for f, err := w.Next(); err == nil; f, err = w.Next() {
		content, err := io.ReadAll(f.Body)
		must(b, err)
		must(b, os.WriteFile(filepath.Join(folder, filepath.Base(f.Name)), content, 0o600))
	}
	must(b, w.Close())
	benchmarkWalk(b, folder)
}

func benchmarkWalk(b *testing.B, path string) {
	b.ReportAllocs()
	files := 0
	for b.Loop() {
		w, err := Open([]string{path}, nil)
		must(b, err)
		for f, err := w.Next(); err == nil; f, err = w.Next() {
			if _, err := io.Copy(io.Discard, f.Body); err != nil {
				b.Fatal(err)
			}
			files++
		}
		must(b, w.Close())
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(files), "ns/file")
}

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}
