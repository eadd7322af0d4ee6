package modsrow

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf16"

	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A Cell is one text of a record, with its header.
type Cell struct{ Header, Text string }

// kindAttrs say what kind of thing an element is. They are part of its header,
// so that a column always means one thing.
var kindAttrs = []string{"type", "otherType", "eventType", "authority", "point", "encoding", "unit",
	"invalid", "shareable", "keyDate", "usage", "calendar", "objectPart", "access"}

// maxKind is the longest value that goes into a header.
const maxKind = 200

var trees = sync.Pool{New: func() any { return new(xmlscan.Tree) }}

// Cells takes a <mods> element apart. The cells are in the order of its elements.
func Cells(element []byte) ([]Cell, error) {
	tree := trees.Get().(*xmlscan.Tree)
	defer trees.Put(tree)
	doc := Document(string(bytes.TrimSpace(element)), 1)
	if err := tree.Parse(&doc.Chunk); err != nil {
		return nil, err
	}
	s := splitter{nodes: tree.Nodes, source: source{data: doc.Data}}
	s.root()
	return s.cells, s.source.err
}

// A splitter is the work on one record.
type splitter struct {
	nodes  []xmlscan.Node
	source source
	cells  []Cell
}

func (s *splitter) root() {
	others := escape(s.nodes[0].Text)
	counts := map[string]int{}
	for i := s.nodes[0].First; i != 0; i = s.nodes[i].Next {
		if s.hasPath(i, mods.Root()) {
			s.element(i, mods.Root(), "", counts)
		} else {
			others += s.source.element(i)
		}
	}
	s.add("mods"+string(asXML), others)
	for _, a := range s.nodes[0].Attrs {
		s.add("@"+attrName(a).String(), a.Value)
	}
}

// element adds the cells of an element. counts holds the steps of its earlier siblings.
func (s *splitter) element(at int32, parent *mods.Element, above string, counts map[string]int) {
	n := &s.nodes[at]
	rules := parent.Child(n.Local)
	var kinds, others []xpath.Test
	for _, a := range n.Attrs {
		if test := (xpath.Test{Attr: attrName(a), Value: a.Value}); isKind(rules, test) {
			kinds = append(kinds, test)
		} else {
			others = append(others, test)
		}
	}
	name := xpath.Name{Local: n.Local}
	step := stepKey(name, kinds, 0)
	counts[step]++
	if counts[step] > 1 {
		step = stepKey(name, kinds, counts[step])
	}
	path := above + step
	if n.Text != "" || n.First != 0 {
		s.content(at, rules, path)
	} else if !slices.ContainsFunc(others, standsAlone) {
		s.add(path+string(asEmpty), "yes")
	}
	for _, a := range others {
		s.add(path+"/@"+a.Attr.String(), a.Value)
	}
}

func (s *splitter) content(at int32, rules *mods.Element, path string) {
	n := &s.nodes[at]
	switch heading, kinds := s.heading(at); {
	case heading != "":
		s.add(path+string(asHeading), heading)
		s.add(path+string(asKinds), kinds)
	case n.First == 0 && n.Local == "nonSort":
		s.add(path, s.source.text(at))
	case n.First == 0 && rules.HoldsText() && n.Local != "extension":
		s.add(path, n.Text)
	case n.Text != "" || rules.Open() || !s.childrenHavePaths(at, rules):
		s.add(path+string(asXML), s.source.content(at))
	default:
		counts := map[string]int{}
		for i := n.First; i != 0; i = s.nodes[i].Next {
			s.element(i, rules, path+"/", counts)
		}
	}
}

func (s *splitter) childrenHavePaths(at int32, rules *mods.Element) bool {
	var single []string
	for i := s.nodes[at].First; i != 0; i = s.nodes[i].Next {
		name := s.nodes[i].Local
		if !s.hasPath(i, rules) || slices.Contains(single, name) {
			return false
		}
		if rules.Once(name) {
			single = append(single, name)
		}
	}
	return true
}

// hasPath reports whether headers that MODS allows can name an element and its attributes.
func (s *splitter) hasPath(at int32, parent *mods.Element) bool {
	n := &s.nodes[at]
	rules := parent.Child(n.Local)
	return rules != nil && n.Space == mods.Namespace && !slices.ContainsFunc(n.Attrs, func(a xmlscan.Attr) bool {
		name := attrName(a)
		return !allowsAttr(rules, name) || a.Space != "" && name.Prefix == "" || a.Value == "" && !allowsTest(rules, xpath.Test{Attr: name})
	})
}

// isKind reports whether an attribute goes into the header. An empty one does,
// since its cell would be blank.
func isKind(rules *mods.Element, a xpath.Test) bool {
	return a.Value == "" || a.Attr.Prefix == "" && slices.Contains(kindAttrs, a.Attr.Local) &&
		len(a.Value) <= maxKind && a.Value == text.OneLine(text.Clean(a.Value)) && allowsTest(rules, a)
}

func attrName(a xmlscan.Attr) xpath.Name {
	if a.Space != "" {
		for prefix, space := range usualNamespaces {
			if space == a.Space {
				return xpath.Name{Prefix: prefix, Local: a.Local}
			}
		}
	}
	return xpath.Name{Local: a.Local}
}

// standsAlone reports whether an attribute says something even of an empty element.
func standsAlone(a xpath.Test) bool {
	switch a.Attr.Local {
	case "valueURI", "href", "altFormat", "collection", "manuscript":
		return a.Value != ""
	}
	return a.Value != "" && (a.Attr.Local == "ID" || strings.EqualFold(a.Attr.Local, "IDREF"))
}

// add gives a text its cell, and further ones if Excel could not hold it.
func (s *splitter) add(header, whole string) {
	for n := 0; whole != ""; n++ {
		cell := Cell{header, whole[:fitting(whole)]}
		if n > 0 {
			cell.Header += " (continued " + strconv.Itoa(n) + ")"
		}
		s.cells, whole = append(s.cells, cell), whole[len(cell.Text):]
	}
}

// fitting returns how many bytes of a text fit a cell, with room for the formula guard.
func fitting(s string) int {
	if len(s) < grid.MaxCell {
		return len(s)
	}
	units := 0
	for i, r := range s {
		units += utf16.RuneLen(r)
		if units >= grid.MaxCell {
			return i
		}
	}
	return len(s)
}
