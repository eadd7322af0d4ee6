package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
)

// everyField, as rest, copies each remaining field to its namesake.
const everyField = "*"

// A compiler turns one crosswalk file into a Crosswalk, and gathers its faults.
type compiler struct {
	library        *Library
	problems       Problems
	source, target *profile
	walk           *Crosswalk
}

func (l *Library) compile(problems Problems, file *crosswalkFile, source, target *profile, lenient bool) (*Crosswalk, error) {
	walk := &Crosswalk{From: source.Profile, To: target.Profile, options: &l.options, source: source, target: target, file: file, params: maps.Clone(file.params)}
	c := compiler{library: l, problems: problems, source: source, target: target, walk: walk}
	if _, err := dateOrder(l.options.DateOrder); err != nil {
		c.problems.include(node{}, err)
	}
	sets := c.bindParams()
	c.unpublished()
	walk.skip = c.condition(file.skip, "skip")
	c.rest(file.rest)
	c.rules(file.rules)
	c.sets(sets, lenient)
	c.recover(file.recover)
	if !same(source, target) {
		c.constants()
	}
	walk.exact = same(source, target) && len(walk.rules)+len(walk.defaults) == 0
	if walk.copies != nil {
		c.pairNamesakes()
	}
	c.openID()
	c.openColumns()
	if len(c.problems) > 0 {
		return nil, c.problems.sorted()
	}
	return walk, nil
}

// names says what an expression may refer to, where from is its rule's.
func (c *compiler) names(from []origin) expression.Names {
	find := func(p *profile, r role) func(string) (*crosswalk.Part, error) {
		return func(name string) (*crosswalk.Part, error) {
			part, _, err := p.resolve(name, r, "")
			return part, err
		}
	}
	names := expression.Names{Source: find(c.source, asSource), Target: find(c.target, asTarget), Params: c.walk.params}
	if c.walk.file != nil {
		names.Tables = c.walk.file.tables
	}
	if len(from) == 0 {
		return names
	}
	// A part need only belong to one of the fields that the rule may read.
	names.Part = func(name string) (spelt string, first error) {
		found := false
		for _, o := range from {
			if part, err := c.source.part(o.part.Field, o.base, name); err == nil {
				spelt, found = part.Name, true
			} else if first == nil {
				first = err
			}
		}
		if found {
			return spelt, nil
		}
		return "", first
	}
	return names
}

func (c *compiler) expression(n node, what string, kind expression.Kind, from []origin) *expression.Program {
	before := len(c.problems)
	source := c.problems.text(n, what)
	if n.missing() || len(c.problems) > before {
		return nil
	}
	program, err := expression.Compile(source, kind, c.names(from))
	if err != nil {
		c.problems.include(n, err)
	}
	return program
}

func (c *compiler) condition(n node, what string) *condition {
	if program := c.expression(n, what, expression.Condition, nil); program != nil {
		return &condition{n, program}
	}
	return nil
}

// unpublished compiles the source's test for records that are not yet public.
// Among related profiles, such a record stays as unpublished as it was.
func (c *compiler) unpublished() {
	test := c.condition(c.source.file.keys.get("unpublished"), "unpublished")
	if !c.library.options.IncludeUnpublished && !c.keepsStatus() {
		c.walk.unpublished = test
	}
}

func (c *compiler) keepsStatus() bool {
	return c.source.file.keys.get("unpublished").Node == c.target.file.keys.get("unpublished").Node
}

// rules compiles the file's rules, and those of --map around them: a value
// from --map comes first, so that it wins a field that takes one, and a part
// comes last, so that it finds its values.
func (c *compiler) rules(files []ruleFile) {
	walk := c.walk
	var parts []*rule
	for _, pair := range c.library.options.Map {
		at := literal("--map "+text.Shorten(pair, 40), 0, "")
		name, source, ok := cutPair(pair)
		if !ok {
			c.problems.add(at, `write it as FIELD=EXPRESSION, as in --map 'title=record["Object name"]'`)
			continue
		}
		here := func(s string) node { return literal(at.file, 0, s) }
		switch r := c.rule(ruleFile{at: at, keys: mapping{{here("to"), here(name)}, {here("value"), here(source)}}}); {
		case r == nil:
		case r.toPart:
			parts = append(parts, r)
		default:
			walk.rules = append(walk.rules, r)
		}
	}
	extends := slices.ContainsFunc(files, func(f ruleFile) bool { return f.inherited })
	for _, file := range files {
		switch r := c.rule(file); {
		case r == nil:
		case extends && !file.inherited && r.drop != "":
			walk.hides = append(walk.hides, r)
		case len(r.from)+len(r.outputs)+len(r.sets) == 0:
			walk.defaults = append(walk.defaults, r)
		default:
			walk.rules = append(walk.rules, r)
		}
	}
	walk.rules = append(walk.rules, parts...)
	latest := map[*crosswalk.Field]*rule{}
	for _, r := range walk.rules {
		switch {
		case r.toPart:
			r.follows = latest[r.to.Field]
		case r.drop == "" && r.note == "":
			latest[r.to.Field] = r
		}
	}
}

