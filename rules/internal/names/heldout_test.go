package names

import (
	"crypto/sha256"
	"encoding/xml"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// A modsName is a name element, whose type is its cataloguer's judgement.
type modsName struct {
	Type  string `xml:"type,attr"`
	Parts []struct {
		Type string `xml:"type,attr"`
		Text string `xml:",chardata"`
	} `xml:"namePart"`
}

// text returns the first part without a type, or else "Family, Given".
func (n modsName) text() string {
	parts := map[string]string{}
	for _, part := range slices.Backward(n.Parts) {
		parts[part.Type] = trimPart(part.Text)
	}
	if parts[""] != "" {
		return parts[""]
	}
	return joinParts(parts["family"], parts["given"])
}

// modsNames returns the names in a file, up to the first fault in its XML.
func modsNames(t *testing.T, path string) []modsName {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var found []modsName
	decoder := xml.NewDecoder(strings.NewReader(string(data)))
	for {
		token, err := decoder.Token()
		if err != nil {
			return found
		}
		start, ok := token.(xml.StartElement)
		if !ok || start.Name.Local != "name" {
			continue
		}
		var name modsName
		if decoder.DecodeElement(&name, &start) == nil {
			found = append(found, name)
		}
	}
}

// typedNames returns the distinct names of two or more words that other
// libraries' MODS gives a type. People are put into direct order, without dates.
func typedNames(t *testing.T) (bodies, people []string) {
	t.Helper()
	byType := map[string]map[string]bool{"corporate": {}, "personal": {}}
	for _, folder := range []string{"others", "corpus/mods"} {
		err := filepath.WalkDir(corpus.Path(t, folder), func(path string, _ fs.DirEntry, err error) error {
			if err != nil || filepath.Ext(path) != ".xml" {
				return err
			}
			for _, name := range modsNames(t, path) {
				text := name.text()
				if name.Type == "personal" {
					text = directOrder(text)
				}
				if byType[name.Type] != nil && strings.Contains(text, " ") {
					byType[name.Type][text] = true
				}
			}
			return nil
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return slices.Sorted(maps.Keys(byType["corporate"])), slices.Sorted(maps.Keys(byType["personal"]))
}

// directOrder swaps the two parts of "Family, Given", and gives nothing for
// any other form. Uninvert would pass over the names that it finds hard.
func directOrder(heading string) string {
	undated, _ := SplitDates(heading)
	parts := strings.Split(undated, ", ")
	if len(parts) != 2 {
		return ""
	}
	givenNames, _, _ := strings.Cut(parts[1], " (")
	last := newWord(givenNames[strings.LastIndex(givenNames, " ")+1:])
	if len(last.key) > 2 && !last.is(initial|shortened) {
		givenNames = strings.TrimSuffix(givenNames, ".")
	}
	return givenNames + " " + parts[0]
}

// countInverted counts one half of the names, chosen by a hash. It shows no
// name of the held-out half, so that no rule can be fitted to one.
func countInverted(t *testing.T, all []string, heldOut, want bool) (inverted, total int) {
	t.Helper()
	for _, name := range all {
		if odd := sha256.Sum256([]byte(name))[0]%2 == 1; odd != heldOut {
			continue
		}
		total++
		got, _ := Invert(name)
		if got != name {
			inverted++
		}
		if !heldOut && (got != name) != want {
			t.Logf("%q gives %q", name, got)
		}
	}
	return inverted, total
}

func TestCorpusTypedNames(t *testing.T) {
	bodies, people := typedNames(t)
	for _, half := range []string{"development", "held-out"} {
		t.Run(half, func(t *testing.T) {
			wrong, allBodies := countInverted(t, bodies, half == "held-out", false)
			right, allPeople := countInverted(t, people, half == "held-out", true)
			t.Logf("inverted: %d of %d bodies, %d of %d people", wrong, allBodies, right, allPeople)
			// These bounds keep the figures in docs/names.md from getting worse.
			if wrong > 1 {
				t.Error("more than one body is inverted")
			}
			if allPeople == 0 || right*100 < allPeople*93 {
				t.Error("fewer than 93% of people are inverted")
			}
		})
	}
}
