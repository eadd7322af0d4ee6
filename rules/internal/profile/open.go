package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// declareColumn gives the open sheet profile a field for a header, however
// that is cased or spaced.
func (p *Profile) declareColumn(header, firstPart string) *crosswalk.Part {
	for _, f := range p.Fields {
		if text.HeaderKey(f.Name) == text.HeaderKey(header) {
			return f.Parts[0]
		}
	}
	f := crosswalk.NewField(header)
	f.Parts[0].Name = firstPart
	p.add(f)
	return f.Parts[0]
}

// mainChild is the text that a MODS wrapper stands for when a rule names the
// wrapper alone.
var mainChild = map[string]string{
	"name": "namePart", "titleInfo": "title", "subject": "topic", "language": "languageTerm", "relatedItem": "titleInfo/title",
}

// prose lists the MODS elements whose line breaks mean something.
var prose = []string{"abstract", "note", "tableOfContents", "accessCondition"}

// declarePath gives the open MODS profile a field for a path. The field stands
// at the path's first step, so that its parts share that element.
func (p *Profile) declarePath(name string, r Role, firstPart string) (*crosswalk.Part, string, error) {
	named, err := p.parsePath(name)
	if err == nil && len(named.Steps) == 0 {
		err = fmt.Errorf("%q names no element of a MODS record", name)
	}
	if err != nil {
		return nil, "", err
	}
	base := below(named).String()
	full, err := p.mainPath(named, firstPart)
	if err == nil && r == AsTarget {
		err = mods.Check(full)
	}
	if err != nil {
		return nil, "", err
	}
	if r == AsTarget && qualifies(full) {
		if owner := p.owner(full); owner != nil {
			part, err := p.declarePart(owner, "", below(full).String())
			return part, base, err
		}
		if full.Steps[0].Name.Local == "name" {
			return nil, "", fmt.Errorf("%s would make a name element with no name in it; put a rule to name before this one, or give it as a part of that rule", name)
		}
	}
	anchor, rest := full.Steps[0].String(), below(full).String()
	for _, f := range p.Fields {
		if part := f.Part(rest); f.Path == anchor && part != nil && (part.Main() || r == AsSource) {
			return part, base, nil
		}
	}
	f := &crosswalk.Field{Name: full.String(), Label: full.String(), Path: anchor, Repeatable: true}
	p.add(f)
	part, err := p.declarePart(f, "", rest)
	if err == nil {
		part.Required = r == AsTarget && full.Steps[0].Name.Local == "name"
	}
	return part, base, err
}

// declareIn gives a field the part at a path that begins in the field's element.
func (p *Profile) declareIn(f *crosswalk.Field, name, firstPart string) (*crosswalk.Part, string, error) {
	named, err := p.parsePath(name)
	if err == nil && (len(named.Steps) == 0 || named.Steps[0].String() != f.Path) {
		err = fmt.Errorf("the rules of a group write one element, so the path must begin with %s", f.Path)
	}
	if err != nil {
		return nil, "", err
	}
	full, err := p.mainPath(named, firstPart)
	if err = cmp.Or(err, mods.Check(full)); err != nil {
		return nil, "", err
	}
	part, err := p.declarePart(f, "", below(full).String())
	return part, below(named).String(), err
}

// isMODSPath reports whether a name leads to an element that MODS has.
func isMODSPath(name string) bool {
	path, err := xpath.Parse(name)
	return err == nil && len(path.Steps) > 0 && mods.Root().Enter(path.Steps[0].Name) != nil
}

// isDeclaredByPath reports whether a field's parts are named by their paths.
func (p *Profile) isDeclaredByPath(f *crosswalk.Field) bool {
	return schema.TakesAnyPath(p.Profile) || p.Sheet.Paths && (f.Index < 0 || f.Index >= len(p.File.Fields))
}

