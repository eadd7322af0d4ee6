package xmlscan

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

var archives = []struct {
	name, path string
	files      int
}{
	{"york", "corpus/york/york-mods.tar.gz", 10795},
	{"photocat", "corpus/photocat/cushman-photocat.tar.gz", 15190},
}

// unpack returns the XML files of an archive in the corpus.
func unpack(tb testing.TB, path string) [][]byte {
	tb.Helper()
	packed, err := os.ReadFile(corpus.Path(tb, path))
	if err != nil {
		tb.Fatal(err)
	}
	unzipped, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		tb.Fatal(err)
	}
	var files [][]byte
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return files
		} else if err != nil {
			tb.Fatal(err)
		}
		data, err := io.ReadAll(archive)
		if err != nil {
			tb.Fatal(err)
		}
		if strings.HasSuffix(header.Name, ".xml") {
			files = append(files, data)
		}
	}
}

func TestCorpusTreesEqualEtrees(t *testing.T) {
	for _, archive := range archives {
		files := unpack(t, archive.path)
		chunks, err := cutAll(NewCutter(bytes.NewReader(bytes.Join(files, nil)), testRecords, NewEnvelope()))
		if err != nil || len(chunks) != archive.files || len(files) != archive.files {
			t.Fatalf("%s: %d records in %d files, want %d; error %v", archive.name, len(chunks), len(files), archive.files, err)
		}
		var tree Tree
		for i := range chunks {
			if err := tree.Parse(&chunks[i]); err != nil {
				t.Fatalf("%s, file %d: %v", archive.name, i, err)
			}
			compareWithEtree(t, &tree, &chunks[i], string(files[i]))
		}
	}
}

func TestCorpusEnvelopes(t *testing.T) {
	type count struct {
		records, deleted, identified int
		fault                        string
	}
	want := map[string]count{
		"foxml-versions.xml":        {records: 1, identified: 1},
		"fsu-prefixed.xml":          {records: 3},
		"mets-berlin.xml":           {records: 3},
		"oai-memphis.xml":           {records: 295, identified: 295},
		"oai-tsla.xml":              {records: 25, deleted: 39, identified: 64},
		"oai-undeclared-prefix.xml": {records: 1, identified: 1, fault: "prefix oaiProvenance"},
		"repox-fsu.xml":             {records: 1000, identified: 1000},
		"utk-egypt.xml":             {records: 231},
		"utk-kintner.xml":           {records: 55},
	}
	paths, _ := filepath.Glob(filepath.Join(corpus.Path(t, "corpus/mods"), "*"))
	if len(paths) != len(want) {
		t.Fatalf("%d files, want %d", len(paths), len(want))
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		name := filepath.Base(path)
		chunks, err := cutAll(NewCutter(bytes.NewReader(data), testRecords[:1], NewEnvelope()))
		got := count{fault: want[name].fault}
		if (err == nil) != (got.fault == "") || err != nil && !strings.Contains(err.Error(), got.fault) {
			t.Errorf("%s: error %v, want %q", name, err, got.fault)
		}
		var tree Tree
		for _, chunk := range chunks {
			if chunk.EnvelopeID != "" {
				got.identified++
			}
			if chunk.Deleted {
				got.deleted++
			} else if err := tree.Parse(&chunk); err != nil {
				t.Errorf("%s:%d: %v", name, chunk.Line, err)
			} else {
				got.records++
			}
		}
		if got != want[name] {
			t.Errorf("%s: got %+v, want %+v", name, got, want[name])
		}
	}
}

func BenchmarkCorpus(b *testing.B) {
	for _, archive := range archives {
		files := unpack(b, archive.path)
		chunks, _ := cutAll(NewCutter(bytes.NewReader(bytes.Join(files, nil)), testRecords, NewEnvelope()))
		wrapped := []byte("<collection>\n")
		for _, chunk := range chunks {
			wrapped = append(append(wrapped, chunk.Data...), '\n')
		}
		wrapped = append(wrapped, "</collection>"...)
		run := func(name string, pass func() error) {
			b.Run(archive.name+"/"+name, func(b *testing.B) {
				b.SetBytes(int64(len(wrapped)))
				b.ReportAllocs()
				for b.Loop() {
					if err := pass(); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
		cutter, tree := NewCutter(nil, testRecords, NewEnvelope()), new(Tree)
		run("cut", func() error { return drain(cutter, wrapped) })
		run("cut-files", each(files, func(file *[]byte) error { return drain(cutter, *file) }))
		run("parse", each(chunks, tree.Parse))
		run("etree", each(chunks, func(c *Chunk) error { return etree.NewDocument().ReadFromString(c.Data) }))
	}
}

func each[T any](items []T, do func(*T) error) func() error {
	return func() error {
		for i := range items {
			if err := do(&items[i]); err != nil {
				return err
			}
		}
		return nil
	}
}

func drain(c *Cutter, data []byte) error {
	for c.Reset(bytes.NewReader(data)); ; {
		if _, err := c.Next(); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}
