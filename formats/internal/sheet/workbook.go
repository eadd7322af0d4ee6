package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// ReadWorkbook returns the reader of the workbooks of one format.
func ReadWorkbook(name string) func(*format.Input) format.Opener {
	return func(in *format.Input) format.Opener {
		r := run{in, map[*crosswalk.Profile]*Dialect{}}
		return func(f *source.File) (crosswalk.Reader, error) { return r.openWorkbook(f, name) }
	}
}

// openWorkbook starts on the sheet that holds a workbook's records.
func (r run) openWorkbook(f *source.File, formatName string) (crosswalk.Reader, error) {
	book, err := grid.OpenWorkbook(f.Body)
	if err != nil {
		return nil, format.Fail(f.Name, 0, err)
	}
	var best *cutter
	var chosen string
	isHidden := false
	var names, filled []string
	for _, tab := range book.Sheets() {
		names = append(names, text.Quote(tab.Name))
		if r.in.Sheet != "" && !strings.EqualFold(tab.Name, r.in.Sheet) {
			continue
		}
		s := &cutter{run: r, isAlone: r.in.Single && f.Named, source: &crosswalk.Source{File: f.Name, Format: formatName}, book: book}
		rows, err := book.Rows(tab.Name)
		s.end = err
		if err == nil {
			if err := s.survey(rows); err != nil {
				return nil, errors.Join(err, book.Close())
			}
		}
		if len(s.top) > 0 || err != nil {
			filled = append(filled, text.Quote(tab.Name))
		}
		if best == nil || cmp.Or(s.standing(tab.Hidden)-best.standing(isHidden), s.compare(best)) > 0 {
			best, chosen, isHidden = s, text.Quote(tab.Name), tab.Hidden
		}
	}
	if best == nil {
		_ = book.Close() // It was only read.
		return nil, format.Fail(f.Name, 0, fmt.Errorf("the workbook has no sheet %q; it has %s", r.in.Sheet, cmp.Or(strings.Join(names, ", "), "none")))
	}
	if others := slices.DeleteFunc(filled, func(name string) bool { return name == chosen }); len(others) > 0 {
		best.remark(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PassedOver,
			Message: fmt.Sprintf("the sheet %s is read, and not %s; choose another with --sheet", chosen, strings.Join(others, ", "))})
	}
	if isHidden && r.in.Sheet == "" {
		best.remark(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.Hidden,
			Message: fmt.Sprintf("the sheet %s is hidden, and is read since no other has any rows", chosen)})
	}
	return best.begin()
}

// standing puts a visible sheet above a hidden one, and both above an empty
// one. A visible sheet that is damaged does not give way to a hidden one.
func (s *cutter) standing(isHidden bool) int {
	isEmpty := !slices.ContainsFunc(s.top, func(row grid.Row) bool { return len(row.Cells) > 0 || row.Err != nil })
	switch {
	case isEmpty && (isHidden || errors.Is(s.end, io.EOF)):
		return 0
	case isHidden:
		return 1
	}
	return 2
}

// compare says which of two sheets of a workbook more likely holds its records.
func (s *cutter) compare(other *cutter) int {
	known := func(s *cutter) int {
		if len(s.top) <= s.fit.Row+1 || s.in.Profile == nil && !s.fit.Shows() {
			return 0
		}
		return s.fit.Known
	}
	size := func(s *cutter) (cells int) {
		for _, row := range s.top {
			cells += max(0, len(row.Cells)-1)
		}
		return cells + min(1, len(s.top))
	}
	if a, b := known(s), known(other); a+b > 0 {
		return a - b
	}
	return size(s) - size(other)
}
