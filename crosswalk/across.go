package crosswalk

import (
	"fmt"
	"hash/maphash"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A key is a text that a check compares with those of other records.
type key struct {
	// check is nil for the record's id.
	check *Check
	// shown is the text, unless that is private.
	text, shown string
	// isTarget marks the id of a record that the check's references may name.
	isTarget bool
}

func (k key) isUnique() bool    { return k.check == nil || k.check.Unique && !k.isTarget }
func (k key) isReference() bool { return k.check != nil && k.check.Refers != nil && !k.isTarget }

// An index makes the checks that span records. It keeps a hash of each text,
// not the text, to stay small.
type index struct {
	seed    maphash.Seed
	seen    map[uint64]position
	targets map[uint64]bool
	// open are the references to records that had not been met.
	open []reference
	// unready are the written records that have an error or share their id.
	unready recordSet
}

// A position is where a record was read, and its number among those written.
type position struct{ file, line, record uint32 }

// A reference is the texts of one record, of which one must name a target.
type reference struct {
	check         *Check
	at            position
	record, shown string
	hashes        []uint64
}

func newIndex() *index {
	return &index{seed: maphash.MakeSeed(), seen: map[uint64]position{}, targets: map[uint64]bool{}}
}

func (x *index) hash(k key) uint64 {
	name := ""
	if k.check != nil {
		name = k.check.Name
	}
	return maphash.Comparable(x.seed, [2]string{name, k.text})
}

// repeats returns a finding for each unique text that an earlier record has.
func (x *index) repeats(r *result, keys []key, files []string) (found []Finding) {
	for _, k := range keys {
		first, ok := x.seen[x.hash(k)]
		if !ok || !k.isUnique() {
			continue
		}
		there := place(files[first.file], int(first.line))
		var f Finding
		if k.check == nil {
			x.unready.add(first.record)
			f = Finding{Level: Error, Code: codes.DuplicateID, Value: strings.Clone(k.text), Side: SourceSide,
				Message: fmt.Sprintf("the id %s is at both %s and %s", text.Quote(k.text), there, place(r.source.File, r.line))}
		} else {
			f = k.check.finding(strings.Clone(k.shown))
			f.Message += " (first at " + there + ")"
		}
		r.locate(&f)
		found = append(found, f)
	}
	return found
}

// enter remembers the keys of a record that is written.
func (x *index) enter(record string, at position, keys []key) {
	start := len(x.open)
	for _, k := range keys {
		hash := x.hash(k)
		if _, ok := x.seen[hash]; !ok && k.isUnique() {
			x.seen[hash] = at
		}
		if k.isTarget {
			x.targets[hash] = true
		}
		if !k.isReference() {
			continue
		}
		i := slices.IndexFunc(x.open[start:], func(ref reference) bool { return ref.check == k.check })
		if i < 0 {
			i = len(x.open) - start
			x.open = append(x.open, reference{check: k.check, at: at, record: strings.Clone(record), shown: strings.Clone(k.shown)})
		}
		x.open[start+i].hashes = append(x.open[start+i].hashes, hash)
	}
	x.open = x.open[:start+len(slices.DeleteFunc(x.open[start:], x.isMet))]
}

func (x *index) isMet(ref reference) bool {
	return slices.ContainsFunc(ref.hashes, func(hash uint64) bool { return x.targets[hash] })
}

// dangling reports, once all records are in, each reference that names none.
func (x *index) dangling(files []string, report func(*Finding) error) error {
	for _, ref := range x.open {
		if x.isMet(ref) {
			continue
		}
		f := ref.check.finding(ref.shown)
		if isError(f) {
			x.unready.add(ref.at.record)
		}
		f.File, f.Line, f.Record = files[ref.at.file], int(ref.at.line), ref.record
		f.Side = TargetSide
		if err := report(&f); err != nil {
			return err
		}
	}
	return nil
}
