package rules_test

import (
	"archive/tar"
	"compress/gzip"
	"errors"
	"html"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
	"github.com/crosswalk-engine/crosswalk/rules"
)

const (
	yorkCorpus    = "corpus/york/york-mods.tar.gz"
	cushmanCorpus = "corpus/photocat/cushman-photocat.tar.gz"
)

var xmlProfiles = []string{"york", "york-telegram-negatives", "york-telegram-prints", "uoft", "photocat"}

// checkSchema converts to XML, photocat record by record, and runs xmllint.
func checkSchema(t *testing.T, walk *rules.Crosswalk, in crosswalk.Reader) {
	t.Helper()
	xmllint, schemas := corpus.Tool(t, "xmllint"), corpus.Path(t, "standards/schemas")
	folder := t.TempDir()
	path, schema := filepath.Join(folder, "all.xml"), "mods-3-8.xsd"
	if walk.To.XML.Schema == "photocat" {
		path, schema = folder, "photocat.xsd"
	}
	out, err := formats.Options{Format: "xml"}.Create(walk.To, path)
	must(t, err)
	report, err := crosswalk.Run(t.Context(), in, walk, out)
	must(t, err)
	files, err := filepath.Glob(filepath.Join(folder, "*.xml"))
	must(t, err)
	if n := report.Records; n.Failed > 0 || n.Written == 0 || len(files) == 0 || path == folder && len(files) != n.Written {
		t.Fatalf("%+v in %d files", n, len(files))
	}
	for batch := range slices.Chunk(files, 1000) {
		cmd := exec.Command(xmllint, append([]string{"--nonet", "--noout", "--quiet", "--schema", schema}, batch...)...)
		cmd.Dir, cmd.Env = schemas, append(os.Environ(), "XML_CATALOG_FILES=catalog.xml")
		if said, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%.2000s", err, said)
		}
	}
}

func TestCorpusOutputPassesItsSchema(t *testing.T) {
	for from, name := range map[string]string{"york": yorkCorpus, "photocat": cushmanCorpus} {
		path := corpus.Path(t, name)
		open := func(t *testing.T, walk *rules.Crosswalk) crosswalk.Reader {
			in, err := formats.Open(walk.From, path)
			must(t, err)
			return in
		}
		for _, to := range xmlProfiles {
			t.Run(from+" to "+to, func(t *testing.T) {
				walk := load(t, from, to)
				checkSchema(t, walk, open(t, walk))
			})
		}
		// There is no corpus of U of T's, so each of the others becomes one.
		walk := load(t, from, "uoft")
		sheet := convertFrom(t, crosswalk.Options{}, walk, open(t, walk), "csv").out
		for _, to := range []string{"york", "photocat"} {
			t.Run(from+" to uoft to "+to, func(t *testing.T) {
				walk := load(t, "uoft", to)
				in, err := formats.NewReader(walk.From, "sheet.csv", strings.NewReader(sheet))
				must(t, err)
				checkSchema(t, walk, in)
			})
		}
	}
}

// yorkTexts reads the texts of each file of the corpus, recordInfo aside.
func yorkTexts(t *testing.T, path string) map[string][]element {
	t.Helper()
	unzipped, err := gzip.NewReader(strings.NewReader(readFile(t, path)))
	must(t, err)
	texts := map[string][]element{}
	for archive := tar.NewReader(unzipped); ; {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return texts
		}
		must(t, err)
		data, err := io.ReadAll(archive)
		must(t, err)
		if strings.HasSuffix(header.Name, ".xml") {
			texts[filepath.Base(header.Name)] = slices.DeleteFunc(elements(t, string(data)), func(e element) bool { return e.within("recordInfo") })
		}
	}
}

func words(s string) []string {
	s = strings.ToLower(norm.NFC.String(s))
	return strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) })
}

func hasWords(have, want []string) bool {
	return !slices.ContainsFunc(want, func(w string) bool { return !slices.Contains(have, w) })
}

