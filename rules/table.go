package rules

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
)

// A Row is one line of a crosswalk as a table. From is empty for text that the
// crosswalk itself supplies, and To for a value that is not written.
type Row struct {
	From, To string
	// How says what happens in between, with expressions in backquotes.
	How string
}

// Table returns what becomes of every field and part of the source, in the
// profile's order, and then what the crosswalk supplies.
func (c *Crosswalk) Table() []Row {
	var rows []Row
	all := slices.Concat(c.hides, c.rules, c.defaults)
	for _, f := range c.From.Fields {
		for _, part := range f.Parts {
			rows = append(rows, c.rowsFor(part, all)...)
		}
	}
	for _, r := range all {
		if len(r.from) == 0 && !slices.ContainsFunc(r.outputs, func(o output) bool { return len(o.program.ReadsRecord) > 0 || o.program.ReadsID }) {
			rows = append(rows, r.suppliedRow())
		}
	}
	for _, f := range c.fills {
		when := "Where it is empty: "
		if f.always {
			when = "Always: "
		} else if f.only != nil {
			when = "Where it is empty, beside " + quoteLiterals(f.only) + ": "
		}
		rows = append(rows, Row{To: f.to.String(), How: when + quoteLiterals(f.pieces)})
	}
	for _, name := range slices.Sorted(maps.Keys(c.params)) {
		rows = append(rows, Row{How: fmt.Sprintf("The parameter `%s` is %q unless --set gives it", name, c.params[name])})
	}
	return rows
}

// rowsFor lists the rules that read a part, and where it goes if none takes it.
func (c *Crosswalk) rowsFor(part *crosswalk.Part, all []*rule) []Row {
	name := part.String()
	if part.IsPrivate() && !c.options.IncludePrivate && c.From != c.To {
		if !part.Main() && part.Field.Private {
			return nil
		}
		return []Row{{From: name, How: "Withheld: private"}}
	}
	var rows []Row
	isTaken := false
	for _, r := range all {
		own, always := r.rowsFor(part, c.From)
		if r.drop == "" || !isTaken {
			rows, isTaken = append(rows, own...), isTaken || always
		}
	}
	if slices.Contains(c.recovers, part.Field) && part.Main() {
		rows = append(rows, Row{From: name, How: "Labelled notes go back to their own fields"})
	}
	if c.skip != nil && slices.Contains(c.skip.program.ReadsRecord, part) && len(rows) == 0 && !c.notesRest && c.copies[part] == nil {
		return []Row{{From: name, How: readBySkipRow}}
	}
	otherwise := ""
	if len(rows) > 0 {
		otherwise = "Otherwise: "
	}
	switch {
	case isTaken:
	case c.copies[part] != nil:
		rows = append(rows, Row{name, c.copies[part].String(), otherwise + "As it is"})
	case c.notesRest:
		rows = append(rows, Row{name, c.notes.Name, fmt.Sprintf("%sLabelled note %q", otherwise, notes.Label(part))})
	case len(rows) == 0:
		rows = append(rows, Row{From: name, How: unmappedRow})
	}
	return rows
}

const (
	unmappedRow   = "Unmapped: no rule reads it"
	readBySkipRow = "Unmapped: only skip reads it"
)

// rowsFor describes what a rule does with a part, and reports whether it
// always does.
func (r *rule) rowsFor(part *crosswalk.Part, source *crosswalk.Profile) (rows []Row, always bool) {
	i := slices.IndexFunc(r.from, func(o origin) bool { return o.part.Field == part.Field })
	var conditions []string
	if r.when != nil {
		conditions = append(conditions, "if `"+r.when.Source+"`")
	}
	if i > 0 && r.drop == "" {
		conditions = append(conditions, "if there is no "+r.from[i-1].part.String())
	}
	add := func(to *crosswalk.Part, how string) {
		row := Row{From: part.String(), How: strings.Join(append([]string{how}, conditions...), ", ")}
		if to != nil {
			row.To = to.String()
		}
		rows = append(rows, row)
	}
	isOrigin := slices.ContainsFunc(r.from, func(o origin) bool { return o.part == part })
	switch {
	case r.drop != "" && (isOrigin || i >= 0 && r.from[i].whole):
		add(nil, "Dropped: "+r.drop)
	case r.namesakes[part] != nil:
		add(r.namesakes[part], "As it is")
	case isOrigin && len(r.outputs) == 0 && r.drop == "":
		add(r.to, "Becomes "+quoteLiterals(r.sets))
	}
	for _, out := range r.outputs {
		if out.program == nil && isOrigin || out.program != nil && reads(out.program, part, i >= 0, isOrigin, source) {
			add(out.part, r.how(out))
		}
	}
	return rows, len(rows) > 0 && len(conditions) == 0
}

