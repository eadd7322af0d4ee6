package sheet

import (
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// A style is how one cell holds several texts.
type style struct {
	// splits puts a pipe between values, and separator stands between the
	// repeats of a part within one.
	splits    bool
	separator string
	// escapes lets a backslash keep a pipe or a separator as text. Backslashes
	// count only before one of those, where two stand for one.
	escapes bool
}

func styleOf(p *crosswalk.Profile, part *crosswalk.Part) style {
	s := style{splits: part.Field.Repeatable, separator: part.Separator, escapes: p.Sheet.Pipe == ""}
	if s.separator == "" && part.Repeatable && !p.Open {
		s.separator = ";"
	}
	return s
}

// mark returns the pipe or separator that begins a text, or "".
func (s style) mark(text string) string {
	switch {
	case s.splits && strings.HasPrefix(text, "|"):
		return "|"
	case s.separator != "" && strings.HasPrefix(text, s.separator):
		return s.separator
	}
	return ""
}

func (s style) hasMark(text string) bool {
	return s.splits && strings.Contains(text, "|") || s.separator != "" && strings.Contains(text, s.separator)
}

// split cuts a cell into values, and each into its repeats.
func (s style) split(cell string) [][]string {
	if cell == "" {
		return nil
	}
	if !s.hasMark(cell) {
		return [][]string{{cell}}
	}
	values := [][]string{nil}
	var item []byte
	for i, backslashes := 0, 0; i < len(cell); {
		mark := s.mark(cell[i:])
		if mark == "" {
			backslashes++
			if cell[i] != '\\' || !s.escapes {
				backslashes = 0
			}
			item, i = append(item, cell[i]), i+1
			continue
		}
		item, i = item[:len(item)-(backslashes+1)/2], i+len(mark)
		if last := len(values) - 1; backslashes%2 == 1 {
			item = append(item, mark...)
		} else if values[last], item = append(values[last], string(item)), item[:0]; mark == "|" {
			values = append(values, nil)
		}
		backslashes = 0
	}
	values[len(values)-1] = append(values[len(values)-1], string(item))
	return values
}

// appendEscaped appends a text so that split gives it back.
func (s style) appendEscaped(cell []byte, text string) []byte {
	if !s.hasMark(text) {
		return append(cell, text...)
	}
	for i := range len(text) {
		if s.mark(text[i:]) != "" {
			cell = append(s.doubleBackslashes(cell), '\\')
		}
		cell = append(cell, text[i])
	}
	return cell
}

// appendMark appends a pipe or a separator that does cut the cell.
func (s style) appendMark(cell []byte, mark string) []byte {
	return append(s.doubleBackslashes(cell), mark...)
}

func (s style) doubleBackslashes(cell []byte) []byte {
	end := len(cell)
	start := end
	for s.escapes && start > 0 && cell[start-1] == '\\' {
		start--
	}
	return append(cell, cell[start:end]...)
}
