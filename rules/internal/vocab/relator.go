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

var relators = sync.OnceValue(readRelators)

func readRelators() relatorIndex {
	x := relatorIndex{make(index[Relator], 310), make(index[Relator], 800)}
	for r := range rows(relatorTable) {
		relator := &Relator{Code: r[0], Term: r[1]}
		x.codes[relator.Code] = relator
		x.wordings.add(relator, r[1], r[2])
	}
	return x
}

// FindRelator finds a current relator by its term, code, URI, abbreviation,
// plural or everyday wording. A discontinued one gives its successor.
func FindRelator(s string) (Relator, bool) {
	if code, ok := relatorCodeIn(s); ok {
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
	for _, shared := range []string{"co ", "joint ", "jt "} {
		if role, ok := strings.CutPrefix(key, shared); ok {
			return relators().wordings.getSingular(role)
		}
	}
	return findTwice(s, FindRelator)
}

// relatorCodeIn returns the code in a URI, or after a prefix that stands for one.
func relatorCodeIn(s string) (string, bool) {
	if !strings.ContainsAny(s, ":/") {
		return "", false
	}
	for _, prefix := range []string{"relators:", "marcrel:", "loc.gov/loc.terms/relators/"} {
		if code, ok := strings.CutPrefix(address(s), prefix); ok {
			return code, true
		}
	}
	return locCode(s, "relators")
}

// abbreviatesAnotherRole reports whether a code, written with a full stop, is
// as likely to be short for some other word.
func abbreviatesAnotherRole(code string) bool {
	switch code {
	case "aud", // auditor or audio, not author of dialog
		"col", // collaborator or colourist, not collector
		"com", // composer or commentator, not compiler
		"con", // conductor, not conservator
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
