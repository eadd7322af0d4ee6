// Package csvtext writes the cells of CSV and TSV files so that a spreadsheet
// opens them as text.
package csvtext

import "strings"

// formulaStarts are the first characters that make a spreadsheet run a cell.
// LF is among them because readers turn a leading CR into one.
const formulaStarts = "=+-@\t\r\n"

// AppendCell appends cell to dst, quoted where RFC 4180 asks for it. With
// guard, a cell that a spreadsheet would run as a formula gets a leading
// apostrophe, which Unguard takes off. Numbers and coordinates get none. Where
// the apostrophe would seem to open a quotation, a space follows it.
func AppendCell(dst []byte, cell string, separator byte, guard bool) []byte {
	quoted := needsQuotes(cell, separator)
	if quoted {
		dst = append(dst, '"')
	}
	if guard && needsGuard(cell) {
		dst = append(dst, '\'')
		if closesQuotation(cell) {
			dst = append(dst, ' ')
		}
	}
	if !quoted {
		return append(dst, cell...)
	}
	for {
		i := strings.IndexByte(cell, '"')
		if i < 0 {
			return append(append(dst, cell...), '"')
		}
		dst = append(append(dst, cell[:i+1]...), '"')
		cell = cell[i+1:]
	}
}

// Unguard takes off the apostrophe that AppendCell puts before a formula.
// Any other apostrophe stays, as in 'Tis, '-5 and '-30-'.
func Unguard(cell string) string {
	rest, found := strings.CutPrefix(cell, "'")
	switch {
	case !found:
		return cell
	case isSpaced(rest):
		return rest[1:]
	case needsGuard(rest) && !closesQuotation(rest):
		return rest
	}
	return cell
}

// needsQuotes also holds for tabs and other control characters, which a reader
// could take for the separator or the end of the file.
func needsQuotes(cell string, separator byte) bool {
	for i := range len(cell) {
		if c := cell[i]; c == separator || c == '"' || c < ' ' {
			return true
		}
	}
	return false
}

// needsGuard looks past apostrophes, so that a cell which only looks guarded
// is guarded too and reads back unchanged.
func needsGuard(cell string) bool {
	if cell == "" || cell[0] != '\'' {
		return startsFormula(cell) && !isNumbers(cell)
	}
	rest := strings.TrimLeft(cell, "'")
	return startsFormula(rest) || isSpaced(rest)
}

func startsFormula(cell string) bool {
	return cell != "" && strings.IndexByte(formulaStarts, cell[0]) >= 0
}

// isSpaced reports whether s is what follows the apostrophe of a guard with a space.
func isSpaced(s string) bool {
	return strings.HasPrefix(s, " ") && closesQuotation(s[1:])
}

// closesQuotation reports whether a cell starts like a formula and has a closing
// quotation mark with no opening one, as -30-' has. After a digit or an s, the
// mark may mean feet, minutes or possession, and does not count.
func closesQuotation(cell string) bool {
	if !startsFormula(cell) || strings.HasPrefix(cell[1:], " ") {
		return false
	}
	end := strings.IndexByte(cell, '\'')
	if end < 0 || strings.Count(cell, "'")%2 == 0 || strings.IndexByte(" s0123456789", cell[end-1]) >= 0 {
		return false
	}
	return end == len(cell)-1 || strings.IndexByte(" ,.;:!?)", cell[end+1]) >= 0
}

// isNumbers reports whether cell is a signed decimal number or a list of them.
// A sign after a mere space is arithmetic to a spreadsheet, as in "-5 -3".
func isNumbers(cell string) bool {
	signed := true
	for {
		if signed && cell != "" && (cell[0] == '-' || cell[0] == '+') {
			cell = cell[1:]
		}
		rest := strings.TrimLeft(cell, "0123456789.")
		if number := cell[:len(cell)-len(rest)]; number == "" || number == "." || strings.Count(number, ".") > 1 {
			return false
		}
		rest = strings.TrimPrefix(rest, "°")
		if rest == "" {
			return true
		}
		cell = strings.TrimLeft(rest, ",;| ")
		gap := rest[:len(rest)-len(cell)]
		if gap == "" {
			return false
		}
		signed = strings.ContainsAny(gap, ",;|")
	}
}

// AppendRow appends one line of guarded cells with commas between them.
func AppendRow(dst []byte, cells ...string) []byte {
	for i, cell := range cells {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = AppendCell(dst, cell, ',', true)
	}
	return append(dst, '\n')
}
