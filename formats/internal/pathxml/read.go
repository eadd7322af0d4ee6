package pathxml

import (
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlfile"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A Reader turns the trees of one profile into records. It is safe for
// concurrent use.
type Reader struct {
	Profile *crosswalk.Profile

	all, signs func() *branch
	readings   sync.Pool
}

// NewReader returns a reader, which compiles its paths when they are first needed.
func NewReader(p *crosswalk.Profile) *Reader {
	return &Reader{
		Profile: p,
		all:     sync.OnceValue(func() *branch { return bind(p, func(*crosswalk.Part) bool { return true }) }),
		signs:   sync.OnceValue(func() *branch { return bind(p, func(part *crosswalk.Part) bool { return part.Signs != nil }) }),
	}
}

// Claims reports whether a record shows one of the profile's signs.
func (r *Reader) Claims(tree *xmlscan.Tree) bool { return claims(tree.Nodes, 0, r.signs()) }

func claims(nodes []xmlscan.Node, parent int32, b *branch) bool {
	for i := nodes[parent].First; i != 0; i = nodes[i].Next {
		n := &nodes[i]
		next := b.child(n.Space, n.Local)
		if next == nil {
			continue
		}
		begins := func(sign string) bool { return strings.HasPrefix(n.Text, sign) }
		if bound := next.take(nodes, i); bound != nil && n.Text != "" && slices.ContainsFunc(bound.part.Signs, begins) || claims(nodes, i, next) {
			return true
		}
	}
	return false
}

// A reading is the work on one record. Values are gathered within each child
// of the root, since none spans two.
type reading struct {
	profile *crosswalk.Profile
	// isStrict says that any of the profile's fields is.
	isMODS, isStrict bool
	rec              *crosswalk.Record
	tree             *xmlscan.Tree
	nodes            []xmlscan.Node
	// filled says of each element whether there was text in or below it.
	filled []bool
	// marked says that it is private, and hasMarks that any is in the child of the root at hand.
	marked   []bool
	hasMarks bool
	// order lists the children of the root, and groups the events and holdings
	// among them that have been read into fields.
	order  []turn
	groups []int32
	// places says where each piece of the record came from.
	places []origin

	// top is the child of the root that is being read. further says that it is a
	// second event or holding. heading is the element that holds its subdivisions.
	top, heading int32
	further      bool
	kinds        string

	// Of values, the first withText began with the text of an element.
	values   []gathering
	withText int
	attrs    []place
	unknown  gathering
	// asides are the attributes that only describe, and nearest leads from an
	// element to the last of its own.
	asides     gathering
	nearest    []*crosswalk.Piece
	asideParts map[asideKey]*crosswalk.Part
	strays     map[string]*crosswalk.Part
	// steps and siblings name and count the elements on the way to unknown text.
	steps    map[int32]xpath.Step
	siblings map[sibling]int
	// named holds the record's unknown paths, which have taken about expansion bytes.
	named     map[*crosswalk.Part]bool
	expansion int
}

// A gathering is a value whose pieces are still coming.
type gathering struct {
	field  *crosswalk.Field
	anchor int32
	pieces []crosswalk.Piece
	// sources says where each piece came from.
	sources []match
}

func (v *gathering) add(p crosswalk.Piece, m match) {
	v.pieces, v.sources = append(v.pieces, p), append(v.sources, m)
}

func (v *gathering) reset() { v.pieces, v.sources = v.pieces[:0], v.sources[:0] }

// A match is the text or an attribute of an element, and the binding that took it, if any did.
type match struct {
	node  int32
	attr  *xmlscan.Attr
	bound *binding
}

// A place is an element with attributes, and where it is among the paths.
type place struct {
	node   int32
	branch *branch
}

// Read adds a tree's values to an empty record. It may change the tree.
func (r *Reader) Read(tree *xmlscan.Tree, rec *crosswalk.Record) { r.read(tree, rec, nil) }

// read also tells the record of its document, if that is given.
func (r *Reader) read(tree *xmlscan.Tree, rec *crosswalk.Record, doc *xmlfile.Document) {
	g, _ := r.readings.Get().(*reading)
	if g == nil {
		g = &reading{
			profile: r.Profile, isMODS: schema.IsMODS(r.Profile), isStrict: len(r.Profile.XML.Strict) > 0,
			strays: map[string]*crosswalk.Part{}, asideParts: map[asideKey]*crosswalk.Part{},
			named: map[*crosswalk.Part]bool{}, steps: map[int32]xpath.Step{}, siblings: map[sibling]int{},
		}
	}
	g.begin(tree, rec)
	if r.Profile.Open && rec.ID == "" {
		rec.ID = firstIdentifier(g.nodes)
	}
	paths := r.all()
	if root := &g.nodes[0]; root.Text != "" {
		g.stray(0, nil, root.Text)
		g.flush(paths)
	}
	g.readAttrs(place{0, paths})
	g.flush(paths)
	for _, t := range g.turns() {
		g.top, g.heading, g.further = t.node, 0, g.isFurther(t.node)
		if g.isMODS {
			g.findMarks()
		}
		g.flatten(g.top, paths)
		g.visit(g.top, paths)
		g.withText = len(g.values)
		// An element's own attribute beats that of its parent.
		for _, p := range slices.Backward(g.attrs) {
			g.readAttrs(p)
		}
		g.flush(paths)
	}
	if err := xmlscan.CheckBudget(g.expansion, len(g.named)); err != nil {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: err.Error()})
		return
	}
	if doc != nil && g.isMODS {
		rec.Original = &original{doc, r, slices.Clone(g.places)}
	}
	r.readings.Put(g)
}

