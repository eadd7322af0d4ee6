package job

import (
	"errors"
	"io"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
)

// A lookahead reader can look at its first records and still deliver them.
type lookahead struct {
	*formats.Reader
	seen []crosswalk.Raw
}

// first returns the first record that can be read, or nil.
func (l *lookahead) first() (*crosswalk.Record, error) {
	for {
		raw, err := l.Reader.Next()
		if errors.Is(err, io.EOF) {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		l.seen = append(l.seen, raw)
		if rec := peek(raw); rec != nil && rec.Profile != nil {
			return rec, nil
		}
	}
}

// peek parses a record, or returns nil if that panics. The run parses it again,
// and reports the fault.
func peek(raw crosswalk.Raw) *crosswalk.Record {
	defer func() { _ = recover() }()
	rec := new(crosswalk.Record)
	raw.Parse(rec)
	return rec
}

func (l *lookahead) Next() (crosswalk.Raw, error) {
	if len(l.seen) == 0 {
		return l.Reader.Next()
	}
	raw := l.seen[0]
	l.seen = l.seen[1:]
	return raw, nil
}
