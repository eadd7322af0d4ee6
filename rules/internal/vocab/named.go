package vocab

import (
	"slices"
	"strings"
	"sync"
)

// A Vocabulary is a list of terms that a profile can require of a field.
type Vocabulary struct {
	Name string
	// Term reports whether s is exactly a term of the vocabulary.
	Term func(s string) bool
	// Same reports whether two texts, such as a code and its term, name one entry.
	Same func(a, b string) bool
	// Code, if set, gives its own code for one from the list that an authority names.
	Code func(authority, code string) string
	// Terms lists one term for each entry, in alphabetical order.
	Terms func() []string
}

func vocabularies() []Vocabulary {
	return []Vocabulary{
		{"countries", isCountryCode, same(FindCountry), countryFromList, terms(countryTable, 0)},
		{"language-names", isLanguageName, same(FindLanguage), nil, terms(languageTable, 3)},
		{"languages", isLanguageCode, same(FindLanguage), languageFromList, terms(languageTable, 0)},
		{"relators", isRelatorTerm, same(FindRelator), relatorFromList, terms(relatorTable, 1)},
		{"resource-types", isResourceType, same(ResourceType), nil, terms(resourceTypeTable, 0)},
		{"rights", isRightsTerm, same(rightsURI), nil, terms(rightsTable, 1)},
	}
}

// Named returns the vocabulary that a profile calls name.
func Named(name string) (Vocabulary, bool) {
	for _, v := range vocabularies() {
		if v.Name == name {
			return v, true
		}
	}
	return Vocabulary{}, false
}

// Names returns the names of the vocabularies in alphabetical order.
func Names() []string {
	var names []string
	for _, v := range vocabularies() {
		names = append(names, v.Name)
	}
	return names
}

// terms lists the first wording in one column of a table, when first asked.
func terms(table string, column int) func() []string {
	return sync.OnceValue(func() []string {
		var list []string
		for r := range rows(table) {
			term, _, _ := strings.Cut(r[column], "; ")
			list = append(list, term)
		}
		slices.Sort(list)
		return slices.Compact(list)
	})
}

func same[T comparable](find func(string) (T, bool)) func(a, b string) bool {
	return func(a, b string) bool {
		first, ok := find(a)
		second, _ := find(b)
		return ok && first == second
	}
}

func isCountryCode(s string) bool {
	found, ok := areas().get(s)
	return ok && found.Code == s
}

// isLanguageName takes any of the English names of ISO 639-2, which has
// several for some languages: Panjabi and Punjabi.
func isLanguageName(s string) bool {
	found, ok := FindLanguage(s)
	return ok && (found.Name == s || languages().official[s])
}

func isLanguageCode(s string) bool {
	found, ok := languages().codes.get(s)
	return ok && found.B == s
}

func isRelatorTerm(s string) bool {
	found, ok := FindRelator(s)
	return ok && strings.EqualFold(found.Term, s)
}

func isResourceType(s string) bool {
	term, ok := ResourceType(s)
	return ok && term == s
}

func isRightsTerm(s string) bool {
	found, ok := FindRights(s)
	return ok && (found.Label == s || found.URI == s)
}
