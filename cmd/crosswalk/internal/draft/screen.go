package draft

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/cmd/crosswalk/internal/census"
)

// screen recognizes the columns. It drops what looks private and what only served
// the old system, and passes over the records that a column marks as not public.
func (p *plan) screen() {
	for _, c := range p.columns {
		p.recognize(c)
	}
	for _, c := range p.columns {
		reason := ""
		switch {
		case c.private != "":
			reason = c.private
		case c.records == 0:
			c.done = true
		case c.sure && c.is("publish", "withhold"):
			// A closed profile has its own test for that.
			if reason = "it only says whether the record is public"; c.part == nil {
				p.skipBy(c)
			}
		case c.sure && c.is("housekeeping") && !p.copies():
			reason = "it describes the old record, not the item"
		}
		if reason != "" {
			r := p.add(c, slot{})
			r.section, r.drop, r.about = leftOutSection, reason, nil
		}
	}
}

// skipBy passes over whatever a column does not plainly allow. An empty cell
// says nothing.
func (p *plan) skipBy(c *column) {
	allowed := []string{""}
	for _, v := range c.values {
		word := strings.ToLower(v.Text)
		if c.is("publish") && slices.Contains(yesWords, word) || c.is("withhold") && slices.Contains(openWords, word) {
			allowed = append(allowed, word)
		}
	}
	if len(allowed) == 1 && c.is("publish") {
		allowed = append(allowed, "yes")
	}
	slices.Sort(allowed)
	p.skips = append(p.skips, fmt.Sprintf(`lower(%s) not in ["%s"]`, c.ref(), strings.Join(slices.Compact(allowed), `", "`)))
}

// skip is the expression for the records that are passed over.
func (p *plan) skip() string { return strings.Join(p.skips, " || ") }

// quotable returns those of a column's values that the draft may show. A rule
// file gets passed around, so it quotes no record that it skips.
func (p *plan) quotable(c *column) []census.Value {
	if p.skips == nil {
		return c.values
	}
	return p.public[c.name]
}
