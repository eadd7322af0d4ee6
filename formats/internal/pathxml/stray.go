package pathxml

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// maxStrays bounds the unknown paths that are remembered from one record to the next.
const maxStrays = 4096

// xmlns, in a predicate, keeps the namespace of an element that has no prefix
// in the profile.
var xmlns = xpath.Name{Local: "xmlns"}

// A sibling is the children of one element that one step selects.
type sibling struct {
	parent int32
	step   string
}

// stray keeps text that the profile does not know, named by its path. In an
// open profile, all that one child of the root holds is one value, and its
// paths spell out every attribute and position, so that it can be written again.
func (g *reading) stray(at int32, attr *xmlscan.Attr, s string) {
	if g.expansion > xmlscan.MaxExpansion || len(g.named) > xmlscan.MaxUnknown {
		return
	}
	var path xpath.Path
	for i := at; i != 0; i = g.nodes[i].Parent {
		path.Steps = append(path.Steps, g.step(i))
	}
	slices.Reverse(path.Steps)
	if attr != nil {
		path.Attr = attrPathName(attr)
	}
	part := g.strayPart(path)
	g.named[part] = true
	piece := crosswalk.Piece{Part: part, Text: s, Line: g.nodes[at].Line}
	if attr == nil && !g.isForeign(at) {
		g.unescape(&piece)
	}
	g.unknown.add(piece, match{at, attr, nil})
}

func (g *reading) strayPart(path xpath.Path) *crosswalk.Part {
	name := strings.Clone(path.String())
	part := g.strays[name]
	g.expansion += len(name) + 16*len(path.Steps)
	switch {
	case part != nil:
		return part
	case name == ".":
		part = crosswalk.NewField("text directly in <" + RecordName(g.profile).Local + ">").Parts[0]
		part.Field.Path = name
	case !g.profile.Open || len(path.Steps) == 0:
		part = crosswalk.NewField(Label(path)).Parts[0]
	case len(path.Steps) == 1 && path.Attr == xpath.Name{}:
		part = crosswalk.NewField(name).Parts[0]
		part.Field.Path = name
	default:
		below, label := strings.Clone(xpath.Path{Steps: path.Steps[1:], Attr: path.Attr}.String()), Label(path)
		field := g.strayPart(xpath.Path{Steps: path.Steps[:1]}).Field
		part = &crosswalk.Part{Field: field, Name: below, Path: below, Column: label, Label: label, Multiline: true}
	}
	g.strays[name] = part
	return part
}

// Label gives a path as a rule would name it: without positions, or the
// namespaces within an extension.
func Label(path xpath.Path) string {
	path = path.Join(xpath.Path{})
	for i := range path.Steps {
		s := &path.Steps[i]
		s.Position = 0
		if path.Steps[0].Name.Local == "extension" {
			s.Equal = slices.DeleteFunc(s.Equal, func(t xpath.Test) bool { return t.Attr == xmlns })
		}
	}
	return strings.Clone(path.String())
}

// step names an element below its parent.
func (g *reading) step(at int32) xpath.Step {
	step, ok := g.steps[at]
	if ok {
		return step
	}
	n := &g.nodes[at]
	step.Name.Local = n.Local
	for prefix, space := range g.profile.XML.Namespaces {
		if space == n.Space && (step.Name.Prefix == "" || prefix < step.Name.Prefix) {
			step.Name.Prefix = prefix
		}
	}
	if n.Space == mods.XML {
		step.Name.Prefix = "xml"
	}
	if step.Name.Prefix == "" && n.Space != "" && n.Space != g.nodes[n.Parent].Space {
		step.Equal = append(step.Equal, xpath.Test{Attr: xmlns, Value: n.Space})
	}
	for i := range n.Attrs {
		if a := &n.Attrs[i]; g.isSpelt(at, a) {
			step.Equal = append(step.Equal, xpath.Test{Attr: attrPathName(a), Value: a.Value})
		}
	}
	if g.profile.Open && n.Parent != 0 {
		key := sibling{n.Parent, step.String()}
		g.siblings[key]++
		if g.siblings[key] > 1 {
			step.Position = g.siblings[key]
		}
	}
	g.steps[at] = step
	return step
}

// isSpelt reports whether an attribute is part of its element's step, rather
// than a text of its own.
func (g *reading) isSpelt(at int32, a *xmlscan.Attr) bool {
	switch {
	case a.Value == "" || isURI(a) || isXMLID(a):
		return false
	case a.Local == "displayLabel" && g.marked[at] && !text.IsLabel(a.Value, g.profile.XML.PrivateNotes):
		return false // A path is shown in reports.
	case (g.isForeign(at) || standsAlone(a)) && !g.filled[at]:
		return false
	}
	return a.Space == "" && a.Local == "type" || g.profile.Open && (a.Space == "" || a.Space == mods.XML || a.Space == mods.XLink)
}

func attrPathName(a *xmlscan.Attr) xpath.Name {
	switch a.Space {
	case mods.XLink:
		return xpath.Name{Prefix: "xlink", Local: a.Local}
	case mods.XML:
		return xpath.Name{Prefix: "xml", Local: a.Local}
	}
	return xpath.Name{Local: a.Local}
}
