package modsrow

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A printer writes elements as XML, and lists the prefixes that they use.
type printer struct {
	strings.Builder
	prefixes []string
}

func (w *printer) content(n *node) {
	w.WriteString(escape(n.text))
	for _, child := range n.children {
		w.use(child.name)
		w.WriteString("<" + child.name.String())
		w.attributes(child)
		w.WriteString(">")
		w.content(child)
		w.WriteString("</" + child.name.String() + ">")
	}
	w.WriteString(n.xml)
}

func (w *printer) attributes(n *node) {
	for _, a := range n.fixed {
		w.use(a.Attr)
		w.attribute(a.Attr, xmlout.Scrub(a.Value))
	}
	for _, a := range n.attrs {
		w.use(a.Attr)
		w.attribute(a.Attr, a.Value)
	}
}

func (w *printer) attribute(name xpath.Name, value string) {
	w.WriteString(" " + name.String() + `="` + escape(value) + `"`)
}

func (w *printer) use(name xpath.Name) {
	if !slices.Contains(w.prefixes, name.Prefix) {
		w.prefixes = append(w.prefixes, name.Prefix)
	}
}
