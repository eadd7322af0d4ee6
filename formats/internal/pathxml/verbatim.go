package pathxml

import (
	"cmp"
	"fmt"
	"html"
	"iter"
	"slices"
	"strings"
	"unicode"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// This file writes elements of an original as they are, as far as the schema allows.

// judge finds the elements that are sound, and reports whether this one is.
func (c *copying) judge(at int32, rules *mods.Element) bool {
	n := &c.nodes[at]
	switch {
	case rules.Open():
		c.setSound(at, (n.Text != "" || n.First != 0 && c.hasContent(at) || isStatement(n)) && c.isValidWithin(at, rules))
	case rules.HoldsText() && n.First != 0 && c.hasMarkWithin(at):
	case rules.HoldsText():
		c.tree.Flatten(at)
		_, fits := rules.Text().Fit(n.Text)
		c.sound[at] = n.Text != "" && fits || n.Text == "" && rules.Text().Free() && isStatement(n)
	default:
		c.sound[at] = c.judgeChildren(at, rules) || isStatement(n) && !rules.NeedsChild()
	}
	for i := range n.Attrs {
		// Without such an attribute the element would say something else.
		if a := &n.Attrs[i]; saysKind(c.nodes, at, at, a, true) || a.Local == "shareable" && mods.SaysNo(a.Value) {
			if name, _ := mend(n, a, rules); name == "" && a.Value != "" {
				c.setSound(at, false)
			}
		}
	}
	return c.sound[at]
}

func (c *copying) judgeChildren(at int32, rules *mods.Element) (hasAny bool) {
	var seen []string
	for i := c.nodes[at].First; i != 0; i = c.nodes[i].Next {
		child := &c.nodes[i]
		below := rules.Child(child.Local)
		switch {
		case below == nil || child.Space != mods.Namespace && child.Space != "":
		case rules.Once(child.Local) && slices.Contains(seen, child.Local):
		case child.Local == "etal" && c.hasBesideEtal(at):
		case c.judge(i, below) && !slices.Contains(seen, child.Local):
			seen = append(seen, child.Local)
		}
	}
	if rules.Needs() != "" && !slices.Contains(seen, rules.Needs()) {
		c.setSound(at, false)
		return false
	}
	return seen != nil
}

// hasBesideEtal reports whether a name holds what the schema does not allow beside etal.
func (c *copying) hasBesideEtal(name int32) bool {
	for i := c.nodes[name].First; i != 0; i = c.nodes[i].Next {
		if n := &c.nodes[i]; n.Text != "" && !slices.Contains([]string{"etal", "affiliation", "role", "description"}, n.Local) {
			return true
		}
	}
	return false
}

// setSound says the same of an element and all within it.
func (c *copying) setSound(at int32, isSound bool) {
	for i := range within(c.nodes, at) {
		c.sound[i] = isSound
	}
}

// within yields an element and its descendants.
func within(nodes []xmlscan.Node, at int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := at; int(i) < len(nodes) && (i == at || nodes[i].Parent >= at) && yield(i); {
			i++
		}
	}
}

// hasMarkWithin reports whether markup in a text is private, which its flat text could not say.
func (c *copying) hasMarkWithin(at int32) bool {
	for i := range within(c.nodes, at) {
		if i != at && isMark(&c.nodes[i], c.reader.Profile) {
			return true
		}
	}
	return false
}

func (c *copying) hasContent(at int32) bool {
	for i := range within(c.nodes, at) {
		if n := &c.nodes[i]; n.Text != "" || i != at && slices.ContainsFunc(n.Attrs, func(a xmlscan.Attr) bool { return a.Value != "" }) {
			return true
		}
	}
	return false
}

// isValidWithin checks what an open element holds: MODS's own elements keep their rules there.
func (c *copying) isValidWithin(at int32, rules *mods.Element) bool {
	isValid := true
	check := schemaCheck{c.nodes, func(crosswalk.Finding) { isValid = false }}
	for i := c.nodes[at].First; i != 0; i = c.nodes[i].Next {
		if n := &c.nodes[i]; n.Space == mods.Namespace && !rules.Child(n.Local).Open() {
			check.element(i, rules.Child(n.Local), "")
		} else if !c.isValidWithin(i, rules) {
			return false
		}
	}
	return isValid
}

// isStatement reports whether an element says something even when it is empty.
func isStatement(n *xmlscan.Node) bool {
	return n.Local == "etal" || slices.ContainsFunc(n.Attrs, func(a xmlscan.Attr) bool { return a.Value != "" && (standsAlone(&a) || isXMLID(&a)) })
}

// rulesAt returns the rules of an element, or those of an extension if it has none.
func (c *copying) rulesAt(at int32) *mods.Element {
	if at == 0 {
		return mods.Root()
	}
	return cmp.Or(c.rulesAt(c.nodes[at].Parent).Child(c.nodes[at].Local), mods.Root().Child("extension"))
}

// holds reports whether a piece is written when its element is.
func (c *copying) holds(place origin) bool {
	n := &c.nodes[place.node]
	if !c.sound[place.node] {
		return false
	}
	for at := n.Parent; at != 0; at = c.nodes[at].Parent {
		if c.rulesAt(at).Open() {
			return true
		}
	}
	rules := c.rulesAt(place.node)
	if place.attr == "" {
		// A heading is read at its first subdivision, which may be a name.
		return rules.HoldsText() || n.Text == ""
	}
	return slices.ContainsFunc(n.Attrs, func(a xmlscan.Attr) bool {
		name, _ := mend(n, &a, rules)
		return a.Local == place.attr && name != ""
	})
}

