// Package modsrow turns a MODS record into cells that are headed by paths, and
// such cells back into MODS. It works on the XML, so it serves any profile.
package modsrow

import (
	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlfile"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

// Document wraps a record's element for a reader of XML, as if it stood on a line of a file.
func Document(element string, line int) *xmlfile.Document {
	return &xmlfile.Document{Chunk: xmlscan.Chunk{Name: pathxml.MODS, Data: element, Line: line}}
}

// DropAll leaves out a record whose MODS cannot be read again, as when it is
// past a limit.
func DropAll(rec *crosswalk.Record, why error) {
	for p := range rec.Pieces {
		p.Drop("its MODS cannot be taken apart: " + why.Error())
	}
}
