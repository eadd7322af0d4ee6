package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
	"github.com/crosswalk-engine/crosswalk/rules"
)

func newEval() *cobra.Command {
	var s job.Settings
	cmd := &cobra.Command{
		Use:   "eval [flags] EXPR",
		Short: "Try an expression on each line of standard input",
		Long: `Eval binds each line of standard input to value, and prints one line for it:
the result, a list joined by |, or an empty line for no result. Findings go to
standard error. An expression that does not read value runs once, with no input.`,
		Example: `  echo "ca. 1950" | crosswalk eval 'edtf(value)'
  crosswalk eval 'invert("Ada M. Lindqvist")'
  crosswalk eval --rules letters.yaml 'lookup("genres", value)' < genres.txt`,
		Args: exactly(1, "one expression, in quotes"),
		RunE: func(cmd *cobra.Command, args []string) error {
			e, err := compileExpression(s, args[0])
			if err != nil {
				return job.Usage(err)
			}
			in := cmd.InOrStdin()
			if !e.ReadsValue() {
				in = strings.NewReader("\n")
			}
			return evalLines(e, in, cmd.OutOrStdout(), cmd.ErrOrStderr())
		},
	}
	addFlags(cmd, &s, "rules", "set", "date-order")
	return cmd
}

func compileExpression(s job.Settings, source string) (*rules.Expression, error) {
	library := rules.New(s.Rules)
	if s.RuleFile == "" {
		return library.Expression(source)
	}
	cw, err := library.LoadFile(s.RuleFile, "", "")
	if err != nil {
		return nil, err
	}
	return cw.Expression(source)
}

func evalLines(e *rules.Expression, in io.Reader, stdout, stderr io.Writer) (failed error) {
	// Whoever types the lines wants each answer at once, and has no odd encoding.
	typed := in == os.Stdin && isTerminal(os.Stdin)
	if !typed {
		buffered := bufio.NewReader(in)
		_, _ = buffered.Peek(1) // An error comes again with the first read.
		head, _ := buffered.Peek(buffered.Buffered())
		decoded, err := charset.Text(head, buffered, "")
		if err != nil {
			return err
		}
		in = decoded
	}
	out, lines := bufio.NewWriter(stdout), text.NewLineScanner(in, 16<<20)
	for n := 1; lines.Scan(); n++ {
		texts, findings, err := e.Eval(lines.Text())
		for _, f := range findings {
			fmt.Fprintf(stderr, "line %d: %s %s: %s\n", n, f.Level, f.Code, text.Printable(f.Message))
		}
		if err != nil {
			fmt.Fprintf(stderr, "line %d: error: %s\n", n, text.Printable(err.Error()))
			texts, failed = nil, errReported
		}
		_, err = fmt.Fprintln(out, strings.ReplaceAll(strings.Join(texts, "|"), "\n", " "))
		if err == nil && typed {
			err = out.Flush()
		}
		if err != nil {
			return err
		}
	}
	if err := out.Flush(); err != nil {
		return err
	}
	if err := lines.Err(); err != nil {
		return fmt.Errorf("cannot read standard input: %w", err)
	}
	return failed
}
