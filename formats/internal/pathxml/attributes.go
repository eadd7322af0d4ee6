package pathxml

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

func isLink(a *xmlscan.Attr) bool { return a.Local == "valueURI" || a.Local == "href" }

func isURI(a *xmlscan.Attr) bool { return isLink(a) || strings.HasSuffix(a.Local, "URI") }

// isXMLID reports whether an attribute must be unique in its file, or points
// at one that must, and so cannot be carried into another.
func isXMLID(a *xmlscan.Attr) bool {
	return a.Local == "ID" || a.Local == "IDREF" || a.Local == "IDref"
}

// standsAlone reports whether an attribute says something even of an empty element.
func standsAlone(a *xmlscan.Attr) bool {
	return isLink(a) || a.Local == "collection" || a.Local == "manuscript"
}

// isMeaningful reports whether an attribute of MODS that no field takes is a text
// of its own, where the profile is open or not strict.
func isMeaningful(a *xmlscan.Attr) bool {
	switch a.Local {
	case "point", "qualifier", "invalid", "unit", "calendar", "supplied", "shareable", "displayLabel":
		return true
	case "eventType":
		return a.Value != "publication" && a.Value != "production" && a.Value != "creation"
	}
	return standsAlone(a) || isURI(a)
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
	// In an empty element, a link makes the value that the other attributes describe.
	if i := slices.IndexFunc(n.Attrs, func(a xmlscan.Attr) bool { return isLink(&a) }); i > 0 && !g.filled[p.node] {
		n.Attrs[0], n.Attrs[i] = n.Attrs[i], n.Attrs[0]
	}
	for i := range n.Attrs {
		a := &n.Attrs[i]
		// These belong to the syntax of the document, and not to its record.
		if a.Value == "" || a.Space == schemaInstance || p.node == 0 && g.isMODS && a.Local == "version" {
			continue
		}
		var first *binding
		taken := false
		for j := 0; p.branch != nil && j < len(p.branch.attrs); j++ {
			if bound := p.branch.attrs[j]; bound.attr.Local == a.Local && bound.attr.Space == a.Space && bound.matches(g.nodes, p.node) {
				taken = g.describe(p.node, bound, a) || taken
				if first == nil && (!bound.strict || !g.further && bound.holdsKind(g.nodes, p.node) && !bound.isOutranked(g.nodes, p.node)) {
					first = bound
				}
			}
		}
		if !taken {
			g.readLoneAttr(p, a, first)
		}
	}
}

// readLoneAttr reads an attribute that no value has taken as a part. first is the
// binding that would take it, if there is one.
func (g *reading) readLoneAttr(p place, a *xmlscan.Attr, first *binding) {
	at := p.node
	isData := g.isForeign(at) && a.Local != "space"
	isWhole := first != nil && first.part.Main()
	switch {
	case !isWhole && g.asked(at, *a):
	case !isWhole && !isData && saysKind(g.nodes, at, at, a, g.isMODS) && g.fold(at, a):
	case !isWhole && g.isUnanswered(p, a):
		g.setAside(at, p.branch, a)
	case isWhole || first != nil && (isData || standsAlone(a)):
		v := g.start(first.part.Field, first.anchor(g.nodes, at))
		v.add(crosswalk.Piece{Part: first.part, Text: a.Value, Line: g.nodes[at].Line}, match{at, a, first})
	case g.isInUnknownPath(at, a) || isData && p.branch.asks(g.nodes, at, *a):
	case !isData && !standsAlone(a) && !g.filled[at]:
	default:
		if f := g.passedOver(at, a); f != nil {
			about := crosswalk.Piece{Part: f.Parts[0], Text: a.Value, Line: g.nodes[at].Line, Private: g.hasMarks}
			g.rec.ReportOn(&about, crosswalk.Warning, codes.KindIgnored, fmt.Sprintf("%s takes <%s> without its %s=%s", f.Name, g.nodes[at].Local, a.Local, text.Quote(a.Value)))
		}
		if isData || g.isText(at, a) {
			g.stray(at, a, a.Value)
		} else {
			g.setAside(at, p.branch, a)
		}
	}
}

