package report

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
)

// A task is the findings of one level and code that have one remedy.
type task struct {
	codes.Kind
	// number is its place among the things to do. A notice asks for nothing, and has 0.
	number int
	level  crosswalk.Level
	count  int
	groups []crosswalk.Group
}

// isEmptyField reports whether the task is to fill fields. Its Meaning then names them.
func (t task) isEmptyField() bool { return t.Code == codes.Required || t.Code == codes.Recommended }

func (t task) rank() int { return codes.Rank(t.Code, t.level == crosswalk.Error) }

// tasks returns the things to do, the worst first, and then the notices.
func (r Run) tasks() (todo, notices []task) {
	var all []task
	for _, g := range r.Groups {
		t := task{Kind: codes.Find(g.Code), level: g.Level}
		if t.isEmptyField() {
			t.Remedy = codes.Supply(g.Field, g.Field != "" && g.Examples[0].Shared, !r.Job.CheckOnly)
			if !strings.HasSuffix(t.Remedy, `"`) {
				t.Remedy += "."
			}
		}
		i := slices.IndexFunc(all, func(other task) bool { return other.level == t.level && other.Kind == t.Kind })
		if i < 0 {
			i = len(all)
			all = append(all, t)
		}
		all[i].count += g.Count
		all[i].groups = append(all[i].groups, g)
	}
	slices.SortStableFunc(all, func(a, b task) int {
		return cmp.Or(a.rank()-b.rank(), pages.CompareLevels(a.level, b.level), b.count-a.count)
	})
	said := map[string]int{}
	for _, t := range all {
		if t.level == crosswalk.Notice {
			continue
		}
		t.number = len(todo) + 1
		if t.isEmptyField() {
			t.Meaning = emptyFields(t.groups)
		}
		if first := said[t.Remedy]; first > 0 {
			t.Remedy = fmt.Sprintf("Do as in %d.", first)
		} else if t.Remedy != "" {
			said[t.Remedy] = t.number
		}
		todo = append(todo, t)
	}
	for _, t := range all {
		if t.level != crosswalk.Notice {
			continue
		}
		if said[t.Remedy] > 0 {
			t.Remedy = ""
		}
		notices = append(notices, t)
	}
	return todo, notices
}

// emptyFields says how many records lack each of some fields.
func emptyFields(groups []crosswalk.Group) string {
	var clauses []string
	for i, g := range groups {
		field := cmp.Or(g.Field, "another field")
		if i == 0 {
			clauses = append(clauses, fmt.Sprintf("%s is %s and empty in %s", field, g.Code, text.Count(g.Count, "record")))
		} else {
			clauses = append(clauses, field+" in "+text.Number(g.Count))
		}
	}
	return strings.Join(clauses, "; ") + "."
}

// readiness says how many records could be loaded as they are.
func (r Run) readiness() string {
	verb := "are"
	if r.Ready == 1 || r.Records.Read == 1 {
		verb = "is"
	}
	if r.Job.DryRun {
		verb = "would be"
	}
	records := text.Count(r.Records.Read, "record")
	if r.Ready < r.Records.Read {
		records = text.Number(r.Ready) + " of " + records
	}
	return records + " " + verb + " ready to load."
}

// fixesAdvice says how to make a sheet of corrections, if one would answer any task.
func (r Run) fixesAdvice(todo []task) string {
	switch {
	case !slices.ContainsFunc(todo, func(t task) bool { return codes.Fixable(t.Code) }):
		return ""
	case r.Job.Fixes != nil:
		return "For more fixes: run with --report and a new name, fill that in, and give both sheets to --fixes."
	}
	return "For --fixes: run with --report fixes.xlsx, fill in its fix column, then add --fixes fixes.xlsx."
}
