package main

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/cmd/crosswalk/internal/job"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newRules() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "rules",
		Short: "List, show, check, test and draft rule files",
		Example: `  crosswalk rules show photocat york
  crosswalk rules check letters.yaml`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			var known []string
			for _, sub := range cmd.Commands() {
				known = append(known, sub.Name())
			}
			return fmt.Errorf("there is no command rules %s%s", args[0], suggest.Hint(args[0], known))
		},
		RunE: func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(
		newRulesList(),
		newRulesShow(),
		newRulesCheck(),
		newRulesTest(),
		newRulesDraft(),
		newRulesTemplate(),
	)
	return cmd
}

func newRulesList() *cobra.Command {
	return &cobra.Command{
		Use:     "list",
		Short:   "List the built-in profiles and crosswalks",
		Example: "  crosswalk rules list",
		Args:    exactly(0, "no arguments"),
		RunE:    func(cmd *cobra.Command, _ []string) error { return listRules(cmd.OutOrStdout()) },
	}
}

func listRules(out io.Writer) error {
	library := rules.New(rules.Options{})
	w := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	fmt.Fprintln(w, "Profiles")
	for _, name := range rules.Profiles() {
		p, err := library.Profile(name)
		if err != nil {
			return err
		}
		size := text.Count(len(p.Fields), "field")
		if p.Open {
			size = "open"
		} else if p.Sheet.Columns != nil {
			size = text.Count(len(p.Sheet.Columns), "column")
		}
		fmt.Fprintf(w, "  %s\t%s\t%s\n", name, size, p.Description)
	}
	fmt.Fprintln(w, "\nCrosswalks (a profile that extends another uses its parent's)")
	for _, name := range rules.Crosswalks() {
		from, to, _ := strings.Cut(name, "-to-")
		fmt.Fprintf(w, "  %s\t--from %s --to %s\n", name, from, to)
	}
	return w.Flush()
}

func newRulesTemplate() *cobra.Command {
	var s job.Settings
	cmd := &cobra.Command{
		Use:   "template [flags] PROFILE",
		Short: "Write a blank sheet for a profile",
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
