package terms

import (
	"cmp"
	"fmt"
	"strings"
	"sync/atomic"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A List is a terms file that has been read. It is safe for concurrent use.
type List struct {
	path string
	rows map[term]*entry
	// changing lists the rows that change their term, in the order of the file.
	changing []*entry
	// damaged lists the rows that saving has spoilt. They are not applied.
	damaged []*entry
}

// An entry is one row of the file.
type entry struct {
	term
	line int
	use  string
	// name and dates are use taken apart, for fields that keep dates apart.
	name, dates string
	// rewords marks a change of more than spelling, word order and dates.
	rewords bool
	applied atomic.Int64
}

// find returns the row for a term: that of its own kind, or else of any.
func (l *List) find(t term) *entry { return cmp.Or(l.rows[t], l.rows[term{anyKind, t.text}]) }

// Summary says what the list has changed, and which rows need a look.
func (l *List) Summary() []string {
	changed, used := 0, 0
	var idle []*entry
	for _, e := range l.changing {
		n := int(e.applied.Load())
		if changed, used = changed+n, used+min(n, 1); n == 0 {
			idle = append(idle, e)
		}
	}
	lines := []string{fmt.Sprintf("%s changed %s, by %s.", l.path, text.Count(changed, "heading"), text.Count(used, "row"))}
	if len(idle) > 0 {
		lines = append(lines, fmt.Sprintf("%s matched no heading, such as %s:%d: the %s %s.",
			text.Count(len(idle), "row"), l.path, idle[0].line, strings.Replace(idle[0].kind, anyKind, "term", 1), text.Quote(idle[0].text)))
	}
	if len(l.damaged) > 0 {
		lines = append(lines, fmt.Sprintf("Saving has spoilt %s, not applied, such as %s:%d: %s. Type the form again, and save as CSV UTF-8 or .xlsx.",
			text.Count(len(l.damaged), "row"), l.path, l.damaged[0].line, text.Quote(l.damaged[0].use)))
	}
	return lines
}
