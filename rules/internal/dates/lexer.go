package dates

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

type kind uint8

const (
	endOfText kind = iota

	number     // 1939
	maskedYear // 194-, 19uu; its text is 194X, 19XX
	decade     // 1940s, 40s
	ordinal    // 22nd, first
	clock      // 23:20:30
	labelled   // the 12 of "Box 12"

	dash
	slash
	dot // only between digits
	comma
	semicolon
	pipe
	question
	apostrophe
	symbol

	unknownWord
	monthWord // or a season, numbered as in EDTF
	weekdayWord
	roman
	tensWord
	decadeWord // fifties
	thirdWord
	fractionWord
	doubtWord
	eraWord
	boundWord
	comparative
	centuryWord
	letterC // circa, copyright or century
	copyrightWord
	notWord
	toWord
	andWord
	orWord
	presentWord
	correction
	meridiem
	zoneWord
	filler    // says nothing
	eventWord // says what happened, and so that a date follows
	labelWord // says that the number after it is no date
	unitWord  // says that the number before it is no date
	streetWord
	voidWord // says that the date after it is not the one meant
	calendarWord
	namedCentury // Ottocento
	yearsWord    // the anni of "anni trenta"
	roundWord    // its trenta
	lastWord

	// Words of two senses, which settleSenses replaces.
	monthOrWord
	centuryOrWord
	eraAfter
	untilWord
	toOrFiller
	halfOrMid
	mediumWord
)

type token struct {
	meaning
	text         string // digits, a folded word, or the sign itself
	start, end   int    // offsets in the source
	glued        bool   // no space comes before it
	dotted       bool   // a full stop comes before it
	fenced       bool   // a bracket or parenthesis comes before it
	aside        bool   // an opening parenthesis comes before it
	supplied     bool   // it is in square brackets
	broken       bool   // a bracket cuts through it: [18]91
	misspelt     bool
	romanOrdinal bool // XIXe
}

// maxTokens is far more than any date has. It bounds the search for a date
// among other words.
const maxTokens = 200

// maxWord is the length in bytes of the longest word worth looking up.
const maxWord = 32

type lexer struct {
	source  string
	pos     int
	depth   int // of square brackets
	pending token
	tokens  []token
}

// narrow turns the full-width digits and signs of East Asian text into ASCII.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

// lex cuts text into tokens. Spaces, brackets and most full stops become
// marks on the token after them. It fails on a text too long to be a date.
func lex(text string) ([]token, bool) {
	l := lexer{source: text, tokens: make([]token, 0, min(8, len(text)/4+1))}
	for l.pos < len(text) && len(l.tokens) <= maxTokens {
		r, size := utf8.DecodeRuneInString(l.rest())
		l.pending.start, l.pending.supplied = l.pos, l.depth > 0
		switch {
		case isDigit(r):
			l.number()
		case unicode.IsLetter(r):
			l.word()
		default:
			l.pos += size
			l.sign(r)
		}
	}
	return l.tokens, len(l.tokens) <= maxTokens
}

func isDigit(r rune) bool      { return '0' <= r && r <= '9' }
func isLetter(r rune) bool     { return unicode.IsLetter(r) || unicode.IsMark(r) }
func isApostrophe(r rune) bool { return r == '\'' || r == '’' }
func isDash(r rune) bool       { return unicode.Is(unicode.Pd, r) || r == '−' }

func startsWith(s string, class func(rune) bool) bool {
	r, size := utf8.DecodeRuneInString(s)
	return size > 0 && class(r)
}

// run returns the start of s for as long as its characters are of one class.
func run(s string, class func(rune) bool) string {
	return s[:len(s)-len(strings.TrimLeftFunc(s, class))]
}

func (l *lexer) rest() string { return l.source[l.pos:] }

func (l *lexer) last() token {
	if len(l.tokens) == 0 {
		return token{}
	}
	return l.tokens[len(l.tokens)-1]
}

func (l *lexer) emit(m meaning, text string) {
	t := l.pending
	t.meaning, t.text, t.end = m, text, l.pos
	l.tokens = append(l.tokens, t)
	l.pending = token{glued: true}
}

func (l *lexer) sign(r rune) {
	text := l.source[l.pending.start:l.pos]
	switch {
	case unicode.IsSpace(r):
		l.pending.glued = false
	case unicode.Is(unicode.Cf, r), r == '"', r == '“', r == '”':
	case r == '°' && l.pending.glued && (l.last().kind == roman || l.last().kind == labelWord): // XIX° secolo
	case r == '[', r == ']':
		l.bracket(r)
	case r == '(', r == ')':
		l.pending.fenced, l.pending.aside = true, r == '('
	case r == '.':
		l.fullStop()
	case r == '…':
		l.emit(meaning{kind: toWord}, text)
	case (r == '~' || r == '〜') && l.last().kind == number && l.opensYear():
		l.emit(meaning{kind: toWord}, "to") // 1950~1960
	case (r == '<' || r == '>') && len(l.tokens) == 0 && !strings.Contains(l.rest(), ">"):
		l.comparison(r)
	case isDash(r):
		l.pos += len(run(l.rest(), isDash))
		l.emit(meaning{kind: dash}, text)
	case isApostrophe(r):
		l.emit(meaning{kind: apostrophe}, text)
	default:
		l.emit(signMeaning(r), text)
	}
}

// opensYear reports whether four digits come next, spaced from the sign just
// read as the sign is from what came before.
func (l *lexer) opensYear() bool {
	rest := l.rest()
	if !l.pending.glued {
		var spaced bool
		if rest, spaced = strings.CutPrefix(rest, " "); !spaced {
			return false
		}
	}
	return len(run(rest, isDigit)) == 4
}

