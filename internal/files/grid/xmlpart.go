package grid

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"golang.org/x/net/html/charset"
)

// maxDepth is far deeper than the elements of any sheet nest.
const maxDepth = 64

// An xmlPart streams one XML file of a workbook, in bounded memory.
type xmlPart struct {
	io.ReadCloser
	decoder *xml.Decoder
	depth   int
	// allowance is how many more bytes the row or string at hand may take.
	allowance int
}

func newXMLPart(content io.ReadCloser) *xmlPart {
	p := &xmlPart{ReadCloser: content}
	p.decoder = xml.NewDecoder(p)
	p.decoder.CharsetReader = charset.NewReaderLabel
	return p
}

func (p *xmlPart) Read(buffer []byte) (int, error) {
	if p.allowance <= 0 {
		return 0, errRowSize
	}
	n, err := p.ReadCloser.Read(buffer[:min(len(buffer), p.allowance)])
	p.allowance -= n
	return n, err
}

// token returns the next token, and io.EOF only after the end of the root.
func (p *xmlPart) token() (xml.Token, error) {
	token, err := p.decoder.RawToken()
	switch token.(type) {
	case xml.StartElement:
		p.depth++
	case xml.EndElement:
		p.depth--
	}
	switch {
	case p.depth > maxDepth:
		return nil, damaged("its elements nest too deeply")
	case err == nil, errors.Is(err, errRowSize), errors.Is(err, io.EOF) && p.depth == 0:
		return token, err
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return nil, damaged("a part of it is cut short")
	}
	return nil, damaged("a part of it is not well-formed")
}

// find moves into the next element of a name, at any depth.
func (p *xmlPart) find(name string) (xml.StartElement, error) {
	for {
		p.allowance = MaxRowSize - 4096 // the decoder may have read that much ahead
		token, err := p.token()
		if start, ok := token.(xml.StartElement); err != nil || ok && start.Name.Local == name {
			return start, err
		}
	}
}

// each calls visit at the start of every element, until that returns an error.
// With io.EOF it only stops.
func (p *xmlPart) each(visit func(xml.StartElement) error) error {
	for {
		p.allowance = MaxRowSize
		token, err := p.token()
		if start, ok := token.(xml.StartElement); ok && err == nil {
			err = visit(start)
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
	}
}

// within reads to the end of the element at hand. It calls child at the start of
// each element inside, and returns the text that child leaves unread.
func (p *xmlPart) within(child func(xml.StartElement) error) (string, error) {
	var text []byte
	for depth := p.depth; p.depth >= depth; {
		token, err := p.token()
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			if child != nil {
				err = child(token)
			}
		}
		if err != nil {
			return "", err
		}
	}
	return string(text), nil
}

// richText reads a string that may be in runs of different styles, and says
// whether any is struck through.
func (p *xmlPart) richText() (text string, isStruck bool, err error) {
	var runs strings.Builder
	_, err = p.within(func(start xml.StartElement) error {
		switch start.Name.Local {
		case "strike":
			isStruck = isStruck || !isFalse(attribute(start, "val"))
		case "t":
			run, err := p.within(nil)
			runs.WriteString(run)
			return err
		case "rPh": // a reading aid, which is no part of the text
			_, err := p.within(nil)
			return err
		}
		return nil
	})
	return unescapeCell(runs.String()), isStruck, err
}

func attribute(start xml.StartElement, name string) string {
	for _, a := range start.Attr {
		if a.Name.Local == name && a.Name.Space == "" {
			return a.Value
		}
	}
	return ""
}
