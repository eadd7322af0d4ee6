package census

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// maxText is how many characters of a value are remembered.
const maxText = 200

// A tally counts distinct texts. It is exact until it is first halved. From
// then on its counts are lower bounds, and a HyperLogLog sketch counts the
// distinct texts, with a standard error of 1.6%.
type tally struct {
	entries map[uint64]*entry
	// arrivals numbers the entries, so that ties are settled by input order.
	arrivals int
	sketch   *[1 << sketchBits]uint8
}

const sketchBits = 12

type entry struct {
	Value
	hash    uint64
	arrival int
	reading reading
}

func (t *tally) add(s string) (e *entry, isNew bool) {
	h := hash(s)
	if e = t.entries[h]; e != nil {
		e.Count++
		return e, false
	}
	if t.entries == nil {
		t.entries = map[uint64]*entry{}
	}
	if t.sketch != nil {
		t.mark(h)
	}
	t.arrivals++
	// The copy keeps the raw record from being kept.
	e = &entry{Value: Value{strings.Clone(text.Shorten(s, maxText)), 1}, hash: h, arrival: t.arrivals}
	t.entries[h] = e
	return e, true
}

// halve forgets the rarer half of the texts, and returns how many that is.
func (t *tally) halve() int {
	all := t.sorted()
	if t.sketch == nil {
		t.sketch = new([1 << sketchBits]uint8)
		for _, e := range all {
			t.mark(e.hash)
		}
	}
	// A map does not shrink, so a new one is made.
	kept := all[:len(all)/2]
	t.entries = make(map[uint64]*entry, len(kept))
	for _, e := range kept {
		t.entries[e.hash] = e
	}
	return len(all) - len(kept)
}

func (t *tally) sorted() []*entry {
	all := make([]*entry, 0, len(t.entries))
	for _, e := range t.entries {
		all = append(all, e)
	}
	slices.SortFunc(all, func(a, b *entry) int { return cmp.Or(b.Count-a.Count, a.arrival-b.arrival) })
	return all
}

func (t *tally) commonest(n int) []Value {
	values := make([]Value, min(n, len(t.entries)))
	for i, e := range t.sorted()[:len(values)] {
		values[i] = e.Value
	}
	return values
}

func (t *tally) mark(h uint64) {
	register := &t.sketch[h>>(64-sketchBits)]
	*register = max(*register, uint8(bits.LeadingZeros64(h<<sketchBits|1<<(sketchBits-1))+1))
}

// distinct counts the different texts among the total that were added.
func (t *tally) distinct(total int) (n int, estimated bool) {
	if t.sketch == nil {
		return len(t.entries), false
	}
	const m = float64(len(t.sketch))
	var sum, empty float64
	for _, rank := range t.sketch {
		if sum += math.Ldexp(1, -int(rank)); rank == 0 {
			empty++
		}
	}
	estimate := 0.7213 / (1 + 1.079/m) * m * m / sum
	if estimate <= 2.5*m && empty > 0 {
		estimate = m * math.Log(m/empty)
	}
	return min(max(int(math.Round(estimate)), len(t.entries)), total), true
}

// hash is FNV-1a with MurmurHash3's last mix, which the sketch needs for even
// high bits. It has no seed, so every run agrees.
func hash(s string) uint64 {
	h := uint64(14695981039346656037)
	for i := range len(s) {
		h = (h ^ uint64(s[i])) * 1099511628211
	}
	h = (h ^ h>>33) * 0xff51afd7ed558ccd
	h = (h ^ h>>33) * 0xc4ceb9fe1a85ec53
	return h ^ h>>33
}
