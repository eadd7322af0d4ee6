package rules

import (
	"bytes"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
)

// version is the newest version of the rule file format.
const version = 1

// A node is a YAML node that knows its file. The zero node is a missing one.
type node struct {
	*yaml.Node
	file string
}

// literal makes a node for text that stands in no YAML file.
func literal(file string, line int, text string) node {
	return node{&yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: line}, file}
}

func (n node) missing() bool { return n.Node == nil || n.Tag == "!!null" }

func (n node) is(kind yaml.Kind) bool { return !n.missing() && n.Kind == kind }

func (n node) folder() string { return filepath.Dir(n.file) }

func (n node) child(i int) node {
	c := n.Content[i]
	if c.Kind == yaml.AliasNode {
		c = c.Alias
	}
	return node{c, n.file}
}

func (n node) problem(message string) Problem {
	p := Problem{File: n.file, Message: message}
	if n.Node != nil {
		p.Line = n.Line
	}
	return p
}

// An entry is one key of a mapping, with its value.
type entry struct{ key, value node }

type mapping []entry

func (m mapping) get(key string) node {
	if i := m.index(key); i >= 0 {
		return m[i].value
	}
	return node{}
}

func (m mapping) index(key string) int {
	return slices.IndexFunc(m, func(e entry) bool { return e.key.Value == key })
}

// over returns m with its keys replaced and extended by those of top.
func (m mapping) over(top mapping) mapping {
	m = slices.Clone(m)
	for _, e := range top {
		if i := m.index(e.key.Value); i >= 0 {
			m[i] = e
		} else {
			m = append(m, e)
		}
	}
	return m
}

// The methods below read a node as one type. Where it is another they add a
// problem and return nothing, so that one pass finds every fault.

// document parses a file, and returns a missing node when it cannot.
func (ps *Problems) document(file string, data []byte) node {
	var root, second yaml.Node
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	err := decoder.Decode(&root)
	if err == nil {
		if err = decoder.Decode(&second); errors.Is(err, io.EOF) {
			err = nil
		} else if err == nil && second.Content[0].Tag != "!!null" {
			ps.add(node{&second, file}, "a second document starts here; a rule file holds one")
		}
	}
	switch {
	case errors.Is(err, io.EOF) || err == nil && root.Content[0].Tag == "!!null":
		ps.add(node{file: file}, "the file is empty")
	case err != nil:
		line, message := 0, strings.TrimPrefix(err.Error(), "yaml: ")
		if where, what, ok := strings.Cut(message, ": "); ok && strings.HasPrefix(where, "line ") {
			line, _ = strconv.Atoi(strings.TrimPrefix(where, "line "))
			message = what
		}
		if countsFromZero(message) {
			line++
		}
		ps.add(literal(file, line, ""), "this is not valid YAML, on this line or soon after: %s. Indent with spaces, and put single quotes around "+
			`any path or expression that holds [ ] { } , ? : or #, or begins with " or !`, message)
	default:
		top := node{root.Content[0], file}
		if bytes.IndexByte(data, '!') >= 0 && !ps.checkTags(top, bytes.Split(data, []byte("\n"))) {
			return node{}
		}
		return top
	}
	return node{}
}

// checkTags refuses a text that begins with a bare !. YAML takes that for a tag
// and leaves it off, which would turn a condition into its opposite.
func (ps *Problems) checkTags(n node, lines [][]byte) (ok bool) {
	if n.Kind == yaml.ScalarNode && n.Line <= len(lines) {
		line := []rune(string(bytes.TrimPrefix(lines[n.Line-1], []byte("\uFEFF"))))
		rest := string(line[min(n.Column-1, len(line)):])
		if anchor, after, _ := strings.Cut(rest, " "); strings.HasPrefix(anchor, "&") {
			rest = strings.TrimSpace(after)
		}
		if strings.HasPrefix(rest, "!") && !strings.HasPrefix(rest, "!!") {
			ps.add(n, "YAML would leave off the ! that begins this text; write not in its place, or put quotes around the whole text")
			return false
		}
	}
	ok = true
	for _, child := range n.Content {
		ok = ps.checkTags(node{child, n.file}, lines) && ok
	}
	return ok
}

// countsFromZero reports whether a message comes from the YAML library's
// parser, which numbers lines from 0 where its scanner does so from 1.
func countsFromZero(message string) bool {
	expected, ok := strings.CutPrefix(message, "did not find expected ")
	return ok && slices.Contains([]string{"',' or '}'", "',' or ']'", "key", "'-' indicator", "node content", "<document start>"}, expected)
}

// pairs reads a mapping whose keys are the author's own.
func (ps *Problems) pairs(n node, what string) mapping {
	if n.missing() {
		return nil
	}
	if n.Kind != yaml.MappingNode {
		ps.add(n, "%s must be written as key: value", what)
		return nil
	}
	m := make(mapping, 0, len(n.Content)/2)
	seen := make(map[string]int, len(n.Content)/2)
	for i := 0; i+1 < len(n.Content); i += 2 {
		key := n.child(i)
		if line, twice := seen[key.Value]; twice {
			ps.add(key, "%q is given twice; the first is on line %d", key.Value, line)
			continue
		}
		seen[key.Value] = key.Line
		m = append(m, entry{key, n.child(i + 1)})
	}
	return m
}

// keyed reads a mapping whose keys must be among the known ones.
func (ps *Problems) keyed(n node, what string, known []string) mapping {
	return slices.DeleteFunc(ps.pairs(n, what), func(e entry) bool {
		if slices.Contains(known, e.key.Value) {
			return false
		}
		hint := suggest.Hint(e.key.Value, known)
		switch {
		case e.value.missing() && n.Style == yaml.FlowStyle:
			hint = "; between braces, put quotes around any text that holds a comma"
		case hint == "":
			hint = "; it may have " + strings.Join(known, ", ")
		}
		ps.add(e.key, "%s has no key %q%s", what, e.key.Value, hint)
		return true
	})
}

func (ps *Problems) text(n node, what string) string {
	if n.missing() {
		return ""
	}
	if n.Kind != yaml.ScalarNode {
		ps.add(n, "%s must be one text; put quotes around it if it starts with a bracket", what)
	}
	return n.Value
}

func (ps *Problems) flag(n node, what string) bool {
	switch strings.ToLower(ps.text(n, what)) {
	case "true", "yes":
		return true
	case "", "false", "no":
	default:
		ps.add(n, "%s must be true or false", what)
	}
	return false
}

// items reads a list. A lone item stands for a list of one.
func (n node) items() []node {
	if n.missing() {
		return nil
	}
	if n.Kind != yaml.SequenceNode {
		return []node{n}
	}
	list := make([]node, len(n.Content))
	for i := range list {
		list[i] = n.child(i)
	}
	return list
}

func (ps *Problems) texts(n node, what string) []string {
	var list []string
	for _, item := range n.items() {
		list = append(list, ps.text(item, "each of "+what))
	}
	return list
}

func (ps *Problems) checkVersion(n node) {
	if given := ps.text(n, "version"); given != "" && given != strconv.Itoa(version) {
		ps.add(n, "this release reads rule files of version %d, not %s; use a newer release", version, given)
	}
}
