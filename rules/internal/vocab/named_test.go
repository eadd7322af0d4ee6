package vocab

import "testing"

func TestEveryListedTermIsAllowed(t *testing.T) {
	for _, v := range vocabularies() {
		if len(v.Terms()) < 10 {
			t.Errorf("%s lists only %q", v.Name, v.Terms())
		}
		for _, term := range v.Terms() {
			if !v.Term(term) {
				t.Errorf("%s lists %q, and does not allow it", v.Name, term)
			}
		}
	}
}
