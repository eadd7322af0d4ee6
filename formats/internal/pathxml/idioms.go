package pathxml

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
)

// This file holds the ways in which MODS spreads one text over several elements.

// assemble joins the children of a title or a name, unless the profile reads
// them apart.
func (g *reading) assemble(at int32, b *branch) {
	switch nodes := g.nodes; nodes[at].Local {
	case "titleInfo":
		if b.child(mods.Namespace, "nonSort") == nil {
			assembleTitle(nodes, at, b.child(mods.Namespace, "title"))
		}
		g.joinSubtitle(at, b)
	case "name":
		assembleName(nodes, at, b)
	}
}

func filledChild(nodes []xmlscan.Node, parent int32, local string) int32 {
	for i := nodes[parent].First; i != 0; i = nodes[i].Next {
		if nodes[i].Local == local && nodes[i].Text != "" {
			return i
		}
	}
	return 0
}

func assembleTitle(nodes []xmlscan.Node, at int32, titles *branch) {
	article := filledChild(nodes, at, "nonSort")
	if article == 0 {
		return
	}
	title := filledChild(nodes, at, "title")
	if title == 0 || titles.take(nodes, title) == nil {
		return
	}
	lead := nodes[article].Text
	if !endsIn(lead, "'", "’", "-", "[", "(", `"`) {
		lead += " "
	}
	nodes[title].Text, nodes[article].Text = lead+nodes[title].Text, ""
}

// joinSubtitle makes "Title : subtitle" where the profile has no place for the
// subtitle, or where it would pass for that of the record's first title.
func (g *reading) joinSubtitle(at int32, b *branch) {
	subtitle := filledChild(g.nodes, at, "subTitle")
	if subtitle == 0 || g.profile.Open {
		return
	}
	title := filledChild(g.nodes, at, "title")
	if title == 0 {
		return
	}
	main, own := b.child(mods.Namespace, "title").take(g.nodes, title), b.child(mods.Namespace, "subTitle").take(g.nodes, subtitle)
	if main != nil && (own == nil || own.part.Field != main.part.Field && g.rec.First(main.part) != nil) {
		g.nodes[title].Text = strings.TrimRight(g.nodes[title].Text, " :") + " : " + g.nodes[subtitle].Text
		g.nodes[subtitle].Text = ""
	}
}

func endsIn(s string, endings ...string) bool {
	return slices.ContainsFunc(endings, func(ending string) bool { return strings.HasSuffix(s, ending) })
}

// assembleName makes "Family, Given" of the parts, and lets the display form
// stand in where there are none. One that only repeats the name is the same text.
func assembleName(nodes []xmlscan.Node, at int32, b *branch) {
	parts := b.child(mods.Namespace, "namePart")
	var family, given []int32
	hasPart := false
	for i := nodes[at].First; i != 0; i = nodes[i].Next {
		n := &nodes[i]
		if n.Local != "namePart" || n.Text == "" {
			continue
		}
		kind := typeOf(n)
		hasPart = hasPart || kind != "date" && kind != "termsOfAddress"
		if kind != "family" && kind != "given" {
			continue
		}
		if bound := parts.take(nodes, i); bound == nil || bound.asks(xmlscan.Attr{Local: "type", Value: kind}) {
			return
		}
		if kind == "family" {
			family = append(family, i)
		} else {
			given = append(given, i)
		}
	}
	display := int32(0)
	if parts != nil && b.child(mods.Namespace, "displayForm") == nil {
		display = filledChild(nodes, at, "displayForm")
	}
	if family != nil || given != nil {
		invert(nodes, family, given)
	}
	switch {
	case display == 0:
	case !hasPart:
		nodes[display].Local = "namePart"
	case nodes[display].Text == nodes[filledChild(nodes, at, "namePart")].Text:
		nodes[display].Text = ""
	}
}

// invert leaves "Family, Given" in the first of a name's parts.
func invert(nodes []xmlscan.Node, family, given []int32) {
	var halves []string
	for _, group := range [][]int32{family, given} {
		var words []string
		for _, i := range group {
			words, nodes[i].Text = append(words, strings.TrimRight(nodes[i].Text, ", ")), ""
		}
		if words != nil {
			halves = append(halves, strings.Join(words, " "))
		}
	}
	nodes[slices.Min(append(family, given...))].Text = strings.Join(halves, ", ")
}

