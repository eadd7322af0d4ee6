package workbench

import (
	"cmp"
	"context"
	"errors"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// A place is where a finding was made, or which record a correction is for.
type place struct {
	Record string `json:"record"`
	File   string `json:"file"`
	Line   int    `json:"line"`
}

// A position is the number of a record, counted from 1.
type position struct {
	Number int `json:"number"`
}

// find reads the input for the record at a place, and maps none. A finding may
// give the line of a value, so the record is the last to start at or before it.
func (b *Workbench) find(ctx context.Context, q *request) (position, error) {
	q.Fixes = nil
	s := q.settings()
	s.CheckOnly, s.Engine.Jobs = true, 1
	var found position
	n, start := 0, -1
	s.Engine.OnRecord = func(_ int, src, _ *crosswalk.Record, _ []crosswalk.Finding) {
		n++
		if src.ID != q.At.Record || cmp.Or(q.At.File, src.Source.File) != src.Source.File {
			return
		}
		if found.Number == 0 || start < src.Line && src.Line <= q.At.Line {
			found.Number, start = n, src.Line
		}
	}
	j, err := s.Open()
	if err != nil {
		return position{}, err
	}
	j.Mapper = mapperFunc(passOver)
	if _, err := q.upload.run(ctx, j); err != nil {
		return position{}, err
	}
	if found.Number == 0 {
		return position{}, errors.New("these files have no record at that place")
	}
	return found, nil
}
