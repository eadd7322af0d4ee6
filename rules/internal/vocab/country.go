package vocab

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// A Country is an entry of the MARC Code List for Countries, which also has
// the states and provinces of Australia, Canada, the UK and the USA.
type Country struct {
	Code string // "onc"
	Name string // "Ontario"
}

// An area is a Country and where it lies.
type area struct {
	Country
	partOf, continent string
}

// A placeName is what one name or abbreviation may mean.
type placeName struct {
	codes       []string
	abbreviated bool
}

var (
	//go:embed tables/countries.txt
	countryTable string
	//go:embed tables/retired-countries.txt
	retiredCountryTable string
	//go:embed tables/shared-names.txt
	sharedNameTable string
	//go:embed tables/towns.txt
	townTable string
)

// areas holds the current codes, and the discontinued ones that have one successor.
var areas = sync.OnceValue(readAreas)

func readAreas() index[area] {
	x := make(index[area], 380)
	for r := range rows(countryTable) {
		x[r[0]] = &area{Country{Code: r[0], Name: r[3]}, r[1], r[2]}
	}
	for r := range rows(retiredCountryTable) {
		x.add(x[r[0]], r[1])
	}
	return x
}

var placeNames = sync.OnceValue(readPlaceNames)

func readPlaceNames() map[string]placeName {
	x := make(map[string]placeName, 1000)
	for r := range rows(countryTable) {
		codes := []string{r[0]}
		x[placeKey(r[3])] = placeName{codes: codes}
		for name := range items(r[4]) {
			x[placeKey(name)] = placeName{codes: codes}
		}
		for abbreviation := range items(r[5]) {
			x[placeKey(abbreviation)] = placeName{codes, true}
		}
	}
	for r := range rows(sharedNameTable) {
		for name := range items(r[0]) {
			key := placeKey(name)
			x[key] = placeName{slices.Collect(items(r[1])), x[key].abbreviated}
		}
	}
	return x
}

// towns gives the codes of the areas that have a town of some name.
var towns = sync.OnceValue(readTowns)

func readTowns() map[string][]string {
	x := make(map[string][]string, 300)
	for r := range rows(townTable) {
		for town := range items(r[1]) {
			key := placeKey(town)
			x[key] = append(x[key], r[0])
		}
	}
	return x
}

// placeKey is bare, and also evens out "The Gambia", "St. Lucia" and "N. Y.".
func placeKey(s string) string {
	key := strings.TrimPrefix(bare(s), "the ")
	if rest, ok := strings.CutPrefix(key, "st "); ok {
		return "saint " + rest
	}
	if spaces := strings.Count(key, " "); spaces > 0 && len(key) == 2*spaces+1 {
		return strings.ReplaceAll(key, " ", "")
	}
	return key
}

// CountryByCode returns the country with a MARC code or id.loc.gov URI. A
// discontinued code gives its successor, if it has only one.
func CountryByCode(code string) (Country, bool) {
	if inURI, ok := locCode(code, "countries"); ok {
		code = inURI
	}
	found, ok := areas().get(Key(code))
	return found.Country, ok
}

// FindCountry returns the narrowest current MARC country that holds a place,
// such as "Toronto, Ontario" or "Paris (France)". The wider level governs, so
// "Peru, Indiana" is in Indiana. A bare town or an ambiguous name gives false.
func FindCountry(place string) (Country, bool) {
	codes := locate(place)
	if len(codes) != 1 {
		return Country{}, false
	}
	return CountryByCode(codes[0])
}

// Continent returns the continent of a place, or of a continent's own name. A
// country that spans two has the one that CLDR gives it.
func Continent(place string) (string, bool) {
	var continent string
	for i, code := range locate(place) {
		found, _ := areas().get(code)
		if i > 0 && found.continent != continent {
			return "", false
		}
		continent = found.continent
	}
	if continent != "" {
		return continent, true
	}
	for part := range strings.SplitSeq(place, ",") {
		key := placeKey(part)
		named := cmp.Or(continentNamed(key), continentNamed(withoutCompassPoint(key)))
		if named != "" && continent != "" && named != continent {
			return "", false
		}
		continent = cmp.Or(named, continent)
	}
	return continent, continent != ""
}

func continentNamed(key string) string {
	switch key {
	case "africa", "afrique", "east africa", "north africa", "west africa":
		return "Africa"
	case "antarctica", "antarctique":
		return "Antarctica"
	case "asia", "asie", "east asia", "south asia", "southeast asia":
		return "Asia"
	case "europe":
		return "Europe"
	case "north america", "central america", "north and central america", "amerique du nord":
		return "North America"
	case "oceania", "oceanie", "australasia":
		return "Oceania"
	case "south america", "amerique du sud":
		return "South America"
	}
	return ""
}

// IsPartOf reports whether the area with one code lies within another.
func IsPartOf(code, whole string) bool {
	found, _ := areas().get(code)
	return found.partOf == whole
}
