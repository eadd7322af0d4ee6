package workbench

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/view/report"
)

// An ask is one input of the form for values that the source lacks.
type ask struct {
	Name, Label, Hint string
	Choices           []string
	// Wanted is set while the records need a value, and Wrong for a bad one.
	Wanted, Wrong bool
	// Varies marks a field that differs by record, whose input takes an
	// expression. First is then a record that lacks it.
	Varies bool
	First  *crosswalk.Finding
}

// namespace is the parameter that the remedy for [codes.NoNamespace] names.
const namespace = "namespace"

// asks lists the values that are missing, and those that have been given.
func asks(run report.Run, texts, expressions []pair) []ask {
	var list []ask
	add := func(a ask) {
		if !slices.ContainsFunc(list, func(other ask) bool { return other.Name == a.Name }) {
			list = append(list, a)
		}
	}
	if run.Job.Target == nil {
		return nil
	}
	for _, p := range texts {
		a, part := askFor(run.Job.Target, p.Name)
		a.Hint, a.Varies = "Given wherever the source has none.", false
		for _, g := range run.Groups {
			i := slices.IndexFunc(g.Examples, func(f crosswalk.Finding) bool { return f.Value != "" && strings.Contains(p.Text, f.Value) })
			if part != nil && g.Level == crosswalk.Error && g.Field == part.String() && i >= 0 {
				a.Hint, a.Wrong = g.Examples[i].Message, true
			}
		}
		add(a)
	}
	for _, g := range run.Groups {
		switch g.Code {
		case codes.Required, codes.Recommended:
			a, _ := askFor(run.Job.Target, g.Field)
			a.Hint, a.Wanted = fmt.Sprintf("Empty in %s, and %s.", text.Count(g.Count, "record"), g.Code), g.Code == codes.Required
			if r := run.Records; a.Varies && g.Count < r.Written+r.LeftOut {
				a.Hint += " An expression overrides the other records' values too."
			}
			if a.Varies && len(g.Examples) > 0 {
				a.First = &g.Examples[0]
			}
			add(a)
		case codes.NoNamespace:
			add(ask{Name: namespace, Label: "PID namespace", Hint: "Needed for " + text.Count(g.Count, "PID") + ".", Wanted: true})
		}
	}
	for _, p := range expressions {
		a, _ := askFor(run.Job.Target, p.Name)
		a.Hint, a.Varies = "Worked out for every record, ahead of the rules.", true
		if i := slices.IndexFunc(run.Groups, func(g crosswalk.Group) bool { return g.Level == crosswalk.Error && g.Field == p.Name }); i >= 0 {
			a.Hint, a.Wrong = run.Groups[i].Examples[0].Message, true
		}
		add(a)
	}
	return list
}

// askFor describes the input for a field, and returns the part that it fills.
// A name that is no field's is a parameter's.
func askFor(target *crosswalk.Profile, name string) (ask, *crosswalk.Part) {
	f := target.Field(name)
	if f == nil {
		return ask{Name: name, Label: name}, nil
	}
	return ask{Name: name, Label: cmp.Or(f.Label, name), Choices: f.Parts[0].Values, Varies: !f.Shared}, f.Parts[0]
}
