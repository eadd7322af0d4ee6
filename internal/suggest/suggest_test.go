package suggest

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

var fields = []string{"title", "subtitle", "id", "name", "date_created", "date_issued", "subject_topic",
	"subject_name", "PHOTOGRAPHER", "typeOfResource", "holding_institution", "année", "part1", "part2"}

func TestClosest(t *testing.T) {
	for word, want := range map[string]string{
		"title":              "title",
		"titel":              "title",
		"ttle":               "title",
		"Sub-Title":          "subtitle",
		"type of resource":   "typeOfResource",
		"subjct_topic":       "subject_topic",
		"fotographer":        "PHOTOGRAPHER",
		"holdng_insitutoin":  "holding_institution",
		"ANNEE":              "année",
		"ID":                 "id",
		"part3":              "part1",
		"photog":             "PHOTOGRAPHER",
		"institution":        "holding_institution",
		"resource":           "typeOfResource",
		"Main title (short)": "title",
		"date_c":             "date_created",

		"subject":       "", // either of two
		"name or title": "",
		"entitlement":   "", // title is in it, but not as a word
		"is":            "",
		"ph":            "",
		"colour":        "",
		"":              "",
		" _-":           "",
	} {
		if got := Closest(word, fields); got != want {
			t.Errorf("Closest(%q) = %q, want %q", word, got, want)
		}
	}
}

func TestClosestPrefersTheSameSpelling(t *testing.T) {
	if got := Closest("title", []string{"TITLE", "title"}); got != "title" {
		t.Errorf("got %q", got)
	}
}

func TestClosestIgnoresOrderAndRepeats(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		word := []rune(fields[random.IntN(len(fields))])
		word[random.IntN(len(word))] = 'a' + random.Int32N(26)
		word = word[:1+random.IntN(len(word))]
		shuffled := slices.Concat(fields, fields)
		random.Shuffle(len(shuffled), func(i, j int) { shuffled[i], shuffled[j] = shuffled[j], shuffled[i] })
		if got, want := Closest(string(word), shuffled), Closest(string(word), fields); got != want {
			t.Fatalf("Closest(%q) = %q or %q, by order", string(word), got, want)
		}
	}
}

func TestClosestPassesOverHugeWords(t *testing.T) {
	huge := strings.Repeat("title", 1<<20)
	if got := Closest(huge+"s", []string{huge, "title"}); got != "" {
		t.Errorf("a huge word gave %.20q", got)
	}
	if got := Closest("titel", []string{huge, "title"}); got != "title" {
		t.Errorf("beside a huge name, got %.20q", got)
	}
}

func TestHint(t *testing.T) {
	if got, want := Hint("titel", fields), `; did you mean "title"?`; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if got := Hint("titel", nil); got != "" {
		t.Errorf("with nothing known, got %q", got)
	}
}
