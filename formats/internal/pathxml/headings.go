package pathxml

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// joinHeading makes one text of the subdivisions of a subject, if it is a heading
// and the profile has a field for one. The first subdivision then holds that text.
func (g *reading) joinHeading(at int32, b *branch) {
	subject := &g.nodes[at]
	if !isControlled(subject) {
		return
	}
	var terms []int32
	for i := subject.First; i != 0; i = g.nodes[i].Next {
		if mods.Subdivisions[g.nodes[i].Local].Element != "" && g.filled[i] {
			terms = append(terms, i)
		}
	}
	isPeriod := len(terms) == 2 && attrOf(&g.nodes[terms[0]], "point") != "" && attrOf(&g.nodes[terms[1]], "point") != ""
	if len(terms) < 2 || isPeriod {
		return
	}
	element := g.headingElement(terms[0], b)
	isApart := func(i int32) bool {
		return g.profile.XML.Apart != nil && b.child(mods.Namespace, g.nodes[i].Local).leadsTo(g.profile.XML.Apart)
	}
	if element == "" || slices.ContainsFunc(terms, isApart) {
		return
	}
	// The start and the end of a period are one subdivision.
	g.joinSpans(at, nil)
	terms = slices.DeleteFunc(terms, func(i int32) bool { return g.nodes[i].Text == "" && g.nodes[i].First == 0 })
	var texts, kinds []string
	for _, i := range terms {
		kind := g.nodes[i].Local
		if mods.Subdivisions[typeOf(&g.nodes[i])].Element == kind {
			kind = typeOf(&g.nodes[i])
		}
		if s := g.takeSubdivision(i); s != "" {
			texts, kinds = append(texts, s), append(kinds, kind)
		}
	}
	lead := &g.nodes[terms[0]]
	lead.Local, lead.Text = element, strings.Join(texts, mods.Dash)
	g.heading, g.kinds = terms[0], strings.Join(kinds, mods.Dash)
}

// isControlled reports whether an element is a subject that a vocabulary vouches for as a whole.
func isControlled(n *xmlscan.Node) bool {
	return n.Local == "subject" && (attrOf(n, "authority") != "" || attrOf(n, "valueURI") != "")
}

// leadsTo reports whether any of some fields has a text at or below a branch.
func (b *branch) leadsTo(fields map[*crosswalk.Field]bool) bool {
	if b == nil {
		return false
	}
	for _, children := range b.children {
		if slices.ContainsFunc(children, func(c *branch) bool { return c.leadsTo(fields) }) {
			return true
		}
	}
	return slices.ContainsFunc(b.texts, func(bound *binding) bool { return fields[bound.part.Field] })
}

// headingElement returns the name under which a field takes a heading that begins
// with an element: as a place if it begins with one, and otherwise as a topic.
func (g *reading) headingElement(lead int32, b *branch) string {
	if b == nil {
		return "topic" // of a related item, which a note will hold
	}
	n := &g.nodes[lead]
	attrs := n.Attrs
	defer func() { n.Attrs = attrs }()
	n.Attrs = nil
	for _, element := range []string{"geographic", "topic"} {
		bound := b.child(mods.Namespace, element).take(g.nodes, lead)
		if bound != nil && bound.part.Field.Heading && (element == "topic" || element == n.Local) {
			return element
		}
	}
	return ""
}

// takeSubdivision returns the text of a subdivision, and leaves its element bare.
// Its attributes describe only a part of the heading, so no field takes them.
func (g *reading) takeSubdivision(at int32) (s string) {
	n := &g.nodes[at]
	g.flatten(at, nil)
	switch n.Local {
	case "name":
		s = g.takeName(at)
	case "titleInfo":
		s = wholeTitle(g.nodes, at)
	default:
		s, n.Text = n.Text, ""
	}
	for i := range n.Attrs {
		if a := &n.Attrs[i]; a.Local == "qualifier" && qualifiers[a.Value] != "" || a.Local == "calendar" && saysKind(g.nodes, at, at, a, true) {
			s = folded(s, a)
		}
		g.setAside(at, nil, &n.Attrs[i])
	}
	n.Attrs = nil
	// What else a name holds is about no subject of its own.
	for i := range within(g.nodes, at) {
		if rest := &g.nodes[i]; rest.Text != "" && rest.Text != s {
			g.stray(i, nil, rest.Text)
		}
		g.nodes[i].Text = ""
	}
	return s
}

