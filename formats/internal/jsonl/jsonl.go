// Package jsonl reads and writes JSON Lines, one record to a line:
//
//	{"version":1,"profile":"york","id":"A1","fields":{"title":["Ice"],"name":[{"text":"Ward, Pete","role":["Editor"]}]}}
package jsonl

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"unicode/utf8"

	json "github.com/goccy/go-json"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

const version = 1

// AppendString appends s as a JSON string.
func AppendString(buf []byte, s string) []byte {
	quoted, _ := json.MarshalWithOption(s, json.DisableHTMLEscape()) // any string can be encoded
	return append(buf, quoted...)
}

// Encode appends a record's line to buf. It is laid out by hand, since a map
// would lose the order of the fields.
func Encode(buf []byte, rec *crosswalk.Record) []byte {
	buf = append(buf, `{"version":`+strconv.Itoa(version)+`,"profile":`...)
	buf = append(AppendString(buf, rec.Profile.Name), `,"id":`...)
	buf = append(AppendString(buf, rec.ID), `,"fields":{`...)
	var names []string
	values := map[string][]*crosswalk.Value{}
	for i := range rec.Values {
		v := &rec.Values[i]
		if values[v.Field.Name] == nil {
			names = append(names, v.Field.Name)
		}
		values[v.Field.Name] = append(values[v.Field.Name], v)
	}
	for i, name := range names {
		buf = append(AppendString(comma(buf, i), name), ":["...)
		for j, v := range values[name] {
			buf = appendValue(comma(buf, j), v)
		}
		buf = append(buf, ']')
	}
	return append(buf, "}}\n"...)
}

func comma(buf []byte, i int) []byte {
	if i > 0 {
		return append(buf, ',')
	}
	return buf
}

// appendValue writes a text for a field that has one part, and otherwise an
// object. A part that may repeat is a list.
func appendValue(buf []byte, v *crosswalk.Value) []byte {
	if first := v.Pieces[0].Part; len(v.Pieces) == 1 && len(v.Field.Parts) == 1 && first.Main() && (v.Field.Index >= 0 || first.Name == "") {
		return AppendString(buf, v.Pieces[0].Text)
	}
	buf = append(buf, '{')
	var done []string
	for _, lead := range v.Pieces {
		if slices.Contains(done, lead.Part.Name) {
			continue
		}
		buf = append(AppendString(comma(buf, len(done)), lead.Part.Name), ':')
		done = append(done, lead.Part.Name)
		start, count := len(buf), 0
		for _, p := range v.Pieces {
			if p.Part.Name == lead.Part.Name {
				buf, count = AppendString(comma(buf, count), p.Text), count+1
			}
		}
		if count > 1 || lead.Part.Repeatable {
			buf = append(slices.Insert(buf, start, '['), ']')
		}
	}
	return append(buf, '}')
}

// A Line is a record whose fields are not yet decoded.
type Line struct {
	Version int             `json:"version"`
	Profile string          `json:"profile"`
	ID      string          `json:"id"`
	Fields  json.RawMessage `json:"fields"`
}

// Decode reads one line. An object that is not ours is taken as its own fields.
// No error quotes the line, which may be private.
func Decode(data []byte) (Line, error) {
	switch {
	case !utf8.Valid(data):
		return Line{}, errors.New("the line holds bytes that are not UTF-8; name the file's encoding with --encoding")
	case data[0] != '{' || !json.Valid(data):
		return Line{}, errors.New("the line is not one whole JSON object; JSON Lines has a record on each line")
	}
	var line Line
	if err := json.Unmarshal(data, &line); err != nil || !bytes.HasPrefix(line.Fields, []byte("{")) {
		return Line{Fields: data}, nil //nolint:nilerr // Its keys only happen to be ours.
	}
	if line.Version > version {
		return Line{}, fmt.Errorf("the line is of version %d, and this release reads version %d; use a newer release", line.Version, version)
	}
	return line, nil
}

