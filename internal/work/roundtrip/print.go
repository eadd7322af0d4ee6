package roundtrip

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// WriteText writes results for a terminal: the examples, and then the table
// and the totals, which stay in sight.
func WriteText(w io.Writer, results []Result) error {
	var b strings.Builder
	for i, r := range results {
		if i > 0 {
			b.WriteByte('\n')
		}
		r.writeExamples(&b)
		fmt.Fprintf(&b, "\n%s → %s (%s) → %[1]s: %[4]s\n\n", r.Profile, r.Via, r.Format, text.Count(r.Records, "record"))
		r.writeTable(&b)
		b.WriteString("\n" + r.verdict() + "\n")
	}
	_, err := io.WriteString(w, text.Printable(b.String()))
	return err
}

func (r Result) writeExamples(b *strings.Builder) {
	for _, f := range r.Fields {
		if len(f.Examples) > 0 {
			b.WriteString(text.OneLine(f.Field) + "\n")
		}
		for _, e := range f.Examples {
			fmt.Fprintf(b, "  %-8s %7s  %s: %s\n", e.Outcome, text.Number(e.Count), text.OneLine(e.Record), e.describe(f.Field))
		}
	}
}

func (e Example) describe(field string) string {
	value, back := e.Value, e.Back
	if e.Outcome == outcomeNames[reworded] {
		value, back = fromDifference(value, back)
	}
	s := text.Quote(value)
	switch {
	case e.Value == "":
		s = "a value that may be private"
	case e.To == field && e.Reason != "":
	case e.To == field:
		s += " → " + text.Quote(back)
	case e.To != "":
		s += " → " + text.OneLine(e.To) + " " + text.Quote(back)
	}
	if e.Reason != "" {
		s += " (" + text.OneLine(e.Reason) + ")"
	}
	return s
}

// fromDifference cuts off a long beginning that two texts share, so that what
// is quoted of them shows how they differ.
func fromDifference(a, b string) (string, string) {
	const context, visible = 30, 60
	n := 0
	for n < min(len(a), len(b)) && a[n] == b[n] {
		n++
	}
	if n < visible {
		return a, b
	}
	for n -= context; !utf8.RuneStart(a[n]); {
		n--
	}
	return "…" + a[n:], "…" + b[n:]
}

func (r Result) writeTable(b *strings.Builder) {
	rows := [][]string{append([]string{"field", "values"}, outcomeNames[:]...)}
	for _, f := range r.Fields {
		rows = append(rows, f.Values.cells(text.Shorten(text.OneLine(f.Field), 60)))
	}
	rows = append(rows, r.Values.cells("all"))
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		fmt.Fprintf(b, "%-*s", widths[0], row[0])
		for i := 1; i < len(row); i++ {
			fmt.Fprintf(b, "  %*s", widths[i], row[i])
		}
		b.WriteByte('\n')
	}
}

func (c Counts) cells(name string) []string {
	cells := []string{name}
	for _, n := range []int{c.Read, c.Same, c.Reworded, c.Moved, c.Lost, c.Dropped, c.Withheld} {
		if n == 0 {
			cells = append(cells, "-")
		} else {
			cells = append(cells, text.Number(n))
		}
	}
	return cells
}

func (r Result) verdict() string {
	v := r.Values
	s := fmt.Sprintf("Of %s: %s the same, %s reworded, %s in another field, %s lost; %s dropped and %s withheld on purpose.", text.Count(v.Read, "value"),
		text.Number(v.Same), text.Number(v.Reworded), text.Number(v.Moved), text.Number(v.Lost), text.Number(v.Dropped), text.Number(v.Withheld))
	if r.RecordsLost > 0 {
		s += fmt.Sprintf("\n%s did not come back at all.", text.Count(r.RecordsLost, "record"))
	}
	return s
}
