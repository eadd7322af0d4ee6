package crosswalk

import (
	"cmp"
	"context"
	"fmt"
	"hash/maphash"
	"maps"
	"slices"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A collector takes the workers' results in input order, writes them, and
// keeps the part of the report that depends on that order.
type collector struct {
	out       Writer
	onFinding func(Finding) error
	report    *Report
	groups    map[groupKey]int

	// files names every file met so far, the current one last.
	files []string
	// counted holds, for each of the report's sources, how many files had been
	// met when it last counted one.
	counted []int
	// seen keeps a hash of each id, not the id, to stay small.
	seen map[uint64]position
	seed maphash.Seed
}

type position struct{ file, line uint32 }

func newCollector(out Writer, onFinding func(Finding) error) *collector {
	return &collector{
		out: out, onFinding: onFinding,
		report: &Report{Sources: []SourceCount{}, Groups: []Group{}, SourceFields: []SourceField{}, TargetFields: []TargetField{}},
		groups: map[groupKey]int{}, seen: map[uint64]position{}, seed: maphash.MakeSeed(),
	}
}

func (c *collector) run(ctx context.Context, ordered <-chan *batch) (err error) {
	defer stopOnPanic(&err)
	for {
		var b *batch
		select {
		case b = <-ordered:
		case <-ctx.Done():
		}
		if b != nil {
			select {
			case <-b.done:
			case <-ctx.Done():
			}
		}
		if b == nil || ctx.Err() != nil {
			return ctx.Err()
		}
		if err := c.collect(b); err != nil {
			return err
		}
		batches.Put(b)
	}
}

func (c *collector) collect(b *batch) error {
	var previous result
	for _, r := range b.results {
		for i := previous.findingsEnd; i < r.findingsEnd; i++ {
			if err := c.add(&b.findings[i]); err != nil {
				return err
			}
		}
		if r.source != nil {
			if err := c.write(&r, b.encoded[previous.encodedEnd:r.encodedEnd]); err != nil {
				return err
			}
		}
		previous = r
	}
	return b.err
}

func (c *collector) add(f *Finding) error {
	c.report.group(c.groups, f)
	if c.onFinding == nil {
		return nil
	}
	return c.onFinding(*f)
}

func (c *collector) write(r *result, encoded []byte) error {
	c.count(r)
	if r.outcome != written {
		return nil
	}
	if err := c.checkID(r); err != nil || c.out == nil {
		return err
	}
	if err := c.out.Write(r.id, encoded); err != nil {
		return err
	}
	if remarker, ok := c.out.(Remarker); ok {
		for _, f := range remarker.Remarks() {
			f.File, f.Line, f.Record = r.source.File, r.line, r.id
			if err := c.add(&f); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *collector) count(r *result) {
	c.report.Records.count(r.outcome)
	if len(c.files) == 0 || c.files[len(c.files)-1] != r.source.File {
		c.files = append(c.files, r.source.File)
	}
	if r.source.Profile == nil {
		return
	}
	kind := SourceCount{Profile: r.source.Profile.Name, Format: r.source.Format, Encoding: r.source.Encoding}
	i := slices.IndexFunc(c.report.Sources, func(s SourceCount) bool {
		return s.Profile == kind.Profile && s.Format == kind.Format && s.Encoding == kind.Encoding
	})
	if i < 0 {
		i = len(c.report.Sources)
		c.report.Sources, c.counted = append(c.report.Sources, kind), append(c.counted, 0)
	}
	if c.counted[i] != len(c.files) {
		c.counted[i] = len(c.files)
		c.report.Sources[i].Files++
	}
	c.report.Sources[i].Records.count(r.outcome)
}

// checkID reports a record whose id an earlier one has. Where records are only
// being checked, that is an error.
func (c *collector) checkID(r *result) error {
	if r.ownID == "" {
		return nil
	}
	hash := maphash.String(c.seed, r.ownID)
	first, ok := c.seen[hash]
	if !ok {
		c.seen[hash] = position{uint32(len(c.files) - 1), uint32(r.line)}
		return nil
	}
	level := Warning
	if c.out == nil {
		level = Error
	}
	return c.add(&Finding{
		Level: level, Code: codes.DuplicateID, File: r.source.File, Line: r.line, Record: r.id, Value: r.ownID,
		Message: fmt.Sprintf("the id %s is at both %s and %s", text.Quote(r.ownID), place(c.files[first.file], int(first.line)), place(r.source.File, r.line)),
	})
}

// finish adds the workers' ledgers to the report.
func (c *collector) finish(workers []*worker) *Report {
	totals := map[*Profile]*ledger{}
	for _, w := range workers {
		for p, l := range w.ledgers {
			if totals[p] == nil {
				totals[p] = newLedger(p)
			}
			totals[p].merge(l)
		}
	}
	byName := func(a, b *ledger) int { return cmp.Compare(a.profile.Name, b.profile.Name) }
	for _, l := range slices.SortedFunc(maps.Values(totals), byName) {
		c.report.addFields(l)
	}
	c.report.sortGroups()
	return c.report
}
