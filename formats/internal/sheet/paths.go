package sheet

import (
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
)

// This file joins sheets to modsrow, for the profiles whose sheets are headed by paths in MODS.

// layOutPaths reads a header of paths. Any other column is an undeclared field.
func (l *Layout) layOutPaths(header grid.Row, below []grid.Row) {
	sample := make([][]string, len(below))
	for i, row := range below {
		sample[i] = row.Cells
	}
	l.paths = modsrow.ReadHeader(l.headers, l.dialect.Profile.XML.Namespaces, sample)
	for i, name := range l.headers {
		fault := l.paths.Faults[i]
		switch {
		case fault == nil:
			continue
		case name == "":
			name = columnName(i)
		default:
			l.warn(header, name, "the column %#q is left out: %v", name, fault)
		}
		part := crosswalk.NewField(name).Parts[0]
		l.groups = append(l.groups, group{part.Field, []column{{index: i, part: part}}})
	}
}

// readPaths reads the row as the MODS that it stands for.
func (r *reading) readPaths() {
	doc := modsrow.Document(r.paths.XML(r.row.Cells, r.rec), r.row.Line)
	if r.dialect.checkSchema {
		doc.Read(r.rec, func(tree *xmlscan.Tree) { pathxml.CheckMODS(tree, r.rec) })
	}
	r.dialect.xml.ReadDocument(doc, r.rec)
	for p := range r.rec.Pieces {
		if s := strings.TrimSpace(p.Text); s != "" && isDamagedNumber(s) {
			r.reportDamaged(*p)
		}
	}
	for i, cell := range r.row.Cells {
		if (i >= len(r.headers) || r.headers[i] == "") && strings.TrimSpace(cell) != "" {
			r.rec.Report(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.Header, Field: columnName(i),
				Message: columnName(i) + " has no header, so its text is left out; head it with a path"})
		}
	}
}

// appendPaths encodes the cells of a record's MODS for the spool.
func (w *Writer) appendPaths(buf []byte, rec *crosswalk.Record) []byte {
	start := len(buf)
	buf = w.xml.Encode(buf, rec)
	cells, err := modsrow.Cells(buf[start:])
	buf = buf[:start]
	if err != nil {
		modsrow.DropAll(rec, err)
		return buf
	}
	for _, c := range cells {
		buf = appendCell(buf, c.Header, 0, c.Text)
	}
	return buf
}

// arrangePaths settles the order of the columns, and adds the last.
func (s *Stream) arrangePaths() {
	s.paths = modsrow.Arrange(s.header())
	s.columns = s.columns[:0]
	clear(s.places)
	for _, header := range s.paths.Headers {
		s.place(columnKey{header, 0})
	}
}