// takeName returns the heading of a name, and leaves its parts without text.
func (g *reading) takeName(at int32) string {
	var family, given []int32
	for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
		switch n := &g.nodes[i]; {
		case n.Local != "namePart" || n.Text == "":
		case typeOf(n) == "family":
			family = append(family, i)
		case typeOf(n) == "given":
			given = append(given, i)
		}
	}
	invert(g.nodes, at, family, given)
	heading, lead := "", int32(0)
	for i := g.nodes[at].First; i != 0; i = g.nodes[i].Next {
		n := &g.nodes[i]
		switch {
		case n.Local != "namePart" || n.Text == "":
			continue
		case heading == "":
			heading, lead = n.Text, i
		default:
			heading = joinNameParts(g.nodes, &lead, i, heading, n.Text)
		}
		n.Text = ""
	}
	if display := filledChild(g.nodes, at, "displayForm"); heading == "" && display != 0 {
		heading, g.nodes[display].Text = g.nodes[display].Text, ""
	}
	return heading
}

// writeHeading writes a value that lists its kinds as one subject, and reports
// whether it was such a value. Only a subject with an authority or a URI is a
// heading, so any other is one topic.
func (b *builder) writeHeading(v *crosswalk.Value) bool {
	kindsPart := v.Field.Part(mods.Kinds)
	if kindsPart == nil || v.First(kindsPart) == nil || v.First(v.Field.Parts[0]) == nil {
		return false
	}
	main, listed := v.First(v.Field.Parts[0]), v.First(kindsPart)
	r := b.route(main.Part)
	s, ok := b.fit(main, r)
	if !ok {
		return true
	}
	b.alone = true
	subject := b.add(b.root, r, 0, main)
	for i := range v.Pieces {
		if p := &v.Pieces[i]; p != main && p != listed {
			b.describeHeading(subject, p)
		}
	}
	texts, kinds := mods.SplitHeading(s), mods.SplitHeading(listed.Text)
	isUnknown := func(kind string) bool { return mods.Subdivisions[kind].Element == "" }
	switch {
	case len(texts) > 1 && subject.Attr("authority") == "" && subject.Attr("valueURI") == "":
		listed.Drop("a heading with no authority is one topic")
		texts, kinds = []string{s}, []string{"topic"}
	case len(texts) != len(kinds) || slices.ContainsFunc(kinds, isUnknown) || slices.Contains(texts, ""):
		listed.Drop("the kinds do not fit the heading")
		b.rec.ReportOn(listed, crosswalk.Warning, codes.Misaligned, fmt.Sprintf(
			"%s does not list a kind, such as topic, geographic, temporal or genre, for each subdivision of %s, which is written as one topic", text.Quote(listed.Text), text.Quote(s)))
		texts, kinds = []string{s}, []string{"topic"}
	}
	for i, kind := range kinds {
		form := mods.Subdivisions[kind]
		n := b.addPlain(subject, form.Element, 0)
		if form.Type != "" {
			n.AddAttr("type", form.Type)
		}
		if form.Child != "" {
			n = b.addPlain(n, form.Child, 0)
		}
		n.SetText(texts[i])
	}
	return true
}

// describeHeading puts an attribute on the subject, since it is the whole heading's.
func (b *builder) describeHeading(subject *xmlout.Node, p *crosswalk.Piece) {
	r := b.route(p.Part)
	s, ok := b.fit(p, r)
	switch {
	case !ok:
	case r.attr == "":
		b.refuse(p, s, errNoElement)
	default:
		b.set(subject, p, r, s)
	}
}
