package names

import (
	"flag"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"
)

// wordsOf returns the runs of letters and digits in s, sorted.
func wordsOf(s string) []string {
	words := strings.FieldsFunc(s, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark) })
	slices.Sort(words)
	return words
}

// checkPromises holds any text to what the functions promise of every input.
func checkPromises(t rapid.TB, name string) {
	inverted, sure := Invert(name)
	if again, _ := Invert(inverted); again != inverted {
		t.Errorf("%q inverts to %q, and then to %q", name, inverted, again)
	}
	if inverted != name && (!sure || Classify(name) != Personal) {
		t.Errorf("%q inverts to %q, but is not surely a person", name, inverted)
	}
	rest, dates := SplitDates(name)
	for _, result := range []string{inverted, Uninvert(name), Uninvert(inverted), rest + " " + dates, Heading(name, "", "")} {
		if !slices.Equal(wordsOf(result), wordsOf(name)) {
			t.Errorf("%q and %q differ in their words", name, result)
		}
	}
}

func seed(t *testing.T) {
	t.Helper()
	if flag.Lookup("rapid.seed").Value.String() == "0" {
		if err := flag.Set("rapid.seed", "1"); err != nil {
			t.Fatal(err)
		}
	}
}

func TestAnyTextKeepsItsWords(t *testing.T) {
	seed(t)
	word := rapid.SampledFrom(strings.Fields(`Ada Tom Lindqvist Okafor Ada Tom Lindqvist Okafor King García J. J.R. V Ó van de la Van d' St. y
		Jr. III M.A. Sir Mrs. the Elder of & and Press Co. unknown ed. [Pete] [ ] ( ) (Hiram) "Red" 1901-1988 (1901-) ca. 1850 毛 . ?`))
	gap := rapid.SampledFrom([]string{" ", " ", " ", " ", ", ", ",", "-", "\u00a0"})
	rapid.Check(t, func(t *rapid.T) {
		for range 50 {
			name := word.Draw(t, "word")
			for range rapid.IntRange(0, 5).Draw(t, "length") {
				name += gap.Draw(t, "gap") + word.Draw(t, "word")
			}
			checkPromises(t, name)
		}
	})
}

func TestWellFormedNamesGoThereAndBack(t *testing.T) {
	seed(t)
	rapid.Check(t, func(t *rapid.T) {
		draw := func(label string, choices ...string) string { return rapid.SampledFrom(choices).Draw(t, label) }
		for range 20 {
			address := draw("address", "", "", "Dr.", "Sir", "Lt. Col.")
			first := draw("given", "Ada", "Tom", "Jean-Paul", "Ada M.", "J. R.", "[Pete]", "Zoë Anne", `Tom "Red"`)
			prefix := draw("prefix", "", "", "van", "de", "von der")
			family := draw("family", "Lindqvist", "Okafor", "O'Brien", "Bourke-White", "McLeod", "Dvořák")
			generation := draw("suffix", "", "", "Jr.", "III")
			dates := draw("dates", "", "1901-1988", "1950-", "ca. 1850-1920?")

			direct := tidy(strings.Join([]string{address, first, prefix, family, generation}, " "))
			if dates != "" {
				direct += " (" + dates + ")"
			}
			heading := joinParts(family, tidy(first+" "+prefix), generation, address, dates)
			if got, _ := Invert(direct); got != heading {
				t.Errorf("Invert(%q) = %q, want %q", direct, got, heading)
			}
			if got := Uninvert(heading); got != direct {
				t.Errorf("Uninvert(%q) = %q, want %q", heading, got, direct)
			}
		}
	})
}

func FuzzInvert(f *testing.F) {
	for _, pairs := range inversions {
		for _, pair := range pairs {
			f.Add(pair[0])
			f.Add(pair[1])
		}
	}
	for _, tt := range unchanged {
		for _, name := range tt.names {
			f.Add(name)
		}
	}
	f.Fuzz(func(t *testing.T, name string) { checkPromises(t, name) })
}

// BenchmarkLoad times what the first name of a run costs.
func BenchmarkLoad(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		readLexicon()
	}
}

func BenchmarkInvert(b *testing.B) {
	for _, name := range []string{"Charles W. Cushman", "Wole Soyinka", "Cushman, Charles W., 1896-1972", "Eastman Kodak Co."} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Invert(name)
			}
		})
	}
}
