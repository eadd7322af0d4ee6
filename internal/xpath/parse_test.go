package xpath

import (
	"reflect"
	"strings"
	"testing"
)

var canonicalForms = map[string]string{
	"":                                      ".",
	" . ":                                   ".",
	"/mods":                                 ".",
	"@type":                                 "@type",
	"./@xlink:href":                         "@xlink:href",
	"/mods/@version":                        "@version",
	"/mods/titleInfo/title":                 "titleInfo/title",
	"mods/note":                             "note",
	"/mods:mods/mods:name/mods:namePart":    "name/namePart",
	"mods/mods/note":                        "mods/mods/note",
	"extension/dc:title/@xml:lang":          "extension/dc:title/@xml:lang",
	"extension/année.de-publication":        "extension/année.de-publication",
	" name [ @type = 'a' ] / role [ 2 ] ":   `name[@type="a"]/role[2]`,
	"note[ not ( @ * ) ]":                   "note[not(@*)]",
	"note[not(@type)][not(@*)]":             "note[not(@*)]",
	`a[not(@z)][@y="1"and@x='2'][@y="1"]`:   `a[@x="2" and @y="1" and not(@z)]`,
	`a[not(@c) and not(@b) and not(@c)][3]`: `a[not(@b) and not(@c)][3]`,
	`a[@b=""]`:                              `a[@b=""]`,
	`a[@b=" x/y[1] or //* "]`:               `a[@b=" x/y[1] or //* "]`,
	`a[@b='it''s']`:                         `a[@b="it's"]`,
	`a[@b="""x"""]`:                         `a[@b='"x"']`,
	`a[@b='"it''s"']`:                       `a[@b="""it's"""]`,
	`and/or/not[@and="or"]`:                 `and/or/not[@and="or"]`,
}

var refusals = map[string]string{
	"//title":                    "name every element",
	".//title":                   "name every element",
	"name//roleTerm":             "name every element",
	"../title":                   "from the top down",
	"name/..":                    "from the top down",
	"subject/*":                  "give the name",
	"mods:*":                     "give the name",
	"note/@*":                    "give the name",
	"child::note":                "axes are not supported",
	"note | abstract":            "a path of its own",
	`note[@a="1" or @a="2"]`:     "a path of its own",
	`note[@a!="1"]`:              `write [@name="value"] or [not(@name)]`,
	`note[not(@a="1")]`:          `write [not(@a)] or [@a="value"]`,
	"note/text()":                "text() is not supported",
	"note[last()]":               "last() is not supported",
	`note[@a="1" and type="x"]`:  `write [@type="value"]`,
	"note[not(type)]":            "write [not(@name)]",
	`note[@a="1" @b="2"]`:        `need "and" between them`,
	`note[@a="1" not(@b)]`:       `need "and" between them`,
	`note[@a="1" andnot(@b)]`:    `cannot read "andnot(@b)]"`,
	"genre[@authority]":          `write [@authority="value"], or genre/@authority`,
	"note[@a=b]":                 "needs straight quotes",
	"note[@a=“b”]":               "needs straight quotes",
	`note[@a="b]`:                `end it with "`,
	`note[@a="b"`:                `add "]"`,
	"note[not(@a]":               `write ")" there`,
	"note[]":                     "or a position there",
	"note[0]":                    "write [1] for the first note",
	"note[99999999999999999999]": "there is no position",
	`note[2][@a="b"]`:            "put it last",
	"note[1][2]":                 "put it last",
	`note[@a="b" and 2]`:         "brackets of its own",
	`note[2 and @a="b"]`:         "brackets of its own",
	`note[@a="1"][@a="2"]`:       `both @a="1" and @a="2"`,
	`note[@a="1" and not(@a)]`:   "both have and lack @a",
	`note[not(@*)][@a="1"]`:      "both have and lack @a",
	"note[not(@a)]/@a":           "never has @a",
	"note/@type/x":               "nothing can follow @type",
	"titleInfo/":                 "add the name of an element",
	"titleInfo title":            `write "/"`,
	"/titleInfo/title":           `leave out the leading "/"`,
	"1st":                        "the name of an element",
	"a:b:c":                      `cannot read ":c"`,
}

func mustParse(t *testing.T, s string) Path {
	t.Helper()
	p, err := Parse(s)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestParse(t *testing.T) {
	got := mustParse(t, `name[not(@*)]/x:role[@xml:lang='fr' and not(@type)][2]/@valueURI`)
	want := Path{Attr: Name{Local: "valueURI"}, Steps: []Step{
		{Name: Name{Local: "name"}, Bare: true},
		{Name: Name{"x", "role"}, Equal: []Test{{Name{"xml", "lang"}, "fr"}}, Absent: []Name{{Local: "type"}}, Position: 2},
	}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %#v, want %#v", got, want)
	}
	if n := got.Specificity(); n != 4 {
		t.Errorf("Specificity() = %d, want 4", n)
	}
}

func TestCanonicalForm(t *testing.T) {
	for in, want := range canonicalForms {
		if got := mustParse(t, in).String(); got != want {
			t.Errorf("%s reads as %s, want %s", in, got, want)
		}
	}
}

func TestRefusalSaysWhatToWrite(t *testing.T) {
	for in, want := range refusals {
		if _, err := Parse(in); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want an error with %s", in, err, want)
		}
	}
}

func TestJoin(t *testing.T) {
	for _, c := range [][3]string{
		{"name", "role/roleTerm", "name/role/roleTerm"},
		{"name", "@type", "name/@type"},
		{"name/@type", ".", "name/@type"},
		{".", "note", "note"},
		{".", ".", "."},
	} {
		if got := mustParse(t, c[0]).Join(mustParse(t, c[1])); !reflect.DeepEqual(got, mustParse(t, c[2])) {
			t.Errorf("%s joined to %s is %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestJoinSharesNothing(t *testing.T) {
	const text = `a[@b="c" and not(@d)]`
	p := mustParse(t, text)
	joined := p.Join(p)
	for i := range joined.Steps {
		s := &joined.Steps[i]
		s.Name.Local, s.Equal[0].Value, s.Absent[0].Local = "x", "y", "z"
	}
	if p.String() != text {
		t.Errorf("the original became %s", p)
	}
}

// FuzzParse checks that String is read back, for any path that parses and for
// any text as a value.
func FuzzParse(f *testing.F) {
	for in := range canonicalForms {
		f.Add(in)
	}
	for in := range refusals {
		f.Add(in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		paths := []Path{{Steps: []Step{{Name: Name{Local: "a"}, Equal: []Test{{Name{Local: "b"}, in}}}}}}
		if p, err := Parse(in); err == nil {
			paths = append(paths, p)
		}
		for _, p := range paths {
			if again := mustParse(t, p.String()); !reflect.DeepEqual(again, p) {
				t.Errorf("%#v comes back as %#v", p, again)
			}
		}
	})
}
