// Package roundtrip converts records to another profile and back, and tells
// what became of each value.
package roundtrip

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"slices"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// Records go back in loads, each a whole file in the via format. A load ends at
// whichever limit it meets first, and the limits bound memory.
const (
	loadRecords = 512
	loadBytes   = 2 << 20
)

// Settings describe the far end of a trip.
type Settings struct {
	// Via is the profile that the outward run maps to, and Format is the one
	// that it is written in, or empty for the profile's own.
	Via    *crosswalk.Profile
	Format string
	// Back returns the crosswalk that leads home to a source profile.
	Back func(source *crosswalk.Profile) (*rules.Crosswalk, error)
	Jobs int
}

// A Trip is the writer of the outward run, whose OnRecord must be [Trip.Depart].
// It saves the records in memory with the real writer, reads them with the real
// reader, maps them back, and compares.
type Trip struct {
	settings Settings
	formats  formats.Options
	// encoder only encodes; each load has a writer of its own.
	encoder *formats.Writer

	mu sync.Mutex
	// departed holds the records that are encoded and not yet written, in input order.
	departed []*sentRecord

	legs []*leg
}

// A leg is the way home to one source profile, and the load that waits to take it.
type leg struct {
	cw      *rules.Crosswalk
	tally   *tally
	load    []*sentRecord
	encoded []byte
}

// New prepares a trip.
func New(s Settings) (*Trip, error) {
	if f := formats.Named(s.Format); f.Writable() && !f.Readable() {
		return nil, fmt.Errorf("%s is written and never read, so nothing can come back from it; give another --format", f.Name)
	}
	t := &Trip{settings: s, formats: formats.Options{Format: s.Format}}
	var err error
	t.encoder, err = t.formats.NewWriter(s.Via, io.Discard)
	return t, err
}

// Depart remembers a record on its way out.
func (t *Trip) Depart(n int, src, dst *crosswalk.Record, _ []crosswalk.Finding) {
	if dst == nil {
		return
	}
	tr := newSentRecord(n, src, dst)
	t.mu.Lock()
	defer t.mu.Unlock()
	i, _ := slices.BinarySearchFunc(t.departed, n, func(tr *sentRecord, n int) int { return tr.n - n })
	t.departed = slices.Insert(t.departed, i, tr)
}

// Holds implements [crosswalk.Writer].
func (t *Trip) Holds(f *crosswalk.Field) bool { return t.encoder.Holds(f) }

// Encode implements [crosswalk.Writer]. The results quote records, so an
// unpublished one is skipped.
func (t *Trip) Encode(buf []byte, rec *crosswalk.Record) []byte {
	if rec.Unpublished {
		rec.SkipUnpublished()
		return buf
	}
	return t.encoder.Encode(buf, rec)
}

// Write implements [crosswalk.Writer]. Records come in input order, each after
// it has departed, so this one is the earliest that waits.
func (t *Trip) Write(id string, encoded []byte) error {
	t.mu.Lock()
	tr := t.departed[0]
	t.departed = slices.Delete(t.departed, 0, 1)
	t.mu.Unlock()

	l, err := t.legTo(tr.profile)
	if err != nil {
		return err
	}
	l.encoded = append(l.encoded, encoded...)
	tr.viaID, tr.encodedEnd = id, len(l.encoded)
	l.load = append(l.load, tr)
	if len(l.load) < loadRecords && len(l.encoded) < loadBytes {
		return nil
	}
	return t.sendBack(l)
}

func (t *Trip) legTo(source *crosswalk.Profile) (*leg, error) {
	if i := slices.IndexFunc(t.legs, func(l *leg) bool { return l.tally.profile == source }); i >= 0 {
		return t.legs[i], nil
	}
	cw, err := t.settings.Back(source)
	if err != nil {
		return nil, err
	}
	t.legs = append(t.legs, &leg{cw: cw, tally: newTally(source)})
	return t.legs[len(t.legs)-1], nil
}

// Commit implements [crosswalk.Writer].
func (t *Trip) Commit() error {
	for _, l := range t.legs {
		if err := t.sendBack(l); err != nil {
			return err
		}
	}
	return nil
}

// Abort implements [crosswalk.Writer]. A trip keeps nothing outside memory.
func (t *Trip) Abort() {}

// sendBack takes a load through the via format and home, and counts the outcome.
func (t *Trip) sendBack(l *leg) error {
	if len(l.load) == 0 {
		return nil
	}
	var file bytes.Buffer
	if err := t.save(l, &file); err != nil {
		return err
	}
	in, err := t.formats.NewReader(l.cw.From, "via."+t.encoder.Extension(), &file)
	if err != nil {
		return err
	}
	arrive := func(_ int, via, home *crosswalk.Record, _ []crosswalk.Finding) {
		// The reader numbers what it cuts, so a record that fails puts no other out of step.
		if i := max(via.Number, 1) - 1; home != nil && i < len(l.load) {
			l.load[i].compare(via, home)
		}
	}
	// A load is small, so the outward run's check for Ctrl-C comes soon enough.
	if _, err := (crosswalk.Options{Jobs: t.settings.Jobs, OnRecord: arrive}).Run(context.Background(), in, l.cw, nil); err != nil {
		return err
	}
	for _, tr := range l.load {
		l.tally.add(tr)
	}
	clear(l.load)
	l.load, l.encoded = l.load[:0], l.encoded[:0]
	return nil
}

// save writes a load as one file.
func (t *Trip) save(l *leg, file io.Writer) error {
	out, err := t.formats.NewWriter(t.settings.Via, file)
	if err != nil {
		return err
	}
	defer out.Abort()
	start := 0
	for _, tr := range l.load {
		if err := out.Write(tr.viaID, l.encoded[start:tr.encodedEnd]); err != nil {
			return err
		}
		start = tr.encodedEnd
	}
	return out.Commit()
}

// Results returns the account of each source profile, in the order in which
// they were met. It is whole once the outward run has ended.
func (t *Trip) Results() []Result {
	results := make([]Result, len(t.legs))
	for i, l := range t.legs {
		results[i] = l.tally.result(t.settings.Via.Name, t.encoder.Extension())
	}
	return results
}
