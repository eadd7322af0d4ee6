package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/files/sink"
	"github.com/crosswalk-engine/crosswalk/internal/work/draft"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func newRulesDraft() *cobra.Command {
	var s job.Settings
	cmd := &cobra.Command{
		Use:   "draft --to PROFILE [flags] INPUT...",
		Short: "Write a first rule file for an input",
		Long: `Draft reads a sheet or MODS records and writes a commented rule file that runs
as it is. It matches headers and paths to the target's fields by their names
and their values, and proposes how to split cells and to write dates, names and
roles.

What it is not sure of is commented out, with sample values. A column that
looks private is dropped. Read the file before you publish what it makes.`,
		Example: `  crosswalk rules draft --to mods -o letters.yaml letters.csv
  crosswalk convert --rules letters.yaml -o letters.xml letters.csv`,
		RunE: func(cmd *cobra.Command, inputs []string) error {
			if len(inputs) == 0 && isTerminal(os.Stdin) {
				return job.Usage(errors.New("name the sheet or the records to draft rules for"))
			}
			s.Inputs, s.Formats.Stdin = inputs, cmd.InOrStdin()
			toFile := !s.ToStdout()
			// A rule file that is there has probably been edited since it was drafted.
			if info, err := os.Stat(s.Output); toFile && err == nil && (info.IsDir() || info.Size() > 0) {
				return job.Usage(fmt.Errorf("%s is already there, and a draft replaces nothing; remove it, or give another name", s.Output))
			}
			ctx, stop := interruptible(cmd)
			defer stop()
			text, err := draft.Rules(ctx, s)
			switch {
			case err != nil:
				return err
			case toFile:
				return saveDraft(s.Output, text)
			}
			_, err = cmd.OutOrStdout().Write(text)
			return err
		},
	}
	addFlags(cmd, &s, "to", "from", "output", "include-unpublished", "encoding", "sheet", "collection-config", "limit")
	return cmd
}

func saveDraft(path string, text []byte) error {
	file, err := sink.Create(path)
	if err != nil {
		return job.Usage(err)
	}
	defer file.Abort()
	if _, err := file.Write(text); err != nil {
		return err
	}
	return file.Commit()
}
