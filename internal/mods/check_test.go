package mods

import (
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

func mustParse(tb testing.TB, s string) xpath.Path {
	tb.Helper()
	p, err := xpath.Parse(s)
	if err != nil {
		tb.Fatal(err)
	}
	return p
}

func mustFind(tb testing.TB, s string) *Element {
	tb.Helper()
	e, err := Find(mustParse(tb, s).Steps)
	if err != nil {
		tb.Fatal(err)
	}
	return e
}

func TestCheckAccepts(t *testing.T) {
	for _, path := range []string{
		"titleInfo[not(@type)]/title",
		`name[@type="personal"]/role/roleTerm[@authority="marcrelator" and @type="text"]`,
		"name/@valueURI",
		"note[not(@ID)]/@xml:lang",
		"originInfo/place[2]/placeTerm",
		"relatedItem/relatedItem/relatedItem/location/holdingSimple[1]/copyInformation/note",
		`accessCondition[@xlink:href="https://example.org/terms"]`,
		"extension",
		`extension/shelf[@side="left"]/box/@number`,
		"extension/dc:language",
		"extension/wrapper/language/languageTerm",
	} {
		if err := Check(mustParse(t, path)); err != nil {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestCheckSaysWhatToWrite(t *testing.T) {
	for path, want := range map[string]string{
		".":                               "the path names no element",
		"titleInfo/titel":                 `MODS has no "titel" in titleInfo; did you mean "title"?`,
		"name":                            "name holds no text of its own; did you mean name/namePart?",
		`relatedItem[@type="host"]`:       `did you mean relatedItem[@type="host"]/titleInfo/title?`,
		"name/roleTerm":                   "MODS has no roleTerm in name; did you mean name/role/roleTerm?",
		"title":                           `"title" is not a top-level element; did you mean titleInfo/title?`,
		"titleinfo/title":                 `did you mean "titleInfo"?`,
		"publsher":                        "did you mean originInfo/publisher?",
		"location/note":                   "did you mean location/holdingSimple/copyInformation/note?",
		"originInfo/extent":               "did you mean physicalDescription/extent?",
		"name/type":                       "did you mean name/@type?",
		"language/dialect":                "choose from languageTerm, scriptTerm",
		"note/b":                          "end the path at note",
		"dc:title":                        "leave out the prefix, or write extension/dc:title",
		"extension/xmlns:a":               "xmlns:a is not a MODS element",
		"extension/wrapper/language":      "language holds no text of its own",
		"location/holdingSimple[2]":       "only one holdingSimple in location; leave out [2]",
		"note/@displaylabel":              "MODS has no @displaylabel on note; did you mean @displayLabel?",
		"note[not(@tpye)]":                "did you mean @type?",
		"accessCondition/@href":           "did you mean @xlink:href?",
		`titleInfo/title[@type="a"]`:      "put it on titleInfo",
		"originInfo/issuance/@source":     "issuance takes no attributes",
		"originInfo/place/@source":        "choose from supplied",
		"extension/a/@xsi:type":           "the only prefixes for attributes are xlink and xml",
		"extension/a/@xmlns":              "MODS has no @xmlns",
		`name[@type="Personal"]/namePart`: `must be one of personal, corporate, conference, family, not "Personal"; did you mean "personal"?`,
		`name[@type="corp"]/namePart`:     `did you mean "corporate"?`,
		`genre[@usage="main"]`:            `must be "primary", not "main"`,
		`extension/a[@xml:lang="en_CA"]`:  `did you mean "en-CA"?`,
		"note[@type='\x01']":              "a character that XML does not allow",
		`note[@type="a"]/@type`:           "take out that predicate",
		"name/etal":                       "etal cannot be written value by value",
		"note/@ID":                        "@ID cannot be written value by value",
		`note[@IDREF="a"]`:                "@IDREF cannot be written value by value",
		"extension/a/@xml:id":             "@xml:id cannot be written value by value",
	} {
		if err := Check(mustParse(t, path)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %s", path, err, want)
		}
	}
}

func TestCheckRefusesAJoinThatContradicts(t *testing.T) {
	if err := Check(mustParse(t, "note[not(@*)]").Join(mustParse(t, "@type"))); err == nil {
		t.Error("a note without attributes was given a type")
	}
}

func TestElementsKnowTheirContext(t *testing.T) {
	typeURI := xpath.Name{Local: "typeURI"}
	if _, ok := mustFind(t, "note").Attr(typeURI); !ok {
		t.Error("note lacks typeURI")
	}
	if _, ok := mustFind(t, "location/holdingSimple/copyInformation/note").Attr(typeURI); ok {
		t.Error("a copy's note has typeURI")
	}
	if mustFind(t, "part/extent").HoldsText() || !mustFind(t, "extension/extent").HoldsText() {
		t.Error("only a part's extent is a wrapper")
	}
	if !mustFind(t, "extension/shelf").Open() || mustFind(t, "extension/name").Open() {
		t.Error("in extension, only names outside MODS are open")
	}
}

func TestOrderAndLimits(t *testing.T) {
	location, origin, language := mustFind(t, "location"), mustFind(t, "originInfo"), mustFind(t, "language")
	if location.Rank("physicalLocation") >= location.Rank("url") || origin.Rank("place") != origin.Rank("publisher") {
		t.Error("order is fixed in location and free in originInfo")
	}
	if !location.Once("holdingSimple") || location.Once("url") {
		t.Error("location has one holdingSimple and any number of url")
	}
	if language.Needs() != "languageTerm" || origin.Needs() != "" || !origin.NeedsChild() || location.NeedsChild() {
		t.Error("language needs languageTerm, originInfo any child, and location none")
	}
}

func BenchmarkNewSchema(b *testing.B) {
	for b.Loop() {
		newSchema()
	}
}
