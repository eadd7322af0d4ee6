package envelope

import "strconv"

// A List is what the pages of an OAI-PMH harvest say of whether it is whole.
type List struct {
	// Line is that of the last token which asks for a further page, and Size the
	// number of records that the server gave with it, if any.
	Line int
	Size string
	// Tokens counts such tokens, and Ended says that a page was the last of its list.
	Tokens int
	Ended  bool
	// Records counts the entries of all pages, and Promised is the largest size that one gave.
	Records, Promised int

	// Of the page at hand:
	isResumed, hasToken, goesOn bool
	size                        string
}

// List returns what all the streams so far have said.
func (e *Envelope) List() List { return e.list }

func (l *List) token(text string, line int) {
	l.hasToken, l.goesOn = true, text != ""
	if n, err := strconv.Atoi(l.size); err == nil {
		l.Promised = max(l.Promised, n)
	}
	if l.goesOn {
		l.Tokens++
		l.Line, l.Size = line, l.size
	}
}

// endPage closes a page. The last one has an empty token, or on some servers none.
func (l *List) endPage() {
	l.Ended = l.Ended || !l.goesOn && (l.hasToken || l.isResumed)
	l.isResumed, l.hasToken, l.goesOn = false, false, false
}
