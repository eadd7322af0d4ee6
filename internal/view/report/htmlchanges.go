package report

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

const (
	// maxChangeText is how many characters of a text are kept.
	maxChangeText = 120
	// changesListed is the length of each list of the commonest.
	changesListed = 50
	changesInView = 8
)

// A transform is what one date, name or role function did.
type transform struct {
	Function        string
	Changed, Unread changeList
}

// A changeList holds the commonest of some changes, and counts them all.
type changeList struct {
	Commonest       []change
	Different, Uses int
}

type change struct {
	From, To string
	Count    int
}

// A call is one text that a function was given, and what it returned.
type call struct{ function, from, to string }

// A changeCounter counts the calls that changed a text or could not read it.
type changeCounter struct {
	mu     sync.Mutex
	counts map[call]int
}

// add counts a call. Any goroutine may use it.
func (c *changeCounter) add(function, from, to string) {
	// The copy keeps the raw record from being kept.
	short := func(s string) string {
		return strings.Clone(text.Printable(text.OneLine(text.Shorten(s, maxChangeText))))
	}
	key := call{function, short(from), short(to)}
	c.mu.Lock()
	defer c.mu.Unlock()
	c.counts[key]++
}

// transforms sums the calls up, in the order of the functions' names. Changes
// that are equally common are in alphabetical order.
func (c *changeCounter) transforms() []transform {
	calls := slices.SortedFunc(maps.Keys(c.counts), func(a, b call) int {
		return cmp.Or(cmp.Compare(a.function, b.function), c.counts[b]-c.counts[a], cmp.Compare(a.from, b.from), cmp.Compare(a.to, b.to))
	})
	var all []transform
	for i, k := range calls {
		if i == 0 || k.function != calls[i-1].function {
			all = append(all, transform{Function: k.function})
		}
		list := &all[len(all)-1].Changed
		if k.to == "" {
			list = &all[len(all)-1].Unread
		}
		list.Different++
		list.Uses += c.counts[k]
		if len(list.Commonest) < changesListed {
			list.Commonest = append(list.Commonest, change{k.from, k.to, c.counts[k]})
		}
	}
	return all
}

// InView returns the changes that are shown at once.
func (l changeList) InView() []change { return l.Commonest[:min(len(l.Commonest), changesInView)] }

// Folded returns the changes that are a click away.
func (l changeList) Folded() []change { return l.Commonest[len(l.InView()):] }
