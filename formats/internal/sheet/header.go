// Package sheet reads and writes records as the rows of a spreadsheet.
package sheet

import (
	"slices"
	"strconv"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/modsrow"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Dialect is the headers by which a profile's parts are known.
type Dialect struct {
	Profile *crosswalk.Profile
	headers map[string][]meaning
	private map[string]bool
	// xml is set where the headers are paths in MODS, and name no parts. With
	// checkSchema, each row's MODS is checked.
	xml         *pathxml.Reader
	checkSchema bool
}

// A meaning is one part that a header may stand for.
type meaning struct {
	part *crosswalk.Part
	by   likeness
	// exported headers have the form "Label: part".
	exported bool
}

// A likeness says how a header names a part. The lowest is meant.
type likeness int

const (
	byColumn likeness = iota
	byName
	byOwnLabel
	byLabel
)

// NewDialect lists a profile's headers. labels and private are what a
// collection says of fields, by their names.
func NewDialect(p *crosswalk.Profile, labels map[string]string, private map[string]bool) *Dialect {
	d := &Dialect{Profile: p, headers: map[string][]meaning{}, private: private}
	if schema.ByPath(p) {
		d.xml = pathxml.NewReader(p)
		return d
	}
	for _, f := range p.Fields {
		d.add(f.Name, meaning{part: f.Parts[0], by: byName})
		for _, part := range f.Parts {
			d.add(part.Column, meaning{part: part})
			d.add(notes.Label(part), meaning{part: part, by: byLabel})
			d.addLabel(labels[f.Name], part, byOwnLabel)
			d.addLabel(f.Label, part, byLabel)
			for _, alias := range f.Aliases {
				d.addLabel(alias, part, byLabel)
			}
			if part.Name != "" {
				d.add(f.Name+"."+part.Name, meaning{part: part, by: byName})
				d.addLabel(f.Name, part, byLabel)
			}
			if path := strings.Trim(f.Path+"/"+part.Path, "/"); f.Path != "" && (part.Path != "" || part.Main()) {
				d.add(path, meaning{part: part, by: byName})
				d.add(strings.ReplaceAll(strings.ReplaceAll(path, "[not(@type)]", ""), "[not(@*)]", ""), meaning{part: part, by: byLabel})
			}
		}
	}
	return d
}

func (d *Dialect) addLabel(label string, part *crosswalk.Part, by likeness) {
	if label != "" && part.Main() {
		d.add(label, meaning{part: part, by: by})
	}
	if label != "" && part.Name != "" {
		d.add(label+": "+part.Name, meaning{part, by, true})
	}
}

func (d *Dialect) add(header string, m meaning) {
	key := headerKey(header)
	if !slices.ContainsFunc(d.headers[key], func(other meaning) bool { return other.part == m.part }) {
		d.headers[key] = append(d.headers[key], m)
	}
}

func headerKey(header string) string {
	return strings.ReplaceAll(strings.ReplaceAll(text.HeaderKey(header), " :", ":"), ": ", ":")
}

func (d *Dialect) isPrivate(part *crosswalk.Part) bool {
	return part.IsPrivate() || d.private[part.Field.Name]
}

// meanings returns the parts that a header may be. If any is private, only
// that one is returned, so that doubt never publishes anything.
func (d *Dialect) meanings(header string) (best []meaning, inDoubt bool) {
	all := d.headers[headerKey(header)]
	if all == nil {
		if part := d.formPart(header); part != nil {
			return []meaning{{part: part}}, false
		}
	}
	for _, m := range all {
		switch {
		case d.isPrivate(m.part):
			return []meaning{m}, slices.ContainsFunc(all, func(other meaning) bool { return !d.isPrivate(other.part) })
		case best == nil || m.by < best[0].by:
			best = []meaning{m}
		case m.by == best[0].by:
			best = append(best, m)
		}
	}
	// Fields with a list of values can be told apart by their cells.
	free := 0
	for _, m := range best {
		if m.part.Values == nil {
			free++
		}
	}
	// A column that this program writes is in no doubt.
	if own := slices.IndexFunc(best, func(m meaning) bool { return m.part.Column == header }); free > 1 && own >= 0 {
		return best[own : own+1], false
	}
	return best, free > 1
}

// A Fit says how well a row serves as a header.
type Fit struct {
	// Row is its place among the first rows.
	Row int
	// Of its cells that are filled, Known name a part in any way, Sure by more
	// than a label, and Exact by its column.
	Filled, Known, Sure, Exact int
	// IsOwn says that a header is more than a word that anyone might use.
	HasID, IsOwn bool
}

// Lookahead is how many rows are searched for the header.
const Lookahead = 30

// FindHeader returns the row that names most of the profile's parts. Where
// any header will do, it is the first that is about as wide as the sheet.
func (d *Dialect) FindHeader(rows []grid.Row) Fit {
	var best Fit
	widest := 0
	for i, row := range rows {
		fit := d.fit(i, row)
		widest = max(widest, fit.Filled)
		if fit.Known > best.Known {
			best = fit
		}
	}
	if !d.Profile.Open || d.xml != nil {
		return best
	}
	for i, row := range rows {
		fit := d.fit(i, row)
		if 2*fit.Filled > widest && (best.Known == 0 || fit.Known > 0) || fit.Known > 1 && fit.Known == best.Known {
			return fit
		}
	}
	return best
}

func (d *Dialect) fit(i int, row grid.Row) Fit {
	fit := Fit{Row: i}
	for _, cell := range row.Cells {
		if strings.TrimSpace(cell) == "" {
			continue
		}
		fit.Filled++
		if d.xml != nil && len(cell) <= maxHeader && modsrow.IsPath(text.Clean(cell)) {
			fit.Known++
		}
		if len(cell) > maxHeader || len(d.headers) == 0 {
			continue
		}
		if ms, _ := d.meanings(cell); ms != nil {
			m := ms[0]
			fit.Known++
			if m.by <= byName || m.exported || slices.Contains(m.part.Field.Aliases, cell) {
				fit.Sure++
				fit.IsOwn = fit.IsOwn || d.isOwn(cell, m.part)
			}
			if m.by == byColumn {
				fit.Exact++
			}
			fit.HasID = fit.HasID || d.isID(m.part)
		}
	}
	return fit
}

const maxHeader = 512

// isOwn reports whether a header is spelt as no everyday one is: date_full,
// collectionId, or the profile's own name for an id. "Call number" is anyone's.
func (d *Dialect) isOwn(header string, part *crosswalk.Part) bool {
	name := part.Field.Name
	isCamel := name[0] >= 'a' && name != strings.ToLower(name)
	return strings.ContainsAny(header, "_.:/") || isCamel || d.isID(part) && headerKey(header) != "id"
}

func (d *Dialect) isID(part *crosswalk.Part) bool {
	return len(d.Profile.IDs) > 0 && part.Field == d.Profile.IDs[0]
}

// IsProse reports whether the first rows of a text are sentences rather than cells.
func IsProse(rows []grid.Row) bool {
	isSentence := func(cell string) bool { return len(strings.Fields(cell)) > 5 }
	widest := 0
	for _, row := range rows {
		widest = max(widest, len(row.Cells))
	}
	switch widest {
	case 0:
		return false
	case 1:
		return len(rows) == 1 || slices.ContainsFunc(rows[0].Cells, isSentence)
	}
	header := slices.IndexFunc(rows, func(row grid.Row) bool { return 2*len(row.Cells) > widest })
	// In prose a space follows each comma.
	isTight := func(cell string) bool { return !strings.HasPrefix(cell, " ") }
	return slices.ContainsFunc(rows[header].Cells, isSentence) && !slices.ContainsFunc(rows[header].Cells[1:], isTight)
}

// Shows reports whether the header shows the sheet to have the profile. Words
// such as "title" head anyone's sheet, so one must be the profile's own, and
// without the id none may be another's.
func (f Fit) Shows() bool {
	return f.IsOwn && (f.Sure == f.Filled || f.HasID && 2*f.Sure > f.Filled)
}

// columnName names a column that has no header, by its letter.
func columnName(i int) string { return "column " + grid.ColumnLetters(i) }

func quoteAll(ms []meaning) string {
	names := make([]string, len(ms))
	for i, m := range ms {
		names[i] = strconv.Quote(m.part.String())
	}
	return strings.Join(names, " or ")
}
