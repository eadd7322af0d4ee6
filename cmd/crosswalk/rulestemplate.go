package main

import (
	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/work/job"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newRulesTemplate() *cobra.Command {
	var s job.Settings
	cmd := &cobra.Command{
		Use:   "template [flags] PROFILE",
		Short: "Write a blank sheet for a profile",
		Long: `Template writes a sheet with a profile's columns and no records. As .xlsx it is
a form for a cataloguer, with labels, guidance, drop-downs and the profile's
constants. As CSV or TSV it is only the names of the columns.`,
		Example: `  crosswalk rules template uoft -o uoft.xlsx
  crosswalk rules template york > york.csv`,
		Args:      exactly(1, "one profile, such as uoft"),
		ValidArgs: rules.Profiles(),
		RunE: func(cmd *cobra.Command, args []string) error {
			p, err := rules.New(s.Rules).Profile(args[0])
			if err != nil {
				return job.Usage(err)
			}
			s.Formats.Stdout = cmd.OutOrStdout()
			return job.Usage(s.Formats.Template(p, s.Output))
		},
	}
	addFlags(cmd, &s, "output", "format")
	return cmd
}
