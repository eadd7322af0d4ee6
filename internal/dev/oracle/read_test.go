package oracle

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const (
	modsSpace  = "http://www.loc.gov/mods/v3"
	xlinkSpace = "http://www.w3.org/1999/xlink"
	xsiSpace   = "http://www.w3.org/2001/XMLSchema-instance"
	xmlSpace   = "http://www.w3.org/XML/1998/namespace"
	metsSpace  = "http://www.loc.gov/METS/"
	foxmlSpace = "info:fedora/fedora-system:def/foxml#"
)

// usualPrefixes names attributes in the well-known namespaces. encoding/xml
// gives an undeclared prefix in place of its namespace, so those are here too.
var usualPrefixes = map[string]string{
	"": "", xmlSpace: "xml:", xlinkSpace: "xlink:", "xlink": "xlink:", xsiSpace: "xsi:", "xsi": "xsi:",
}

// fixedOrder lists the children of the elements in which the schema fixes the
// order. There alone, order says nothing.
var fixedOrder = map[string][]string{
	"language":             {"languageTerm", "scriptTerm"},
	"languageOfCataloging": {"languageTerm", "scriptTerm"},
	"location":             {"physicalLocation", "shelfLocator", "url", "holdingSimple", "holdingExternal"},
	"copyInformation":      {"form", "subLocation", "shelfLocator", "electronicLocator", "note", "enumerationAndChronology", "itemIdentifier"},
	"extent":               {"start", "end", "total", "list"},
	"cartographics":        {"scale", "projection", "coordinates", "cartographicExtension"},
}

type reader struct {
	*xml.Decoder
	// home is the namespace of the record's own elements. Some records have none.
	home string
}

// readRecords returns the MODS records of a document, in whatever envelope.
func readRecords(data []byte) ([]*element, error) {
	r := reader{Decoder: xml.NewDecoder(bytes.NewReader(data))}
	r.Entity = xml.HTMLEntity
	records, err := r.envelope()
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return records, err
}

// next returns a token and the line on which it starts.
func (r reader) next() (xml.Token, int, error) {
	line, _ := r.InputPos()
	token, err := r.Token()
	return token, line, err
}

// envelope reads to the end of the open element, and returns the records in it.
func (r reader) envelope() ([]*element, error) {
	var records []*element
	var deleted bool
	var newest string
	for {
		token, line, err := r.next()
		if _, ends := token.(xml.EndElement); ends || err != nil {
			return records, err
		}
		start, ok := token.(xml.StartElement)
		if !ok {
			continue
		}
		if start.Name.Local == "mods" && oneOf(start.Name.Space, modsSpace, "mods", "") {
			r.home = start.Name.Space
			record, err := r.element(start, line, nil)
			if err != nil {
				return nil, err
			}
			records = append(records, record)
			continue
		}
		inner, err := r.envelope()
		if err != nil {
			return nil, err
		}
		attrs := attributes(start)
		isDeleted := attrs["status"] == "deleted" || attrs["deleted"] == "true"
		switch {
		case start.Name.Local == "header":
			deleted = isDeleted
		case deleted, start.Name.Local == "record" && isDeleted:
		case start.Name == xml.Name{Space: metsSpace, Local: "amdSec"}, oneOf(start.Name.Local, "about", "setDescription"):
		case start.Name == xml.Name{Space: foxmlSpace, Local: "datastreamVersion"}:
			if created := cmp.Or(attrs["CREATED"], newest); created >= newest {
				records, newest = inner, created
			}
		default:
			records = append(records, inner...)
		}
	}
}

// element reads to the end of an element of a record.
func (r reader) element(start xml.StartElement, line int, parent *element) (*element, error) {
	e := &element{name: r.elementName(start.Name), attrs: attributes(start), parent: parent, firstLine: line}
	if parent == nil {
		// Like xsi:schemaLocation, it names the schema and not the item.
		delete(e.attrs, "version")
	}
	var text []byte
	for {
		token, line, err := r.next()
		if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			e.addText(text, line)
			text = text[:0]
			child, err := r.element(token, line, e)
			if err != nil {
				return nil, err
			}
			if child.saysSomething() {
				e.children = append(e.children, child)
			}
		case xml.EndElement:
			e.addText(text, line)
			e.lastLine, _ = r.InputPos()
			e.finish()
			return e, nil
		}
	}
}

// A line end is the same however it is spelt, even as &#13;.
var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// addText adds a run of text that ends on this line. Runs that only an empty
// element such as <br/> parts are one text of several lines.
func (e *element) addText(raw []byte, line int) {
	trimmed := bytes.TrimSpace(raw)
	if len(trimmed) == 0 {
		return
	}
	text := norm.NFC.String(lineEnds.Replace(string(trimmed)))
	if e.name == "nonSort" && len(bytes.TrimRightFunc(raw, unicode.IsSpace)) < len(raw) {
		text += " "
	}
	if n := len(e.children); n > 0 && e.children[n-1].name == textRun {
		e.children[n-1].text += "\n" + text
		e.children[n-1].lastLine = line
		return
	}
	first := line - bytes.Count(raw, []byte("\n"))
	e.children = append(e.children, &element{name: textRun, text: text, parent: e, firstLine: first, lastLine: line})
}

func (e *element) finish() {
	if len(e.children) == 1 && e.children[0].name == textRun && e.parent != nil {
		e.text, e.children = e.children[0].text, nil
	}
	if order := fixedOrder[e.name]; order != nil {
		slices.SortStableFunc(e.children, func(a, b *element) int {
			return slices.Index(order, a.name) - slices.Index(order, b.name)
		})
	}
}

func (e *element) saysSomething() bool {
	if e.text != "" || len(e.children) > 0 || e.name == "etal" {
		return true
	}
	for name := range e.attrs {
		if oneOf(name, "xlink:href", "valueURI", "ID", "IDREF", "collection", "manuscript") {
			return true
		}
	}
	return len(e.attrs) > 0 && e.inExtension()
}

func (e *element) inExtension() bool {
	return slices.ContainsFunc(e.parent.ancestry(), func(a *element) bool {
		return oneOf(a.name, "extension", "accessCondition", "holdingExternal", "cartographicExtension")
	})
}

func (r reader) elementName(n xml.Name) string {
	if oneOf(n.Space, r.home, modsSpace, "mods") {
		return n.Local
	}
	return "{" + n.Space + "}" + n.Local
}

// XML turns these into spaces in an attribute, and encoding/xml does not.
var attributeSpaces = strings.NewReplacer("\n", " ", "\t", " ")

func attributes(start xml.StartElement) map[string]string {
	var attrs map[string]string
	for _, a := range start.Attr {
		prefix, ok := usualPrefixes[a.Name.Space]
		if !ok {
			prefix = "{" + a.Name.Space + "}"
		}
		name, value := prefix+a.Name.Local, strings.TrimSpace(a.Value)
		if value == "" || a.Name.Space == "xmlns" || oneOf(name, "xmlns", "xsi:schemaLocation") {
			continue
		}
		if attrs == nil {
			attrs = map[string]string{}
		}
		attrs[name] = norm.NFC.String(attributeSpaces.Replace(value))
	}
	return attrs
}
