// Package solr writes records as documents for Solr's JSON update handler.
package solr

import (
	"fmt"
	"io"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/formats/internal/jsonl"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// maxTerm is the most bytes that Lucene takes in a term. A string field is one term.
const maxTerm = 32766

// Encode appends a record's document to buf.
func Encode(buf []byte, rec *crosswalk.Record) []byte {
	if rec.Unpublished {
		rec.SkipUnpublished()
		return buf
	}
	format.Withhold(rec)
	rec.Key = id(rec)
	if len(rec.Key) > maxTerm {
		rec.Report(crosswalk.Finding{Level: crosswalk.Error, Code: codes.TermTooLong, Field: "id",
			Message: fmt.Sprintf("the id has %s bytes, so Solr will refuse the document; shorten it", text.Number(len(rec.Key)))})
	}
	var names []string
	texts := map[string][]string{}
	for p := range rec.Pieces {
		name, many := fieldNames(p.Part)
		// Solr refuses a document with two values in a field that takes one.
		if texts[name] != nil {
			name = many
		}
		if len(p.Text) > maxTerm && !isProse(name) {
			prose := baseName(p.Part) + "_txt"
			rec.ReportOn(p, crosswalk.Warning, codes.TermTooLong, fmt.Sprintf("%s has %s bytes, and Solr takes %s in a string, so it is written to %s and not %s",
				p.Part, text.Number(len(p.Text)), text.Number(maxTerm), prose, name))
			name = prose
		}
		if texts[name] == nil {
			names = append(names, name)
		}
		texts[name] = append(texts[name], p.Text)
	}
	buf = jsonl.AppendString(append(buf, `{"id":`...), rec.Key)
	for _, name := range names {
		buf = append(jsonl.AppendString(append(buf, ','), name), ':')
		if len(texts[name]) == 1 && !isList(name) {
			buf = jsonl.AppendString(buf, texts[name][0])
			continue
		}
		mark := byte('[')
		for _, s := range texts[name] {
			buf, mark = jsonl.AppendString(append(buf, mark), s), ','
		}
		buf = append(buf, ']')
	}
	return append(buf, '}')
}

// id prefers the whole identifier, which is more surely unique in an index.
func id(rec *crosswalk.Record) string {
	if ids := rec.Profile.IDs; len(ids) > 0 {
		if p := rec.First(ids[0].Parts[0]); p != nil {
			return p.Text
		}
	}
	return rec.ID
}

func isList(name string) bool {
	return strings.HasSuffix(name, "_ss") || strings.HasSuffix(name, "_txt")
}

// isProse reports whether Solr cuts a field's text into words.
func isProse(name string) bool {
	return strings.HasSuffix(name, "_t") || strings.HasSuffix(name, "_txt")
}

func baseName(part *crosswalk.Part) string {
	return strings.Join(strings.FieldsFunc(part.Column, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9') && r < 0x80
	}), "_")
}

// fieldNames returns a part's field, and the one for its further values. The
// endings are the dynamic fields of Solr's default schema: strings, and text
// for prose.
func fieldNames(part *crosswalk.Part) (name, many string) {
	base := baseName(part)
	name, many = base+"_s", base+"_ss"
	if part.Multiline && part.Field.Index >= 0 {
		name, many = base+"_t", base+"_txt"
	}
	switch repeats := part.Repeatable || part.Field.Repeatable; {
	case part.Solr != "" && (repeats || isList(part.Solr)):
		return part.Solr, part.Solr
	case part.Solr != "":
		return part.Solr, many
	case repeats:
		return many, many
	}
	return name, many
}

// A Stream writes documents as one JSON array.
type Stream struct {
	W       io.Writer
	started bool
}

// Write takes a document that Encode made.
func (s *Stream) Write(document []byte) error {
	lead := ",\n"
	if !s.started {
		s.started, lead = true, "[\n"
	}
	if _, err := io.WriteString(s.W, lead); err != nil {
		return err
	}
	_, err := s.W.Write(document)
	return err
}

// Close ends the array.
func (s *Stream) Close() error {
	_, err := io.WriteString(s.W, "\n]\n")
	return err
}

// Abort has nothing to clean up.
func (s *Stream) Abort() {}

// Write returns the encoding of Solr documents.
func Write(*crosswalk.Profile, format.Output) (format.Encoding, error) {
	return format.Encoding{Encode: Encode, Start: func(w io.Writer) format.Stream { return &Stream{W: w} }}, nil
}
