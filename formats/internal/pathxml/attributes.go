package pathxml

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
)

func isLink(a *xmlscan.Attr) bool { return a.Local == "valueURI" || a.Local == "href" }

func isURI(a *xmlscan.Attr) bool { return isLink(a) || strings.HasSuffix(a.Local, "URI") }

// isXMLID reports whether an attribute must be unique in its file, or points
// at one that must, and so cannot be carried into another.
func isXMLID(a *xmlscan.Attr) bool { return a.Local == "ID" || a.Local == "IDref" }

// standsAlone reports whether an attribute says something even of an empty element.
func standsAlone(a *xmlscan.Attr) bool {
	return isLink(a) || a.Local == "collection" || a.Local == "manuscript"
}

// isMeaningful reports whether an attribute of MODS counts as text that can be
// lost: without it, the element's text would say something else.
func isMeaningful(a *xmlscan.Attr) bool {
	switch a.Local {
	case "point", "qualifier", "invalid", "unit", "calendar", "supplied", "shareable", "displayLabel":
		return true
	case "eventType":
		return a.Value != "publication" && a.Value != "production" && a.Value != "creation"
	}
	return standsAlone(a) || isURI(a)
}

// unshareable is how MODS marks a text that must not leave its own system.
var unshareable = xmlscan.Attr{Local: "shareable", Value: "no"}

// markPrivate makes private the values of the element at hand.
func (g *reading) markPrivate() {
	for _, v := range g.values {
		for i := range v.pieces {
			v.pieces[i].Private = true
		}
	}
}

// isForeign reports whether an element is outside MODS, so that nothing says
// which of its attributes hold data.
func (g *reading) isForeign(at int32) bool {
	space := g.nodes[at].Space
	return !g.isMODS || space != mods.Namespace && space != "" || at > g.top && g.nodes[g.top].Local == "extension"
}

// readAttrs gives each attribute of an element to the values that it describes.
func (g *reading) readAttrs(p place) {
	n := &g.nodes[p.node]
	for i := range n.Attrs {
		a := &n.Attrs[i]
		if a.Value == "" {
			continue
		}
		var first *binding
		taken := false
		for j := 0; p.branch != nil && j < len(p.branch.attrs); j++ {
			if bound := p.branch.attrs[j]; bound.attr.Local == a.Local && bound.attr.Space == a.Space && bound.matches(g.nodes, p.node) {
				taken = g.describe(p.node, bound, a.Value) || taken
				if first == nil {
					first = bound
				}
			}
		}
		if taken {
			continue
		}
		isWhole := first != nil && first.part.Main()
		isData := g.isForeign(p.node) && a.Space != schemaInstance && a.Local != "space"
		switch {
		case !isWhole && (!isData && !isMeaningful(a) || g.asked(p.node, *a)):
		case !isWhole && !isData && (g.repeatsLabel(p.node, a) || g.addUnit(p.node, a)):
		case isWhole || first != nil && (isData || standsAlone(a)) && !g.isUnanswered(p, *a):
			v := g.start(first.part.Field, first.anchor(g.nodes, p.node))
			v.pieces = append(v.pieces, crosswalk.Piece{Part: first.part, Text: a.Value, Line: n.Line})
			v.sources = append(v.sources, match{p.node, first})
		case g.isInUnknownPath(p.node, a) || isData && p.branch.asks(g.nodes, p.node, *a):
		case isData || standsAlone(a) || g.hasText(p.node):
			g.stray(p.node, a, a.Value)
		}
	}
}

