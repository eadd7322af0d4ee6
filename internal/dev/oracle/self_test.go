package oracle

import (
	"bytes"
	"encoding/xml"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// These tests are of the oracle itself: each check must be able to pass and to fail.

func parse(t *testing.T, content string) *element {
	t.Helper()
	records, err := readRecords([]byte(`<mods xmlns="` + modsSpace + `" xmlns:xlink="` + xlinkSpace + `">` + content + `</mods>`))
	if err != nil {
		t.Fatal(err)
	}
	return records[0]
}

// A pair is a source, an output, and how the kind of the first fault begins.
type pair struct{ source, output, want string }

func checkPairs(t *testing.T, pairs []pair, check func(source, output *element) []fault) {
	t.Helper()
	for _, p := range pairs {
		found := check(parse(t, p.source), parse(t, p.output))
		if (len(found) == 0) != (p.want == "") || len(found) > 0 && !strings.HasPrefix(found[0].kind, p.want) {
			t.Errorf("%s\nto %s\ngives %v, want %q", p.source, p.output, found, p.want)
		}
	}
}

func unexcused(source, output *element, m mends) []fault {
	var found []fault
	for _, c := range changes(source, output, m) {
		if !c.excused {
			found = append(found, c.fault)
		}
	}
	return found
}

func TestOracleReadsEnvelopes(t *testing.T) {
	wrap := strings.NewReplacer("(", `<m:mods xmlns:m="`+modsSpace+`"><m:note>`, ")", `</m:note></m:mods>`)
	for document, want := range map[string]string{
		`<c>(a)(b)</c>`: "ab",
		`<r><record><header status="deleted"/><metadata>(a)</metadata></record><record><header/><metadata>(b)</metadata><about>(c)</about></record></r>`:                         "b",
		`<mets xmlns="` + metsSpace + `"><dmdSec>(a)</dmdSec><amdSec>(b)</amdSec></mets>`:                                                                                        "a",
		`<datastream xmlns="` + foxmlSpace + `"><datastreamVersion CREATED="2012">(a)</datastreamVersion><datastreamVersion CREATED="2011">(b)</datastreamVersion></datastream>`: "a",
	} {
		records, err := readRecords([]byte(wrap.Replace(document)))
		var got string
		for _, r := range records {
			got += allText(r)
		}
		if err != nil || got != want {
			t.Errorf("%s gives %q, %v; want %q", document, got, err, want)
		}
	}
}

func TestOracleSeesChanges(t *testing.T) {
	checkPairs(t, []pair{
		{"<note type=''> Zoe\u0308\n</note><genre authority='aat'/>", `<m:note xmlns:m="` + modsSpace + `">Zoë</m:note>`, ""},
		{`<location><url>u</url><shelfLocator>s</shelfLocator></location>`, `<location><shelfLocator>s</shelfLocator><url>u</url></location>`, ""},
		{`<extension><a:x xmlns:a="urn:a">t</a:x></extension>`, `<extension><x xmlns="urn:a">t</x></extension>`, ""},
		{`<extension><x xmlns="urn:a">t</x></extension>`, `<extension><x xmlns="urn:b">t</x></extension>`, "gone"},
		{`<extension>a<x>b</x>c</extension>`, `<extension><x>b</x>a c</extension>`, "text changed"},
		{`<extension>a<x dpi="600"/></extension>`, `<extension>a</extension>`, "text changed"},
		{`<note>a  b</note>`, `<note>a b</note>`, "text changed"},
		{`<titleInfo><nonSort>The </nonSort></titleInfo>`, `<titleInfo><nonSort>The</nonSort></titleInfo>`, "text changed"},
		{`<name type="family"><namePart>a</namePart></name>`, `<name><namePart>a</namePart></name>`, "attribute lost"},
		{`<note>a</note>`, `<note type="x">a</note>`, "attribute added"},
		{`<name><etal/></name>`, ``, "gone"},
		{`<relatedItem xlink:href="u"/>`, ``, "gone"},
		{`<typeOfResource collection="yes"/>`, ``, "gone"},
		{`<note>a</note><note>a</note>`, `<note>a</note>`, "gone"},
		{`<note>a</note>`, `<note>a</note><genre>b</genre>`, "added"},
		{`<note>a</note><genre>b</genre>`, `<genre>b</genre><note>a</note>`, "moved"},
		{`<subject><topic>a</topic><genre>b</genre></subject>`, `<subject><genre>b</genre><topic>a</topic></subject>`, "order"},
		{`<subject><topic>a</topic><topic>b</topic></subject>`, `<subject><topic>a</topic></subject><subject><topic>b</topic></subject>`, "gone"},
	}, func(source, output *element) []fault { return unexcused(source, output, mends{}) })

	identified := parse(t, `<note>a</note>`)
	identified.attrs = map[string]string{"ID": "r1"}
	if len(changes(identified, parse(t, `<note>a</note>`), mends{})) != 1 {
		t.Error("a lost ID of the record is not seen")
	}
}

func TestOracleExcusesOnlyMendsInPlace(t *testing.T) {
	source := parse(t, "\n<genre>g</genre>\n<originInfo>\n<issuance>weekly</issuance>\n</originInfo>")
	const mended = `<genre>g</genre><note>Issuance: weekly</note>`
	at := func(code string, line int) mends { return mends{byLine: []crosswalk.Finding{{Code: code, Line: line}}} }
	quoting := func(value string) mends {
		return mends{byValue: []crosswalk.Finding{{Code: "schema-refused", Line: 4, Value: value}}}
	}
	for i, c := range []struct {
		output string
		mends  mends
		want   int
	}{
		{mended, at("schema-refused", 4), 0},
		{mended, at("schema-refused", 2), 2},
		{mended, at("not-allowed", 4), 2},
		{mended + `<note>new</note>`, at("schema-refused", 4), 1},
		{mended, quoting("weekly"), 0},
		{mended, quoting("g"), 2},
		{mended, quoting(""), 2},
	} {
		if found := unexcused(source, parse(t, c.output), c.mends); len(found) != c.want {
			t.Errorf("case %d gives %v, want %d faults", i, found, c.want)
		}
	}
}

func TestOracleSeesContradictions(t *testing.T) {
	origin := func(s string) string { return "<originInfo>" + s + "</originInfo>" }
	term := func(attrs, text string) string {
		return "<language><languageTerm " + attrs + ">" + text + "</languageTerm></language>"
	}
	const iso = `type="code" authority="iso639-2b"`
	checkPairs(t, []pair{
		{`<identifier type="issn">1</identifier>`, `<identifier type="local">1</identifier>`, "identifier/@type changed"},
		{`<identifier type="issn">1</identifier>`, `<identifier type="other">1</identifier>`, "identifier/@type changed"},
		{`<identifier type="issn">1</identifier>`, `<identifier>1</identifier>`, "identifier/@type lost"},
		{`<identifier type="issn">1</identifier>`, `<note>ISSN: 1</note>`, ""},
		{`<identifier type="issn">1</identifier><identifier type="local">1</identifier>`, `<identifier type="Local">1</identifier>`, ""},
		{`<identifier invalid="yes">1</identifier>`, `<identifier>1</identifier>`, "identifier/@invalid lost"},
		{`<identifier>1</identifier>`, `<identifier type="local">1</identifier>`, "identifier/@type gained"},
		{`<identifier>http://hdl.handle.net/1/2</identifier>`, `<identifier type="hdl">http://hdl.handle.net/1/2</identifier>`, ""},
		{`<accessCondition>Closed</accessCondition>`, `<accessCondition type="useAndReproduction">Closed</accessCondition>`, "accessCondition/@type gained"},
		{`<accessCondition type="use and reproduction">a</accessCondition>`, `<accessCondition type="useAndReproduction">a</accessCondition>`, ""},
		{origin(`<dateOther type="embargo">2030</dateOther>`), origin(`<dateOther>2030</dateOther>`), "dateOther/@type lost"},
		{origin(`<dateOther type="sale">1950</dateOther><dateIssued>1950-01</dateIssued>`), origin(`<dateOther>1950</dateOther>`), ""},
		{origin(`<dateIssued calendar="hebrew">5700</dateIssued>`), origin(`<dateIssued>5700</dateIssued>`), "dateIssued/@calendar lost"},
		{origin(`<dateIssued calendar="Gregorian">1900</dateIssued>`), origin(`<dateIssued>1900</dateIssued>`), ""},
		{`<originInfo eventType="manufacture"><publisher>p</publisher></originInfo>`, origin(`<publisher>p</publisher>`), "originInfo/@eventType lost"},
		{origin(`<place><placeTerm authority="iso3166">es</placeTerm></place>`), origin(`<place><placeTerm authority="marccountry">es</placeTerm></place>`), "placeTerm/@authority changed"},
		{`<name type="corporate"><namePart>n</namePart></name>`, `<name type="personal"><namePart>n</namePart></name>`, "name/@type changed"},
		{`<subject authority="lcsh"><topic>t</topic></subject>`, `<subject><topic authority="mesh">t</topic></subject>`, "topic/@authority changed"},
		{`<subject authority="lcsh"><topic authority="aat">t</topic></subject>`, `<subject authority="aat"><topic>t</topic></subject>`, ""},
		{`<relatedItem><genre>g</genre></relatedItem>`, `<genre>g</genre>`, "genre taken out of relatedItem"},
		{term("", "fre"), term(iso, "fre"), ""},
		{term("", "fra"), term(`authority="iso639-2b"`, "fra"), "languageTerm/@authority gained"},
		{term("", "French"), term(`type="text" authority="iso639-2b"`, "French"), ""},
		{term("", "Mostly French"), term(iso, "Mostly French"), "languageTerm/@type gained"},
	}, func(source, output *element) []fault {
		_, found := contradictions(source, output)
		return found
	})
}

func TestOracleSeesSplitHeadings(t *testing.T) {
	const (
		parts   = `<geographic>Ohio</geographic><topic>History</topic>`
		heading = `<subject authority="lcsh">` + parts + `</subject>`
		apart   = `<subject><geographic>Ohio</geographic></subject><subject><topic>History</topic></subject>`
		person  = `<subject valueURI="u"><name><namePart>Li, Zoë</namePart><namePart type="date">1901-</namePart></name><topic>Art</topic></subject>`
	)
	checkPairs(t, []pair{
		{heading, heading, ""},
		{heading, `<subject><topic>Ohio--History</topic></subject>`, ""},
		{heading, `<note>Subject: Ohio -- History.</note>`, ""},
		{heading, apart, "heading split"},
		{heading, `<subject><topic>History--Ohio</topic></subject>`, "heading split"},
		{heading, `<subject><topic>Ohio--Maps--History</topic></subject>`, "heading split"},
		{heading, `<subject>` + parts + `<topic>Ice</topic></subject>`, "heading split"},
		{heading, `<note>Ohio; History</note>`, "heading split"},
		{heading, `<note>a</note>`, "heading lost"},
		{`<relatedItem>` + heading + `</relatedItem>`, `<note>a</note>`, ""},
		{`<relatedItem>` + heading + `</relatedItem>`, apart, "heading split"},
		{`<subject>` + parts + `</subject>`, apart, ""},
		{person, `<subject><topic>Li, Zoë, 1901---Art</topic></subject>`, ""},
		{person, `<subject><topic>Art</topic></subject>`, "heading split"},
	}, func(source, output *element) []fault {
		_, found := splitHeadings(source, output)
		return found
	})
}

func TestOracleSeesLeaks(t *testing.T) {
	checkPairs(t, []pair{
		{`<note type="Admin Note">Ask Pat</note>`, `<note>Note: ask Pat.</note>`, "private"},
		{`<note displayLabel="staff only">a | s1w001</note>`, `<genre>s1w001</genre>`, "private"},
		{`<relatedItem><abstract shareable="no">a</abstract></relatedItem>`, `<note displayLabel="a">b</note>`, "private"},
		{`<extension><x shareable="no"><y>a</y></x></extension>`, `<note>a</note>`, "private"},
		{`<note type="internal">a</note>`, `<note type="internal">a</note>`, ""},
		{`<note type="internal">a</note><genre>a</genre>`, `<genre>a</genre>`, ""},
		{`<note type="Private collection">a</note>`, `<note>a</note>`, ""},
	}, func(source, output *element) []fault {
		_, found := leaks(source, output.values(isPublic))
		return found
	})
}

func TestGeneratorRepeatsItself(t *testing.T) {
	first, again := generate(7), generate(7)
	if !bytes.Equal(first, again) || bytes.Equal(first, generate(8)) {
		t.Error("a seed does not determine one record of its own")
	}
}

func TestGeneratedRecordsAreValid(t *testing.T) {
	corpus.Path(t, schemaFile)
	faults := newFaults(t)
	for _, complaint := range validate(t, generated(t).inputs...) {
		faults.add("generated", complaint)
	}
	invalid := filepath.Join(t.TempDir(), "invalid.xml")
	if err := os.WriteFile(invalid, []byte(`<mods xmlns="`+modsSpace+`"><title>t</title></mods>`), 0o644); err != nil {
		t.Fatal(err)
	}
	if len(validate(t, invalid)) == 0 {
		t.Error("an invalid record passes")
	}
}

func TestGeneratorUsesTheWholeSchema(t *testing.T) {
	schema, err := os.ReadFile(corpus.Path(t, schemaFile))
	if err != nil {
		t.Fatal(err)
	}
	var all []byte
	for seed := 1; seed <= 300; seed++ {
		all = append(all, generate(seed)...)
	}
	used := map[string]bool{"element modsCollection": true}
	for _, tag := range startTags(all) {
		used["element "+tag.Name.Local] = true
		for _, a := range tag.Attr {
			used["attribute "+a.Name.Local] = true
		}
	}
	for _, tag := range startTags(schema) {
		name := attributes(tag)["name"]
		if name != "" && oneOf(tag.Name.Local, "element", "attribute") && !used[tag.Name.Local+" "+name] {
			t.Errorf("no generated record has the %s %s", tag.Name.Local, name)
		}
	}
}

func startTags(data []byte) []xml.StartElement {
	var tags []xml.StartElement
	for decoder := xml.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.Token()
		if err != nil {
			return tags
		}
		if tag, ok := token.(xml.StartElement); ok {
			tags = append(tags, tag)
		}
	}
}
