package vocab

import (
	"cmp"
	_ "embed"
	"strings"
	"sync"
)

// A Language is an entry of ISO 639-2.
type Language struct {
	B    string // the bibliographic code, which MARC uses: "fre"
	T    string // the terminology code: "fra"
	Two  string // the ISO 639-1 code, where there is one: "fr"
	Name string // the first English name: "French"
}

//go:embed tables/languages.txt
var languageTable string

type languageIndex struct {
	codes, names index[Language]
	official     map[string]bool // the names after the first that the standard gives
}

var languages = sync.OnceValue(readLanguages)

func readLanguages() languageIndex {
	x := languageIndex{make(index[Language], 700), make(index[Language], 850), map[string]bool{}}
	for r := range rows(languageTable) {
		name, others, _ := strings.Cut(r[3], "; ")
		for other := range items(others) {
			x.official[other] = true
		}
		language := &Language{B: r[0], T: cmp.Or(r[1], r[0]), Two: r[2], Name: name}
		x.codes[language.B], x.codes[language.T] = language, language
		x.codes[cmp.Or(language.Two, language.B)] = language
		x.names.add(language, r[3], r[4])
	}
	return x
}

// FindLanguage finds a language by a code, a name, a tag such as "en-CA", or
// its id.loc.gov URI.
func FindLanguage(s string) (Language, bool) {
	if code, ok := locCode(s, "languages", "iso639-2", "iso639-1"); ok {
		s = code
	}
	x, key := languages(), bare(s)
	if isNoCode(strings.TrimSpace(s)) {
		return Language{}, false
	}
	// Only case tells the language Ga from ga, the code of Irish.
	if language, ok := x.names.get(key); ok && language.Name == strings.TrimSpace(s) {
		return language, true
	}
	if language := cmp.Or(x.codes[key], x.names[key]); language != nil {
		return *language, true
	}
	if language := cmp.Or(x.codes[primarySubtag(s)], x.inWording(s, key)); language != nil {
		return *language, true
	}
	return findTwice(s, FindLanguage)
}

// isNoCode reports whether text that spells a code more often means something
// else: "NA" is seldom Nauru, and "Sw." is Swedish as often as Swahili.
func isNoCode(s string) bool {
	switch s {
	case "NA", "N.A.", "n.a.", "Ch.", "Sl.", "Sw.":
		return true
	}
	return false
}

// inWording finds the language of "In French", "French language", "French
// (Canada)" and "Chinese, Mandarin". key is the bare form of s.
func (x languageIndex) inWording(s, key string) *Language {
	if language := x.names[strings.TrimSuffix(strings.TrimPrefix(key, "in "), " language")]; language != nil {
		return language
	}
	at := strings.IndexAny(s, ",(")
	if at < 0 {
		return nil
	}
	name, qualifier := bare(s[:at]), strings.Trim(s[at+1:], ") .")
	if language := x.names[bare(qualifier)+" "+name]; language != nil {
		return language
	}
	// A code in parentheses must agree with the name, so it is no country here.
	if s[at] == '(' && x.codes[bare(qualifier)] == nil && placeNames()[placeKey(qualifier)].codes != nil {
		return x.names[name]
	}
	return nil
}

// primarySubtag returns the language of a BCP 47 tag that goes on with a
// script, a region or both. It is empty for other text, such as "eng-fre".
func primarySubtag(s string) string {
	subtags := strings.Split(strings.ReplaceAll(Key(s), "_", "-"), "-")
	rest := subtags[1:]
	if len(rest) > 0 && strings.Contains(scripts, " "+rest[0]+" ") {
		rest = rest[1:]
	}
	// "en-fr" and "fr-en" are pairs of languages.
	if len(rest) > 0 && isRegion(rest[0]) && rest[0] != "en" && (subtags[0] != "en" || rest[0] != "fr") {
		rest = rest[1:]
	}
	if len(rest) > 0 {
		return ""
	}
	return subtags[0]
}

// scripts are the ISO 15924 codes that language tags commonly carry.
const scripts = " arab armn beng cans cyrl deva ethi geor grek guru hang hani hans hant hebr hira jpan kana kore latf latn mong syrc taml tfng thai tibt "

func isRegion(subtag string) bool {
	return len(subtag) == 2 && strings.Trim(subtag, "abcdefghijklmnopqrstuvwxyz") == "" ||
		len(subtag) == 3 && strings.Trim(subtag, digits) == ""
}
