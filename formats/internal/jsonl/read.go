package jsonl

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A Line is a record whose fields are not yet decoded.
type Line struct {
	Profile, ID string
	// fields are objects. Those after the first hold the keys that stood beside it.
	fields []string
}

const (
	// maxKeys is the most keys in a line, at any depth.
	maxKeys = 250_000
	// maxDepth is as deep as encoding/json goes.
	maxDepth = 10_000
)

// Decode reads one line, which is trimmed and not empty. An object without
// "fields" is taken as its own fields. No error quotes the line, which may be private.
func Decode(data []byte) (Line, error) {
	object := string(data)
	switch {
	case !utf8.Valid(data):
		return Line{}, errors.New("the record holds bytes that are not UTF-8; name the file's encoding with --encoding")
	case len(data) > maxDepth && depthOf(object) > maxDepth:
		return Line{}, fmt.Errorf("the line is nested past the limit of %s levels", text.Number(maxDepth))
	case data[0] != '{' || !json.Valid(data): // go-json's Valid builds the whole value
		return Line{}, errors.New("the line is not one whole JSON object; JSON Lines has a record on each line")
	case hasHalfCharacter(object):
		return Line{}, errors.New(`the record holds half of a character, a \uD800 to \uDFFF without its pair; mend or remove it`)
	case strings.Count(object, `":`) > maxKeys:
		return Line{}, fmt.Errorf("the record is past the limit of %s keys", text.Number(maxKeys))
	}
	var line Line
	var others [][2]string
	written := 0
	for key, raw := range members(object) {
		switch {
		case key == "fields" && raw[0] == '{':
			line.fields = append(line.fields, raw)
		case key == "profile" && raw[0] == '"' && line.Profile == "":
			line.Profile = scalar(raw)
		case key == "id" && raw[0] != '{' && raw[0] != '[' && line.ID == "":
			line.ID = scalar(raw)
		case key == "version" && strings.Trim(raw, "0123456789") == "":
			written, _ = strconv.Atoi(raw) // too many digits give the largest number
		default:
			others = append(others, [2]string{key, raw})
		}
	}
	switch {
	case len(line.fields) == 0:
		return Line{ID: flatID(object), fields: []string{object}}, nil
	case written > version:
		return Line{}, fmt.Errorf("the record is of version %d, and this release reads version %d; use a newer release", written, version)
	}
	for _, member := range others {
		line.fields = append(line.fields, "{"+string(AppendString(nil, member[0]))+":"+member[1]+"}")
	}
	return line, nil
}

func flatID(object string) string {
	for key, raw := range members(object) {
		if (strings.EqualFold(key, "id") || strings.EqualFold(key, "identifier")) && raw[0] != '{' && raw[0] != '[' {
			return scalar(raw)
		}
	}
	return ""
}

// A Reader turns lines into the records of one profile. It is safe for
// concurrent use.
type Reader struct {
	profile *crosswalk.Profile
	// parts are by their keys as written, and loose by their keys as headers.
	parts, loose map[string]*crosswalk.Part
	private      map[string]bool
	// xml is set where the keys are paths in MODS.
	xml *pathxml.Reader
}

// NewReader returns a reader. private names further fields that are private.
func NewReader(p *crosswalk.Profile, private map[string]bool) *Reader {
	r := &Reader{profile: p, parts: map[string]*crosswalk.Part{}, loose: map[string]*crosswalk.Part{}, private: private}
	if schema.ByPath(p) {
		r.xml = pathxml.NewReader(p)
	}
	add := func(key string, part *crosswalk.Part) { r.parts[key], r.loose[text.HeaderKey(key)] = part, part }
	for _, f := range p.Fields {
		for _, part := range f.Parts {
			add(part.Column, part)
		}
	}
	for _, f := range p.Fields {
		add(f.Name, f.Parts[0])
	}
	return r
}

func (r *Reader) part(key string) *crosswalk.Part {
	if part := r.parts[key]; part != nil || len(r.loose) == 0 {
		return part
	}
	return r.loose[text.HeaderKey(key)]
}

// Read adds a line's values to a record.
func (r *Reader) Read(line Line, rec *crosswalk.Record) error {
	rec.ID = line.ID
	keys, known := 0, 0
	values := rec
	var paths *pathLine
	if r.xml != nil {
		paths = &pathLine{Reader: r, tree: modsrow.NewTree(rec, r.profile.XML.Namespaces), rest: crosswalk.Record{Line: rec.Line}}
		values = &paths.rest
	}
	for _, object := range line.fields {
		for name, raw := range members(object) {
			if err := xmlscan.CheckBudget(len(name)*strings.Count(raw, `"`)/2, 0); err != nil {
				return err
			}
			keys++
			if paths != nil && paths.add(name, raw) {
				known++
				continue
			}
			part := r.part(name)
			if part != nil {
				known++
			} else {
				part = r.undeclared(name)
			}
			for item := range items(raw) {
				r.readValue(part, item, values)
			}
		}
	}
	if paths != nil {
		paths.finish(rec)
	}
	if line.Profile != "" && line.Profile != r.profile.Name && !r.profile.Open && 2*known <= keys {
		return fmt.Errorf("this is a record of %s, not of %s; give --from %[1]s", line.Profile, r.profile.Name)
	}
	return xmlscan.CheckBudget(0, countUnknown(rec))
}

// undeclared returns the part for a key that the profile does not know.
func (r *Reader) undeclared(key string) *crosswalk.Part {
	f := crosswalk.NewField(strings.Clone(key))
	if schema.TakesAnyPath(r.profile) {
		f.Path = f.Name
	}
	return f.Parts[0]
}

// countUnknown counts the names that the profile lacks, where they could be too many.
func countUnknown(rec *crosswalk.Record) int {
	pieces := 0
	for i := range rec.Values {
		pieces += len(rec.Values[i].Pieces)
	}
	if pieces <= xmlscan.MaxUnknown {
		return 0
	}
	names := map[[2]string]bool{}
	for p := range rec.Pieces {
		if f := p.Part.Field; f.Index < 0 || f.Part(p.Part.Name) == nil {
			names[[2]string{f.Name, p.Part.Name}] = true
		}
	}
	return len(names)
}

func (r *Reader) readValue(main *crosswalk.Part, item string, rec *crosswalk.Record) {
	f := main.Field
	piece := func(part *crosswalk.Part, raw string) crosswalk.Piece {
		return crosswalk.Piece{Part: part, Text: scalar(raw), Line: rec.Line, Private: r.private[f.Name]}
	}
	if item[0] != '{' {
		rec.Add(piece(main, item))
		return
	}
	var room [8]crosswalk.Piece
	pieces := room[:0]
	for name, raws := range members(item) {
		part := r.partOf(f, name)
		for raw := range items(raws) {
			pieces = append(pieces, piece(part, raw))
		}
	}
	rec.Add(pieces...)
}

// partOf returns the part that a key names within a value.
func (r *Reader) partOf(f *crosswalk.Field, name string) *crosswalk.Part {
	if part := f.Part(name); part != nil {
		return part
	}
	if name == "." {
		return f.Parts[0]
	}
	name = strings.Clone(name)
	part := &crosswalk.Part{Field: f, Name: name, Column: f.Name + "." + name, Multiline: true}
	if f.Index < 0 && f.Path != "" {
		part.Path, part.Column = name, f.Name+"/"+name
		if path, err := xpath.Parse(part.Column); err == nil {
			part.Column = pathxml.Label(path)
		}
	}
	part.Label = part.Column
	return part
}
