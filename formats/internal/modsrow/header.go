package modsrow

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A Header says what the columns of one sheet hold. It is safe for concurrent use.
type Header struct {
	// Faults says, by the index of a column, why it has no place in MODS.
	Faults map[int]error

	namespaces map[string]string
	columns    []column
	order      int // the index of (order), or -1
	// isPiped says that a cell may hold several texts, and subjectsApart that
	// the columns of a subject are not aligned with each other.
	isPiped, subjectsApart bool
}

// A column is one with a place in MODS.
type column struct {
	Column
	// indexes has its own, and then those of the columns that continue it.
	indexes []int
	// earlier counts the columns before it with the same header. Each of them
	// fills another child of <mods>.
	earlier int
}

// ReadHeader reads the headers of a sheet. sample holds its first rows.
func ReadHeader(headers []string, namespaces map[string]string, sample [][]string) *Header {
	h := &Header{Faults: map[int]error{}, namespaces: namespaces, order: -1, isPiped: true}
	type continuation struct {
		Column
		index int
	}
	var continuations []continuation
	met := map[string][]int{}
	for i, header := range headers {
		if strings.EqualFold(header, OrderHeader) {
			h.order, h.isPiped = i, false
			continue
		}
		c, err := parseHeader(header)
		if slices.ContainsFunc(c.path.Steps, func(s xpath.Step) bool { return s.Position > 0 }) {
			h.isPiped = false
		}
		if err == nil {
			err = c.check(namespaces)
		}
		switch {
		case err != nil:
			h.Faults[i] = err
		case c.continued > 0:
			continuations = append(continuations, continuation{c, i})
		default:
			id := c.id()
			h.columns = append(h.columns, column{c, []int{i}, len(met[id])})
			met[id] = append(met[id], len(h.columns)-1)
		}
	}
	slices.SortStableFunc(continuations, func(a, b continuation) int { return cmp.Compare(a.continued, b.continued) })
	for _, c := range continuations {
		if first := met[c.id()]; first != nil {
			h.columns[first[0]].indexes = append(h.columns[first[0]].indexes, c.index)
		} else {
			h.Faults[c.index] = fmt.Errorf("it continues a column that the sheet does not have; take off (continued %d)", c.continued)
		}
	}
	h.subjectsApart = h.isPiped && slices.ContainsFunc(sample, h.hasUnevenSubjects)
	return h
}

// id is the same for all the spellings of one header.
func (c *Column) id() string {
	return strings.Join(c.keys, "/") + "/@" + c.path.Attr.String() + string(c.form)
}

// cell returns the column's whole text in a row.
func (c *column) cell(cells []string) (whole string) {
	for _, i := range c.indexes {
		if i < len(cells) {
			whole += cells[i]
		}
	}
	return whole
}

// XML returns a row as a <mods> element, on one line. Findings go to rec, which
// fails if a cell of XML is not well-formed.
func (h *Header) XML(cells []string, rec *crosswalk.Record) string {
	t := NewTree(rec, h.namespaces)
	t.isExact = !h.isPiped
	if h.isPiped {
		h.putPiped(t, cells)
		return t.XML()
	}
	for i := range h.columns {
		c := &h.columns[i]
		t.putCell(&c.Column, Place{Top: c.earlier}, c.cell(cells))
	}
	if h.order >= 0 && h.order < len(cells) {
		t.root.reorder(parseOrder(cells[h.order]))
	}
	return t.XML()
}

func (t *Tree) putCell(c *Column, at Place, s string) {
	if !t.Put(c, at, s) {
		t.rec.ReportOn(t.piece(c, s), crosswalk.Warning, codes.Repeated,
			fmt.Sprintf("%s is left out, since %s takes one value", text.Quote(s), c.header))
	}
}
