package dates

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// number reads digits, with whatever is joined to them and makes them a time,
// a decade or an ordinal.
func (l *lexer) number() {
	digits := run(l.rest(), isDigit)
	l.pos += len(digits)
	digits = l.acrossBracket(digits)
	m := meaning{number, value(digits)}
	switch {
	case l.last().kind == labelWord:
		m.kind = labelled
	case len(digits) <= 2 && strings.HasPrefix(l.rest(), ":") && startsWith(l.rest()[1:], isDigit) && !l.followsColon():
		rest := run(l.rest(), func(r rune) bool { return isDigit(r) || r == ':' })
		l.pos += len(rest)
		m.kind, digits = clock, digits+rest
	case l.mask(len(digits)):
		m.kind, digits = maskedYear, (digits + "XXX")[:4]
	case len(digits) == 4 && m.value%10 == 0 && l.counter("年代", "년대"), m.value%10 == 0 && l.suffix("s", "ies", "er", "ern"):
		m.kind = decade
	case len(digits) == 4 && l.counter("年", "년"), len(digits) <= 2 && l.counter("日", "일"):
	case 1 <= m.value && m.value <= 12 && l.counter("月", "월"):
		m.kind = monthWord
	case len(digits) <= 2 && l.suffix("st", "nd", "rd", "th", "d", "t", "er", "re", "e", "eme", "ere", "º", "ª", "o", "a"), len(digits) <= 2 && l.counter("°"):
		m.kind = ordinal
	}
	l.emit(m, digits)
}

// followsColon reports whether the digits just read are the month of Exif's
// 1950:05:13.
func (l *lexer) followsColon() bool {
	n := len(l.tokens)
	return n >= 2 && l.pending.glued && l.tokens[n-1].text == ":" && isYear(l.tokens[n-2])
}

// counter takes a sign that follows a number, such as that for year, month or
// day in Chinese, Japanese or Korean.
func (l *lexer) counter(signs ...string) bool {
	for _, sign := range signs {
		if strings.HasPrefix(l.rest(), sign) {
			l.pos += len(sign)
			return true
		}
	}
	return false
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
		if !isDash(r) && !strings.ContainsRune("xXuU?_*", r) {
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
	startsTime := len(letters) == 1 && startsWith(rest[1:], isDigit) // 1939-10-22T14:30
	if letters == "" || startsTime || !slices.Contains(endings, fold(letters)) {
		return false
	}
	l.pos = len(l.source) - len(rest) + len(letters)
	return true
}
