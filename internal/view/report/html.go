package report

import (
	"bytes"
	_ "embed"
	"html/template"
	"io"
	"sync"

	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

//go:embed report.html
var htmlSource string

var htmlTemplates = sync.OnceValue(func() *template.Template { return pages.Parse(htmlSource) })

const (
	// maxHTML is the size in bytes that a report stays under, so that it can be mailed.
	maxHTML = 2_000_000
	// fullRows is the length of the longest table, unless the report gets too large.
	fullRows = 512
)

// htmlForm is the report for a person: one file, with no script and no link out.
type htmlForm struct {
	out     io.Writer
	sampler *sampler
	changes *changeCounter
}

func startHTML(out io.Writer, s *job.Settings) form {
	h := &htmlForm{out: out, sampler: newSampler(s.Rules.IncludePrivate), changes: &changeCounter{counts: map[call]int{}}}
	s.Engine.OnRecord = h.sampler.see
	s.Rules.OnChange = h.changes.add
	return h
}

// An htmlPage is all that report.html shows.
type htmlPage struct {
	pages.Overview
	IsCheck      bool
	Inputs       []string
	MoreInputs   int
	Read         []string
	RuleFile     string
	Settings     []job.Setting
	MoreSettings int
	Sources      []sourceTable
	Targets      []targetTable
	Samples      []sample
	Transforms   []transform
}

func (h *htmlForm) finish(run Run) error {
	changed := h.changes.transforms()
	// Each text is cut short and each list is bounded by rows, so halving rows
	// comes to a page that fits, whatever the input.
	var b bytes.Buffer
	for rows := fullRows; b.Len() == 0 || b.Len() >= maxHTML && rows > 0; rows /= 2 {
		b.Reset()
		if err := htmlTemplates().ExecuteTemplate(&b, "report", h.page(run, changed, rows)); err != nil {
			return err
		}
	}
	_, err := b.WriteTo(h.out)
	return err
}

func (h *htmlForm) page(run Run, changed []transform, rows int) htmlPage {
	p := htmlPage{Overview: run.Overview(max(1, rows/16)), IsCheck: run.Job.CheckOnly, RuleFile: run.Job.RuleFile}
	p.Inputs, p.MoreInputs = pages.Head(run.Job.Inputs, 3)
	p.Settings, p.MoreSettings = pages.Head(run.Job.Stated(), rows)
	sources, _ := pages.Head(run.Sources, rows)
	for _, s := range sources {
		p.Read = append(p.Read, Describe(s))
	}
	if !p.IsCheck {
		p.Sources = sourceTables(run, h.sampler.profiles, rows)
	}
	p.Targets = targetTables(run, h.sampler.profiles, rows)
	p.Samples, _ = pages.Head(h.sampler.samples(), rows/64)
	for i := range p.Samples {
		p.Samples[i].Alone = p.IsCheck
	}
	for _, t := range changed {
		t.Changed.Commonest, _ = pages.Head(t.Changed.Commonest, rows)
		t.Unread.Commonest, _ = pages.Head(t.Unread.Commonest, rows)
		p.Transforms = append(p.Transforms, t)
	}
	return p
}

func (h *htmlForm) close() {}
