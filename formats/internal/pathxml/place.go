package pathxml

import (
	"slices"
	"strings"
	"unicode/utf8"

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
	// origin is the child of the source's root that the element was made for.
	origin int32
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
	n := b.addPlain(parent, s.tag, s.rank)
	kind := otherForm(s, p)
	for _, a := range s.attrs {
		switch {
		case kind != "" && a[0] == "type":
			n.AddAttr(a[0], kind)
		case a[0] != "authority" || !strings.HasSuffix(s.tag, "Term") || mayClaim(s, p, a[1]):
			n.AddAttr(a[0], a[1])
		}
	}
	m := &b.marks[n.ID]
	m.key, m.closed, m.origin = s.key, b.alone, b.origin
	return n
}

// addPlain makes an element that has no attributes yet.
func (b *builder) addPlain(parent *xmlout.Node, tag string, rank int) *xmlout.Node {
	n := b.tree.Add(parent, tag, rank)
	b.marks = slices.Grow(b.marks, 1)[:n.ID+1]
	m := &b.marks[n.ID]
	*m = mark{key: tag, depth: b.marks[parent.ID].depth + 1, routes: m.routes[:0], fields: m.fields[:0]}
	return n
}

// mayClaim reports whether an element may name the authority that its path does.
// A term that is not in the vocabulary, or whose source names another, does not.
func mayClaim(s *step, p *crosswalk.Piece, authority string) bool {
	isCode := isCodeStep(s) && utf8.RuneCountInString(p.Text) <= codeLength
	if v := p.Part.Vocabulary; v != nil && !isCode && !v.Allows(p.Text) && !isSameTerm(p.Part, p.Text, p.Text) {
		return false
	}
	return isCodeStep(s) || !slices.ContainsFunc(p.From, func(from *crosswalk.Piece) bool {
		own := attrInSource(s, p, from, "authority")
		return own != "" && own != authority
	})
}

// attrInSource returns an attribute that a piece's text had on an element of the same name.
func attrInSource(s *step, p, from *crosswalk.Piece, name string) string {
	own := from.Attribute(name)
	if own == nil || !strings.EqualFold(from.Text, p.Text) || !strings.HasSuffix(own.Part.Field.Name, s.tag+"/@"+name) {
		return ""
	}
	return own.Text
}

func isCodeStep(s *step) bool { return slices.Contains(s.attrs, [2]string{"type", "code"}) }

// codeLength is the most letters in the code of a role, a language or a country.
const codeLength = 3

// otherForm returns the type of a term that a copy holds in another form than
// its path says: a role as a code, or a language or a country as a name.
func otherForm(s *step, p *crosswalk.Piece) string {
	const relators = "http://id.loc.gov/vocabulary/relators/"
	switch {
	case s.tag == "roleTerm" && len(p.Text) == codeLength && isSameTerm(p.Part, p.Text, relators+p.Text):
		return "code"
	case s.tag == "roleTerm" && len(p.From) > 0 && attrInSource(s, p, p.From[0], "type") == "code" && !isSameTerm(p.Part, p.Text, p.Text):
		return "code"
	case isCodeStep(s) && utf8.RuneCountInString(p.Text) > codeLength && p.Part.Vocabulary != nil && !p.Part.Vocabulary.Allows(p.Text):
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
		case i == 0 && m.origin != b.origin && m.origin != 0 && b.origin != 0:
			// What stood in two elements of the source stays in two.
		case open && !m.closed && m.key == s.key && (i >= r.gather || gathers(m, r, f)):
			found = n
		}
	}
	return found
}

// isOwnElement reports whether a route's ith step is what makes one value. Even
// a shared one then takes one value of a field, or their parts would mingle.
func (b *builder) isOwnElement(r *route, i int) bool { return i+1 == r.anchor && !b.rec.Profile.Open }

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
