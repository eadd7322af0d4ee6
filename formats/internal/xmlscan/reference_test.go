package xmlscan

import (
	"errors"
	"html"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/beevik/etree"
)

const photocatSpace = "info:photocat/metadata"

var testRecords = []Name{
	{modsSpace, "mods"},
	{photocatSpace, "itemMetadata"},
	{"http://www.openarchives.org/OAI/2.0/oai_dc/", "dc"},
}

// cutAll returns every chunk, and the error that ended them unless it is io.EOF.
func cutAll(c *Cutter) ([]Chunk, error) {
	var chunks []Chunk
	for {
		chunk, err := c.Next()
		if errors.Is(err, io.EOF) {
			return chunks, nil
		} else if err != nil {
			return chunks, err
		}
		chunks = append(chunks, chunk)
	}
}

var entityPattern = regexp.MustCompile(`&(\w+);`)

// compareWithEtree fails unless etree reads the document as the same tree. The
// record is the document element or its first child.
func compareWithEtree(t *testing.T, tree *Tree, chunk *Chunk, document string) {
	t.Helper()
	doc := etree.NewDocument()
	if tree.scanner.tolerated&htmlEntity != 0 {
		doc.ReadSettings.Entity = map[string]string{}
		for _, match := range entityPattern.FindAllStringSubmatch(document, -1) {
			doc.ReadSettings.Entity[match[1]] = html.UnescapeString(match[0])
		}
	}
	if err := doc.ReadFromString(document); err != nil {
		t.Fatalf("accepted what etree refuses (%v): %q", err, document)
	}
	next := int32(0)
	var visit func(e *etree.Element, parent int32) int32
	visit = func(e *etree.Element, parent int32) int32 {
		index := next
		if next++; int(index) == len(tree.Nodes) {
			t.Fatalf("too few nodes for %q", document)
		}
		got := tree.Nodes[index]
		space := spaceOf(e, e.Space)
		if space == chunk.space {
			space = chunk.Name.Space
		}
		if blanks.Replace(got.Space) != blanks.Replace(space) || got.Local != e.Tag || got.Text != textOf(e) || got.Parent != parent || !sameAttrs(got.Attrs, e) {
			t.Fatalf("got %+v, want {%s}%s %v %q in %q", got, space, e.Tag, e.Attr, textOf(e), document)
		}
		link := got.First
		for _, child := range e.ChildElements() {
			if link != visit(child, index) {
				t.Fatalf("node %d is linked wrongly in %q", index, document)
			}
			link = tree.Nodes[link].Next
		}
		if link != 0 {
			t.Fatalf("node %d has a child too many in %q", index, document)
		}
		return index
	}
	root := doc.Root()
	if !chunk.Alone {
		root = root.ChildElements()[0]
	}
	if visit(root, 0); int(next) != len(tree.Nodes) {
		t.Fatalf("too many nodes for %q", document)
	}
}

// blanks evens out white space, which etree does not normalize in attributes.
var blanks = strings.NewReplacer("\t", " ", "\n", " ", "\r", " ")

func spaceOf(e *etree.Element, prefix string) string {
	for ; e != nil; e = e.Parent() {
		for _, a := range e.Attr {
			if a.Space == "xmlns" && a.Key == prefix || prefix == "" && a.FullKey() == "xmlns" {
				return a.Value
			}
		}
	}
	return map[string]string{"xml": xmlSpace, "xlink": xlinkSpace, "xsi": xsiSpace, "mods": modsSpace}[prefix]
}

func sameAttrs(got []Attr, e *etree.Element) bool {
	for _, a := range e.Attr {
		if a.Space == "xmlns" || a.FullKey() == "xmlns" {
			continue
		}
		space := ""
		if a.Space != "" {
			space = spaceOf(e, a.Space)
		}
		if len(got) == 0 || blanks.Replace(got[0].Space) != blanks.Replace(space) || got[0].Local != a.Key || blanks.Replace(got[0].Value) != blanks.Replace(a.Value) {
			return false
		}
		got = got[1:]
	}
	return len(got) == 0
}

func textOf(e *etree.Element) string {
	runs := []string{""}
	for _, child := range e.Child {
		switch child := child.(type) {
		case *etree.CharData:
			runs[len(runs)-1] += child.Data
		case *etree.Element:
			runs = append(runs, "")
		}
	}
	var kept []string
	for _, run := range runs {
		if run = strings.Trim(run, " \t\r\n"); run != "" {
			kept = append(kept, run)
		}
	}
	return strings.Join(kept, " ")
}
