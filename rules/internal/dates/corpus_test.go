package dates

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"errors"
	"html"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

var (
	dateOther = regexp.MustCompile(`<(?:\w+:)?dateOther\b[^>/]*>([^<]+)<`)
	modsDate  = regexp.MustCompile(`<(?:\w+:)?(?:date[A-Z]\w+|copyrightDate)\b[^>/]*>([^<]+)<`)
	fullYear  = regexp.MustCompile(`\b(1[5-9]|20)\d\d\b`)
	// anyYear also takes 196-, 19-- and the 65 of 18-Aug-65.
	anyYear = regexp.MustCompile(`\d{4}|\b(1[5-9]|20)[\d-]-|[A-Za-z]{3}-\d\d\b`)
)

func TestYorkDisplayDates(t *testing.T) {
	checkShareRead(t, find(dateOther, unpack(t, "corpus/york/york-mods.tar.gz")...))
}

func TestYorkDatesOfEveryKind(t *testing.T) {
	checkShareRead(t, find(modsDate, unpack(t, "corpus/york/york-mods.tar.gz")...))
}

func TestOtherLibrariesDates(t *testing.T) {
	var texts []string
	for _, file := range readAll(t, "corpus/mods", "*.xml") {
		texts = append(texts, find(modsDate, file)...)
	}
	for _, file := range readAll(t, "corpus/sheets", "*.csv") {
		sheet := csv.NewReader(strings.NewReader(file))
		sheet.LazyQuotes, sheet.FieldsPerRecord = true, -1
		rows, err := sheet.ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		for _, cells := range rows[1:] {
			for i, header := range rows[0] {
				if i < len(cells) && strings.Contains(strings.ToLower(header), "date") && !strings.Contains(header, "|") {
					texts = append(texts, cells[i])
				}
			}
		}
	}
	checkShareRead(t, texts)
}

func TestCushmanDates(t *testing.T) {
	entered := regexp.MustCompile(`(?s)property="entered date">([^<]*)<(.*?)</m:value>`)
	part := regexp.MustCompile(`property="(\w+)">([^<]*)<`)
	var texts []string
	for _, file := range unpack(t, "corpus/photocat/cushman-photocat.tar.gz") {
		for _, m := range entered.FindAllStringSubmatch(file, -1) {
			parts := map[string]string{}
			for _, p := range part.FindAllStringSubmatch(m[2], -1) {
				parts[p[1]] = p[2]
			}
			d, agreed := FromParts(m[1], parts["year"], parts["month"], parts["day"], false, Unknown)
			if want := Parse(m[1], Unknown).EDTF(); !agreed || d.EDTF() != want {
				t.Errorf("%q with %v gives %q [%s], want %q", m[1], parts, d.EDTF(), remarkCodes(d), want)
			}
			texts = append(texts, m[1])
		}
	}
	checkShareRead(t, texts)
}

// checkShareRead wants a date from nearly all of the texts that hold a year.
// A text that was read whole must have each of its years inside the reading.
func checkShareRead(t *testing.T, texts []string) {
	t.Helper()
	const floor = 99.5
	counts := map[string]int{}
	for _, text := range texts {
		if anyYear.MatchString(text) {
			counts[text]++
		}
	}
	read, all := 0, 0
	for text, n := range counts {
		d := Parse(text, Unknown)
		checkInvariants(t, d)
		if all += n; !d.OK() {
			t.Logf("%d × %q: %s", n, text, remarkCodes(d))
			continue
		}
		read += n
		for _, year := range fullYear.FindAllString(text, -1) {
			if d.Whole() && !d.extent().overlaps(point{year: year}.extent()) && !strings.Contains(text, year+"s") {
				t.Errorf("%q gives %q, which leaves out %s", text, d.EDTF(), year)
			}
		}
	}
	t.Logf("read %d of %d (%.2f%%)", read, all, percent(read, all))
	if all == 0 || percent(read, all) < floor {
		t.Errorf("read %d of %d, want %.1f%%", read, all, floor)
	}
}

func find(element *regexp.Regexp, files ...string) []string {
	var texts []string
	for _, file := range files {
		for _, m := range element.FindAllStringSubmatch(file, -1) {
			texts = append(texts, html.UnescapeString(m[1]))
		}
	}
	return texts
}

func readAll(t *testing.T, folder, pattern string) []string {
	t.Helper()
	names, err := filepath.Glob(filepath.Join(corpus.Path(t, folder), pattern))
	if err != nil {
		t.Fatal(err)
	}
	var files []string
	for _, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, string(data))
	}
	return files
}

// unpack returns the text of each file in a .tar.gz.
func unpack(t *testing.T, name string) []string {
	t.Helper()
	packed, err := os.ReadFile(corpus.Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	unzipped, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	var files []string
	for archive := tar.NewReader(unzipped); ; {
		if _, err := archive.Next(); errors.Is(err, io.EOF) {
			return files
		} else if err != nil {
			t.Fatal(err)
		}
		data, err := io.ReadAll(archive)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, string(data))
	}
}