func (g *reading) begin(tree *xmlscan.Tree, rec *crosswalk.Record) {
	g.named = emptied(g.named)
	if len(g.strays)+len(g.asideParts) > maxStrays {
		clear(g.strays)
		clear(g.asideParts)
	}
	g.rec, g.tree, g.nodes, g.top, g.further, g.expansion = rec, tree, tree.Nodes, 0, false, 0
	g.groups, g.places = g.groups[:0], g.places[:0]
	g.filled, g.marked, g.nearest = zeroed(g.filled, len(g.nodes)), zeroed(g.marked, len(g.nodes)), zeroed(g.nearest, len(g.nodes))
	for i := len(g.nodes) - 1; i >= 0; i-- {
		if g.filled[i] || g.nodes[i].Text != "" {
			g.filled[i], g.filled[g.nodes[i].Parent] = true, true
		}
	}
}

// zeroed returns a list of n zero values, in the room of an old one.
func zeroed[T any](list []T, n int) []T {
	list = slices.Grow(list[:0], n)[:n]
	clear(list)
	return list
}

// emptied replaces a large map, since clearing one takes as long ever after.
func emptied[K comparable, V any](m map[K]V) map[K]V {
	if m == nil || len(m) > maxSearched {
		return map[K]V{}
	}
	clear(m)
	return m
}

func (g *reading) visit(at int32, parent *branch) {
	n := &g.nodes[at]
	b := parent.child(n.Space, n.Local)
	if n.Text == "" && n.First == 0 && g.isMODS {
		n.Text = linkedTerm(g.nodes, at, b)
		if n.Local == "etal" && !g.profile.Open && g.isStrict {
			n.Text = "et al."
		}
	}
	if len(n.Attrs) > 0 && g.isMODS {
		settleInvalid(n)
	}
	if n.Text != "" {
		if bound := g.take(b, at); bound != nil {
			g.readText(at, bound)
		} else {
			g.stray(at, nil, n.Text)
		}
	}
	if len(n.Attrs) > 0 && b != nil {
		g.attrs = append(g.attrs, place{at, b})
	}
	for i := n.First; i != 0; i = g.nodes[i].Next {
		g.flatten(i, b)
	}
	if n.First != 0 && g.isMODS && (b != nil || g.isStrict && !g.profile.Open && !g.isForeign(at)) {
		g.assemble(at, b)
	}
	for i := n.First; i != 0; i = g.nodes[i].Next {
		g.visit(i, b)
	}
	if len(n.Attrs) > 0 && b == nil {
		g.readAttrs(place{at, nil})
	}
}

