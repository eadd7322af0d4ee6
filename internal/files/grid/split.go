package grid

import "bytes"

// outcome is how an attempt to split a row or a cell ended.
type outcome int

const (
	complete  outcome = iota
	needsMore         // the text stops before the row does
	unclosed          // a quote opens a cell and does not close it
)

// longestBreak is the size of CR CR LF, which Windows makes of a CRLF that is
// written in text mode.
const longestBreak = 3

// splitter cuts one row of delimited text into cells. What it finds is valid
// until the next split.
type splitter struct {
	layout

	text      []byte       // the cells, end to end
	ends      []int        // where each cell ends in text
	filled    int          // cells up to the last that is not empty
	tooWide   bool         // there is text beyond MaxColumns
	cellStart int          // offset of the last cell begun
	opened    int          // offset of the quote left open, or -1
	guessed   int          // offset of a cell with bare quotes and separators in it, or -1
	multiline []quotedCell // cells with a line break
}

// quotedCell is a cell's column and the offsets of its two quotes.
type quotedCell struct{ column, open, close int }

// split cuts the first row from data and returns its size, with its line
// break. With last, no text follows data.
func (s *splitter) split(data []byte, last bool) (int, outcome) {
	s.text, s.ends, s.multiline = s.text[:0], s.ends[:0], s.multiline[:0]
	s.filled, s.tooWide, s.opened, s.guessed = 0, false, -1, -1
	for at := 0; ; at++ {
		s.cellStart = at
		before := len(s.text)
		if open := s.skipSpaces(data, at); open < len(data) && data[open] == '"' {
			var result outcome
			if at, result = s.quoted(data, open, last); result != complete {
				s.opened = open
				return 0, result
			}
		} else {
			at = s.cellEnd(data, at)
			s.text = append(s.text, data[s.cellStart:at]...)
		}
		s.endCell(len(s.text) > before)
		if at < len(data) && !isBreak(data[at]) {
			continue
		}
		if !last && len(data)-at < longestBreak {
			return 0, needsMore
		}
		size := at + breakSize(data[at:])
		s.opened = s.doubtfulQuote(data, data[at:size])
		if s.opened >= 0 {
			return 0, unclosed
		}
		return size, complete
	}
}

func (s *splitter) endCell(hasText bool) {
	if len(s.ends) == MaxColumns {
		s.tooWide = s.tooWide || hasText
		return
	}
	s.ends = append(s.ends, len(s.text))
	if hasText {
		s.filled = len(s.ends)
	}
}

// quoted reads the cell whose quote is at open, and returns where it ends.
func (s *splitter) quoted(data []byte, open int, last bool) (int, outcome) {
	closing := closingQuote(data, open)
	switch {
	case closing < 0 && last:
		return 0, unclosed
	case closing < 0:
		return 0, needsMore
	}
	inside := data[open+1 : closing]
	multiline := lineEnd(inside) < len(inside)
	end := s.skipSpaces(data, closing+1)
	if end < len(data) && data[end] != s.separator && !isBreak(data[end]) {
		if multiline {
			return 0, unclosed
		}
		return s.typed(data, open, closing, last)
	}
	if multiline && len(s.ends) < MaxColumns {
		s.multiline = append(s.multiline, quotedCell{len(s.ends), open, closing})
		inside = []byte(plainBreaks(string(inside)))
	}
	s.appendUndoubled(inside)
	return end, complete
}

// typed reads a cell that starts with a quote and goes on after the second,
// such as `"Bluenose" at anchor`, whose quotes are part of its text.
func (s *splitter) typed(data []byte, open, second int, last bool) (int, outcome) {
	first := s.cellEnd(data, open)
	end, quotes := first, bytes.Count(data[open:first], []byte{'"'})
	// A separator between quotes is text too, but nobody types a tab in a cell.
	for quotes%2 == 1 && s.separator != '\t' && end < len(data) && !isBreak(data[end]) {
		next := s.cellEnd(data, end+1)
		if bytes.HasPrefix(data[end+1:next], []byte{'"'}) && next > end+2 {
			break // the next quoted cell
		}
		quotes += bytes.Count(data[end:next], []byte{'"'})
		end = next
	}
	if end == len(data) && !last {
		return 0, needsMore
	}
	if quotes%2 == 1 {
		end = first
	}
	if end < second {
		return 0, unclosed
	}
	if end > first {
		s.guessed = open
	}
	if end > first && data[end-1] == '"' {
		s.appendUndoubled(data[open+1 : end-1])
	} else {
		s.text = append(s.text, data[s.cellStart:end]...)
	}
	return end, complete
}

func (s *splitter) appendUndoubled(inside []byte) {
	for {
		i := bytes.Index(inside, []byte(`""`))
		if i < 0 {
			s.text = append(s.text, inside...)
			return
		}
		s.text = append(s.text, inside[:i+1]...)
		inside = inside[i+2:]
	}
}

// cellEnd returns the offset of the first separator or line break from at.
func (s *splitter) cellEnd(data []byte, at int) int {
	separator := s.separator
	for i, c := range data[at:] {
		if c == separator || c <= '\r' && isBreak(c) {
			return at + i
		}
	}
	return len(data)
}

func (s *splitter) skipSpaces(data []byte, at int) int {
	for at < len(data) && data[at] == ' ' && s.separator != ' ' {
		at++
	}
	return at
}

// closingQuote returns the offset of the first quote after open that is not doubled, or -1.
func closingQuote(data []byte, open int) int {
	for at := open + 1; ; at += 2 {
		i := bytes.IndexByte(data[at:], '"')
		if i < 0 {
			return -1
		}
		at += i
		if at+1 == len(data) || data[at+1] != '"' {
			return at
		}
	}
}

func isBreak(c byte) bool { return c == '\n' || c == '\r' }

// lineEnd returns the offset of the first line break, or the length of data.
func lineEnd(data []byte) int {
	for i, c := range data {
		if c <= '\r' && isBreak(c) {
			return i
		}
	}
	return len(data)
}

// breakSize returns the size of the line break that starts data, if data is not empty.
func breakSize(data []byte) int {
	switch {
	case bytes.HasPrefix(data, []byte("\r\n")):
		return 2
	case bytes.HasPrefix(data, []byte("\r\r\n")):
		return longestBreak
	}
	return min(1, len(data))
}
