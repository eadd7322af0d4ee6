// Package report tells people and programs what a run did: as a summary for
// the terminal, and as a JSON, CSV, XLSX or HTML file.
package report

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/files/sink"
	"github.com/crosswalk-engine/crosswalk/internal/work/fixes"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// A Run is a job that has ended, and its account.
type Run struct {
	*crosswalk.Report
	Job *job.Job
}

// A form is one kind of report. It has hooked itself into the job's settings.
type form interface {
	finish(Run) error
	close()
}

// A File is a report that appears whole or not at all.
type File struct {
	path string
	out  *sink.File
	form form
}

// New prepares the report that path's ending asks for, and sets the hooks that
// it needs in the settings, which must not be opened yet.
func New(path string, s *job.Settings) (*File, error) {
	start := forms[strings.ToLower(filepath.Ext(path))]
	if start == nil {
		return nil, fmt.Errorf("the name %s does not say which report to write; end it in .xlsx, .csv, .html or .json", path)
	}
	if fixes.AreIn(path) {
		return nil, fmt.Errorf("%s holds fixes, which a new report would wipe out; give it to --fixes, and the report another name", path)
	}
	if err := sink.Clash(path, s.Reads()); err != nil {
		return nil, err
	}
	if !s.ToStdout() && sink.Same(path, s.Output) {
		return nil, fmt.Errorf("%s is both the output and the report; give each a name of its own", path)
	}
	s.Formats.Exclude = append(s.Formats.Exclude, path)
	f := &File{path: path}
	f.form = start(f, s)
	return f, nil
}

// Create starts the file. It comes before the job is run.
func (f *File) Create() (err error) {
	f.out, err = sink.Create(f.path)
	return err
}

// Write implements [io.Writer], for the form.
func (f *File) Write(p []byte) (int, error) { return f.out.Write(p) }

var forms = map[string]func(io.Writer, *job.Settings) form{
	".json": startJSON,
	".csv":  startCSV,
	".xlsx": startXLSX,
	".html": startHTML,
}

// Commit completes the report and puts it in its place.
func (f *File) Commit(run Run) error {
	defer f.Abort()
	if err := f.form.finish(run); err != nil {
		return err
	}
	return f.out.Commit()
}

// Abort discards the report. It does nothing after Commit.
func (f *File) Abort() {
	f.form.close()
	if f.out != nil {
		f.out.Abort()
	}
}