// take returns the binding that takes an element's text, or nil.
func (g *reading) take(b *branch, at int32) *binding {
	if bound := b.take(g.nodes, at); bound != nil && (!g.further || !bound.strict) {
		return bound
	}
	return nil
}

// flatten takes the HTML tags off an element that should hold only text.
func (g *reading) flatten(at int32, parent *branch) {
	if n := &g.nodes[at]; n.First != 0 && g.tree.IsMarkup(n.First) && g.holdsProse(at, parent.child(n.Space, n.Local)) && g.tree.Flatten(at) {
		g.rec.Report(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.SchemaMended, Line: n.Line, Field: strings.Clone(n.Local),
			Message: "<" + n.Local + "> holds HTML tags, which are taken off its text"})
	}
}

// holdsProse reports whether the children of an element could only be markup.
func (g *reading) holdsProse(at int32, b *branch) bool {
	if b == nil {
		return g.isMODS && g.nodes[g.top].Local != "extension" && !g.isForeign(at)
	}
	return b.children == nil && b.texts != nil
}

func (g *reading) readText(at int32, bound *binding) {
	n, part := &g.nodes[at], bound.part
	piece := crosswalk.Piece{Part: part, Text: n.Text, Line: n.Line}
	if bound.strict && len(n.Attrs) > 0 {
		piece.Text = respelt(n, bound)
	}
	g.unescape(&piece)
	if g.isMODS && g.merge(at, bound, piece.Text) {
		return
	}
	anchor := bound.anchor(g.nodes, at)
	v := g.find(part.Field, anchor)
	// Siblings such as the topics of one subject are values of their own.
	if v == nil || part.Main() && !part.Repeatable && v.has(part) {
		v = g.start(part.Field, anchor)
	}
	v.add(piece, match{at, nil, bound})
	if at == g.heading && part.Field.Part(mods.Kinds) != nil {
		v.add(crosswalk.Piece{Part: part.Field.Part(mods.Kinds), Text: g.kinds, Line: n.Line}, match{at, nil, bound})
	}
}

// maxSearched bounds how far back a value is looked for, so that a record
// with thousands of siblings takes no quadratic time.
const maxSearched = 128

func (g *reading) recent() []gathering { return g.values[max(0, len(g.values)-maxSearched):] }

func (g *reading) find(f *crosswalk.Field, anchor int32) *gathering {
	recent := g.recent()
	for i := len(recent) - 1; i >= 0; i-- {
		if v := &recent[i]; v.field == f && v.anchor == anchor {
			return v
		}
	}
	return nil
}

func (g *reading) start(f *crosswalk.Field, anchor int32) *gathering {
	g.values = slices.Grow(g.values, 1)[:len(g.values)+1]
	v := &g.values[len(g.values)-1]
	v.field, v.anchor = f, anchor
	v.reset()
	return v
}

func (v *gathering) has(part *crosswalk.Part) bool {
	for i := range v.pieces {
		if v.pieces[i].Part == part {
			return true
		}
	}
	return false
}

var escapes = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">", "&quot;", `"`, "&apos;", "'", "&#39;", "'", "&#039;", "'")

// unescaped mends text that was escaped twice or more.
func unescaped(s string) string {
	for range 8 { // each saving of a form added one more
		before := s
		if strings.Contains(s, "&") && strings.Contains(s, ";") {
			s = escapes.Replace(s)
		}
		if s == before {
			break
		}
	}
	return s
}

func (g *reading) unescape(piece *crosswalk.Piece) {
	if !g.profile.XML.Unescape {
		return
	}
	if mended := unescaped(piece.Text); mended != piece.Text {
		about := *piece
		about.Private = g.hasMarks
		g.rec.ReportOn(&about, crosswalk.Notice, codes.EscapedTwice, text.Quote(piece.Text)+" was escaped twice, and is mended")
		piece.Text = mended
	}
}
