package oracle

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// An element is what is left of an XML element once all that says nothing is
// gone. A run of text in mixed content is a child named textRun.
type element struct {
	// name is bare in the MODS namespace, and otherwise {namespace}name.
	name     string
	attrs    map[string]string
	text     string
	children []*element
	parent   *element
	// The element stands on these lines of its file.
	firstLine, lastLine int
}

const textRun = "text()"

// walk calls visit on the element and on everything below it, in order.
func (e *element) walk(visit func(*element)) {
	visit(e)
	for _, c := range e.children {
		c.walk(visit)
	}
}

// statements lists the elements with no children, at or below e. Each says its
// text at its path, and stands with the others of its child of <mods>.
func (e *element) statements() []*element {
	var found []*element
	e.walk(func(d *element) {
		if len(d.children) == 0 && (d.parent != nil || d.text != "") {
			found = append(found, d)
		}
	})
	return found
}

// ancestry lists the element and those around it, inner first, without <mods>.
func (e *element) ancestry() []*element {
	var line []*element
	for ; e.parent != nil; e = e.parent {
		line = append(line, e)
	}
	return line
}

// within counts the ancestors of this name.
func (e *element) within(name string) int {
	n := 0
	for a := e.parent; a != nil; a = a.parent {
		if a.name == name {
			n++
		}
	}
	return n
}

// equal reports whether two elements make the same statements, in the same
// groups and order.
func (e *element) equal(other *element) bool {
	return e.name == other.name && e.text == other.text && maps.Equal(e.attrs, other.attrs) &&
		slices.EqualFunc(e.children, other.children, (*element).equal)
}

// step gives the element's name and attributes as a step of a path.
func (e *element) step() string {
	var s strings.Builder
	s.WriteString(e.name)
	for _, name := range slices.Sorted(maps.Keys(e.attrs)) {
		s.WriteString("[@" + name + "=" + quote(e.attrs[name]) + "]")
	}
	return s.String()
}

// String gives the path with its attributes, and the text.
func (e *element) String() string {
	path := e.step()
	if e.parent != nil {
		for _, a := range e.parent.ancestry() {
			path = a.step() + "/" + path
		}
	}
	if e.text == "" {
		return path
	}
	return path + " " + quote(e.text)
}

func quote(s string) string {
	const most = 60
	if runes := []rune(s); len(runes) > most {
		s = string(runes[:most]) + "…"
	}
	return strconv.Quote(s)
}
