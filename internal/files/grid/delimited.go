package grid

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
)

const (
	// sampleSize is how much text decides the separator.
	sampleSize = 64 << 10
	// endOfFileMark is Ctrl-Z, with which DOS programs end a file.
	endOfFileMark = '\x1a'
	// maxSkip is how far the end of an oversized row is looked for.
	maxSkip = 4 * MaxRowSize
)

var errEncoding = charset.Error{Fault: "the row is not valid UTF-8", Remedy: "name the file's encoding with --encoding, such as --encoding windows-1252"}

// Delimited reads CSV, TSV and their like, as programs write them and as
// people type them.
type Delimited struct {
	source   io.Reader
	buffer   []byte
	unread   []byte // the end of buffer
	err      error  // what source last returned
	line     int    // where unread starts
	splitter splitter
}

// NewDelimited finds the separator of r, which is UTF-8 with no byte-order
// mark, from a first line such as "sep=;" or else from the first 64 KB.
func NewDelimited(r io.Reader) (*Delimited, error) {
	d := &Delimited{source: r, line: 1}
	d.fill()
	if d.err != nil && !errors.Is(d.err, io.EOF) && len(d.unread) == 0 {
		return nil, d.err
	}
	candidates := separators
	if separator, size := declaredSeparator(d.unread); size > 0 {
		candidates = string(separator)
		d.advance(size)
	}
	d.splitter.layout = sniff(d.unread, errors.Is(d.err, io.EOF), candidates)
	return d, nil
}

// Separator returns the character between cells: a comma if there is only one column.
func (d *Delimited) Separator() byte {
	if d.splitter.separator == noSeparator {
		return ','
	}
	return d.splitter.separator
}

// Next implements Rows. After a quote that never closes, it goes on with the
// line below the one where the quote opened.
func (d *Delimited) Next() (Row, error) {
	for {
		if len(d.unread) == 0 && d.err != nil {
			return Row{}, d.err
		}
		size, outcome := d.splitter.split(d.unread, errors.Is(d.err, io.EOF))
		switch {
		case size > MaxRowSize, outcome == needsMore && len(d.unread) > MaxRowSize:
			return d.skipOversized(size)
		case outcome == needsMore && d.err != nil:
			return Row{}, d.err
		case outcome == needsMore:
			d.fill()
		case outcome == unclosed:
			return d.skipUnclosed("never closes")
		default:
			if row := d.take(size); row.Err != nil || !isBlank(row.Cells) {
				return row, nil //nolint:nilerr // the row fails alone
			}
		}
	}
}

// take makes a row of what the splitter found in the next size bytes.
func (d *Delimited) take(size int) Row {
	row, s := Row{Line: d.line}, &d.splitter
	switch {
	case s.tooWide:
		row.Err = errColumns
	case !utf8.Valid(d.unread[:size]):
		row.Err = errEncoding
	default:
		text, start := string(s.text), 0
		row.Cells = make([]string, s.filled)
		for i, end := range s.ends[:s.filled] {
			row.Cells[i] = csvtext.Unguard(text[start:end])
			start = end
		}
	}
	if len(s.multiline) > 0 || s.tooWide {
		d.advance(size)
	} else {
		d.unread = d.unread[size:]
		d.line++
	}
	return row
}

func (d *Delimited) skipUnclosed(fault string) (Row, error) {
	row := Row{Line: d.line}
	d.advance(d.splitter.opened)
	row.Err = fmt.Errorf(`the quote that opens a cell on line %d %s; end the cell with a quote, and double each quote inside it ("")`, d.line, fault)
	return row, d.skipLine()
}

// skipOversized passes over a row whose size is known, or 0 if its end is not in sight.
func (d *Delimited) skipOversized(size int) (Row, error) {
	row := Row{Line: d.line, Err: errRowSize}
	if size > 0 {
		d.advance(size)
		return row, nil
	}
	if d.splitter.opened >= 0 {
		return d.skipUnclosed(fmt.Sprintf("does not close within the limit of %d MiB for a row", MaxRowSize>>20))
	}
	d.advance(d.splitter.cellStart)
	return row, d.skipLine()
}

// skipLine passes over the rest of the current line.
func (d *Delimited) skipLine() error {
	for skipped := 0; skipped < maxSkip; d.fill() {
		end := lineEnd(d.unread)
		d.unread = d.unread[end:]
		skipped += end
		if len(d.unread) >= longestBreak || d.err != nil {
			d.advance(breakSize(d.unread))
			return nil //nolint:nilerr // Next returns d.err after the rows that were read
		}
	}
	d.unread, d.err = nil, fmt.Errorf("line %d: %w", d.line, errRowSize)
	return d.err
}

// advance moves past size bytes and counts their lines.
func (d *Delimited) advance(size int) {
	for passed := d.unread[:size]; ; d.line++ {
		passed = passed[lineEnd(passed):]
		if len(passed) == 0 {
			break
		}
		passed = passed[breakSize(passed):]
	}
	d.unread = d.unread[size:]
}

// fill reads until the buffer is full. The buffer doubles when a row takes
// half of it, so splitting that row again and again stays linear.
func (d *Delimited) fill() {
	if size := max(sampleSize, 2*len(d.unread)); size > len(d.buffer) {
		d.buffer = make([]byte, size)
	}
	size := copy(d.buffer, d.unread)
	for size < len(d.buffer) && d.err == nil {
		var n int
		n, d.err = d.source.Read(d.buffer[size:])
		size += n
	}
	d.unread = d.buffer[:size]
	if errors.Is(d.err, io.EOF) {
		d.unread = bytes.TrimRight(d.unread, string(endOfFileMark))
	}
}
