package rules

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/rules/internal/functions"
)

// The keys of a crosswalk, of a rule and of a test.
var (
	crosswalkKeys = []string{"version", "from", "to", "extends", "remove", "params", "tables", "skip", "rules", "rest", "recover", "tests"}
	ruleKeys      = []string{"name", "from", "to", "split", "when", "value", "set", "default", "note", "drop"}
	testKeys      = []string{"name", "given", "expect"}
)

// A crosswalkFile is a crosswalk as written, laid over the one that it extends.
type crosswalkFile struct {
	top, from, to       node
	skip, rest, recover node
	params              map[string]string
	tables              map[string]functions.Table
	rules               []ruleFile
	tests               []node
}

type ruleFile struct {
	at   node
	keys mapping
	// inherited rules come from a file that this one extends.
	inherited bool
}

func newCrosswalkFile(name string) *crosswalkFile {
	return &crosswalkFile{top: node{file: name}, params: map[string]string{}, tables: map[string]functions.Table{}}
}

// readCrosswalk returns nil when the file is too broken to look further.
func (l *Library) readCrosswalk(ps *Problems, path string, data []byte, loading []string) *crosswalkFile {
	if ending := strings.ToLower(filepath.Ext(path)); ending == ".csv" || ending == ".tsv" {
		return ps.readRuleSheet(path, data)
	}
	top := ps.document(path, data)
	if top.missing() {
		return nil
	}
	if isProfile(top) {
		ps.include(top, ErrProfile)
		return nil
	}
	keys := ps.keyed(top, "a crosswalk", crosswalkKeys)
	if top.Kind != yaml.MappingNode {
		return nil
	}
	ps.checkVersion(keys.get("version"))
	file := newCrosswalkFile(path)
	if !keys.get("extends").missing() {
		if file = l.readParent(ps, keys, append(loading, path)); file == nil {
			return nil
		}
	}
	file.top, file.tests = top, keys.get("tests").items()
	for key, n := range map[string]*node{"from": &file.from, "to": &file.to, "skip": &file.skip, "rest": &file.rest, "recover": &file.recover} {
		if keys.index(key) >= 0 {
			*n = keys.get(key)
		}
	}
	for _, e := range ps.pairs(keys.get("params"), "params") {
		file.params[e.key.Value] = ps.text(e.value, "a parameter")
	}
	for _, e := range ps.pairs(keys.get("tables"), "tables") {
		table := functions.Table{}
		maps.Copy(table, file.tables[e.key.Value])
		l.readTable(ps, table, e.value)
		file.tables[e.key.Value] = table
	}
	for _, name := range keys.get("remove").items() {
		file.remove(ps, name)
	}
	for _, n := range keys.get("rules").items() {
		if keys := ps.keyed(n, "a rule", ruleKeys); n.is(yaml.MappingNode) {
			file.add(ps, ruleFile{at: n, keys: keys})
		}
	}
	return file
}

func isProfile(top node) bool {
	var ignored Problems
	return ignored.pairs(top, "").index("profile") >= 0
}

// readParent reads the crosswalk that a file extends: a built-in one by its
// name, or a file beside it.
func (l *Library) readParent(ps *Problems, keys mapping, loading []string) *crosswalkFile {
	extends := keys.get("extends")
	name := ps.text(extends, "extends")
	path := beside(extends.folder(), name)
	var data []byte
	var err error
	if known := builtinCrosswalk(name); known != "" {
		path = known + ".yaml"
		data, err = Source(known)
	} else {
		data, err = l.readFile(path)
	}
	switch {
	case err != nil:
		ps.add(extends, "%v%s", err, cmp.Or(suggest.Hint(name, Crosswalks()), "; give a rule file, or a built-in crosswalk such as photocat-to-york"))
		return nil
	case builtinCrosswalk(name) == "" && slices.ContainsFunc(loading, func(p string) bool { return filepath.Clean(p) == path }):
		ps.add(extends, "%s extends itself", name)
		return nil
	}
	parent := l.readCrosswalk(ps, path, data, loading)
	if parent != nil {
		for i := range parent.rules {
			parent.rules[i].inherited = true
		}
	}
	return parent
}

// builtinCrosswalk returns the name of the built-in crosswalk that is meant,
// however its two profiles are joined, or "".
func builtinCrosswalk(name string) string {
	for _, known := range Crosswalks() {
		from, to, _ := strings.Cut(known, "-to-")
		if f := strings.TrimPrefix(name, from); f != name && strings.HasSuffix(f, to) {
			if joint := strings.Trim(strings.TrimSuffix(f, to), " -_/:>"); joint == "" || joint == "to" {
				return known
			}
		}
	}
	return ""
}

func (r ruleFile) name() string {
	if n := r.keys.get("name"); !n.missing() {
		return n.Value
	}
	return ""
}

// answers returns the test for the inherited rules that a name means: those
// with that name, or else those that read or write the field of that name.
func (f *crosswalkFile) answers(name string) func(ruleFile) bool {
	named := func(r ruleFile) bool { return r.inherited && r.name() == name }
	if slices.ContainsFunc(f.rules, named) {
		return named
	}
	return func(r ruleFile) bool { return r.inherited && slices.Contains(r.fields(), name) }
}

func (r ruleFile) fields() []string {
	var names []string
	for _, n := range append(r.keys.get("from").items(), r.keys.get("to").items()...) {
		names = append(names, n.Value)
	}
	return names
}

func (f *crosswalkFile) remove(ps *Problems, name node) {
	var known []string
	for _, r := range f.rules {
		known = append(append(known, r.name()), r.fields()...)
	}
	before := len(f.rules)
	if f.rules = slices.DeleteFunc(f.rules, f.answers(ps.text(name, "each of remove"))); len(f.rules) == before {
		ps.add(name, "no inherited rule has the name or the field %q%s", name.Value, suggest.Hint(name.Value, known))
	}
}

// add appends a rule, or puts it in the place of the inherited ones that
// answer to its name.
func (f *crosswalkFile) add(ps *Problems, r ruleFile) {
	name := r.name()
	if name == "" {
		f.rules = append(f.rules, r)
		return
	}
	if i := slices.IndexFunc(f.rules, func(own ruleFile) bool { return !own.inherited && own.name() == name }); i >= 0 {
		ps.add(r.at, "the rule on line %d is named %q too", f.rules[i].at.Line, name)
	}
	replaced := f.answers(name)
	i := slices.IndexFunc(f.rules, replaced)
	if i < 0 {
		i = len(f.rules)
	}
	f.rules = slices.Insert(slices.DeleteFunc(f.rules, replaced), i, r)
}
