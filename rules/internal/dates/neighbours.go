package dates

import (
	"slices"
	"unicode"
)

// A word that is not understood may reverse a date, as "før" does, or put it in
// another calendar. So a date is read only if the words beside it are labels,
// or are set off from it by punctuation.

// strangeWord returns the word that makes terms unsafe to read, if there is one.
func (p *parser) strangeWord(terms []term) (token, bool) {
	if word, found := p.strangeBefore(terms[0]); found {
		return word, true
	}
	return p.strangeAfter(terms[len(terms)-1].end)
}

func (p *parser) strangeBefore(t term) (token, bool) {
	i := t.start - 1
	if p.at(t.start).meaning == (meaning{eraWord, beforeCommonEra}) && p.at(i).kind == comma && p.at(i-1).kind == unknownWord {
		return p.at(t.start), true // Vancouver, B.C. 1931
	}
	for p.at(i).kind == eventWord && !p.at(i+1).fenced {
		i--
	}
	word, next := p.at(i), p.at(i+1)
	switch {
	case (word.kind == notWord || isSide(word)) && !next.fenced: // not printed 1931, after Christmas 1931
		return word, true
	case i < t.start-1, p.isLifeDate(t.start):
		return word, false
	case next.fenced && word.supplied && !next.supplied: // [før] 1931, but [Toronto] 1931
		return word, changesDate(word) && !p.isCapitalised(word)
	case next.fenced:
		return word, false
	}
	return word, changesDate(word) || word.kind == ordinal || word.kind == labelWord
}

func (p *parser) strangeAfter(end int) (token, bool) {
	i := end
	for slices.Contains([]kind{filler, andWord, orWord}, p.at(i).kind) && !p.at(i).fenced {
		i++
	}
	word, next := p.at(i), p.at(i+1)
	switch {
	case word.kind == comma: // 1931, before
		return next, p.isLoneSide(i + 1)
	case word.fenced:
		return word, p.isLoneSide(i)
	case word.text == "by" && p.isCapitalised(next), word.kind == unknownWord && p.isCapitalised(word) && (i > end || word.dotted):
		return word, false // 1931 by Smith, 1931 in Toronto
	case word.kind == labelWord:
		return word, next.kind != labelled && next.kind != labelWord
	}
	return word, changesDate(word)
}

// changesDate reports whether a word that was not read with a date may alter it.
func changesDate(t token) bool {
	switch t.kind {
	case unknownWord, notWord, voidWord, centuryWord, fractionWord, yearsWord, roundWord, lastWord:
		return true
	case roman:
		return !isYear(t)
	}
	return isSide(t)
}

// isLoneSide reports whether "before" or "not after" ends the text, and so
// belongs to the date before it.
func (p *parser) isLoneSide(i int) bool {
	if p.at(i).kind == notWord {
		i++
	}
	return isSide(p.at(i)) && p.at(i+1).kind == endOfText
}

func (p *parser) isCapitalised(t token) bool {
	return startsWith(p.source[t.start:t.end], unicode.IsUpper)
}

// isLifeDate reports whether the token follows an opening "b." or "d.".
func (p *parser) isLifeDate(at int) bool {
	return at == 1 && p.at(at).dotted && (p.at(0).text == "b" || p.at(0).text == "d")
}

// inOtherCalendar reports whether the name of a calendar, or of one of its
// months, belongs to terms.
func (p *parser) inOtherCalendar(terms []term) bool {
	start, end := terms[0].start, terms[len(terms)-1].end
	i := start - 1
	for p.at(i).kind == comma || p.at(i).text == ":" || isSmall(p.at(i)) {
		i--
	}
	if p.at(i).kind == calendarWord && !isYear(p.at(i-1)) {
		return true
	}
	if slices.Contains([]kind{dash, slash, toWord, andWord, orWord}, p.at(end).kind) && p.at(end+1).kind == number && terms[0].era == 0 {
		end += 2 // 1330-1331 AH
	}
	for p.at(end).kind == comma || p.at(end).kind == filler {
		end++
	}
	// In "1912 (AH 1330)" the name has a year of its own.
	return p.at(end).kind == calendarWord && (p.at(end+1).kind != number || p.at(end+1).fenced)
}

// namesCommonEra reports whether t itself says AD or the like.
func (p *parser) namesCommonEra(t term) bool {
	ad := meaning{eraWord, commonEra}
	return p.at(t.start).meaning == ad || p.at(t.end-1).meaning == ad
}
