package formats

import (
	"fmt"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/sheet"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
)

// A sheetRecord is the row or rows of one record.
type sheetRecord struct {
	source *crosswalk.Source
	layout *sheet.Layout
	number int
	rows   []grid.Row
	size   int
}

func (s *sheetRecord) add(row grid.Row) {
	s.rows = append(s.rows, row)
	for _, cell := range row.Cells {
		s.size += len(cell) + 16
	}
}

func (s *sheetRecord) Size() int { return s.size }

func (s *sheetRecord) Parse(rec *crosswalk.Record) {
	rec.Source, rec.Profile, rec.Line, rec.Number = s.source, s.source.Profile, s.rows[0].Line, s.number
	if len(s.rows) > 1 && s.size > grid.MaxRowSize {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: fmt.Sprintf("the rows of this id are past the limit of %d MiB for a record", grid.MaxRowSize>>20)})
		return
	}
	s.layout.Read(s.rows, rec)
}
