package source

import (
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"testing"

	"github.com/crosswalk-engine/crosswalk/formats/internal/envelope"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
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

// BenchmarkTarGz sets the cost of walking and cutting beside that of inflating.
func BenchmarkTarGz(b *testing.B) {
	path := corpus.Path(b, "corpus/photocat/cushman-photocat.tar.gz")
	b.Run("inflate", func(b *testing.B) {
		for b.Loop() {
			file, err := os.Open(path)
			must(b, err)
			inflated, err := gzip.NewReader(file)
			must(b, err)
			_, err = io.Copy(io.Discard, inflated)
			must(b, err)
			must(b, file.Close())
		}
	})
	b.Run("walk", func(b *testing.B) { benchmarkWalk(b, path, drain) })
	b.Run("cut", func(b *testing.B) { benchmarkWalk(b, path, cutter()) })
}

func BenchmarkFolder(b *testing.B) {
	for _, count := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			folder := b.TempDir()
			for i := range count {
				must(b, os.WriteFile(filepath.Join(folder, fmt.Sprint(i, ".xml")), []byte(record), 0o600))
			}
			benchmarkWalk(b, folder, cutter())
		})
	}
}

func benchmarkWalk(b *testing.B, path string, read func(*File) error) {
	b.ReportAllocs()
	files := 0
	for b.Loop() {
		w, err := Open([]string{path}, nil)
		must(b, err)
		for f, err := w.Next(); err == nil; f, err = w.Next() {
			if err := read(f); err != nil {
				b.Fatal(f.Name, err)
			}
			files++
		}
		must(b, w.Close())
	}
	b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(files), "ns/file")
}

func drain(f *File) error {
	_, err := io.Copy(io.Discard, f.Body)
	return err
}

// cutter returns a function that decodes a file and cuts it into records.
func cutter() func(*File) error {
	c := xmlscan.NewCutter(nil, []xmlscan.Name{{Local: "mods"}, {Space: "info:photocat/metadata", Local: "itemMetadata"}}, envelope.New())
	return func(f *File) error {
		text, err := charset.XML(f.Head, f.Body, "")
		if err != nil {
			return err
		}
		c.Reset(text)
		if _, err = c.Next(); err != nil {
			return fmt.Errorf("no record: %w", err)
		}
		for err == nil {
			_, err = c.Next()
		}
		if !errors.Is(err, io.EOF) {
			return err
		}
		return nil
	}
}
