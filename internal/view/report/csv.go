package report

import (
	"io"
	"strconv"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// csvForm lists every finding, one to a row.
type csvForm struct {
	out io.Writer
	// rows are not yet written.
	rows []byte
}

func startCSV(out io.Writer, s *job.Settings) form {
	c := &csvForm{out: out}
	// Excel garbles UTF-8 that has no byte order mark.
	c.rows = csvtext.AppendRow([]byte("\uFEFF"), "level", "code", "file", "line", "record", "field", "value", "message", "remedy")
	s.Engine.OnFinding = c.add
	return c
}

func (c *csvForm) add(f crosswalk.Finding) error {
	line := ""
	if f.Line > 0 {
		line = strconv.Itoa(f.Line)
	}
	c.rows = csvtext.AppendRow(c.rows, string(f.Level), f.Code, f.File, line, f.Record, f.Field, f.Value, f.Message, codes.Find(f.Code).Remedy)
	return c.flush()
}

func (c *csvForm) flush() error {
	_, err := c.out.Write(c.rows)
	c.rows = c.rows[:0]
	return err
}

// finish states the settings, in the columns of a notice.
func (c *csvForm) finish(run Run) error {
	for _, s := range run.Job.Stated() {
		c.rows = csvtext.AppendRow(c.rows, string(crosswalk.Notice), "setting", "", "", "", s.Name, s.Value, s.String(), "")
	}
	return c.flush()
}

func (c *csvForm) close() {}
