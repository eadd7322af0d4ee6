package report

import (
	"encoding/gob"
	"errors"
	"io"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/files/spool"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/fixes"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

// xlsxForm lists the findings for a person to fill in: errors first, each with
// its record's title, and a fault that all records share as one row.
type xlsxForm struct {
	out io.Writer
	// The findings wait for the end of the run, which shows what is shared.
	waiting map[crosswalk.Level]*queue
	faults  map[fault]*spread
}

type queue struct {
	spool.Spool
	encoder *gob.Encoder
}

// A fault is a finding without its place.
type fault struct{ code, field, side, value, message string }

func faultOf(f crosswalk.Finding) fault { return fault{f.Code, f.Field, f.Side, f.Value, f.Message} }

// A spread counts the records that have a fault.
type spread struct {
	records int
	last    string
}

// maxFaults bounds those that are counted. One that all records share comes early.
const maxFaults = 10_000

var levels = []crosswalk.Level{crosswalk.Error, crosswalk.Warning, crosswalk.Notice}

func startXLSX(out io.Writer, s *job.Settings) form {
	x := &xlsxForm{out: out, waiting: map[crosswalk.Level]*queue{}, faults: map[fault]*spread{}}
	for _, level := range levels {
		q := new(queue)
		q.encoder = gob.NewEncoder(q)
		x.waiting[level] = q
	}
	s.Engine.OnFinding = x.add
	return x
}

func (x *xlsxForm) add(f crosswalk.Finding) error {
	key := faultOf(f)
	if x.faults[key] == nil && len(x.faults) < maxFaults && f.Record != "" && f.Field != "" {
		x.faults[key] = new(spread)
	}
	// A field is missed once in a record, but a text may be wrong in it twice.
	isOnce := f.Code == codes.Required || f.Code == codes.Recommended
	if s := x.faults[key]; s != nil && (isOnce || s.last != f.Record) {
		s.records, s.last = s.records+1, f.Record
	}
	return x.waiting[f.Level].encoder.Encode(&f)
}

func (x *xlsxForm) finish(run Run) error {
	book, err := grid.NewXLSXWriter(x.out, slices.Insert(slices.Clone(columns), titleColumn, "title"))
	if err != nil {
		return err
	}
	defer book.Abort()
	s := &sheet{book: book, job: run.Job, rows: 1, choices: map[[2]string][]string{}}
	for _, level := range levels {
		if err := x.writeLevel(s, x.waiting[level], run.Records.Written+run.Records.LeftOut); err != nil {
			return err
		}
	}
	for _, f := range run.settings() {
		if err := s.write(f); err != nil {
			return err
		}
	}
	return book.Close()
}

func (x *xlsxForm) writeLevel(s *sheet, q *queue, records int) error {
	in, err := q.Reader()
	written := map[*spread]bool{}
	for decoder := gob.NewDecoder(in); err == nil; {
		var f crosswalk.Finding
		if err = decoder.Decode(&f); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch spread := x.faults[faultOf(f)]; {
		case spread == nil || spread.records != records || records < 2:
			err = s.write(f)
		case !written[spread]:
			written[spread] = true
			f.File, f.Line, f.Record, f.Title = "", 0, fixes.Every, "(all "+text.Count(records, "record")+")"
			err = s.write(f)
		}
	}
	return err
}

func (x *xlsxForm) close() {
	for _, q := range x.waiting {
		q.Close()
	}
}

// titleColumn stands after the record's id.
const titleColumn = 5

// A sheet is the workbook that is being written.
type sheet struct {
	book *grid.XLSXWriter
	job  *job.Job
	rows int
	// choices holds the drop-down of each side and field.
	choices map[[2]string][]string
}

func (s *sheet) write(f crosswalk.Finding) error {
	row := cells(f)
	if f.Record == fixes.Every && f.Value == "" && !f.Shared {
		row[slices.Index(columns, "remedy")] = "A fix in this row goes to every record. To give each its own, use --report FILE.csv, which has a row for each, " +
			"or an expression such as --map " + text.ShellWord(f.Field+`="prefix-" + id`) + "."
	}
	row = slices.Insert(row, titleColumn, f.Title)
	for i, cell := range row {
		// Excel counts a character outside the basic plane twice.
		row[i] = text.Shorten(cell, grid.MaxCell/2)
	}
	s.rows++
	s.book.Offer(len(row)-1, s.rows, s.rows, s.choicesFor(f))
	return s.book.Write(row)
}

func (s *sheet) choicesFor(f crosswalk.Finding) []string {
	key := [2]string{f.Side, f.Field}
	choices, isKnown := s.choices[key]
	if isKnown || f.Record == "" || f.Field == "" || s.job.Walk == nil {
		return choices
	}
	profile := s.job.Target
	if f.Side == crosswalk.SourceSide {
		profile = s.job.Walk.From
	}
	if part := fixes.Find(profile, f.Field); part != nil {
		choices = part.Choices()
	}
	s.choices[key] = choices
	return choices
}
