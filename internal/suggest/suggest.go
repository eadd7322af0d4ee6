// Package suggest finds the name that a mistyped one was meant to be.
package suggest

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
)

const (
	// longest bounds the work, in bytes: nobody mistypes a longer name.
	longest = 256
	// shortestPart is the fewest letters that identify a name they are part of.
	shortestPart = 3
)

// Hint returns the end of a message, such as `; did you mean "title"?`, or ""
// when nothing known is close to word.
func Hint(word string, known []string) string {
	meant := Closest(word, known)
	if meant == "" {
		return ""
	}
	return fmt.Sprintf("; did you mean %q?", meant)
}

// Closest returns the known name that word most likely stands for, or "".
// Letter case, spaces, underscores and hyphens do not count. A name within a
// few typing errors wins; failing that, the only name that word begins or is
// a word of; failing that, the only name that is a word of word. The order of
// known does not affect the result.
func Closest(word string, known []string) string {
	typed, ok := spell(word)
	if !ok {
		return ""
	}
	names := make([]spelling, 0, len(known))
	for _, name := range known {
		if s, ok := spell(name); ok {
			names = append(names, s)
		}
	}
	slices.SortFunc(names, func(a, b spelling) int { return strings.Compare(a.text, b.text) })
	names = slices.CompactFunc(names, func(a, b spelling) bool { return a.text == b.text })

	if meant := nearest(typed, names); meant != "" {
		return meant
	}
	if meant := only(names, func(s spelling) bool { return s.startsWith(typed) || s.contains(typed) }); meant != "" {
		return meant
	}
	return only(names, typed.contains)
}

// A spelling is a name reduced to what counts in a comparison.
type spelling struct {
	text    string
	letters []rune // in lower case, without separators
	bounds  []int  // where in letters a word begins or ends
}

// spell reports false for a name that is empty or too long to compare.
func spell(text string) (spelling, bool) {
	if len(text) > longest {
		return spelling{}, false
	}
	s := spelling{text: text}
	between, last := true, ' '
	for _, r := range text {
		if r == '_' || r == '-' || unicode.IsSpace(r) {
			between = true
			continue
		}
		if between || unicode.IsUpper(r) && unicode.IsLower(last) || unicode.IsLetter(r) != unicode.IsLetter(last) {
			s.bounds = append(s.bounds, len(s.letters))
		}
		s.letters = append(s.letters, unicode.ToLower(r))
		between, last = false, r
	}
	s.bounds = append(s.bounds, len(s.letters))
	return s, len(s.letters) > 0
}

func (s spelling) startsWith(part spelling) bool {
	n := len(part.letters)
	return n >= shortestPart && n <= len(s.letters) && slices.Equal(s.letters[:n], part.letters)
}

// contains reports whether part is one or more whole words of s.
func (s spelling) contains(part spelling) bool {
	n := len(part.letters)
	return n >= shortestPart && slices.ContainsFunc(s.bounds, func(start int) bool {
		return slices.Contains(s.bounds, start+n) && slices.Equal(s.letters[start:start+n], part.letters)
	})
}

// only returns the name that matches, or "" unless there is exactly one.
func only(names []spelling, matches func(spelling) bool) string {
	found := ""
	for _, name := range names {
		if !matches(name) {
			continue
		}
		if found != "" {
			return ""
		}
		found = name.text
	}
	return found
}

// nearest returns the first name with the fewest typing errors, allowing one
// from three letters, two from eight and three from thirteen.
func nearest(typed spelling, names []spelling) string {
	best, fewest := "", longest
	for _, name := range names {
		if name.text == typed.text {
			return name.text
		}
		a, b := len(typed.letters), len(name.letters)
		allowed := min((max(a, b)+2)/5, 3, fewest-1)
		if max(a-b, b-a) > allowed {
			continue
		}
		if d := distance(typed.letters, name.letters); d <= allowed {
			best, fewest = name.text, d
		}
	}
	return best
}

// distance counts the insertions, deletions, replacements and swaps of
// neighbours that turn a into b (the optimal string alignment distance).
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			replace := old[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