// mainPath returns the path of the text that a rule's path stands for.
func (p *Profile) mainPath(named xpath.Path, firstPart string) (xpath.Path, error) {
	element, err := mods.Find(named.Steps)
	// Records are read as they are, whether MODS allows their paths or not.
	if err != nil || element.HoldsText() || named.Attr != (xpath.Name{}) {
		return named, nil //nolint:nilerr // The caller checks a path that is written.
	}
	child, err := p.parsePath(firstPart)
	if len(child.Steps) == 0 || qualifies(named.Join(child)) {
		child, _ = xpath.Parse(mainChild[named.Steps[len(named.Steps)-1].Name.Local])
	}
	return named.Join(child), err
}

// below returns a path without its first step.
func below(p xpath.Path) xpath.Path { return xpath.Path{Steps: p.Steps[1:], Attr: p.Attr} }

// qualifies reports whether a path only says something about another text: an
// attribute, or a name's role, dates or affiliation.
func qualifies(p xpath.Path) bool {
	if p.Attr != (xpath.Name{}) {
		return true
	}
	if p.Steps[0].Name.Local != "name" || len(p.Steps) < 2 {
		return false
	}
	isDetail := func(t xpath.Test) bool { return t.Value == "date" || t.Value == "termsOfAddress" }
	step := p.Steps[1]
	return step.Name.Local != "displayForm" && (step.Name.Local != "namePart" || slices.ContainsFunc(step.Equal, isDetail))
}

// owner returns the latest field that a qualifying path can be a part of.
func (p *Profile) owner(full xpath.Path) *crosswalk.Field {
	for _, f := range slices.Backward(p.Fields) {
		if !p.isDeclaredByPath(f) {
			break
		}
		main, _ := xpath.Parse(f.Name)
		fits := main.Steps[0].Name == full.Steps[0].Name
		if full.Attr != (xpath.Name{}) && full.Steps[0].Name.Local != "name" {
			fits = len(full.Steps) <= len(main.Steps) && slices.EqualFunc(full.Steps, main.Steps[:len(full.Steps)],
				func(a, b xpath.Step) bool { return a.Name == b.Name })
		}
		if fits && f.Name != full.String() {
			return f
		}
	}
	return nil
}

// declarePart gives a field of the open MODS profile the part at a path, which
// is relative to base.
func (p *Profile) declarePart(f *crosswalk.Field, base, name string) (*crosswalk.Part, error) {
	if name == mods.Kinds && strings.HasPrefix(f.Path, "subject") {
		if !f.Heading {
			f.Heading, f.Parts = true, append(f.Parts, &crosswalk.Part{Field: f, Name: name, Column: f.Name + "." + name})
		}
		return f.Part(name), nil
	}
	rest, err := p.parsePath(name)
	if err != nil {
		return nil, err
	}
	start, _ := xpath.Parse(base)
	anchor, _ := xpath.Parse(f.Path)
	rest = start.Join(rest)
	if part := f.Part(rest.String()); part != nil {
		return part, nil
	}
	full := anchor.Join(rest)
	part := &crosswalk.Part{
		Field: f, Name: rest.String(), Path: rest.String(), Column: full.String(), Label: full.String(),
		Repeatable: len(f.Parts) > 0 && full.Attr == xpath.Name{},
		Multiline:  slices.Contains(prose, full.Steps[len(full.Steps)-1].Name.Local),
	}
	f.Parts = append(f.Parts, part)
	return part, nil
}

// CheckWritable refuses a part of the open MODS profile that MODS does not allow.
func (p *Profile) CheckWritable(part *crosswalk.Part) error {
	if !p.isDeclaredByPath(part.Field) || part.Name == mods.Kinds {
		return nil
	}
	full, _ := xpath.Parse(part.Column)
	return mods.Check(full)
}

// Twin copies a declared field, for an open profile that does not declare it.
func Twin(f *crosswalk.Field) *crosswalk.Field {
	t := &crosswalk.Field{Name: f.Name, Label: f.Label, Index: -1, Repeatable: true, Terms: f.Terms, Heading: f.Heading, Path: f.Path, Join: f.Join}
	for _, part := range f.Parts {
		own := *part
		own.Field, own.Column = t, cmp.Or(part.Column, f.Name)
		t.Parts = append(t.Parts, &own)
	}
	return t
}
