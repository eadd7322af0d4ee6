package terms

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/crosswalk-engine/crosswalk/internal/files/csvfile"
)

func isHeader(row csvfile.Row) bool {
	keys := row.Keys()
	return slices.Contains(keys, kindColumn) && slices.Contains(keys, termColumn) && slices.Contains(keys, useColumn)
}

// isDamaged reports whether saving has spoilt the form to use, which must then
// not reach a record. Excel writes a question mark for each letter that its code
// page lacks, and garbles UTF-8 that it opened as Windows-1252.
func isDamaged(term, use string) bool {
	if strings.ContainsRune(use, utf8.RuneError) || csvfile.IsErrorValue(use) {
		return true
	}
	runes := []rune(use)
	for i, r := range runes {
		before, after := at(runes, i-1), at(runes, i+1)
		// A real question mark closes a doubtful word or date, and the term has it too.
		if r == '?' && (after == '?' || unicode.IsLetter(after) || unicode.IsLetter(before) && !strings.Contains(term, "?") && key(words(term)) != key(words(strings.ReplaceAll(use, "?", "")))) {
			return true
		}
	}
	encoded, err := charmap.Windows1252.NewEncoder().String(use)
	return err == nil && encoded != use && utf8.ValidString(encoded)
}
