package dates

import (
	"slices"
	"strings"
)

// settleSenses gives each word that has two senses the one that its neighbours
// call for.
func (p *parser) settleSenses() {
	for i := range p.tokens {
		t := &p.tokens[i]
		if p.isInitials(i) {
			t.kind = unknownWord
		}
		switch t.kind {
		case monthOrWord:
			t.kind = either(p.isAmongFigures(i), monthWord, unknownWord)
		case centuryOrWord:
			t.kind = either(p.isBesideCentury(i), centuryWord, unknownWord)
		case eraAfter:
			opensName := p.at(i+1).kind == unknownWord && p.isCapitalised(p.at(i+1)) // 1931 A. C. Lund
			t.kind = either(endsDate(p.at(i-1)) && !opensName, eraWord, unknownWord)
		case untilWord:
			t.meaning = meaning{either(endsDate(p.at(i-1)) && i+1 < len(p.tokens), toWord, boundWord), int(before)}
		case toOrFiller:
			t.kind = either(endsDate(p.at(i-1)), toWord, filler)
			if p.at(i+1).kind == endOfText || t.glued {
				t.kind = unknownWord // 1950a
			}
		case halfOrMid:
			previous := p.at(i - 1)
			isHalf := previous.kind == ordinal || previous.kind == lastWord || isSmall(previous)
			t.meaning = meaning{either(isHalf, fractionWord, thirdWord), 2}
		case mediumWord:
			p.settleMedium(i)
		}
	}
}

// isInitials reports whether a short word in capitals is rather part of a code
// or an address: A1931, "Calgary, AB 1931".
func (p *parser) isInitials(i int) bool {
	t, next := p.at(i), p.at(i+1)
	if t.kind != filler && t.kind != toOrFiller && t.kind != boundWord || len(t.text) > 3 || !startsWith(t.text, isLetter) {
		return false
	}
	if word := p.source[t.start:t.end]; word != strings.ToUpper(word) || next.kind != number {
		return false
	}
	return next.glued && !next.dotted || t.meaning == meaning{boundWord, int(from)} && len(t.text) == 2
}

func either(isFirst bool, first, second kind) kind {
	if isFirst {
		return first
	}
	return second
}

func endsDate(t token) bool {
	switch t.kind {
	case number, maskedYear, decade, decadeWord, roundWord, ordinal, roman, monthWord, centuryWord, namedCentury, eraWord, question:
		return true
	}
	return t.text == "v" || t.text == "x" || t.text == "jahre"
}

// isAmongFigures tells the months of "3 set. 1950" from the words of "box set 1950".
func (p *parser) isAmongFigures(i int) bool {
	previous, next := p.at(i-1), p.at(i+1)
	if slices.Contains([]kind{unknownWord, labelWord, unitWord}, previous.kind) || next.text == "of" || next.text == "in" {
		return false
	}
	if slices.Contains([]kind{filler, dash, slash, toWord, toOrFiller}, next.kind) {
		next = p.at(i + 2)
	}
	return slices.Contains([]kind{number, maskedYear, monthWord, monthOrWord}, next.kind)
}

// isBesideCentury tells "s. XIX" and "19e s." from "S.I." and "19 sec".
func (p *parser) isBesideCentury(i int) bool {
	previous, next := p.at(i-1), p.at(i+1)
	if previous.kind == ordinal || romanCentury(previous) > 0 {
		return true
	}
	return next.romanOrdinal || romanCentury(next) > 1 || romanCentury(next) == 1 && p.at(i+2).kind == eraAfter
}

// settleMedium decides whether the number after "negative" is its year or its
// number. It is a year where the text dates something else too.
func (p *parser) settleMedium(i int) {
	const firstPhotograph = 1826
	p.tokens[i].kind = eventWord
	at := i + 1
	if p.at(at).text == ":" {
		at++
	}
	n := p.at(at)
	if n.kind != number || p.at(at+1).kind == monthWord {
		return
	}
	isEvent := func(t token) bool { return t.kind == eventWord || t.kind == mediumWord || t.text == "date" }
	datesMore := slices.ContainsFunc(p.tokens[:i], isEvent) || slices.ContainsFunc(p.tokens[at:], isEvent)
	if !datesMore || !isYear(n) || n.value < firstPhotograph {
		p.tokens[i].kind, p.tokens[at].kind = labelWord, labelled
	}
}
