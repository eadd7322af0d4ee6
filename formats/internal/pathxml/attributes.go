package pathxml

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// isLink reports whether an attribute says something even of an empty element.
func isLink(a *xmlscan.Attr) bool { return a.Local == "valueURI" || a.Local == "href" }

func isURI(a *xmlscan.Attr) bool { return isLink(a) || strings.HasSuffix(a.Local, "URI") }

// isMeaningful reports whether an attribute counts as text that can be lost.
func isMeaningful(a *xmlscan.Attr) bool {
	return isURI(a) || a.Local == "point" || a.Local == "qualifier" || a.Local == "invalid"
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
				if taken = g.describe(p.node, bound, a.Value) || taken; first == nil {
					first = bound
				}
			}
		}
		switch isWhole := first != nil && first.part.Main(); {
		case taken || !isWhole && (!isMeaningful(a) || g.asked(p.node, *a)):
		case isWhole || first != nil && isLink(a) && !g.isUnanswered(p, *a):
			v := g.start(first.part.Field, first.anchor(g.nodes, p.node))
			v.pieces = append(v.pieces, crosswalk.Piece{Part: first.part, Text: a.Value, Line: n.Line})
			v.sources = append(v.sources, match{p.node, first})
		case isLink(a) || g.hasText(p.node) && (isURI(a) || !g.isInUnknownPath(n)):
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
	if at != anchor {
		values = g.recent()
	}
	for i := range values {
		v := &values[i]
		if v.field != bound.part.Field || v.anchor != anchor || at != anchor && !slices.ContainsFunc(v.sources, isWithin) {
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

func (g *reading) isWithin(node, ancestor int32) bool {
	for node > ancestor {
		node = g.nodes[node].Parent
	}
	return node == ancestor
}

// asked reports whether an attribute chose the field of a text that was read.
func (g *reading) asked(at int32, a xmlscan.Attr) bool {
	return slices.ContainsFunc(g.recent(), func(v gathering) bool {
		return slices.ContainsFunc(v.sources, func(m match) bool { return g.isWithin(m.node, at) && m.bound.asks(a) })
	})
}

// isUnanswered reports whether an empty element is a form's question, whose
// link names what was asked and is no answer.
func (g *reading) isUnanswered(p place, a xmlscan.Attr) bool {
	bound := p.branch.take(g.nodes, p.node)
	return bound != nil && bound.asks(a)
}

// isInUnknownPath reports whether an element's text was named by a path that
// spells out its attributes.
func (g *reading) isInUnknownPath(n *xmlscan.Node) bool {
	return g.profile.Open && slices.ContainsFunc(g.unknown, func(p crosswalk.Piece) bool { return p.Line == n.Line && p.Text == n.Text })
}

func (g *reading) hasText(at int32) bool {
	for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
		if g.hasText(i) {
			return true
		}
	}
	return g.nodes[at].Text != ""
}

// maxStrays bounds the unknown paths that are remembered.
const maxStrays = 4096

// stray keeps text that the profile does not know, named by its path. In an
// open profile, all that one child of the root holds is one value, and its
// paths spell out every attribute, so that it can be written again.
func (g *reading) stray(at int32, attr *xmlscan.Attr, s string) {
	var path xpath.Path
	for i := at; i != 0; i = g.nodes[i].Parent {
		path.Steps = append(path.Steps, g.step(&g.nodes[i]))
	}
	slices.Reverse(path.Steps)
	if attr != nil {
		path.Attr = attrPathName(attr)
	}
	if len(g.strays) >= maxStrays && len(g.unknown) == 0 {
		clear(g.strays)
	}
	g.unknown = append(g.unknown, crosswalk.Piece{Part: g.strayPart(path), Text: s, Line: g.nodes[at].Line})
}

func (g *reading) strayPart(path xpath.Path) *crosswalk.Part {
	name := strings.Clone(path.String())
	part := g.strays[name]
	switch {
	case part != nil:
		return part
	case !g.profile.Open || len(path.Steps) == 0:
		part = crosswalk.NewField(name).Parts[0]
	case len(path.Steps) == 1 && path.Attr == xpath.Name{}:
		part = crosswalk.NewField(name).Parts[0]
		part.Field.Path = name
	default:
		below := strings.Clone(xpath.Path{Steps: path.Steps[1:], Attr: path.Attr}.String())
		field := g.strayPart(xpath.Path{Steps: path.Steps[:1]}).Field
		part = &crosswalk.Part{Field: field, Name: below, Path: below, Column: name, Label: name, Repeatable: true, Multiline: true}
	}
	g.strays[name] = part
	return part
}

func (g *reading) step(n *xmlscan.Node) xpath.Step {
	step := xpath.Step{Name: xpath.Name{Local: n.Local}}
	for prefix, space := range g.profile.XML.Namespaces {
		if space == n.Space && (step.Name.Prefix == "" || prefix < step.Name.Prefix) {
			step.Name.Prefix = prefix
		}
	}
	for i := range n.Attrs {
		a := &n.Attrs[i]
		isOwn := a.Space == "" || a.Space == mods.XML || a.Space == mods.XLink
		// An ID must be unique in a file, so it cannot be carried into another.
		if a.Value != "" && (a.Local == "type" && a.Space == "" || g.profile.Open && isOwn && !isURI(a) && a.Local != "ID" && a.Local != "IDref") {
			step.Equal = append(step.Equal, xpath.Test{Attr: attrPathName(a), Value: a.Value})
		}
	}
	slices.SortFunc(step.Equal, func(a, b xpath.Test) int { return strings.Compare(a.Attr.String(), b.Attr.String()) })
	return step
}

func attrPathName(a *xmlscan.Attr) xpath.Name {
	switch a.Space {
	case mods.XLink:
		return xpath.Name{Prefix: "xlink", Local: a.Local}
	case mods.XML:
		return xpath.Name{Prefix: "xml", Local: a.Local}
	}
	return xpath.Name{Local: a.Local}
}