// mend returns an attribute as the schema takes it, or nothing. A type that it
// refuses is kept as another type or as a label, where the element may have one.
func mend(n *xmlscan.Node, a *xmlscan.Attr, rules *mods.Element) (name, value string) {
	own := attrPathName(a)
	if a.Value == "" || own.Prefix == "" && a.Space != "" {
		return "", ""
	}
	names := []xpath.Name{own}
	switch own {
	case xpath.Name{Local: "type"}:
		if n.Local != "name" {
			names = append(names, xpath.Name{Local: "otherType"}, xpath.Name{Local: "displayLabel"})
		}
	case xpath.Name{Local: "displayLabel"}:
		if n.Local == "dateOther" {
			names = append(names, xpath.Name{Local: "type"})
		}
	case xpath.Name{Local: "IDref"}:
		names = append(names, xpath.Name{Local: "IDREF"})
	}
	for i, candidate := range names {
		t, allowed := rules.Attr(candidate)
		if fitted, ok := t.Fit(a.Value); allowed && ok && (i == 0 || attrOf(n, candidate.Local) == "") {
			return candidate.String(), fitted
		}
	}
	return "", ""
}

// copyElement writes an element below the copy of its parent.
func (b *builder) copyElement(at int32, parent *mods.Element) {
	c := &b.copying
	n := &c.nodes[at]
	if !c.sound[at] {
		if c.hasText(at) || n.Local == "etal" {
			b.remark(at, crosswalk.Notice, codes.SchemaMended, "", "MODS does not allow this <%s> in <%s>, so it is not copied as it is", n.Local, c.nodes[n.Parent].Local)
		}
		return
	}
	above, rules := c.made[n.Parent], parent.Child(n.Local)
	made := b.addPlain(above, n.Local, parent.Rank(n.Local))
	if above.Children[len(above.Children)-1] != made {
		b.remark(at, crosswalk.Notice, codes.SchemaMended, "", "<%s> is moved to its place in the order of <%s>", n.Local, c.nodes[n.Parent].Local)
	}
	c.made[at] = made
	b.copyAttrs(at, rules)
	if m := &b.marks[made.ID]; n.Parent == 0 {
		m.origin, m.closed = at, !slices.Contains(shared, n.Local)
	}
	switch {
	case rules.Open() && n.First != 0:
		made.SetXML(c.tree.Content(at, mods.Namespace))
	case rules.HoldsText():
		made.SetText(b.copiedText(at, rules))
	default:
		if n.Text != "" {
			b.remark(at, crosswalk.Notice, codes.SchemaMended, "", "MODS allows no text directly in <%s>, so it is not copied as it is", n.Local)
		}
		for i := n.First; i != 0; i = c.nodes[i].Next {
			b.copyElement(i, rules)
		}
	}
}

func (c *copying) hasText(at int32) bool {
	for i := range within(c.nodes, at) {
		if c.nodes[i].Text != "" {
			return true
		}
	}
	return false
}

func (b *builder) copiedText(at int32, rules *mods.Element) string {
	c := &b.copying
	n := &c.nodes[at]
	if edited, ok := c.texts[at]; ok {
		return edited
	}
	s := text.Clean(n.Text)
	if c.reader.Profile.XML.Unescape {
		s = unescaped(s)
	}
	// The space after an article is a part of it.
	if n.Local == "nonSort" && n.First == 0 && s != "" {
		if raw := html.UnescapeString(strings.TrimSuffix(c.tree.Content(at, ""), "]]>")); strings.TrimRightFunc(raw, unicode.IsSpace) != raw {
			s += " "
		}
	}
	fitted, ok := rules.Text().Fit(s)
	if !ok {
		return n.Text
	}
	if fitted != s {
		b.remark(at, crosswalk.Notice, codes.SchemaMended, s, "<%s> is written as %s", n.Local, text.Quote(fitted))
	}
	return fitted
}

func (b *builder) copyAttrs(at int32, rules *mods.Element) {
	c := &b.copying
	n, made := &c.nodes[at], c.made[at]
	key := xpath.Step{Name: xpath.Name{Local: n.Local}}
	for i := range n.Attrs {
		a := &n.Attrs[i]
		if a.Value == "" || a.Space == schemaInstance {
			continue
		}
		name, value := mend(n, a, rules)
		own := attrPathName(a).String()
		switch {
		case name == "":
			b.remark(at, crosswalk.Warning, codes.SchemaRefused, a.Value, "MODS does not allow %s=%s on <%s>, so it is not written there", own, text.Quote(a.Value), n.Local)
			continue
		case name != own || value != a.Value:
			b.remark(at, crosswalk.Notice, codes.SchemaMended, a.Value, "%s=%s of <%s> is written as %s=%s", own, text.Quote(a.Value), n.Local, name, text.Quote(value))
		}
		if a.Space == mods.XLink {
			b.declare("xlink")
		}
		made.AddAttr(name, value)
		if saysKind(c.nodes, at, at, a, true) {
			key.Equal = append(key.Equal, xpath.Test{Attr: attrPathName(a), Value: value})
		}
	}
	if key.Equal != nil {
		b.marks[made.ID].key = key.String()
	}
}

// remark reports a change that the schema forced on an element.
func (b *builder) remark(at int32, level crosswalk.Level, code, value, format string, args ...any) {
	c := &b.copying
	about := crosswalk.Piece{Part: crosswalk.NewField(strings.Clone(c.nodes[at].Local)).Parts[0], Text: value, Line: c.nodes[at].Line}
	about.Private = c.reader.Profile.HasPrivate()
	for i := at; i != 0; i = c.nodes[i].Parent {
		about.Private = about.Private || isMark(&c.nodes[i], c.reader.Profile)
	}
	b.rec.ReportOn(&about, level, code, fmt.Sprintf(format, args...))
}
