package vocab

import (
	_ "embed"
	"slices"
	"strings"

	"golang.org/x/text/language"
)

// A code means something only in its own list: es is Spain in ISO 3166, and El
// Salvador in MARC's.

//go:embed tables/iso-countries.txt
var isoCountryTable string

func countryFromList(authority, code string) string {
	if authority == "marccountry" {
		return code
	}
	region, err := language.ParseRegion(code)
	if err != nil || !slices.Contains([]string{"iso3166", "iso3166-1", "iso3166-2"}, authority) {
		return ""
	}
	for r := range rows(isoCountryTable) {
		if strings.EqualFold(r[0], region.String()) {
			return r[1]
		}
	}
	return ""
}

func languageFromList(authority, code string) string {
	switch authority {
	case "iso639-2b", "iso639-2", "marclanguage":
		return code
	case "iso639", "iso639-1", "iso639-2t", "iso639-3", "rfc3066", "rfc4646", "rfc5646":
		if found := languages().codes[strings.ToLower(code)]; found != nil {
			return found.B
		}
	}
	return ""
}

func relatorFromList(authority, code string) string {
	if strings.HasPrefix(authority, "marcrelator") || authority == "relators" {
		return code
	}
	return ""
}