// describe adds an attribute to the values at or below its element, and
// reports whether they now hold it.
func (g *reading) describe(at int32, bound *binding, value string) (taken bool) {
	anchor := bound.anchor(g.nodes, at)
	isWithin := func(m match) bool { return g.isWithin(m.node, at) }
	values := g.values
	if at != g.top {
		values = g.around(at)
	}
	for i := range values {
		v := &values[i]
		if v.field != bound.part.Field || v.anchor != anchor {
			continue
		}
		// What is never written needs no text of its own to stand on. That text
		// may have been merged into a sibling's, as a role's code is.
		if isReadOnly(bound.part) {
			v.pieces = append(v.pieces, crosswalk.Piece{Part: bound.part, Text: value, Line: g.nodes[at].Line})
			v.sources = append(v.sources, match{at, bound})
			return true
		}
		if at != anchor && !slices.ContainsFunc(v.sources, isWithin) {
			continue
		}
		j := slices.IndexFunc(v.pieces, func(p crosswalk.Piece) bool { return p.Part == bound.part })
		if j < 0 || bound.part.Repeatable && v.pieces[j].Text != value {
			v.pieces = append(v.pieces, crosswalk.Piece{Part: bound.part, Text: value, Line: g.nodes[at].Line})
			v.sources = append(v.sources, match{at, bound})
		}
		taken = taken || j < 0 || bound.part.Repeatable || v.pieces[j].Text == value
	}
	return taken
}

// around returns the values that began near an element. They are in the order
// of the document, but for those made of an attribute alone.
func (g *reading) around(at int32) []gathering {
	if len(g.values) <= maxSearched {
		return g.values
	}
	i, _ := slices.BinarySearchFunc(g.values[:g.withText], at, func(v gathering, at int32) int { return int(v.sources[0].node - at) })
	return g.values[max(0, i-maxSearched):min(len(g.values), i+maxSearched)]
}

func (g *reading) isWithin(node, ancestor int32) bool {
	for node > ancestor {
		node = g.nodes[node].Parent
	}
	return node == ancestor
}

// asked reports whether an attribute chose the field of a text that was read.
func (g *reading) asked(at int32, a xmlscan.Attr) bool {
	return slices.ContainsFunc(g.around(at), func(v gathering) bool {
		return slices.ContainsFunc(v.sources, func(m match) bool { return g.isWithin(m.node, at) && m.bound.asks(a) })
	})
}

// repeatsLabel reports whether a display label says only what the element's
// name, its type or its field says.
func (g *reading) repeatsLabel(at int32, a *xmlscan.Attr) bool {
	if a.Local != "displayLabel" {
		return false
	}
	label := strings.TrimRight(a.Value, ": ")
	is := func(s string) bool { return strings.EqualFold(s, label) }
	return is(g.nodes[at].Local) || is(typeOf(&g.nodes[at])) || slices.ContainsFunc(g.around(at), func(v gathering) bool {
		says := is(v.field.Label) || strings.Contains(strings.ToLower(v.field.Path), `"`+strings.ToLower(label)+`"`)
		return says && slices.ContainsFunc(v.sources, func(m match) bool { return g.isWithin(m.node, at) })
	})
}

// addUnit puts an extent's unit after its number, which says nothing without
// it, and reports whether the text now has it.
func (g *reading) addUnit(at int32, a *xmlscan.Attr) bool {
	if a.Local != "unit" {
		return false
	}
	for _, v := range g.around(at) {
		j := slices.IndexFunc(v.sources, func(m match) bool { return m.node == at })
		if j < 0 {
			continue
		}
		piece := &v.pieces[j]
		if strings.Trim(piece.Text, "0123456789.,/ x×") == "" {
			piece.Text += " " + a.Value
		}
		return strings.Contains(piece.Text, a.Value)
	}
	return false
}

// isUnanswered reports whether an empty element is a form's question, whose
// link names what was asked and is no answer.
func (g *reading) isUnanswered(p place, a xmlscan.Attr) bool {
	bound := p.branch.take(g.nodes, p.node)
	return bound != nil && bound.asks(a)
}

// isInUnknownPath reports whether an attribute is kept in the path of a text
// that the profile does not know.
func (g *reading) isInUnknownPath(at int32, a *xmlscan.Attr) bool {
	_, isNamed := g.steps[at]
	return isNamed && g.isSpelt(at, a)
}

func (g *reading) hasText(at int32) bool {
	for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
		if g.hasText(i) {
			return true
		}
	}
	return g.nodes[at].Text != ""
}
