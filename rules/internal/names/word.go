package names

import (
	_ "embed"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/crosswalk-engine/crosswalk/rules/internal/vocab"
)

// A class is a set of things that a word can be. The word lists describe each.
type class uint32

const (
	given class = 1 << iota
	surname
	shortened
	paternal
	leading
	particle
	title
	regal
	suffix
	degree
	role
	placeholder
	body
	trade
	site
	plain
	joining
	linking
	initial // "J.", "J", "J.R.R.", "J.-P."
	aside   // a nickname or a qualifier, in quotation marks or parentheses
)

var (
	//go:embed words/persons.txt
	personWords string
	//go:embed words/bodies.txt
	bodyWords string
)

// lexicon reads the word lists, in which a line in brackets gives the classes
// of the words below it.
var lexicon = sync.OnceValue(func() map[string]class {
	classes := map[string]class{
		"given": given, "surname": surname, "shortened": shortened, "paternal": paternal,
		"leading": leading, "particle": particle, "title": title, "regal": regal, "suffix": suffix,
		"degree": degree, "role": role, "placeholder": placeholder, "body": body, "trade": trade,
		"site": site, "plain": plain, "joining": joining, "linking": linking,
	}
	words := make(map[string]class, 3500)
	var current class
	for line := range strings.Lines(personWords + bodyWords) {
		switch line[0] {
		case '#':
		case '[':
			current = 0
			for name := range strings.FieldsSeq(strings.Trim(line, "[]\r\n")) {
				current |= classes[name]
			}
		default:
			for key := range strings.FieldsSeq(line) {
				words[key] |= current
			}
		}
	}
	return words
})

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
	case isInitials(text):
		w.class = initial | lexicon()[w.key]&(degree|suffix)
	default:
		w.class = lookUp(w.key)
	}
	return w
}

// lookUp classes a word by the lists, or else by its parts or its ending.
func lookUp(key string) class {
	if c, ok := lexicon()[key]; ok {
		return c
	}
	if first, second, ok := strings.Cut(key, "-"); ok {
		// Jean-Paul is a given name, Smith-Jones a surname, Sun-Times a paper.
		a, b := lexicon()[first], lookUp(second)
		return a&given | b&(surname|body) | a&b&(title|plain) | a&body
	}
	switch {
	case endsWith(key, "museum", "verein", "verlag", "schaft", "bibliothek", "archiv", "kirche", "schule",
		"stiftung", "verband", "institut", "anstalt", "druckerei", "zeitung", "werke", "ministerium", "theater",
		"forlag", "vereniging", "graphy", "ology", "ologies"):
		return body
	case endsWith(key, "tion", "tions", "sion", "sions", "ments", "ment", "ical", "ional", "ics", "ity", "ities",
		"ism", "ists", "tive", "ture", "tures", "ance", "ence", "ware", "wear", "ship", "works", "ique", "ische",
		"corp", "tech", "soft", "craft", "peace", "ways", "tors", "'s"):
		return plain
	case strings.HasPrefix(key, "mc"), strings.HasPrefix(key, "o'"), endsWith(key, "son", "sen", "ski", "sky",
		"ska", "ov", "ova", "ev", "ich", "enko", "ez", "berg", "stein", "man", "mann", "ton", "ley", "ford",
		"field", "worth", "wood", "ham", "ell", "ett", "qvist", "quist", "strom", "poulos", "ini", "elli", "etti", "eau", "ault"):
		return surname
	}
	return 0
}

func endsWith(key string, endings ...string) bool {
	for _, ending := range endings {
		if len(key) > len(ending) && strings.HasSuffix(key, ending) {
			return true
		}
	}
	return false
}

func keyOf(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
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
	}, norm.NFD.String(text))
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
	return w.is(plain|site|trade) || w.class&^surname == 0 && len(w.key) > 3 && isPlace(w.text)
}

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
func (p phrase) without(c class) (rest phrase) {
	for _, w := range p {
		if !w.is(c) {
			rest = append(rest, w)
		}
	}
	return rest
}

// starts reports whether the first word is of a class.
func (p phrase) starts(c class) bool { return len(p) > 0 && p[0].is(c) }

func (p phrase) last() word { return p[len(p)-1] }
