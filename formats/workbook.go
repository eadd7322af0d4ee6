package formats

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// openWorkbook starts on the sheet that holds a workbook's records.
func (r *Reader) openWorkbook(f *source.File) error {
	format := "xlsx"
	if f.Kind == source.XLS {
		format = "xls"
	}
	book, err := grid.OpenWorkbook(f.Body)
	if err != nil {
		r.fail(f.Name, 0, err)
		return nil
	}
	var best *sheetFile
	var chosen string
	var names, filled []string
	for _, tab := range book.Sheets() {
		names = append(names, text.Quote(tab.Name))
		if r.options.Sheet != "" && !strings.EqualFold(tab.Name, r.options.Sheet) {
			continue
		}
		s := &sheetFile{Reader: r, source: &crosswalk.Source{File: f.Name, Format: format}, book: book}
		rows, err := book.Rows(tab.Name)
		if s.end = err; err == nil {
			if err := s.survey(rows); err != nil {
				return errors.Join(err, book.Close())
			}
		}
		if len(s.top) > 0 {
			filled = append(filled, text.Quote(tab.Name))
		}
		if best == nil || (!tab.Hidden || len(best.top) == 0) && s.compare(best) > 0 {
			best, chosen = s, text.Quote(tab.Name)
		}
	}
	if best == nil {
		r.fail(f.Name, 0, fmt.Errorf("the workbook has no sheet %q; it has %s", r.options.Sheet, cmp.Or(strings.Join(names, ", "), "none")))
		return book.Close()
	}
	if others := slices.DeleteFunc(filled, func(name string) bool { return name == chosen }); len(others) > 0 {
		r.remark(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PassedOver, File: f.Name,
			Message: fmt.Sprintf("the sheet %s is read, and not %s; choose another with --sheet", chosen, strings.Join(others, ", "))})
	}
	return best.begin()
}

// compare says which of two sheets of a workbook more likely holds its records.
func (s *sheetFile) compare(other *sheetFile) int {
	known := func(s *sheetFile) int {
		if len(s.top) <= s.fit.Row+1 || s.profile == nil && !s.fit.Shows() {
			return 0
		}
		return s.fit.Known
	}
	size := func(s *sheetFile) (cells int) {
		for _, row := range s.top {
			cells += len(row.Cells) - 1
		}
		return cells + min(1, len(s.top))
	}
	if a, b := known(s), known(other); a+b > 0 {
		return a - b
	}
	return size(s) - size(other)
}
