package mods

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// noChild explains that at has no such child, and what was likely meant.
func (at place) noChild(name xpath.Name) error {
	if name.Prefix != "" {
		return fmt.Errorf("%s is not a MODS element; leave out the prefix, or write extension/%[1]s", name)
	}
	word := name.Local
	problem := fmt.Sprintf("MODS has no %q in %s", word, at.name())
	switch {
	case len(at.steps) == 0:
		problem = fmt.Sprintf("%q is not a top-level element", word)
	case loadSchema().globals[word] != nil:
		problem = fmt.Sprintf("MODS has no %s in %s", word, at.name())
	}
	return errors.New(problem + at.childAdvice(word))
}

// childAdvice tries a right name in the wrong place before a misspelt one.
func (at place) childAdvice(word string) string {
	routes := at.element.routes()
	if route, ok := routes[word]; ok {
		return didYouMean(at.below(route))
	}
	if _, ok := at.element.Attr(xpath.Name{Local: word}); ok {
		return didYouMean(at.below("@" + word))
	}
	children := at.element.childNames()
	if hint := suggest.Hint(word, children); hint != "" {
		return hint
	}
	if route, ok := Root().routes()[word]; ok {
		return didYouMean(route)
	}
	if meant := suggest.Closest(word, slices.Collect(maps.Keys(routes))); meant != "" {
		return didYouMean(at.below(routes[meant]))
	}
	if len(children) == 0 {
		return "; end the path at " + at.name() + ", which holds only text"
	}
	return "; choose from " + strings.Join(children, ", ")
}

// noAttr explains that at has no such attribute, and what was likely meant.
func (at place) noAttr(attr xpath.Name) error {
	return fmt.Errorf("MODS has no @%s on %s%s", attr, at.name(), at.attrAdvice(attr))
}

func (at place) attrAdvice(attr xpath.Name) string {
	if attr.Prefix != "" && attr.Prefix != "xlink" && attr.Prefix != "xml" {
		return "; the only prefixes for attributes are xlink and xml"
	}
	var names []string
	for _, a := range at.element.attrs {
		// xlink:type is fixed and IDs are refused, so neither is good advice.
		if a.name.String() != "xlink:type" && a.value.kind != ncName {
			names = append(names, a.name.String())
		}
	}
	if n := len(at.steps); n > 1 {
		parent, _ := walk(at.steps[:n-1]) // these steps have passed already
		if _, ok := parent.element.Attr(attr); ok {
			return "; put it on " + parent.name()
		}
	}
	if meant := suggest.Closest(attr.String(), names); meant != "" {
		return didYouMean("@" + meant)
	}
	if len(names) == 0 {
		return "; leave it out, as " + at.name() + " takes no attributes"
	}
	slices.Sort(names)
	return "; choose from " + strings.Join(names, ", ")
}

func didYouMean(path string) string { return "; did you mean " + path + "?" }

// childNames returns the children that can be written.
func (e *Element) childNames() []string {
	var names []string
	for _, c := range e.children {
		if c.name != "etal" {
			names = append(names, c.name)
		}
	}
	return names
}

// firstText returns the path to the usual place for text below a wrapper.
func (e *Element) firstText() string {
	name := e.childNames()[0]
	if child := e.Child(name); !child.HoldsText() {
		return name + "/" + child.firstText()
	}
	return name
}

// routes returns the shortest path to each name below e.
func (e *Element) routes() map[string]string {
	type visit struct {
		element *Element
		path    string
	}
	routes := map[string]string{}
	for queue := []visit{{element: e}}; len(queue) > 0; queue = queue[1:] {
		v := queue[0]
		for _, name := range v.element.childNames() {
			if _, seen := routes[name]; !seen {
				routes[name] = v.path + name
				queue = append(queue, visit{v.element.Child(name), v.path + name + "/"})
			}
		}
	}
	return routes
}
