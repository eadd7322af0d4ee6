package oracle

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"
)

// allowances are the respellings that leave a statement true. Values are in
// lower case without spaces, "*" is any value or none, and "-" is none.
var allowances = []struct {
	element, attr, from, to string
	// when, if set, must hold of the source's statement.
	when func(*element) bool
}{
	// The text itself shows what it is.
	{"languageTerm", "type", "*", "code", isLanguageCode},
	{"languageTerm", "type", "*", "text", func(s *element) bool { return !isLanguageCode(s) }},
	{"languageTerm", "authority", "*", "iso639-2b", isLanguageCode},
	{"languageTerm", "authority", "*", "iso639-2b", isLanguageName},
	{"placeTerm roleTerm", "type", "text", "code", matches(`^[a-z]{2,3}$`)},
	{"placeTerm roleTerm", "type", "code", "text", matches(`\pL{4}`)},
	{"roleTerm", "authority", "*", "marcrelator", isRelator},
	{"identifier", "type", "- uri url handle other alternate_identifier", "hdl", matches(`hdl\.handle\.net/`)},
	{"identifier", "type", "- url", "uri", isURI},
	{"accessCondition", "type", "-", "useandreproduction", isRightsStatement},
	{"accessCondition", "type", "-", "useandreproduction", matches(`(?i)copyright|©|licen[cs]e|permission|reproduc|public domain`)},
	{"namePart", "type", "termsofaddress", "date", matches(`^\d{4}-(\d{4})?$`)},
	{"*", "encoding", "w3cdtf iso8601 edtf marc", "w3cdtf iso8601 edtf marc", matches(`^\d{4}$`)},
	{"*", "encoding", "w3cdtf iso8601 edtf", "w3cdtf iso8601 edtf", matches(`^\d{4}(-\d\d){1,2}$`)},

	// "Other" and "note" claim nothing. An identifier must keep a type that its text does not show.
	{"identifier", "type", "- local other alternate_identifier", "other alternate_identifier", nil},
	{"identifier", "type", "*", "other alternate_identifier", isURI},
	{"note", "type", "*", "note", nil},

	// A heading has one authority. MODS has no note in cartographics, and York's profile says where that goes.
	{"topic geographic temporal genre occupation", "authority", "*", "*", func(s *element) bool { return isHeading(s.parent) }},
	{"note", "type", "content", "coordinates", func(s *element) bool { return s.parent.name == "cartographics" }},

	// Two institutions' words for one thing. U of T's template has a rights
	// statement's label under "restriction on access".
	{"note", "type", "publications publicationnote", "publications publicationnote", nil},
	{"extent", "unit", "page pages", "page pages", nil},
	{"accessCondition", "type", "useandreproduction restrictiononaccess", "useandreproduction restrictiononaccess", isRightsStatement},
}

func (r respelling) isAllowed() bool {
	among := func(value, list string) bool {
		return list == "*" || slices.Contains(strings.Fields(list), cmp.Or(value, "-"))
	}
	for _, a := range allowances {
		if a.attr == r.attr && among(r.element, a.element) && among(r.from, a.from) && among(r.to, a.to) &&
			(a.when == nil || a.when(r.statement)) {
			return true
		}
	}
	return false
}

// supplied lists texts that a profile's form adds to any record, and that so do
// not come from the source even where it has them too.
var supplied = map[string][]string{"york-telegram-negatives": {"eng", "still image", "Photographer", "Publisher"}}

// hasOtherOrigin reports whether a statement of the output can be true of
// another text of the source than the one that it seems to contradict.
func hasOtherOrigin(is, source *element) bool {
	if is.within("relatedItem") > 0 {
		return false
	}
	return slices.ContainsFunc(source.statements(), func(s *element) bool {
		switch {
		case s.within("relatedItem") > 0:
			return false
		case is.name == "identifier":
			// The record's own identifier is a local one.
			return is.attrs["type"] == "local" && s.name == "recordIdentifier" && s.text == is.text
		case isItemDate(is):
			// A display date or a facet is made from any date of the item.
			return isItemDate(s) && holds(s.text, is.text) && contradiction(s, is) == "" &&
				s.attrs["type"] == "" && oneOf(kindOf(s, "calendar"), "", "gregorian")
		case oneOf(is.name, "namePart", "title", "roleTerm"):
			// The item's own may have been joined from parts, or put in another case.
			return s.name == is.name && s.text != is.text && holds(is.text, s.text) && s.within("subject") == is.within("subject") &&
				contradiction(s, is) == ""
		case is.name == "genre":
			// The item's own may have lost its full stop.
			return s.name == is.name && s.within("subject") == 0 && s.text == is.text+"."
		case is.name == "languageTerm":
			// A code is made from the language's name, and a name from its code.
			return s.name == is.name && s.parent.name == "language" && s.parent.attrs["objectPart"] == "" &&
				s.text != is.text && strings.EqualFold(languageName(s.text), languageName(is.text))
		}
		return false
	})
}

func isItemDate(s *element) bool { return oneOf(s.name, "dateIssued", "dateCreated", "dateOther") }

func matches(pattern string) func(*element) bool {
	re := regexp.MustCompile(pattern)
	return func(s *element) bool { return re.MatchString(s.text) }
}

var isURI = matches(`^(https?://|urn:|ark:|doi:|hdl:|info:|oai:)`)

var (
	isRightsLabel   = matches(`(?i)^(public domain( mark 1\.0)?|in copyright( - [\w -]+)?|no copyright - [\w -]+|no known copyright|copyright (not evaluated|undetermined))$`)
	isCommonRelator = matches(`(?i)^(aut|author|contributor|creator|editor|photographer|publisher)$`)
)

func isRelator(s *element) bool {
	return isCommonRelator(s) || strings.Contains(s.attrs["valueURI"], "id.loc.gov/vocabulary/relators/")
}

func isRightsStatement(s *element) bool {
	said := s.text + " " + s.attrs["xlink:href"]
	return isRightsLabel(s) || strings.Contains(said, "rightsstatements.org/") || strings.Contains(said, "creativecommons.org/")
}

// bibliographic gives the ISO 639-2/B codes that differ from the terminology codes.
var bibliographic = map[string]string{
	"sqi": "alb", "hye": "arm", "eus": "baq", "mya": "bur", "zho": "chi", "ces": "cze", "nld": "dut",
	"fra": "fre", "kat": "geo", "deu": "ger", "ell": "gre", "isl": "ice", "mkd": "mac", "mri": "mao",
	"msa": "may", "fas": "per", "ron": "rum", "slk": "slo", "bod": "tib", "cym": "wel",
}

func isLanguageCode(s *element) bool {
	_, err := language.ParseBase(s.text)
	return err == nil && len(s.text) == 3 && s.text == strings.ToLower(s.text) && bibliographic[s.text] == ""
}

// languageName returns the English name for a code, and any other text as it is.
func languageName(text string) string {
	if tag, err := language.Parse(text); err == nil && len(text) <= 3 {
		if name := display.English.Languages().Name(tag); name != "" {
			return name
		}
	}
	return text
}

var languageNames = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	for _, base := range display.Values.BaseLanguages() {
		names[strings.ToLower(display.English.Languages().Name(base))] = true
	}
	return names
})

// isLanguageName takes "Greek, Modern (1453- )" for Greek.
func isLanguageName(s *element) bool {
	name, _, _ := strings.Cut(strings.ToLower(s.text), ",")
	return languageNames()[name]
}