// isText reports whether an attribute of MODS says something that must not be
// dropped as one that only describes is.
func (g *reading) isText(at int32, a *xmlscan.Attr) bool {
	switch {
	case a.Local == "shareable" && !g.profile.Open:
		return false
	case g.profile.Open || !g.isStrict:
		return isMeaningful(a) && !g.repeatsLabel(at, a)
	case a.Local == "valueURI":
		return !g.filled[at]
	}
	return standsAlone(a) || a.Local == "qualifier" && g.hasValueAt(at)
}

func (g *reading) hasValueAt(at int32) bool {
	return slices.ContainsFunc(g.around(at), func(v gathering) bool {
		return slices.ContainsFunc(v.sources, func(m match) bool { return m.node == at })
	})
}

// describe adds an attribute to the values at or below its element, and
// reports whether they now hold it.
func (g *reading) describe(at int32, bound *binding, a *xmlscan.Attr) (taken bool) {
	piece := crosswalk.Piece{Part: bound.part, Text: a.Value, Line: g.nodes[at].Line}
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
			v.add(piece, match{at, a, bound})
			return true
		}
		if at != anchor && !slices.ContainsFunc(v.sources, isWithin) {
			continue
		}
		j := slices.IndexFunc(v.pieces, func(p crosswalk.Piece) bool { return p.Part == bound.part })
		if j < 0 || bound.part.Repeatable && v.pieces[j].Text != a.Value {
			v.add(piece, match{at, a, bound})
		}
		taken = taken || j < 0 || bound.part.Repeatable || v.pieces[j].Text == a.Value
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

// fold says an attribute in the text of its element, and reports whether it did.
// A field that is not strict does so only for a unit.
func (g *reading) fold(at int32, a *xmlscan.Attr) bool {
	for _, v := range g.around(at) {
		for j, m := range v.sources {
			if m.node == at && m.attr == nil && m.bound.canFold(a) && (m.bound.strict || a.Local == "unit") {
				v.pieces[j].Text = folded(v.pieces[j].Text, a)
				return true
			}
		}
	}
	return false
}

// passedOver returns the field that is not strict and took a text whose kind an
// attribute says, if there is one.
func (g *reading) passedOver(at int32, a *xmlscan.Attr) *crosswalk.Field {
	for _, v := range g.around(at) {
		for _, m := range v.sources {
			if m.bound.strict || m.attr != nil || !g.isWithin(m.node, at) || !saysKind(g.nodes, at, m.node, a, g.isMODS) {
				continue
			}
			step := len(m.bound.tests) - 1
			for i := m.node; i != at; i = g.nodes[i].Parent {
				step--
			}
			if step >= 0 && !m.bound.holds(&m.bound.tests[step], g.nodes, at, a) {
				return v.field
			}
		}
	}
	return nil
}

// isUnanswered reports whether an empty element is one of a form's questions, whose
// link names what was asked and is no answer. A link that has no such neighbour is
// the statement itself.
func (g *reading) isUnanswered(p place, a *xmlscan.Attr) bool {
	isQuestion := func(at int32) bool {
		bound := p.branch.take(g.nodes, at)
		return bound != nil && slices.ContainsFunc(g.nodes[at].Attrs, func(own xmlscan.Attr) bool { return own.Local == a.Local && bound.asks(own) })
	}
	if g.filled[p.node] || !isQuestion(p.node) {
		return false
	}
	for i := g.nodes[g.nodes[p.node].Parent].First; i != 0; i = g.nodes[i].Next {
		if i != p.node && g.nodes[i].Local == g.nodes[p.node].Local && isQuestion(i) {
			return true
		}
	}
	return !g.isStrict
}

// isInUnknownPath reports whether an attribute is kept in the path or the label of
// a text that the profile does not know.
func (g *reading) isInUnknownPath(at int32, a *xmlscan.Attr) bool {
	if _, isNamed := g.steps[at]; !isNamed || g.passedOver(at, a) != nil {
		return false
	}
	return g.isSpelt(at, a) && (g.profile.Open || !g.hasValueAt(at))
}
