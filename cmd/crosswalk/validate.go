package main

import (
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func newValidate() *cobra.Command {
	s := job.Settings{CheckOnly: true}
	s.Formats.CheckSchema = true
	var reportPath string
	cmd := &cobra.Command{
		Use:   "validate [flags] INPUT...",
		Short: "Check records against their profile",
		Long: `Validate runs the checks that convert runs on its output: required fields,
repeats, allowed values and codes, the syntax of dates, PIDs, URLs and
coordinates, aligned columns, duplicate ids and the profile's own checks. It
also names whatever MODS does not allow. It needs no network, and exits with 1
if it finds an error.`,
		Example: `  crosswalk validate york.xml
  crosswalk validate --profile uoft-2026 --report problems.csv sheet.xlsx`,
		RunE: func(cmd *cobra.Command, inputs []string) error {
			return runAndReport(cmd, s, inputs, reportPath)
		},
	}
	addFlags(cmd, &s, "profile")
	// The other commands call it --from.
	cmd.Flags().SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		if name == "from" {
			name = "profile"
		}
		return pflag.NormalizedName(name)
	})
	addReportFlag(cmd, &reportPath)
	addFlags(cmd, &s, "fixes", "include-unpublished")
	cmd.Flags().Lookup("include-unpublished").Usage = "let findings quote records that their source has not published"
	addFlags(cmd, &s, readingFlags...)
	return cmd
}
