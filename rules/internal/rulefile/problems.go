package rulefile

import (
	"errors"
	"fmt"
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

// ErrProfile is wrapped by the error for a profile that is read as a crosswalk.
var ErrProfile = errors.New("this is a profile, not a crosswalk; give it with --from or --to")
