package modsrow

import (
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

func TestRows(t *testing.T) {
	for name, c := range map[string]struct{ headers, cells, want string }{
		"text stays text": {"note~(order)", `a|b; <c>\|`, `<note>a|b; &lt;c>\|</note>`},
		"a number alone":  {"note~note[3]", "a|b~c", `<note>a|b</note><note>c</note>`},
		"schema's order":  {"location/url~location/physicalLocation", "u~p", `<location><physicalLocation>p</physicalLocation><url>u</url></location>`},
		"cleared text":    {"note~note/@displayLabel~genre/@valueURI~(order)", "~x~u", `<genre valueURI="u"/>`},
		"header twice": {"name/namePart~name/role/roleTerm~name/namePart~name/role/roleTerm~(order)", "A~~B~r",
			`<name><namePart>A</namePart></name><name><namePart>B</namePart><role><roleTerm>r</roleTerm></role></name>`},
		"blank kinds":     {"subject (heading)~subject (kinds)", "a--b~", `<subject><topic>a--b</topic></subject>`},
		"too few kinds":   {"subject (heading)~subject (kinds)", "a--b--c~topic--genre", `<subject><topic>a--b--c</topic></subject>`},
		"cleared heading": {"subject (heading)~subject (kinds)", "~topic--genre", ``},
		"control":         {"note", "a\vb", `<note>a b</note>`},
		"XML closes":      {"extension (XML)", "</extension><note>x</note><extension>", ``},
		"XML closes cell": {"extension (XML)", "</cell><cell>", ``},
		"pipes":           {"note", `a|b \| c|d | e\\|f; g`, `<note>a</note><note>b | c</note><note>d | e\</note><note>f; g</note>`},
		"aligned": {"subject/topic~subject/geographic", "|a; b|c~x||y",
			`<subject><geographic>x</geographic></subject><subject><topic>a</topic><topic>b</topic></subject><subject><topic>c</topic><geographic>y</geographic></subject>`},
		"separate lists": {"subject/geographic~subject/topic", "x~a|b",
			`<subject><geographic>x</geographic></subject><subject><topic>a</topic></subject><subject><topic>b</topic></subject>`},
		"roles": {"name/role/roleTerm~name/role/roleTerm/@valueURI", "a; b~u; v",
			`<name><role><roleTerm valueURI="u">a</roleTerm></role><role><roleTerm valueURI="v">b</roleTerm></role></name>`},
		"prose": {"originInfo/publisher~originInfo/place/placeTerm", "a; b~c ; d",
			`<originInfo><publisher>a; b</publisher><place><placeTerm>c ; d</placeTerm></place></originInfo>`},
		"loose attribute": {`originInfo/dateIssued[@point="end"]~originInfo/dateIssued/@qualifier`, "1900~inferred",
			`<originInfo><dateIssued point="end" qualifier="inferred">1900</dateIssued></originInfo>`},
		"extension": {`extension/a[@xmlns="urn:a"]/name~extension/b/@c`, "x; y~z", `<extension><a xmlns="urn:a"><name>x; y</name></a><b c="z"/></extension>`},
	} {
		t.Run(name, func(t *testing.T) {
			s := sheet{strings.Split(c.headers, "~"), [][]string{strings.Split(c.cells, "~")}}
			checkSame(t, s.read(t)[0], record(c.want))
		})
	}
}

func TestFaults(t *testing.T) {
	for header, want := range map[string]string{
		"titelInfo/title":               `did you mean "titleInfo"`,
		"name":                          "did you mean name/namePart",
		`name[@type="Personal"]/role`:   `did you mean "personal"`,
		"note (heading)":                "the path of a subject",
		"note (continued 1)":            "does not have",
		"extension/dc:title":            "the prefix dc has no namespace",
		`note[@type="a"]/@type`:         "leaves no choice",
		strings.Repeat("a/", 300) + "a": "past the limit",
	} {
		if fault := ReadHeader([]string{header}, nil, nil).Faults[0]; fault == nil || !strings.Contains(fault.Error(), want) {
			t.Errorf("%.40s: got %v, want %s", header, fault, want)
		}
	}
}

func TestTemplate(t *testing.T) {
	var parts []*crosswalk.Part
	for _, path := range []string{`note[not(@type)]`, "", "titleInfo/title", "note"} {
		f := crosswalk.NewField("field")
		f.Path = path
		parts = append(parts, f.Parts[0])
	}
	if got := strings.Join(Template(parts), " "); got != "titleInfo/title note (order)" {
		t.Errorf("got %s", got)
	}
}
