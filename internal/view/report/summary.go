package report

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// Summarize writes the few lines that follow a run on the terminal. Where the
// run only checks, no group of errors or warnings is left out.
func (r Run) Summarize(w io.Writer, colour bool) {
	var b strings.Builder
	paint := func(code, s string) string {
		if !colour {
			return s
		}
		return "\x1b[" + code + "m" + s + "\x1b[0m"
	}
	for _, k := range r.Kinds() {
		b.WriteString(paint(levelColours[k.Level], fmt.Sprintf("%s %s (%s):", k.Level, k.Code, text.Number(k.Count))))
		b.WriteString(text.Printable(" " + k.details(r.Job.CheckOnly)))
	}
	if b.Len() > 0 {
		b.WriteByte('\n')
	}
	r.writeSettings(&b)
	WriteSources(&b, r.Sources)
	b.WriteString(paint("1", text.Printable(r.Verdict())) + "\n")
	if v := r.Values; v.Read > 0 && !r.Job.CheckOnly {
		fmt.Fprintf(&b, "Of %s: %s mapped, %s withheld, %s dropped, %s unmapped.\n", text.Count(v.Read, "value"),
			text.Number(v.Mapped), text.Number(v.Withheld), text.Number(v.Dropped), text.Number(v.Unmapped))
	}
	r.writeTerms(&b)
	if r.Job.CheckOnly && r.Job.From == "" && r.Count(crosswalk.Error) > 0 {
		b.WriteString("The profile was detected. --profile names another, and --profile mods checks against MODS alone.\n")
	}
	// The errors are at the top, which may have scrolled away.
	if errs := r.Count(crosswalk.Error); errs > 0 && !r.Job.CheckOnly {
		b.WriteString(paint(levelColours[crosswalk.Error], "See "+text.Count(errs, "error")+" above.") + "\n")
	}
	fmt.Fprint(w, b.String())
}

// SummarizeReading is the summary of a run that writes no records: what was
// read, and what was not.
func (r Run) SummarizeReading(w io.Writer) {
	for _, g := range r.Groups {
		if codes.Fails(g.Code) || g.Code == codes.PassedOver && g.Level == crosswalk.Warning {
			for _, f := range g.Examples {
				fmt.Fprintln(w, text.Printable(f.String()))
			}
		}
	}
	r.writeSettings(w)
	WriteSources(w, r.Sources)
	if n := r.Records; n.Written < n.Read {
		fmt.Fprintf(w, "Left out %s: %s skipped, %s failed. crosswalk convert --dry-run says why.\n",
			text.Count(n.Read-n.Written, "record"), text.Number(n.Skipped), text.Number(n.Failed))
	}
	r.writeTerms(w)
}

// WriteSources writes a line for each kind of input that was read.
func WriteSources(w io.Writer, sources []crosswalk.SourceCount) {
	for _, s := range sources {
		fmt.Fprintf(w, "Read %s.\n", text.Printable(Describe(s)))
	}
}

// writeSettings states the settings that cannot be seen in the command.
func (r Run) writeSettings(w io.Writer) {
	for _, s := range r.Job.Stated() {
		if s.From != job.Direct {
			fmt.Fprintf(w, "Used %s.\n", text.Printable(s.String()))
		}
	}
}

func (r Run) writeTerms(w io.Writer) {
	if r.Job.Terms != nil {
		fmt.Fprintln(w, text.Printable(strings.Join(r.Job.Terms.Summary(), "\n")))
	}
}

var levelColours = map[crosswalk.Level]string{crosswalk.Error: "1;31", crosswalk.Warning: "1;33", crosswalk.Notice: "1;36"}

// shownErrors is how many fields or values of one kind of error get an example.
const shownErrors = 8

// details gives a kind's meaning and remedy on one line, and its examples below.
func (k Kind) details(checkOnly bool) string {
	var b strings.Builder
	b.WriteString(k.Meaning)
	if k.Code == codes.Required || k.Code == codes.Recommended {
		if k.Code == codes.Required {
			b.WriteString(" --set gives every record the same text, and --map FIELD=EXPR works one out for each.")
		}
		b.WriteByte('\n')
		for _, g := range k.Groups {
			fmt.Fprintf(&b, "  %s is %s and empty in %s. %s\n", g.Field, k.Code, text.Count(g.Count, "record"), codes.Supply(g.Field, g.Examples[0].Shared, !checkOnly))
		}
		return b.String()
	}
	if !codes.Routine(k.Code) {
		b.WriteString(" " + k.Remedy)
	}
	b.WriteByte('\n')

	shown := k.Groups[:1]
	switch {
	case checkOnly && k.Level != crosswalk.Notice:
		shown = k.Groups
	case k.Level == crosswalk.Error || k.Code == codes.Unmapped || k.Code == codes.Header:
		shown = k.Groups[:min(len(k.Groups), shownErrors)]
	}
	for _, g := range shown {
		// A few errors are shown whole, and many findings by one example.
		examples := g.Examples[:1]
		if k.Code == codes.Unreadable || g.Count == len(g.Examples) && (k.Level == crosswalk.Error || checkOnly) {
			examples = g.Examples
		}
		for i, f := range examples {
			b.WriteString("  " + text.Shorten(text.OneLine(f.String()), 500))
			if more := g.Count - len(examples); i == len(examples)-1 && more > 0 {
				fmt.Fprintf(&b, " [%s more%s]", text.Number(more), where(g))
			}
			b.WriteByte('\n')
		}
	}
	if others := k.Groups[len(shown):]; len(others) > 0 {
		b.WriteString("  also " + tally(others) + "\n")
	}
	return b.String()
}

// tally names the first few groups with their counts, and sums up the rest.
func tally(groups []crosswalk.Group) string {
	const named = 10
	var names []string
	rest := 0
	for _, g := range groups {
		name := g.Field
		if g.Value != "" {
			name = text.Quote(text.Shorten(g.Value, 50))
		}
		if len(names) < named {
			names = append(names, fmt.Sprintf("%s (%s)", text.OneLine(cmp.Or(name, "others")), text.Number(g.Count)))
		} else {
			rest += g.Count
		}
	}
	if rest > 0 {
		names = append(names, "and "+text.Number(rest)+" more, which --report lists")
	}
	return strings.Join(names, ", ")
}

func where(g crosswalk.Group) string {
	if g.Field == "" || g.Value != "" {
		return ""
	}
	return " in " + g.Field
}
