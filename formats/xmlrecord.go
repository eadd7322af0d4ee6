package formats

import (
	"slices"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/photocat"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
)

// An xmlRecord is one record as it was written.
type xmlRecord struct {
	chunk  xmlscan.Chunk
	source *crosswalk.Source
	number int
	kind   *xmlKind
	// reader is nil for photocat, and where the profile is still to be detected.
	reader *pathxml.Reader

	// private is the second document of a photocat record, and isPrivate marks
	// one that found no first.
	outline   photocat.Outline
	private   *xmlRecord
	isPrivate bool
}

var trees = sync.Pool{New: func() any { return new(xmlscan.Tree) }}

func (x *xmlRecord) Size() int { return len(x.chunk.Data) }

func (x *xmlRecord) Parse(rec *crosswalk.Record) {
	tree := trees.Get().(*xmlscan.Tree)
	defer trees.Put(tree)
	rec.Source, rec.Line, rec.Number, rec.ID = x.source, x.chunk.Line, x.number, x.chunk.EnvelopeID
	if !x.parse(tree, rec) {
		return
	}
	if x.kind.photocat != nil {
		x.readPhotocat(tree, rec)
		return
	}
	reader := x.reader
	if reader == nil {
		reader = x.kind.choose(tree)
		x.source.Profile = reader.Profile // no other record has this source
	}
	if x.kind.checkSchema {
		pathxml.CheckMODS(tree, rec)
	}
	rec.Profile = reader.Profile
	reader.Read(tree, rec)
}

func (x *xmlRecord) parse(tree *xmlscan.Tree, rec *crosswalk.Record) bool {
	if err := tree.Parse(&x.chunk); err != nil {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, File: x.source.File, Line: lineOf(err), Message: err.Error()})
		return false
	}
	for _, fault := range slices.Concat(x.chunk.Tolerated, tree.Tolerated) {
		rec.Report(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.Tolerated, File: x.source.File, Message: fault})
	}
	return true
}

func (x *xmlRecord) readPhotocat(tree *xmlscan.Tree, rec *crosswalk.Record) {
	rec.Profile, rec.Private = x.kind.profile, x.isPrivate
	x.kind.photocat.Read(tree, rec, x.isPrivate, false)
	if x.private == nil || !x.private.parse(tree, rec) {
		return
	}
	x.kind.photocat.Read(tree, rec, true, true)
	if x.private.outline.HasPublic() {
		rec.Report(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PrivateDocument, File: x.private.source.File, Line: x.private.chunk.Line,
			Message: "a second document with this id holds fields that are public by default; they are taken as private, which a copy of the record will not show"})
	}
}

func (k *xmlKind) choose(tree *xmlscan.Tree) *pathxml.Reader {
	last := len(k.byPath) - 1
	for _, reader := range k.byPath[:last] {
		if len(tree.Nodes) > 0 && reader.Claims(tree) {
			return reader
		}
	}
	return k.byPath[last]
}

// detect finds the profile of a record that is not yet parsed.
func (k *xmlKind) detect(chunk *xmlscan.Chunk) (reader *pathxml.Reader, inDoubt bool) {
	tree := trees.Get().(*xmlscan.Tree)
	defer trees.Put(tree)
	_ = tree.Parse(chunk) // A malformed record shows no signs, and fails in its turn.
	return k.choose(tree), len(tree.Nodes) < 2
}
