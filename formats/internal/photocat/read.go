// Package photocat reads and writes the XML of Indiana University's photocat,
// which names its fields and parts in attributes.
package photocat

import (
	"cmp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/format"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
)

const (
	namespace      = "info:photocat/metadata"
	schemaInstance = "http://www.w3.org/2001/XMLSchema-instance"
)

// Item is the name of a record.
var Item = xmlscan.Name{Space: namespace, Local: "itemMetadata"}

// identifiers are the elements that come before a record's fields, in order.
var identifiers = []string{"id", "collectionId"}

// A Reader turns trees into records. It is safe for concurrent use.
type Reader struct {
	fields map[string]*crosswalk.Field
	// private is indexed as the profile's fields are.
	private []bool
}

// NewReader returns a reader for a profile, under a collection's configuration.
func NewReader(p *crosswalk.Profile, config format.Collection) *Reader {
	r := &Reader{fields: make(map[string]*crosswalk.Field, len(p.Fields))}
	for _, f := range p.Fields {
		r.fields[f.Name], r.private = f, append(r.private, f.Private || config.Private[f.Name])
	}
	return r
}

// Read adds a document's values to a record. All those of a private document
// are private; as a second document, it adds only the identifiers that the
// first lacks.
func (r *Reader) Read(tree *xmlscan.Tree, rec *crosswalk.Record, isPrivate, isSecond bool) {
	d := document{Reader: r, tree: tree, nodes: tree.Nodes, rec: rec, isPrivate: isPrivate}
	d.strayText(0, "")
	for i := d.nodes[0].First; i != 0; i = d.nodes[i].Next {
		switch n := &d.nodes[i]; {
		case n.Local == "field" && attr(n, "fieldType") != "":
			d.field(i)
		case !slices.Contains(identifiers, n.Local) || r.fields[n.Local] == nil || n.First != 0:
			d.stray(i)
		default:
			d.strayAttrs(i, "")
			part := r.fields[n.Local].Parts[0]
			if first := rec.First(part); !isSecond || first == nil || first.Text == "" {
				rec.Add(crosswalk.Piece{Part: part, Text: n.Text, Line: n.Line})
			}
		}
	}
	if err := xmlscan.CheckBudget(d.expansion, d.unknown); err != nil {
		rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: err.Error()})
	}
}

type document struct {
	*Reader
	tree      *xmlscan.Tree
	nodes     []xmlscan.Node
	rec       *crosswalk.Record
	isPrivate bool
	// expansion is about how many bytes repeated names and attributes have taken.
	expansion int
	// unknown counts the fields and parts that the profile lacks.
	unknown int
}

// pieceSize is about what a piece takes besides its text.
const pieceSize = 128

// afford reports whether the record may grow by so many bytes.
func (d *document) afford(size int) bool {
	d.expansion += size
	return d.expansion <= xmlscan.MaxExpansion
}

func attr(n *xmlscan.Node, name string) string {
	for i := range n.Attrs {
		if n.Attrs[i].Local == name {
			return strings.TrimSpace(n.Attrs[i].Value)
		}
	}
	return ""
}

// field reads a field's values. Its attributes belong to each of them.
func (d *document) field(at int32) {
	name := attr(&d.nodes[at], "fieldType")
	f := d.fields[name]
	if f == nil {
		f = crosswalk.NewField(name)
		d.unknown++
	}
	d.strayText(at, "fieldType")
	var attributes []crosswalk.Piece
	for i := d.nodes[at].First; i != 0; i = d.nodes[i].Next {
		if n := &d.nodes[i]; n.Local == "attribute" {
			attributes = append(attributes, d.piece(f, i, "name"))
		} else if n.Local != "values" {
			d.stray(i)
		}
	}
	before := len(d.rec.Values)
	for i := d.nodes[at].First; i != 0; i = d.nodes[i].Next {
		if d.nodes[i].Local == "values" {
			d.values(f, i, attributes)
		}
	}
	if len(d.rec.Values) == before {
		d.rec.Add(attributes...)
	}
}

