package report

import (
	"cmp"
	"maps"
	"slices"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
)

const (
	maxSamples   = 6
	samplePieces = 150
)

// A sampler picks a few written records that are worth a look. Its choice
// does not depend on the order in which it is shown them.
type sampler struct {
	includePrivate bool

	mu     sync.Mutex
	chosen map[reason]*sample
	// profiles are those of the records, by name, for their labels.
	profiles map[string]*crosswalk.Profile
}

// A reason is why a record is shown. Only the first of each profile has a profile.
type reason struct{ title, profile string }

type sample struct {
	pages.Record
	Title    string
	n, merit int
}

func newSampler(includePrivate bool) *sampler {
	return &sampler{includePrivate: includePrivate, chosen: map[reason]*sample{}, profiles: map[string]*crosswalk.Profile{}}
}

func (s *sampler) see(n int, src, dst *crosswalk.Record, findings []crosswalk.Finding) {
	if src.Profile == nil {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.profiles[src.Profile.Name] = src.Profile
	// Between two profiles with private fields, private text is copied into the result.
	if dst == nil || src.Unpublished || dst.Profile.HasPrivate() && src.Profile.HasPrivate() {
		return
	}
	offer := func(why reason, merit int) {
		if best := s.chosen[why]; best == nil || merit > best.merit || merit == best.merit && n < best.n {
			s.chosen[why] = &sample{s.record(src, dst, findings), why.title, n, merit}
		}
	}
	offer(reason{"The first record", src.Profile.Name}, 0)
	offer(reason{title: "The fullest record"}, len(src.Values))
	offer(reason{title: "The sparsest record"}, -len(src.Values))
	weighty := 0
	for _, f := range findings {
		if f.Level != crosswalk.Notice {
			weighty++
		}
	}
	if weighty > 0 {
		offer(reason{title: "The record with the most errors and warnings"}, weighty)
	}
}

func (s *sampler) record(src, dst *crosswalk.Record, findings []crosswalk.Finding) pages.Record {
	r := pages.NewRecord(src, dst, findings, samplePieces)
	for i, f := range r.Findings {
		r.Findings[i] = discreet(f, s.includePrivate)
	}
	r.Source.HideDropped()
	// Once private text is in the result, a rule can read it back from there and
	// pass it on, and nothing marks the copy.
	for p := range src.Pieces {
		r.Sealed = r.Sealed || s.includePrivate && p.Private && p.Fate != crosswalk.Withheld
	}
	return r
}

// samples lists the chosen records in input order, each once.
func (s *sampler) samples() []sample {
	var list []sample
	for _, why := range slices.SortedFunc(maps.Keys(s.chosen), func(a, b reason) int {
		return cmp.Or(s.chosen[a].n-s.chosen[b].n, cmp.Compare(a.title, b.title))
	}) {
		chosen := *s.chosen[why]
		if why.profile != "" && len(s.profiles) > 1 {
			chosen.Title += " of " + why.profile
		}
		list = append(list, chosen)
	}
	list, _ = pages.Head(slices.CompactFunc(list, func(a, b sample) bool { return a.n == b.n }), maxSamples)
	return list
}
