package mods

import (
	"strings"
	"unicode"
)

// words has the elements and attributes whose names do not read well when they are
// only taken apart. One that adds nothing to its children has none.
var words = map[string]string{
	"titleInfo": "title", "nonSort": "article", "subTitle": "subtitle", "namePart": "name", "nameIdentifier": "identifier",
	"roleTerm": "role", "placeTerm": "place", "languageTerm": "language", "scriptTerm": "script",
	"originInfo": "origin", "dateOther": "date", "recordInfo": "record", "hierarchicalGeographic": "place",
	"holdingSimple": "", "copyInformation": "", "detail": "", "cartographics": "",
	"etal": "others", "href": "link", "valueURI": "URI", "displayLabel": "label",
}

// Word returns what a person would call an element or an attribute: "date issued".
func Word(name string) string {
	if word, ok := words[name]; ok {
		return word
	}
	var b strings.Builder
	for i, r := range name {
		if unicode.IsUpper(r) && i > 0 && !unicode.IsUpper(rune(name[i-1])) {
			b.WriteByte(' ')
		}
		b.WriteRune(unicode.ToLower(r))
	}
	return b.String()
}
