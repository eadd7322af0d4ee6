package dates

import (
	"slices"
	"strings"
	"time"
)

// The grammar of all that is not EDTF. A term may lack what its neighbours
// have, as the 7 does in "7 & 9 June 1958"; resolve completes it.
//
//	text     = { word } sequence { word }
//	sequence = [ [ "?" ] "-" ] term { link term } [ "-" [ "present" | "?" ] ]
//	link     = "-" | "to" | "/" | "," | ";" | "and" | "or" | "|"
//	term     = { prefix } ( century | decade | numeric | fields ) { suffix }
//	prefix   = "ca." | "?" | "©" | "before" | "after" | "between" | "early" | "first half" | "a day in" | weekday | era
//	fields   = day, month and year: DMY, MDY, YMD or YDM, or part of one
//	suffix   = "?" | "approx." | "or later" | "early" | weekday | era | clock

type parser struct {
	text   string
	source string // the text that the tokens were cut from
	tokens []token
	pos    int
	known  hints
}

// link says how a term is joined to the one before it.
type link uint8

const (
	linkNone link = iota
	linkRange
	linkSlash
	linkComma
	linkAnd
	linkOr
	linkPipe
)

func (l link) isRange() bool { return l == linkRange || l == linkSlash }

// parseWords returns the first date in text.
func parseWords(text string, known hints) Date {
	source := strings.Map(narrow, text)
	tokens, ok := lex(source)
	if !ok {
		return unreadable(text, "is too long to be a date")
	}
	p := parser{text: text, source: source, tokens: tokens, known: known}
	p.settleSenses()
	reason := ""
	for start := 0; start < len(tokens); start++ {
		terms := p.dateAt(start)
		if terms == nil || p.endsName(terms[0]) {
			continue
		}
		last := terms[len(terms)-1]
		if p.inOtherCalendar(terms) {
			start = last.end - 1
			if len(terms) > 1 && p.namesCommonEra(last) { // AH 1065/AD 1654
				start = last.start - 1
			}
			continue
		}
		start = last.end - 1
		// A later date does not stand in for one that was refused, unless it explains it.
		if reason != "" && terms[0].supplied == 0 && !p.namesCommonEra(terms[0]) && !p.namesCommonEra(last) {
			continue
		}
		if word, found := p.strangeWord(terms); found {
			reason = "has " + quote(p.source[word.start:word.end]) + " beside its date, which may change what the date means"
			continue
		}
		if p.standsApart(terms) {
			return p.assemble(p.corrected(terms))
		}
	}
	if reason == "" {
		reason = p.whyUnreadable()
	}
	return unreadable(text, reason)
}

func (p *parser) dateAt(start int) []term {
	p.pos = start
	return p.resolve(p.sequence())
}

func (p *parser) whyUnreadable() string {
	p.pos = 0
	terms := p.sequence()
	switch first := p.at(0); {
	case first.kind == number && len(first.text) == 5 && first.text[0] != '0' && (len(p.tokens) == 1 || len(p.tokens) == 3 && p.at(1).kind == dot):
		day := time.Date(1899, 12, 30+first.value, 0, 0, 0, 0, time.UTC)
		return "is not a date, though it may be a spreadsheet's number for " + day.Format(time.DateOnly)
	case len(terms) > 0 && terms[0].month != "" && terms[0].year == "" && p.pos == len(p.tokens):
		return "has no year"
	case slices.ContainsFunc(p.tokens, func(t token) bool { return t.kind == calendarWord }):
		return "has no year of the Gregorian calendar"
	}
	return "is not a date that can be read"
}

// at returns the token at an index, or the end of the text.
func (p *parser) at(i int) token {
	if i < 0 || i >= len(p.tokens) {
		return token{}
	}
	return p.tokens[i]
}

func (p *parser) peek(ahead int) token { return p.at(p.pos + ahead) }

func (p *parser) next() token {
	p.pos++
	return p.peek(-1)
}

func (p *parser) accept(k kind) bool {
	if p.peek(0).kind != k {
		return false
	}
	p.pos++
	return true
}

// sequence reads as many linked terms as there are.
func (p *parser) sequence() []term {
	var terms []term
	joined := linkNone
	if t, ok := p.openStart(); ok {
		terms, joined = append(terms, t), linkRange
	}
	for {
		var previous term
		if len(terms) > 0 {
			previous = terms[len(terms)-1]
		}
		t, ok := p.linkedTerm(joined, previous)
		if !ok {
			return terms
		}
		terms = append(terms, t)
		if joined = p.link(); joined == linkNone || t.open {
			return terms
		}
	}
}

// openStart reads what comes before the year in "-1970", "up to 1970" or "?-1970".
func (p *parser) openStart() (term, bool) {
	if p.pos != 0 {
		return term{}, false
	}
	t, first := term{open: true}, p.peek(0)
	if t.unknown = first.kind == question || first.text == "unknown" || first.text == "uuuu"; t.unknown || first.text == "up" || first.text == "open" {
		t.end++
	}
	sign := p.at(t.end)
	if sign.kind != dash && sign.kind != toWord && (sign.kind != slash || t.end == 0) || !isYear(p.at(t.end+1)) {
		return t, false
	}
	t.end++
	p.pos, t.literal = t.end, true
	return t, true
}

func (p *parser) linkedTerm(joined link, previous term) (term, bool) {
	if !previous.open && (joined == linkRange || joined == linkSlash && p.peek(0).kind != endOfText) {
		if t, ok := p.openEnd(); ok {
			return t, true
		}
	}
	t, ok := p.term(joined, previous)
	// "1930, c1929" has a second fact, not a second date of the same kind.
	return t, ok && (joined == linkNone || joined.isRange() || !t.copyright)
}

func (p *parser) link() link {
	joined := linkNone
	if p.accept(comma) || p.accept(semicolon) {
		joined = linkComma
	}
	switch {
	case p.accept(dash), p.accept(toWord):
		return linkRange
	case p.accept(slash):
		return linkSlash
	case p.peek(0).kind == andWord && p.peek(1).kind == slash && p.peek(2).kind == orWord:
		p.pos += 3
		return linkOr
	case p.accept(andWord):
		return linkAnd
	case p.accept(orWord):
		return linkOr
	case p.accept(pipe):
		p.accept(pipe)
		return linkPipe
	}
	return joined
}

// openEnd reads what follows the dash of "1970-", "1970-present" or "1970-?".
func (p *parser) openEnd() (term, bool) {
	t := term{open: true, link: linkRange, start: p.pos}
	if p.peek(0).kind == filler && p.peek(1).kind == presentWord {
		p.pos++
	}
	switch next := p.peek(0); {
	case next.kind == endOfText, next.kind == semicolon:
	case next.kind == presentWord, next.text == "9999", next.text == "date":
		t.literal = next.kind != number
		p.pos++
	case next.kind == question && p.peek(1).kind == endOfText, next.text == "uuuu", next.text == "unknown":
		t.unknown = true
		p.pos++
	default:
		return t, false
	}
	t.end = p.pos
	return t, true
}
