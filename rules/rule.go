package rules

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
)

// A rule is one compiled rule.
type rule struct {
	at    node
	from  []origin
	split string
	when  *expression.Program

	// to is the part that a lone expression or text is for. With toPart, the
	// rule adds it to the values of the rule that it follows.
	to      *crosswalk.Part
	toPart  bool
	follows *rule
	// outputs are empty in a rule that only sets text. That for to comes first.
	outputs []output
	// namesakes are the further parts that a rule without value copies.
	namesakes      map[*crosswalk.Part]*crosswalk.Part
	sets, defaults []crosswalk.Piece

	note, drop string
	readsID    bool
}

// An origin is one entry of a rule's from: a whole field, or one part.
type origin struct {
	part  *crosswalk.Part
	whole bool
	index int    // of its field, kept here since every record asks for it
	base  string // what the names of its parts are relative to
}

// An output is one part of the value that a rule makes. Without a program it
// is the source's text.
type output struct {
	part    *crosswalk.Part
	program *expression.Program
}

// rule compiles one rule, and returns nil if it has a fault.
func (c *compiler) rule(file ruleFile) *rule {
	ps, get := &c.problems, file.keys.get
	before := len(*ps)
	r := &rule{
		at:    file.at,
		split: ps.text(get("split"), "split"),
		note:  ps.text(get("note"), "note"),
		drop:  ps.text(get("drop"), "drop"),
	}
	c.checkKeys(file)
	for _, name := range get("from").items() {
		r.from = append(r.from, c.origins(name, r.drop != "")...)
	}
	// With an unknown source, what the expressions say of it cannot be checked.
	canCompile := len(r.from) == len(get("from").items()) || r.drop != "" && len(r.from) > 0
	if canCompile {
		r.when = c.expression(get("when"), "when", expression.Condition, r.from)
	}
	base := c.ruleTarget(r, file)
	if r.to != nil {
		r.sets = c.literals(r.to, base, get("set"), "set")
		r.defaults = c.literals(r.to, base, get("default"), "default")
	}
	if canCompile {
		c.outputs(r, base, get("value"))
	}
	if len(*ps) > before || r.to == nil && r.drop == "" {
		return nil
	}
	return r
}

// quoteHint explains why a separator seems missing: YAML took it for its own.
func quoteHint(key string) string {
	if key != "split" {
		return ""
	}
	return `. A comma, a space or a # needs quotes, as in split: ","`
}

// checkKeys refuses the combinations of keys that mean nothing.
func (c *compiler) checkKeys(file ruleFile) {
	ps := &c.problems
	has := func(key string) bool { return !file.keys.get(key).missing() }
	for _, e := range file.keys {
		if e.value.missing() || e.value.is(yaml.ScalarNode) && e.value.Value == "" {
			ps.add(e.key, "%s is empty; fill it in or remove it%s", e.key.Value, quoteHint(e.key.Value))
		}
	}
	switch {
	case has("drop"):
		for _, key := range []string{"to", "split", "value", "set", "default", "note"} {
			if has(key) {
				ps.add(file.at, "a rule with drop writes nothing, so it cannot have %s", key)
			}
		}
		if !has("from") {
			ps.add(file.at, "a rule with drop needs from: the field to leave out")
		}
	case !has("to") && !has("note"):
		ps.add(file.at, "the rule does not say where its value goes; add to, note or drop")
	case !has("from") && !has("value") && !has("set") && !has("default"):
		ps.add(file.at, "the rule has nothing to write; add from, value, set or default")
	case has("split") && !has("from"):
		ps.add(file.at, "split needs from: the field to cut")
	case has("note") && (has("set") || has("default") || file.keys.get("value").is(yaml.MappingNode)):
		ps.add(file.at, "a labelled note is one text, from a field or from value; it has no parts, set or default")
	}
}

// origins resolves one name in from. A drop may name a part of every field,
// as in *.authority.
func (c *compiler) origins(name node, isDrop bool) []origin {
	s := c.problems.text(name, "each of from")
	if partName, ok := strings.CutPrefix(s, "*."); ok && isDrop {
		var all []origin
		for _, f := range c.source.Fields {
			if part := f.Part(partName); part != nil {
				all = append(all, origin{part: part, index: part.Field.Index})
			}
		}
		if all == nil {
			c.problems.add(name, "no field of %s has a part %q", c.source.Name, partName)
		}
		return all
	}
	part, base, err := c.source.resolve(s, asSource, "")
	if err != nil {
		c.problems.add(name, "%v", err)
		return nil
	}
	return []origin{{part, namesField(s, part), part.Field.Index, base}}
}

