package draft

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A target finds the place for a meaning in the profile that is drafted for.
type target struct {
	*crosswalk.Profile
	// parts lists those of a closed profile by their meanings, best first.
	parts map[*meaning][]*crosswalk.Part
}

// A slot is what a rule's to names.
type slot struct {
	name string
	// part is set in a closed profile, and path in open MODS.
	part *crosswalk.Part
	path xpath.Path
	// meaning is what the slot is for, which may only stand in for a column's.
	meaning *meaning
}

func newTarget(p *crosswalk.Profile) *target {
	t := &target{Profile: p, parts: map[*meaning][]*crosswalk.Part{}}
	fields := slices.Clone(p.Fields)
	weight := func(f *crosswalk.Field) int {
		if f.Required {
			return -1
		} else if f.Extra {
			return 1
		}
		return 0
	}
	slices.SortStableFunc(fields, func(a, b *crosswalk.Field) int { return weight(a) - weight(b) })
	for _, f := range fields {
		for _, part := range f.Parts {
			if part.IsPrivate() || derivedDate(part) != "" {
				continue
			}
			for _, m := range fieldMeanings(part) {
				if part.Main() || m.Kind == "level" {
					t.parts[m] = append(t.parts[m], part)
				}
			}
		}
	}
	return t
}

func (t *target) isMODS() bool  { return schema.TakesAnyPath(t.Profile) }
func (t *target) isTable() bool { return schema.TakesAnyColumn(t.Profile) }

// fieldMeanings tells what a declared part is for. One path means different
// things in different profiles, so a label that agrees with it settles it.
func fieldMeanings(part *crosswalk.Part) []*meaning {
	d, f := known(), part.Field
	names := []string{part.Label, part.Name}
	if part.Main() {
		names = append([]string{f.Label, f.Name}, f.Aliases...)
	}
	var labelled []*meaning
	for _, name := range names {
		if m := d.labelled[name]; m != nil {
			labelled = append(labelled, m)
		} else if sure, _ := d.find(words(name)); sure != nil {
			// A label shows no values, so the meaning that asks least of them is meant.
			labelled = append(labelled, sure[len(sure)-1])
		}
	}
	paths := modsPaths(part)
	if paths == nil {
		if !part.Main() || labelled == nil {
			return nil
		}
		return labelled[:1]
	}
	if len(labelled) > 0 && labelled[0].agreesWith(paths[0], part) {
		return labelled[:1]
	}
	var meanings []*meaning
	for _, m := range d.all {
		fits := func(path xpath.Path) bool {
			excused := []string{"displayLabel"}
			if part.Vocabulary != nil {
				excused = append(excused, "authority")
			}
			return slices.ContainsFunc(m.paths, func(own xpath.Path) bool {
				return implies(own, path, excused...) && implies(path, own, "authority") && (path.Specificity() == 0 || own.Specificity() > 0 || anyAttribute(path, "displayLabel") == "")
			})
		}
		if m.isPlain() && slices.ContainsFunc(paths, fits) {
			meanings = append(meanings, m)
		}
	}
	return meanings
}

// agreesWith reports whether a meaning may be what a field at a path is for.
func (m *meaning) agreesWith(path xpath.Path, part *crosswalk.Part) bool {
	if !part.Main() || len(part.Field.Parts) > 1 && part.Label != "" {
		return slices.ContainsFunc(m.paths, func(own xpath.Path) bool { return sameElements(own, path) })
	}
	return m.paths == nil || slices.ContainsFunc(m.paths, func(own xpath.Path) bool { return own.Steps[0].Name == path.Steps[0].Name })
}

// modsPaths lists the paths of a part, the written one first, if they are MODS.
func modsPaths(part *crosswalk.Part) (paths []xpath.Path) {
	f := part.Field
	if f.Path == "" || part.Path == "" && !part.Main() {
		return nil
	}
	base, _ := xpath.Parse(f.Path) // checked as the profile loaded
	if _, ok := headerPath("mods/" + base.String()); !ok {
		return nil
	}
	for _, s := range append([]string{part.Path}, part.Also...) {
		rest, _ := xpath.Parse(s)
		paths = append(paths, base.Join(rest))
	}
	return paths
}

