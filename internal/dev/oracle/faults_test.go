package oracle

import (
	"cmp"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
)

var (
	mostKinds    = flag.Int("kinds", 6, "how many kinds of fault to print for each test")
	mostExamples = flag.Int("examples", 1, "how many examples to print of each kind")
)

// A fault is one breach of a promise, at a line of the source.
type fault struct {
	kind    string
	line    int
	example string
}

// faults groups those of one test by kind.
type faults struct {
	counts   map[string]int
	examples map[string][]string
}

// newFaults returns a list that fails the test, when it ends, unless it is empty.
func newFaults(t *testing.T) *faults {
	f := &faults{map[string]int{}, map[string][]string{}}
	t.Cleanup(func() {
		if len(f.counts) > 0 {
			t.Error(f)
		}
	})
	return f
}

func (f *faults) add(file string, found ...fault) {
	for _, one := range found {
		f.counts[one.kind]++
		if f.counts[one.kind] <= *mostExamples {
			f.examples[one.kind] = append(f.examples[one.kind], fmt.Sprintf("%s:%d: %s", file, one.line, one.example))
		}
	}
}

// String lists the commonest kinds, with examples.
func (f *faults) String() string {
	kinds := slices.SortedFunc(maps.Keys(f.counts), func(a, b string) int {
		return cmp.Or(f.counts[b]-f.counts[a], strings.Compare(a, b))
	})
	var s strings.Builder
	fmt.Fprintf(&s, "kinds of fault: %d", len(kinds))
	for _, kind := range kinds[:min(len(kinds), *mostKinds)] {
		fmt.Fprintf(&s, "\n%d × %s", f.counts[kind], kind)
		for _, example := range f.examples[kind] {
			s.WriteString("\n    " + strings.ReplaceAll(example, "\n", "\n    "))
		}
	}
	return s.String()
}
