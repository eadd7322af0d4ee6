package workbench

import (
	"context"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
	"github.com/crosswalk-engine/crosswalk/internal/work/fixes"
)

// A correction is a fix as the page keeps it.
type correction struct {
	place
	Field string `json:"field"`
	Side  string `json:"side"`
	Value string `json:"value"`
	Text  string `json:"text"`
	// Hidden marks one from a file whose texts the page must not show.
	Hidden bool `json:"hidden"`
}

// fixesText makes a fixes file. The conversion reads the very bytes that are
// downloaded, so the command cannot come out otherwise.
func fixesText(corrections []correction) []byte {
	list := make([]fixes.Fix, len(corrections))
	for i, c := range corrections {
		list[i] = fixes.Fix{Record: c.Record, File: c.File, Line: c.Line, Field: c.Field, Side: c.Side, Value: c.Value, Text: c.Text}
	}
	return fixes.CSV(list)
}

// readFixes returns the corrections in a fixes file.
func readFixes(ctx context.Context, q *request) ([]correction, error) {
	list, err := fixes.Parse(q.Opened.Name, q.Opened.Data)
	if err != nil {
		return nil, err
	}
	corrections := []correction{}
	for _, f := range list.Fixes() {
		corrections = append(corrections, correction{place: place{f.Record, f.File, f.Line}, Field: f.Field, Side: f.Side, Value: f.Value, Text: f.Text})
	}
	return corrections, q.hidePrivate(ctx, corrections)
}

// hidePrivate marks the corrections of private fields, and of records that the
// page does not show. One for a record that is not in the files may be either.
func (q *request) hidePrivate(ctx context.Context, corrections []correction) error {
	byRecord := map[string][]*correction{}
	for i := range corrections {
		c := &corrections[i]
		byRecord[c.Record] = append(byRecord[c.Record], c)
	}
	met := map[string]bool{fixes.Every: true}
	q.Fixes = nil
	s := q.settings()
	s.CheckOnly, s.Engine.Jobs, s.Engine.Strict = true, 1, false
	s.Engine.OnRecord = func(_ int, src, dst *crosswalk.Record, findings []crosswalk.Finding) {
		own := byRecord[src.ID]
		if len(own)+len(byRecord[fixes.Every]) == 0 {
			return
		}
		met[strings.Clone(src.ID)] = true
		isWithheld := pages.IsWithheld(src, dst, findings)
		for _, c := range own {
			c.Hidden = c.Hidden || isWithheld
		}
		for _, c := range slices.Concat(own, byRecord[fixes.Every]) {
			c.Hidden = c.Hidden || c.touchesPrivate(src, src) || c.touchesPrivate(src, dst)
		}
	}
	j, err := s.Open()
	if err != nil {
		return err
	}
	if _, err := q.upload.run(ctx, j); err != nil {
		return err
	}
	for i, c := range corrections {
		corrections[i].Hidden = c.Hidden || !met[c.Record]
	}
	return nil
}

// touchesPrivate reports whether the correction's field is private in rec,
// which is src or was made of it.
func (c *correction) touchesPrivate(src, rec *crosswalk.Record) bool {
	if rec == nil || rec.Profile == nil {
		return false
	}
	part := fixes.Find(rec.Profile, c.Field)
	if part != nil && part.IsPrivate() {
		return true
	}
	for p := range rec.Pieces {
		isNamed := p.Part == part || text.HeaderKey(p.Part.String()) == text.HeaderKey(c.Field)
		if isNamed && pages.IsPrivate(src, p) {
			return true
		}
	}
	return false
}
