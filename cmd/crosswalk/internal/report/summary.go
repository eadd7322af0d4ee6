package report

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Kind is the findings of one level and code.
type Kind struct {
	codes.Kind
	Level  crosswalk.Level
	Count  int
	Groups []crosswalk.Group
}

// Kinds gathers the report's groups by level and code, weightiest first.
func (r Run) Kinds() []Kind {
	var kinds []Kind
	for _, g := range r.Groups {
		i := slices.IndexFunc(kinds, func(k Kind) bool { return k.Level == g.Level && k.Code == g.Code })
		if i < 0 {
			i, kinds = len(kinds), append(kinds, Kind{Kind: codes.Find(g.Code), Level: g.Level})
		}
		kinds[i].Count += g.Count
		kinds[i].Groups = append(kinds[i].Groups, g)
	}
	return kinds
}

// Failed reports whether the run calls for exit status 1.
func (r Run) Failed() bool {
	isEmpty := r.Records.Read == 0
	return isEmpty || r.Records.Failed > 0 || r.Records.LeftOut > 0 || r.Job.CheckOnly && r.Count(crosswalk.Error) > 0
}

// Verdict says in a sentence or two how the run went.
func (r Run) Verdict() string {
	n := r.Records
	switch errs := r.Count(crosswalk.Error); {
	case n.Read == 0:
		return "The input holds no record."
	case r.Job.CheckOnly && errs == 0:
		return fmt.Sprintf("Checked %s, and found no error.", text.Count(n.Read, "record"))
	case r.Job.CheckOnly:
		return fmt.Sprintf("Checked %s, and found %s.", text.Count(n.Read, "record"), text.Count(errs, "error"))
	}
	verdict := "Wrote "
	if r.Job.DryRun {
		verdict = "Would write "
	}
	if n.Written < n.Read {
		verdict += text.Number(n.Written) + " of "
	}
	verdict += text.Count(n.Read, "record")
	if n.Written > 0 {
		verdict += " as " + r.Job.Target.Name
	}
	if n.Written > 0 && r.Job.Output != "" && r.Job.Output != "-" {
		verdict += " to " + r.Job.Output
	}
	var others []string
	for _, other := range []struct {
		count int
		fate  string
	}{{n.Skipped - n.LeftOut, "skipped"}, {n.LeftOut, "left out by --strict"}, {n.Failed, "failed"}} {
		if other.count > 0 {
			others = append(others, text.Number(other.count)+" "+other.fate)
		}
	}
	if others != nil {
		verdict += "; " + strings.Join(others, ", ")
	}
	return verdict + "."
}

// Describe says what one kind of input was found to be.
func Describe(s crosswalk.SourceCount) string {
	d := fmt.Sprintf("%s of %s from %s", text.Count(s.Records.Read, "record"), s.Profile, text.Count(s.Files, strings.ToUpper(s.Format)+" file"))
	if s.Encoding != "" {
		d += fmt.Sprintf(", guessed to be in %s (--encoding overrides that)", s.Encoding)
	}
	return d
}

// Summarize writes the few lines that follow a run on the terminal. With
// complete, no group of findings is left out.
func (r Run) Summarize(w io.Writer, colour, complete bool) {
	var b strings.Builder
	paint := func(code, s string) string {
		if !colour {
			return s
		}
		return "\x1b[" + code + "m" + s + "\x1b[0m"
	}
	for _, k := range r.Kinds() {
		fmt.Fprintf(&b, "%s %s\n", paint(levelColours[k.Level], fmt.Sprintf("%s %s (%s):", k.Level, k.Code, text.Number(k.Count))), k.Meaning)
		b.WriteString(text.Printable(k.details(complete)))
	}
	if b.Len() > 0 {
		b.WriteByte('\n')
	}
	for _, s := range r.Sources {
		fmt.Fprintf(&b, "Read %s.\n", text.Printable(Describe(s)))
	}
	b.WriteString(paint("1", text.Printable(r.Verdict())) + "\n")
	if v := r.Values; v.Read > 0 && !r.Job.CheckOnly {
		fmt.Fprintf(&b, "Of %s: %s mapped, %s withheld, %s dropped, %s unmapped.\n", text.Count(v.Read, "value"),
			text.Number(v.Mapped), text.Number(v.Withheld), text.Number(v.Dropped), text.Number(v.Unmapped))
	}
	fmt.Fprint(w, b.String())
}

var levelColours = map[crosswalk.Level]string{crosswalk.Error: "1;31", crosswalk.Warning: "1;33", crosswalk.Notice: "1;36"}

// shownGroups is how many fields or values of one kind a short summary gives.
var shownGroups = map[crosswalk.Level]int{crosswalk.Error: 8, crosswalk.Warning: 3, crosswalk.Notice: 1}

func (k Kind) details(complete bool) string {
	var b strings.Builder
	if k.Code == codes.Required || k.Code == codes.Recommended {
		for _, g := range k.Groups {
			fmt.Fprintf(&b, "  %s is %s and empty in %s. Add --set %[1]s=\"…\"\n", g.Field, k.Code, text.Count(g.Count, "record"))
		}
		return b.String()
	}
	shown := k.Groups
	if !complete || k.Level == crosswalk.Notice {
		shown = shown[:min(len(shown), shownGroups[k.Level])]
	}
	left := k.Count
	for _, g := range shown {
		// A few findings are shown whole, and many by one example.
		examples := g.Examples
		if g.Count > len(examples) && k.Code != codes.Unreadable || k.Level == crosswalk.Notice {
			examples = examples[:1]
		}
		for i, f := range examples {
			b.WriteString("  " + text.Shorten(text.OneLine(f.String()), 500))
			if more := g.Count - len(examples); i == len(examples)-1 && more > 0 {
				fmt.Fprintf(&b, " [%s more%s]", text.Number(more), where(g))
			}
			b.WriteByte('\n')
		}
		left -= g.Count
	}
	if others := k.Groups[len(shown):]; len(others) > 0 {
		var names []string
		for _, g := range others[:min(len(others), 4)] {
			names = append(names, text.Shorten(text.OneLine(cmp.Or(g.Value, g.Field, "others")), 50))
		}
		if len(others) > len(names) {
			names = append(names, "…")
		}
		fmt.Fprintf(&b, "  and %s more: %s\n", text.Number(left), strings.Join(names, "; "))
	}
	if !strings.HasPrefix(k.Remedy, "Nothing") {
		b.WriteString("  → " + k.Remedy + "\n")
	}
	return b.String()
}

func where(g crosswalk.Group) string {
	if g.Field == "" || g.Value != "" {
		return ""
	}
	return " in " + g.Field
}
