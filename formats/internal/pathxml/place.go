package pathxml

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
)

// A mark is what the builder knows of an element that it made.
type mark struct {
	key   string
	depth int
	// value is the last one to write into the element. Others keep out of one
	// that is closed.
	value  int
	closed bool
	// routes lists what has been written below the element.
	routes []*route
	fields []*crosswalk.Field
}

// place finds or makes the elements of a route from a depth on, and returns
// the last. It returns nil where the schema allows no second such element.
func (b *builder) place(parent *xmlout.Node, r *route, depth int, p *crosswalk.Piece) *xmlout.Node {
	for i := depth; i < len(r.steps); i++ {
		s := &r.steps[i]
		n := b.reusable(parent, r, i, p.Part.Field)
		if n == nil {
			if s.once && slices.ContainsFunc(parent.Children, func(c *xmlout.Node) bool { return c.Tag() == s.tag }) {
				return nil
			}
			n = b.add(parent, r, i, p)
		}
		m := &b.marks[n.ID]
		m.value = b.value
		if i+1 < len(r.steps) && (!s.shared || b.isOwnElement(r, i)) && len(m.routes) < maxSearched {
			m.routes, m.fields = append(m.routes, r), append(m.fields, p.Part.Field)
		}
		parent = n
	}
	return parent
}

func (b *builder) add(parent *xmlout.Node, r *route, i int, p *crosswalk.Piece) *xmlout.Node {
	s := &r.steps[i]
	n := b.tree.Add(parent, s.tag, s.rank)
	kind := otherForm(s, p)
	for _, a := range s.attrs {
		switch v := p.Part.Vocabulary; {
		case kind != "" && a[0] == "type":
			n.AddAttr(a[0], kind)
		// A role that is not in its vocabulary does not claim that authority.
		case kind != "" || a[0] != "authority" || v == nil || p.Part.Main() || v.Allows(p.Text):
			n.AddAttr(a[0], a[1])
		}
	}
	b.marks = slices.Grow(b.marks, 1)[:n.ID+1]
	m := &b.marks[n.ID]
	*m = mark{key: s.key, depth: i + 1, closed: b.alone, routes: m.routes[:0], fields: m.fields[:0]}
	return n
}

// otherForm returns the type of a term that a copy holds in another form than
// its path says: a role as a code, or a language as a name.
func otherForm(s *step, p *crosswalk.Piece) string {
	const codeLength, relators = 3, "http://id.loc.gov/vocabulary/relators/"
	switch {
	case s.tag == "roleTerm" && len(p.Text) == codeLength && isSameTerm(p.Part, p.Text, relators+p.Text):
		return "code"
	case s.tag == "languageTerm" && len(p.Text) > codeLength && p.Part.Main() && isSameTerm(p.Part, p.Text, p.Text):
		return "text"
	}
	return ""
}

// reusable returns the child that a route's ith step goes into, if any.
func (b *builder) reusable(parent *xmlout.Node, r *route, i int, f *crosswalk.Field) *xmlout.Node {
	s := &r.steps[i]
	isLeaf := i+1 == len(r.steps)
	if isLeaf && i >= r.anchor {
		return nil
	}
	if s.position > 0 && !isLeaf {
		return b.nth(parent, s)
	}
	var found *xmlout.Node
	open := !b.alone && !isLeaf && (s.shared || s.once || i < r.gather)
	for j, n := range slices.Backward(parent.Children) {
		switch m := &b.marks[n.ID]; {
		case m.value == b.value && m.key == s.key:
			// Below the value's own element, each repeat of a part has its own.
			if isLeaf && n.Text() != "" || i >= r.anchor && !s.once && slices.Contains(m.routes, r) {
				return nil
			}
			return n
		case !open && (i == 0 || len(parent.Children)-j > maxSearched):
			return nil
		case s.shared && b.isOwnElement(r, i) && slices.Contains(m.fields, f):
		case open && !m.closed && m.key == s.key && (i >= r.gather || gathers(m, r, f)):
			found = n
		}
	}
	return found
}

// isOwnElement reports whether a route's ith step is what makes one value. Even
// a shared one then takes one value of a field, or their parts would mingle.
func (b *builder) isOwnElement(r *route, i int) bool { return i+1 == r.anchor && !b.profile.Open }

// gathers reports whether an element of another field has room for a route, as
// one with a title has for a subtitle.
func gathers(m *mark, r *route, f *crosswalk.Field) bool {
	return len(m.routes) > 0 && !slices.Contains(m.fields, f) && !slices.ContainsFunc(m.routes, func(other *route) bool {
		return other.gather != r.gather || other.steps[r.gather-1].key != r.steps[r.gather-1].key ||
			other.steps[len(other.steps)-1].tag == r.steps[len(r.steps)-1].tag
	})
}

func (b *builder) nth(parent *xmlout.Node, s *step) *xmlout.Node {
	count := 0
	for _, n := range parent.Children {
		if b.marks[n.ID].key == s.key {
			count++
			if count == s.position {
				return n
			}
		}
	}
	return nil
}

// existing finds the element of the value at hand that a dependent part goes
// on or into: the first with room for it, or only the latest.
func (b *builder) existing(parent *xmlout.Node, r *route, i int, latest bool) *xmlout.Node {
	if i == len(r.steps) || r.refusal != nil {
		return nil
	}
	s := &r.steps[i]
	var found *xmlout.Node
	for j, n := range slices.Backward(parent.Children) {
		if len(parent.Children)-j > maxSearched {
			break
		}
		lacks := func(a [2]string) bool { return n.Attr(a[0]) != a[1] }
		if b.marks[n.ID].value != b.value || n.Tag() != s.tag || slices.ContainsFunc(s.attrs, lacks) {
			continue
		}
		switch {
		case r.attr == "" && s.needs != "":
			found = n
		case i+1 < len(r.steps):
			if below := b.existing(n, r, i+1, latest); below != nil {
				found = below
			}
		case r.attr != "" && (found == nil || n.Attr(r.attr) == ""):
			found = n
		}
		if latest && found != nil {
			break
		}
	}
	return found
}
