package rules

import (
	"fmt"
	"slices"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// A Funnel maps records of mixed profiles into one target, each by its own
// crosswalk. It also supplies the profiles that a reader detects among. It is
// safe for concurrent use.
type Funnel struct {
	// To is the profile to write with. It is nil if each record keeps its own.
	To *crosswalk.Profile

	library *Library
	target  *profile
	walks   sync.Map // *crosswalk.Profile to *Crosswalk
	// open holds the instance of each open profile that has been asked for.
	open       map[string]*crosswalk.Profile
	detectable func() ([]*crosswalk.Profile, error)
}

// Into returns the mapper into a profile, or with "" the one that copies each
// record into its own. A crosswalk is compiled when it is first needed.
func (l *Library) Into(to string) (*Funnel, error) {
	f := &Funnel{library: l, open: map[string]*crosswalk.Profile{}, detectable: sync.OnceValues(l.detectable)}
	if to == "" {
		return f, nil
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	target, err := l.profile(to, "")
	if err != nil {
		return nil, err
	}
	f.target = target.instance()
	f.To = f.target.Profile
	// An open target must have all its fields before the run starts.
	for _, pair := range slices.Concat(l.options.Map, l.options.Set) {
		if name, _, ok := cutPair(pair); ok && target.Open {
			_, _, _ = f.target.resolve(name, asTarget, "") // compiling reports any error
		}
	}
	return f, nil
}

// Detectable returns the built-in profiles that a file can show itself to
// have. Of two that fit a file equally, the earlier is meant.
func (f *Funnel) Detectable() ([]*crosswalk.Profile, error) { return f.detectable() }

// Profile returns the profile to read with for a name or a file. It is an
// error if no crosswalk leads from there.
func (f *Funnel) Profile(name string) (*crosswalk.Profile, error) {
	f.library.mu.Lock()
	defer f.library.mu.Unlock()
	if p := f.open[name]; p != nil {
		return p, nil
	}
	p, err := f.library.profile(name, "")
	if err != nil {
		return nil, err
	}
	walk, err := f.compile(p.instance())
	if err != nil {
		return nil, err
	}
	if p.Open {
		f.open[name] = walk.From
	}
	return walk.From, nil
}

// From returns the crosswalk for a profile that the funnel supplied.
func (f *Funnel) From(source *crosswalk.Profile) (*Crosswalk, error) {
	if walk, ok := f.walks.Load(source); ok {
		return walk.(*Crosswalk), nil
	}
	f.library.mu.Lock()
	defer f.library.mu.Unlock()
	for _, p := range f.library.profiles {
		if p.Profile == source && !p.Open {
			return f.compile(p)
		}
	}
	return nil, fmt.Errorf("the profile %s did not come from this funnel", source.Name)
}

func (f *Funnel) compile(source *profile) (*Crosswalk, error) {
	if walk, ok := f.walks.Load(source.Profile); ok {
		return walk.(*Crosswalk), nil
	}
	target := f.target
	if target == nil {
		target = source.instance()
	}
	walk, err := f.library.between(source, target, true)
	if err == nil {
		f.walks.Store(source.Profile, walk)
	}
	return walk, err
}

// Map implements [crosswalk.Mapper].
func (f *Funnel) Map(src, dst *crosswalk.Record) error {
	walk, err := f.From(src.Profile)
	if err != nil {
		return err
	}
	return walk.Map(src, dst)
}
