package draft

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/census"
)

const (
	commentWidth = 100
	flowWidth    = 110
)

// A page is the text of a draft.
type page struct {
	lines []string
	// rules says which rule each line, from 1, belongs to.
	rules map[int]*rule
}

func (pg *page) printf(format string, args ...any) {
	pg.lines = append(pg.lines, strings.Split(fmt.Sprintf(format, args...), "\n")...)
}

// say writes a comment, wrapped.
func (pg *page) say(indent, s string) {
	line := indent + "#"
	for word := range strings.FieldsSeq(comment(s)) {
		if len(line)+1+len(word) > commentWidth && line != indent+"#" {
			pg.lines, line = append(pg.lines, line), indent+"#"
		}
		line += " " + word
	}
	pg.lines = append(pg.lines, line)
}

func (pg *page) bytes() []byte { return []byte(strings.Join(pg.lines, "\n") + "\n") }

// introductions follow the titles of the sections that need them.
var introductions = map[string]string{
	derivedSection: ", as the built-in crosswalks do it.",
	copiedSection:  ". To leave one out, take off its #. To move it, replace its drop with a to.",
	unsureSection:  ". These are reported as unmapped. To keep one, take off its # and check where it goes.",
	leftOutSection: ". To publish one after all, replace its drop with a to or a note.",
}

// render puts the plan on a page, after its heading.
func (p *plan) render(pg *page, unknown []string) {
	if p.params != nil {
		pg.printf("\nparams:")
		for _, param := range p.params {
			pg.printf("  %s: %s   # fill this in, or give --set %[1]s=…", param.key, scalar(param.text))
		}
	}
	if p.tables != nil {
		pg.printf("\ntables:")
	}
	for _, t := range p.tables {
		pg.printf("  %s:", scalar(t.name))
		for _, e := range t.entries {
			pg.printf("    %s: %s", scalar(e.key), scalar(e.text))
		}
	}
	p.renderGates(pg)
	pg.printf("\nrules:")
	var sections []string
	for _, s := range known().Sections {
		if s.Name != leftOutSection {
			sections = append(sections, s.Name)
		}
	}
	start := len(pg.lines)
	for _, section := range append(sections, otherSection, derivedSection, copiedSection, unsureSection, leftOutSection) {
		rules := slices.DeleteFunc(slices.Clone(p.rules), func(r *rule) bool { return r.section != section })
		if len(rules) > 0 && len(pg.lines) > start {
			pg.printf("")
		}
		if len(rules) > 0 {
			pg.say("  ", section+introductions[section])
		}
		for _, r := range rules {
			p.renderRule(pg, r)
		}
	}
	p.renderRequired(pg)
	p.renderEnd(pg, unknown)
}

func (p *plan) renderRule(pg *page, r *rule) {
	if r.remark != "" {
		pg.say("  ", r.remark)
	}
	lines := r.lines()
	c := r.about
	hasSamples := c != nil && len(p.quotable(c)) > 0
	if hasSamples && !r.off {
		lines[0] += "   # " + samples(p.quotable(c), 1, 40)
	}
	for _, line := range lines {
		if r.off {
			line = "# " + line
		}
		pg.printf("  %s", line)
		pg.rules[len(pg.lines)] = r
	}
	if hasSamples && r.off {
		pg.printf("  #     in %s of %s: %s", text.Number(min(c.records, p.records)), text.Count(p.records, "record"), samples(p.quotable(c), 3, 70))
	}
}

// samples quotes up to n of a column's commonest values, in about some width.
func samples(values []census.Value, n, width int) string {
	var shown []string
	for _, v := range values[:min(n, len(values))] {
		if s := comment(v.Text); len(shown) == 0 || len(s) <= width {
			shown, width = append(shown, `"`+text.Shorten(s, width)+`"`), width-len(s)-4
		}
	}
	return strings.Join(shown, ", ")
}

// lines writes a plain rule on one line, and any other a key to a line.
func (r *rule) lines() []string {
	var flow, block []string
	add := func(key, s string) {
		if s != "" {
			flow, block = append(flow, key+": "+scalar(s)), append(block, key+": "+lineScalar(s))
		}
	}
	isPlain := true
	addParts := func(key string, parts []pair) {
		if len(parts) == 1 && parts[0].key == "" {
			add(key, parts[0].text)
		} else if len(parts) > 0 {
			block = append(block, key+":")
			var inline []string
			for _, part := range parts {
				block = append(block, "  "+lineScalar(part.key)+": "+lineScalar(part.text))
				inline = append(inline, scalar(part.key)+": "+scalar(part.text))
			}
			flow, isPlain = append(flow, key+": {"+strings.Join(inline, ", ")+"}"), isPlain && len(parts) == 1
		}
	}
	if len(r.from) == 1 {
		add("from", r.from[0])
	} else if len(r.from) > 1 {
		names := make([]string, len(r.from))
		for i, name := range r.from {
			names[i] = scalar(name)
		}
		list := "from: [" + strings.Join(names, ", ") + "]"
		flow, block = append(flow, list), append(block, list)
	}
	add("to", r.to)
	add("note", r.note)
	add("drop", r.drop)
	add("split", r.split)
	add("when", r.when)
	addParts("value", r.value)
	addParts("set", r.set)
	// One line is uncommented with one stroke, however long it is.
	if line := "- {" + strings.Join(flow, ", ") + "}"; r.off || r.drop != "" || isPlain && len(line) <= flowWidth {
		return []string{line}
	}
	for i := range block {
		block[i] = "  " + block[i]
	}
	block[0] = "-" + block[0][1:]
	return block
}

func (p *plan) renderEnd(pg *page, unknown []string) {
	var empty []string
	for _, c := range p.columns {
		if c.records == 0 && c.private == "" {
			empty = append(empty, c.name)
		}
	}
	if empty != nil {
		pg.printf("")
		pg.say("", "Empty in every record: "+strings.Join(empty, ", ")+".")
	}
	renderUnknown(pg, p.source.Name, unknown)
	switch {
	case p.copies():
		pg.printf("\n# Whatever no rule above moves or drops is copied as it is.\nrest: '*'")
	case p.target.isMODS():
		pg.printf("\n# This keeps whatever no rule above reads, as labelled notes.\n# rest: note")
	case !p.target.Open && p.target.Notes != nil:
		pg.printf("\n# This keeps whatever no rule above reads, as labelled notes.\n# rest: %s", scalar(p.target.Notes.Name))
	}
}

func renderUnknown(pg *page, profile string, unknown []string) {
	if unknown != nil {
		pg.printf("")
		pg.say("", "The profile "+profile+" does not know these, so they are reported as unmapped: "+strings.Join(unknown, ", ")+".")
	}
}
