package profile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
	"github.com/crosswalk-engine/crosswalk/rules/internal/rulefile"
)

// checkPaths parses every path of a field, and holds those that are written
// against the schema.
func (b builder) checkPaths(p *Profile, f *crosswalk.Field, file rulefile.Field) {
	if f.Path == "" || schema.Of(p.Profile).FieldsByName {
		return
	}
	at := file.Keys.Get("path")
	if !schema.HasXML(p.Profile) {
		b.Add(at, "the profile has paths but does not say what XML they are in; add xml: {schema: mods}")
		return
	}
	base, ok := b.paths(p, file.Keys)
	// A user's own XML may keep a field in an attribute of the record's element.
	if ok && len(base.Steps) == 0 && (schema.IsMODS(p.Profile) || base.Attr == xpath.Name{}) {
		b.Add(at, "a field's path must name an element")
		return
	}
	for i, part := range f.Parts {
		var rest xpath.Path
		partOK := true
		if part.Name != "" {
			rest, partOK = b.paths(p, file.Parts[i].Keys)
			at = cmp.Or(file.Parts[i].Keys.Get("path"), file.Keys.Get("path"))
		}
		// Only the main part may stand at the field's own element unsaid.
		if ok && partOK && schema.IsMODS(p.Profile) && (i == 0 || part.Path != "") {
			if err := mods.Check(base.Join(rest)); err != nil {
				b.Add(at, "%v", err)
			}
		}
	}
}

// paths checks the syntax of the paths under some keys, and returns the main one.
func (b builder) paths(p *Profile, keys rulefile.Mapping) (main xpath.Path, ok bool) {
	ok = true
	for _, key := range []string{"also", "wider", "literal", "path"} {
		for _, n := range keys.Get(key).Items() {
			path, err := p.parsePath(n.Value)
			if err != nil {
				b.Add(n, "%v", err)
				ok = false
			}
			if key == "path" {
				main = path
			}
		}
	}
	return main, ok
}

// parsePath parses a path whose prefixes the profile must declare.
func (p *Profile) parsePath(s string) (xpath.Path, error) {
	path, err := xpath.Parse(s)
	names := []xpath.Name{path.Attr}
	for _, step := range path.Steps {
		names = append(names, step.Name)
		for _, test := range step.Equal {
			names = append(names, test.Attr)
		}
	}
	for _, name := range names {
		if err == nil {
			err = checkPrefix(p.XML, name)
		}
	}
	return path, err
}

func checkPrefix(x crosswalk.XMLBinding, name xpath.Name) error {
	if slices.Contains([]string{"", "xml", "xlink"}, name.Prefix) || x.Namespaces[name.Prefix] != "" {
		return nil
	}
	return fmt.Errorf("the prefix of %s is not declared; add it under xml: namespaces in a profile", name)
}

func (b builder) checkElementName(x crosswalk.XMLBinding, n rulefile.Node) {
	if n.Missing() {
		return
	}
	path, err := xpath.Parse(n.Value)
	if err != nil || len(path.Steps) != 1 || path.String() != path.Steps[0].Name.String() {
		b.Add(n, "%q is not the name of an element", n.Value)
	} else if err := checkPrefix(x, path.Steps[0].Name); err != nil {
		b.Add(n, "%v", err)
	}
}

// findMarks finds the parts that hold the type or the label of a note.
func (p *Profile) findMarks(f *crosswalk.Field) {
	if !strings.Contains(strings.ToLower(f.Path), "note") {
		return
	}
	for _, part := range f.Parts {
		if part.Path == "@type" || part.Path == "@displayLabel" {
			part.Marks = p.XML.PrivateNotes
		}
	}
}

// byPath finds the part that a path means. The path may leave out predicates
// of the part's own, as long as one part fits best, but it may not add any.
func (p *Profile) byPath(s string) *crosswalk.Part {
	want, err := xpath.Parse(s)
	if err != nil || len(want.Steps) == 0 {
		return nil
	}
	var best *crosswalk.Part
	fewest, tied := 0, false
	for _, f := range p.Fields {
		for _, part := range f.Parts {
			for _, have := range fullPaths(part) {
				n, fits := leftOut(want, have)
				switch {
				case !fits || part == best && n >= fewest:
				case best == nil || n < fewest:
					best, fewest, tied = part, n, false
				case n == fewest && n > 0:
					tied = true
				}
			}
		}
	}
	if tied {
		return nil
	}
	return best
}

// fullPaths lists every path at which a part is read, and for a main part
// those of its field too.
func fullPaths(part *crosswalk.Part) []xpath.Path {
	f := part.Field
	if f.Path == "" || part.Path == "" && !part.Main() {
		return nil
	}
	var paths []xpath.Path
	for _, s := range slices.Concat([]string{f.Path, cmp.Or(f.Literal, f.Path)}, f.Also, f.Wider) {
		base, _ := xpath.Parse(s) // checked when the profile was loaded
		for _, s := range slices.Concat([]string{part.Path, cmp.Or(part.Literal, part.Path)}, part.Also, part.Wider) {
			rest, _ := xpath.Parse(s)
			paths = append(paths, base.Join(rest))
		}
	}
	return paths
}

// leftOut counts the attribute tests of have that want lacks, if want is
// otherwise the same path.
func leftOut(want, have xpath.Path) (n int, fits bool) {
	if len(want.Steps) != len(have.Steps) || want.Attr != have.Attr {
		return 0, false
	}
	for i, w := range want.Steps {
		h := have.Steps[i]
		foreign := func(t xpath.Test) bool { return !slices.Contains(h.Equal, t) }
		if w.Name != h.Name || w.Position != 0 && w.Position != h.Position || slices.ContainsFunc(w.Equal, foreign) {
			return 0, false
		}
		n += len(h.Equal) - len(w.Equal)
	}
	return n, true
}
