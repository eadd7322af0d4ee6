// Package jsonl reads and writes JSON Lines, one record to a line:
//
//	{"version":1,"profile":"york","id":"A1","fields":{"title":["Ice"],"name":[{"text":"Ward, Pete","role":["Editor"]}]}}
//
// It also reads such objects from a JSON list.
package jsonl

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"unicode/utf8"

	json "github.com/goccy/go-json"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
)

const version = 1

// AppendString appends s as a JSON string.
func AppendString(buf []byte, s string) []byte {
	for i := range len(s) {
		if b := s[i]; b < ' ' || b >= utf8.RuneSelf || b == '"' || b == '\\' {
			return appendEscaped(buf, s)
		}
	}
	return append(append(append(buf, '"'), s...), '"')
}

func appendEscaped(buf []byte, s string) []byte {
	quoted, _ := json.MarshalWithOption(s, json.DisableHTMLEscape()) // any string can be encoded
	return append(buf, quoted...)
}

// Encode appends a record's line to buf. It is laid out by hand, since a map
// would lose the order of the fields.
func Encode(buf []byte, rec *crosswalk.Record) []byte {
	buf = strconv.AppendInt(append(buf, `{"version":`...), version, 10)
	buf = AppendString(append(buf, `,"profile":`...), rec.Profile.Name)
	buf = append(AppendString(append(buf, `,"id":`...), rec.ID), `,"fields":{`...)
	paths := schema.ByPath(rec.Profile)
	name := func(i int) string {
		if f := rec.Values[i].Field; paths {
			return cmp.Or(f.Path, f.Name)
		}
		return rec.Values[i].Field.Name
	}
	var room [64]int
	order := gather(room[:0], len(rec.Values), name)
	for n, i := range order {
		if n == 0 || name(i) != name(order[n-1]) {
			buf = append(AppendString(comma(buf, n), name(i)), ":["...)
		} else {
			buf[len(buf)-1] = ','
		}
		buf = append(appendValue(buf, &rec.Values[i], paths), ']')
	}
	return append(buf, "}}\n"...)
}

// gather lists the numbers below n so that those with one name are together,
// where the first of them was.
func gather(order []int, n int, name func(int) string) []int {
	if n > cap(order) {
		first := make(map[string]int, n)
		for i := n - 1; i >= 0; i-- {
			first[name(i)], order = i, append(order, n-1-i)
		}
		slices.SortStableFunc(order, func(a, b int) int { return first[name(a)] - first[name(b)] })
		return order
	}
	for i := range n {
		at, own := len(order), name(i)
		for at > 0 && name(order[at-1]) != own {
			at--
		}
		order = slices.Insert(order, cmp.Or(at, len(order)), i)
	}
	return order
}

func comma(buf []byte, i int) []byte {
	if i > 0 {
		return append(buf, ',')
	}
	return buf
}

// appendValue writes a text for a field that has one part, and otherwise an
// object. A part that may repeat is a list.
func appendValue(buf []byte, v *crosswalk.Value, paths bool) []byte {
	name := func(i int) string {
		if part := v.Pieces[i].Part; paths && (part.Path != "" || part.Main()) {
			return cmp.Or(part.Path, ".")
		}
		return v.Pieces[i].Part.Name
	}
	isPlain := len(v.Field.Parts) == 1 && v.Pieces[0].Part.Main() && (v.Field.Index >= 0 || name(0) == "")
	if paths {
		isPlain = name(0) == "."
	}
	if isPlain && len(v.Pieces) == 1 {
		return AppendString(buf, v.Pieces[0].Text)
	}
	buf = append(buf, '{')
	var room [16]int
	order := gather(room[:0], len(v.Pieces), name)
	for start, end := 0, 0; start < len(order); start = end {
		for end < len(order) && name(order[end]) == name(order[start]) {
			end++
		}
		buf = append(AppendString(comma(buf, start), name(order[start])), ':')
		if p := &v.Pieces[order[start]]; end-start == 1 && !p.Part.Repeatable {
			buf = AppendString(buf, p.Text)
			continue
		}
		buf = append(buf, '[')
		for n, i := range order[start:end] {
			buf = AppendString(comma(buf, n), v.Pieces[i].Text)
		}
		buf = append(buf, ']')
	}
	return append(buf, '}')
}

// Write returns the encoding of JSON Lines.
func Write(p *crosswalk.Profile, o format.Output) (format.Encoding, error) {
	encoding := format.Encoding{Encode: Encode, Start: func(w io.Writer) format.Stream { return stream{w} }}
	if schema.ByPath(p) {
		encoding.Encode = newPathWriter(p, o.LiteralPaths).encode
	}
	return encoding, nil
}

// A stream puts nothing around its records.
type stream struct{ w io.Writer }

func (s stream) Write(encoded []byte) error {
	_, err := s.w.Write(encoded)
	return err
}

func (stream) Close() error { return nil }
func (stream) Abort()       {}
