package terms

import (
	"bytes"
	"flag"
	"os"
	"reflect"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestMain(m *testing.M) {
	// The same cases on every run; -rapid.seed still overrides it.
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func propose(t interface{ Fatal(...any) }, kind string, headings ...string) []Group {
	var c Census
	for _, h := range headings {
		c.count(term{kind, h}, "", "york", "A1", 0)
	}
	groups, err := c.Propose()
	if err != nil {
		t.Fatal(err)
	}
	return groups
}

func uses(groups []Group) map[string]string {
	found := map[string]string{}
	for _, g := range groups {
		for _, r := range g.Rows {
			found[r.Term] = r.Use
		}
	}
	return found
}

func TestSpellingsOfOneThingGetOneForm(t *testing.T) {
	for _, c := range []struct{ kind, headings, want string }{
		{"subject", "fishing boats|FISHING BOATS|Fishing Boats|Fishing boats|Fishing boats.", "Fishing boats"},
		{"subject", "Piers & wharves|Piers & wharves|Piers and wharves", "Piers & wharves"},
		{"subject", "Libraries, School|School libraries", "School libraries"},
		{"subject", "Children’s art|Children's art|Children's art|Childrens art", "Children's art"},
		{"subject", "Canada -- History|Canada--History|Canada--History|Canada—History", "Canada--History"},
		{"subject", "U.S. Navy|US Navy", "U.S. Navy"},
		{"subject", "World War, 1939-1945|World War, 1939-1945|World war, 1939–1945", "World War, 1939-1945"},
		{"subject", "John Lennon|Lennon, John, 1940-1980", "Lennon, John, 1940-1980"},
		{"subject", "Ono, Yōko.|Yoko Ono", "Ono, Yōko"},
		{"name", "Ada Lindqvist (1901–1988)|LINDQVIST, ADA|Lindqvist, Ada, b. 1901|Lindqvist, Ada, 1901-", "Lindqvist, Ada, 1901-1988"},
		{"name", "Bouchard, Hélène|Bouchard, Helene, 1910-1990", "Bouchard, Hélène, 1910-1990"},
		{"name", "Martin Luther King, Jr.|King, Martin Luther Jr.|King, Martin Luther, Jr.", "King, Martin Luther, Jr."},
		{"name", "Ward, [Pete]|Ward, [Pete]|[Ward, Pete]|Ward, Pete", "Ward, Pete"},
		{"name", "Whyte, H|Whyte, H|Whyte, H.", "Whyte, H."},
		{"name", "Duffield, J.W.|Duffield, J. W.|Duffield, J. W.", "Duffield, J. W."},
		{"name", "Kowal Bros.|KOWAL BROS", "Kowal Bros."},
		{"place", "Lodz|Lodz|Łódź", "Łódź"},
		{"place", "Toronto (Ont.)|Toronto, Ont.|Toronto, Ont.|Toronto Ont", "Toronto, Ont."},
		{"place", "Shasta, Mount (Calif.)|Mount Shasta (Calif.)", "Mount Shasta (Calif.)"},
		{"genre", "photograph|photograph|Photograph", "Photograph"},
	} {
		headings := strings.Split(c.headings, "|")
		got := uses(propose(t, c.kind, headings...))
		for _, h := range headings {
			if got[h] != c.want {
				t.Errorf("%s becomes %q, want %q", h, got[h], c.want)
			}
		}
	}
}

func TestDifferentThingsAreNotEvenListed(t *testing.T) {
	for kind, sets := range map[string][]string{
		"name": {
			"Smith, John, 1850-1910|Smith, John, 1902-1977", "Smith, John, 1850-|Smith, John, 1851-1910",
			"Smith, John, d. 1850|Smith, John, b. 1850", "Smith, John, 1850-1910|John Smith (1850-1911)",
			"James, Henry|Henry, James", "Henry James|James Henry", "James Henry|James, Henry",
			"King, Martin Luther, Jr.|King, Martin Luther, Sr.|King, Martin Luther", "Cole, R.|Cole, Richard",
			"Harbour Commission|Harbour Commission (1911-1950)",
		},
		"subject": {
			"School libraries|Library schools", "House boats|Boat houses", "Dog house|House dog", "Art--History|Art history",
			"C|C++|C#", "Area 1|Area 2|Area 12|Area 1-2", "World War|World War, 1914-1918|World War, 1939-1945",
			"Art, Modern|Art, Modern, 1900-1999", "Canada--History|Canada--History, 1763-1867",
			"Federal election|Federal election, 1968", "Gauge 1.5|Gauge 1/5", "バス|パス", "мой|мои", "काम|कम", "?|!|--",
		},
		"place": {"Washington, Indiana|Indiana, Washington", "Washington (Indiana)|Indiana, Washington", "Montreal|Montreal?", "London, Ontario|London"},
	} {
		for _, set := range sets {
			if got := propose(t, kind, strings.Split(set, "|")...); got != nil {
				t.Errorf("%s: %+v", set, got)
			}
		}
	}
}

func TestDoubtsAreListedAndLeftOpen(t *testing.T) {
	for _, c := range []struct{ kind, headings, open string }{
		{"name", "Smith, John|Smith, John, 1850-1910|Smith, John, 1902-1977", "Smith, John"},
		{"name", "Smith, John, 1850-|Smith, John, 1850-1910|Smith, John, 1850-1931", "Smith, John, 1850-"},
		{"subject", "Green houses|Greenhouses", "Greenhouses"},
		{"subject", "Hotel Europa|Europa Hotel", "Hotel Europa"},
		{"genre", "Painting|Paintings", "Painting"},
	} {
		got := uses(propose(t, c.kind, strings.Split(c.headings, "|")...))
		if use, listed := got[c.open]; !listed || use != "" {
			t.Errorf("%s: %s is not left open: %q", c.headings, c.open, got)
		}
		for heading, use := range got {
			if use != "" && use != heading {
				t.Errorf("%s is merged with %s", heading, use)
			}
		}
	}
}

func TestAHeadingThatCouldBeEitherOrderJoinsNeither(t *testing.T) {
	if got := propose(t, "place", "Lake Michigan", "Michigan, Lake", "Lake, Michigan"); uses(got)["Lake, Michigan"] != "" {
		t.Errorf("%+v", got)
	}
}

func TestANamesakeOfAnotherKindRaisesDoubt(t *testing.T) {
	var c Census
	for _, h := range []term{{"name", "Smith, John"}, {"name", "Smith, John, 1850-1910"}, {"subject", "Smith, John, 1580-1631"}} {
		c.count(h, "", "york", "A1", 0)
	}
	groups, err := c.Propose()
	if use, listed := uses(groups)["Smith, John"]; err != nil || !listed || use != "" {
		t.Errorf("%+v, %v", groups, err)
	}
}

func TestDifferentURIsAreDifferentPeople(t *testing.T) {
	for other, want := range map[string]string{"viaf.org/viaf/2": "", "viaf.org/viaf/1": "Smith, John", "id.loc.gov/authorities/names/n2": "Smith, John"} {
		var c Census
		c.count(term{"name", "Smith, John"}, "viaf.org/viaf/1", "york", "A1", 0)
		c.count(term{"name", "John Smith"}, other, "york", "A2", 1)
		groups, err := c.Propose()
		if use, listed := uses(groups)["John Smith"]; err != nil || !listed || use != want {
			t.Errorf("%s: %+v, %v", other, groups, err)
		}
	}
}

// Whatever the headings, the list does not depend on their order, loads as it
// was written, and never changes a year that a heading gives.
func TestAnyListLoadsAndKeepsLifeDates(t *testing.T) {
	pick := func(t *rapid.T, from ...string) string { return rapid.SampledFrom(from).Draw(t, "") }
	heading := rapid.Custom(func(t *rapid.T) string {
		name := pick(t, "Smith, John", "John Smith", "SMITH, JOHN", "smith, john.", "John, Smith", "[Smith, Jöhn]", "Smith John", "=Smith", "Smith?", `"Smith"`, "-")
		return name + pick(t, "", "", ", 1850-1910", " (1850–1910)", ", 1850-", ", 1850-1931", ", d. 1931", ", 1902-1977", ", 1902?-1977", ", fl. 1920")
	})
	rapid.Check(t, func(t *rapid.T) {
		kind, headings := pick(t, kinds...), rapid.SliceOfN(heading, 1, 10).Draw(t, "headings")
		groups := propose(t, kind, headings...)
		if again := propose(t, kind, rapid.Permutation(headings).Draw(t, "order")...); !reflect.DeepEqual(groups, again) {
			t.Fatalf("%+v\n%+v", groups, again)
		}
		var file bytes.Buffer
		if err := WriteCSV(&file, groups); err != nil {
			t.Fatal(err)
		}
		list, err := Parse("terms.csv", file.Bytes())
		if err != nil || list.damaged != nil {
			t.Fatalf("%v\n%s", err, &file)
		}
		for heading, use := range uses(groups) {
			if e := list.find(term{kind, heading}); (e == nil) != (use == "") || e != nil && e.use != use {
				t.Fatalf("%s loads as %+v, not %q", heading, e, use)
			}
			for _, year := range []string{"1850", "1910", "1931", "1902", "1977", "1920"} {
				if use != "" && strings.Contains(heading, year) && !strings.Contains(use, year) {
					t.Fatalf("%s becomes %s", heading, use)
				}
			}
		}
	})
}
