package grid

import "bytes"

// doubtfulQuote returns the offset of a quote in the row just split that only
// seems to close, or -1. A lone quote further on, such as the inch mark in
// 5 x 7", makes valid CSV of a forgotten one, so only the shape of the rows
// around it can tell.
func (s *splitter) doubtfulQuote(data, rowBreak []byte) int {
	if s.width < 2 {
		return -1
	}
	if s.guessed >= 0 && len(s.ends) < s.width {
		return s.guessed
	}
	for _, cell := range s.multiline {
		if s.holdsRows(cell, data[cell.open+1:cell.close], rowBreak) {
			return cell.open
		}
	}
	return -1
}

// holdsRows reports whether the lines of a cell are better read as rows.
func (s *splitter) holdsRows(cell quotedCell, inside, rowBreak []byte) bool {
	// Excel ends rows with CRLF and breaks lines inside a cell with LF.
	if rest := inside[lineEnd(inside):]; len(rowBreak) > 0 && breakSize(rest) != len(rowBreak) {
		return false
	}
	lines, full, short := s.rowLikeLines(cell, inside)
	if full+short < lines {
		return false
	}
	// The lines of an address can look like rows by chance, so more is asked
	// for, and more still where they would be short rows.
	misfit := len(s.ends) != s.width
	unlikeProse := endsInInches(inside) || tightSeparators(inside, s.separator) >= 2
	if short > 0 {
		return s.filled > s.width || unlikeProse && (misfit || lines > 2)
	}
	return misfit || unlikeProse
}

// rowLikeLines counts the lines that a cell touches, and those of them that
// would be full rows or somewhat short ones if its quotes were plain text.
func (s *splitter) rowLikeLines(cell quotedCell, inside []byte) (lines, full, short int) {
	outside := cell.column // the cells on this line that are not in the quotes
	for more := true; more; outside = 0 {
		end := lineEnd(inside)
		more = end < len(inside)
		if !more {
			outside = len(s.ends) - cell.column - 1
		}
		if end > 0 || outside > 0 || !more {
			lines++
			switch width := outside + 1 + bytes.Count(inside[:end], []byte{s.separator}); {
			case width == s.width:
				full++
			case width < s.width && width > s.width/2:
				short++
			}
		}
		inside = inside[end+breakSize(inside[end:]):]
	}
	return lines, full, short
}

// endsInInches reports whether text ends in a small number, unlike a year.
func endsInInches(text []byte) bool {
	digits := len(text) - len(bytes.TrimRight(text, "0123456789"))
	return digits == 1 || digits == 2 || len(bytes.TrimRight(text, "¼½¾⅛⅜⅝⅞")) < len(text)
}