// namesField reports whether a name means a whole field, not one part of it.
func namesField(name string, part *crosswalk.Part) bool {
	return part.Main() && name != part.Field.Name+"."+part.Name
}

// ruleTarget resolves to, and returns what the names of its parts are relative to.
func (c *compiler) ruleTarget(r *rule, file ruleFile) (base string) {
	to := file.keys.get("to")
	if to.missing() {
		if r.note != "" && c.notesField(file.at) != nil {
			r.to = c.walk.notes.Parts[0]
		}
		return ""
	}
	firstPart := ""
	if value := file.keys.get("value"); value.is(yaml.MappingNode) && len(value.Content) > 0 {
		firstPart = value.Content[0].Value
	}
	before := len(c.problems)
	name := c.problems.text(to, "to")
	if len(c.problems) > before {
		return ""
	}
	part, base, err := c.target.resolve(name, asTarget, firstPart)
	if err != nil {
		c.problems.add(to, "%v", err)
		return ""
	}
	r.to, r.toPart = part, !part.Main()
	hasParts := func(key string) bool { return file.keys.get(key).is(yaml.MappingNode) }
	if r.toPart && (r.note != "" || hasParts("value") || hasParts("set") || hasParts("default")) {
		c.problems.add(to, "%s is one part of %s, and takes plain text", part, part.Field.Name)
	}
	return base
}

// byPart calls add for a lone node, or for each part of a mapping.
func (c *compiler) byPart(to *crosswalk.Part, base string, n node, what string, add func(*crosswalk.Part, node)) {
	if !n.is(yaml.MappingNode) {
		if !n.missing() {
			add(to, n)
		}
		return
	}
	for _, e := range c.problems.pairs(n, what) {
		if e.value.missing() && n.Style == yaml.FlowStyle {
			c.problems.add(e.key, "%q has no value; between braces, put quotes around any text that holds a comma", e.key.Value)
			continue
		}
		var part *crosswalk.Part
		var err error
		if to != nil {
			if part, err = c.target.part(to.Field, base, e.key.Value); err == nil {
				err = c.target.checkWritable(part)
			}
		}
		if err != nil {
			c.problems.add(e.key, "%v", err)
		}
		add(part, e.value)
	}
}

// literals reads the text of set, default or a profile's constant.
func (c *compiler) literals(to *crosswalk.Part, base string, n node, what string) []crosswalk.Piece {
	var pieces []crosswalk.Piece
	c.byPart(to, base, n, what, func(part *crosswalk.Part, n node) {
		if part == nil {
			return
		}
		if n.is(yaml.SequenceNode) && !part.Repeatable && (!part.Main() || !part.Field.Repeatable) {
			c.problems.add(n, "%s takes one text; put quotes around it if it starts with a bracket", part)
		}
		for _, s := range c.problems.texts(n, what) {
			if s = text.Clean(s); s != "" {
				pieces = append(pieces, crosswalk.Piece{Part: part, Text: s})
			}
		}
	})
	return pieces
}

// outputs compiles value. A rule with from copies whatever it does not say.
func (c *compiler) outputs(r *rule, base string, value node) {
	c.byPart(r.to, base, value, "value", func(part *crosswalk.Part, n node) {
		program := c.expression(n, "an expression", expression.Text, r.from)
		if program == nil {
			return
		}
		r.readsID = r.readsID || program.ReadsID
		if program.Source == "value" {
			program = nil
		}
		at := len(r.outputs)
		if part == r.to {
			at = 0
		}
		r.outputs = slices.Insert(r.outputs, at, output{part, program})
	})
	if !value.missing() || len(r.from) == 0 || r.to == nil || hasPart(r.sets, r.to) {
		return
	}
	r.outputs = []output{{part: r.to}}
	if r.toPart || r.note != "" || r.split != "" {
		return
	}
	r.namesakes = map[*crosswalk.Part]*crosswalk.Part{}
	for _, o := range r.from {
		for _, part := range o.part.Field.Parts[1:] {
			if other := r.to.Field.Part(part.Name); o.whole && other != nil && !other.Main() && !hasPart(r.sets, other) {
				r.namesakes[part] = other
			}
		}
	}
}

func hasPart(pieces []crosswalk.Piece, part *crosswalk.Part) bool {
	for i := range pieces {
		if pieces[i].Part == part {
			return true
		}
	}
	return false
}
