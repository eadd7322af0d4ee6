package pathxml

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// This file gives labels to the texts that no field of a closed profile takes,
// so that a note can say truly what each is: "Date (embargo)".

// placeUnknown makes values of the unknown texts at hand. Each joins the value
// that it stands in, if there is one. Those of an element that has no value at
// all stay together.
func (g *reading) placeUnknown(paths *branch) {
	known := len(g.values)
	var whole *gathering
	for i, p := range g.unknown.pieces {
		from := g.unknown.sources[i]
		owner := g.ownerOf(from.node, g.values[:known])
		switch {
		case !g.isFitForNote(from):
			g.start(p.Part.Field, 0).add(p, from)
		case owner != nil:
			name := strings.Join(g.words(from, owner.anchor), ", ")
			if owner.field.Part(name) != nil {
				name = "other " + name
			}
			p.Part = g.labelled(owner.field, name, owner.field.Label+" ("+name+")")
			owner.add(p, from)
		case known > 0 || len(g.unknown.pieces) == 1 || g.nodes[from.node].Local == "copyInformation":
			label := g.labelOf(from, paths)
			p.Part = g.labelled(crosswalk.NewField(p.Part.Field.Name), "", label)
			g.start(p.Part.Field, 0).add(p, from)
		default:
			if whole == nil {
				g.values = slices.Grow(g.values, len(g.unknown.pieces)) // so that whole stays in place
				f := crosswalk.NewField(Label(xpath.Path{Steps: []xpath.Step{g.step(g.top)}}))
				f.Label = g.labelOf(match{node: g.top}, nil)
				whole = g.start(f, 0)
			}
			name := cmp.Or(strings.Join(g.words(from, g.top), ", "), "text")
			p.Part = g.labelled(whole.field, name, whole.field.Label+" ("+name+")")
			whole.add(p, from)
		}
	}
	g.unknown.reset()
}

func (g *reading) labelled(f *crosswalk.Field, name, label string) *crosswalk.Part {
	return &crosswalk.Part{Field: f, Name: strings.Clone(name), Label: strings.Clone(label), Column: strings.Clone(label), Multiline: true}
}

// isFitForNote reports whether a text is one that MODS defines, so that its path
// says what it is. An extension, or a misspelt element, may hold anything.
func (g *reading) isFitForNote(from match) bool {
	if !g.isStrict || !g.isMODS || from.node == 0 {
		return false
	}
	var find func(at int32) *mods.Element
	find = func(at int32) *mods.Element {
		if at == 0 {
			return mods.Root()
		}
		n, parent := &g.nodes[at], find(g.nodes[at].Parent)
		if parent == nil || parent.Open() || n.Space != mods.Namespace && n.Space != "" {
			return nil
		}
		return parent.Child(n.Local)
	}
	e := find(from.node)
	return e != nil && (!e.Open() || g.nodes[from.node].Local == "accessCondition")
}

// ownerOf returns the one value whose element holds an unknown text, if there is one.
func (g *reading) ownerOf(at int32, values []gathering) (owner *gathering) {
	for i := range values[:min(len(values), maxSearched)] {
		v := &values[i]
		isShared := slices.Contains(groups, v.field.Path) || v.field.Path == "subject"
		switch {
		case isShared || !g.isWithin(at, v.anchor) || owner != nil && owner.anchor > v.anchor:
		case owner != nil && owner.anchor == v.anchor:
			return nil
		default:
			owner = v
		}
	}
	return owner
}

// labelOf names a text that stands alone: as the profile names its element, with
// what makes it of a special kind.
func (g *reading) labelOf(from match, paths *branch) string {
	var reach func(at int32) *branch
	reach = func(at int32) *branch {
		if at == 0 {
			return paths
		}
		return reach(g.nodes[at].Parent).child(g.nodes[at].Space, g.nodes[at].Local)
	}
	var label string
	var words []string
	if b := reach(from.node); b != nil && b.label != "" && from.attr == nil {
		label = b.label
		for at := from.node; at != 0; at = g.nodes[at].Parent {
			words = append(g.kindsOf(at, from.node), words...)
		}
	} else {
		label = mods.Word(g.nodes[g.top].Local)
		label, words = strings.ToUpper(label[:1])+label[1:], append(g.kindsOf(g.top, from.node), g.words(from, g.top)...)
	}
	if g.further {
		words = append([]string{"further"}, words...)
	}
	if len(words) > 0 {
		label += " (" + strings.Join(words, ", ") + ")"
	}
	// A label that a field has would send the note to that field on the way back.
	if slices.ContainsFunc(g.profile.Fields, func(f *crosswalk.Field) bool {
		return slices.ContainsFunc(f.Parts, func(part *crosswalk.Part) bool { return notes.Label(part) == label })
	}) {
		label += " (other)"
	}
	return label
}

// words says what a text is within an element around it.
func (g *reading) words(from match, within int32) []string {
	var words []string
	for at := from.node; at != within && at != 0; at = g.nodes[at].Parent {
		own := g.kindsOf(at, from.node)
		if word := mods.Word(g.nodes[at].Local); word != "" && (len(words) == 0 || words[0] != word) {
			own = append([]string{word}, own...)
		}
		words = append(own, words...)
	}
	if g.nodes[from.node].Local == "copyInformation" {
		words = append(words, "copy")
	}
	if from.attr != nil {
		words = append(words, mods.Word(from.attr.Local))
	}
	return words
}

// kindsOf returns what the attributes of an element say of its kind.
func (g *reading) kindsOf(at, leaf int32) (words []string) {
	for i := range g.nodes[at].Attrs {
		switch a := &g.nodes[at].Attrs[i]; {
		case a.Local == "displayLabel" && g.marked[at]:
		case a.Local == "displayLabel" && a.Value != "" && !strings.EqualFold(a.Value, typeOf(&g.nodes[at])):
			words = append(words, strings.TrimRight(a.Value, ": "))
		case !saysKind(g.nodes, at, leaf, a, true):
		case a.Local == "invalid":
			words = append(words, a.Local)
		case a.Local == "calendar":
			words = append(words, a.Value+" calendar")
		default:
			words = append(words, a.Value)
		}
	}
	// A label ends at the first colon, and holds no line break.
	for i, word := range words {
		words[i] = text.OneLine(strings.ReplaceAll(word, ": ", " "))
	}
	return words
}
