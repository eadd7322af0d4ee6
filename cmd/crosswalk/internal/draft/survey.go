package draft

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/crosswalk-engine/crosswalk/cmd/crosswalk/internal/census"
	"github.com/crosswalk-engine/crosswalk/cmd/crosswalk/internal/job"
	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// survey takes the census of an input with one profile.
func survey(ctx context.Context, s job.Settings) (*census.Profile, error) {
	j, err := open(census.Settings(s))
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

// open opens the census. An input that shows no sure sign of an institution is
// read by its own headers or paths, whatever profile convert would fall back on.
func open(s job.Settings) (*job.Job, error) {
	if s.From != "" {
		return s.Open()
	}
	stdin := cmp.Or(s.Formats.Stdin, io.Reader(os.Stdin))
	var seen bytes.Buffer
	s.Formats.Stdin = io.TeeReader(stdin, &seen)
	first, err := firstRecord(s)
	if err != nil {
		return nil, job.Usage(err)
	}
	switch {
	case first == nil || first.Source.Format == "jsonl":
	case first.Source.Format == "xml":
		if isFallback(first.Profile) {
			s.From = "mods"
		}
	case !first.Profile.Open && !showsProfile(first):
		s.From = "table"
	}
	s.Formats.Stdin = io.MultiReader(&seen, stdin)
	return s.Open()
}

// firstRecord returns the first record that can be read, if there is one.
func firstRecord(s job.Settings) (*crosswalk.Record, error) {
	// A named pipe gives its content only once.
	for _, input := range s.Inputs {
		if info, err := os.Stat(input); err == nil && !info.IsDir() && !info.Mode().IsRegular() {
			return nil, nil
		}
	}
	profiles, err := rules.New(s.Rules).Into("")
	if err != nil {
		return nil, err
	}
	s.Formats.Profiles = profiles
	reader, err := s.Formats.Open(nil, s.Inputs...)
	if err != nil {
		return nil, err
	}
	defer reader.Close() //nolint:errcheck // Closing what was only read loses nothing.
	for {
		raw, err := reader.Next()
		if err != nil {
			return nil, nil // The census meets the same end, and reports it.
		}
		var rec crosswalk.Record
		if raw.Parse(&rec); rec.Profile != nil {
			return &rec, nil
		}
	}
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
	return p.XML.Schema == "mods" && !p.Open && !slices.ContainsFunc(p.Fields, hasSigns)
}
