package rules

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
)

// The keys of a profile. A field of plain text takes the keys of a part too.
var (
	profileKeys = []string{"version", "profile", "description", "extends", "open", "detect", "id", "idAfter", "unpublished", "notes", "notesMarker", "xml", "sheet", "fields"}
	xmlKeys     = []string{"schema", "record", "collection", "namespaces", "unescape"}
	sheetKeys   = []string{"columns", "pipe"}
	partKeys    = []string{"label", "required", "repeatable", "private", "extra", "multiline", "values", "vocabulary", "syntax", "signs",
		"path", "also", "literal", "attribute", "column", "separator", "blank", "solr", "constant"}
	fieldKeys = append([]string{"parts", "recommended", "aliases", "terms", "join", "always"}, partKeys...)
)

// A profile is a core profile, and what only the compiler needs of its file.
type profile struct {
	*crosswalk.Profile
	parent *profile
	file   profileFile
}

// A profileFile is a profile as written, laid over the one that it extends.
type profileFile struct {
	keys   mapping
	fields []fieldFile
}

type fieldFile struct {
	name  node
	keys  mapping
	parts []fieldFile
}

// lineage returns the profile and those that it extends, nearest first.
func (p *profile) lineage() []*profile {
	if p == nil {
		return nil
	}
	return append([]*profile{p}, p.parent.lineage()...)
}

// instance returns a profile for one end of one crosswalk. An open profile
// gains the fields that the rules name, so each end gets its own.
func (p *profile) instance() *profile {
	if !p.Open {
		return p
	}
	own, _ := p.file.build(p.parent) // it has been built once already
	return own
}

// profile finds a profile by its built-in name, its own name or its file,
// which is looked for in folder.
func (l *Library) profile(name, folder string) (*profile, error) {
	return l.loadProfile(name, folder, nil)
}

func (l *Library) loadProfile(name, folder string, loading []string) (*profile, error) {
	key, path, data := name, name+".yaml", []byte(nil)
	if slices.Contains(Profiles(), name) {
		data, _ = Source(name)
	} else if path = l.findProfile(name, folder); path != "" {
		key, _ = filepath.Abs(path)
	} else if p := l.loadedProfile(name); p != nil {
		return p, nil
	} else {
		hint := suggest.Hint(name, Profiles())
		if hint == "" {
			hint = "; give one of " + strings.Join(Profiles(), ", ") + ", or a profile's file"
		}
		return nil, fmt.Errorf("there is no profile %q%s", name, hint)
	}
	if p := l.profiles[key]; p != nil {
		return p, nil
	}
	if slices.Contains(loading, key) {
		return nil, fmt.Errorf("%s extends itself", name)
	}
	if data == nil {
		var err error
		if data, err = l.readFile(path); err != nil {
			return nil, err
		}
	}
	p, err := l.readProfile(path, data, append(loading, key))
	if err != nil {
		return nil, err
	}
	l.profiles[key] = p
	return p, nil
}

func (l *Library) findProfile(name, folder string) string {
	if l.options.NoFiles {
		return ""
	}
	for _, ending := range []string{"", ".yaml", ".yml"} {
		path := beside(folder, name+ending)
		if info, err := os.Stat(path); err == nil && !info.IsDir() {
			return path
		}
	}
	return ""
}

func (l *Library) loadedProfile(name string) *profile {
	for _, p := range l.profiles {
		if p.Name == name {
			return p
		}
	}
	return nil
}

func (l *Library) readProfile(path string, data []byte, loading []string) (*profile, error) {
	var ps Problems
	top := ps.document(path, data)
	if top.missing() {
		return nil, ps
	}
	if isCrosswalk(top) {
		return nil, errors.New(path + " is a crosswalk, not a profile; give it with --rules")
	}
	keys := ps.keyed(top, "a profile", profileKeys)
	ps.checkVersion(keys.get("version"))
	if keys.get("profile").missing() {
		ps.add(top, "the profile has no name; add profile: NAME")
	}
	var parent *profile
	var file profileFile
	if extends := keys.get("extends"); !extends.missing() {
		var err error
		if parent, err = l.loadProfile(ps.text(extends, "extends"), extends.folder(), loading); err != nil {
			ps.include(extends, err)
			return nil, ps.sorted()
		}
		file = parent.file
	}
	file = profileFile{file.keys.over(keys), ps.layFields(file.fields, keys.get("fields"), "field", fieldKeys)}
	p, more := file.build(parent)
	if ps = append(ps, more...); len(ps) == 0 {
		l.checkProfileRules(&ps, p)
	}
	if len(ps) > 0 {
		return nil, ps.sorted()
	}
	return p, nil
}

func isCrosswalk(top node) bool {
	var ignored Problems
	keys := ignored.pairs(top, "")
	return keys.index("profile") < 0 && keys.index("fields") < 0 && (keys.index("from") >= 0 || keys.index("rules") >= 0)
}

// layFields lays the fields or parts in n over inherited ones, key by key.
func (ps *Problems) layFields(inherited []fieldFile, n node, what string, known []string) []fieldFile {
	fields := slices.Clone(inherited)
	for _, e := range ps.pairs(n, what+"s") {
		i := slices.IndexFunc(fields, func(f fieldFile) bool { return f.name.Value == e.key.Value })
		if i < 0 {
			i, fields = len(fields), append(fields, fieldFile{})
		}
		keys := ps.keyed(e.value, "a "+what, known)
		fields[i] = fieldFile{e.key, fields[i].keys.over(keys), ps.layFields(fields[i].parts, keys.get("parts"), "part", partKeys)}
	}
	return fields
}
