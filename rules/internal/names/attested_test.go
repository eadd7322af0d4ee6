package names

import (
	"strings"
	"testing"
)

// A line out of order, or one that is no key, could never be found.
func TestEveryListedWordIsFound(t *testing.T) {
	for _, list := range []string{attestedGivenNames, attestedSurnames, surnameEndings, englishWords} {
		for word := range strings.FieldsSeq(list) {
			if keyOf(word) != word || !isListed(list, word) {
				t.Errorf("%q is not found", word)
			}
			if isListed(list, word+"0") {
				t.Errorf("%q is found", word+"0")
			}
		}
	}
}
