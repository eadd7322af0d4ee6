package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/crosswalk-engine/crosswalk/rules/internal/vocab"
)

// A word is one word of a name, as entered and as the lists know it.
type word struct {
	text  string
	key   string // in lower case, without accents, full stops or brackets
	class class
}

func newWord(text string) word {
	w := word{text: text, key: keyOf(text)}
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case closerOf(first) != 0 && strings.ContainsRune(text[1:], closerOf(first)):
		w.class = aside
	case w.key == "o" && text != "O" && !strings.ContainsAny(text, "o.[]?"):
		w.class = particle // the Irish Ó
	case isInitials(text):
		w.class = initial | lexicon()[w.key]&degree
		// "U.S.S." and "H.M.C.S." are no one's initials.
		if w.key == "uss" || strings.HasPrefix(w.key, "hm") && lexicon()[w.key] == body {
			w.class = body
		}
	default:
		w.class = lookUp(w.key)
		// A degree may run on to its subject: "MSc.Eng."
		if first, rest, _ := strings.Cut(text, "."); rest != "" {
			w.class |= lexicon()[keyOf(first)] & degree
		}
	}
	return w
}

func keyOf(text string) string {
	if strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		text = norm.NFD.String(text)
	}
	return strings.Map(func(r rune) rune {
		switch {
		case 'a' <= r && r <= 'z':
			return r
		case r == '’':
			return '\''
		case r == 'ø', r == 'Ø':
			return 'o'
		case r == 'ł', r == 'Ł':
			return 'l'
		case 0x300 <= r && r <= 0x36f, strings.ContainsRune(`.,[]()?"“”`, r):
			return -1
		}
		return unicode.ToLower(r)
	}, text)
}

// isInitials reports whether text is single letters, parted by stops or hyphens.
func isInitials(text string) bool {
	run, letters := 0, 0
	for _, r := range text {
		switch {
		case unicode.IsUpper(r), unicode.IsLower(r):
			if run++; run > 1 {
				return false
			}
			letters++
		case r == '.', r == '-':
			run = 0
		case r != '[' && r != ']' && !unicode.IsMark(r):
			return false
		}
	}
	return letters > 0
}

func (w word) is(c class) bool { return w.class&c != 0 }

// isLower reports whether the word has no capital. "d'Arcy" has one.
func (w word) isLower() bool { return !strings.ContainsFunc(w.text, unicode.IsUpper) }

// isCapitals reports whether the word is two or more capitals and no initials.
func (w word) isCapitals() bool {
	return !w.is(initial|aside) && !w.isLower() && !strings.ContainsFunc(w.text, unicode.IsLower)
}

// isEveryday reports whether the word is an ordinary word, a country or a state.
func (w word) isEveryday() bool {
	return w.is(plain|thing|site|trade) || w.class&^(surname|guessed) == 0 && len(w.key) > 3 && isPlace(w.text)
}

// isForename reports whether the word is an initial, or a given name that is
// not more often a surname.
func (w word) isForename() bool { return w.is(given|initial) && !w.is(firm) }

// isOnlySurname reports whether the word is known as a surname and no given name.
func (w word) isOnlySurname() bool { return w.is(surname) && !w.is(given|initial) }

// isNumeral reports whether the word is a Roman numeral that a person may bear.
func (w word) isNumeral() bool {
	text := strings.TrimSuffix(w.text, ".")
	return text != "" && strings.Trim(text, "IVX") == ""
}

func isPlace(text string) bool {
	_, ok := vocab.FindCountry(text)
	return ok
}

// closerOf returns the mark that ends an aside, or 0 if r opens none.
func closerOf(r rune) rune {
	switch r {
	case '(':
		return ')'
	case '"', '\'':
		return r
	case '“':
		return '”'
	case '‘':
		return '’'
	case '«':
		return '»'
	}
	return 0
}

// A phrase is the words between two commas.
type phrase []word

// phrases cuts a name at its commas and spaces. An aside stays one word.
func phrases(name string) []phrase {
	all := []phrase{nil}
	for name = strings.TrimLeft(name, ", "); name != ""; name = strings.TrimLeft(name, " ") {
		last := len(all) - 1
		if name[0] == ',' {
			if name = name[1:]; all[last] != nil && strings.Trim(name, ", ") != "" {
				all = append(all, nil)
			}
			continue
		}
		n := wordLength(name)
		all[last], name = append(all[last], newWord(name[:n])), name[n:]
	}
	return all
}

func wordLength(s string) int {
	first, from := utf8.DecodeRuneInString(s)
	if closer := closerOf(first); closer != 0 {
		from += max(0, strings.IndexRune(s[from:], closer))
	}
	if n := strings.IndexAny(s[from:], " ,("); n >= 0 {
		return from + n
	}
	return len(s)
}

func (p phrase) String() string {
	texts := make([]string, len(p))
	for i, w := range p {
		texts[i] = w.text
	}
	return strings.Join(texts, " ")
}

// has reports whether any word is of a class.
func (p phrase) has(c class) bool {
	return p.count(c) > 0
}

// all reports whether every word is of a class.
func (p phrase) all(c class) bool {
	return p.count(c) == len(p)
}

func (p phrase) count(c class) (n int) {
	for _, w := range p {
		if w.is(c) {
			n++
		}
	}
	return n
}

// without returns the words that are not of a class.
func (p phrase) without(c class) phrase {
	if !p.has(c) {
		return p
	}
	return slices.DeleteFunc(slices.Clone(p), func(w word) bool { return w.is(c) })
}

// starts reports whether the first word is of a class.
func (p phrase) starts(c class) bool { return len(p) > 0 && p[0].is(c) }

func (p phrase) last() word { return p[len(p)-1] }
