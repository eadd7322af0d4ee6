package jsonl

import (
	"bytes"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

// A pathLine gathers the MODS of a line whose keys are paths.
type pathLine struct {
	*Reader
	tree *modsrow.Tree
	// top counts the values, each of which is a child of <mods>.
	top int
	// rest holds the values that have no place in the tree.
	rest crosswalk.Record
}

// add puts the values of a key in the tree, and reports whether the key is a path.
func (l *pathLine) add(key, raw string) bool {
	namespaces := l.profile.XML.Namespaces
	own, ok := modsrow.ParseKey(key, namespaces)
	if !ok {
		return false
	}
	for item := range items(raw) {
		l.top++
		if item[0] != '{' {
			l.put(own, 0, key, ".", item)
			continue
		}
		repeats := map[string]int{}
		for name, raws := range members(item) {
			column := own
			if name != "." {
				column, _ = modsrow.ParseKey(key+"/"+name, namespaces)
			}
			for raw := range items(raws) {
				l.put(column, repeats[name], key, name, raw)
				repeats[name]++
			}
		}
	}
	return true
}

// put adds one text. column is nil where the name within the value is no path.
func (l *pathLine) put(column *modsrow.Column, repeat int, key, name, raw string) {
	if column == nil || !l.tree.Put(column, modsrow.Place{Top: l.top, Repeat: repeat}, scalar(raw)) {
		l.rest.Add(crosswalk.Piece{Part: l.partOf(l.undeclared(key).Field, name), Text: scalar(raw), Line: l.rest.Line})
	}
}

// finish reads the tree into an empty record, and then adds the rest.
func (l *pathLine) finish(rec *crosswalk.Record) {
	l.xml.ReadDocument(modsrow.Document(l.tree.XML(), rec.Line), rec)
	for _, v := range l.rest.Values {
		rec.Add(v.Pieces...)
	}
}

// A pathWriter writes the lines of a profile whose keys are paths.
type pathWriter struct {
	xml *pathxml.Writer
	// open reads every path as a field.
	open *pathxml.Reader
}

func newPathWriter(p *crosswalk.Profile, literal bool) pathWriter {
	open := &crosswalk.Profile{Name: p.Name, Open: true, XML: crosswalk.XMLBinding{Schema: p.XML.Schema, Namespaces: p.XML.Namespaces}}
	return pathWriter{pathxml.NewWriter(p, literal), pathxml.NewReader(open)}
}

// encode appends a record's line. Where its fields are not named by paths, the
// line is that of its MODS.
func (w pathWriter) encode(buf []byte, rec *crosswalk.Record) []byte {
	if rec.Profile.Open && !slices.ContainsFunc(rec.Values, hasOwnName) {
		return Encode(buf, rec)
	}
	start := len(buf)
	buf = w.xml.Encode(buf, rec)
	doc := modsrow.Document(string(bytes.TrimSpace(buf[start:])), 1)
	var tree xmlscan.Tree
	if err := tree.Parse(&doc.Chunk); err != nil {
		modsrow.DropAll(rec, err)
		return buf[:start]
	}
	byPaths := crosswalk.Record{Profile: w.open.Profile, ID: rec.ID}
	w.open.Read(&tree, &byPaths)
	return Encode(buf[:start], &byPaths)
}

// hasOwnName reports whether a value is of another profile's field. The path "."
// is that of text directly in <mods>, which is its own key.
func hasOwnName(v crosswalk.Value) bool {
	f := v.Field
	return f.Index < 0 && f.Name != f.Path && f.Path != "" && f.Path != "."
}