func (d *document) values(f *crosswalk.Field, at int32, attributes []crosswalk.Piece) {
	d.strayText(at, "")
	repeated := 0
	for i := range attributes {
		repeated += pieceSize + len(attributes[i].Text)
	}
	var room [8]crosswalk.Piece
	for i := d.nodes[at].First; i != 0; i = d.nodes[i].Next {
		if d.nodes[i].Local != "value" {
			d.stray(i)
			continue
		}
		d.strayText(i, "")
		pieces := room[:0]
		for j := d.nodes[i].First; j != 0; j = d.nodes[j].Next {
			if n := &d.nodes[j]; n.Local != "part" {
				d.stray(j)
			} else if p := d.piece(f, j, "property"); p.Text != "" {
				pieces = append(pieces, p)
			}
		}
		if len(pieces) > 0 && d.afford(repeated) {
			d.rec.Add(append(pieces, attributes...)...)
		}
	}
}

// piece reads the text of an element that names its part in the attribute key.
func (d *document) piece(f *crosswalk.Field, at int32, key string) crosswalk.Piece {
	n := &d.nodes[at]
	name := attr(n, key)
	d.strayAttrs(at, key)
	if n.First != 0 && d.tree.Flatten(at) {
		d.rec.Report(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.SchemaMended, Line: n.Line, Field: f.Name,
			Message: f.Name + " holds HTML tags, which are taken off its text"})
	}
	for i := n.First; i != 0; i = d.nodes[i].Next {
		d.stray(i)
	}
	part := f.Part(name)
	switch {
	case part != nil:
	case name == "" || f.Index >= 0 && f.Parts[0].Name == "":
		part = f.Parts[0]
	case f.Index < 0 && f.Parts[0].Name == "":
		part = f.Parts[0]
		part.Name, part.Attribute = name, n.Local == "attribute"
	case !d.afford(len(f.Name)):
		part = f.Parts[0]
	default:
		d.unknown++
		part = &crosswalk.Part{Field: f, Name: name, Column: f.Name + "." + name, Multiline: true, Attribute: n.Local == "attribute"}
	}
	return crosswalk.Piece{Part: part, Text: n.Text, Line: n.Line, Private: d.isPrivate || f.Index >= 0 && d.private[f.Index]}
}

// stray keeps the text of an element that the schema does not have.
func (d *document) stray(at int32) {
	d.strayText(at, "")
	for i := d.nodes[at].First; i != 0; i = d.nodes[i].Next {
		d.stray(i)
	}
}

// strayText keeps the text of an element that should have none, and its
// attributes other than the one that is expected.
func (d *document) strayText(at int32, expected string) {
	if s := d.nodes[at].Text; s != "" && at == 0 {
		d.keep("text directly in <"+Item.Local+">", at, s)
	} else if s != "" {
		d.keep(d.path(at)+"/text()", at, s)
	}
	d.strayAttrs(at, expected)
}

func (d *document) strayAttrs(at int32, expected string) {
	for i := range d.nodes[at].Attrs {
		if a := &d.nodes[at].Attrs[i]; a.Local != expected && a.Space != schemaInstance && a.Local != "space" {
			d.keep(strings.TrimPrefix(d.path(at)+"/@"+a.Local, "/"), at, a.Value)
		}
	}
}

func (d *document) keep(name string, at int32, s string) {
	d.unknown++
	d.rec.Add(crosswalk.Piece{Part: crosswalk.NewField(name).Parts[0], Text: s, Line: d.nodes[at].Line})
}

// path names an element, and the field that it is in by its type.
func (d *document) path(at int32) string {
	var steps []string
	for ; at != 0 && d.afford(16); at = d.nodes[at].Parent {
		step := cmp.Or(attr(&d.nodes[at], "fieldType"), d.nodes[at].Local)
		if d.afford(len(step)) {
			steps = append(steps, step)
		}
	}
	slices.Reverse(steps)
	return strings.Join(steps, "/")
}