func reads(p *expression.Program, part *crosswalk.Part, inField, isOrigin bool, source *crosswalk.Profile) bool {
	isConstant := !p.ReadsID && len(p.ReadsParts)+len(p.ReadsRecord) == 0
	return isOrigin && (p.ReadsValue || isConstant) || inField && slices.Contains(p.ReadsParts, part.Name) ||
		slices.Contains(p.ReadsRecord, part) || p.ReadsID && len(source.IDs) > 0 && source.IDs[0].Parts[0] == part
}

func (r *rule) how(out output) string {
	var steps []string
	if r.split != "" {
		steps = append(steps, fmt.Sprintf("Split at %q", r.split))
	}
	if r.note != "" {
		steps = append(steps, fmt.Sprintf("Labelled note %q", r.note))
	}
	if out.program != nil {
		steps = append(steps, "`"+out.program.Source+"`")
	}
	how := cmp.Or(strings.Join(steps, ", "), "As it is")
	if out.part == r.to && len(r.sets) > 0 {
		how += ", with " + quoteLiterals(r.sets)
	}
	if out.part == r.to && len(r.defaults) > 0 {
		how += ", by default " + quoteLiterals(r.defaults)
	}
	return how
}

// suppliedRow describes a rule that reads no field.
func (r *rule) suppliedRow() Row {
	row := Row{To: r.to.String()}
	switch {
	case len(r.outputs) > 0:
		row.How = r.how(r.outputs[0])
	case len(r.sets) > 0:
		row.How = quoteLiterals(r.sets)
	default:
		row.How = "Where it is empty: " + quoteLiterals(r.defaults)
	}
	if r.when != nil {
		row.How += ", if `" + r.when.Source + "`"
	}
	return row
}

func quoteLiterals(pieces []crosswalk.Piece) string {
	quoted := make([]string, len(pieces))
	for i, piece := range pieces {
		if quoted[i] = fmt.Sprintf("%q", piece.Text); !piece.Part.Main() {
			quoted[i] = piece.Part.Name + " " + quoted[i]
		}
	}
	return strings.Join(quoted, " and ")
}

// Warnings lists what is legal in the crosswalk but likely a mistake: source
// fields that no rule reads, required fields that none fills, and rules that
// can do nothing.
func (c *Crosswalk) Warnings() []Problem {
	var ps Problems
	filled := map[string]bool{}
	for _, row := range c.Table() {
		switch row.How {
		case unmappedRow:
			ps.add(c.file.top, "no rule reads %s; map it, drop it with a reason, or add rest", row.From)
		case readBySkipRow:
			ps.add(c.skip.at, "only skip reads %s, so its values will be reported as unmapped; add a rule that drops it", row.From)
		}
		filled[row.To] = true
	}
	for _, r := range slices.Concat(c.rules, c.defaults) {
		if r.to != nil {
			filled[r.to.Field.Name] = true
		}
		if part := r.privateSource(); part != nil && !c.options.IncludePrivate {
			ps.add(r.at, "%s is private, so this rule sees it only under --include-private", part)
		}
		if len(r.from) > 0 && !r.toPart && hasPart(r.defaults, r.to) && len(r.outputs) == 1 && r.outputs[0].program == nil {
			ps.add(r.at, "beside from, default is written only with a value, so this one never is; give it a rule of its own")
		}
	}
	for _, f := range c.To.Fields {
		if f.Required && !filled[f.Name] {
			ps.add(c.file.top, `no rule fills %s, which %s requires; add a rule, or run with --set %[1]s="…"`, f.Name, c.To.Name)
		}
	}
	return ps.sorted()
}

// privateSource returns a private part that the rule would write from, if any.
func (r *rule) privateSource() *crosswalk.Part {
	var parts []*crosswalk.Part
	for _, o := range r.from {
		parts = append(parts, o.part)
	}
	for _, out := range r.outputs {
		if out.program != nil {
			parts = append(parts, out.program.ReadsRecord...)
		}
	}
	if r.when != nil {
		parts = append(parts, r.when.ReadsRecord...)
	}
	if i := slices.IndexFunc(parts, (*crosswalk.Part).IsPrivate); i >= 0 && r.drop == "" {
		return parts[i]
	}
	return nil
}
