package rules

import (
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/internal/files/csvfile"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/functions"
)

// readTable fills a table from its inline entries, or from the first two
// columns of a CSV file.
func (l *Library) readTable(ps *Problems, table functions.Table, n node) {
	own := functions.Table{}
	add := func(at node, from, to string) {
		if earlier, ok := own.Find(from); ok && earlier != to {
			ps.add(at, "%q is in the table twice, as %q and as %q; keep one", from, earlier, to)
		}
		own.Add(from, to)
		table.Add(from, to)
	}
	if !n.is(yaml.ScalarNode) {
		for _, e := range ps.pairs(n, "a table") {
			add(e.key, e.key.Value, ps.text(e.value, "a table's entry"))
		}
		return
	}
	path := beside(n.folder(), n.Value)
	data, err := l.readFile(path)
	if err != nil {
		ps.add(n, "%v", err)
		return
	}
	// A header row is only one more entry, which no value is likely to match.
	for _, row := range ps.rows(path, data) {
		add(literal(path, row.Line, ""), row.Cell(0), row.Cell(1))
	}
}

func (ps *Problems) rows(path string, data []byte) []csvfile.Row {
	rows, line, err := csvfile.Read(data)
	if err != nil {
		ps.add(literal(path, line, ""), "%v", err)
	}
	return rows
}

// remarks are the headers of columns that a librarian keeps for people.
var remarks = []string{"comment", "comments", "remark", "remarks"}

// readRuleSheet reads a crosswalk whose rows are rules and whose columns are
// their keys. A column such as set.role holds one part.
func (ps *Problems) readRuleSheet(path string, data []byte) *crosswalkFile {
	before := len(*ps)
	rows := ps.rows(path, data)
	if len(rows) == 0 {
		if len(*ps) == before {
			ps.add(node{file: path}, "the file is empty")
		}
		return nil
	}
	header := rows[0]
	for i := range header.Cells {
		if key, _ := ruleColumn(header.Cell(i)); key != "" && !slices.Contains(ruleKeys, key) && !slices.Contains(remarks, key) {
			ps.add(literal(path, header.Line, ""), "a rule has no key %q%s", key, suggest.Hint(key, append([]string{"comment"}, ruleKeys...)))
		}
	}
	file := newCrosswalkFile(path)
	for _, row := range rows[1:] {
		rule := ruleFile{at: literal(path, row.Line, "")}
		for i := range row.Cells {
			key, part := ruleColumn(header.Cell(i))
			switch cell := row.Cell(i); {
			case cell != "" && key == "":
				ps.add(rule.at, "%s stands in a column with no header", text.Quote(cell))
			case cell != "" && slices.Contains(ruleKeys, key):
				rule.setCell(ps, key, part, cell)
			}
		}
		if len(rule.keys) > 0 {
			file.add(ps, rule)
		}
	}
	return file
}

func ruleColumn(header string) (key, part string) {
	key, part, _ = strings.Cut(header, ".")
	return strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(part)
}

func (r *ruleFile) setCell(ps *Problems, key, part, cell string) {
	here := func(s string) node { return literal(r.at.file, r.at.Line, s) }
	value := here(cell)
	// A list of sources and a set of parts are written as they are in YAML.
	if key == "from" && cell[0] == '[' || cell[0] == '{' && slices.Contains([]string{"value", "set", "default"}, key) {
		if value = ps.document(r.at.file, []byte(strings.Repeat("\n", r.at.Line-1)+cell)); value.missing() {
			return
		}
	}
	i := r.keys.index(key)
	switch {
	case part != "" && i < 0:
		r.keys = append(r.keys, entry{here(key), node{&yaml.Node{Kind: yaml.MappingNode, Line: r.at.Line, Content: []*yaml.Node{here(part).Node, value.Node}}, r.at.file}})
	case part != "" && r.keys[i].value.is(yaml.MappingNode):
		parts := r.keys[i].value
		parts.Content = append(parts.Content, here(part).Node, value.Node)
	case i >= 0:
		ps.add(r.at, "%s is given twice in this row; to give parts, name each, as in %[1]s.text", key)
	default:
		r.keys = append(r.keys, entry{here(key), value})
	}
}
