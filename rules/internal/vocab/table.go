package vocab

import (
	"iter"
	"strings"
)

// A row is one line of a table: cells between bars. Cells that the line
// leaves off are empty.
type row [6]string

// rows yields the lines of a table, without its comments.
func rows(table string) iter.Seq[row] {
	return func(yield func(row) bool) {
		for line := range strings.Lines(table) {
			if line[0] == '#' {
				continue
			}
			var r row
			for i := 0; line != ""; i++ {
				r[i], line, _ = strings.Cut(line, "|")
				r[i] = strings.TrimSpace(r[i])
			}
			if !yield(r) {
				return
			}
		}
	}
}

// items yields the entries of a cell that is a list.
func items(cell string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for item := range strings.SplitSeq(cell, "; ") {
			if item != "" && !yield(item) {
				return
			}
		}
	}
}

// An index finds a table's entries by any of their wordings.
type index[T any] map[string]*T

// add files an entry under each wording in the cells. A wording that is
// taken keeps its earlier entry.
func (x index[T]) add(entry *T, cells ...string) {
	for _, cell := range cells {
		for wording := range items(cell) {
			if key := bare(wording); x[key] == nil {
				x[key] = entry
			}
		}
	}
}

// get returns the entry under a key made by bare.
func (x index[T]) get(key string) (entry T, ok bool) {
	if found := x[key]; found != nil {
		return *found, true
	}
	return entry, false
}

// getSingular is get for a key that may be a plural: "performers",
// "editor(s)", "writers of preface".
func (x index[T]) getSingular(key string) (entry T, ok bool) {
	if entry, ok = x.get(key); ok {
		return entry, true
	}
	head, tail := key, ""
	if i := strings.Index(key, " of "); i >= 0 {
		head, tail = key[:i], key[i:]
	}
	for _, ending := range [][2]string{{" s", ""}, {"s", ""}, {"es", ""}, {"ies", "y"}, {"men", "man"}} {
		if stem, plural := strings.CutSuffix(head, ending[0]); plural {
			if entry, ok = x.get(stem + ending[1] + tail); ok {
				return entry, true
			}
		}
	}
	return entry, false
}

// findTwice finds text that names one entry twice, as "Photographer (pht)" does.
func findTwice[T comparable](s string, find func(string) (T, bool)) (entry T, ok bool) {
	first, second, found := strings.Cut(s, "(")
	if !found || strings.Contains(second, "(") {
		return entry, false
	}
	a, ok := find(first)
	if b, _ := find(strings.TrimRight(second, "). ")); !ok || a != b {
		return entry, false
	}
	return a, true
}
