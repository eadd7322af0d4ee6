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
		g.assembleTitle(at, b)
	case "name":
		assembleName(nodes, at, b)
	case "subject":
		g.joinHeading(at, b)
	case "originInfo":
		if g.isStrict && !g.hasMarks {
			g.joinSpans(at, b)
		}
	case "holdingSimple":
		if g.isStrict && !g.profile.Open {
			g.joinCopies(at, b)
		}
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

// assembleTitle joins to a title those of its neighbours that the profile has no
// place for, or that would pass for those of the record's first title.
func (g *reading) assembleTitle(at int32, b *branch) {
	title := filledChild(g.nodes, at, "title")
	if title == 0 {
		return
	}
	main := g.take(b.child(mods.Namespace, "title"), title)
	if main == nil {
		if !g.profile.Open {
			g.nodes[title].Text = wholeTitle(g.nodes, at)
		}
		return
	}
	isSecond := !g.profile.Open && g.rec.First(main.part) != nil
	joinTitle(g.nodes, at, title, func(i int32) bool {
		own := g.take(b.child(mods.Namespace, g.nodes[i].Local), i)
		switch local := g.nodes[i].Local; {
		case local == "nonSort":
			return b.child(mods.Namespace, local) == nil
		case g.profile.Open, local != "subTitle" && !main.strict:
			return false
		}
		return own == nil || own.part.Field != main.part.Field && isSecond
	})
}

// wholeTitle returns all the parts of a title as one text, and leaves them without.
func wholeTitle(nodes []xmlscan.Node, at int32) (s string) {
	for _, local := range []string{"title", "subTitle", "partNumber", "partName", "nonSort"} {
		if lead := filledChild(nodes, at, local); lead != 0 {
			joinTitle(nodes, at, lead, func(int32) bool { return true })
			s, nodes[lead].Text = nodes[lead].Text, ""
			break
		}
	}
	return s
}

// joinTitle moves the texts of a title's chosen neighbours into it, as a catalogue punctuates them.
func joinTitle(nodes []xmlscan.Node, at, title int32, joins func(int32) bool) {
	whole := &nodes[title].Text
	for i := nodes[at].First; i != 0; i = nodes[i].Next {
		n := &nodes[i]
		if i == title || n.Text == "" || !slices.Contains([]string{"nonSort", "subTitle", "partNumber", "partName"}, n.Local) || !joins(i) {
			continue
		}
		switch {
		case n.Local == "nonSort":
			*whole = withArticle(n.Text, *whole)
		case n.Local == "subTitle":
			*whole = strings.TrimRight(*whole, " :") + " : " + n.Text
		case endsIn(*whole, ".", ",", "?", "!"):
			*whole += " " + n.Text
		default:
			*whole += ". " + n.Text
		}
		n.Text = ""
	}
}

// withArticle puts an article before a title, unless the title begins with it.
func withArticle(article, title string) string {
	if !endsIn(article, "'", "’", "-", "[", "(", `"`) {
		article += " "
	}
	if len(title) >= len(article) && strings.EqualFold(title[:len(article)], article) {
		return title
	}
	return article + title
}

// joinSpans makes one text of a start and an end that no field takes apart.
func (g *reading) joinSpans(at int32, b *branch) {
	for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
		start, end := &g.nodes[i], &g.nodes[g.nodes[i].Next]
		isPair := attrOf(start, "point") == "start" && attrOf(end, "point") == "end" && start.Local == end.Local && typeOf(start) == typeOf(end)
		if !isPair || start.Text == "" || end.Text == "" || g.profile.Open {
			continue
		}
		bound := g.take(b.child(start.Space, start.Local), i)
		if bound == nil || bound.strict {
			foldQualifier(start)
			foldQualifier(end)
		}
		if bound != nil {
			continue
		}
		const year = 4
		if len(start.Text) == year && len(end.Text) == year {
			start.Text += "-" + end.Text
		} else {
			start.Text += "/" + end.Text
		}
		end.Text = ""
		for j := range start.Attrs {
			if a := &start.Attrs[j]; a.Local == "point" {
				g.setAside(i, nil, a)
				a.Value = ""
			}
		}
	}
}

// foldQualifier says the qualifier of one end of a span in that end's own text.
func foldQualifier(n *xmlscan.Node) {
	for i := range n.Attrs {
		if a := &n.Attrs[i]; a.Local == "qualifier" && qualifiers[a.Value] != "" {
			n.Text, a.Value = folded(n.Text, a), ""
		}
	}
}

// joinCopies makes one text of each copy where there are several, since fields
// would not say which shelf or note is whose.
func (g *reading) joinCopies(at int32, b *branch) {
	var copies []int32
	for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
		if g.filled[i] && g.nodes[i].Text == "" {
			copies = append(copies, i)
		}
	}
	if len(copies) < 2 || b.leadsTo(g.lenient()) {
		return
	}
	for _, at := range copies {
		var texts []string
		for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
			if n := &g.nodes[i]; n.Text != "" {
				texts, n.Text = append(texts, n.Text+" ("+mods.Word(n.Local)+")"), ""
			}
		}
		g.stray(at, nil, strings.Join(texts, "; "))
	}
}

// lenient returns the fields that are not strict.
func (g *reading) lenient() map[*crosswalk.Field]bool {
	fields := map[*crosswalk.Field]bool{}
	for _, f := range g.profile.Fields {
		fields[f] = !g.profile.XML.Strict[f]
	}
	return fields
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
	invert(nodes, at, family, given)
	switch {
	case display == 0:
	case !hasPart:
		nodes[display].Local = "namePart"
	case nodes[display].Text == nodes[filledChild(nodes, at, "namePart")].Text:
		nodes[display].Text = ""
	}
}

// invert leaves "Family, Given" in the first of those parts of a name, unless
// another part gives the name whole.
func invert(nodes []xmlscan.Node, name int32, family, given []int32) {
	if family == nil && given == nil {
		return
	}
	var halves, all []string
	for _, group := range [][]int32{family, given} {
		var words []string
		for _, i := range group {
			words, nodes[i].Text = append(words, strings.TrimRight(nodes[i].Text, ", ")), ""
		}
		if words != nil {
			halves, all = append(halves, strings.Join(words, " ")), append(all, words...)
		}
	}
	for i := nodes[name].First; i != 0; i = nodes[i].Next {
		lacks := func(word string) bool { return !strings.Contains(nodes[i].Text, word) }
		if nodes[i].Local == "namePart" && typeOf(&nodes[i]) == "" && !slices.ContainsFunc(all, lacks) {
			return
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
			if attrOf(n, "invalid") != "" {
				continue
			}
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