// derivedDate names the function that fills a part which takes only one form of a date.
func derivedDate(part *crosswalk.Part) string {
	switch s := part.Syntax; {
	case s == nil || s.Allows("words"):
		return ""
	case s.Allows("1950~"):
		return "edtf"
	case s.Allows("1950s"):
		return "facets"
	}
	return ""
}

// exact returns the slot that is meant for m itself.
func (t *target) exact(m *meaning) (slot, bool) {
	switch {
	case t.isTable():
		return slot{name: m.Label, meaning: m}, true
	case t.isMODS():
		if m.Path == "" {
			return slot{}, false
		}
		return pathSlot(m.paths[0], m), true
	case t.parts[m] == nil:
		return slot{}, false
	}
	return partSlot(t.parts[m][0], m), true
}

// find returns the slot for m, or for the first meaning that stands in for it.
func (t *target) find(m *meaning) (slot, bool) {
	s, ok := t.exact(m)
	for _, label := range m.Else {
		if !ok {
			s, ok = t.exact(known().labelled[label])
		}
	}
	return s, ok
}

// named returns the slot whose name, column or label is a header.
func (t *target) named(header string) (slot, bool) {
	key := text.Fold(header)
	for _, f := range t.Fields {
		for _, part := range f.Parts {
			names := []string{part.Column, part.Label}
			if part.Main() {
				names = append(append(names, f.Name, f.Label), f.Aliases...)
			}
			if key != "" && !part.IsPrivate() && slices.ContainsFunc(names, func(name string) bool { return text.Fold(name) == key }) {
				return partSlot(part, nil), true
			}
		}
	}
	return slot{}, false
}

func partSlot(part *crosswalk.Part, m *meaning) slot {
	return slot{name: part.String(), part: part, meaning: m}
}

func pathSlot(path xpath.Path, m *meaning) slot {
	return slot{name: strings.TrimSuffix(path.String(), "/namePart"), path: path, meaning: m}
}

// with returns an open MODS slot whose nth element has an attribute.
func (s slot) with(n int, attr, value string) slot {
	if len(s.path.Steps) == 0 || attribute(s.path.Steps[n], attr) != "" {
		return s
	}
	path := s.path.Join(xpath.Path{})
	path.Steps[n].Equal = append(path.Steps[n].Equal, xpath.Test{Attr: xpath.Name{Local: attr}, Value: value})
	return pathSlot(path, s.meaning)
}

// main names the slot's own text among the parts of its value.
func (s slot) main() string {
	switch {
	case s.part != nil:
		return cmp.Or(s.part.Name, "text")
	case leaf(s.path) == "namePart":
		return "namePart"
	case s.path.Steps != nil:
		return "."
	}
	return "text"
}

// sub names the part of the slot's value that MODS keeps at a relative path,
// or that has one of some names. It is empty where there is none.
func (s slot) sub(path string, names ...string) string {
	switch {
	case s.path.Steps != nil:
		return path
	case s.part == nil:
		return ""
	}
	want, _ := xpath.Parse(path)
	for _, part := range s.part.Field.Parts[1:] {
		have, _ := xpath.Parse(part.Path)
		isAttr := want.Steps == nil && want.Attr == have.Attr
		if !part.Private && (slices.Contains(names, part.Name) || isAttr || want.Steps != nil && implies(have, want, "authority")) {
			return part.Name
		}
	}
	return ""
}

// allows reports whether a text may stand in the slot.
func (s slot) allows(value string) bool {
	p := s.part
	if value == "" || p == nil {
		return value != ""
	}
	isListed := p.Values == nil && p.Vocabulary == nil || slices.Contains(p.Values, value) || p.Vocabulary != nil && p.Vocabulary.Allows(value)
	return isListed && (p.Syntax == nil || p.Syntax.Allows(value))
}
