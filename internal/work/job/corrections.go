package job

import (
	"context"
	"os"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/work/fixes"
)

// addFixes loads the fixes, if there are any, and has the mapper apply them. gate
// is the mapper without the terms.
func (j *Job) addFixes(gate crosswalk.Mapper) (err error) {
	switch {
	case len(j.FixesFiles) == 0:
		return nil
	case j.FixesText != nil:
		j.Fixes, err = fixes.Parse(j.FixesFiles[0], j.FixesText)
	default:
		j.Fixes, err = fixes.Load(j.FixesFiles...)
	}
	if err == nil {
		j.Mapper = j.Fixes.Around(j.Mapper, gate)
	}
	return err
}

// startFixes readies the fixes for the run. Input that can be read twice is first
// surveyed for the ids that records share.
func (j *Job) startFixes(ctx context.Context) error {
	if j.Fixes == nil {
		return nil
	}
	earlier := j.Engine.Closing
	j.Engine.Closing = func() (findings []crosswalk.Finding) {
		if earlier != nil {
			findings = earlier()
		}
		return append(findings, j.Fixes.Remarks(j.Engine.Limit == 0)...)
	}
	if !j.Fixes.NeedsSurvey() || len(j.Inputs) == 0 || slices.ContainsFunc(j.Inputs, isStream) {
		return nil
	}
	in, err := j.Formats.Open(j.source, j.Inputs...)
	if err != nil {
		return err
	}
	return j.Fixes.Survey(ctx, in, j.Engine.Jobs)
}

func isStream(name string) bool {
	info, err := os.Stat(name)
	return name == "-" || err == nil && !info.IsDir() && !info.Mode().IsRegular()
}
