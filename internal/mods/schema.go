package mods

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A schema is the table with its elements linked to each other.
type schema struct {
	root    *Element
	globals map[string]*Element
	unknown *Element // what an open element holds under a name that MODS lacks
}

var loadSchema = sync.OnceValue(newSchema)

func newSchema() *schema {
	rows := table()
	elements := make(map[string]*Element, 128)
	for _, r := range rows {
		for name := range strings.FieldsSeq(r.names) {
			elements[name] = &Element{attrs: r.attrs, text: r.text, filled: r.filled, open: r.open}
		}
	}
	for _, r := range rows {
		for name := range strings.FieldsSeq(r.names) {
			elements[name].adopt(r.children, func(child string) *Element {
				return cmp.Or(elements[name+"/"+child], elements[child])
			})
		}
	}
	maps.DeleteFunc(elements, func(name string, _ *Element) bool { return strings.Contains(name, "/") })
	return &schema{
		root:    elements["mods"],
		globals: elements,
		unknown: &Element{open: true, attrs: globalAttributes()},
	}
}

// adopt gives e the children that a row lists.
func (e *Element) adopt(children string, find func(name string) *Element) {
	for rank, group := range strings.Split(children, ",") {
		for entry := range strings.FieldsSeq(group) {
			name, once := strings.CutSuffix(entry, "?")
			name, needed := strings.CutSuffix(name, "+")
			if needed {
				e.needs, e.filled = name, true
			}
			e.children = append(e.children, child{name: name, element: find(name), rank: rank, once: once})
		}
	}
}

// typed returns attributes of one type, from names with spaces between them.
func typed(names string, t Type) []attribute {
	var attrs []attribute
	for name := range strings.FieldsSeq(names) {
		n := xpath.Name{Local: name}
		if prefix, local, ok := strings.Cut(name, ":"); ok {
			n = xpath.Name{Prefix: prefix, Local: local}
		}
		attrs = append(attrs, attribute{n, t})
	}
	return attrs
}

func free(names string) []attribute { return typed(names, Type{}) }

func uris(names string) []attribute { return typed(names, Type{kind: anyURI}) }

func choice(names string, values ...string) []attribute { return typed(names, oneOf(values...)) }

func all(groups ...[]attribute) []attribute { return slices.Concat(groups...) }
