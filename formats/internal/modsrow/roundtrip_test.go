package modsrow

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
)

const root = `<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink" xmlns:dc="urn:dc"`

func record(content string) string { return root + ">" + content + "</mods>" }

// A sheet is what the sheet package makes of cells.
type sheet struct {
	headers []string
	rows    [][]string
}

func write(t *testing.T, records ...string) sheet {
	t.Helper()
	var headers []string
	var all [][]Cell
	for _, r := range records {
		cells, err := Cells([]byte(r))
		if err != nil {
			t.Fatalf("%v in %s", err, r)
		}
		all = append(all, cells)
		for _, c := range cells {
			if !slices.Contains(headers, c.Header) {
				headers = append(headers, c.Header)
			}
		}
	}
	layout := Arrange(headers)
	s := sheet{headers: layout.Headers}
	for _, cells := range all {
		row := make([]string, len(s.headers))
		var places []int
		for _, c := range cells {
			place := slices.Index(s.headers, c.Header)
			row[place], places = c.Text, append(places, place)
		}
		row[len(row)-1] = layout.Order(places)
		s.rows = append(s.rows, row)
	}
	return s
}

func (s sheet) read(t *testing.T) (records []string) {
	t.Helper()
	h := ReadHeader(s.headers, nil, s.rows)
	for i, fault := range h.Faults {
		t.Errorf("%s: %v", s.headers[i], fault)
	}
	for _, row := range s.rows {
		records = append(records, h.XML(row, new(crosswalk.Record)))
	}
	return records
}

// canonical spells XML the same whatever its prefixes, indentation and order of attributes.
func canonical(t *testing.T, document string) string {
	t.Helper()
	var out, text strings.Builder
	for decoder, keepsSpace := xml.NewDecoder(strings.NewReader(document)), false; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return out.String()
		} else if err != nil {
			t.Fatalf("%v in %s", err, document)
		}
		flush := func() {
			if keepsSpace {
				out.WriteString(text.String())
			} else {
				out.WriteString(strings.TrimSpace(text.String()))
			}
			text.Reset()
		}
		switch token := token.(type) {
		case xml.CharData:
			text.Write(token)
		case xml.StartElement:
			flush()
			var attrs []string
			for _, a := range token.Attr {
				if a.Name.Space != "xmlns" && a.Name.Local != "xmlns" {
					attrs = append(attrs, fmt.Sprintf("%v=%q", a.Name, a.Value))
				}
			}
			slices.Sort(attrs)
			fmt.Fprintf(&out, "\n<%v %v>", token.Name, attrs)
			keepsSpace = token.Name.Local == "nonSort"
		case xml.EndElement:
			flush()
			out.WriteString("</>")
			keepsSpace = false
		}
	}
}

func checkSame(t *testing.T, got, want string) {
	t.Helper()
	if canonical(t, got) != canonical(t, want) {
		t.Errorf("got\n%.3000s\nwant\n%.3000s", got, want)
	}
	if strings.ContainsAny(got, "\r\n") {
		t.Errorf("is not on one line: %.3000s", got)
	}
}

// grammar has the children that a random element may have.
var grammar = map[string]string{
	"mods":        "titleInfo name subject subject note originInfo location relatedItem extension accessCondition genre",
	"relatedItem": "titleInfo name note relatedItem extension",
	"titleInfo":   "nonSort title subTitle",
	"name":        "namePart role affiliation",
	"role":        "roleTerm",
	"subject":     "topic geographic temporal topic name",
	"originInfo":  "dateIssued publisher",
	"location":    "physicalLocation url",
}

var (
	randomAttrs = map[string][]string{
		"name":            {` type="personal"`, ` type="Odd"`, ` valueURI="urn:a"`, ` ID="n1" type="personal"`},
		"namePart":        {` type="family"`, ` type="given"`},
		"subject":         {` authority="lcsh"`, ` valueURI="urn:s"`},
		"topic":           {``, ``, ` valueURI="urn:t"`},
		"note":            {` type="a &quot;b&quot; 'c' / [2]"`, ` type="two  spaces"`, ` displayLabel="x" xml:lang="fr"`, ` type="a (XML)"`},
		"dateIssued":      {` point="start" encoding="edtf"`, ` qualifier="inferred"`},
		"relatedItem":     {` type="host"`, ` xlink:href="urn:r"`},
		"accessCondition": {` xlink:href="urn:c" type="use"`},
		"genre":           {` authority=""`, ` valueURI="urn:g"`, ` displayLabel="Kind"`},
	}
	randomTexts = []string{"", "Ice", "Ohio", "a|b", `c\|d; e`, "x--y", "1950-", "-5", "two\nlines", "&lt;b&gt; &amp; &quot;", "=1+1", "Zoë 𝄞"}
	randomXML   = []string{"<dc:a dc:b='1'>x</dc:a>\n<dc:a/>", `<a xmlns="urn:a"><b` + "\n" + `c=">"><![CDATA[<` + "\n" + `>]]></b></a>`, "See <dc:i>this</dc:i> too"}
)

