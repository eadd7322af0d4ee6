// Package census counts what an input holds, field by field. Its memory does
// not grow with the input, and one input always gives one result.
package census

import (
	"context"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// A Census is the count of one run's input.
type Census struct {
	Version int `json:"version"`
	// Records counts those that were read. Failed ones are in no other count.
	Records  int                     `json:"records"`
	Failed   int                     `json:"failed"`
	Sources  []crosswalk.SourceCount `json:"-"`
	Profiles []*Profile              `json:"profiles"`
	// Problems are the first few findings about what could not be read.
	Problems []crosswalk.Finding `json:"problems,omitempty"`
}

// A Profile is the count of the records that were read with one profile.
type Profile struct {
	Name    string `json:"profile"`
	Records int    `json:"records"`
	// Withheld counts the records that are not published. Their fields are
	// counted, and their values hidden.
	Withheld int      `json:"withheld_records"`
	Fields   []*Field `json:"fields"`
	// Unfilled names the required fields that no record fills.
	Unfilled []string `json:"unfilled_required,omitempty"`

	Profile *crosswalk.Profile `json:"-"`
	byPart  map[*crosswalk.Part]*Field
	byName  map[string]*Field
	others  *Field
	columns []string
}

// A Field is the count of one column, path or part of a field.
type Field struct {
	Name string `json:"field"`
	Path string `json:"path,omitempty"`
	// Known fields are declared by the profile, or read with an open one.
	Known    bool `json:"known"`
	Extra    bool `json:"extra,omitempty"`
	Required bool `json:"required,omitempty"`

	// Records fill the field, and Repeated fill it more than once.
	Records      int `json:"records"`
	Repeated     int `json:"repeated"`
	MostInRecord int `json:"most_in_a_record"`
	Values       int `json:"values"`
	// Hidden values are private or unpublished, and are in no count below.
	Hidden int `json:"hidden"`

	// With Estimated, Distinct is an upper bound and the counts of Commonest are
	// lower bounds.
	Distinct   int     `json:"distinct"`
	Estimated  bool    `json:"estimated,omitempty"`
	Commonest  []Value `json:"commonest"`
	DateShapes []Shape `json:"date_shapes,omitempty"`

	// IsOthers marks the one count of all undeclared fields past the bound.
	IsOthers bool `json:"-"`
	// Part is nil where the profile does not declare the field.
	Part *crosswalk.Part `json:"-"`
	// Sample holds far more of the commonest values.
	Sample []Value `json:"-"`

	tally                tally
	shapes               shapes
	lastRecord, inRecord int
}

// A Value is a text, cut short if it is long, and how often it occurs.
type Value struct {
	Text  string `json:"value"`
	Count int    `json:"count"`
}

const (
	commonest   = 10
	sampleSize  = 1000
	maxProblems = 20
)

// Settings returns the settings of a job whose census can be taken.
func Settings(s job.Settings) job.Settings {
	// A copy into a plain table is a publication, so the engine withholds from
	// it just what it would from any output.
	s.To, s.CheckOnly = "table", true
	s.RuleFile, s.RuleText, s.Output, s.Rules.Set, s.Rules.Map = "", nil, "", nil, nil
	// Which values a full tally forgets depends on their order.
	s.Engine = crosswalk.Options{Jobs: 1, Limit: s.Engine.Limit}
	return s
}

// Take runs a job that was opened with [Settings], and counts its records.
func Take(ctx context.Context, j *job.Job) (*Census, error) {
	reader, err := j.Library.Expression("edtf(value)")
	if err != nil {
		j.Close()
		return nil, err
	}
	c := &counter{showPrivate: j.Rules.IncludePrivate, dates: reader}
	result := &Census{Version: 1, Profiles: []*Profile{}}
	j.Engine.OnRecord = func(n int, src, dst *crosswalk.Record, findings []crosswalk.Finding) {
		isFailure := func(f crosswalk.Finding) bool { return codes.Fails(f.Code) }
		switch i := slices.IndexFunc(findings, isFailure); {
		case i >= 0 && len(result.Problems) < maxProblems:
			result.Problems = append(result.Problems, findings[i])
		case i < 0 && src.Profile != nil:
			c.count(n+1, src, dst == nil)
		}
	}
	report, err := j.Run(ctx)
	if err != nil {
		return nil, err
	}
	result.Records, result.Failed, result.Sources = report.Records.Read, report.Records.Failed, report.Sources
	for _, p := range c.profiles {
		p.finish()
		result.Profiles = append(result.Profiles, p)
	}
	return result, nil
}
