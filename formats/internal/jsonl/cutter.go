package jsonl

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A cutter cuts one file of JSON or JSON Lines.
type cutter struct {
	in *format.Input
	// readers serve all the files of a run.
	readers map[*crosswalk.Profile]*Reader
	source  *crosswalk.Source
	decoded *charset.Decoded
	// Either scanner or list is set.
	scanner     *bufio.Scanner
	list        *list
	line, count int
	// lead is how the lines of the profile at hand begin, up to its name.
	lead []byte
}

// Read returns the opener of JSON and JSON Lines.
func Read(in *format.Input) format.Opener {
	readers := map[*crosswalk.Profile]*Reader{}
	return func(f *source.File) (crosswalk.Reader, error) {
		byLine := isLines(charset.Legible(f.Head))
		decoded, err := charset.Text(f.Head, f.Body, in.Encoding)
		if err != nil {
			return nil, format.Fail(f.Name, 0, err)
		}
		c := &cutter{in: in, readers: readers, source: &crosswalk.Source{File: f.Name, Format: "jsonl", Profile: in.Profile}, decoded: decoded}
		if byLine {
			c.scanner = text.NewLineScanner(decoded, xmlscan.MaxRecordSize)
			return c, nil
		}
		c.source.Format = "json"
		c.list = &list{in: bufio.NewReader(decoded), line: 1}
		return c, nil
	}
}

// isLines reports whether a file begins neither with a list, nor with a brace on a line of its own.
func isLines(head []byte) bool {
	head = bytes.TrimLeft(head, space)
	if rest, ok := bytes.CutPrefix(head, []byte("{")); ok {
		rest = bytes.TrimLeft(rest, " \t")
		return len(rest) > 0 && rest[0] != '\r' && rest[0] != '\n'
	}
	return !bytes.HasPrefix(head, []byte("["))
}

func (c *cutter) Close() error { return nil }

func (c *cutter) fail(err error) *format.Unreadable { return format.Fail(c.source.File, c.line, err) }

// nextLine returns the next line that is not blank.
func (c *cutter) nextLine() ([]byte, error) {
	for c.line++; c.scanner.Scan(); c.line++ {
		if data := bytes.TrimSpace(c.scanner.Bytes()); len(data) > 0 {
			return data, nil
		}
	}
	switch err := c.scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return nil, c.fail(fmt.Errorf("the line is past the limit of %d MiB for a record, and the rest of the file is not read", xmlscan.MaxRecordSize>>20))
	case err != nil:
		return nil, c.fail(err)
	}
	return nil, io.EOF
}

// nextRecord returns the text of the next record, which holds until the next call.
func (c *cutter) nextRecord() (data []byte, err error) {
	if c.list == nil {
		return c.nextLine()
	}
	data, c.line, err = c.list.next()
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, c.fail(err)
	}
	return data, err
}

func (c *cutter) Next() (crosswalk.Raw, error) {
	data, err := c.nextRecord()
	if err != nil {
		return nil, err
	}
	c.count++
	if c.list != nil && data[0] != '{' {
		return c.fail(errors.New(`this item of the list is not an object; give each record as {"title": "…"}`)), nil
	}
	if c.in.Profile == nil && (c.lead == nil || !bytes.HasPrefix(data, c.lead)) {
		line, err := Decode(data)
		if err != nil {
			return c.fail(err), nil // only this line fails
		}
		if err := c.detect(cmp.Or(line.Profile, "table"), data); err != nil {
			return nil, c.fail(err)
		}
	}
	p := c.source.Profile
	if c.readers[p] == nil {
		c.readers[p] = NewReader(p, c.in.CollectionOf(p).Private)
	}
	c.source = format.WithGuess(c.source, c.decoded)
	return &lineRecord{bytes.Clone(data), c.source, c.readers[p], c.line, c.count}, nil
}

// detect takes the profile that a line names.
func (c *cutter) detect(name string, data []byte) error {
	if strings.ContainsAny(name, `/\.`) {
		return errors.New("the record does not name a profile; give one with --from")
	}
	p, err := c.in.Profiles.Profile(name)
	if err != nil {
		return fmt.Errorf("the records' profile must be given with --from: %w", err)
	}
	if c.source.Profile != p {
		c.source = &crosswalk.Source{File: c.source.File, Format: c.source.Format, Profile: p}
	}
	c.lead = nil
	lead := AppendString([]byte(`"profile":`), name)
	if i := bytes.Index(data[:min(len(data), 128)], lead); i >= 0 {
		c.lead = bytes.Clone(data[:i+len(lead)])
	}
	return nil
}

// A lineRecord is one line as it was written.
type lineRecord struct {
	data         []byte
	source       *crosswalk.Source
	reader       *Reader
	line, number int
}

func (l *lineRecord) Size() int { return len(l.data) }

func (l *lineRecord) Parse(rec *crosswalk.Record) {
	rec.Source, rec.Profile, rec.Line, rec.Number = l.source, l.source.Profile, l.line, l.number
	line, err := Decode(l.data)
	if err == nil {
		err = l.reader.Read(line, rec)
	}
	if err != nil {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: err.Error()})
	}
}