// reaches reports whether a row holds a text: all its words in one cell, or
// for an ISO date, the same day in words in date_full.
func reaches(row map[string][]string, text string) bool {
	plain, unescaped := words(text), words(html.UnescapeString(html.UnescapeString(text)))
	for _, cell := range row {
		if hasWords(cell, plain) || hasWords(cell, unescaped) {
			return true
		}
	}
	for _, layout := range []string{time.DateOnly, "2006-01"} {
		if day, err := time.Parse(layout, text); err == nil {
			have := slices.Clone(row["date_full"])
			for i, w := range have {
				if have[i] = strings.TrimLeft(w, "0"); unicode.IsLetter(rune(w[0])) {
					have[i] = w[:min(3, len(w))]
				}
			}
			want := []string{strconv.Itoa(day.Year()), strings.ToLower(day.Format("Jan")), strconv.Itoa(day.Day())}
			return hasWords(have, want[:strings.Count(layout, "-")+1])
		}
	}
	return false
}

// A verdict is what the engine says of one record.
type verdict struct {
	file    string
	written bool
	pieces  []crosswalk.Piece
}

// rewords lists the York fields whose values are written in other words: as a
// date in another form, a code or a term of U of T's.
var rewords = []string{"date", "date_iso", "date_span", "date_coded", "date_created", "created_span", "origin_country", "language", "typeOfResource", "name.role", "title_part_number"}

// The count takes nothing from the engine but which files made a row. What it
// misses is then held against the ledger.
func TestCorpusTextOfYorkReachesTheSheet(t *testing.T) {
	path := corpus.Path(t, yorkCorpus)
	texts := yorkTexts(t, path)
	walk := load(t, "york", "uoft")
	in, err := formats.Open(walk.From, path)
	must(t, err)
	var verdicts []verdict
	note := func(_ int, src, dst *crosswalk.Record, _ []crosswalk.Finding) {
		v := verdict{file: filepath.Base(src.Source.File), written: dst != nil}
		for p := range src.Pieces {
			v.pieces = append(v.pieces, crosswalk.Piece{Part: p.Part, Text: strings.Clone(p.Text), Fate: p.Fate, Reason: p.Reason})
		}
		verdicts = append(verdicts, v)
	}
	sheet := rows(t, convertFrom(t, crosswalk.Options{Jobs: 1, OnRecord: note}, walk, in, "csv").out)
	if len(verdicts) != len(texts) {
		t.Fatalf("%d records were read from %d files", len(verdicts), len(texts))
	}

	total, missed := 0, map[string]int{}
	for _, v := range verdicts {
		row := map[string][]string{}
		if v.written {
			for column, cell := range sheet[0] {
				row[column] = words(cell)
			}
			sheet = sheet[1:]
		}
		for _, e := range texts[v.file] {
			total++
			if !reaches(row, e.text) {
				missed[v.explain(t, e.text)]++
			}
		}
	}
	// A continent that follows from its country is in the sheet all the same.
	delete(missed, "dropped: it follows from the country")
	lost := 0
	for _, n := range missed {
		lost += n
	}
	share := 100 * float64(total-lost) / float64(total)
	t.Logf("%d of %d texts (%.2f%%) reach the sheet; the others: %v", total-lost, total, share, missed)
	if share < 99.5 {
		t.Error("want at least 99.5%")
	}
}

// explain says how the ledger accounts for a text that is not in the sheet.
func (v verdict) explain(t *testing.T, text string) string {
	t.Helper()
	for _, p := range v.pieces {
		switch {
		case !slices.Equal(words(p.Text), words(text)):
		case p.Fate == crosswalk.Dropped && p.Reason != "":
			return "dropped: " + p.Reason
		case p.Fate == crosswalk.Unmapped:
			return "unmapped"
		case p.Fate == crosswalk.Mapped && slices.Contains(rewords, p.Part.String()):
			return "reworded"
		}
	}
	t.Errorf("%s: %q is neither in the sheet nor in the report", v.file, text)
	return "unexplained"
}
