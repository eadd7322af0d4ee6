package sink

import (
	"math/rand/v2"
	"net/url"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"
)

func TestNamesForIDs(t *testing.T) {
	for id, want := range map[string]string{
		"ASC0412":  "ASC0412.xml",
		"box 7.2":  "box 7.2.xml",
		"été 東京":   "été 東京.xml",
		"yul:12":   "yul%3A12.xml",
		`C:\a`:     "C%3A%5Ca.xml",
		"/etc/a":   "%2Fetc%2Fa.xml",
		"a%2Fb":    "a%252Fb.xml",
		"..":       "%2E%2E.xml",
		"-rf":      "%2Drf.xml",
		"~$a":      "%7E$a.xml",
		" a ":      "%20a%20.xml",
		"a\x00\n":  "a%00%0A.xml",
		"a\xE9":    "a%E9.xml",
		"a\u202Eb": "a%E2%80%AEb.xml",
		"nul.tar":  "%6Eul.tar.xml",
		"Com1":     "%43om1.xml",
		"LPT²":     "%4CPT².xml",
		"COM10":    "COM10.xml",
		"CONCERT":  "CONCERT.xml",
	} {
		if got := (names{}).next(id, ".xml"); got != want {
			t.Errorf("%q: got %q, want %q", id, got, want)
		}
	}
}

func TestNamesThatAFileSystemTakesForOneAreNumbered(t *testing.T) {
	given := names{}
	for _, c := range [][2]string{
		{"a~2", "a~2"}, {"a", "a"}, {"A", "A~3"}, {"a~3", "a~3~2"},
		{"\u00E9", "\u00E9"}, {"E\u0301", "E\u0301~2"},
		{"Maß", "Maß"}, {"MASS", "MASS~2"},
		{"k", "k"}, {"\u212A", "\u212A~2"},
		{"", "record"}, {"record", "record~2"},
	} {
		if got := given.next(c[0], ""); got != c[1] {
			t.Errorf("%q: got %q, want %q", c[0], got, c[1])
		}
	}
}

func TestAnyIDsGiveSafeAndDistinctNames(t *testing.T) {
	pieces := []string{"a", "A", ".", "/", `\`, " ", "~", "2", "%", "CON", "é", "\xFF", "\x00", "\U000E0001", strings.Repeat("東", 33), strings.Repeat("a", maxStem-1)}
	random := rand.New(rand.NewPCG(1, 2))
	given, taken, stems := names{}, map[string]bool{}, map[string]string{}
	for range 5000 {
		id := pieces[random.IntN(len(pieces))]
		for range random.IntN(5) {
			id += pieces[random.IntN(len(pieces))]
		}
		name := given.next(id, "jsonl")
		if len(name) > 255 || !utf8.ValidString(name) || !filepath.IsLocal(name) || name[0] == '.' || device(name) || strings.ContainsAny(name, "/\\\x00") {
			t.Fatalf("%q gives the unsafe %q", id, name)
		}
		if taken[strings.ToUpper(name)] {
			t.Fatalf("%q gives %q again", id, name)
		}
		taken[strings.ToUpper(name)] = true

		base := stem(id)
		if other, ok := stems[base]; ok && other != id {
			t.Fatalf("%q and %q share %q", id, other, base)
		}
		stems[base] = id
		if back, err := url.PathUnescape(base); len(base) < maxStem && back != id {
			t.Fatalf("%q reads back as %q, %v", id, back, err)
		}
	}
}
