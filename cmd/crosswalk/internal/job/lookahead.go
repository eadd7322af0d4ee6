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

// firstProfile returns the profile of the first record that can be read, or nil.
func (l *lookahead) firstProfile() (*crosswalk.Profile, error) {
	for {
		raw, err := l.Reader.Next()
		if errors.Is(err, io.EOF) {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		l.seen = append(l.seen, raw)
		var rec crosswalk.Record
		if raw.Parse(&rec); rec.Profile != nil {
			return rec.Profile, nil
		}
	}
}

func (l *lookahead) Next() (crosswalk.Raw, error) {
	if len(l.seen) == 0 {
		return l.Reader.Next()
	}
	raw := l.seen[0]
	l.seen = l.seen[1:]
	return raw, nil
}
