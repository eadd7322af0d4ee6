package terms

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/crosswalk-engine/crosswalk/internal/files/csvfile"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// Load reads a terms file. Its error names every fault as file:line.
func Load(path string) (*List, error) {
	data, err := csvfile.ReadFile(path, "terms file", "crosswalk terms")
	if err != nil {
		return nil, err
	}
	return Parse(path, data)
}

// Parse is Load for a file that is already read.
func Parse(path string, data []byte) (*List, error) {
	p := &parser{List: &List{path: path, rows: map[term]*entry{}}}
	rows, line, err := csvfile.Table(data, isHeader)
	if err != nil {
		p.fault(line, "%s", err)
		return nil, p.err()
	}
	rows = p.readHeader(rows)
	if p.faults == nil {
		for _, row := range rows {
			p.readRow(row)
		}
		p.followChains()
	}
	if p.faults != nil {
		return nil, p.err()
	}
	names, err := newNameReader()
	if err != nil {
		return nil, err
	}
	for _, e := range p.changing {
		from, to := names.read(e.text), names.read(e.use)
		e.name, e.dates = to.name, to.dates
		e.rewords = spokenKey(from.inverted) != spokenKey(to.inverted) && key(words(from.name)) != key(words(to.name))
	}
	return p.List, nil
}

type parser struct {
	*List
	header []string
	faults []fault
}

type fault struct {
	line    int
	message string
}

func (p *parser) fault(line int, format string, args ...any) {
	p.faults = append(p.faults, fault{max(line, 1), fmt.Sprintf(format, args...)})
}

// maxFaults keeps one mistake that is repeated on every row from filling the screen.
const maxFaults = 20

func (p *parser) err() error {
	slices.SortStableFunc(p.faults, func(a, b fault) int { return a.line - b.line })
	var lines []string
	for _, f := range p.faults[:min(len(p.faults), maxFaults)] {
		lines = append(lines, fmt.Sprintf("%s:%d: %s", p.path, f.line, f.message))
	}
	if more := len(p.faults) - maxFaults; more > 0 {
		lines = append(lines, "and "+text.Number(more)+" more")
	}
	return errors.New(strings.Join(lines, "\n"))
}

// readHeader returns the rows below the header. A title may stand above it.
func (p *parser) readHeader(rows []csvfile.Row) []csvfile.Row {
	const wanted = "a terms file has the columns kind, term and use, as crosswalk terms writes them"
	i := slices.IndexFunc(rows, isHeader)
	switch {
	case len(rows) == 0:
		p.fault(1, "the file is empty; %s", wanted)
		return nil
	case i < 0:
		have := rows[0].Keys()
		missing := slices.DeleteFunc([]string{kindColumn, termColumn, useColumn}, func(c string) bool { return slices.Contains(have, c) })
		p.fault(rows[0].Line, "the header lacks %s; %s", strings.Join(missing, ", "), wanted)
		return nil
	}
	p.header = rows[i].Keys()
	for _, column := range []string{kindColumn, termColumn, useColumn} {
		if slices.Contains(p.header[slices.Index(p.header, column)+1:], column) {
			p.fault(rows[i].Line, "two columns are named %s; rename the one that is not to be read", column)
		}
	}
	return rows[i+1:]
}

func (p *parser) readRow(row csvfile.Row) {
	cell := func(column string) string { return text.OneLine(row.Cell(slices.Index(p.header, column))) }
	e := &entry{term: term{strings.ToLower(cell(kindColumn)), cell(termColumn)}, use: cell(useColumn), line: row.Line}
	known := append(slices.Clone(kinds), anyKind)
	switch version := cell(versionColumn); {
	case isHeader(row) || e.text == "" && e.use == "":
	case version != "" && version != "1":
		p.fault(e.line, "the row is of version %s, and this crosswalk reads version 1; upgrade crosswalk, or rename the column if it is your own", text.Quote(version))
	case p.isSplit(row):
		p.fault(e.line, "a heading seems to be cut at its comma; put it in quotation marks")
	case e.use == "":
	case e.text == "":
		p.fault(e.line, "the row says to use %s, and has no term; give the spelling to replace", text.Quote(e.use))
	case e.kind == "":
		p.fault(e.line, "the row has no kind; give name, subject, genre, place or any")
	case !slices.Contains(known, e.kind):
		p.fault(e.line, "%s is no kind of term%s", text.Quote(e.kind), cmp.Or(suggest.Hint(e.kind, known), "; give name, subject, genre, place or any"))
	case isDamaged(e.text, e.use):
		if e.use != e.text || strings.Contains(e.use, "??") {
			p.damaged = append(p.damaged, e)
		}
	default:
		p.add(e)
	}
}

// isSplit reports whether a row that was typed without quotation marks has
// pushed the end of a heading into the next column.
func (p *parser) isSplit(row csvfile.Row) bool {
	spills := len(row.Cells) > len(p.header) || strings.ContainsFunc(row.Cell(slices.Index(p.header, countColumn)), unicode.IsLetter)
	return spills && slices.ContainsFunc(row.Cells, func(cell string) bool { return strings.HasPrefix(cell, " ") })
}

func (p *parser) add(e *entry) {
	switch earlier := p.rows[e.term]; {
	case earlier == nil:
		p.rows[e.term] = e
		if e.use != e.text {
			p.changing = append(p.changing, e)
		}
	case earlier.use != e.use:
		p.fault(e.line, "%s becomes %s here, and %s on line %d; keep one of the rows", text.Quote(e.text), text.Quote(e.use), text.Quote(earlier.use), earlier.line)
	}
}

// followChains leads each row on to the last form, where its own form to use is
// replaced in turn. Applying the list twice then changes nothing more.
func (p *parser) followChains() {
	for _, e := range p.changing {
		passed := map[*entry]bool{e: true}
		use := e.use
		for next := p.find(term{e.kind, use}); next != nil && next.use != use; next = p.find(term{e.kind, use}) {
			if passed[next] {
				if next == e {
					back := p.find(term{e.kind, e.use})
					p.fault(e.line, "%s becomes %s, which line %d leads back to it; give every row of the group the same form to use", text.Quote(e.text), text.Quote(e.use), back.line)
				}
				use = e.use
				break
			}
			passed[next], use = true, next.use
		}
		e.use = use
	}
}
