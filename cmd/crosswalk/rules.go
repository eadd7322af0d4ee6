package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newRules() *cobra.Command {
	cmd := &cobra.Command{
		Use:        "rules",
		Short:      "List, show, check, test and draft rule files",
		SuggestFor: []string{"list", "show", "check", "test", "draft", "template"},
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

// loadRules compiles a rule file, or the built-in crosswalk of that name.
func loadRules(library *rules.Library, s job.Settings, name string) (*rules.Crosswalk, error) {
	if from, to, _ := strings.Cut(name, "-to-"); slices.Contains(rules.Crosswalks(), name) {
		return library.Load(from, to)
	}
	return library.LoadFile(name, s.From, s.To)
}
