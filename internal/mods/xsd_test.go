package mods

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// An xsd holds the top-level declarations of the published schemas, by tag and
// prefixed name: "attributeGroup xlink:simpleLink".
type xsd map[string]*etree.Element

func readXSD(t *testing.T) xsd {
	x := xsd{}
	for file, prefix := range map[string]string{"mods-3-8.xsd": "", "xlink.xsd": "xlink:", "xml.xsd": "xml:"} {
		doc := etree.NewDocument()
		if err := doc.ReadFromFile(corpus.Path(t, "standards/schemas/"+file)); err != nil {
			t.Fatal(err)
		}
		for _, d := range doc.Root().ChildElements() {
			x[d.Tag+" "+prefix+get(d, "name")] = d
		}
	}
	return x
}

func get(e *etree.Element, attr string) string { return e.SelectAttrValue(attr, "") }

// resolve follows a ref.
func (x xsd) resolve(e *etree.Element) *etree.Element {
	return cmp.Or(x[e.Tag+" "+get(e, "ref")], e)
}

// declared is what the schema says of one element, in the table's terms.
type declared struct {
	Element
	decls map[string]*etree.Element // of the children
	rank  int
}

// read takes in a declaration and all that it refers to.
func (x xsd) read(d *declared, e *etree.Element) {
	switch e.Tag {
	case "annotation":
		return
	case "sequence", "choice", "group":
		d.filled = x.particle(d, e, false, true)
		return
	case "attribute":
		name := cmp.Or(get(e, "ref"), get(e, "name"))
		if get(e, "form") == "qualified" {
			name = "xlink:" + name
		}
		var value declared
		x.readType(&value, x.resolve(e))
		if fixed := get(e, "fixed"); fixed != "" {
			value.text = oneOf(fixed)
		}
		d.attrs = append(d.attrs, typed(name, value.text)...)
		return
	case "union":
		d.text = Type{kind: languageTag} // the only union
		return
	case "enumeration":
		d.text = oneOf(append(d.text.values, get(e, "value"))...)
	}
	x.readType(d, x.resolve(e))
}

func (x xsd) readType(d *declared, e *etree.Element) {
	name := cmp.Or(get(e, "type"), get(e, "base"))
	if named := cmp.Or(x["complexType "+name], x["simpleType "+name]); named != nil {
		x.readType(d, named)
	} else if name != "" {
		k, ok := map[string]kind{"string": anyText, "anyURI": anyURI, "integer": integer, "positiveInteger": positiveInteger,
			"ID": ncName, "IDREF": ncName, "NCName": ncName}[strings.TrimPrefix(name, "xs:")]
		if !ok {
			panic("unknown type " + name)
		}
		d.text = Type{kind: k}
	}
	for _, c := range e.ChildElements() {
		x.read(d, c)
	}
}

// particle takes in part of a content model, and reports whether it demands a
// child. It repeats, or is certain to occur, by the particles around it.
func (x xsd) particle(d *declared, e *etree.Element, repeats, certain bool) bool {
	demands := get(e, "minOccurs") != "0"
	repeats, certain = repeats || get(e, "maxOccurs") == "unbounded", certain && demands
	switch e.Tag {
	case "annotation":
		return false
	case "any":
		d.open = true
		return demands
	case "element":
		name := cmp.Or(get(e, "ref"), get(e, "name"))
		d.decls[name] = x.resolve(e)
		d.children = append(d.children, child{name: name, rank: d.rank, once: !repeats})
		if certain {
			d.needs = name
		}
		return demands
	}
	var each []bool
	for _, c := range x.resolve(e).ChildElements() {
		if c.Tag == "annotation" {
			continue
		}
		if e.Tag == "sequence" && len(each) > 0 {
			d.rank++
		}
		each = append(each, x.particle(d, c, repeats, certain && e.Tag != "choice"))
	}
	if e.Tag == "choice" {
		return demands && !slices.Contains(each, false)
	}
	return demands && slices.Contains(each, true)
}

// describe lists all the rules of an element, in an order of its own.
func describe(e *Element) string {
	lines := []string{fmt.Sprintf("text %s, open %t, needs %q, filled %t", e.Text(), e.Open(), e.Needs(), e.NeedsChild())}
	for _, a := range e.attrs {
		lines = append(lines, fmt.Sprintf("@%s: %s", a.name, a.value))
	}
	for _, c := range e.children {
		lines = append(lines, fmt.Sprintf("%s: rank %d, once %t", c.name, e.Rank(c.name), e.Once(c.name)))
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

// mergeNameBranches folds the two forms of a name, with etal first or without
// it, into the one order that suits both.
func mergeNameBranches(d *declared) {
	d.children = nil
	for name := range d.decls {
		c := child{name: name, rank: 1}
		if name == "etal" {
			c = child{name: name, once: true}
		}
		d.children = append(d.children, c)
	}
}

func TestTableMatchesThePublishedSchema(t *testing.T) {
	x := readXSD(t)
	type pair struct {
		decl    *etree.Element
		element *Element
	}
	seen := map[pair]bool{}
	var compare func(path string, decl *etree.Element, e *Element)
	compare = func(path string, decl *etree.Element, e *Element) {
		if seen[pair{decl, e}] {
			return
		}
		seen[pair{decl, e}] = true
		d := declared{decls: map[string]*etree.Element{}}
		x.readType(&d, decl)
		if d.decls["etal"] != nil {
			mergeNameBranches(&d)
		}
		if got, want := describe(e), describe(&d.Element); got != want {
			t.Errorf("%s: the table has\n%s\nand the schema has\n%s", path, got, want)
			return
		}
		for name, decl := range d.decls {
			compare(path+"/"+name, decl, e.Child(name))
		}
	}

	var globals []string
	for key := range x {
		if name, ok := strings.CutPrefix(key, "element "); ok {
			globals = append(globals, name)
		}
	}
	slices.Sort(globals)
	if got := slices.Sorted(maps.Keys(loadSchema().globals)); !slices.Equal(got, globals) {
		t.Fatalf("the table's global elements are\n%v\nand the schema's\n%v", got, globals)
	}
	for _, name := range globals {
		compare(name, x["element "+name], loadSchema().globals[name])
	}
	t.Logf("compared %d declarations", len(seen))
}
