package formats_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// corpusFiles says what becomes of each file: how many records are written and
// skipped, and the words of any refusal.
var corpusFiles = map[string]struct {
	written, skipped int
	refusal          string
}{
	"mods/foxml-versions.xml":           {1, 0, ""},
	"mods/fsu-prefixed.xml":             {3, 0, ""},
	"mods/mets-berlin.xml":              {3, 0, ""},
	"mods/oai-memphis.xml":              {295, 0, ""},
	"mods/oai-tsla.xml":                 {25, 39, ""},
	"mods/oai-undeclared-prefix.xml":    {1, 0, "oaiProvenance, which is not declared"},
	"mods/repox-fsu.xml":                {1000, 0, ""},
	"mods/utk-egypt.xml":                {231, 0, ""},
	"mods/utk-kintner.xml":              {55, 0, ""},
	"photocat/LICENSE.txt":              {0, 0, "plain text"},
	"photocat/cushman-export.xls":       {1000, 0, ""},
	"photocat/cushman-photocat.tar.gz":  {14425, 765, ""},
	"photocat/native-demo.xml":          {1, 0, ""},
	"photocat/native-empty.xml":         {1, 0, ""},
	"sheets/collectionbuilder-demo.csv": {7, 0, ""},
	"sheets/contentdm-idaho-boxing.csv": {52, 0, ""},
	"sheets/cushman.csv":                {15190, 0, ""},
	"sheets/utk-egypt.csv":              {236, 0, ""},
	"sheets/utk-egypt.xlsx":             {236, 0, ""},
	"sheets/utk-kintner.csv":            {55, 0, ""},
	"york/york-mods.tar.gz":             {10791, 4, ""},
}

const collectionConfig = "photocat/collection-config.xml"

func TestCorpusFilesConvertOrAreRefused(t *testing.T) {
	root := corpus.Path(t, "corpus")
	names, err := fs.Glob(os.DirFS(root), "*/*")
	must(t, err)
	for _, name := range slices.DeleteFunc(names, func(name string) bool { return name == collectionConfig }) {
		t.Run(name, func(t *testing.T) {
			c := conversion{to: "york"}
			if strings.HasPrefix(name, "sheets/") {
				c = conversion{from: "table"}
			}
			o, want := c.files(t, filepath.Join(root, name)), corpusFiles[name]
			if want.refusal != "" {
				wantRefusal(t, o, want.refusal)
			}
			if r := o.Records; r.Written != want.written || r.Skipped != want.skipped || r.Failed > 0 && want.refusal == "" {
				t.Errorf("got %+v and %v, want %+v", r, o.with("unreadable"), want)
			}
			if c.from == "table" {
				wantSame(t, c.bytes(t, o.output).read, o.read, nil)
			} else if want.written > 0 {
				wantValidMODS(t, o.output)
			}
		})
	}
}

func wantValidMODS(t *testing.T, data []byte) {
	t.Helper()
	cmd := exec.Command(corpus.Tool(t, "xmllint"), "--nonet", "--noout", "--stream", "--schema", "mods-3-8.xsd", save(t, "out.xml", data))
	cmd.Dir, cmd.Env = corpus.Path(t, "standards/schemas"), append(os.Environ(), "XML_CATALOG_FILES=catalog.xml")
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v\n%.2000s", err, out)
	}
}

// textsOf lists, by another parser, the texts and URIs in each MODS record. The
// code and the text of one term are listed together, since either will do.
func textsOf(data []byte) (records [][][]string) {
	d, depth := xml.NewDecoder(bytes.NewReader(data)), 0
	var open string
	var terms []string
	add := func(texts ...string) {
		if depth > 0 && len(texts) > 0 && texts[0] != "" {
			records[len(records)-1] = append(records[len(records)-1], texts)
		}
	}
	for token, _ := d.Token(); token != nil; token, _ = d.Token() {
		switch token := token.(type) {
		case xml.StartElement:
			if open = token.Name.Local; depth > 0 {
				depth++
			} else if open == "mods" {
				records, depth = append(records, nil), 1
			}
			for _, a := range token.Attr {
				if name := a.Name.Local; strings.HasSuffix(name, "URI") || name == "href" || name == "qualifier" {
					add(text.Fold(a.Value))
				}
			}
		case xml.EndElement:
			if !strings.HasSuffix(token.Name.Local, "Term") {
				add(terms...)
				terms = nil
			}
			depth = max(0, depth-1)
		case xml.CharData:
			if s := text.Fold(text.Clean(string(token))); s != "" && strings.HasSuffix(open, "Term") {
				terms = append(terms, s)
			} else {
				add(s)
			}
		}
	}
	return records
}

