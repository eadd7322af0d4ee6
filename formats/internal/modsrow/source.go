package modsrow

import (
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/mods"
)

// A source gives parts of a record as they were written, which xmlscan does
// not keep. It reads the record only when it is first asked.
type source struct {
	data string
	// spans are in document order, as xmlscan's nodes are.
	spans []span
	err   error
}

// A span is where an element lies. Its content is from open to close.
type span struct {
	start, open, close, end int
	parent                  int
	declares                map[string]string // namespaces by prefix
	text                    string            // before its first child
}

func (s *source) span(at int32) span {
	if s.spans == nil && s.err == nil {
		s.err = s.scan()
	}
	if s.err != nil {
		return span{parent: -1}
	}
	return s.spans[at]
}

func (s *source) scan() error {
	decoder := xml.NewDecoder(strings.NewReader(s.data))
	for at := -1; ; {
		start := int(decoder.InputOffset())
		token, err := decoder.RawToken()
		end := int(decoder.InputOffset())
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch token := token.(type) {
		case xml.StartElement:
			s.spans = append(s.spans, span{start: start, open: end, parent: at, declares: declarations(token)})
			at = len(s.spans) - 1
		case xml.EndElement:
			s.spans[at].close, s.spans[at].end = start, end
			at = s.spans[at].parent
		case xml.CharData:
			if at == len(s.spans)-1 {
				s.spans[at].text += string(token)
			}
		}
	}
}

func declarations(tag xml.StartElement) (spaces map[string]string) {
	for _, a := range tag.Attr {
		prefix := a.Name.Local
		if a.Name == (xml.Name{Local: "xmlns"}) {
			prefix = ""
		} else if a.Name.Space != "xmlns" {
			continue
		}
		if spaces == nil {
			spaces = map[string]string{}
		}
		spaces[prefix] = a.Value
	}
	return spaces
}

// text returns that of an element with no children, with any space at its end.
func (s *source) text(at int32) string { return strings.TrimLeft(s.span(at).text, " \t\n") }

// content returns the XML inside an element.
func (s *source) content(at int32) string {
	outer := s.span(at)
	var content strings.Builder
	from := outer.open
	for i := int(at) + 1; i < len(s.spans) && s.spans[i].start < outer.close; i++ {
		if child := s.spans[i]; child.parent == int(at) {
			content.WriteString(s.data[from:child.start])
			content.WriteString(s.element(int32(i)))
			from = child.end
		}
	}
	content.WriteString(s.data[from:outer.close])
	return strings.Trim(content.String(), " \t\n")
}

// element returns an element's XML, with the namespaces that it takes from
// those around it. MODS as the default goes without saying.
func (s *source) element(at int32) string {
	own := s.span(at)
	if s.err != nil {
		return ""
	}
	element := s.data[own.start:own.end]
	inherited := map[string]string{}
	for i := own.parent; i >= 0; i = s.spans[i].parent {
		for prefix, space := range s.spans[i].declares {
			if _, isNearer := inherited[prefix]; !isNearer {
				inherited[prefix] = space
			}
		}
	}
	needed := ""
	for _, prefix := range slices.Sorted(maps.Keys(inherited)) {
		switch _, isOwn := own.declares[prefix]; {
		case isOwn:
		case prefix == "" && inherited[""] != mods.Namespace:
			needed += ` xmlns="` + escape(inherited[""]) + `"`
		case prefix != "" && strings.Contains(element, prefix+":"):
			needed += " xmlns:" + prefix + `="` + escape(inherited[prefix]) + `"`
		}
	}
	nameEnd := strings.IndexAny(element, " \t\r\n/>")
	return element[:nameEnd] + needed + element[nameEnd:]
}
