package rules

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/rules/internal/vocab"
)

var (
	schemas   = []string{"mods", "photocat"}
	termKinds = []string{"name", "subject", "genre", "place"}
)

// build makes the profile that a file describes.
func (file profileFile) build(parent *profile) (*profile, Problems) {
	var ps Problems
	keys := file.keys
	p := &profile{parent: parent, file: file, Profile: &crosswalk.Profile{
		Name:        ps.text(keys.get("profile"), "profile"),
		Description: ps.text(keys.get("description"), "description"),
		Open:        ps.flag(keys.get("open"), "open"),
		IDAfter:     ps.text(keys.get("idAfter"), "idAfter"),
		NotesMarker: ps.text(keys.get("notesMarker"), "notesMarker"),
		XML:         ps.xmlBinding(keys.get("xml")),
	}}
	if len(file.fields) == 0 && !p.Open {
		ps.add(keys.get("profile"), "the profile has no fields")
	}
	for _, f := range file.fields {
		p.add(ps.field(f))
	}
	for i, f := range file.fields {
		ps.checkPaths(p, p.Fields[i], f)
	}
	ps.checkDistinct(p)

	for _, name := range keys.get("id").items() {
		if part := ps.find(p, name, asSource); part != nil {
			if part.IsPrivate() {
				ps.add(name, "%s is private, but an id names files and findings; choose a public field", part)
			}
			p.IDs = append(p.IDs, part.Field)
		}
	}
	// An open profile gains its notes field when a rule asks for it.
	if !p.Open {
		if part := ps.find(p, keys.get("notes"), asTarget); part != nil {
			p.Notes = part.Field
		}
	}
	sheet := ps.keyed(keys.get("sheet"), "sheet", sheetKeys)
	p.Sheet.Pipe = ps.text(sheet.get("pipe"), "pipe")
	ps.sheetColumns(p, sheet.get("columns"))
	return p, ps
}

func (p *profile) add(f *crosswalk.Field) {
	f.Index = len(p.Fields)
	p.Fields = append(p.Fields, f)
}

func (ps *Problems) xmlBinding(n node) crosswalk.XMLBinding {
	keys := ps.keyed(n, "xml", xmlKeys)
	x := crosswalk.XMLBinding{
		Schema:     ps.choice(keys.get("schema"), "schema", schemas),
		Record:     ps.text(keys.get("record"), "record"),
		Collection: ps.text(keys.get("collection"), "collection"),
		Unescape:   ps.flag(keys.get("unescape"), "unescape"),
		Namespaces: map[string]string{},
	}
	for _, e := range ps.pairs(keys.get("namespaces"), "namespaces") {
		x.Namespaces[e.key.Value] = ps.text(e.value, "a namespace")
	}
	if !n.missing() && keys.get("schema").missing() == (x.Record == "") {
		ps.add(n, "xml needs either a schema (%s), or the name of its record element", strings.Join(schemas, " or "))
	}
	for _, key := range []string{"record", "collection"} {
		ps.checkElementName(x, keys.get(key))
	}
	return x
}

// choice reads a text that must be one of a few.
func (ps *Problems) choice(n node, what string, known []string) string {
	s := ps.text(n, what)
	if s != "" && !slices.Contains(known, s) {
		ps.add(n, "there is no %s %q%s", what, s, cmp.Or(suggest.Hint(s, known), "; give one of "+strings.Join(known, ", ")))
		return ""
	}
	return s
}

func (ps *Problems) field(file fieldFile) *crosswalk.Field {
	get := file.keys.get
	f := &crosswalk.Field{
		Name:        file.name.Value,
		Label:       cmp.Or(ps.text(get("label"), "label"), file.name.Value),
		Aliases:     ps.texts(get("aliases"), "aliases"),
		Required:    ps.flag(get("required"), "required"),
		Recommended: ps.flag(get("recommended"), "recommended"),
		Repeatable:  ps.flag(get("repeatable"), "repeatable"),
		Private:     ps.flag(get("private"), "private"),
		Extra:       ps.flag(get("extra"), "extra"),
		Terms:       ps.choice(get("terms"), "kind of terms", termKinds),
		Path:        ps.text(get("path"), "path"),
		Literal:     ps.text(get("literal"), "literal"),
		Also:        ps.texts(get("also"), "also"),
		Join:        ps.text(get("join"), "join"),
	}
	if len(file.parts) == 0 {
		f.Parts = []*crosswalk.Part{{Field: f, Column: f.Name}}
	}
	for i, part := range file.parts {
		f.Parts = append(f.Parts, ps.part(f, part, i == 0))
	}
	// What the field says of its text, it says of its main part.
	ps.describeText(f.Parts[0], file.keys)
	return f
}

