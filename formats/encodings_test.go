package formats_test

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/crosswalk-engine/crosswalk/formats"
)

const (
	cleanSheet = "pid,title,description\nh:1,Café “Zoë”,\"Two\nlines\"\nh:2,Été,\n"
	cleanMODS  = "<mods xmlns=\"http://www.loc.gov/mods/v3\">\n<identifier type=\"local\">H1</identifier>\n<abstract>Café\nZoë</abstract></mods>\n"
	cleanLines = `{"profile":"york","id":"H1","fields":{"title":["Café “Zoë”"]}}` + "\n" + `{"profile":"york","id":"H2","fields":{"title":["Été"]}}` + "\n"
)

func encode(t *testing.T, e encoding.Encoding, s string) []byte {
	t.Helper()
	data, err := e.NewEncoder().Bytes([]byte(s))
	must(t, err)
	return data
}

func gzipped(t *testing.T, data []byte) []byte {
	t.Helper()
	var buf bytes.Buffer
	w := gzip.NewWriter(&buf)
	_, err := w.Write(data)
	must(t, err)
	must(t, w.Close())
	return buf.Bytes()
}

func zipped(t *testing.T, name string, data []byte) []byte {
	t.Helper()
	var buf bytes.Buffer
	w := zip.NewWriter(&buf)
	member, err := w.Create(name)
	must(t, err)
	_, err = member.Write(data)
	must(t, err)
	must(t, w.Close())
	return buf.Bytes()
}

func tarred(t *testing.T, name string, data []byte) []byte {
	t.Helper()
	var buf bytes.Buffer
	w := tar.NewWriter(&buf)
	must(t, w.WriteHeader(&tar.Header{Name: name, Size: int64(len(data))}))
	_, err := w.Write(data)
	must(t, err)
	must(t, w.Close())
	return buf.Bytes()
}

func TestFilesSavedOtherwiseGiveTheSameRecords(t *testing.T) {
	for name, clean := range map[string]string{"a.csv": cleanSheet, "a.xml": cleanMODS, "a.jsonl": cleanLines} {
		variants := map[string][]byte{
			"BOM":               []byte("\uFEFF" + clean),
			"UTF-16LE":          encode(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
			"UTF-16BE, no BOM":  encode(t, unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), clean),
			"CRLF":              []byte(strings.ReplaceAll(clean, "\n", "\r\n")),
			"CR":                []byte(strings.ReplaceAll(clean, "\n", "\r")),
			"decomposed":        []byte(strings.ReplaceAll(clean, "é", "e\u0301")),
			"no last line feed": []byte(strings.TrimSpace(clean)),
			"gz":                gzipped(t, []byte(clean)),
			"zip":               zipped(t, "in/"+name, []byte(clean)),
			"tar.gz":            gzipped(t, tarred(t, "in/"+name, []byte(clean))),
		}
		switch name {
		case "a.csv":
			variants["semicolons"] = []byte(strings.ReplaceAll(clean, ",", ";"))
			variants["tabs"] = []byte(strings.ReplaceAll(clean, ",", "\t"))
			variants["sep line"] = []byte("sep=;\r\n" + strings.ReplaceAll(clean, ",", ";"))
			variants["Windows-1252"] = encode(t, charmap.Windows1252, clean)
		case "a.xml":
			variants["ISO-8859-1"] = encode(t, charmap.ISO8859_1, `<?xml version="1.0" encoding="ISO-8859-1"?>`+clean)
		}
		want := conversion{}.bytes(t, []byte(clean)).read
		if !strings.Contains(fmt.Sprint(want), "Zoë") {
			t.Fatalf("%s gives %v", name, want)
		}
		for how, data := range variants {
			t.Run(name+"/"+how, func(t *testing.T) {
				wantSame(t, conversion{}.bytes(t, data).read, want, data)
				wantSame(t, conversion{}.files(t, save(t, "input", data)).read, want, data)
			})
		}
	}
}

func TestOnlyAGuessedEncodingIsNamed(t *testing.T) {
	legacy := encode(t, charmap.Windows1252, cleanSheet)
	if got := (conversion{}).bytes(t, legacy).Sources[0].Encoding; got != "Windows-1252" {
		t.Errorf("a guess is named %q", got)
	}
	if got := (conversion{options: formats.Options{Encoding: "cp1252"}}).bytes(t, legacy).Sources[0].Encoding; got != "" {
		t.Errorf("what the user gave is named %q", got)
	}
}

func TestBytesThatAreNotTextFailTheirRecordAlone(t *testing.T) {
	utf8 := conversion{options: formats.Options{Encoding: "utf-8"}}
	for _, input := range []string{
		"pid,title\nh:1,Caf\xe9\nh:2,Nets\n",
		"<modsCollection><mods><note>Caf\xe9</note></mods><mods><note>Nets</note></mods></modsCollection>",
		"{\"title\":\"Caf\xe9\"}\n{\"title\":\"Nets\"}\n",
	} {
		o := utf8.bytes(t, []byte(input))
		if wantRefusal(t, o, "--encoding"); len(o.read) != 1 {
			t.Errorf("%q gives %v", input, o.read)
		}
	}
}

func TestAPackedSheetInAFolderIsRead(t *testing.T) {
	folder := filepath.Dir(save(t, "list.CSV.gz", gzipped(t, []byte("heading,shelf\nTugs,F3\n"))))
	if o := (conversion{}).files(t, folder); len(o.read) != 1 {
		t.Errorf("got %v and %v", o.read, o.findings)
	}
}