func TestCorpusMODSLosesNothingSilently(t *testing.T) {
	for name := range corpusFiles {
		// FOXML also holds older versions, which are not read.
		if !strings.HasPrefix(name, "mods/") || strings.Contains(name, "foxml") {
			continue
		}
		data, err := os.ReadFile(corpus.Path(t, "corpus/"+name))
		must(t, err)
		want := textsOf(data)
		for _, profile := range []string{"york", "uoft", "mods"} {
			t.Run(name+"/"+profile, func(t *testing.T) {
				o := conversion{from: profile, format: "xml"}.bytes(t, data)
				wantValidMODS(t, o.output)
				reported := map[string]bool{}
				for _, f := range o.findings {
					reported[text.Fold(f.Value)] = true
				}
				got := textsOf(o.output)
				if len(got) != len(want) {
					t.Fatalf("got %d records, want %d", len(got), len(want))
				}
				for i := range want {
					written := strings.Join(slices.Concat(got[i]...), " ")
					for _, forms := range want[i] {
						if !slices.ContainsFunc(forms, func(s string) bool { return strings.Contains(written, s) || reported[s] }) {
							t.Fatalf("record %d loses %q", i+1, forms)
						}
					}
				}
			})
		}
	}
}

func TestCorpusExportAgreesWithItsXML(t *testing.T) {
	export := conversion{to: "york"}.files(t, corpus.Path(t, "corpus/photocat/cushman-export.xls"))
	native := conversion{to: "york"}.files(t, corpus.Path(t, "corpus/photocat/cushman-photocat.tar.gz"))
	if len(export.made) != 1000 {
		t.Fatalf("the export has %d records", len(export.made))
	}
	for _, field := range []string{"identifier_local", "title", "date", "date_iso", "name", "topic", "geographic", "genre", "place"} {
		filled := 0
		for i, got := range export.made {
			if filled += len(got[field]); !reflect.DeepEqual(got[field], native.made[i][field]) {
				t.Fatalf("record %d, %s: the export has %q, and the XML %q", i+1, field, got[field], native.made[i][field])
			}
		}
		if filled == 0 && field != "geographic" {
			t.Errorf("no record has a %s", field)
		}
	}
}

func TestCorpusWorkbookAgreesWithItsCSV(t *testing.T) {
	table := conversion{from: "table"}
	wantSame(t, table.files(t, corpus.Path(t, "corpus/sheets/utk-egypt.xlsx")).read, table.files(t, corpus.Path(t, "corpus/sheets/utk-egypt.csv")).read, nil)
}

func TestCorpusCollectionConfig(t *testing.T) {
	path, demo := corpus.Path(t, "corpus/"+collectionConfig), corpus.Path(t, "corpus/photocat/native-demo.xml")
	photocat, err := library().Profile("photocat")
	must(t, err)
	in, err := formats.Open(photocat, path)
	must(t, err)
	if _, err := in.Next(); !errors.Is(err, formats.ErrCollectionConfig) {
		t.Errorf("among the inputs, it gives %v", err)
	}
	must(t, in.Close())

	config, err := os.ReadFile(path)
	must(t, err)
	// Its first field is the title.
	secret := save(t, "config.xml", bytes.Replace(config, []byte("private>false<"), []byte("private>true<"), 1))
	for config, isPublic := range map[string]bool{path: true, secret: false} {
		o := conversion{to: "york", options: formats.Options{CollectionConfig: config}}.files(t, demo, config)
		if bytes.Contains(o.output, []byte("<title>")) != isPublic || o.Records.Failed > 0 {
			t.Errorf("with a public title %v, got %+v and\n%s", isPublic, o.Records, o.output)
		}
	}
}
