package names

import (
	_ "embed"
	"strings"
)

// The long lists hold one key a line, in byte order. They are searched in
// place, so they take no time to load. words/README.md gives their sources.
var (
	//go:embed words/given.txt
	attestedGivenNames string
	//go:embed words/surnames.txt
	attestedSurnames string
	//go:embed words/endings.txt
	surnameEndings string
	//go:embed words/english.txt
	englishWords string
)

// isListed searches a long list by halves.
func isListed(list, key string) bool {
	for list != "" {
		start := strings.LastIndexByte(list[:len(list)/2], '\n') + 1
		line, rest, _ := strings.Cut(list[start:], "\n")
		switch strings.Compare(key, line) {
		case 0:
			return true
		case -1:
			list = list[:start]
		default:
			list = rest
		}
	}
	return false
}

// mayBeGiven reports whether anyone is known to have the word as a given name.
func (w word) mayBeGiven() bool {
	first, _, _ := strings.Cut(w.key, "-")
	return w.is(given) || isListed(attestedGivenNames, strings.Trim(first, "'ʻʼʹʿʾ"))
}

// mayBeSurname reports whether anyone is known to have the word, or a part of
// it, as a surname.
func (w word) mayBeSurname() bool {
	if w.is(surname | leading) {
		return true
	}
	for part := range strings.SplitSeq(w.key, "-") {
		if isListed(attestedSurnames, part) {
			return true
		}
	}
	return false
}

// endsLikeSurname reports whether the last three or four letters are usual in
// surnames and rare in ordinary words.
func (w word) endsLikeSurname() bool {
	n := len(w.key)
	return n > 4 && (isListed(surnameEndings, w.key[n-3:]) || isListed(surnameEndings, w.key[n-4:]))
}
