package terms

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// A spelling is one distinct heading, with all that grouping asks of it.
type spelling struct {
	term
	*usage
	nameReading
	life life
	// words and written are of the name as it stands; spoken is its key with any
	// inversion undone. None has the life dates.
	words           []string
	written, spoken string
	// entryWords counts the words before the comma, and is 0 without one.
	entryWords int

	// parent leads to the spelling that stands for the family.
	parent *spelling
}

// spellings reads every heading of the census, in a fixed order.
func (c *Census) spellings(names nameReader) []*spelling {
	terms := slices.SortedFunc(maps.Keys(c.seen), func(a, b term) int {
		return cmp.Or(slices.Index(kinds, a.kind)-slices.Index(kinds, b.kind), strings.Compare(a.text, b.text))
	})
	var all []*spelling
	for _, t := range terms {
		s := &spelling{term: t, usage: c.seen[t], nameReading: nameReading{name: t.text, inverted: t.text}}
		if t.kind == nameKind || t.kind == subjectKind {
			s.nameReading = names.read(t.text)
		}
		s.words = words(s.name)
		if len(s.words) == 0 {
			continue
		}
		s.life, s.written, s.spoken = readLife(s.dates), key(s.words), spokenKey(s.inverted)
		body, _ := cutQualifier(s.name)
		if entry, _, found := cutComma(body); found {
			s.entryWords = len(words(entry))
		}
		all = append(all, s)
	}
	return all
}

// isPerson reports whether the spelling's dates would be life dates. In a field
// of names they are, unless it is a body's; among subjects that must be sure.
func (s *spelling) isPerson() bool {
	return s.nameType == "personal" || s.kind == nameKind && s.nameType == ""
}

// showsOrder reports whether it is known which of its words would come first
// in a catalogue.
func (s *spelling) showsOrder() bool { return s.entryWords > 0 || s.inverted != s.name }

func (s *spelling) root() *spelling {
	for s.parent != nil {
		s = s.parent
	}
	return s
}

func (s *spelling) join(other *spelling) {
	if a, b := s.root(), other.root(); a != b {
		a.parent = b
	}
}

// families gathers the spellings that are the same but for their life dates.
func families(all []*spelling) [][]*spelling {
	asWritten, asSpoken := map[term]*spelling{}, map[term]*spelling{}
	withComma := map[term][]*spelling{}
	meet := func(met map[term]*spelling, s *spelling, key string) {
		if first := met[term{s.kind, key}]; first != nil {
			s.join(first)
		} else {
			met[term{s.kind, key}] = s
		}
	}
	for _, s := range all {
		meet(asWritten, s, s.written+","+strconv.Itoa(s.entryWords))
		if s.showsOrder() {
			meet(asSpoken, s, s.spoken)
		}
		if t := (term{s.kind, s.written}); s.entryWords > 0 {
			withComma[t] = append(withComma[t], s)
		}
	}
	// A heading with no comma may be the spoken form of one that has, or only
	// lack the comma. Where both could be so, it is taken for neither.
	for _, s := range all {
		if s.showsOrder() {
			continue
		}
		others := slices.Clone(withComma[term{s.kind, s.written}])
		if turned := asSpoken[term{s.kind, s.spoken}]; turned != nil {
			others = append(others, turned)
		}
		if len(others) > 0 && !slices.ContainsFunc(others, func(o *spelling) bool { return o.root() != others[0].root() }) {
			s.join(others[0])
		}
	}
	return partition(all, (*spelling).root)
}

// partition gathers items by a key, in the order in which the keys are met.
func partition[T any, K comparable](items []T, key func(T) K) [][]T {
	var parts [][]T
	places := map[K]int{}
	for _, item := range items {
		k := key(item)
		i, ok := places[k]
		if !ok {
			i, places[k], parts = len(parts), len(parts), append(parts, nil)
		}
		parts[i] = append(parts[i], item)
	}
	return parts
}
