package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"

	"github.com/goccy/go-json"
	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/files/sink"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/view/report"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// open opens a job on the command's inputs and standard streams.
func open(cmd *cobra.Command, s job.Settings, inputs []string) (*job.Job, error) {
	if len(inputs) == 0 && isTerminal(os.Stdin) {
		return nil, job.Usage(errors.New("name a file, a folder or an archive to read, or - to type the records in"))
	}
	for _, name := range inputs {
		if ending := filepath.Ext(name); s.RuleFile == "" && cmd.Flags().Lookup("rules") != nil && (ending == ".yaml" || ending == ".yml") {
			return nil, job.Usage(fmt.Errorf("%s holds no records; if it is the rule file, put --rules before it", name))
		}
	}
	s.Inputs, s.Formats.Stdin, s.Formats.Stdout = inputs, cmd.InOrStdin(), cmd.OutOrStdout()
	s.Origins = origins(cmd)
	return s.Open()
}

// run runs a job to its end or to Ctrl-C, and shows its progress on a terminal.
func run(cmd *cobra.Command, j *job.Job) (report.Run, error) {
	ctx, stop := interruptible(cmd)
	defer stop()
	defer showProgress(j)()
	// Reading, writing and collecting garbage count toward --jobs too, so that
	// runs side by side keep to their share of the machine.
	if n := j.Engine.Jobs; n > 0 && n < runtime.GOMAXPROCS(0) {
		defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(n))
	}
	account, err := j.Run(ctx)
	return report.Run{Report: account, Job: j}, err
}

// runAndReport runs a job, writes the report file if one is named, and prints
// the summary.
func runAndReport(cmd *cobra.Command, s job.Settings, inputs []string, reportPath string) error {
	var file *report.File
	s.Inputs = inputs
	if reportPath != "" {
		var err error
		if file, err = report.New(reportPath, &s); err != nil {
			return job.Usage(err)
		}
		defer file.Abort()
	}
	j, err := open(cmd, s, inputs)
	if err != nil {
		return err
	}
	if file != nil {
		if err := file.Create(); err != nil {
			j.Close()
			return job.Usage(err)
		}
	}
	result, err := run(cmd, j)
	if file != nil && sink.ClosedPipe(err) {
		fmt.Fprintf(cmd.ErrOrStderr(), "The report %s was not written, since the output was closed before the last record. Use -o FILE, --dry-run or --limit.\n", text.Printable(reportPath))
	}
	if err != nil {
		return err
	}
	result.Summarize(cmd.ErrOrStderr(), hasColour(os.Stderr))
	if file != nil {
		if err := file.Commit(result); err != nil {
			return err
		}
	}
	if result.Failed() {
		return errReported
	}
	return nil
}

// summarizeReading prints the summary of a command that writes no records. It
// returns errReported if a record failed.
func summarizeReading(cmd *cobra.Command, result report.Run) error {
	if result.SummarizeReading(cmd.ErrOrStderr()); result.Records.Failed > 0 {
		return errReported
	}
	return nil
}

func printJSON[T any](cmd *cobra.Command, document T) error {
	out := json.NewEncoder(cmd.OutOrStdout())
	out.SetIndent("", "  ")
	out.SetEscapeHTML(false)
	return out.Encode(document)
}
