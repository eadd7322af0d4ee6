package formats

import (
	"cmp"
	"errors"
	"fmt"
	"hash/maphash"
	"io"
	"path"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/sheet"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A sheetFile cuts one sheet into records.
type sheetFile struct {
	*Reader
	source  *crosswalk.Source
	decoded *charset.Decoded // nil in a workbook
	book    grid.Workbook

	rows grid.Rows
	// top holds the first rows, and end the error that followed them.
	top []grid.Row
	end error

	dialect *sheet.Dialect
	fit     sheet.Fit
	layout  *sheet.Layout
	count   int
	// near is the profile that came closest, where the header shows none.
	near    *crosswalk.Profile
	nearFit sheet.Fit
	// In an export, open is the record whose rows are still coming, and ids
	// are those of the earlier ones.
	open *sheetRecord
	ids  map[uint64]bool
	// lostRow says that a row since the last record could not be read, so its id
	// is not known.
	lostRow bool
}

func (r *Reader) openDelimited(f *source.File) error {
	extension := path.Ext(strings.TrimSuffix(strings.ToLower(f.Name), ".gz"))
	isSheet := extension == ".csv" || extension == ".tsv" || extension == ".tab"
	s := &sheetFile{Reader: r, source: &crosswalk.Source{File: f.Name, Format: "csv"}}
	var rows *grid.Delimited
	var err error
	if s.decoded, err = charset.Text(f.Head, f.Body, r.options.Encoding); err == nil {
		rows, err = grid.NewDelimited(s.decoded)
	}
	if err != nil {
		r.fail(f.Name, 0, err)
		return nil
	}
	if rows.Separator() == '\t' {
		s.source.Format = "tsv"
	}
	if err := s.survey(rows); err != nil {
		return err
	}
	// Among records, other text is likely a README.
	switch {
	case isSheet || s.fit.Shows():
	case !f.Named && (s.source.Format != "tsv" || s.fit.Filled < 2):
		r.passedOver = append(r.passedOver, f.Name)
		return nil
	case r.profile == nil && sheet.IsProse(s.top):
		r.fail(f.Name, 0, errors.New("this is plain text, with no row that looks like a header; if it is a sheet, give --from table"))
		return nil
	}
	return s.begin()
}

// survey reads the first rows, and finds the header and the profile that it shows.
func (s *sheetFile) survey(rows grid.Rows) error {
	s.rows = rows
	for len(s.top) < sheet.Lookahead && s.end == nil {
		var row grid.Row
		if row, s.end = rows.Next(); s.end == nil {
			s.top = append(s.top, row)
		}
	}
	candidates, err := s.candidates()
	for _, p := range candidates {
		d := s.dialectOf(p)
		fit := d.FindHeader(s.top)
		hasTemplate := func(d *sheet.Dialect) int { return min(1, len(d.Profile.Sheet.Columns)) }
		switch {
		case s.profile == nil && !fit.Shows():
			if fit.Sure > s.nearFit.Sure && 2*fit.Sure >= fit.Filled {
				s.near, s.nearFit = p, fit
			}
		case s.dialect == nil || cmp.Or(fit.Sure-s.fit.Sure, hasTemplate(d)-hasTemplate(s.dialect), fit.Exact-s.fit.Exact) > 0:
			s.dialect, s.fit = d, fit
		}
	}
	return err
}

func (r *Reader) dialectOf(p *crosswalk.Profile) *sheet.Dialect {
	if r.dialects[p] == nil {
		config := r.configFor(p)
		r.dialects[p] = sheet.NewDialect(p, config.Labels, config.Private)
	}
	return r.dialects[p]
}

// begin reads the header, or says why the sheet cannot be read.
func (s *sheetFile) begin() error {
	line, err := s.settleHeader()
	if err == nil {
		s.layout = s.dialect.Layout(s.top[s.fit.Row])
		line, err = s.top[s.fit.Row].Line, s.layout.Err
	}
	if err != nil {
		s.close()
		// With nothing else to convert, the fault is in the command, not in a record.
		if s.isAlone && errors.As(err, new(noProfileError)) {
			return fmt.Errorf("%s: %w", s.source.File, err)
		}
		s.fail(s.source.File, line, err)
		return nil
	}
	profile := s.dialect.Profile
	for _, row := range s.top[:s.fit.Row] {
		f := crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver, File: s.source.File, Line: row.Line, Message: "a row above the header is passed over"}
		if !profile.HasPrivate() {
			f.Value = strings.TrimSpace(strings.ToValidUTF8(strings.Join(row.Cells, " "), "?"))
			f.Message = text.Quote(f.Value) + " stands above the header, and is passed over"
		}
		s.remark(f)
	}
	for _, f := range s.layout.Findings {
		f.File = s.source.File
		s.remark(f)
	}
	s.source.Profile, s.top, s.ids, s.file = profile, s.top[s.fit.Row+1:], map[uint64]bool{}, s
	return nil
}

