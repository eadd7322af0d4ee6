package census

import (
	"cmp"
	"hash/maphash"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// maxText is how many characters of a value are remembered.
const maxText = 200

// A tally counts distinct texts. It is exact until it is first halved. From then
// on a text that was forgotten is new if it comes again, so each text's count is
// a lower bound, and distinct an upper one.
type tally struct {
	// entries are found by a hash, since only the start of a long text is kept.
	entries  map[uint64]*entry
	distinct int
	halved   bool
}

var seed = maphash.MakeSeed()

type entry struct {
	Value
	hash uint64
	// order settles ties between equal counts by input order.
	order   int
	reading reading
}

func (t *tally) add(s string) (e *entry, isNew bool) {
	h := maphash.String(seed, s)
	if e := t.entries[h]; e != nil {
		e.Count++
		return e, false
	}
	if t.entries == nil {
		t.entries = map[uint64]*entry{}
	}
	t.distinct++
	// The copy keeps the raw record from being kept.
	e = &entry{Value: Value{strings.Clone(text.Shorten(s, maxText)), 1}, hash: h, order: t.distinct}
	t.entries[h] = e
	return e, true
}

// halve forgets the rarer half of the texts, and returns how many that is.
func (t *tally) halve() int {
	all := t.sorted()
	t.halved = true
	// A map does not shrink, so a new one is made.
	kept := all[:len(all)/2]
	t.entries = make(map[uint64]*entry, len(kept))
	for _, e := range kept {
		t.entries[e.hash] = e
	}
	return len(all) - len(kept)
}

func (t *tally) sorted() []*entry {
	return slices.SortedFunc(maps.Values(t.entries), func(a, b *entry) int { return cmp.Or(b.Count-a.Count, a.order-b.order) })
}

func (t *tally) commonest(n int) []Value {
	values := make([]Value, min(n, len(t.entries)))
	for i, e := range t.sorted()[:len(values)] {
		values[i] = e.Value
	}
	return values
}
