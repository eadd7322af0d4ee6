package photocat

import (
	"cmp"
	"fmt"
	"slices"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

var trees = sync.Pool{New: func() any { return new(xmlout.Tree) }}

// Encode appends a record's element to buf. The schema demands both
// identifiers, even empty, and each field once.
func Encode(buf []byte, rec *crosswalk.Record) []byte {
	tree := trees.Get().(*xmlout.Tree)
	defer trees.Put(tree)
	root := tree.Root("m:itemMetadata")
	root.AddAttr("xmlns:m", namespace)
	tree.Add(root, "m:id", 0)
	tree.Add(root, "m:collectionId", 0)
	fields := map[string]*xmlout.Node{}
	for i := range rec.Values {
		v := &rec.Values[i]
		if j := slices.Index(identifiers, v.Field.Name); j >= 0 {
			writeIdentifier(rec, root.Children[j], &v.Pieces[0])
			continue
		}
		var value *xmlout.Node
		for j := range v.Pieces {
			p := &v.Pieces[j]
			s := xmlout.Legal(rec, p)
			if s == "" {
				continue
			}
			field := fields[v.Field.Name]
			if field == nil {
				field = tree.Add(root, "m:field", 0)
				field.AddAttr("fieldType", xmlout.Scrub(v.Field.Name))
				fields[v.Field.Name] = field
			}
			if p.Part.Attribute {
				writeAttribute(tree, field, p.Part.Name, s)
				continue
			}
			if value == nil {
				value = tree.Add(valuesOf(tree, field), "m:value", 0)
			}
			part := tree.Add(value, "m:part", 0)
			part.AddAttr("property", cmp.Or(xmlout.Scrub(p.Part.Name), "value"))
			part.SetText(s)
		}
	}
	checkAttributes(rec, fields)
	return tree.Append(buf)
}

// checkAttributes reports an attribute that only some values of a field have,
// since photocat takes it to hold for them all.
func checkAttributes(rec *crosswalk.Record, fields map[string]*xmlout.Node) {
	for i := range rec.Values {
		v := &rec.Values[i]
		field := fields[v.Field.Name]
		for j := 0; field != nil && j < len(field.Children) && field.Children[j].Tag() == "m:attribute"; j++ {
			n := field.Children[j]
			if !slices.ContainsFunc(v.Pieces, func(p crosswalk.Piece) bool { return p.Part.Name == n.Attr("name") && p.Text == n.Text() }) {
				rec.Report(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.Misaligned, Field: v.Field.Name,
					Message: fmt.Sprintf("the values of %s differ in %q, which photocat keeps once for them all", v.Field.Name, n.Attr("name"))})
				delete(fields, v.Field.Name)
				break
			}
		}
	}
}

func writeIdentifier(rec *crosswalk.Record, n *xmlout.Node, p *crosswalk.Piece) {
	if n.Text() == "" {
		n.SetText(xmlout.Legal(rec, p))
		return
	}
	p.Drop("the schema allows one")
	rec.ReportOn(p, crosswalk.Warning, codes.Overflow, p.Part.String()+" takes one value, so "+text.Quote(p.Text)+" is left out")
}

// maxCompared bounds the search for an attribute that is already written.
const maxCompared = 128

func writeAttribute(tree *xmlout.Tree, field *xmlout.Node, name, s string) {
	if !slices.ContainsFunc(field.Children[:min(len(field.Children), maxCompared)], func(n *xmlout.Node) bool { return n.Attr("name") == name && n.Text() == s }) {
		n := tree.Add(field, "m:attribute", 0)
		n.AddAttr("name", xmlout.Scrub(name))
		n.SetText(s)
	}
}

// valuesOf returns the element that comes after a field's attributes.
func valuesOf(tree *xmlout.Tree, field *xmlout.Node) *xmlout.Node {
	if n := len(field.Children); n > 0 && field.Children[n-1].Tag() == "m:values" {
		return field.Children[n-1]
	}
	return tree.Add(field, "m:values", 1)
}
