package report

import (
	"strings"

	"golang.org/x/text/width"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// maxColumns is the width of a summary.
const maxColumns = 100

// wrap breaks a text into printable lines that fit. The first line starts with
// lead, and the others with indent.
func wrap(lead, indent, s string) []string {
	s = text.Printable(strings.ReplaceAll(text.OneLine(s), "\t", " "))
	var lines []string
	for {
		end := lineEnd(s, maxColumns-len(lead))
		lines = append(lines, lead+strings.TrimRight(s[:end], " "))
		s, lead = strings.TrimLeft(s[end:], " "), indent
		if s == "" {
			return lines
		}
	}
}

// lineEnd returns how many bytes of s go on a line. It breaks at a space if
// there is one, but not after a flag or before a count in brackets.
func lineEnd(s string, columns int) int {
	space, word := 0, 0
	for i, r := range s {
		if r == ' ' {
			if !strings.HasPrefix(s[word:], "--") && !startsWithCount(s[i+1:]) {
				space = i
			}
			word = i + 1
		}
		columns -= runeWidth(r)
		if columns < 0 && space > 0 {
			return space
		}
		if columns < 0 {
			return i
		}
	}
	return len(s)
}

func startsWithCount(s string) bool {
	return len(s) > 1 && s[0] == '(' && '0' <= s[1] && s[1] <= '9'
}

func runeWidth(r rune) int {
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}
