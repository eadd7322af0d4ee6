package terms

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// plainLetters are the Latin letters that Unicode does not take apart into a
// letter and an accent.
var plainLetters = map[rune]string{'ø': "o", 'ł': "l", 'đ': "d", 'ı': "i", 'æ': "ae", 'œ': "oe", 'ß': "ss", 'ς': "σ"}

// words cuts a heading into the words that tell it from others: without case,
// accents or idle punctuation. It keeps the marks that mean something: a doubt,
// a subdivision, the signs of C++ and C#, and those inside a number.
func words(s string) []string {
	runes := []rune(norm.NFKD.String(strings.ToLower(s)))
	var b strings.Builder
	for i, r := range runes {
		before, after := at(runes, i-1), at(runes, i+1)
		switch {
		case plainLetters[r] != "":
			b.WriteString(plainLetters[r])
		case strings.ContainsRune("'’‘ʼʻʹ`[]\u00ad", r):
		case unicode.IsMark(r):
			// In other scripts a mark makes another letter or syllable.
			if last, _ := utf8.DecodeLastRuneInString(b.String()); !unicode.In(last, unicode.Latin, unicode.Greek) && last != ' ' {
				b.WriteRune(r)
			}
		case r == '&':
			b.WriteString(" and ")
		case r == '?':
			b.WriteString(" ? ")
		case r == '-' && after == '-' && before != '-', r == '—' && !unicode.IsDigit(before):
			b.WriteString(" -- ")
		case unicode.In(r, unicode.Letter, unicode.Number, unicode.Symbol), r == '#', r == '%',
			strings.ContainsRune("./:", r) && unicode.IsDigit(before) && unicode.IsDigit(after):
			b.WriteRune(r)
		default:
			b.WriteByte(' ')
		}
	}
	return strings.Fields(b.String())
}

func at(runes []rune, i int) rune {
	if i < 0 || i >= len(runes) {
		return 0
	}
	return runes[i]
}

// key joins words, and runs initials together, so that U.S. is US.
func key(words ...[]string) string {
	var b strings.Builder
	afterInitial := false
	for _, word := range slices.Concat(words...) {
		r, size := utf8.DecodeRuneInString(word)
		isInitial := size == len(word) && unicode.IsLower(r)
		if b.Len() > 0 && (!isInitial || !afterInitial) {
			b.WriteByte(' ')
		}
		b.WriteString(word)
		afterInitial = isInitial
	}
	return b.String()
}

// cutQualifier takes a closing qualifier off, as in "Shasta, Mount (Calif.)".
func cutQualifier(s string) (body, qualifier string) {
	if i := strings.LastIndexByte(s, '('); i > 0 && strings.HasSuffix(strings.TrimRight(s, ". "), ")") {
		return s[:i], s[i:]
	}
	return s, ""
}

// cutComma cuts at the first comma that has words on both sides.
func cutComma(s string) (before, after string, found bool) {
	i := strings.IndexAny(s, ",،，")
	if i < 0 || len(words(s[:i])) == 0 || len(words(s[i:])) == 0 {
		return s, "", false
	}
	_, size := utf8.DecodeRuneInString(s[i:])
	return s[:i], s[i+size:], true
}

// spokenKey is the key of a heading with its inversion undone. Only a comma
// says that words were moved: "Libraries, School" is "School libraries", which
// "Library schools" is not, and "James, Henry" is not "Henry, James".
func spokenKey(s string) string {
	body, qualifier := cutQualifier(s)
	entry, rest, _ := cutComma(body)
	front, tail, _ := cutComma(rest)
	spoken := key(words(front), words(entry), words(tail))
	if qualifier != "" {
		spoken += " (" + key(words(qualifier))
	}
	return spoken
}

// singular takes the ending of a regular English plural off a word.
func singular(word string) string {
	for _, ending := range [...][2]string{{"ies", "y"}, {"sses", "ss"}, {"ches", "ch"}, {"shes", "sh"}, {"xes", "x"}, {"ss", "ss"}, {"s", ""}} {
		if stem, ok := strings.CutSuffix(word, ending[0]); ok && len(word) > 3 {
			return stem + ending[1]
		}
	}
	return word
}

// closeUp joins words with no spaces, except between two numbers.
func closeUp(words []string) string {
	var b strings.Builder
	for i, word := range words {
		if i > 0 && isDigit(word[0]) && isDigit(words[i-1][len(words[i-1])-1]) {
			b.WriteByte(' ')
		}
		b.WriteString(word)
	}
	return b.String()
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }
