package text

import (
	"runtime"
	"strings"
	"unicode"
)

// ShellWord makes one word of a text, for a command that is shown to the user:
// for PowerShell on Windows, and for a Unix shell elsewhere.
func ShellWord(word string) string { return shellWord(word, runtime.GOOS == "windows") }

func shellWord(word string, powerShell bool) string {
	isPlain := func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("-_./:=", r)
	}
	switch {
	case word != "" && !strings.ContainsFunc(word, func(r rune) bool { return !isPlain(r) }) && !strings.HasPrefix(word, "="):
		return word
	case powerShell:
		// PowerShell takes curly quotation marks for straight ones.
		return "'" + strings.NewReplacer("'", "''", "‘", "‘‘", "’", "’’", "‚", "‚‚", "‛", "‛‛").Replace(word) + "'"
	}
	return "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
}
