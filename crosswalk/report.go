package crosswalk

import "slices"

// A Report accounts for a run. It is the same for any number of jobs, and its
// size does not grow with the input; [Options.OnFinding] sees every finding.
type Report struct {
	Records Records `json:"records"`
	Values  Values  `json:"values"`
	// Ready counts the records that were written with no error. Of two with one
	// id, neither is ready.
	Ready int `json:"-"`
	// Sources counts the records by what their files were found to be.
	Sources []SourceCount `json:"sources"`
	// Groups are the findings by kind, weightiest first.
	Groups []Group `json:"groups"`
	// SourceFields says where each field that was read went.
	SourceFields []SourceField `json:"source_fields"`
	// TargetFields says how full each field of the output is.
	TargetFields []TargetField `json:"target_fields"`
}

// Records counts records. Read is the sum of Written, Skipped and Failed. A run
// with no writer counts as Written those that it would have given to one.
type Records struct {
	Read    int `json:"read"`
	Written int `json:"written"`
	Skipped int `json:"skipped"`
	Failed  int `json:"failed"`
	// LeftOut counts those of the skipped that [Options.Strict] left out.
	LeftOut int `json:"left_out,omitempty"`
}

// Values counts pieces of text. Read is the sum of the others. Those of a
// record that is skipped or fails count as Withheld.
type Values struct {
	Read     int `json:"read"`
	Mapped   int `json:"mapped"`
	Withheld int `json:"withheld"`
	Dropped  int `json:"dropped"`
	Unmapped int `json:"unmapped"`
}

// A SourceCount counts the files of one profile, format and guessed encoding.
type SourceCount struct {
	Profile  string  `json:"profile"`
	Format   string  `json:"format"`
	Encoding string  `json:"guessed_encoding,omitempty"`
	Files    int     `json:"files"`
	Records  Records `json:"records"`
}

// A Group is the findings of one level, code, field and check, with the first few as
// Examples. Terms that are unknown, not allowed or changed are grouped by Value
// too. Past 2,000 groups, new ones have neither Field nor Value.
type Group struct {
	Level    Level     `json:"level"`
	Code     string    `json:"code"`
	Field    string    `json:"field,omitempty"`
	Value    string    `json:"value,omitempty"`
	Check    string    `json:"check,omitempty"`
	Count    int       `json:"count"`
	Remedy   string    `json:"remedy"`
	Examples []Finding `json:"examples"`
}

// A SourceField says what became of one field's values.
type SourceField struct {
	Profile string `json:"profile"`
	Field   string `json:"field"`
	Values  Values `json:"values"`
	// To lists the target fields that it was written to.
	To []string `json:"to,omitempty"`
	// Reasons says why values were dropped.
	Reasons []string `json:"reasons,omitempty"`
}

// A TargetField says how many written records fill one field.
type TargetField struct {
	Profile  string `json:"profile"`
	Field    string `json:"field"`
	Required bool   `json:"required,omitempty"`
	Records  int    `json:"records"`
}

// Count returns the number of findings at a level.
func (r *Report) Count(level Level) int {
	n := 0
	for _, g := range r.Groups {
		if g.Level == level {
			n += g.Count
		}
	}
	return n
}

func (r *Records) count(o outcome) {
	r.Read++
	switch o {
	case written:
		r.Written++
	case leftOut:
		r.LeftOut++
		r.Skipped++
	case skipped:
		r.Skipped++
	case failed:
		r.Failed++
	}
}

func (v *Values) add(other Values) {
	v.Read += other.Read
	v.Mapped += other.Mapped
	v.Withheld += other.Withheld
	v.Dropped += other.Dropped
	v.Unmapped += other.Unmapped
}

// addFields lists a ledger's fields: the declared in order, then the rest by name.
func (r *Report) addFields(l *ledger) {
	isTarget := slices.ContainsFunc(l.declared, func(a account) bool { return a.filled > 0 })
	add := func(name string, a *account, required, listed bool) {
		r.Values.add(a.values)
		if a.values.Read > 0 {
			r.SourceFields = append(r.SourceFields, SourceField{l.profile.Name, name, a.values, a.targets, a.reasons})
		}
		if a.filled > 0 || listed {
			r.TargetFields = append(r.TargetFields, TargetField{l.profile.Name, name, required, a.filled})
		}
	}
	for i, f := range l.profile.Fields {
		add(f.Name, &l.declared[i], f.Required, isTarget && !f.Extra)
	}
	for _, name := range l.names {
		add(name, l.undeclared[name], false, false)
	}
	add(otherFields, &account{values: l.others.values}, false, false)
}