// linkedTerm returns the code of a term that is given only by its URI, if its
// vocabulary knows it.
func linkedTerm(nodes []xmlscan.Node, at int32, b *branch) string {
	if !strings.HasSuffix(nodes[at].Local, "Term") {
		return ""
	}
	bound := b.take(nodes, at)
	if bound == nil {
		return ""
	}
	for _, a := range nodes[at].Attrs {
		if code := a.Value[strings.LastIndex(a.Value, "/")+1:]; a.Local == "valueURI" && isSameTerm(bound.part, a.Value, code) {
			return code
		}
	}
	return ""
}

func isSameTerm(part *crosswalk.Part, a, b string) bool {
	return part.Vocabulary != nil && part.Vocabulary.Same != nil && part.Vocabulary.Same(a, b)
}

// maxTerms bounds the search for a term's other form, since each comparison
// takes two look-ups.
const maxTerms = 12

// maxHeading is the length at which further parts begin another name.
const maxHeading = 4096

// merge folds a text into an earlier piece of the same part, and reports
// whether it did: a name's further part, or a term's code beside its text.
func (g *reading) merge(at int32, bound *binding, s string) bool {
	n := &g.nodes[at]
	if len(g.values) == 0 || n.Local != "namePart" && !strings.HasSuffix(n.Local, "Term") {
		return false
	}
	anchor, recent := bound.anchor(g.nodes, at), g.recent()
	searched := 0
	for i := len(recent) - 1; i >= 0; i-- {
		v := &recent[i]
		for j := len(v.pieces) - 1; j >= 0; j-- {
			searched++
			if searched > maxSearched {
				return false
			}
			piece, earlier := &v.pieces[j], v.sources[j]
			isSibling := g.nodes[earlier.node].Parent == n.Parent
			switch {
			case piece.Part != bound.part:
			case n.Local == "namePart":
				if isSibling && len(piece.Text) < maxHeading {
					piece.Text = joinNameParts(g.nodes, &v.sources[j].node, at, piece.Text, s)
					return true
				}
			case !isSibling && v.anchor != anchor:
			case piece.Text == s || searched <= maxTerms && isSameTerm(bound.part, piece.Text, s):
				if bound.predicates > earlier.bound.predicates || bound.written || typeOf(n) == "text" && !earlier.bound.written {
					piece.Text, v.sources[j].bound = s, bound
				}
				return true
			}
		}
	}
	return false
}

// joinNameParts adds a part to a heading, whose leading part is lead. Dates and
// terms of address follow the name, in whatever order they were written.
func joinNameParts(nodes []xmlscan.Node, lead *int32, at int32, heading, part string) string {
	rank := func(i int32) int {
		return slices.Index([]string{"termsOfAddress", "date"}, typeOf(&nodes[i]))
	}
	switch {
	case rank(at) < rank(*lead):
		*lead = at
		return joinName(part, heading, "personal")
	case rank(at) >= 0:
		return joinName(heading, part, "personal")
	}
	return joinName(heading, part, typeOf(&nodes[nodes[at].Parent]))
}

// joinName punctuates as a heading does: a body's units take full stops.
func joinName(first, next, kind string) string {
	switch {
	case first == next:
		return first
	case kind == "personal" || kind == "" && next[0] <= '9':
		return strings.TrimRight(first, ", ") + ", " + next
	case endsIn(first, ".", ",", ":"):
		return first + " " + next
	}
	return first + ". " + next
}

// firstIdentifier names a record of the open profile: by its local identifier,
// or else by its first.
func firstIdentifier(nodes []xmlscan.Node) (id string) {
	for i := nodes[0].First; i != 0; i = nodes[i].Next {
		if n := &nodes[i]; n.Local == "identifier" && n.Text != "" {
			if typeOf(n) == "local" {
				return n.Text
			}
			if id == "" {
				id = n.Text
			}
		}
	}
	return id
}
