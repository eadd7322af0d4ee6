package xmlfile

import (
	"slices"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
)

// A Document is one record's element as it was written.
type Document struct {
	xmlscan.Chunk
	File    string
	Decoded *charset.Decoded
	// Number counts the file's records from 1, and is 0 for its only one.
	Number int
	// First is false where the document follows another of its vocabulary in its file.
	First bool
}

var trees = sync.Pool{New: func() any { return new(xmlscan.Tree) }}

// Size is about how many bytes the document holds.
func (d *Document) Size() int { return len(d.Data) }

// Locate tells a record where it was read.
func (d *Document) Locate(rec *crosswalk.Record, source *crosswalk.Source) {
	rec.Source, rec.Line, rec.Number, rec.ID = source, d.Line, d.Number, d.EnvelopeID
	rec.Unpublished = d.Inactive
}

// Read parses the document, and lends its tree to read. If it is malformed, the
// record fails instead.
func (d *Document) Read(rec *crosswalk.Record, read func(*xmlscan.Tree)) {
	tree := trees.Get().(*xmlscan.Tree)
	defer trees.Put(tree)
	if err := tree.Parse(&d.Chunk); err != nil {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, File: d.File, Line: xmlscan.LineOf(err), Message: err.Error()})
		return
	}
	for _, fault := range slices.Concat(d.Tolerated, tree.Tolerated) {
		rec.Report(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.Tolerated, File: d.File, Message: fault})
	}
	read(tree)
}

// A deletion is a record that a harvest marks as deleted.
type deletion struct {
	source *crosswalk.Source
	id     string
	line   int
}

func (d *deletion) Size() int { return 0 }

func (d *deletion) Parse(rec *crosswalk.Record) {
	rec.Source, rec.ID, rec.Line = d.source, d.id, d.line
	rec.Skip(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.Deleted, Message: "the record is marked as deleted, and is skipped"})
}
