package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newRulesTest() *cobra.Command {
	var s job.Settings
	cmd := &cobra.Command{
		Use:   "test [flags] [FILE...]",
		Short: "Run the tests inside a crosswalk",
		Long: `Test runs the tests that a crosswalk carries, and shows how each failing one
differs. Without a file it tests the built-in crosswalks.`,
		Example: `  crosswalk rules test
  crosswalk rules test letters.yaml`,
		RunE: func(cmd *cobra.Command, files []string) (failed error) {
			if len(files) == 0 {
				files = rules.Crosswalks()
			}
			library := rules.New(s.Rules)
			for _, file := range files {
				cw, err := loadRules(library, s, file)
				if err != nil {
					return job.Usage(err)
				}
				results, err := cw.Test()
				if err != nil {
					return job.Usage(err)
				}
				if !printResults(cmd.OutOrStdout(), file, results) {
					failed = errReported
				}
			}
			return failed
		},
	}
	addFlags(cmd, &s, "from", "to", "set", "date-order", "include-private", "include-unpublished")
	return cmd
}

func printResults(out io.Writer, file string, results []rules.TestResult) (ok bool) {
	passed := 0
	for _, r := range results {
		if len(r.Differences) == 0 {
			passed++
			continue
		}
		differences := strings.ReplaceAll(strings.Join(r.Differences, "\n"), "\n", "\n  ")
		fmt.Fprint(out, text.Printable(fmt.Sprintf("FAIL %s\n  %s\n", r.Problem, differences)))
	}
	if len(results) == 0 {
		fmt.Fprintf(out, "%s has no tests.\n", file)
	} else {
		fmt.Fprintf(out, "%s: %d of %s passed.\n", file, passed, text.Count(len(results), "test"))
	}
	return passed == len(results)
}
