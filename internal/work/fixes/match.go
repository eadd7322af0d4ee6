package fixes

import (
	"context"
	"path"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// NeedsSurvey reports whether any row gives a file or a line.
func (l *List) NeedsSurvey() bool {
	return slices.ContainsFunc(l.rows, func(r *row) bool { return r.File != "" || r.Line > 0 })
}

// Survey reads the input once to learn which ids are shared. A fix for any other
// record then holds although its file has moved or grown.
func (l *List) Survey(ctx context.Context, in crosswalk.Reader, jobs int) error {
	holders := make(counter, len(l.byRecord))
	for id := range l.byRecord {
		holders[id] = new(atomic.Int32)
	}
	_, err := crosswalk.Options{Jobs: jobs}.Run(ctx, in, holders, nil)
	l.holders = holders
	return err
}

// A counter is a mapper that only counts the records with certain ids.
type counter map[string]*atomic.Int32

func (c counter) Map(src, _ *crosswalk.Record) error {
	if n := c[src.ID]; n != nil {
		n.Add(1)
	}
	src.Skip(crosswalk.Finding{})
	return nil
}

// about returns the rows for a record: those for every record, unless it has its
// own for that value, and then its own.
func (l *List) about(rec *crosswalk.Record) (rows []*row) {
	var own []*row
	for _, r := range l.byRecord[rec.ID] {
		r.metRecord.Store(true)
		if isSole := l.holders != nil && l.holders[rec.ID].Load() == 1; isSole || r.isAt(rec) {
			own = append(own, r)
			r.records.Add(1)
		}
	}
	for _, r := range l.byRecord[Every] {
		isSame := func(o *row) bool { return o.Side == r.Side && o.Field == r.Field && o.Value == r.Value }
		switch {
		case r.File != "" && !isSameFile(r.File, rec.Source.File):
		case slices.ContainsFunc(own, isSame):
			r.hinder("every record that it is for has a fix of its own")
		default:
			rows = append(rows, r)
		}
	}
	return append(rows, own...)
}

// isAt reports whether the row's file and line, where given, are the record's. A
// finding may have any line of its record.
func (r *row) isAt(rec *crosswalk.Record) bool {
	last := rec.Line
	for p := range rec.Pieces {
		last = max(last, p.Line)
	}
	return (r.File == "" || isSameFile(r.File, rec.Source.File)) && (r.Line == 0 || rec.Line <= r.Line && r.Line <= last)
}

// isSameFile reports whether one path ends in the other.
func isSameFile(a, b string) bool {
	rooted := func(s string) string { return path.Clean("/" + strings.ReplaceAll(s, `\`, "/")) }
	a, b = rooted(a), rooted(b)
	return strings.HasSuffix(a, b) || strings.HasSuffix(b, a)
}
