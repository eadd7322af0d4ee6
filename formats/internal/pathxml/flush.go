package pathxml

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// flush adds to the record what was gathered from one child of the root.
func (g *reading) flush(paths *branch) {
	g.addAsides()
	if !g.profile.Open && len(g.unknown.pieces) > 0 {
		g.placeUnknown(paths)
	}
	if g.isStrict && len(g.values) > 1 && len(g.attrs) > 0 {
		rank := func(v gathering) int { return boolRank(isFirstRank(&g.nodes[v.sources[0].node])) }
		slices.SortStableFunc(g.values, func(a, b gathering) int { return rank(b) - rank(a) })
	}
	for i := range g.values {
		g.addValue(&g.values[i])
	}
	g.addValue(&g.unknown)
	if len(g.steps) > 0 {
		g.steps, g.siblings = emptied(g.steps), emptied(g.siblings)
	}
	g.withText, g.values, g.attrs = 0, g.values[:0], g.attrs[:0]
	g.unknown.reset()
	g.asides.reset()
}

func (g *reading) addValue(v *gathering) {
	for i := range v.pieces {
		p, from := &v.pieces[i], v.sources[i]
		p.Attributes = g.attributesAt(from.node)
		g.locate(p, from)
	}
	g.rec.Add(v.pieces...)
}

// locate gives a piece its place among the record's, and any private mark.
func (g *reading) locate(p *crosswalk.Piece, from match) {
	p.Marked = g.marked[from.node]
	o := origin{node: from.node, top: g.top, text: p.Text}
	if from.attr != nil {
		o.attr = from.attr.Local
	}
	g.places = append(g.places, o)
	p.Place = int32(len(g.places))
}

// findMarks marks what is private in the child of the root at hand. A text that is
// joined from several elements is private if any of them is.
func (g *reading) findMarks() {
	g.hasMarks = false
	for i := range within(g.nodes, g.top) {
		if len(g.nodes[i].Attrs) == 0 || g.marked[i] || !isMark(&g.nodes[i], g.profile) {
			continue
		}
		at := i
		for at != g.top && (joinsChildren(&g.nodes[g.nodes[at].Parent]) || g.tree.IsMarkup(at) && !g.isForeign(at)) {
			at = g.nodes[at].Parent
		}
		if n := &g.nodes[at]; g.tree.IsMarkup(i) && !isMark(n, g.profile) {
			// The markup is taken off, so its mark must be the whole text's.
			n.Attrs = append(slices.Clip(n.Attrs), xmlscan.Attr{Local: "shareable", Value: "no"})
		}
		for j := range within(g.nodes, at) {
			g.marked[j] = true
		}
		g.hasMarks = true
	}
}

func joinsChildren(n *xmlscan.Node) bool {
	return n.Local == "titleInfo" || n.Local == "name" || n.Local == "copyInformation" || isControlled(n)
}

func isMark(n *xmlscan.Node, p *crosswalk.Profile) bool {
	if mods.SaysNo(attrOf(n, "shareable")) {
		return true
	}
	isNote := n.Local == "note" || strings.HasSuffix(n.Local, "Note")
	return isNote && (text.IsLabel(typeOf(n), p.XML.PrivateNotes) || text.IsLabel(attrOf(n, "displayLabel"), p.XML.PrivateNotes))
}

// An asideKey is an attribute at one place among the paths.
type asideKey struct {
	branch *branch
	name   xmlscan.Name
}

// setAside keeps an attribute that only describes its element's text. It is
// dropped unless a rule asks for it, or a copy keeps it.
func (g *reading) setAside(at int32, b *branch, a *xmlscan.Attr) {
	if a.Value == "" || len(g.named) > xmlscan.MaxUnknown || g.expansion > xmlscan.MaxExpansion {
		return
	}
	key := asideKey{b, xmlscan.Name{Space: a.Space, Local: a.Local}}
	part := g.asideParts[key]
	if part == nil {
		name := "@" + attrPathName(a).String()
		for i := at; i != 0; i = g.nodes[i].Parent {
			name = g.nodes[i].Local + "/" + name
		}
		part = crosswalk.NewField(name).Parts[0]
		part.Name = name[strings.LastIndexByte(name, '@')+1:]
		g.expansion += len(name)
		if b != nil {
			key.name = xmlscan.Name{Space: strings.Clone(a.Space), Local: strings.Clone(a.Local)}
			g.asideParts[key] = part
		}
	}
	g.asides.add(crosswalk.Piece{Part: part, Text: a.Value, Line: g.nodes[at].Line, Fate: crosswalk.Dropped, Reason: notes.OnlyDescribes}, match{at, a, nil})
}

// addAsides adds the attributes that were set aside to the record, outermost
// first, so that each can lead to those around it.
func (g *reading) addAsides() {
	order := make([]int, len(g.asides.pieces))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return int(g.asides.sources[a].node - g.asides.sources[b].node) })
	for _, i := range order {
		p, from := g.asides.pieces[i], g.asides.sources[i]
		p.Attributes = g.attributesAt(from.node)
		g.locate(&p, from)
		g.rec.Add(p)
		added := &g.rec.Values[len(g.rec.Values)-1].Pieces[0]
		g.nearest[from.node], g.places[p.Place-1].aside = added, added
	}
}

// attributesAt returns the nearest attribute that was set aside on or around an element.
func (g *reading) attributesAt(at int32) *crosswalk.Piece {
	for at != 0 && g.nearest[at] == nil {
		at = g.nodes[at].Parent
	}
	if at == 0 {
		return nil
	}
	return g.nearest[at]
}
