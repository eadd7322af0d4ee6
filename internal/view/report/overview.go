package report

import (
	"fmt"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
)

// groupsInView is how many groups of a kind are shown before the rest is folded.
const groupsInView = 5

// Overview gives the verdict and the findings as a page shows them, with at
// most limit groups of each kind.
func (r Run) Overview(limit int) pages.Overview {
	errs, warnings, noted := r.Count(crosswalk.Error), r.Count(crosswalk.Warning), r.Count(crosswalk.Notice)
	todo, notices := r.tasks()
	o := pages.Overview{
		Ready:   r.readiness(),
		Verdict: r.Verdict(),
		Caption: "Where the " + text.Count(r.Values.Read, "value") + " went",
		Bar:     pages.ValuesBar(r.Values),
	}
	o.Tone, o.Outlook = r.outlook(errs > 0, len(todo))
	o.Advice = r.fixesAdvice(todo)
	if r.Job.CheckOnly {
		// A check moves no value, so its bar divides the findings.
		o.Bar = pages.Bar{Total: errs + warnings + noted, Segments: []pages.Segment{
			{Kind: "errors", Meaning: "break the profile", Count: errs},
			{Kind: "warnings", Meaning: "want a look", Count: warnings},
			{Kind: "notices", Meaning: "are only for the record", Count: noted},
		}}
		o.Caption = fmt.Sprintf("%s in %s", text.Count(o.Bar.Total, "finding"), text.Count(r.Values.Read, "value"))
	}
	for _, t := range slices.Concat(todo, notices) {
		o.Kinds = append(o.Kinds, r.kind(t, limit))
	}
	return o
}

func (r Run) outlook(hasErrors bool, todo int) (tone, outlook string) {
	switch {
	case hasErrors:
		return "error", text.Count(todo, "thing") + " to do."
	case r.Records.Read == 0:
		return "error", "Check that these are the right files."
	case r.Records.Written == 0 && !r.Job.CheckOnly:
		return "error", "Every record was skipped, so there is no output."
	case todo > 0:
		return "warning", fmt.Sprintf("No errors, and %s to do.", text.Count(todo, "thing"))
	}
	return "good", "No errors and no warnings."
}

func (r Run) kind(k task, limit int) pages.Kind {
	shown := pages.Kind{Number: k.number, Level: k.level, Code: k.Code, Meaning: k.Meaning, Remedy: k.Remedy, Count: k.count, Unlisted: k.count}
	groups, _ := pages.Head(k.groups, limit)
	files := pathsOf(groups)
	for i, g := range groups {
		// A kind shows a few examples, whether of one field or of many.
		examples, _ := pages.Head(g.Examples, max(1, 4-len(k.groups)))
		group := pages.Group{Field: g.Field, Count: g.Count}
		for _, f := range examples {
			message := files.message(discreet(withoutAdvice(f), r.Job.Rules.IncludePrivate))
			if k.isEmptyField() {
				message = "It is empty in records such as these."
			}
			at := slices.IndexFunc(group.Examples, func(e pages.Example) bool { return e.Message == message })
			if at < 0 {
				at, group.Examples = len(group.Examples), append(group.Examples, pages.Example{Message: message})
			}
			group.Examples[at].At = append(group.Examples[at].At, f)
		}
		shown.Unlisted -= g.Count
		if i < groupsInView || len(groups) == groupsInView+1 {
			shown.Groups = append(shown.Groups, group)
		} else {
			shown.Folded = append(shown.Folded, group)
		}
	}
	return shown
}

// discreet takes the quotation out of a finding about a value that was left
// out. Under --include-private that may be an unknown private field's.
func discreet(f crosswalk.Finding, includePrivate bool) crosswalk.Finding {
	if includePrivate && f.Value != "" && (f.Code == codes.Unmapped || f.Code == codes.EmptyRecord) {
		f.Message = f.Field + " is left out. The text may be private, and is not shown."
		f.Value = ""
	}
	return f
}
