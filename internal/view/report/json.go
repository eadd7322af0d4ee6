package report

import (
	"bytes"
	"io"

	"github.com/goccy/go-json"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/files/spool"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// jsonForm puts the counts first, so the findings wait in a spool until the end.
type jsonForm struct {
	out      io.Writer
	findings spool.Spool
	lead     []byte // what comes before the next finding
}

// jsonHead is all that stands between the version and the findings.
type jsonHead struct {
	crosswalk.Report
	Settings []job.Setting `json:"settings"`
}

var firstLead, nextLead = []byte("\n    "), []byte(",\n    ")

func startJSON(out io.Writer, s *job.Settings) form {
	j := &jsonForm{out: out, lead: firstLead}
	s.Engine.OnFinding = j.add
	return j
}

func (j *jsonForm) add(f crosswalk.Finding) error {
	data, err := json.MarshalWithOption(&f, json.DisableHTMLEscape())
	if err == nil {
		_, err = j.findings.Write(j.lead)
	}
	if err == nil {
		_, err = j.findings.Write(data)
	}
	j.lead = nextLead
	return err
}

func (j *jsonForm) finish(run Run) error {
	head := jsonHead{Settings: run.Job.Stated(), Report: *run.Report}
	counts, err := json.MarshalIndentWithOption(&head, "", "  ", json.DisableHTMLEscape())
	if err != nil {
		return err
	}
	findings, err := j.findings.Reader()
	if err != nil {
		return err
	}
	_, err = io.Copy(j.out, io.MultiReader(
		bytes.NewBufferString("{\n  \"version\": 1,"),
		bytes.NewReader(bytes.TrimSuffix(counts[1:], []byte("\n}"))),
		bytes.NewBufferString(",\n  \"findings\": ["),
		findings,
		bytes.NewBufferString("\n  ]\n}\n"),
	))
	return err
}

func (j *jsonForm) close() { j.findings.Close() }
