package main

import (
	"cmp"
	"errors"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
	"github.com/crosswalk-engine/crosswalk/internal/work/roundtrip"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newRoundtrip() *cobra.Command {
	var s job.Settings
	var backRules string
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "roundtrip --via PROFILE [flags] INPUT...",
		Short: "Convert there and back, and show what changed",
		Long: `Roundtrip converts records to another profile, saves and reads them in its
format, and converts them back. For each field it counts the values that came
back the same, reworded or in another field, and those that were lost, with an
example of each. What a crosswalk drops or withholds on purpose is counted
apart. No private value is shown, and no file is written.`,
		Example: `  crosswalk roundtrip --via york export.xls
  crosswalk roundtrip --via uoft --format xml --json york/
  crosswalk roundtrip --rules letters-to-york.yaml --rules-back york-to-letters.yaml letters.csv`,
		RunE: func(cmd *cobra.Command, inputs []string) error {
			results, status, err := goAndReturn(cmd, s, inputs, backRules)
			if err != nil {
				return err
			}
			if asJSON {
				return cmp.Or(printJSON(cmd, roundtrip.Document{Version: 1, Trips: results}), status)
			}
			return cmp.Or(roundtrip.WriteText(cmd.OutOrStdout(), results), status)
		},
	}
	addFlags(cmd, &s, "via", "from", "rules")
	cmd.Flags().StringVar(&backRules, "rules-back", "", "come back by the crosswalk in `FILE` (default: the built-in one)")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	addFlags(cmd, &s, "format", "include-unpublished", "date-order")
	cmd.Flags().Lookup("format").Usage = "travel in `FORMAT`: xml, csv, tsv, xlsx or jsonl (default: the profile's own)"
	addFlags(cmd, &s, readingFlags...)
	return cmd
}

// goAndReturn runs the trip. status is the error to end with once the results are shown.
func goAndReturn(cmd *cobra.Command, s job.Settings, inputs []string, backRules string) (results []roundtrip.Result, status, err error) {
	if s.To == "" && s.RuleFile == "" {
		return nil, nil, job.Usage(errors.New("say which profile to go through, as in --via york"))
	}
	j, err := open(cmd, s, inputs)
	if err != nil {
		return nil, nil, err
	}
	// Whether a record is published was settled on the way out.
	library := rules.New(rules.Options{DateOrder: s.Rules.DateOrder, IncludeUnpublished: true})
	back := func(source *crosswalk.Profile) (walk *rules.Crosswalk, err error) {
		if backRules == "" {
			walk, err = library.Load(cmp.Or(s.To, j.Target.Name), cmp.Or(s.From, source.Name))
			if err != nil {
				err = errors.New("no built-in crosswalk leads back from " + j.Target.Name + " to " + source.Name + "; give one with --rules-back FILE")
			}
		} else if walk, err = library.LoadFile(backRules, s.To, s.From); err == nil && (walk.From.Name != j.Target.Name || walk.To.Name != source.Name) {
			err = errors.New(backRules + " maps " + walk.From.Name + " to " + walk.To.Name + ", and the way back is from " + j.Target.Name + " to " + source.Name)
		}
		return walk, job.Usage(err)
	}
	trip, err := roundtrip.New(roundtrip.Settings{Via: j.Target, Format: s.Formats.Format, Back: back, Jobs: s.Engine.Jobs})
	if err != nil {
		j.Close()
		return nil, nil, job.Usage(err)
	}
	j.Writer, j.Engine.OnRecord = trip, trip.Depart
	result, err := run(cmd, j)
	if err != nil {
		return nil, nil, err
	}
	status = summarizeReading(cmd, result)
	if result.Records.Written == 0 {
		return nil, nil, errors.New("no record was converted, so there is nothing to compare")
	}
	return trip.Results(), status, nil
}
