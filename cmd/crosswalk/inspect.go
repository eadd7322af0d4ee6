package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/view/report"
	"github.com/crosswalk-engine/crosswalk/internal/work/census"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func newInspect() *cobra.Command {
	var s job.Settings
	var asJSON bool
	cmd := &cobra.Command{
		Use:   "inspect [flags] INPUT...",
		Short: "Count what the records hold, field by field",
		Long: `Inspect takes a census of any input. For each column, path or field it gives
how many records fill it, how often it repeats, its distinct and commonest
values, the shapes of its dates, and whether the profile knows it.

Private fields and unpublished records are counted, and their values hidden.
With --from mods, any MODS is listed by its own paths.`,
		Example: `  crosswalk inspect letters.csv
  crosswalk inspect --from mods --json harvest.zip > census.json`,
		RunE: func(cmd *cobra.Command, inputs []string) error {
			c, err := takeCensus(cmd, s, inputs)
			if err != nil {
				return err
			}
			if asJSON {
				err = printJSON(cmd, c)
			} else {
				err = c.Print(cmd.OutOrStdout())
			}
			if err != nil {
				return err
			}
			return summarizeCensus(cmd.ErrOrStderr(), c)
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "write JSON, with more values and every shape")
	addFlags(cmd, &s, "from", "include-private", "include-unpublished", "date-order", "encoding", "sheet", "collection-config", "limit")
	return cmd
}

func takeCensus(cmd *cobra.Command, s job.Settings, inputs []string) (*census.Census, error) {
	j, err := open(cmd, census.Settings(s), inputs)
	if err != nil {
		return nil, err
	}
	ctx, stop := interruptible(cmd)
	defer stop()
	defer showProgress(j)()
	return census.Take(ctx, j)
}

// summarizeCensus says what was read, and fails if something could not be.
func summarizeCensus(w io.Writer, c *census.Census) error {
	for _, f := range c.Problems {
		fmt.Fprintln(w, text.Printable(f.String()))
	}
	report.WriteSources(w, c.Sources)
	switch {
	case c.Records == 0:
		fmt.Fprintln(w, "The input holds no record.")
	case c.Failed > 0:
		fmt.Fprintf(w, "%s of %s could not be read.\n", text.Number(c.Failed), text.Count(c.Records, "record"))
	default:
		return nil
	}
	return errReported
}
