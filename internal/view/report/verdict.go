package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// Failed reports whether the run calls for exit status 1.
func (r Run) Failed() bool {
	// Such a finding names a field where a record held text that no rule wrote.
	missesAll := r.Records.Written == 0 && slices.ContainsFunc(r.Groups, func(g crosswalk.Group) bool { return g.Code == codes.EmptyRecord && g.Field != "" })
	isEmpty := r.Records.Read == 0 || missesAll
	return isEmpty || r.Records.Failed > 0 || r.Records.LeftOut > 0 || r.Job.CheckOnly && r.Count(crosswalk.Error) > 0
}

// Verdict says in a sentence or two how the run went.
func (r Run) Verdict() string {
	n := r.Records
	switch errs := r.Count(crosswalk.Error); {
	case n.Read == 0:
		return "The input holds no record."
	case r.Job.CheckOnly && errs == 0:
		return fmt.Sprintf("Checked %s, and found no error.", text.Count(n.Read, "record"))
	case r.Job.CheckOnly:
		return fmt.Sprintf("Checked %s, and found %s.", text.Count(n.Read, "record"), text.Count(errs, "error"))
	}
	verdict := "Wrote "
	if r.Job.DryRun {
		verdict = "Would write "
	}
	if n.Written < n.Read {
		verdict += text.Number(n.Written) + " of "
	}
	verdict += text.Count(n.Read, "record")
	if n.Written > 0 {
		verdict += " as " + r.Job.Target.Name
	}
	if n.Written > 0 && !r.Job.ToStdout() {
		verdict += " to " + r.Job.Output
	}
	var others []string
	for _, other := range []struct {
		count int
		fate  string
	}{{n.Skipped - n.LeftOut, "skipped"}, {n.LeftOut, "left out by --strict"}, {n.Failed, "failed"}} {
		if other.count > 0 {
			others = append(others, text.Number(other.count)+" "+other.fate)
		}
	}
	if others != nil {
		verdict += "; " + strings.Join(others, ", ")
	}
	return verdict + "."
}

// Describe says what one kind of input was found to be.
func Describe(s crosswalk.SourceCount) string {
	d := fmt.Sprintf("%s of %s from %s", text.Count(s.Records.Read, "record"), s.Profile, text.Count(s.Files, strings.ToUpper(s.Format)+" file"))
	if s.Encoding != "" {
		d += fmt.Sprintf(", guessed to be in %s (--encoding overrides that)", s.Encoding)
	}
	return d
}
