package rulefile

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
func (s Store) readTable(d *Decoder, table functions.Table, n Node) {
	own := functions.Table{}
	add := func(at Node, from, to string) {
		if earlier, ok := own.Find(from); ok && earlier != to {
			d.Add(at, "%q is in the table twice, as %q and as %q; keep one", from, earlier, to)
		}
		own.Add(from, to)
		table.Add(from, to)
	}
	if !n.Is(yaml.ScalarNode) {
		for _, e := range d.Pairs(n, "a table") {
			add(e.Key, e.Key.Value, d.Text(e.Value, "a table's entry"))
		}
		return
	}
	path := beside(n.Folder(), n.Value)
	data, err := s.ReadFile(path)
	if err != nil {
		d.Add(n, "%v", err)
		return
	}
	// A header row is only one more entry, which no value is likely to match.
	for _, row := range d.rows(path, data) {
		add(Literal(path, row.Line, ""), row.Cell(0), row.Cell(1))
	}
}

func (d *Decoder) rows(path string, data []byte) []csvfile.Row {
	rows, line, err := csvfile.Read(data)
	if err != nil {
		d.Add(Literal(path, line, ""), "%v", err)
	}
	return rows
}

// remarks are the headers of columns that a librarian keeps for people.
var remarks = []string{"comment", "comments", "remark", "remarks"}

// readRuleSheet reads a crosswalk whose rows are rules and whose columns are
// their keys. A column such as set.role holds one part.
func (d *Decoder) readRuleSheet(path string, data []byte) *Crosswalk {
	before := d.Count()
	rows := d.rows(path, data)
	if len(rows) == 0 {
		if d.Count() == before {
			d.Add(Node{File: path}, "the file is empty")
		}
		return nil
	}
	header := rows[0]
	for i := range header.Cells {
		if key, _ := ruleColumn(header.Cell(i)); key != "" && !slices.Contains(RuleKeys, key) && !slices.Contains(remarks, key) {
			d.Add(Literal(path, header.Line, ""), "a rule has no key %q%s", key, suggest.Hint(key, append([]string{"comment"}, RuleKeys...)))
		}
	}
	file := NewCrosswalk(path)
	file.Lenient = true
	for _, row := range rows[1:] {
		rule := Rule{At: Literal(path, row.Line, "")}
		for i := range row.Cells {
			key, part := ruleColumn(header.Cell(i))
			switch cell := row.Cell(i); {
			case cell != "" && key == "":
				d.Add(rule.At, "%s stands in a column with no header", text.Quote(cell))
			case cell != "" && slices.Contains(RuleKeys, key):
				rule.setCell(d, key, part, cell)
			}
		}
		if len(rule.Keys) > 0 {
			file.add(d, rule)
		}
	}
	return file
}

func ruleColumn(header string) (key, part string) {
	key, part, _ = strings.Cut(header, ".")
	return strings.ToLower(strings.TrimSpace(key)), strings.TrimSpace(part)
}

func (r *Rule) setCell(d *Decoder, key, part, cell string) {
	here := func(s string) Node { return Literal(r.At.File, r.At.Line, s) }
	value := here(cell)
	// A list of sources and a set of parts are written as they are in YAML.
	if key == "from" && cell[0] == '[' || cell[0] == '{' && slices.Contains([]string{"value", "set", "default"}, key) {
		value = d.document(r.At.File, []byte(strings.Repeat("\n", r.At.Line-1)+cell))
		if value.Missing() {
			return
		}
	}
	i := r.Keys.index(key)
	switch {
	case part != "" && i < 0:
		r.Keys = append(r.Keys, Entry{here(key), Node{&yaml.Node{Kind: yaml.MappingNode, Line: r.At.Line, Content: []*yaml.Node{here(part).Node, value.Node}}, r.At.File}})
	case part != "" && r.Keys[i].Value.Is(yaml.MappingNode):
		parts := r.Keys[i].Value
		parts.Content = append(parts.Content, here(part).Node, value.Node)
	case i >= 0:
		d.Add(r.At, "%s is given twice in this row; to give parts, name each, as in %[1]s.text", key)
	default:
		r.Keys = append(r.Keys, Entry{here(key), value})
	}
}
