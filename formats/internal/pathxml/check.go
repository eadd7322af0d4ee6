package pathxml

import (
	"fmt"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

const schemaInstance = "http://www.w3.org/2001/XMLSchema-instance"

// CheckMODS reports whatever in a record the MODS schema does not allow.
func CheckMODS(tree *xmlscan.Tree, rec *crosswalk.Record) {
	c := schemaCheck{tree.Nodes, rec.Report}
	c.element(0, mods.Root(), "")
}

type schemaCheck struct {
	nodes []xmlscan.Node
	found func(crosswalk.Finding)
}

func (c schemaCheck) report(n *xmlscan.Node, path, value, format string, args ...any) {
	c.found(crosswalk.Finding{Level: crosswalk.Error, Code: codes.NotMODS, Line: n.Line,
		Field: strings.TrimPrefix(path, "/"), Value: value, Message: fmt.Sprintf(format, args...)})
}

func (c schemaCheck) element(at int32, e *mods.Element, path string) {
	n := &c.nodes[at]
	c.attributes(n, e, path)
	if !e.HoldsText() && n.Text != "" {
		c.report(n, path, n.Text, "MODS allows no text directly in %s", n.Local)
	} else if fitted, ok := e.Text().Fit(n.Text); e.HoldsText() && (!ok || fitted != n.Text) {
		c.report(n, path, n.Text, "%s is %s, and must be %s", n.Local, text.Quote(n.Text), e.Text())
	}
	if e.Open() {
		return
	}
	seen := map[string]bool{}
	var last *xmlscan.Node
	for i := n.First; i != 0; i = c.nodes[i].Next {
		child := &c.nodes[i]
		below, rules := path+"/"+child.Local, e.Child(child.Local)
		switch {
		case rules == nil || child.Space != mods.Namespace:
			c.report(child, below, child.Text, "MODS allows no %s in %s", child.Local, n.Local)
			continue
		case seen[child.Local] && e.Once(child.Local):
			c.report(child, below, "", "MODS allows one %s in %s", child.Local, n.Local)
		case last != nil && e.Rank(child.Local) < e.Rank(last.Local):
			c.report(child, below, "", "in %s, %s must come before %s", n.Local, child.Local, last.Local)
		}
		seen[child.Local], last = true, child
		c.element(i, rules, below)
	}
	if needs := e.Needs(); needs != "" && !seen[needs] {
		c.report(n, path, "", "%s needs a %s", n.Local, needs)
	} else if e.NeedsChild() && n.First == 0 && at != 0 {
		c.report(n, path, "", "%s needs at least one element inside it", n.Local)
	}
}

func (c schemaCheck) attributes(n *xmlscan.Node, e *mods.Element, path string) {
	for i := range n.Attrs {
		a := &n.Attrs[i]
		if a.Space == schemaInstance {
			continue
		}
		name := attrPathName(a)
		if t, allowed := e.Attr(name); !allowed || name.Prefix == "" && a.Space != "" {
			c.report(n, path+"/@"+name.String(), a.Value, "MODS allows no attribute %s on %s", name, n.Local)
		} else if fitted, ok := t.Fit(a.Value); !ok || fitted != a.Value {
			c.report(n, path+"/@"+name.String(), a.Value, "%s of %s is %s, and must be %s", name, n.Local, text.Quote(a.Value), t)
		}
	}
}