func (ps *Problems) part(f *crosswalk.Field, file fieldFile, isMain bool) *crosswalk.Part {
	get := file.keys.get
	p := &crosswalk.Part{
		Field:      f,
		Name:       file.name.Value,
		Label:      ps.text(get("label"), "label"),
		Required:   ps.flag(get("required"), "required"),
		Repeatable: ps.flag(get("repeatable"), "repeatable"),
		Private:    ps.flag(get("private"), "private"),
		Extra:      ps.flag(get("extra"), "extra"),
		Path:       ps.text(get("path"), "path"),
		Literal:    ps.text(get("literal"), "literal"),
		Also:       ps.texts(get("also"), "also"),
		Attribute:  ps.flag(get("attribute"), "attribute"),
		Column:     f.Name,
	}
	if !isMain {
		p.Column += "." + p.Name
	}
	ps.describeText(p, file.keys)
	return p
}

// describeText applies the keys that are about a part's text.
func (ps *Problems) describeText(p *crosswalk.Part, keys mapping) {
	for _, e := range keys {
		switch key := e.key.Value; key {
		case "multiline":
			p.Multiline = ps.flag(e.value, key)
		case "values":
			p.Values = ps.texts(e.value, key)
		case "signs":
			p.Signs = ps.texts(e.value, key)
		case "column":
			p.Column = cmp.Or(ps.text(e.value, key), p.Column)
		case "separator":
			p.Separator = ps.text(e.value, key)
		case "blank":
			p.Blank = ps.text(e.value, key)
		case "solr":
			p.Solr = ps.text(e.value, key)
		case "syntax":
			p.Syntax = findSyntax(ps.choice(e.value, key, syntaxNames()))
		case "vocabulary":
			p.Vocabulary = nil
			if v, ok := vocab.Named(ps.choice(e.value, key, vocab.Names())); ok {
				p.Vocabulary = &crosswalk.Constraint{Name: "in the vocabulary " + v.Name, Allows: v.Term, Same: v.Same}
			}
		}
	}
}

// checkDistinct makes sure that a label or a column leads back to one field.
func (ps *Problems) checkDistinct(p *profile) {
	labels, columns := map[string]string{}, map[string]string{}
	claim := func(taken map[string]string, what, text string, by *crosswalk.Part) {
		if other, ok := taken[text]; ok && text != "" {
			ps.add(p.file.fields[by.Field.Index].name, "%s and %s both have the %s %q; give each its own", other, by, what, text)
		}
		taken[text] = by.String()
	}
	for _, f := range p.Fields {
		claim(labels, "label", f.Label, f.Parts[0])
		for _, part := range f.Parts {
			claim(labels, "label", part.Label, part)
			claim(columns, "column", part.Column, part)
		}
	}
}

// sheetColumns orders the columns of a template. Those that it does not list,
// as a profile that extends another may add, come last.
func (ps *Problems) sheetColumns(p *profile, listed node) {
	if listed.missing() {
		return
	}
	for _, name := range listed.items() {
		if part := ps.find(p, name, asSource); part != nil {
			p.Sheet.Columns = append(p.Sheet.Columns, part)
		}
	}
	for _, f := range p.Fields {
		for _, part := range f.Parts {
			if (part.Main() || f.Join == "") && !slices.Contains(p.Sheet.Columns, part) {
				p.Sheet.Columns = append(p.Sheet.Columns, part)
			}
		}
	}
}

// checkProfileRules compiles the little of a profile that is rules, so that a
// fault in it is found when the profile is loaded.
func (l *Library) checkProfileRules(ps *Problems, p *profile) {
	c := compiler{library: l, problems: *ps, source: p, target: p, walk: &Crosswalk{}}
	c.unpublished()
	c.constants()
	*ps = c.problems
}
