package crosswalk

// A Reader cuts its input into raw records. One goroutine calls it, so it
// should leave as much as it can to [Raw.Parse].
type Reader interface {
	// Next returns the next record, or io.EOF after the last. Any other error
	// stops the run; a fault in one record or file belongs in its Raw.
	Next() (Raw, error)
	Close() error
}

// A Raw is a record that has been cut out but not yet parsed.
type Raw interface {
	// Parse fills in an empty record, or calls its Fail or Skip method. A
	// record left without a Source only carries findings, and is not counted.
	Parse(*Record)
	// Size is about how many bytes the Raw holds. It is -1 for one that only
	// carries findings, so that [Options.Limit] does not take it for a record.
	Size() int
}

// A Mapper says what one profile's fields mean in another.
type Mapper interface {
	// Map sets the Profile of the empty record dst and fills it from src, or
	// calls src's Fail or Skip method. Each piece of dst lists in From the
	// pieces that it was made of. An error stops the run. Map is called from
	// several goroutines at once, and must not keep either record.
	Map(src, dst *Record) error
}

// A Writer saves records, so that the output is either whole or absent.
type Writer interface {
	// Holds reports whether the format has a place for a field.
	Holds(*Field) bool
	// Encode appends a record to buf, and calls Drop on each piece that it
	// leaves out. It is called from several goroutines at once, and must not
	// keep the record.
	Encode(buf []byte, rec *Record) []byte
	// Write takes what Encode made, in input order, and must not keep it.
	Write(id string, encoded []byte) error
	// Commit completes the output. With no record written it leaves none.
	Commit() error
	// Abort discards the output. It does nothing after Commit.
	Abort()
}
