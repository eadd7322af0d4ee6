package vocab

import "strings"

// A Vocabulary is a list of terms that a profile can require of a field.
type Vocabulary struct {
	Name string
	// Term reports whether s is exactly a term of the vocabulary.
	Term func(s string) bool
	// Same reports whether two texts, such as a code and its term, name one entry.
	Same func(a, b string) bool
	// Code, if set, gives its own code for one from the list that an authority names.
	Code func(authority, code string) string
}

func vocabularies() []Vocabulary {
	return []Vocabulary{
		{"countries", isCountryCode, same(FindCountry), countryFromList},
		{"language-names", isLanguageName, same(FindLanguage), nil},
		{"languages", isLanguageCode, same(FindLanguage), languageFromList},
		{"relators", isRelatorTerm, same(FindRelator), relatorFromList},
		{"resource-types", isResourceType, same(ResourceType), nil},
		{"rights", isRightsTerm, same(rightsURI), nil},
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