// comparison reads the sign of <1950 or >=1950.
func (l *lexer) comparison(r rune) {
	side := before
	if r == '>' {
		side = after
	}
	if strings.HasPrefix(l.rest(), "=") {
		l.pos++
	}
	l.emit(meaning{boundWord, int(side)}, string(r))
}

func signMeaning(r rune) meaning {
	switch r {
	case '/', '\\':
		return meaning{kind: slash}
	case ',':
		return meaning{kind: comma}
	case ';':
		return meaning{kind: semicolon}
	case '|':
		return meaning{kind: pipe}
	case '?':
		return meaning{kind: question}
	case '~':
		return meaning{doubtWord, int(approximate)}
	case '&':
		return meaning{kind: andWord}
	case '©', '℗':
		return meaning{kind: copyrightWord}
	case '#', '$', '£', '€', '№':
		return meaning{kind: labelWord}
	}
	return meaning{kind: symbol}
}

func (l *lexer) bracket(r rune) {
	l.pending.fenced = true
	switch {
	case r == '[':
		l.depth++
	case l.depth > 0:
		l.depth--
	case !slices.ContainsFunc(l.tokens, func(t token) bool { return t.supplied }):
		// The bracket opened in an earlier subfield of a MARC imprint: "1898]".
		for i := range l.tokens {
			l.tokens[i].supplied = true
		}
	}
}

func (l *lexer) fullStop() {
	afterDigits := l.last().kind == number && l.pending.glued && !l.pending.dotted
	switch {
	case afterDigits && startsWith(l.rest(), isDigit):
		l.emit(meaning{kind: dot}, ".")
	case afterDigits && strings.HasPrefix(l.rest(), ".") && (startsWith(strings.TrimLeft(l.rest(), "."), isDigit) || l.rest() == ".." && isYear(l.last())):
		l.pos += len(run(l.rest(), func(r rune) bool { return r == '.' }))
		l.emit(meaning{kind: toWord}, "..")
	default:
		l.pending.dotted = true
	}
}

func (l *lexer) word() {
	letters := run(l.rest(), isLetter)
	if after := l.rest()[len(letters):]; strings.HasPrefix(after, "://") || letters == "www" {
		l.pos += len(run(l.rest(), func(r rune) bool { return !unicode.IsSpace(r) }))
		l.emit(meaning{kind: unknownWord}, letters)
		return
	}
	first := fold(letters)
	if l.phrase(first, len(letters)) || l.compound(len(letters)) {
		return
	}
	l.pos += len(letters)
	if !l.romanOrdinal(letters) {
		l.emitWord(first)
	}
	l.elision()
}

// phrase takes the longest known phrase that starts here: v. Chr., prima del.
func (l *lexer) phrase(words string, length int) bool {
	known, longest, end := lexicon(), "", 0
	for known.openings[words] {
		gap := run(l.rest()[length:], func(r rune) bool { return r == ' ' || r == '.' || r == '-' || isApostrophe(r) })
		letters := run(l.rest()[length+len(gap):], isLetter)
		if letters == "" {
			break
		}
		words += "_" + fold(letters)
		length += len(gap) + len(letters)
		if _, ok := known.meanings[words]; ok {
			longest, end = words, length
		}
	}
	// The "a c." of "1940 a c. 1950" is "to circa".
	if longest == "" || longest == "a_c" && startsWith(strings.TrimLeft(l.rest()[end:], ". "), isDigit) {
		return false
	}
	l.pos += end
	l.emitWord(longest)
	l.elision()
	return true
}

// elision passes over the apostrophe of dell'Ottocento, as if it were a space.
func (l *lexer) elision() {
	r, size := utf8.DecodeRuneInString(l.rest())
	if l.last().kind != unknownWord && isApostrophe(r) && startsWith(l.rest()[size:], isLetter) {
		l.pos += size
		l.pending.glued = false
	}
}

// romanOrdinal takes XIXe, XVIIème or XIXº.
func (l *lexer) romanOrdinal(letters string) bool {
	numeral := run(letters, func(r rune) bool { return r == 'I' || r == 'V' || r == 'X' })
	if numeral == "" || !slices.Contains([]string{"e", "eme", "º"}, fold(letters[len(numeral):])) {
		return false
	}
	n := romanCentury(token{text: strings.ToLower(numeral)})
	if n < 2 || letters == "VIE" {
		return false
	}
	l.pending.romanOrdinal = true
	l.emit(meaning{ordinal, n}, fold(letters))
	return true
}

// compound takes a known word that has signs inside it: B.C., Jan.y, Rec'd,
// N[ovember].
func (l *lexer) compound(firstPart int) bool {
	whole := run(l.rest()[:min(maxWord, len(l.rest()))], func(r rune) bool {
		return isLetter(r) || isApostrophe(r) || r == '.' || r == '[' || r == ']'
	})
	whole = strings.TrimRightFunc(whole, func(r rune) bool { return !isLetter(r) })
	if len(whole) <= firstPart {
		return false
	}
	if m, misspelt := lookUp(fold(whole)); m.kind == unknownWord || misspelt {
		return false
	}
	for _, r := range whole {
		if r == '[' || r == ']' {
			l.bracket(r)
			l.pending.broken = true
		}
	}
	l.pos += len(whole)
	l.emitWord(fold(whole))
	return true
}

func (l *lexer) emitWord(w string) {
	m, misspelt := lookUp(w)
	if stem, ok := strings.CutSuffix(w, "e"); ok && m.kind == unknownWord && romanValue(stem) > 0 && romanValue(stem) <= 21 {
		m = meaning{roman, romanValue(stem)} // xixe siècle
	}
	l.pending.misspelt = misspelt
	l.emit(m, w)
}
