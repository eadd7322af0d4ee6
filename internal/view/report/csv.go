package report

import (
	"io"
	"strconv"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// columns are those of a sheet of findings, which is also a fixes file.
var columns = []string{"level", "code", "file", "line", "record", "field", "value", "message", "remedy", "side", "fix"}

func cells(f crosswalk.Finding) []string {
	line, remedy, side := "", codes.Find(f.Code).Remedy, f.Side
	if f.Line > 0 {
		line = strconv.Itoa(f.Line)
	}
	if f.Shared {
		remedy = codes.SupplyShared
	}
	if f.Record == "" {
		side = ""
	}
	return []string{string(f.Level), f.Code, f.File, line, f.Record, f.Field, f.Value, f.Message, remedy, side, ""}
}

// settings states the run's settings in the form of notices.
func (r Run) settings() (list []crosswalk.Finding) {
	for _, s := range r.Job.Stated() {
		list = append(list, crosswalk.Finding{Level: crosswalk.Notice, Code: "setting", Field: s.Name, Value: s.Value, Message: s.String()})
	}
	return list
}

// csvForm lists every finding, one to a row.
type csvForm struct {
	out io.Writer
	// rows are not yet written.
	rows []byte
}

func startCSV(out io.Writer, s *job.Settings) form {
	// Excel garbles UTF-8 that has no byte order mark.
	c := &csvForm{out: out, rows: csvtext.AppendRow([]byte("\uFEFF"), columns...)}
	s.Engine.OnFinding = c.add
	return c
}

func (c *csvForm) add(f crosswalk.Finding) error {
	c.rows = csvtext.AppendRow(c.rows, cells(f)...)
	return c.flush()
}

func (c *csvForm) flush() error {
	_, err := c.out.Write(c.rows)
	c.rows = c.rows[:0]
	return err
}

func (c *csvForm) finish(run Run) error {
	for _, f := range run.settings() {
		c.rows = csvtext.AppendRow(c.rows, cells(f)...)
	}
	return c.flush()
}

func (c *csvForm) close() {}
