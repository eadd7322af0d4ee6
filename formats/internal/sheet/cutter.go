package sheet

import (
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A cutter cuts one sheet into records.
type cutter struct {
	run
	// ready holds what is cut but not yet taken, and ended says that no more follows.
	ready format.Queue
	ended bool
	// isAlone says that the file is all that the user gave.
	isAlone bool

	source  *crosswalk.Source
	decoded *charset.Decoded // nil in a workbook
	book    grid.Workbook

	rows grid.Rows
	// top holds the first rows, and end the error that followed them.
	top []grid.Row
	end error

	dialect *Dialect
	fit     Fit
	layout  *Layout
	count   int
	// unfilled counts the rows that hold only a form's constants.
	unfilled int
	// near is the profile that came closest, where the header shows none.
	near    *crosswalk.Profile
	nearFit Fit
	// In an export, open is the record whose rows are still coming, and ids
	// are those of the earlier ones.
	open *record
	ids  map[uint64]bool
	// lostRow says that a row since the last record could not be read, so its id
	// is not known.
	lostRow bool
	// hidden is the hidden columns in which no text has been met yet.
	hidden []int
}

func (s *cutter) Close() error {
	if s.book == nil {
		return nil
	}
	return s.book.Close()
}

func (s *cutter) remark(f crosswalk.Finding) {
	f.File = s.source.File
	s.ready = append(s.ready, (*format.Remark)(&f))
}

func (s *cutter) nextRow() (row grid.Row, err error) {
	if len(s.top) > 0 {
		row, s.top = s.top[0], s.top[1:]
		return row, nil
	}
	if s.end != nil {
		return row, s.end
	}
	return s.rows.Next()
}

var idSeed = maphash.MakeSeed()

func (s *cutter) Next() (crosswalk.Raw, error) {
	for len(s.ready) == 0 && !s.ended {
		s.readRow()
	}
	return s.ready.Next()
}

// readRow adds the next row to the open record, or makes ready what it ends or is.
func (s *cutter) readRow() {
	row, end := s.nextRow()
	if end == nil && row.Err == nil && len(row.Marks) > 0 && strings.TrimSpace(strings.Join(row.Cells, "")) == "" {
		s.remarkOnMarks(row, false)
		return
	}
	if end == nil && s.layout.IsUnfilled(row) {
		s.unfilled++
		return
	}
	s.remarkOnHiddenColumns(row)
	if s.open != nil && end == nil && row.Err == nil && s.layout.RowID(row) == s.layout.RowID(s.open.rows[0]) {
		if s.open.size <= grid.MaxRowSize {
			s.open.add(row)
		}
		return
	}
	isHeader, isRule := s.layout.IsHeader(row), s.layout.IsRule(row)
	if s.open != nil && !isHeader && !isRule {
		s.ready = append(s.ready, s.open)
		s.open = nil
	}
	s.ended = end != nil
	switch {
	case errors.Is(end, io.EOF):
		if s.unfilled > 0 {
			s.remark(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver,
				Message: "rows with nothing but the template's constants are no records: " + text.Number(s.unfilled) + " passed over"})
		}
		if s.count == 0 {
			s.remark(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PassedOver, Message: "the sheet has a header and no rows"})
		}
	case end != nil:
		s.ready = append(s.ready, format.Fail(s.source.File, 0, end))
	case isHeader:
		s.remark(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver, Line: row.Line, Message: "a row that repeats the header is passed over"})
	case isRule:
		s.remark(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver, Line: row.Line, Message: "a row that only draws a line is passed over"})
	default:
		s.startRecord(row)
	}
}

// startRecord takes the first row of a record. In an export, a row that is parted
// from its record lacks the record's status, and so must not pass for a record.
func (s *cutter) startRecord(row grid.Row) {
	s.count++
	s.source = format.WithGuess(s.source, s.decoded)
	raw := &record{source: s.source, layout: s.layout, number: s.count}
	raw.add(row)
	id := s.layout.RowID(row)
	hash := maphash.String(idSeed, id)
	var err error
	switch {
	case row.Err != nil:
		err = row.Err
	case !s.layout.Exported:
		s.ready = append(s.ready, raw)
	case id == "":
		err = errors.New("the row has no id, so it is not known whose values it holds; fill in the id")
	case s.lostRow && s.layout.IsFurther(row):
		s.ids[hash] = true
		err = errors.New("the row seems to continue the one above, which cannot be read; mend that one")
	case s.ids[hash]:
		err = errors.New("the row is parted from the earlier rows of " + text.Quote(id) + "; sort the sheet by id")
	default:
		s.ids[hash] = true
		s.open = raw
	}
	if err != nil {
		s.ready = append(s.ready, &format.Unreadable{Source: s.source, Line: row.Line, Err: err})
	}
	s.lostRow = row.Err != nil || s.lostRow && s.open == nil
}

// A record is the row or rows of one record.
type record struct {
	source *crosswalk.Source
	layout *Layout
	number int
	rows   []grid.Row
	size   int
}

func (s *record) add(row grid.Row) {
	s.rows = append(s.rows, row)
	for _, cell := range row.Cells {
		s.size += len(cell) + 16
	}
}

func (s *record) Size() int { return s.size }

func (s *record) Parse(rec *crosswalk.Record) {
	rec.Source, rec.Profile, rec.Line, rec.Number = s.source, s.source.Profile, s.rows[0].Line, s.number
	if len(s.rows) > 1 && s.size > grid.MaxRowSize {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: fmt.Sprintf("the rows of this id are past the limit of %d MiB for a record", grid.MaxRowSize>>20)})
		return
	}
	s.layout.Read(s.rows, rec)
}
