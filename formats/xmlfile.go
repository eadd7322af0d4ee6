package formats

import (
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/photocat"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// xmlState is what the XML files of one run share.
type xmlState struct {
	cutter *xmlscan.Cutter
	// kinds says how to read each record element, once one has been met.
	kinds    map[xmlscan.Name]*xmlKind
	register photocat.Register
}

// An xmlKind reads the records that one element holds.
type xmlKind struct {
	// Of byPath, the first whose signs a file shows reads it, or else the last.
	byPath      []*pathxml.Reader
	checkSchema bool
	photocat    *photocat.Reader
	profile     *crosswalk.Profile
}

// An xmlFile cuts one XML file.
type xmlFile struct {
	*Reader
	name    string
	decoded *charset.Decoded
	count   int
	// The source and the reader of the last record serve the next.
	source *crosswalk.Source
	kind   *xmlKind
	reader *pathxml.Reader
	// inDoubt says that no record has shown the profile yet.
	inDoubt bool
}

func (r *Reader) openXML(f *source.File) {
	decoded, err := charset.XML(f.Head, f.Body, r.options.Encoding)
	if err != nil {
		r.fail(f.Name, 0, err)
		return
	}
	if r.xml.cutter == nil {
		records := []xmlscan.Name{pathxml.MODS, photocat.Item, photocat.Configuration}
		if r.profile != nil && r.profile.XML.Record != "" {
			records = []xmlscan.Name{pathxml.RecordName(r.profile)}
		}
		r.xml = xmlState{xmlscan.NewCutter(decoded, records), map[xmlscan.Name]*xmlKind{}, photocat.Register{}}
	} else {
		r.xml.cutter.Reset(decoded)
	}
	r.file = &xmlFile{Reader: r, name: f.Name, decoded: decoded}
}

func (x *xmlFile) close() {}

func (x *xmlFile) cut() (more bool, err error) {
	chunk, err := x.xml.cutter.Next()
	switch {
	case errors.Is(err, io.EOF):
		if x.count == 0 {
			x.fail(x.name, 0, x.describe())
		} else {
			x.reportUnread()
		}
		return false, nil
	case err != nil:
		x.reportUnread()
		x.fail(x.name, lineOf(err), err)
		return false, nil
	case chunk.Name == photocat.Configuration:
		return true, x.meetConfig(&chunk)
	case chunk.Deleted:
		x.count++
		x.queue = append(x.queue, &deletion{&crosswalk.Source{File: x.name}, chunk.EnvelopeID, chunk.Line})
		return true, nil
	}
	kind, err := x.kindOf(chunk.Name)
	if err != nil {
		return false, err
	}
	if kind.profile == nil {
		what := map[xmlscan.Name]string{pathxml.MODS: "MODS", photocat.Item: "photocat's XML"}[chunk.Name]
		x.fail(x.name, chunk.Line, fmt.Errorf("this is %s, which cannot be read as %s; leave out --from, or give the right profile", what, x.wanted()))
		return false, nil
	}
	x.add(kind, chunk)
	return true, nil
}

// reportUnread tells of what stood in the place of a record and was none.
func (x *xmlFile) reportUnread() {
	if unread := x.xml.cutter.Unread(); unread.Count > 0 && x.count > 0 {
		x.remark(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PassedOver, File: x.name, Line: unread.Line,
			Message: fmt.Sprintf("text in <%s> is in no record of %s, and is passed over (%s in this file)", unread.Element, x.wanted(), text.Count(unread.Count, "such place"))})
	}
}

func lineOf(err error) int {
	var located *xmlscan.Error
	if errors.As(err, &located) {
		return located.Line
	}
	return 0
}

