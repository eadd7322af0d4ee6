package sheet

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"io"
	"slices"

	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/files/spool"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
)

// A Stream writes the rows of one sheet.
type Stream struct {
	*Writer
	out     io.Writer
	started bool

	// The columns in the order in which they were met, and the rows that wait
	// for the last of them.
	columns []columnKey
	places  map[columnKey]int
	waiting spool.Spool
	size    []byte
	// paths is the arranged columns of a sheet of MODS.
	paths *modsrow.Layout
}

// A columnKey is the nth column with a header.
type columnKey struct {
	header string
	n      int
}

// Stream starts a sheet.
func (w *Writer) Stream(out io.Writer) *Stream {
	s := &Stream{Writer: w, out: out, places: map[columnKey]int{}}
	for i := 0; w.template != nil && i < len(w.profile.Sheet.Columns); i++ {
		s.place(columnKey{w.profile.Sheet.Columns[i].Column, 0})
	}
	return s
}

// appendSpooled encodes each cell with its column. The source's own headers
// come first, even where they are empty.
func (r *row) appendSpooled(buf []byte, all string) []byte {
	seen := make(map[string]int, len(r.rec.Columns))
	for _, header := range r.rec.Columns {
		if header != "" {
			buf = appendCell(buf, header, seen[header], "")
			seen[header]++
		}
	}
	for _, c := range r.cells {
		buf = appendCell(buf, c.part.Column, c.n, all[c.start:c.end])
	}
	return buf
}

// appendCell encodes the text of the nth column with a header.
func appendCell(buf []byte, header string, n int, text string) []byte {
	buf = append(binary.AppendUvarint(buf, uint64(len(header))), header...)
	buf = binary.AppendUvarint(buf, uint64(n))
	return append(binary.AppendUvarint(buf, uint64(len(text))), text...)
}

// eachCell decodes what appendCell made.
func eachCell(encoded []byte, yield func(header []byte, n int, text []byte)) {
	number := func() int {
		n, width := binary.Uvarint(encoded)
		encoded = encoded[width:]
		return int(n)
	}
	chunk := func() (b []byte) {
		n := number()
		b, encoded = encoded[:n], encoded[n:]
		return b
	}
	for len(encoded) > 0 {
		yield(chunk(), number(), chunk())
	}
}

// place registers a column. The nth with a header needs the earlier ones, or
// it would be read back as the first.
func (s *Stream) place(key columnKey) {
	if _, ok := s.places[key]; ok {
		return
	}
	if key.n > 0 {
		s.place(columnKey{key.header, key.n - 1})
	}
	s.places[key], s.columns = len(s.columns), append(s.columns, key)
}

// Write takes a row that Encode made.
func (s *Stream) Write(encoded []byte) error {
	if s.isDirect() {
		if !s.started {
			s.started, encoded = true, append(s.appendLine(nil, s.header()), encoded...)
		}
		_, err := s.out.Write(encoded)
		return err
	}
	eachCell(encoded, func(header []byte, n int, _ []byte) {
		if _, ok := s.places[columnKey{string(header), n}]; !ok {
			s.place(columnKey{string(header), n})
		}
	})
	if len(s.columns) > grid.MaxColumns {
		return fmt.Errorf("the records need more than the %d columns that a sheet may have; write XML or JSON Lines", grid.MaxColumns)
	}
	s.size = binary.AppendUvarint(s.size[:0], uint64(len(encoded)))
	if _, err := s.waiting.Write(s.size); err != nil {
		return err
	}
	_, err := s.waiting.Write(encoded)
	return err
}

func (s *Stream) header() []string {
	headers := make([]string, len(s.columns))
	for i, key := range s.columns {
		headers[i] = key.header
	}
	return headers
}

// arrange settles the order of gathered columns. A closed profile's come in
// its own order. An open one's stay as they were met, among them all that the
// rules name.
func (s *Stream) arrange() {
	type rank struct{ field, part int }
	ranks := map[string]rank{}
	for _, f := range s.profile.Fields {
		for i, part := range f.Parts {
			ranks[part.Column] = rank{f.Index - len(s.profile.Fields), i}
		}
	}
	if schema.TakesAnyColumn(s.profile) {
		for _, f := range s.profile.Fields {
			s.place(columnKey{f.Parts[0].Column, 0})
		}
		// Columns that were copied keep the source's order.
		if len(s.columns) > len(ranks) {
			return
		}
	}
	slices.SortStableFunc(s.columns, func(a, b columnKey) int {
		x, y := ranks[a.header], ranks[b.header]
		if x.field == 0 && y.field == 0 {
			return 0
		}
		return cmp.Or(x.field-y.field, a.n-b.n, x.part-y.part)
	})
	for i, key := range s.columns {
		s.places[key] = i
	}
}

// Close writes the rows that were waiting for their header.
func (s *Stream) Close() error {
	if s.isDirect() {
		return nil
	}
	defer s.Abort()
	if s.xml != nil {
		s.arrangePaths()
	} else if s.template == nil {
		s.arrange()
	}
	write, done, abort, err := s.begin(s.out, s.header())
	if err != nil {
		return err
	}
	defer abort()
	rows, err := s.waiting.Reader()
	cells := make([]string, len(s.columns))
	var encoded []byte
	var filled []int
	for err == nil {
		var size uint64
		if size, err = binary.ReadUvarint(rows); err == io.EOF { //nolint:errorlint // Only a bare EOF is the clean end.
			return done()
		}
		encoded = slices.Grow(encoded[:0], int(size))[:size]
		if _, readErr := io.ReadFull(rows, encoded); cmp.Or(err, readErr) != nil {
			return cmp.Or(err, readErr)
		}
		clear(cells)
		filled = filled[:0]
		eachCell(encoded, func(header []byte, n int, text []byte) {
			if len(text) > 0 {
				place := s.places[columnKey{string(header), n}]
				cells[place], filled = string(text), append(filled, place)
			}
		})
		if s.paths != nil {
			cells[len(cells)-1] = s.paths.Order(filled)
		}
		err = write(cells)
	}
	return err
}

// begin writes the header, and returns the ways to go on.
func (w *Writer) begin(out io.Writer, header []string) (write func([]string) error, done func() error, abort func(), err error) {
	if w.separator == 0 {
		book, err := grid.NewXLSXWriter(out, header)
		if err != nil {
			return nil, nil, nil, err
		}
		return book.Write, book.Close, book.Abort, nil
	}
	var line []byte
	write = func(cells []string) error {
		line = w.appendLine(line[:0], cells)
		_, err := out.Write(line)
		return err
	}
	return write, func() error { return nil }, func() {}, write(header)
}

// Abort removes any temporary file.
func (s *Stream) Abort() { s.waiting.Close() }
