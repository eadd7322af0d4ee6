package terms

import (
	"io"
	"strconv"

	"github.com/crosswalk-engine/crosswalk/internal/files/csvtext"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
)

// The columns of a terms file. The first three say what to do, and the others
// are there for the librarian. A file with no version column is of version 1.
const (
	kindColumn    = "kind"
	termColumn    = "term"
	useColumn     = "use"
	countColumn   = "count"
	versionColumn = "version"
)

func header() []string {
	return []string{"group", kindColumn, termColumn, useColumn, countColumn, "sources", "example", "note"}
}

func table(groups []Group) (rows [][]string) {
	for i, g := range groups {
		for _, r := range g.Rows {
			rows = append(rows, []string{strconv.Itoa(i + 1), g.Kind, r.Term, r.Use, strconv.Itoa(r.Count), r.Sources, r.Example, r.Note})
		}
	}
	return rows
}

// WriteCSV writes groups as a terms file.
func WriteCSV(w io.Writer, groups []Group) error {
	buf := csvtext.AppendRow(nil, header()...)
	for _, row := range table(groups) {
		buf = csvtext.AppendRow(buf, row...)
	}
	_, err := w.Write(buf)
	return err
}

// WriteWorkbook writes groups as a terms file whose cells Excel keeps as text.
func WriteWorkbook(w io.Writer, groups []Group) error {
	book, err := grid.NewXLSXWriter(w, header())
	if err != nil {
		return err
	}
	defer book.Abort()
	for _, row := range table(groups) {
		if err := book.Write(row); err != nil {
			return err
		}
	}
	return book.Close()
}