func (x *xmlFile) kindOf(name xmlscan.Name) (*xmlKind, error) {
	if kind := x.xml.kinds[name]; kind != nil {
		return kind, nil
	}
	candidates, err := x.candidates()
	kind := &xmlKind{checkSchema: x.options.CheckSchema && name == pathxml.MODS}
	var plain *pathxml.Reader
	for _, p := range candidates {
		hasSigns := slices.ContainsFunc(p.Fields, func(f *crosswalk.Field) bool { return f.Parts[0].Signs != nil })
		switch {
		case p.XML.Schema == "photocat":
			if name == photocat.Item && kind.profile == nil {
				kind.profile, kind.photocat = p, photocat.NewReader(p, x.config)
			}
		case !hasXML(p) || pathxml.RecordName(p) != name:
		case hasSigns && x.profile == nil:
			kind.byPath = append(kind.byPath, pathxml.NewReader(p))
		case plain == nil:
			kind.profile, plain = p, pathxml.NewReader(p)
		}
	}
	kind.byPath = append(kind.byPath, plain)
	x.xml.kinds[name] = kind
	return kind, err
}

// add queues a record. A file's profile is that of its first record with
// anything to show; in a file of one record, a worker finds it.
func (x *xmlFile) add(kind *xmlKind, chunk xmlscan.Chunk) {
	x.count++
	raw := &xmlRecord{chunk: chunk, kind: kind, number: x.count}
	if kind != x.kind || x.inDoubt {
		x.kind, x.reader, x.inDoubt = kind, kind.byPath[0], false
		x.source = &crosswalk.Source{File: x.name, Format: "xml", Profile: kind.profile}
		if kind.photocat == nil {
			x.source.Holds = pathxml.Holds
		}
		if len(kind.byPath) > 1 && chunk.Alone && x.count == 1 {
			x.reader, x.inDoubt = nil, true
		} else if len(kind.byPath) > 1 {
			x.reader, x.inDoubt = kind.detect(&chunk)
			x.source.Profile = x.reader.Profile
		}
	}
	x.source = withGuess(x.source, x.decoded)
	raw.source, raw.reader = x.source, x.reader
	if chunk.Alone && x.count == 1 {
		raw.number = 0
	}
	if kind.photocat == nil || !x.pair(raw) {
		x.queue = append(x.queue, raw)
	}
}

// pair joins a photocat document to the one before it, if they are the two
// sides of one record.
func (x *xmlFile) pair(raw *xmlRecord) bool {
	raw.outline = raw.kind.photocat.Outline(raw.chunk.Data)
	isLate := x.xml.register.Add(raw.outline)
	if len(x.queue) > 0 {
		last := &x.queue[len(x.queue)-1]
		if before, ok := (*last).(*xmlRecord); ok && before.private == nil && before.outline.Completes(raw.outline) {
			if before.outline.IsLesser(raw.outline) {
				before, raw = raw, before
			}
			before.private, before.isPrivate, *last = raw, false, before
			return true
		}
	}
	raw.isPrivate = isLate || raw.outline.IsPrivate()
	return false
}

func (x *xmlFile) wanted() string {
	if x.profile == nil {
		return "MODS or photocat"
	}
	return x.profile.Name
}

const dublinCore = "http://purl.org/dc/elements/1.1/"

// vocabularies are those that people most often bring in place of MODS.
var vocabularies = []struct{ space, name string }{
	{dublinCore, "Dublin Core"},
	{"http://purl.org/dc/terms/", "Dublin Core"},
	{"http://www.loc.gov/MARC21/slim", "MARCXML"},
	{"urn:isbn:1-931666-22-9", "EAD"},
	{"http://ead3.archivists.org/schema/", "EAD"},
	{"http://www.tei-c.org/ns/1.0", "TEI"},
	{"http://www.w3.org/2001/XMLSchema", "an XML schema"},
	{"http://www.w3.org/1999/XSL/Transform", "a stylesheet"},
}

// describe says what a file with no records is.
func (x *xmlFile) describe() error {
	root := x.xml.cutter.Root().Local
	if root == "modsCollection" && !x.xml.cutter.Seen(dublinCore) && (x.profile == nil || x.profile.XML.Schema == "mods") {
		return errors.New("this is a <modsCollection> with no <mods> record in it")
	}
	what := fmt.Sprintf("XML whose root is <%s>", root)
	for _, v := range slices.Backward(vocabularies) {
		if x.xml.cutter.Seen(v.space) {
			what = v.name
		}
	}
	return fmt.Errorf("this is %s, and holds no record of %s; other XML is read with a profile of your own, given with --from", what, x.wanted())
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
