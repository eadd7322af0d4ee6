package draft

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/files/spool"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/work/census"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// A survey reads an input as often as a draft needs to. It must be closed.
type survey struct {
	settings job.Settings
	// seen keeps what has been read of standard input, to give it again.
	seen spool.Spool
}

func newSurvey(s job.Settings) *survey {
	if s.Formats.Stdin == nil {
		s.Formats.Stdin = os.Stdin
	}
	return &survey{settings: census.Settings(s)}
}

func (v *survey) close() { v.seen.Close() }

// open opens the input from its start.
func (v *survey) open(s job.Settings) (*job.Job, error) {
	seen, err := v.seen.Reader()
	if err != nil {
		return nil, err
	}
	s.Formats.Stdin = io.MultiReader(seen, io.TeeReader(s.Formats.Stdin, &v.seen))
	return s.Open()
}

// isRepeatable is false for a named pipe, which gives its content only once.
func (v *survey) isRepeatable() bool {
	return !slices.ContainsFunc(v.settings.Inputs, func(input string) bool {
		info, err := os.Stat(input)
		return err == nil && !info.IsDir() && !info.Mode().IsRegular()
	})
}

// all takes the census of every record. They must have one profile.
func (v *survey) all(ctx context.Context) (*census.Profile, error) {
	j, err := v.open(v.settings)
	if err == nil && j.First != nil && v.isRepeatable() {
		v.settings.From = plainProfile(j.First)
		if v.settings.From != "" {
			j.Close()
			j, err = v.open(v.settings)
		}
	}
	if err != nil {
		return nil, err
	}
	c, err := census.Take(ctx, j)
	switch {
	case err != nil:
		return nil, err
	case len(c.Profiles) == 0 && c.Problems != nil:
		return nil, errors.New(c.Problems[0].String())
	case len(c.Profiles) == 0:
		return nil, errors.New("the input holds no record to draft rules from")
	case len(c.Profiles) > 1:
		return nil, job.Usage(fmt.Errorf("the input holds both %s and %s records, and a rule file reads one kind; draft for each on its own", c.Profiles[0].Name, c.Profiles[1].Name))
	}
	return c.Profiles[0], nil
}

// public gives the commonest values of each column in the records that a skip
// expression lets through. An input that cannot be read again gives none.
func (v *survey) public(ctx context.Context, profile, skip string) (map[string][]census.Value, error) {
	values := map[string][]census.Value{}
	if !v.isRepeatable() {
		return values, nil
	}
	s := v.settings
	s.From, s.RuleFile, s.RuleText = profile, "draft.yaml", []byte("rest: '*'\nskip: "+scalar(skip))
	j, err := v.open(s)
	if err != nil {
		return nil, err
	}
	c, err := census.Take(ctx, j)
	if err != nil {
		return nil, err
	}
	for _, p := range c.Profiles {
		for _, f := range p.Fields {
			values[f.Name] = f.Sample
		}
	}
	return values, nil
}

// plainProfile names the open profile for an input that shows no sure sign of
// an institution, whatever profile convert would fall back on.
func plainProfile(first *crosswalk.Record) string {
	switch format := first.Source.Format; {
	case format == "xml" && isFallback(first.Profile):
		return "mods"
	case format != "xml" && format != "jsonl" && format != "json" && !first.Profile.Open && !showsProfile(first):
		return "table"
	}
	return ""
}

// showsProfile reports whether a row has more of its profile than headers
// such as id, title and date, which anyone's sheet has.
func showsProfile(rec *crosswalk.Record) bool {
	for piece := range rec.Pieces {
		part, f := piece.Part, piece.Part.Field
		if f.Index >= 0 && (len(words(f.Name)) > 1 || !part.Main() || f.Private || piece.Private || slices.Contains(part.Values, piece.Text)) {
			return true
		}
	}
	return false
}

func isFallback(p *crosswalk.Profile) bool {
	hasSigns := func(f *crosswalk.Field) bool {
		return slices.ContainsFunc(f.Parts, func(part *crosswalk.Part) bool { return part.Signs != nil })
	}
	return schema.IsMODS(p) && !p.Open && !slices.ContainsFunc(p.Fields, hasSigns)
}
