package oracle

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

var (
	firstSeed   = flag.Int("seed", 1, "the seed of the first generated record")
	recordCount = flag.Int("records", 300, "how many records to generate")
	keepFolder  = flag.String("keep", "", "a folder in which to keep generated records and outputs")
)

// A collection is the input of one run, and what the oracle reads in it.
type collection struct {
	inputs  []string
	files   int
	records []record
	// generated records are valid, so no finding excuses a change to them.
	generated bool
}

// A record is a <mods> element, and the name of its file.
type record struct {
	*element
	file string
}

func (c *collection) add(file string, data []byte) error {
	if !bytes.Contains(data, []byte("<mods")) && !bytes.Contains(data, []byte(modsSpace)) {
		return nil
	}
	records, err := readRecords(data)
	if err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	if len(records) > 0 {
		c.files++
	}
	for _, r := range records {
		c.records = append(c.records, record{r, file})
	}
	return nil
}

func (c *collection) addArchive(data []byte) error {
	unzipped, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return err
	}
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		member, err := io.ReadAll(archive)
		if err != nil {
			return err
		}
		if err := c.add(header.Name, member); err != nil {
			return err
		}
	}
}

// folder returns a place for the files of one test.
func folder(t *testing.T) string {
	t.Helper()
	if *keepFolder == "" {
		return t.TempDir()
	}
	path := filepath.Join(*keepFolder, filepath.FromSlash(t.Name()))
	if err := os.MkdirAll(path, 0o755); err != nil {
		t.Fatal(err)
	}
	return path
}

// generated writes each record to a file that is named for its seed.
func generated(t *testing.T) *collection {
	t.Helper()
	c, dir := &collection{generated: true}, folder(t)
	for i := range *recordCount {
		name, data := fmt.Sprintf("seed-%d.xml", *firstSeed+i), generate(*firstSeed+i)
		path := filepath.Join(dir, name)
		if err := errors.Join(os.WriteFile(path, data, 0o644), c.add(name, data)); err != nil {
			t.Fatal(err)
		}
		c.inputs = append(c.inputs, path)
	}
	return c
}

// realCollections holds York's records, and those of all other libraries.
var realCollections = sync.OnceValues(func() (map[string]*collection, error) {
	root := os.Getenv(corpus.Variable)
	found := map[string]*collection{"york": {}, "others": {}}
	visit := func(name string, _ fs.DirEntry, err error) error {
		isArchive := strings.HasSuffix(name, ".tar.gz")
		if err != nil || !isArchive && !strings.HasSuffix(name, ".xml") {
			return err
		}
		c := found["others"]
		if strings.HasPrefix(name, "corpus/york/") {
			c = found["york"]
		}
		path, before := filepath.Join(root, filepath.FromSlash(name)), c.files
		data, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		if isArchive {
			err = c.addArchive(data)
		} else {
			err = c.add(name, data)
		}
		if c.files > before {
			c.inputs = append(c.inputs, path)
		}
		return err
	}
	return found, errors.Join(fs.WalkDir(os.DirFS(root), "corpus", visit), fs.WalkDir(os.DirFS(root), "others", visit))
})

func realCollection(t *testing.T, name string) *collection {
	t.Helper()
	corpus.Path(t, "others")
	found, err := realCollections()
	if err != nil {
		t.Fatal(err)
	}
	if len(found[name].records) == 0 {
		t.Fatalf("the corpus has no MODS for %q", name)
	}
	return found[name]
}