func randomElement(r *rand.Rand, name string, depth int) string {
	pick := func(from []string) string { return from[r.IntN(len(from))] }
	element := "<" + name + pick(append([]string{""}, randomAttrs[name]...)) + ">"
	switch {
	case name == "extension", name == "accessCondition" && r.IntN(2) == 0:
		element += pick(randomXML)
	case name == "nonSort":
		element += pick([]string{"The ", "L'"})
	case grammar[name] == "":
		element += pick(randomTexts)
	default:
		element += randomChildren(r, name, depth)
	}
	return element + "</" + name + ">"
}

func randomChildren(r *rand.Rand, name string, depth int) (children string) {
	names, most := strings.Fields(grammar[name]), max(1, 5-depth/2)
	if depth == 0 {
		most = 12
	}
	for range r.IntN(most) {
		children += randomElement(r, names[r.IntN(len(names))], depth+1)
	}
	return children
}

func TestRandomRecordsComeBack(t *testing.T) {
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 1))
		records := make([]string, 5)
		for i := range records {
			records[i] = root + ` version="3.7">` + randomChildren(r, "mods", 0) + "</mods>"
		}
		for i, got := range write(t, records...).read(t) {
			checkSame(t, got, records[i])
		}
		if t.Failed() {
			t.Fatalf("with the seed %d", seed)
		}
	}
}

func TestHeaders(t *testing.T) {
	for content, want := range map[string]string{
		`<note>b</note><titleInfo><title>t</title><nonSort>A </nonSort></titleInfo>`:       `titleInfo/nonSort titleInfo/title note`,
		`<genre valueURI="u" authority="aat">a</genre><genre>b</genre><genre>c</genre>`:    `genre genre[2] genre[@authority="aat"] genre[@authority="aat"]/@valueURI`,
		`<subject valueURI="u"><geographic>a</geographic><topic>b</topic></subject>`:       `subject (heading) subject (kinds) subject/@valueURI`,
		`<subject valueURI="u"><temporal>1950--</temporal><topic>b</topic></subject>`:      `subject/topic subject/temporal subject/@valueURI`,
		`<name><etal/></name><accessCondition xlink:href="u"/>`:                            `name/etal (empty) accessCondition/@xlink:href`,
		`<extension>a</extension><abstract>a <i>b</i></abstract><name><odd>c</odd></name>`: `name (XML) abstract (XML) extension (XML)`,
		`<note>a</note><dc:title>b</dc:title>`:                                             `note mods (XML)`,
	} {
		s := write(t, record(content))
		if got := strings.Join(s.headers, " "); got != want+" (order)" {
			t.Errorf("%s: got %s, want %s", content, got, want)
		}
		checkSame(t, s.read(t)[0], record(content))
	}
}

func TestLongTextContinues(t *testing.T) {
	want := record("<abstract>" + strings.Repeat("𝄞 ", 30_000) + "end</abstract><extension><a>" + strings.Repeat("<b>c</b>", 5000) + "</a></extension>")
	s := write(t, want)
	if got := strings.Join(s.headers, ","); got != "abstract,abstract (continued 1),abstract (continued 2),extension (XML),extension (XML) (continued 1),(order)" {
		t.Errorf("got the headers %s", got)
	}
	for i, cell := range s.rows[0] {
		if units := len(utf16.Encode([]rune(cell))); units > grid.MaxCell {
			t.Errorf("%s has %d characters", s.headers[i], units)
		}
	}
	checkSame(t, s.read(t)[0], want)
}

func TestOrderSurvivesEdits(t *testing.T) {
	s := write(t, record(`<note>n</note><genre>g</genre><abstract>a</abstract><typeOfResource>text</typeOfResource>`), record(`<genre>g</genre><note>n</note>`))
	if s.rows[1][4] != "" {
		t.Errorf("a row in column order has the order %q", s.rows[1][4])
	}
	edited := sheet{[]string{"(order)", "abstract", "genre", "genre[7]", "note"}, [][]string{{s.rows[0][4], "", "g", "new", "n"}}}
	checkSame(t, edited.read(t)[0], record(`<note>n</note><genre>g</genre><genre>new</genre>`))
}
