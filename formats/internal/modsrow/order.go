package modsrow

import (
	"hash/fnv"
	"slices"
	"strings"
)

// A cell of (order) lists a code for each element that has a sibling out of
// column order. A code is the start of a hash of the element's path, so it stays
// true when columns are moved, added or removed. Sheets keep these codes: the
// hash must never change.
const (
	// codeLetters spell no word, and nothing that a spreadsheet takes for a number or a date.
	codeLetters               = "bcdfghjklmnpqrstvwxz"
	shortestCode, longestCode = 4, 14
)

func code(path string, length int) string {
	hash := fnv.New64a()
	hash.Write([]byte(path))
	letters := make([]byte, length)
	for i, n := 0, hash.Sum64(); i < length; i, n = i+1, n/uint64(len(codeLetters)) {
		letters[i] = codeLetters[n%uint64(len(codeLetters))]
	}
	return string(letters)
}

// Order returns a row's cell of (order). places has the column of each of its
// cells, in the order that [Cells] gave them.
func (l *Layout) Order(places []int) string {
	// An element's columns are together, so any one of them tells where it stands.
	var all []string
	children, disordered := map[string][]string{}, map[string]bool{}
	var previous []string
	for i, place := range places {
		paths := l.paths[place]
		shared := 0
		for shared < min(len(paths), len(previous)) && paths[shared] == previous[shared] {
			shared++
		}
		for depth := max(1, shared); depth < len(paths); depth++ {
			parent := paths[depth-1]
			if children[parent] != nil && place < places[i-1] {
				disordered[parent] = true
			}
			children[parent], all = append(children[parent], paths[depth]), append(all, paths[depth])
		}
		previous = paths
	}
	if len(disordered) == 0 {
		return ""
	}
	length := distinctLength(all)
	var codes []string
	for _, parent := range slices.Concat([]string{""}, all) {
		if disordered[parent] {
			for _, child := range children[parent] {
				codes = append(codes, code(child, length))
			}
		}
	}
	return strings.Join(codes, " ")
}

// distinctLength returns the shortest length at which no two paths have one code.
func distinctLength(paths []string) int {
	for length := shortestCode; length < longestCode; length++ {
		codes := make(map[string]bool, len(paths))
		for _, path := range paths {
			codes[code(path, length)] = true
		}
		if len(codes) == len(paths) {
			return length
		}
	}
	return longestCode
}

// An order is a cell of (order): the place of each code, from 1.
type order struct {
	places map[string]int
	length int
}

func parseOrder(cell string) order {
	o := order{places: map[string]int{}}
	for i, code := range strings.Fields(cell) {
		o.places[code], o.length = i+1, min(len(code), longestCode)
	}
	return o
}

// reorder sorts the elements below n. One that the order does not list follows
// the sibling in the column before its own.
func (n *node) reorder(o order) {
	if len(o.places) == 0 {
		return
	}
	place := 0
	for _, child := range n.children {
		if listed := o.places[code(child.path, o.length)]; listed > 0 && child.path != "" {
			place, child.isListed = listed, true
		}
		child.place = place
		child.reorder(o)
	}
	slices.SortStableFunc(n.children, func(a, b *node) int { return a.place - b.place })
}
