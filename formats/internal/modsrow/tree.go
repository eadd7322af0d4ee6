package modsrow

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A Tree gathers texts into the elements of one record. Elements come in the
// order of their first texts, but for the order that the schema fixes.
type Tree struct {
	// rec takes the findings.
	rec        *crosswalk.Record
	namespaces map[string]string
	root       node
	nodes      map[address]*node
	// isExact says that a step names only the element that has just its predicates.
	isExact bool
}

// A Place tells apart the elements that one path names.
type Place struct {
	// Top is the same for all the texts of one child of <mods>.
	Top int
	// Repeat counts the texts with one path in that child, from 0.
	Repeat int
}

type address struct {
	parent *node
	key    string
	Place
}

type node struct {
	name xpath.Name
	// path is empty for an element that no header names alone.
	path string
	// fixed are the attributes in its step, and attrs those that had cells.
	fixed    []xpath.Test
	attrs    []attr
	children []*node

	text, xml string
	heading   *crosswalk.Piece
	kinds     string
	// isKept says that the element stays even if it is empty.
	isKept bool
	// place is that which the cell of (order) gives it among its siblings, where
	// it isListed, or else that of the sibling before it.
	place    int
	isListed bool
}

type attr struct {
	xpath.Test
	column *Column
}

// NewTree starts a record. namespaces has those of the profile's own prefixes.
func NewTree(rec *crosswalk.Record, namespaces map[string]string) *Tree {
	return &Tree{rec: rec, namespaces: namespaces, root: node{name: xpath.Name{Local: "mods"}}, nodes: map[address]*node{}}
}

// Put adds a text, and reports whether its place was free.
func (t *Tree) Put(c *Column, at Place, s string) bool {
	s = t.clean(c, s)
	if s == "" {
		return true
	}
	switch n := t.element(c, at); {
	case c.isAttr():
		if n.has(c.path.Attr) {
			return false
		}
		n.attrs = append(n.attrs, attr{xpath.Test{Attr: c.path.Attr, Value: s}, c})
	case c.form == asHeading:
		n.heading = t.piece(c, s)
	case c.form == asKinds:
		n.kinds = s
	case c.form == asEmpty:
		n.isKept = !strings.EqualFold(s, "no")
	case c.form == asXML:
		if err := checkXML(s); err != nil {
			t.rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Field: c.header,
				Message: fmt.Sprintf("the cell under %#q is not well-formed XML: %v", c.header, err)})
			break
		}
		n.xml += onOneLine(s)
	case n.text != "":
		return false
	default:
		n.text = s
	}
	return true
}

// clean trims a text and makes it fit for XML. The space after an article stays.
func (t *Tree) clean(c *Column, s string) string {
	if xmlout.Scrub(s) != s {
		s = xmlout.Legal(t.rec, t.piece(c, s))
	}
	if c.name() == "nonSort" && !c.isAttr() {
		return strings.TrimLeftFunc(s, unicode.IsSpace)
	}
	return strings.TrimSpace(s)
}

func (t *Tree) piece(c *Column, s string) *crosswalk.Piece { return c.piece(s, t.rec.Line) }

// piece returns a cell as a finding quotes it.
func (c *Column) piece(s string, line int) *crosswalk.Piece {
	return &crosswalk.Piece{Part: crosswalk.NewField(c.header).Parts[0], Text: s, Line: line, Private: strings.Contains(c.header, "@shareable=")}
}

// element finds or makes the element of a column.
func (t *Tree) element(c *Column, at Place) *node {
	// A second role or place is an element of its own, and not a second term of the first.
	repeated := len(c.keys) - 1
	if name := c.name(); repeated > 0 && (name == "roleTerm" || name == "placeTerm") {
		repeated--
	}
	n := &t.root
	for i, key := range c.keys {
		a := address{parent: n, key: key}
		if i == 0 {
			a.Top = at.Top
		}
		if i == repeated {
			a.Repeat = at.Repeat
		}
		child := t.nodes[a]
		if child == nil {
			child = &node{name: c.path.Steps[i].Name, fixed: c.path.Steps[i].Equal}
			if t.isExact && at == (Place{}) {
				child.path = n.path + "/" + key
			}
			t.nodes[a], n.children = child, append(n.children, child)
		}
		n = child
	}
	return n
}

func (n *node) has(name xpath.Name) bool {
	return slices.ContainsFunc(n.fixed, func(a xpath.Test) bool { return a.Attr == name }) ||
		slices.ContainsFunc(n.attrs, func(a attr) bool { return a.Attr == name })
}

// XML returns the record's element, on one line.
func (t *Tree) XML() string {
	t.finish(&t.root, mods.Root())
	w := printer{prefixes: []string{"", "xml"}}
	w.content(&t.root)
	content := w.String()
	w.Reset()
	w.attributes(&t.root)
	for _, prefix := range w.prefixes[2:] {
		w.attribute(xpath.Name{Prefix: "xmlns", Local: prefix}, cmp.Or(usualNamespaces[prefix], t.namespaces[prefix]))
	}
	return `<mods xmlns="` + mods.Namespace + `"` + w.String() + ">" + content + "</mods>"
}

// finish removes the children that say nothing, and puts the others in the
// schema's order unless (order) lists them all. rules is nil for
// an element that is not MODS's own.
func (t *Tree) finish(n *node, rules *mods.Element) {
	if n.heading != nil {
		t.subdivide(n)
	}
	isMODS := rules != nil && !rules.Open()
	var kept, emptied []*node
	for _, child := range n.children {
		var below *mods.Element
		if isMODS {
			below = rules.Enter(child.name)
		}
		t.finish(child, below)
		isData := func(a attr) bool { return !isMODS || standsAlone(a.Test) }
		if child.isKept || child.text != "" || child.xml != "" || len(child.children) > 0 || slices.ContainsFunc(child.attrs, isData) {
			kept = append(kept, child)
		} else {
			emptied = append(emptied, child)
		}
	}
	n.children = kept
	for _, child := range emptied {
		for _, a := range child.attrs {
			t.orphan(a, child, n)
		}
	}
	if isMODS && slices.ContainsFunc(kept, func(child *node) bool { return !child.isListed }) {
		slices.SortStableFunc(kept, func(a, b *node) int { return rules.Rank(a.name.Local) - rules.Rank(b.name.Local) })
	}
}

// orphan reports the attribute of an element that has no text. A rule may say
// dateCreated/@qualifier of a dateCreated[@encoding="edtf"], which then gets it.
func (t *Tree) orphan(a attr, emptied, parent *node) {
	if !t.isExact && len(emptied.fixed) == 0 && parent != &t.root {
		isMeant := func(n *node) bool { return n.name == emptied.name && len(n.fixed) > 0 && !n.has(a.Attr) }
		if i := slices.IndexFunc(parent.children, isMeant); i >= 0 {
			parent.children[i].attrs = append(parent.children[i].attrs, a)
			return
		}
	}
	t.rec.ReportOn(t.piece(a.column, a.Value), crosswalk.Notice, codes.Orphan,
		fmt.Sprintf("%s is left out, since its %s is empty", text.Quote(a.Value), emptied.name))
}
