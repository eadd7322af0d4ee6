package text

import (
	"testing"
)

func TestShellWord(t *testing.T) {
	for _, c := range []struct{ word, unix, powerShell string }{
		{"box/été-1.csv", "box/été-1.csv", "box/été-1.csv"},
		{"", "''", "''"},
		{"=a", "'=a'", "'=a'"},
		{"Ada's ’$x", `'Ada'\''s ’$x'`, "'Ada''s ’’$x'"},
	} {
		if unix, powerShell := shellWord(c.word, false), shellWord(c.word, true); unix != c.unix || powerShell != c.powerShell {
			t.Errorf("%q gave %s and %s", c.word, unix, powerShell)
		}
	}
}
