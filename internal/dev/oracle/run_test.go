package oracle

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// A trip is one use of the command: its --from, --to and --format.
type trip struct{ from, to, format string }

func (tr trip) String() string {
	var name []string
	if tr.from != "" {
		name = append(name, "from", tr.from)
	}
	if tr.to != "" {
		name = append(name, "to", tr.to)
	}
	return strings.Join(append(name, "as", tr.format), "-")
}

// An outcome is what the product says of one record that it read.
type outcome struct {
	written  bool
	findings []crosswalk.Finding
}

// reason returns the last finding, which says why a record was not written.
func (o outcome) reason() crosswalk.Finding {
	if len(o.findings) == 0 {
		return crosswalk.Finding{Code: "no finding"}
	}
	return o.findings[len(o.findings)-1]
}

// run converts the inputs, which hold so many records. It returns the output
// file, and the outcome of each record in order.
func (tr trip) run(t *testing.T, inputs []string, records int) (string, []outcome) {
	t.Helper()
	settings := job.Settings{Inputs: inputs, From: tr.from, To: tr.to, Output: filepath.Join(folder(t), "output."+tr.format)}
	settings.Formats.Format = tr.format
	var mu sync.Mutex
	byNumber := map[int]outcome{}
	settings.Engine.OnRecord = func(n int, _, dst *crosswalk.Record, findings []crosswalk.Finding) {
		if slices.ContainsFunc(findings, func(f crosswalk.Finding) bool { return f.Code == "deleted" }) {
			return
		}
		o := outcome{written: dst != nil}
		for _, f := range findings {
			if isMend(f) || !o.written {
				o.findings = append(o.findings, f)
			}
		}
		mu.Lock()
		defer mu.Unlock()
		byNumber[n] = o
	}
	j, err := settings.Open()
	if err != nil {
		t.Fatalf("%s: %v", tr, err)
	}
	if _, err := j.Run(t.Context()); err != nil {
		t.Fatalf("%s: %v", tr, err)
	}
	var outcomes []outcome
	for _, n := range slices.Sorted(maps.Keys(byNumber)) {
		outcomes = append(outcomes, byNumber[n])
	}
	if len(outcomes) > records {
		// A fault in an envelope counts as a record that failed, though it is none.
		outcomes = slices.DeleteFunc(outcomes, func(o outcome) bool { return o.reason().Code == "unreadable" })
	}
	if len(outcomes) != records {
		if i := slices.IndexFunc(outcomes, func(o outcome) bool { return !o.written }); i >= 0 {
			t.Log(outcomes[i].reason())
		}
		t.Fatalf("%s read %d records, and the oracle %d", tr, len(outcomes), records)
	}
	return settings.Output, outcomes
}

// A passage follows one record through the product.
type passage struct {
	source record
	mends  mends
	output *element
}

func (c *collection) passages() []passage {
	all := make([]passage, len(c.records))
	for i, r := range c.records {
		all[i].source = r
	}
	return all
}

// written returns the passages whose records were written, each changed by
// note. Any other record is a fault, unless it says nothing in public.
func written(all []passage, outcomes []outcome, faults *faults, note func(*passage, outcome)) []passage {
	var kept []passage
	for i, p := range all {
		if o := outcomes[i]; o.written {
			note(&p, o)
			kept = append(kept, p)
		} else if slices.ContainsFunc(p.source.statements(), isPublic) {
			why := o.reason()
			faults.add(p.source.file, fault{"record not written: " + why.Code, p.source.firstLine, why.Message})
		}
	}
	return kept
}

// convert takes a collection on a trip, and returns the output file and the records in it.
func convert(t *testing.T, c *collection, tr trip, faults *faults) (string, []passage) {
	t.Helper()
	path, outcomes := tr.run(t, c.inputs, len(c.records))
	return path, written(c.passages(), outcomes, faults, func(p *passage, o outcome) { p.mends.byLine = o.findings })
}

// readOutput gives each passage its record from a file of MODS, and validates that file.
func readOutput(t *testing.T, path string, passages []passage, faults *faults) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	records, err := readRecords(data)
	if err != nil {
		t.Fatalf("the output is not well-formed: %v", err)
	}
	if len(records) != len(passages) {
		t.Fatalf("the output holds %d records, but %d were said to be written", len(records), len(passages))
	}
	for i, r := range records {
		passages[i].output = r
	}
	if !hasCorpus() {
		return
	}
	for _, complaint := range validateOnce(t, path, data) {
		i := slices.IndexFunc(records, func(r *element) bool { return r.lastLine >= complaint.line })
		source := passages[max(i, 0)].source
		faults.add(source.file, fault{"invalid output: " + complaint.kind, source.firstLine, complaint.example})
	}
}
