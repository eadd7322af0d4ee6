package format

import (
	"io"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
)

// An Unreadable is a record, or the rest of a file, that cannot be read. It
// counts as one failed record.
type Unreadable struct {
	Source *crosswalk.Source
	Line   int
	Err    error
}

// Fail returns the error that ends one file, at a line or at 0.
func Fail(file string, line int, err error) *Unreadable {
	return &Unreadable{&crosswalk.Source{File: file}, line, err}
}

func (u *Unreadable) Error() string { return u.Err.Error() }

// Size implements [crosswalk.Raw].
func (u *Unreadable) Size() int { return 0 }

// Parse implements [crosswalk.Raw].
func (u *Unreadable) Parse(rec *crosswalk.Record) {
	rec.Source, rec.Line = u.Source, u.Line
	rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: u.Error()})
}

// A Remark is a finding about no record, given in the place of one.
type Remark crosswalk.Finding

// Size implements [crosswalk.Raw].
func (r *Remark) Size() int { return -1 }

// Parse implements [crosswalk.Raw].
func (r *Remark) Parse(rec *crosswalk.Record) { rec.Report(crosswalk.Finding(*r)) }

// A Queue is a cutter of records that are already cut.
type Queue []crosswalk.Raw

// Next implements [crosswalk.Reader].
func (q *Queue) Next() (crosswalk.Raw, error) {
	if len(*q) == 0 {
		return nil, io.EOF
	}
	raw := (*q)[0]
	*q = slices.Delete(*q, 0, 1)
	return raw, nil
}

// Close implements [crosswalk.Reader].
func (q *Queue) Close() error { return nil }

// WithGuess returns a source that names the file's encoding if that was
// guessed, which may happen only far into the file.
func WithGuess(s *crosswalk.Source, decoded *charset.Decoded) *crosswalk.Source {
	if decoded == nil || !decoded.Guessed || s.Encoding == decoded.Name {
		return s
	}
	guessed := *s
	guessed.Encoding = decoded.Name
	return &guessed
}
