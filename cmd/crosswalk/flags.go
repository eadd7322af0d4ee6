package main

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/crosswalk-engine/crosswalk/cmd/crosswalk/internal/job"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// addFlags gives a command the named flags. Each is declared here once, so that
// it means the same in every command.
func addFlags(cmd *cobra.Command, s *job.Settings, names ...string) {
	all := pflag.NewFlagSet("", pflag.ContinueOnError)
	all.StringVar(&s.From, "from", "", "read as `PROFILE`, a built-in name or a file (default: detected for each file)")
	all.StringVar(&s.From, "profile", "", "check against `PROFILE`, a built-in name or a file (default: detected for each file)")
	all.StringVar(&s.To, "to", "", "convert to `PROFILE`, a built-in name or a file")
	all.StringVar(&s.To, "via", "", "go to `PROFILE` and back, a built-in name or a file")
	all.StringVar(&s.RuleFile, "rules", "", "use the crosswalk in `FILE` (YAML or CSV), which names both profiles")
	all.StringArrayVar(&s.Rules.Set, "set", nil, "`NAME=TEXT` gives a parameter, or fills a target field where it is empty")
	all.StringArrayVar(&s.Rules.Map, "map", nil, "`FIELD=EXPR` adds a rule")
	all.StringVar(&s.TermsFile, "terms", "", "replace headings as the terms `FILE` says (crosswalk terms makes one)")
	all.StringVar(&s.Rules.DateOrder, "date-order", "", "read dates such as 01/06/1953 in this `ORDER`: dmy or mdy")
	all.BoolVar(&s.Rules.IncludePrivate, "include-private", false, "treat private fields as public")
	all.BoolVar(&s.Rules.IncludeUnpublished, "include-unpublished", false, "take records that their source has not published too")

	all.StringVar(&s.Formats.Encoding, "encoding", "", "read text in `ENCODING`, such as windows-1252 (default: declared or detected)")
	all.StringVar(&s.Formats.Sheet, "sheet", "", "read the workbook's sheet of this `NAME` (default: the one with the records)")
	all.StringVar(&s.Formats.CollectionConfig, "collection-config", "", "take labels and private fields from a photocat collection's configuration `FILE`")
	all.Var((*count)(&s.Engine.Limit), "limit", "stop after `N` records")
	all.Var((*count)(&s.Engine.Jobs), "jobs", "work on `N` records at once (default: one for each processor)")

	all.StringVarP(&s.Output, "output", "o", "", "write to `FILE` (default: standard output)")
	all.StringVar(&s.Formats.Format, "format", "", "write in `FORMAT`: xml, csv, tsv, xlsx, jsonl or solr (default: by the output's ending)")
	all.BoolVar(&s.Engine.Strict, "strict", false, "leave out each record that has an error")
	all.BoolVar(&s.DryRun, "dry-run", false, "do everything but write the output")
	all.BoolVar(&s.Formats.LiteralPaths, "literal-paths", false, "write a profile's published paths even where they are not valid MODS")
	all.BoolVar(&s.Formats.RawCSV, "csv-raw", false, "put no apostrophe before cells that a spreadsheet would run as formulas")

	cmd.Flags().SortFlags = false
	for _, name := range names {
		cmd.Flags().AddFlag(all.Lookup(name))
		if choices := flagChoices(name); choices != nil {
			// The flag is there and has no other completion, so this cannot fail.
			_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveDefault))
		}
	}
}

// readingFlags are those of every command that reads records.
var readingFlags = []string{"encoding", "sheet", "collection-config", "limit", "jobs"}

func flagChoices(name string) []string {
	switch name {
	case "from", "to", "via", "profile":
		return rules.Profiles()
	case "format":
		return formats.Names()
	case "date-order":
		return []string{"dmy", "mdy"}
	}
	return nil
}

// A count is a flag that takes a whole number, and no negative one.
type count int

func (c *count) Set(s string) error {
	n, err := strconv.ParseUint(s, 10, 31)
	if err != nil {
		return errors.New("give a whole number")
	}
	*c = count(n)
	return nil
}

func (c *count) String() string { return strconv.Itoa(int(*c)) }
func (c *count) Type() string   { return "int" }

// explainFlag adds a suggestion to the error for a flag that does not exist.
func explainFlag(cmd *cobra.Command, err error) error {
	var unknown *pflag.NotExistError
	if !errors.As(err, &unknown) {
		return err
	}
	var known []string
	cmd.Flags().VisitAll(func(f *pflag.Flag) { known = append(known, "--"+f.Name) })
	return fmt.Errorf("%w%s", err, suggest.Hint("--"+unknown.GetSpecifiedName(), known))
}

// exactly accepts n arguments, and otherwise says what is wanted.
func exactly(n int, wanted string) cobra.PositionalArgs { return between(n, n, wanted) }

func between(least, most int, wanted string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) < least || len(args) > most {
			return fmt.Errorf("%s takes %s", cmd.CommandPath(), wanted)
		}
		return nil
	}
}
