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
)

type token struct {
	meaning
	text       string // digits, a folded word, or the sign itself
	start, end int    // offsets in the source
	glued      bool   // no space comes before it
	dotted     bool   // a full stop comes before it
	fenced     bool   // a bracket or parenthesis comes before it
	aside      bool   // an opening parenthesis comes before it
	supplied   bool   // it is in square brackets
	broken     bool   // a bracket cuts through it: [18]91
	misspelt   bool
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

// lex cuts text into tokens. Spaces, brackets and most full stops become
// marks on the token after them. It fails on a text too long to be a date.
func lex(text string) ([]token, bool) {
	l := lexer{source: text, tokens: make([]token, 0, 8)}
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
	case r == '[', r == ']':
		l.bracket(r)
	case r == '(', r == ')':
		l.pending.fenced, l.pending.aside = true, r == '('
	case r == '.':
		l.fullStop()
	case isDash(r):
		l.pos += len(run(l.rest(), isDash))
		l.emit(meaning{kind: dash}, text)
	case isApostrophe(r):
		l.emit(meaning{kind: apostrophe}, text)
	default:
		l.emit(signMeaning(r), text)
	}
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
	case afterDigits && strings.HasPrefix(l.rest(), ".") && startsWith(l.rest()[1:], isDigit):
		l.pos++
		l.emit(meaning{kind: toWord}, "..")
	default:
		l.pending.dotted = true
	}
}

func (l *lexer) number() {
	digits := run(l.rest(), isDigit)
	l.pos += len(digits)
	digits = l.acrossBracket(digits)
	m := meaning{number, value(digits)}
	switch {
	case l.last().kind == labelWord:
		m.kind = labelled
	case len(digits) <= 2 && strings.HasPrefix(l.rest(), ":") && startsWith(l.rest()[1:], isDigit):
		rest := run(l.rest(), func(r rune) bool { return isDigit(r) || r == ':' })
		l.pos += len(rest)
		m.kind, digits = clock, digits+rest
	case l.mask(len(digits)):
		m.kind, digits = maskedYear, (digits + "XXX")[:4]
	case m.value%10 == 0 && l.suffix("s"):
		m.kind = decade
	case len(digits) <= 2 && l.suffix("st", "nd", "rd", "th", "d", "t", "er", "re", "e", "eme"):
		m.kind = ordinal
	}
	l.emit(m, digits)
}

// acrossBracket completes a year that a bracket cuts in two: 169[5], [18]91.
func (l *lexer) acrossBracket(digits string) string {
	rest := l.rest()
	if rest == "" || rest[0] != '[' && rest[0] != ']' {
		return digits
	}
	more := run(rest[1:], isDigit)
	if more == "" || len(digits)+len(more) != 4 {
		return digits
	}
	l.bracket(rune(rest[0]))
	l.pos += 1 + len(more)
	l.pending.broken = true
	return digits + more
}

// mask takes the signs that stand for a year's last digits.
func (l *lexer) mask(digits int) bool {
	rest, width := l.rest(), digits
	for ; width < 4; width++ {
		r, size := utf8.DecodeRuneInString(rest)
		if !isDash(r) && !strings.ContainsRune("xXuU?_", r) {
			break
		}
		rest = rest[size:]
	}
	// [18-] and [19-?] are centuries that lack a dash.
	short := digits == 2 && width == 3 && strings.HasPrefix(l.rest(), "-]")
	if digits >= 4 || width < 4 && !short || startsWith(rest, isDigit) || startsWith(rest, isLetter) {
		return false
	}
	if !strings.HasPrefix(l.rest(), "-?") || digits != 2 {
		l.pos = len(l.source) - len(rest)
	} else {
		l.pos++
	}
	return true
}

// suffix takes one of the endings, which may follow a full stop or apostrophe.
func (l *lexer) suffix(endings ...string) bool {
	rest := l.rest()
	if r, size := utf8.DecodeRuneInString(rest); r == '.' || isApostrophe(r) {
		rest = rest[size:]
	}
	letters := run(rest, isLetter)
	if letters == "" || !slices.Contains(endings, fold(letters)) {
		return false
	}
	l.pos = len(l.source) - len(rest) + len(letters)
	return true
}

func (l *lexer) word() {
	letters := run(l.rest(), isLetter)
	if after := l.rest()[len(letters):]; strings.HasPrefix(after, "://") || letters == "www" {
		l.pos += len(run(l.rest(), func(r rune) bool { return !unicode.IsSpace(r) }))
		l.emit(meaning{kind: unknownWord}, letters)
		return
	}
	if !l.compound(len(letters)) {
		l.pos += len(letters)
		l.emitWord(fold(letters))
	}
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
		m = meaning{roman, romanValue(stem)} // XIXe siècle
	}
	l.pending.misspelt = misspelt
	l.emit(m, w)
}
