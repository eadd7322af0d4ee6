// Package mods knows the structure of MODS 3.8: which elements and attributes
// go where, in what order, and what text they accept.
package mods

import "github.com/crosswalk-engine/crosswalk/internal/xpath"

// The namespaces of MODS and of the two prefixes that its attributes use.
const (
	Namespace = "http://www.loc.gov/mods/v3"
	XLink     = "http://www.w3.org/1999/xlink"
	XML       = "http://www.w3.org/XML/1998/namespace"
)

// An Element is the rules for an element in its context: a note in
// copyInformation is not the top-level note. Elements never change, and are
// safe for concurrent use.
type Element struct {
	children []child
	attrs    []attribute
	text     Type
	needs    string
	filled   bool // invalid without a child
	open     bool
}

type child struct {
	name    string
	element *Element
	rank    int
	once    bool
}

type attribute struct {
	name  xpath.Name
	value Type
}

// Root returns the mods element.
func Root() *Element { return loadSchema().root }

// Child returns the child with a name in the MODS namespace, or nil when it is
// not allowed. An open element allows any, but the schema checks there laxly:
// a name that MODS declares globally keeps its rules.
func (e *Element) Child(local string) *Element {
	if !e.open {
		return e.child(local).element
	}
	s := loadSchema()
	if global := s.globals[local]; global != nil {
		return global
	}
	return s.unknown
}

// Enter is Child for a name that may have a prefix. Such a name is outside
// MODS, so only an open element allows it, and without rules.
func (e *Element) Enter(name xpath.Name) *Element {
	switch {
	case name.Prefix == "":
		return e.Child(name.Local)
	case e.open && name.Prefix != "xmlns":
		return loadSchema().unknown
	}
	return nil
}

func (e *Element) child(local string) child {
	for i := range e.children {
		if e.children[i].name == local {
			return e.children[i]
		}
	}
	return child{}
}

// Open reports whether e allows text and any children, as extension does.
func (e *Element) Open() bool { return e.open }

// HoldsText reports whether e may have text of its own.
func (e *Element) HoldsText() bool { return len(e.children) == 0 }

// Rank returns a child's place in the order that the schema demands: lower
// ranks come first, and equal ones in any order.
func (e *Element) Rank(child string) int { return e.child(child).rank }

// Once reports whether e allows at most one such child.
func (e *Element) Once(child string) bool { return e.child(child).once }

// Needs returns the child that e is invalid without, or "".
func (e *Element) Needs() string { return e.needs }

// NeedsChild reports whether e is invalid with attributes alone, as
// originInfo is.
func (e *Element) NeedsChild() bool { return e.filled }

// Text returns the type of e's text, where it holds any.
func (e *Element) Text() Type { return e.text }

// Attr returns the type of an attribute, and whether e allows it. The only
// prefixes are xlink and xml.
func (e *Element) Attr(name xpath.Name) (Type, bool) {
	for i := range e.attrs {
		if e.attrs[i].name == name {
			return e.attrs[i].value, true
		}
	}
	if !e.open || e != loadSchema().unknown {
		return Type{}, false
	}
	return Type{}, name.Prefix == "" && name.Local != "xmlns" || name.Prefix == "xlink"
}
