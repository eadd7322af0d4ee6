package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Layout says what each column of one sheet holds. It is safe for concurrent use.
type Layout struct {
	dialect *Dialect
	headers []string
	groups  []group
	// paths, if set, reads the columns that are paths in MODS, and groups has the others.
	paths *modsrow.Header
	// constants, in a form that has any, is what it came with in each column.
	constants []string
	// private is the parts whose headers say so, even if the form is read with another profile.
	private []*crosswalk.Part
	// ID is the column of the record's id, or -1.
	ID int
	// Exported sheets are a system's own: a cell holds one value, and the
	// repeats are on further rows with the same id.
	Exported bool
	// Findings are about the header itself.
	Findings []crosswalk.Finding
	// Err, if set, says why no row of the sheet may be read.
	Err error
}

// A group is the columns whose cells make values together: a field's main
// part, and the parts that are aligned with it.
type group struct {
	field   *crosswalk.Field
	columns []column
}

type column struct {
	index int
	part  *crosswalk.Part
	// rivals are the other parts that the header may be, told apart by value.
	rivals []meaning
}

// Layout reads a header. below holds the first rows under it.
func (d *Dialect) Layout(header grid.Row, below []grid.Row) *Layout {
	l := &Layout{dialect: d, ID: -1}
	for _, cell := range header.Cells {
		l.headers = append(l.headers, text.OneLine(text.Clean(cell)))
	}
	if d.xml != nil {
		l.layOutPaths(header, below)
		return l
	}
	undeclared := map[string]*crosswalk.Field{}
	for i, name := range l.headers {
		ms, inDoubt := d.meanings(name)
		if ms == nil {
			name = cmp.Or(name, columnName(i))
			if ms, _ = d.meanings(name); ms == nil {
				key := text.HeaderKey(name)
				if undeclared[key] == nil {
					undeclared[key] = crosswalk.NewField(name)
				}
				ms = []meaning{{part: undeclared[key].Parts[0]}}
			}
		}
		if inDoubt {
			l.warn(header, name, "the header %q could be %s, and is read as %s; rename it to the field that is meant",
				name, quoteAll(d.headers[headerKey(name)]), ms[0].part)
		}
		c := column{index: i, part: ms[0].part}
		if len(ms) > 1 {
			c.rivals = ms
		}
		l.add(c)
		if isMarkedPrivate(name) {
			l.private = append(l.private, c.part)
		}
		l.Exported = l.Exported || ms[0].exported
		isID := len(d.Profile.IDs) > 0 && c.part == d.Profile.IDs[0].Parts[0]
		if key := text.HeaderKey(name); l.ID < 0 && (isID || d.Profile.Open && (key == "id" || key == "identifier")) {
			l.ID = i
		}
	}
	l.Exported = l.Exported && l.ID >= 0 && schema.Of(d.Profile).RowPerRepeat
	if d.Profile.Open {
		l.checkMissing(header)
		return l
	}
	l.findConstants()
	// The profile's order makes the output the same however the columns stand.
	// As an unsigned number, the -1 of an unknown field comes last.
	slices.SortStableFunc(l.groups, func(a, b group) int { return cmp.Compare(uint(a.field.Index), uint(b.field.Index)) })
	return l
}

// add puts a column in the first group of its field that lacks its part, so
// that the same header twice gives two values.
func (l *Layout) add(c column) {
	for i := range l.groups {
		g := &l.groups[i]
		isTaken := func(other column) bool { return other.part == c.part || other.rivals != nil }
		if g.field != c.part.Field || c.rivals != nil || slices.ContainsFunc(g.columns, isTaken) {
			continue
		}
		g.columns = append(g.columns, c)
		slices.SortStableFunc(g.columns, func(a, b column) int {
			return slices.Index(g.field.Parts, a.part) - slices.Index(g.field.Parts, b.part)
		})
		return
	}
	l.groups = append(l.groups, group{c.part.Field, []column{c}})
}

// checkMissing warns of the columns that the rules read and the sheet lacks.
func (l *Layout) checkMissing(header grid.Row) {
	for _, f := range l.dialect.Profile.Fields {
		switch {
		case slices.ContainsFunc(l.groups, func(g group) bool { return g.field == f }):
		case f.Guard:
			l.Err = fmt.Errorf("nothing of this sheet is converted, since the rules rely on a column to keep things unpublished, and it has no %q%s",
				f.Name, cmp.Or(suggest.Hint(f.Name, l.headers), "; mend the header, or the skip or drop that names it"))
		default:
			l.warn(header, f.Name, "the rules read the column %q, which the sheet does not have%s", f.Name, suggest.Hint(f.Name, l.headers))
		}
	}
}

func (l *Layout) warn(header grid.Row, field, format string, args ...any) {
	l.Findings = append(l.Findings, crosswalk.Finding{
		Level: crosswalk.Warning, Code: codes.Header, Line: header.Line, Field: field, Message: fmt.Sprintf(format, args...)})
}

// IsHeader reports whether a row only repeats the header, as where files were
// joined or a page began.
func (l *Layout) IsHeader(row grid.Row) bool {
	return len(row.Cells) > 1 && slices.EqualFunc(row.Cells, l.headers, func(cell, header string) bool {
		return len(cell) <= maxHeader && strings.EqualFold(text.OneLine(text.Clean(cell)), header)
	})
}

// IsRule reports whether a row is only a line drawn across a sheet of several
// columns, such as "-----", or the fence around a pasted block.
func (l *Layout) IsRule(row grid.Row) bool {
	return len(l.headers) > 1 && len(row.Cells) > 0 && len(row.Cells[0]) >= 3 &&
		!slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.TrimLeft(cell, "-=_~` ") != "" })
}

// IsFurther reports whether a row of an export holds only repeats, as the rows
// after a record's first do.
func (l *Layout) IsFurther(row grid.Row) bool {
	return !slices.ContainsFunc(l.groups, func(g group) bool {
		return !g.field.Repeatable && slices.ContainsFunc(g.columns, func(c column) bool { return c.index != l.ID && cellOf(row, c.index) != "" })
	})
}

// RowID returns the text in a row's id column.
func (l *Layout) RowID(row grid.Row) string {
	if l.ID < 0 || l.ID >= len(row.Cells) {
		return ""
	}
	return text.Clean(row.Cells[l.ID])
}
