package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// A Problem is a fault in a rule file, or a doubt about one.
type Problem struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Message string `json:"message"`
}

// String gives the problem as "file:line: message".
func (p Problem) String() string {
	switch {
	case p.File == "":
		return p.Message
	case p.Line == 0:
		return p.File + ": " + p.Message
	}
	return fmt.Sprintf("%s:%d: %s", p.File, p.Line, p.Message)
}

// Problems is the error for a rule file, and lists all that is wrong with it.
type Problems []Problem

// Error gives one problem to a line.
func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.String()
	}
	return strings.Join(lines, "\n")
}

func (ps *Problems) add(at node, format string, args ...any) {
	p := at.problem(fmt.Sprintf(format, args...))
	if !slices.Contains(*ps, p) {
		*ps = append(*ps, p)
	}
}

// include adds an error, at its own places if it has them.
func (ps *Problems) include(at node, err error) {
	var located Problems
	if errors.As(err, &located) {
		*ps = append(*ps, located...)
		return
	}
	for line := range strings.SplitSeq(err.Error(), "\n") {
		ps.add(at, "%s", line)
	}
}

func (ps Problems) sorted() Problems {
	slices.SortStableFunc(ps, func(a, b Problem) int { return cmp.Or(cmp.Compare(a.File, b.File), a.Line-b.Line) })
	return slices.Compact(ps)
}
