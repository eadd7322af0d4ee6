package census

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// How much of a field a terminal is shown.
const (
	shownValues = 3
	shownShapes = 8
	valuesWidth = 64
	nameWidth   = 44
)

// Print writes the census as one table for each profile.
func (c *Census) Print(out io.Writer) error {
	var b strings.Builder
	for i, p := range c.Profiles {
		if i > 0 {
			b.WriteByte('\n')
		}
		p.print(&b)
	}
	_, err := io.WriteString(out, text.Printable(b.String()))
	return err
}

func (p *Profile) print(b *strings.Builder) {
	fmt.Fprintf(b, "%s: %s, %s\n\n", p.Name, text.Count(p.Records, "record"), text.Count(len(p.Fields), "field"))
	w := tabwriter.NewWriter(b, 0, 0, 2, ' ', 0)
	known := func(s string) string {
		if p.Profile.Open {
			return ""
		}
		return s + "\t"
	}
	fmt.Fprintf(w, "FIELD\t%sRECORDS\tREPEATS\tDISTINCT\tCOMMONEST\n", known("KNOWN"))
	var hidden, estimated bool
	for _, f := range p.Fields {
		repeats, distinct := "-", text.Number(f.Distinct)
		if f.Repeated > 0 {
			repeats = "up to " + text.Number(f.MostInRecord)
		}
		if f.Estimated {
			distinct = "~" + distinct
		} else if f.Distinct == 0 {
			distinct = "-"
		}
		fmt.Fprintf(w, "%s\t%s%s\t%s\t%s\t%s\n", wrapName(f.Name, known("")), known(f.standing()), share(f.Records, p.Records), repeats, distinct, f.summary())
		hidden, estimated = hidden || f.Hidden > 0, estimated || f.Estimated
	}
	for _, f := range p.Fields {
		f.printShapes(w)
	}
	_ = w.Flush() // A strings.Builder cannot fail.
	p.printRemarks(b, hidden, estimated)
}

// wrapName breaks a long path over several rows, so that it can be read whole
// without widening every row.
func wrapName(name, knownCell string) string {
	var b strings.Builder
	rest := []rune(text.OneLine(name))
	for len(rest) > nameWidth {
		cut := nameWidth
		for i := nameWidth / 3; i <= nameWidth; i++ {
			if strings.ContainsRune("/[ ", rest[i]) {
				cut = i
			}
		}
		b.WriteString(string(rest[:cut]) + "\t" + knownCell + "\t\t\t\n")
		rest = append([]rune("  "), rest[cut:]...)
	}
	return b.String() + string(rest)
}

func (p *Profile) printRemarks(b *strings.Builder, hidden, estimated bool) {
	var remarks []string
	if p.Unfilled != nil {
		remarks = append(remarks, "Required, and in no record: "+strings.Join(p.Unfilled, ", ")+".")
	}
	if p.Withheld > 0 {
		remarks = append(remarks, fmt.Sprintf("The values of %s are hidden; --include-unpublished shows them.", text.Count(p.Withheld, "unpublished record")))
	}
	if hidden && p.Profile.HasPrivate() {
		remarks = append(remarks, "The values of private and unknown fields are hidden; --include-private shows them.")
	}
	if estimated {
		remarks = append(remarks, "~ marks an estimate: the field has too many values to remember, and their counts may be low.")
	}
	if remarks != nil {
		fmt.Fprintf(b, "\n%s\n", strings.Join(remarks, "\n"))
	}
}

func (f *Field) standing() string {
	switch {
	case !f.Known:
		return "no"
	case f.Extra:
		return "extra"
	}
	return "yes"
}

// share never rounds to all or nothing, since one gap or one stray matters.
func share(n, total int) string {
	percent := 100 * n / total
	if percent == 0 && n > 0 {
		return text.Number(n) + " (<1%)"
	}
	return fmt.Sprintf("%s (%d%%)", text.Number(n), percent)
}

func (f *Field) summary() string {
	switch {
	case f.Values == 0:
		return "(empty)"
	case f.Hidden == f.Values:
		return "(hidden)"
	}
	var shown []string
	room := valuesWidth
	for _, v := range f.Commonest[:min(shownValues, len(f.Commonest))] {
		s := text.OneLine(v.Text)
		if len(shown) > 0 && len(s) > room {
			break
		}
		s = `"` + text.Shorten(s, room) + `"`
		if v.Count > 1 {
			s += " ×" + text.Number(v.Count)
		}
		shown, room = append(shown, s), room-len(s)-2
	}
	return strings.Join(shown, ", ")
}

func (f *Field) printShapes(w io.Writer) {
	if f.DateShapes == nil {
		return
	}
	fmt.Fprintf(w, "\nDates in %s\n", text.OneLine(f.Name))
	for _, s := range f.DateShapes[:min(shownShapes, len(f.DateShapes))] {
		fmt.Fprintf(w, "  %s\t%s\t\"%s\"", s.Shape, text.Number(s.Count), text.OneLine(s.Example))
		if s.Unread > 0 {
			fmt.Fprintf(w, "; no date is read in %s", text.Number(s.Unread))
		}
		if s.Ambiguous > 0 {
			fmt.Fprintf(w, "; --date-order is needed for %s", text.Number(s.Ambiguous))
		}
		fmt.Fprintln(w)
	}
	if more := len(f.DateShapes) - shownShapes; more > 0 {
		fmt.Fprintf(w, "  and %s, which --json lists\n", text.Count(more, "rarer shape"))
	}
}
