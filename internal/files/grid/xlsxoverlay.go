package grid

import (
	"bufio"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strconv"
	"strings"
)

// overlay gathers what a sheet says of its ranges. Merges and links are stored
// after the cells, so the sheet is unpacked once for them before its rows are read.
func (p xlsxParts) overlay(name string) (*Overlay, error) {
	var related links
	var err error
	if p[linksPart(name)] != nil {
		if related, err = p.links(name); err != nil {
			return nil, err
		}
	}
	o := &Overlay{}
	if err := p.readColumns(name, o); err != nil {
		return nil, err
	}
	if err := p.readAfterCells(name, related, o); err != nil {
		return nil, err
	}
	// A threaded comment has a plain one too, for older programs.
	if comments := related.first("/comments"); p[comments] != nil {
		err = p.readComments(comments, o)
	}
	return o, err
}

func (p xlsxParts) readColumns(name string, o *Overlay) error {
	part, err := p.open(name)
	if err != nil {
		return err
	}
	defer func() { _ = part.Close() }() // only read
	return part.each(func(start xml.StartElement) error {
		switch {
		case start.Name.Local == "sheetData":
			return io.EOF
		case start.Name.Local != "col" || !isHidden(start, "width"):
		case len(o.HiddenColumns) == MaxColumns:
			return errColumns
		default:
			o.HiddenColumns = append(o.HiddenColumns, Range{Left: wholeNumber(attribute(start, "min")) - 1, Right: wholeNumber(attribute(start, "max")) - 1})
		}
		return nil
	})
}

// isHidden reports whether a row or a column is hidden, or has no size.
func isHidden(start xml.StartElement, size string) bool {
	if given := attribute(start, size); strings.HasPrefix(given, "0") {
		if n, err := strconv.ParseFloat(given, 64); err == nil && n == 0 {
			return true
		}
	}
	return isTrue(attribute(start, "hidden"))
}

func isTrue(text string) bool { return text == "1" || text == "true" }

func isFalse(text string) bool { return text == "0" || text == "false" }

func (p xlsxParts) readAfterCells(name string, related links, o *Overlay) error {
	part, err := p.open(name)
	if err != nil {
		return err
	}
	defer func() { _ = part.Close() }() // only read
	rest := bufio.NewReaderSize(part.ReadCloser, 64<<10)
	if found, err := skipCells(rest); !found {
		return err
	}
	addresses := map[string]string{}
	for _, l := range related {
		addresses[l.ID] = l.address
	}
	tail := newXMLPart(io.NopCloser(io.MultiReader(strings.NewReader("<worksheet><sheetData><"), rest)))
	return tail.each(func(start xml.StartElement) error {
		switch start.Name.Local {
		case "mergeCell":
			return o.Merge(rangeOf(attribute(start, "ref")))
		case "hyperlink":
			if address := linkAddress(start, addresses); address != "" {
				return o.Mark(rangeOf(attribute(start, "ref")), Link, address)
			}
		}
		return nil
	})
}

// linkAddress returns "" for a link to a place in the workbook.
func linkAddress(start xml.StartElement, addresses map[string]string) string {
	var address string
	for _, a := range start.Attr {
		if a.Name.Local == "id" {
			address = addresses[a.Value]
		}
	}
	switch place := attribute(start, "location"); {
	case address == "" || address[0] == '#':
		return ""
	case place != "":
		return address + "#" + place
	}
	return address
}

// skipCells moves past the < of the tag that ends the cells, much faster than a
// decoder would. In XML a < always starts markup, except in comments and CDATA.
func skipCells(r *bufio.Reader) (found bool, err error) {
	isOpen := false
	for skipPast(r, "<") {
		next, _ := r.Peek(64)
		end := bytes.IndexByte(next, '>')
		switch {
		case bytes.HasPrefix(next, []byte("!--")):
			skipPast(r, "-->")
		case bytes.HasPrefix(next, []byte("![CDATA[")):
			skipPast(r, "]]>")
		case end < len("sheetData") || !isSheetData(next[:end]):
		case next[0] == '/':
			return true, nil
		default:
			isOpen = next[end-1] != '/'
		}
	}
	if isOpen {
		return false, damaged("a part of it is cut short")
	}
	return false, nil
}

func isSheetData(tag []byte) bool {
	for len(tag) > 0 && (tag[len(tag)-1] <= ' ' || tag[len(tag)-1] == '/') {
		tag = tag[:len(tag)-1]
	}
	prefix, ok := bytes.CutSuffix(tag, []byte("sheetData"))
	return ok && (len(prefix) == 0 || prefix[len(prefix)-1] == '/' || prefix[len(prefix)-1] == ':')
}

// skipPast reads to the end of the next mark, and reports whether there is one.
func skipPast(r *bufio.Reader, mark string) bool {
	for {
		_, err := r.ReadSlice(mark[0])
		if errors.Is(err, bufio.ErrBufferFull) {
			continue
		}
		if err != nil || len(mark) == 1 {
			return err == nil
		}
		if next, _ := r.Peek(len(mark) - 1); string(next) == mark[1:] {
			_, err = r.Discard(len(next))
			return err == nil
		}
	}
}

func (p xlsxParts) readComments(name string, o *Overlay) error {
	part, err := p.open(name)
	if err != nil {
		return err
	}
	defer func() { _ = part.Close() }() // only read
	return part.each(func(start xml.StartElement) error {
		if start.Name.Local != "comment" {
			return nil
		}
		return o.Mark(rangeOf(attribute(start, "ref")), Comment, "")
	})
}

// rangeOf reads a reference such as B2, B2:C9, B:C or 2:9.
func rangeOf(reference string) Range {
	first, last, ok := strings.Cut(reference, ":")
	if !ok {
		last = first
	}
	rowOf := func(cell string) int {
		return wholeNumber(strings.TrimLeftFunc(cell, func(r rune) bool { return r < '0' || r > '9' }))
	}
	r := Range{Top: rowOf(first), Bottom: rowOf(last), Left: columnOf(first), Right: columnOf(last)}
	switch {
	case !ok:
	case r.Top == 0 && r.Bottom == 0:
		r.Top, r.Bottom = 1, maxRows
	case r.Left < 0 && r.Right < 0:
		r.Left, r.Right = 0, MaxColumns-1
	}
	return Range{min(r.Top, r.Bottom), max(r.Top, r.Bottom), min(r.Left, r.Right), max(r.Left, r.Right)}
}
