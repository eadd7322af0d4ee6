package vocab

import (
	_ "embed"
	"strings"
	"sync"
)

// A Relator is a MARC relator: the role of a name in a record.
type Relator struct {
	Code string // "pht"
	Term string // "photographer", in lower case
}

//go:embed tables/relators.txt
var relatorTable string

type relatorIndex struct{ codes, wordings index[Relator] }

var relators = sync.OnceValue(func() relatorIndex {
	x := relatorIndex{make(index[Relator], 310), make(index[Relator], 800)}
	for r := range rows(relatorTable) {
		relator := &Relator{Code: r[0], Term: r[1]}
		x.codes[relator.Code] = relator
		x.wordings.add(relator, r[1], r[2])
	}
	return x
})

// FindRelator finds a current relator by its term, code, URI, abbreviation,
// plural or everyday wording. A discontinued one gives its successor.
func FindRelator(s string) (Relator, bool) {
	if code, ok := locCode(s, "relators"); ok {
		s = code
	}
	key := bare(s)
	if abbreviatesAnotherRole(key) && strings.Contains(s, ".") {
		return Relator{}, false
	}
	if relator, ok := relators().codes.get(key); ok {
		return relator, true
	}
	if relator, ok := relators().wordings.getSingular(key); ok {
		return relator, true
	}
	return findTwice(s, FindRelator)
}

// abbreviatesAnotherRole reports whether a code, written with a full stop, is
// as likely to be short for some other word.
func abbreviatesAnotherRole(code string) bool {
	switch code {
	case "con", // conductor, not conservator
		"cop", // copyright or copyist, not camera operator
		"cor", // correspondent or corrector, not collection registrar
		"dis", // distributor, not dissertant
		"eng", // engraver, not engineer
		"lit", // lithographer, not libelant-appellant
		"org", // organist or organizer, not originator
		"rev": // reviser, not reviewer
		return true
	}
	return false
}
