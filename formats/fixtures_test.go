package formats_test

import (
	"bytes"
	"context"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

var library = sync.OnceValue(func() *rules.Library { return rules.New(rules.Options{}) })

// failer is what testing.T and rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

func must(t failer, err error) {
	if t.Helper(); err != nil {
		t.Fatalf("%v", err)
	}
}

// A record lists the values of each field. A value lists the texts of each part.
type record map[string][]map[string][]string

func snapshot(rec *crosswalk.Record) record {
	r := record{}
	for _, v := range rec.Values {
		parts := map[string][]string{}
		for _, p := range v.Pieces {
			parts[p.Part.Name] = append(parts[p.Part.Name], p.Text)
		}
		r[v.Field.Name] = append(r[v.Field.Name], parts)
	}
	return r
}

// An outcome is all that a run gave.
type outcome struct {
	*crosswalk.Report
	// read and made are the records before and after the crosswalk.
	read, made []record
	findings   []crosswalk.Finding
	output     []byte
}

func (o outcome) with(code string) []crosswalk.Finding {
	return slices.DeleteFunc(slices.Clone(o.findings), func(f crosswalk.Finding) bool { return f.Code != code })
}

func run(t failer, in crosswalk.Reader, m crosswalk.Mapper, to *crosswalk.Profile, format string) outcome {
	t.Helper()
	var o outcome
	var buf bytes.Buffer
	var out crosswalk.Writer
	if to != nil {
		w, err := formats.NewWriter(to, format, &buf)
		must(t, err)
		out = w
	}
	var err error
	o.Report, err = crosswalk.Options{
		Jobs:      1,
		OnFinding: func(f crosswalk.Finding) error { o.findings = append(o.findings, f); return nil },
		OnRecord: func(_ int, src, dst *crosswalk.Record, _ []crosswalk.Finding) {
			if dst != nil {
				o.read, o.made = append(o.read, snapshot(src)), append(o.made, snapshot(dst))
			}
		},
	}.Run(context.Background(), in, m, out)
	must(t, err)
	o.output = buf.Bytes()
	return o
}

// A conversion is a command line. Without from, the profile is detected.
// Without either profile, nothing is written.
type conversion struct {
	from, to, format string
	options          formats.Options
}

func (c conversion) files(t failer, paths ...string) outcome {
	t.Helper()
	funnel, err := library().Into(c.to)
	must(t, err)
	var from *crosswalk.Profile
	to := funnel.To
	if c.options.Profiles = funnel; c.from != "" {
		from, err = funnel.Profile(c.from)
		must(t, err)
		walk, err := funnel.From(from)
		must(t, err)
		to = walk.To
	}
	in, err := c.options.Open(from, paths...)
	must(t, err)
	return run(t, in, funnel, to, c.format)
}

func (c conversion) bytes(t failer, data []byte) outcome {
	t.Helper()
	c.options.Stdin = bytes.NewReader(data)
	return c.files(t)
}

func save(t *testing.T, name string, data []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, data, 0o600))
	return path
}

// wantRefusal checks that one record failed, with a message that has these words.
func wantRefusal(t *testing.T, o outcome, words string) {
	t.Helper()
	if got := o.with("unreadable"); o.Records.Failed != 1 || len(got) != 1 || !strings.Contains(got[0].Message, words) {
		t.Errorf("got %+v and %v, want one failure that says %q", o.Records, got, words)
	}
}
