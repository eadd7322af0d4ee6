package grid

// A value is one cell of a workbook, with the marks that it carries itself.
type value struct {
	text string
	// kind, if set, is a mark, and note its text.
	kind MarkKind
	note string
	// A link has no address where a formula works it out.
	address          string
	isLink, isStruck bool
}

func errorValue(name string) value { return value{kind: ErrorValue, note: name} }

// put adds a cell to a row.
func (r *Row) put(column int, v value) {
	r.set(column, v.text)
	if v.kind != 0 {
		r.mark(column, v.kind, v.note)
	}
	if v.isLink {
		r.mark(column, Link, v.address)
	}
	if v.isStruck && v.text != "" {
		r.mark(column, Struck, "")
	}
}
