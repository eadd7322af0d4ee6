package crosswalk

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Check is a statement of a profile with its own level and message.
type Check struct {
	Name  string
	Level Level
	// Message completes a sentence that begins with the field and its text. In a
	// check of the whole record it stands alone.
	Message string
	// Part holds the texts that are checked. Without it, the record is checked once.
	Part *Part
	// When, if set, limits the check to what it holds for.
	When Condition

	// A text must pass each of Allows and Test that is set.
	Allows func(text string) bool
	Test   Condition
	// Unique says that no earlier record may have the same text.
	Unique bool
	// Refers, if set, says that one of a record's texts must be the id of a
	// record of the same run for which Refers holds.
	Refers Condition
}

// A Condition asks something of a record, or of one piece of one of its values.
// Several goroutines call it at once.
type Condition func(*Record, *Value, *Piece) (bool, error)

// finding words a failure. The text is empty if it is private.
func (k *Check) finding(shown string) Finding {
	f := Finding{Level: k.Level, Code: codes.Check, Check: k.Name, Value: shown, Message: k.Message}
	if k.Part == nil {
		return f
	}
	f.Field = k.Part.String()
	if shown != "" {
		f.Message = text.Quote(shown) + " " + f.Message
	}
	f.Message = f.Field + " " + f.Message
	return f
}

// runChecks applies the profile's checks, and leaves in c.keys what only the
// collector can judge.
func (c *checker) runChecks(r *Record) {
	for i := range r.Values {
		v := &r.Values[i]
		if v.Field.Index < 0 {
			continue
		}
		for _, k := range c.checks[v.Field.Index] {
			for j := range v.Pieces {
				// One fault makes one finding.
				if p := &v.Pieces[j]; p.Part == k.Part && !slices.Contains(c.refused, p) {
					c.runOnPiece(k, r, v, p)
				}
			}
		}
	}
	for _, k := range c.profile.Checks {
		if k.Part == nil && ask(k.Name, k.When, r, nil, nil) && !ask(k.Name, k.Test, r, nil, nil) {
			r.Report(k.finding(""))
		}
		if k.Refers != nil && !c.unwritten[k.Part.Field.Index] && ask(k.Name, k.Refers, r, nil, nil) {
			c.keys = append(c.keys, key{check: k, text: r.ownID(), isTarget: true})
		}
	}
}

func (c *checker) runOnPiece(k *Check, r *Record, v *Value, p *Piece) {
	isAllowed := k.Allows == nil || k.Allows(p.Text)
	spansRecords := k.Unique || k.Refers != nil
	// Most texts are settled here, without an expression.
	if isAllowed && k.Test == nil && !spansRecords || !ask(k.Name, k.When, r, v, p) {
		return
	}
	line, isPrivate := p.origin()
	shown := p.Text
	if isPrivate || r.Unpublished {
		shown = ""
	}
	if !isAllowed || !ask(k.Name, k.Test, r, v, p) {
		f := k.finding(shown)
		f.Line = line
		r.Report(f)
	} else if spansRecords {
		c.keys = append(c.keys, key{check: k, text: p.Text, shown: shown})
	}
}

// ask reports whether a condition holds, as a missing one does. One that cannot
// be worked out is an error, whose reason is left out since it may quote private text.
func ask(name string, holds Condition, r *Record, v *Value, p *Piece) bool {
	if holds == nil {
		return true
	}
	ok, err := holds(r, v, p)
	if err != nil {
		r.Report(Finding{Level: Error, Code: codes.Check, Check: name,
			Message: "the profile's expression for " + text.Quote(name) + " failed on this record; try it with crosswalk eval, and mend it"})
	}
	return ok
}
