package rulefile

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
)

// A Decoder reads nodes as the types that their keys call for. Where a node is
// of another type, it keeps a problem and goes on, so that one pass finds every
// fault. The zero decoder is ready to use.
type Decoder struct{ problems Problems }

// Add keeps a problem at a node, once.
func (d *Decoder) Add(at Node, format string, args ...any) {
	p := at.Problem(fmt.Sprintf(format, args...))
	if !slices.Contains(d.problems, p) {
		d.problems = append(d.problems, p)
	}
}

// Include adds an error, at its own places if it has them.
func (d *Decoder) Include(at Node, err error) {
	var located Problems
	if errors.As(err, &located) {
		d.problems = append(d.problems, located...)
		return
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		d.Add(at, "%s", line)
	}
}

// Count says how many problems there are so far.
func (d *Decoder) Count() int { return len(d.problems) }

// Sorted returns the problems by file and line.
func (d *Decoder) Sorted() Problems {
	slices.SortStableFunc(d.problems, func(a, b Problem) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return slices.Compact(slices.Clone(d.problems))
}

// Err returns the problems as an error, or nil if there are none.
func (d *Decoder) Err() error {
	if len(d.problems) == 0 {
		return nil
	}
	return d.Sorted()
}

// Pairs reads a mapping whose keys are the author's own.
func (d *Decoder) Pairs(n Node, what string) Mapping {
	if n.Missing() {
		return nil
	}
	if n.Kind != yaml.MappingNode {
		d.Add(n, "%s must be written as key: value", what)
		return nil
	}
	m := make(Mapping, 0, len(n.Content)/2)
	seen := make(map[string]int, len(n.Content)/2)
	for i := 0; i+1 < len(n.Content); i += 2 {
		key := n.child(i)
		if line, twice := seen[key.Value]; twice {
			d.Add(key, "%q is given twice; the first is on line %d", key.Value, line)
			continue
		}
		seen[key.Value] = key.Line
		m = append(m, Entry{key, n.child(i + 1)})
	}
	return m
}

// Keyed reads a mapping whose keys must be among the known ones.
func (d *Decoder) Keyed(n Node, what string, known []string) Mapping {
	return slices.DeleteFunc(d.Pairs(n, what), func(e Entry) bool {
		if slices.Contains(known, e.Key.Value) {
			return false
		}
		hint := suggest.Hint(e.Key.Value, known)
		switch {
		case e.Value.Missing() && n.Style == yaml.FlowStyle:
			hint = "; between braces, put quotes around any text that holds a comma"
		case hint == "":
			hint = "; it may have " + strings.Join(known, ", ")
		}
		d.Add(e.Key, "%s has no key %q%s", what, e.Key.Value, hint)
		return true
	})
}

// Text reads one text. what names it in a problem.
func (d *Decoder) Text(n Node, what string) string {
	if n.Missing() {
		return ""
	}
	if n.Kind != yaml.ScalarNode {
		d.Add(n, "%s must be one text; put quotes around it if it starts with a bracket", what)
	}
	return n.Value
}

// Flag reads true or false.
func (d *Decoder) Flag(n Node, what string) bool {
	switch strings.ToLower(d.Text(n, what)) {
	case "true", "yes":
		return true
	case "", "false", "no":
	default:
		d.Add(n, "%s must be true or false", what)
	}
	return false
}

// Texts reads a list of texts, or a lone one.
func (d *Decoder) Texts(n Node, what string) []string {
	var list []string
	for _, item := range n.Items() {
		list = append(list, d.Text(item, "each of "+what))
	}
	return list
}

// Choice reads a text that must be one of a few.
func (d *Decoder) Choice(n Node, what string, known []string) string {
	s := d.Text(n, what)
	if s != "" && !slices.Contains(known, s) {
		d.Add(n, "there is no %s %q%s", what, s, cmp.Or(suggest.Hint(s, known), "; give one of "+strings.Join(known, ", ")))
		return ""
	}
	return s
}

// version is the newest version of the rule file format.
const version = 1

func (d *Decoder) checkVersion(n Node) {
	if given := d.Text(n, "version"); given != "" && given != strconv.Itoa(version) {
		d.Add(n, "this release reads rule files of version %d, not %s; use a newer release", version, given)
	}
}
