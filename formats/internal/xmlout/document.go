package xmlout

import (
	"bytes"
	"io"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// A Document writes one record as the document element, and several inside a
// collection element.
type Document struct {
	W io.Writer
	// Collection is the name of the collection element, and Namespaces its
	// declarations. RootAttrs go on whichever element is the root.
	Collection, Namespaces, RootAttrs string

	// UniqueIDs renames an ID that an earlier element of the document has.
	UniqueIDs bool

	ids     map[string]bool
	remarks []crosswalk.Finding
	count   int
	first   []byte
}

// Write takes a record that [Tree.Append] made.
func (d *Document) Write(record []byte) error {
	d.count++
	d.remarks = nil
	if d.UniqueIDs && bytes.Contains(record, []byte(` ID="`)) {
		record = d.renameIDs(record)
	}
	switch d.count {
	case 1:
		d.first = bytes.Clone(record)
		return nil
	case 2:
		if _, err := io.WriteString(d.W, declaration+"<"+d.Collection+d.Namespaces+d.RootAttrs+">\n"+string(d.first)); err != nil {
			return err
		}
	}
	_, err := d.W.Write(record)
	return err
}

// Close ends a document that has at least one record.
func (d *Document) Close() error {
	end := "</" + d.Collection + ">\n"
	if d.count == 1 {
		tagEnd := bytes.IndexByte(d.first, '>')
		if d.first[tagEnd-1] == '/' {
			tagEnd--
		}
		end = declaration + string(d.first[:tagEnd]) + d.RootAttrs + string(d.first[tagEnd:])
	}
	_, err := io.WriteString(d.W, end)
	return err
}

// Abort has nothing to clean up.
func (d *Document) Abort() {}