func (s *sheetFile) settleHeader() (line int, err error) {
	switch {
	case len(s.top) == 0 && !errors.Is(s.end, io.EOF):
		return 0, s.end
	case len(s.top) == 0:
		return 0, errors.New("the sheet is empty")
	case s.top[0].Err != nil:
		return s.top[0].Line, s.top[0].Err
	case s.dialect == nil:
		table, err := s.options.Profiles.Profile("table")
		if err != nil {
			return 0, noProfileError{s.whyUnknown(err)}
		}
		s.dialect = s.dialectOf(table)
		s.fit = s.dialect.FindHeader(s.top)
	}
	switch p := s.dialect.Profile; {
	case p.Open && p.XML.Schema != "":
		return 0, fmt.Errorf("this is a sheet, and %s is read from XML; give --from table", p.Name)
	case !p.Open && s.fit.Known == 0:
		return s.top[0].Line, fmt.Errorf("this is a sheet or other text, and no header in it is a field of %s; give the right profile with --from, or --from table", p.Name)
	}
	return 0, nil
}

// A noProfileError says that a sheet shows no profile, and is of no use as a table.
type noProfileError struct{ error }

func (e noProfileError) Unwrap() error { return e.error }

// whyUnknown says what the headers come closest to, before why a table will not do.
func (s *sheetFile) whyUnknown(asTable error) error {
	switch fit := s.nearFit; {
	case s.near == nil:
		return fmt.Errorf("the headers are not those of a built-in profile, so the sheet is a table, and %w", asTable)
	case fit.Sure == fit.Filled:
		return fmt.Errorf("the headers could be anyone's; give --from %s if the sheet has that profile. As any other table, %w", s.near.Name, asTable)
	default:
		return fmt.Errorf("only %d of the %d headers are those of %s; give --from %[3]s if the sheet has that profile. As any other table, %w",
			fit.Sure, fit.Filled, s.near.Name, asTable)
	}
}

func (s *sheetFile) close() {
	if s.book != nil {
		_ = s.book.Close() // It was only read.
	}
}

func (s *sheetFile) nextRow() (row grid.Row, err error) {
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

func (s *sheetFile) cut() (more bool, err error) {
	row, end := s.nextRow()
	id := s.layout.RowID(row)
	if s.open != nil && id == s.layout.RowID(s.open.rows[0]) && end == nil && row.Err == nil {
		if s.open.size <= grid.MaxRowSize {
			s.open.add(row)
		}
		return true, nil
	}
	isHeader, isRule := s.layout.IsHeader(row), s.layout.IsRule(row)
	if s.open != nil && !isHeader && !isRule {
		s.queue, s.open = append(s.queue, s.open), nil
	}
	switch {
	case errors.Is(end, io.EOF):
		if s.count == 0 {
			s.remark(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PassedOver, File: s.source.File, Message: "the sheet has a header and no rows"})
		}
		return false, nil
	case end != nil:
		s.fail(s.source.File, 0, end)
		return false, nil
	case isHeader:
		s.remark(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver, File: s.source.File, Line: row.Line, Message: "a row that repeats the header is passed over"})
		return true, nil
	case isRule:
		s.remark(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver, File: s.source.File, Line: row.Line, Message: "a row that only draws a line is passed over"})
		return true, nil
	}
	s.count++
	s.source = withGuess(s.source, s.decoded)
	raw := &sheetRecord{source: s.source, layout: s.layout, number: s.count}
	raw.add(row)
	// A row of an export that is parted from its record lacks the record's
	// status, and so must not pass for a record.
	switch hash := maphash.String(idSeed, id); {
	case row.Err != nil:
		s.queue = append(s.queue, &failure{s.source, row.Line, row.Err.Error()})
	case !s.layout.Exported:
		s.queue = append(s.queue, raw)
	case id == "":
		s.queue = append(s.queue, &failure{s.source, row.Line, "the row has no id, so it is not known whose values it holds; fill in the id"})
	case s.lostRow && s.layout.IsFurther(row):
		s.ids[hash] = true
		s.queue = append(s.queue, &failure{s.source, row.Line, "the row seems to continue the one above, which cannot be read; mend that one"})
	case s.ids[hash]:
		s.queue = append(s.queue, &failure{s.source, row.Line, "the row is parted from the earlier rows of " + text.Quote(id) + "; sort the sheet by id"})
	default:
		s.open, s.ids[hash] = raw, true
	}
	s.lostRow = row.Err != nil || s.lostRow && s.open == nil
	return true, nil //nolint:nilerr // A row's error fails that row, and not the run.
}
