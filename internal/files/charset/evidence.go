package charset

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// plainEvidence is how many signs it takes to rule out chance.
const plainEvidence = 4

// countUTF8 counts the characters beyond ASCII that are valid UTF-8, and the
// bytes that are not.
func countUTF8(raw []byte) (valid, invalid int) {
	for raw = raw[asciiLength(raw):]; len(raw) > 0; raw = raw[asciiLength(raw):] {
		_, size := utf8.DecodeRune(raw)
		if size > 1 {
			valid++
		} else {
			invalid++
		}
		raw = raw[size:]
	}
	return valid, invalid
}

// likelier returns Mac Roman where it reads far better than Windows-1252.
func likelier(raw []byte, before byte) scheme {
	windows := read(raw, before, charmap.Windows1252)
	if windows.odd < 2 || windows.odd*4 < windows.all {
		return windows1252
	}
	if mac := read(raw, before, charmap.Macintosh); (mac.odd+windows.typeset)*4 < windows.odd && !mac.doubtful() {
		return macRoman
	}
	return windows1252
}

// implausible returns where raw first shows that it is not Western text in enc,
// or -1 if it may well be.
func implausible(raw []byte, before byte, enc scheme) int {
	table, _ := enc.table.(*charmap.Charmap)
	r := read(raw, before, table)
	if r.doubtful() {
		return r.firstOdd
	}
	return r.firstUndefined
}

// reading sums up the characters beyond ASCII in one encoding.
type reading struct {
	all            int // leaving out punctuation that is not typeset
	typeset        int // the quotes and dashes that stand where a printer puts them
	odd            int // the weight of those that Western text would not have there
	firstOdd       int
	firstUndefined int // -1 when there is none
}

func (r reading) doubtful() bool { return r.odd >= 2 && r.odd*3 > r.all }

func (r *reading) addOdd(at, weight int) {
	if r.odd == 0 {
		r.firstOdd = at
	}
	r.odd += weight
}

func read(raw []byte, before byte, table *charmap.Charmap) reading {
	r := reading{firstUndefined: -1}
	char := func(i int) rune {
		switch {
		case i < 0:
			return table.DecodeByte(before)
		case i < len(raw):
			return table.DecodeByte(raw[i])
		}
		return ' '
	}
	for i := asciiLength(raw); i < len(raw); i += asciiLength(raw[i:]) {
		end := i + 1
		for end < len(raw) && raw[end] >= utf8.RuneSelf {
			end++
		}
		// Mojibake that was saved long ago says nothing of the file's encoding.
		mojibake := utf8.Valid(raw[i:end])
		foreign := !mojibake && foreignWord(raw[i:end], table, unicode.IsLetter(char(i-1)) || unicode.IsLetter(char(end)))
		for ; i < end; i++ {
			c := char(i)
			if c == utf8.RuneError && r.firstUndefined < 0 {
				r.firstUndefined = i
			}
			if !mojibake && typeset(char(i-1), c, char(i+1)) {
				r.all++
				r.typeset++
			}
			if mojibake || punctuation(c) {
				continue
			}
			r.all++
			if weight := oddness(char(i-1), c, char(i+1)); weight > 0 || foreign {
				r.addOdd(i, max(weight, 1))
			}
		}
	}
	return r
}

// foreignWord reports whether a run of bytes beyond ASCII is too long for a
// Western word, whose accented letters stand among plain ones.
func foreignWord(run []byte, table *charmap.Charmap, besideLetter bool) bool {
	length := 0
	for i, b := range run {
		if (i == 0 || b != run[i-1]) && !punctuation(table.DecodeByte(b)) {
			length++
		}
	}
	return length >= 4 || length == 3 && !besideLetter
}

func punctuation(c rune) bool {
	return strings.ContainsRune("\u00A0\u00AD‘’“”–—…•«»·´", c)
}

// typeset tells the punctuation of Windows-1252 from the letters that Mac Roman
// has in its place.
func typeset(prev, c, next rune) bool {
	afterLetter, beforeLetter := unicode.IsLetter(prev), unicode.IsLetter(next)
	switch c {
	case '“':
		return !afterLetter
	case '”':
		return !beforeLetter
	case '’':
		return next == 's'
	case '–', '—':
		return !afterLetter && !beforeLetter
	}
	return false
}

// oddness weighs how unlikely c is between its neighbours: 0 for likely, 1 for
// unlikely, and 2 for what is enough alone to doubt the encoding.
func oddness(prev, c, next rune) int {
	afterLetter, beforeLetter := unicode.IsLetter(prev), unicode.IsLetter(next)
	inWord := unicode.IsLower(prev) || afterLetter && unicode.IsLower(next) // where no capital stands
	switch {
	case strings.ContainsRune("ŠŽŸŒ\uFFFD", c) && inWord, c == '‚' && afterLetter:
		return 2 // the accented letters of Mac Roman and DOS, seen as Windows-1252
	case c == 'Õ' && inWord, c == 'Ó' && inWord && !beforeLetter, (c == 'Ð' || c == 'Ñ') && !afterLetter && !beforeLetter:
		return 2 // the apostrophe, closing quote and dashes of Mac Roman
	case strings.ContainsRune("³¹¿", c) && afterLetter && beforeLetter:
		return 2 // the Polish letters of Windows-1250
	case strings.ContainsRune("\uFFFDˆ˜ƒ¤¦¨¬¯¸˘˙˚˝˛ˇı∂∏∑∫√∆◊⁄\uF8FF", c):
		return 1
	case strings.ContainsRune("ªºµ", c):
		return 0
	case unicode.IsUpper(c) && (inWord || unicode.IsDigit(prev) && unicode.IsDigit(next)):
		return 1
	case !unicode.IsLetter(c) && afterLetter && beforeLetter:
		return 1
	}
	return 0
}