func (c *compiler) rest(n node) {
	walk := c.walk
	walk.notes = c.target.Notes
	switch {
	case n.missing():
	case n.Value == everyField:
		walk.copies = map[*crosswalk.Part]*crosswalk.Part{}
		walk.notesRest = walk.notes != nil && !same(c.source, c.target)
	default:
		if part := c.problems.find(c.target, n, asTarget); part != nil {
			walk.notes, walk.notesRest = part.Field, true
		}
	}
}

// notesField returns the field for labelled notes. An open profile gains it
// only when a rule asks for it.
func (c *compiler) notesField(at node) *crosswalk.Field {
	if c.walk.notes == nil {
		if part := c.problems.find(c.target, c.target.file.keys.get("notes"), asTarget); part != nil {
			c.walk.notes = part.Field
		} else {
			c.problems.add(at, "%s has no field for labelled notes; name one with rest, or with notes in the profile", c.target.Name)
		}
	}
	return c.walk.notes
}

// pairNamesakes finds the target of each source part where rest is "*".
func (c *compiler) pairNamesakes() {
	for _, f := range c.source.Fields {
		namesake := c.target.Field(f.Name)
		if c.target.Open {
			namesake = twin(f)
		}
		if namesake == nil {
			continue
		}
		for _, part := range f.Parts {
			if other := namesake.Part(part.Name); other != nil {
				c.walk.copies[part] = other
			} else if part.Main() {
				c.walk.copies[part] = namesake.Parts[0]
			}
		}
	}
}

func (c *compiler) recover(n node) {
	for _, name := range n.items() {
		if part := c.problems.find(c.source, name, asSource); part != nil && c.notesField(name) != nil {
			c.walk.recovers = append(c.walk.recovers, part.Field)
		}
	}
	if c.walk.recovers == nil {
		return
	}
	c.walk.labels = map[string]*crosswalk.Part{}
	for _, f := range c.target.Fields {
		for _, part := range f.Parts {
			if !part.IsPrivate() {
				c.walk.labels[notes.Label(part)] = part
			}
		}
	}
}

// openID lets the identifier that the rules write name an open target's records.
func (c *compiler) openID() {
	if !c.target.Open || c.target.IDs != nil {
		return
	}
	for _, f := range c.target.Fields {
		if name, _, _ := strings.Cut(text.HeaderKey(f.Name), "["); name == "id" || name == "identifier" {
			c.target.IDs = append(c.target.IDs, f)
		}
	}
}

// openColumns tells an open sheet which of its columns the rules rely on: the
// one that they make the identifier, and those that keep things unpublished.
func (c *compiler) openColumns() {
	walk := c.walk
	if !c.source.Open || c.source.XML.Schema != "" {
		return
	}
	if walk.skip != nil {
		for _, part := range walk.skip.program.ReadsRecord {
			part.Field.Guard = true
		}
	}
	for _, r := range slices.Concat(walk.hides, walk.rules) {
		for _, o := range r.from {
			o.part.Field.Guard = o.part.Field.Guard || r.drop != "" && (walk.notesRest || walk.copies != nil)
		}
		makesID := len(c.target.IDs) > 0 && r.to == c.target.IDs[0].Parts[0] && r.note == ""
		if makesID && c.source.IDs == nil && len(r.from) == 1 && r.when == nil && r.split == "" && !r.readsID {
			c.source.IDs = []*crosswalk.Field{r.from[0].part.Field}
		}
	}
}

// cutPair cuts NAME=TEXT at the first equals sign that is not inside the
// brackets of a path.
func cutPair(pair string) (name, rest string, ok bool) {
	depth := 0
	for i, r := range pair {
		switch {
		case r == '[':
			depth++
		case r == ']':
			depth--
		case r == '=' && depth == 0:
			name = strings.TrimSpace(pair[:i])
			return name, pair[i+1:], name != ""
		}
	}
	return "", "", false
}
