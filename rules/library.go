// Package rules loads, checks and compiles profiles and crosswalks, both the
// built-in ones and a user's own files. A compiled [Crosswalk] is a
// [crosswalk.Mapper].
package rules

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

//go:embed builtin
var builtin embed.FS

const (
	profileFolder   = "builtin/profiles/"
	crosswalkFolder = "builtin/crosswalks/"
)

// Options adjust the crosswalks that a [Library] compiles.
type Options struct {
	// Set holds NAME=TEXT pairs. Each gives a parameter, or fills a target
	// field where it is empty.
	Set []string
	// Map holds FIELD=EXPRESSION pairs. Each adds a rule.
	Map []string

	IncludePrivate, IncludeUnpublished bool
	// DateOrder is "dmy" or "mdy", and settles dates such as 01/06/1953.
	DateOrder string
	// NoFiles keeps rules from naming any file: only what is built in loads.
	NoFiles bool
	// OnChange, if set, is told what a date, name or role function made of a
	// public text, where that differs; to is empty if it made nothing.
	// Several goroutines call it at once.
	OnChange func(function, from, to string)
}

// A Library loads each profile once, so that the readers, crosswalks and
// writers of one run share it. It is safe for concurrent use.
type Library struct {
	options Options

	mu       sync.Mutex
	profiles map[string]*profile // by built-in name or absolute path
}

// New returns an empty library.
func New(options Options) *Library {
	return &Library{options: options, profiles: map[string]*profile{}}
}

// Load compiles the built-in crosswalk between two profiles, with the default options.
func Load(from, to string) (*Crosswalk, error) { return New(Options{}).Load(from, to) }

// Profiles lists the names of the built-in profiles.
func Profiles() []string { return builtinNames(profileFolder) }

// Crosswalks lists the names of the built-in crosswalks, such as "photocat-to-york".
func Crosswalks() []string { return builtinNames(crosswalkFolder) }

// Source returns the text of a built-in profile or crosswalk.
func Source(name string) ([]byte, error) {
	for _, folder := range []string{profileFolder, crosswalkFolder} {
		if data, err := builtin.ReadFile(folder + name + ".yaml"); err == nil {
			return data, nil
		}
	}
	return nil, fmt.Errorf("no built-in profile or crosswalk is named %q", name)
}

func builtinNames(folder string) []string {
	entries, _ := builtin.ReadDir(strings.TrimSuffix(folder, "/")) // embedded, so it is there
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = strings.TrimSuffix(e.Name(), ".yaml")
	}
	slices.Sort(names)
	return names
}

// Profile returns a built-in profile by name, or a user's own by its file.
func (l *Library) Profile(name string) (*crosswalk.Profile, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	p, err := l.profile(name, "")
	if err != nil {
		return nil, err
	}
	return p.Profile, nil
}

// detectable returns the built-in profiles that a file can show itself to have.
func (l *Library) detectable() ([]*crosswalk.Profile, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	var found []*crosswalk.Profile
	for _, name := range Profiles() {
		// Most runs need few profiles, so the others are not even parsed.
		if data, _ := Source(name); !strings.Contains(string(data), "\ndetect: true") {
			continue
		}
		p, err := l.profile(name, "")
		if err != nil {
			return nil, err
		}
		found = append(found, p.Profile)
	}
	return found, nil
}

// Load compiles the crosswalk between two profiles that needs no rule file: a
// built-in one, or a copy where the profiles have the same fields.
func (l *Library) Load(from, to string) (*Crosswalk, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	source, err := l.profile(from, "")
	if err != nil {
		return nil, err
	}
	target, err := l.profile(to, "")
	if err != nil {
		return nil, err
	}
	return l.between(source.instance(), target.instance(), false)
}

// ErrProfile is wrapped by the error for a profile that is loaded as a crosswalk.
var ErrProfile = errors.New("this is a profile, not a crosswalk; give it with --from or --to")

// LoadFile compiles a crosswalk in YAML or CSV. from and to may be empty;
// otherwise they supply the profiles, or name ones that extend the file's own.
func (l *Library) LoadFile(path, from, to string) (*Crosswalk, error) {
	data, err := l.readFile(path)
	if err != nil {
		return nil, err
	}
	return l.Parse(path, data, from, to)
}

// Parse is LoadFile for a file that is already read.
func (l *Library) Parse(path string, data []byte, from, to string) (*Crosswalk, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	var problems Problems
	file := l.readCrosswalk(&problems, path, data, nil)
	if file == nil && len(problems) == 1 && problems[0].Message == ErrProfile.Error() {
		return nil, fmt.Errorf("%s: %w", path, ErrProfile)
	} else if file == nil {
		return nil, problems.sorted()
	}
	source := l.end(&problems, file, "from", file.from, from)
	target := l.end(&problems, file, "to", file.to, to)
	if source == nil || target == nil {
		return nil, problems.sorted()
	}
	return l.compile(problems, file, source.instance(), target.instance(), false)
}

// end settles one of a crosswalk's profiles from its file and from a flag.
func (l *Library) end(problems *Problems, file *crosswalkFile, key string, inFile node, given string) *profile {
	var chosen *profile
	if given != "" {
		var err error
		if chosen, err = l.profile(given, ""); err != nil {
			problems.include(node{}, err)
			return nil
		}
	}
	if inFile.missing() {
		if chosen == nil {
			problems.add(file.top, "the crosswalk does not say which profile it maps %s; add %[1]s: PROFILE or --%[1]s PROFILE", key)
		}
		return chosen
	}
	named, err := l.profile(inFile.Value, inFile.folder())
	switch {
	case err != nil:
		problems.include(inFile, err)
	case chosen == nil:
		return named
	case slices.Contains(chosen.lineage(), named):
		return chosen
	default:
		problems.add(inFile, "the crosswalk maps %s %s, but --%[1]s says %[3]s; leave out --%[1]s", key, named.Name, chosen.Name)
	}
	return nil
}

// maxRuleFile is far above any real rule file or table.
const maxRuleFile = 64 << 20

func (l *Library) readFile(path string) ([]byte, error) {
	if l.options.NoFiles {
		return nil, fmt.Errorf("%q is not built in, and rules cannot read files here", path)
	}
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("there is no file %s", path)
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder, not a rule file", path)
	case info.Size() > maxRuleFile:
		return nil, fmt.Errorf("%s is past the limit of %d MiB for a rule file", path, maxRuleFile>>20)
	}
	return os.ReadFile(path)
}

// beside resolves a path that a file in folder names.
func beside(folder, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(folder, path)
}
