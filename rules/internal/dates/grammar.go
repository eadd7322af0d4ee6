package dates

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
