package dates

import "strings"

// The grammar of all that is not EDTF. A term may lack what its neighbours
// have, as the 7 does in "7 & 9 June 1958"; resolve completes it.
//
//	text     = { word } sequence { word }
//	sequence = [ "-" ] term { link term } [ "-" [ "present" | "?" ] ]
//	link     = "-" | "to" | "/" | "," | ";" | "and" | "or" | "|"
//	term     = { prefix } ( century | decade | numeric | fields ) { suffix }
//	prefix   = "ca." | "?" | "©" | "before" | "after" | "between" | "early" | "first half" | weekday | era
//	fields   = day, month and year: DMY, MDY, YMD or YDM, or part of one
//	suffix   = "?" | "approx." | "or later" | weekday | era | clock

type parser struct {
	text   string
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
	tokens, ok := lex(text)
	if !ok {
		return unreadable(text, "is too long to be a date")
	}
	p := parser{text: text, tokens: tokens, known: known}
	for start := 0; start < len(tokens); start++ {
		terms := p.dateAt(start)
		if terms == nil {
			continue
		}
		if !p.standsApart(terms) {
			start = terms[len(terms)-1].end - 1
			continue
		}
		return p.assemble(p.corrected(terms))
	}
	return unreadable(text, p.whyUnreadable())
}

func (p *parser) dateAt(start int) []term {
	p.pos = start
	return p.resolve(p.sequence())
}

func (p *parser) whyUnreadable() string {
	p.pos = 0
	terms := p.sequence()
	switch first := p.at(0); {
	case len(p.tokens) == 1 && first.kind == number && len(first.text) == 5:
		return "is not a date, though it may be a spreadsheet's count of days"
	case len(terms) > 0 && terms[0].month != "" && terms[0].year == "" && p.pos == len(p.tokens):
		return "has no year"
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
	if p.pos == 0 && (p.peek(0).kind == dash || p.peek(0).kind == toWord) && isYear(p.peek(1)) {
		p.pos++
		terms, joined = append(terms, term{open: true, end: 1}), linkRange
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

func (p *parser) linkedTerm(joined link, previous term) (term, bool) {
	if joined == linkRange && !previous.open {
		if t, ok := p.openEnd(); ok {
			return t, true
		}
	}
	if joined == linkSlash && p.peek(0).text == "9999" {
		return p.openEnd()
	}
	t, ok := p.term(previous)
	t.link = joined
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
	case p.accept(andWord):
		return linkAnd
	case p.accept(orWord):
		return linkOr
	case p.accept(pipe):
		p.accept(pipe)
		return linkPipe
	case p.peek(0).text == "until", p.peek(0).text == "till", p.peek(0).text == "a":
		p.pos++
		return linkRange
	}
	return joined
}

// openEnd reads what follows the dash of "1970-", "1970-present" or "1970-?".
func (p *parser) openEnd() (term, bool) {
	t := term{open: true, link: linkRange, start: p.pos}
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

// standsApart reports whether terms are a date of their own, and no part of
// an identifier, a shelf mark or an address.
func (p *parser) standsApart(terms []term) bool {
	start, end := terms[0].start, terms[len(terms)-1].end
	if p.runsOn(start, -1) || p.runsOn(end, 1) {
		return false
	}
	previous := p.at(start - 1)
	if previous.kind == dash && p.at(start-2).kind == labelled {
		return false
	}
	if start == 0 || len(terms) > 1 || !terms[0].isBareYear() || p.at(start).fenced {
		return true
	}
	// A lone number after other words is a year only if they lead one to expect it.
	if previous.text == ":" {
		previous = p.at(start - 2)
	}
	switch previous.kind {
	case comma, semicolon, dash, eventWord, correction, labelled, weekdayWord, filler:
		return true
	}
	return false
}

// runsOn reports whether the letters or digits at a boundary between tokens go
// on in the given direction, at once or after one joining sign.
func (p *parser) runsOn(boundary, step int) bool {
	neighbour := boundary + min(step, 0)
	for range 2 {
		t := p.at(neighbour)
		if right := p.at(boundary); !right.glued || t.kind == endOfText || right.fenced && t.kind != dash {
			return false
		}
		if startsWith(t.text, isDigit) || startsWith(t.text, isLetter) {
			return true
		}
		if t.kind != dash && !strings.Contains(`/\._:+=`, t.text) || t.text == ":" && p.at(neighbour+step).kind == eventWord {
			return false
		}
		boundary, neighbour = boundary+step, neighbour+step
	}
	return false
}

// corrected returns the date that a cataloguer put in place of the one on the
// item: "1627 [i.e. 1646]", or "1330 [1912]" for a year of another calendar.
func (p *parser) corrected(terms []term) []term {
	end := terms[len(terms)-1].end
	if p.at(end).kind == comma {
		end++
	}
	if p.at(end).kind == correction {
		if better := p.dateAt(end + 1); better != nil && !p.runsOn(better[len(better)-1].end, 1) {
			return better
		}
	}
	if p.at(end).supplied && terms[0].supplied == 0 && terms[0].month == "" {
		const otherCalendar = 100 // years; no reprint is noted like this
		better := p.dateAt(end)
		if better != nil && value(better[0].year)-value(terms[0].year) > otherCalendar {
			return better
		}
	}
	return terms
}