// members decodes an object, and returns its keys in the order of the text.
func members(object []byte) (keys []string, values map[string]json.RawMessage, err error) {
	if err := json.Unmarshal(object, &values); err != nil {
		return nil, nil, errors.New("the line holds an object that cannot be read")
	}
	at := make(map[string]int, len(values))
	var key []byte
	for name := range values {
		key = append(AppendString(key[:0], name), ':')
		at[name] = bytes.Index(object[:min(len(object), 1<<20)], key)
	}
	keys = slices.Sorted(maps.Keys(values))
	slices.SortStableFunc(keys, func(a, b string) int { return at[a] - at[b] })
	return keys, values, nil
}

// maxKeys is as many as a sheet may have columns.
const maxKeys = 16384

// A Reader turns lines into the records of one profile. It is safe for
// concurrent use.
type Reader struct {
	profile *crosswalk.Profile
	parts   map[string]*crosswalk.Part
	private map[string]bool
}

// NewReader returns a reader. private names further fields that are private.
func NewReader(p *crosswalk.Profile, private map[string]bool) *Reader {
	r := &Reader{profile: p, parts: map[string]*crosswalk.Part{}, private: private}
	for _, f := range p.Fields {
		for _, part := range f.Parts {
			r.parts[r.key(part.Column)] = part
		}
		r.parts[r.key(f.Name)] = f.Parts[0]
	}
	return r
}

func (r *Reader) key(name string) string {
	if r.profile.Open {
		return text.HeaderKey(name)
	}
	return name
}

// Read adds a line's values to a record.
func (r *Reader) Read(line Line, rec *crosswalk.Record) error {
	if bytes.Count(line.Fields, []byte(`":`)) > 4*maxKeys {
		return fmt.Errorf("the line is past the limit of %d keys", 4*maxKeys)
	}
	names, fields, err := members(line.Fields)
	if err != nil {
		return err
	}
	rec.ID = line.ID
	known := 0
	for _, name := range names {
		part := r.parts[r.key(name)]
		if part != nil {
			known++
		} else if part = crosswalk.NewField(name).Parts[0]; r.profile.Open && r.profile.XML.Schema != "" {
			part.Field.Path = name
		}
		for _, item := range items(fields[name]) {
			if err := r.readValue(part, item, rec); err != nil {
				return err
			}
		}
	}
	if line.Profile != "" && line.Profile != r.profile.Name && !r.profile.Open && 2*known <= len(names) {
		return fmt.Errorf("the line is a record of %s, not of %s; give --from %[1]s", line.Profile, r.profile.Name)
	}
	return nil
}

func (r *Reader) readValue(main *crosswalk.Part, item json.RawMessage, rec *crosswalk.Record) error {
	f := main.Field
	piece := func(part *crosswalk.Part, raw json.RawMessage) crosswalk.Piece {
		return crosswalk.Piece{Part: part, Text: scalar(raw), Line: rec.Line, Private: r.private[f.Name]}
	}
	if item[0] != '{' {
		rec.Add(piece(main, item))
		return nil
	}
	names, parts, err := members(item)
	var pieces []crosswalk.Piece
	for _, name := range names {
		part := f.Part(name)
		if part == nil {
			part = &crosswalk.Part{Field: f, Name: name, Column: f.Name + "." + name, Multiline: true}
			if f.Index < 0 && f.Path != "" {
				part.Path, part.Column, part.Repeatable = name, f.Name+"/"+name, true
			}
			part.Label = part.Column
		}
		for _, raw := range items(parts[name]) {
			pieces = append(pieces, piece(part, raw))
		}
	}
	rec.Add(pieces...)
	return err
}

// items returns the items of a list, or else the value alone.
func items(raw json.RawMessage) []json.RawMessage {
	raw = bytes.TrimSpace(raw)
	list := []json.RawMessage{raw}
	if bytes.HasPrefix(raw, []byte("[")) {
		if list = nil; json.Unmarshal(raw, &list) != nil {
			list = []json.RawMessage{raw}
		}
	}
	return slices.DeleteFunc(list, func(item json.RawMessage) bool { return len(item) == 0 })
}

// scalar returns a string's text, nothing for null, and anything else as it is written.
func scalar(raw json.RawMessage) string {
	var s string
	if json.Unmarshal(raw, &s) != nil {
		return string(raw)
	}
	return s
}
