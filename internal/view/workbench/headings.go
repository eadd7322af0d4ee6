package workbench

import (
	"bytes"
	"context"
	"slices"

	"github.com/crosswalk-engine/crosswalk/internal/work/fixes"
	"github.com/crosswalk-engine/crosswalk/internal/work/terms"
)

// A proposal is the variant headings of the records, ready for review.
type proposal struct {
	HTML   string        `json:"html"`
	Groups []terms.Group `json:"groups"`
}

// headings proposes what crosswalk terms does. What is accepted already is not
// applied, so that it stays in the list.
func (b *Workbench) headings(ctx context.Context, q *request) (proposal, error) {
	var census terms.Census
	// The result is corrected after the terms apply, so they never meet those texts.
	q.Fixes = slices.DeleteFunc(q.Fixes, func(c correction) bool { return c.Side != fixes.Source })
	s := q.settings()
	// An empty terms file has the records read as a full one will.
	s.TermsFile, s.TermsText = q.upload.freeName("terms", "csv"), termsText(nil)
	s.CheckOnly, s.Engine.Strict, s.Rules.IncludePrivate = true, false, false
	s.Engine.OnRecord = census.Add
	j, err := s.Open()
	if err != nil {
		return proposal{}, err
	}
	if _, err := q.upload.run(ctx, j); err != nil {
		return proposal{}, err
	}
	groups, err := census.Propose()
	if err != nil {
		return proposal{}, err
	}
	html, err := b.render("headings", groups)
	return proposal{html, groups}, err
}

// termsText makes a terms file, with the byte order mark that Excel needs.
func termsText(groups []terms.Group) []byte {
	file := bytes.NewBufferString("\uFEFF")
	_ = terms.WriteCSV(file, groups) // A buffer takes everything.
	return file.Bytes()
}
