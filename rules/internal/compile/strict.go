package compile

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
	"github.com/crosswalk-engine/crosswalk/rules/internal/profile"
	"github.com/crosswalk-engine/crosswalk/rules/internal/program"
)

// forgives reports whether the rule at hand may name what a profile lacks. A
// stored copy of a built-in profile lacks what has been added to it since, and
// must still work with the built-in crosswalks.
func (c *compiler) forgives(p *profile.Profile) bool { return c.builtin && !p.Builtin }

// loosenFor lets the fields that a rule reads go on taking every element at their paths.
func (c *compiler) loosenFor(r *program.Rule) {
	c.loosen(r.From, r.When)
	for _, out := range r.Outputs {
		c.loosen(nil, out.Program)
	}
}

func (c *compiler) loosen(from []program.Origin, reads *expression.Program) {
	for _, o := range from {
		c.lenient[o.Part.Field] = true
	}
	for i := 0; reads != nil && i < len(reads.ReadsRecord); i++ {
		c.lenient[reads.ReadsRecord[i].Field] = true
	}
}

// strictFields returns the source fields that are read strictly. A file that asks
// for that makes them all so. One that only extends such a file changes none but
// those that its own rules read, and any other file of rules leaves none.
func (c *compiler) strictFields() map[*crosswalk.Field]bool {
	strict := map[*crosswalk.Field]bool{}
	for _, f := range c.Source.Fields {
		if !c.File.Lenient && !c.lenient[f] && (c.File.Asks || c.Source.XML.Strict[f]) {
			strict[f] = true
		}
	}
	return strict
}

// droppedSubjects returns the fields of subjects that a rule always drops. As a part
// of a heading, their texts would be written after all.
func (c *compiler) droppedSubjects() (fields map[*crosswalk.Field]bool) {
	for _, r := range slices.Concat(c.program.Hides, c.program.Rules) {
		for _, o := range r.From {
			if r.Drop == "" || r.When != nil || !o.Part.Main() || !strings.HasPrefix(o.Part.Field.Path, "subject") {
				continue
			}
			if fields == nil {
				fields = map[*crosswalk.Field]bool{}
			}
			fields[o.Part.Field] = true
		}
	}
	return fields
}
