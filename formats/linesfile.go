package formats

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/jsonl"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A linesFile cuts one file of JSON Lines.
type linesFile struct {
	*Reader
	source      *crosswalk.Source
	decoded     *charset.Decoded
	scanner     *bufio.Scanner
	line, count int
	// lead is how the lines of the profile at hand begin, up to its name.
	lead []byte
}

func (r *Reader) openLines(f *source.File) {
	decoded, err := charset.Text(f.Head, f.Body, r.options.Encoding)
	if err != nil {
		r.fail(f.Name, 0, err)
		return
	}
	l := &linesFile{Reader: r, source: &crosswalk.Source{File: f.Name, Format: "jsonl", Profile: r.profile}, decoded: decoded}
	l.scanner = text.NewLineScanner(decoded, xmlscan.MaxRecordSize)
	r.file = l
}

func (l *linesFile) close() {}

func (l *linesFile) cut() (more bool, err error) {
	if l.line++; !l.scanner.Scan() {
		if err := l.scanner.Err(); errors.Is(err, bufio.ErrTooLong) {
			l.fail(l.source.File, l.line, fmt.Errorf("the line is past the limit of %d MiB for a record, and the rest of the file is not read", xmlscan.MaxRecordSize>>20))
		} else if err != nil {
			l.fail(l.source.File, l.line, err)
		}
		return false, nil
	}
	data := bytes.TrimSpace(l.scanner.Bytes())
	if len(data) == 0 {
		return true, nil
	}
	if l.count++; l.count == 1 && (data[0] == '[' || len(data) == 1) {
		l.fail(l.source.File, l.line, errors.New("this is JSON, but not JSON Lines, which has one object on each line; `jq -c '.[]'` makes that of a list"))
		return false, nil
	}
	if l.profile == nil && (l.lead == nil || !bytes.HasPrefix(data, l.lead)) {
		if more, err := l.detect(data); err != nil {
			l.fail(l.source.File, l.line, err)
			return more, nil
		}
	}
	p := l.source.Profile
	if l.lines[p] == nil {
		l.lines[p] = jsonl.NewReader(p, l.configFor(p).Private)
	}
	l.source = withGuess(l.source, l.decoded)
	l.queue = append(l.queue, &lineRecord{bytes.Clone(data), l.source, l.lines[p], l.line, l.count})
	return true, nil
}

// detect takes the profile that a line names. An error about the profile ends
// the file, and one about the line does not.
func (l *linesFile) detect(data []byte) (more bool, err error) {
	line, err := jsonl.Decode(data)
	switch {
	case err != nil:
		return true, err
	case line.Profile == "":
		line.Profile = "table"
	case strings.ContainsAny(line.Profile, `/\.`):
		return false, errors.New("the line does not name a profile; give one with --from")
	}
	p, err := l.options.Profiles.Profile(line.Profile)
	if err != nil {
		return false, fmt.Errorf("the records' profile must be given with --from: %w", err)
	}
	if l.source.Profile != p {
		l.source = &crosswalk.Source{File: l.source.File, Format: l.source.Format, Profile: p}
	}
	l.lead = nil
	lead := jsonl.AppendString([]byte(`"profile":`), line.Profile)
	if i := bytes.Index(data[:min(len(data), 128)], lead); i >= 0 {
		l.lead = bytes.Clone(data[:i+len(lead)])
	}
	return true, nil
}

// A lineRecord is one line as it was written.
type lineRecord struct {
	data         []byte
	source       *crosswalk.Source
	reader       *jsonl.Reader
	line, number int
}

func (l *lineRecord) Size() int { return len(l.data) }

func (l *lineRecord) Parse(rec *crosswalk.Record) {
	rec.Source, rec.Profile, rec.Line, rec.Number = l.source, l.source.Profile, l.line, l.number
	line, err := jsonl.Decode(l.data)
	if err == nil {
		err = l.reader.Read(line, rec)
	}
	if err != nil {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: err.Error()})
	}
}
