package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newRulesCheck() *cobra.Command {
	var s job.Settings
	cmd := &cobra.Command{
		Use:   "check [flags] FILE...",
		Short: "Find every error in a crosswalk or profile",
		Long: `Check lists every error in a rule file with its line and a suggestion, and exits
with 2 if there is one. It also warns of source fields that no rule reads, and
of required fields that none fills.`,
		Example: `  crosswalk rules check letters.yaml
  crosswalk rules check --from table --to mods letters-crosswalk.csv`,
		Args: between(1, 1<<30, "a rule file"),
		RunE: func(cmd *cobra.Command, files []string) error {
			var errs []error
			for _, file := range files {
				errs = append(errs, checkRules(cmd.OutOrStdout(), s, file))
			}
			return job.Usage(errors.Join(errs...))
		},
	}
	addFlags(cmd, &s, "from", "to", "set")
	return cmd
}

func checkRules(out io.Writer, s job.Settings, file string) error {
	library := rules.New(s.Rules)
	cw, err := loadRules(library, s, file)
	if errors.Is(err, rules.ErrProfile) {
		p, err := library.Profile(file)
		if err == nil {
			fmt.Fprintf(out, "%s: the profile %s is sound, with %s.\n", file, p.Name, text.Count(len(p.Fields), "field"))
		}
		return err
	}
	if err != nil {
		return err
	}
	if _, err := cw.Test(); err != nil {
		return err
	}
	warnings := cw.Warnings()
	for _, w := range warnings {
		w.Message = "warning: " + w.Message
		fmt.Fprintln(out, text.Printable(w.String()))
	}
	fmt.Fprintf(out, "%s: the crosswalk from %s to %s has no error and %s.\n", file, cw.From.Name, cw.To.Name, text.Count(len(warnings), "warning"))
	return nil
}
