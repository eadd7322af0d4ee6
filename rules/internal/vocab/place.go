package vocab

import (
	"slices"
	"strings"
	"unicode"
)

// A level is one step of a place string, and what the tables know of it.
type level struct {
	placeName
	key       string
	qualifier bool // in parentheses, and so wider than what precedes it
}

// maxPlace bounds the work on text that is too long to be a place.
const maxPlace = 500

// locate returns the codes of every area that a place may mean.
func locate(place string) []string {
	if len(place) > maxPlace {
		return nil
	}
	if code, ok := bareCode(place); ok {
		return []string{code}
	}
	if name := placeNames()[placeKey(place)]; !name.abbreviated && name.codes != nil && isWords(place) {
		return name.codes
	}
	var codes []string
	for one := range strings.SplitSeq(strings.Trim(place, " ;"), ";") {
		found := resolve(levels(one))
		if len(found) == 0 {
			return nil
		}
		for _, code := range found {
			if !slices.Contains(codes, code) {
				codes = append(codes, code)
			}
		}
	}
	return codes
}

// bareCode reads a place that is only a code, as "onc" and "ONC" are and "Pau"
// and "CA" are not. Most discontinued codes of two letters are some other
// country in ISO 3166 ("cz", "pt"), and are not read.
func bareCode(place string) (string, bool) {
	key := Key(place)
	if _, isURI := locCode(place, "countries"); !isURI && place != strings.ToLower(place) &&
		(len(key) != 3 || place != strings.ToUpper(place)) {
		return "", false
	}
	country, ok := CountryByCode(place)
	return country.Code, ok && (len(key) > 2 || key == country.Code || strings.HasPrefix(country.Code, "xx"))
}

// levels cuts a place string into its levels, the narrowest first where the
// punctuation shows the order. Postal codes and continents are left out.
func levels(place string) []level {
	var all []level
	// These marks part the steps of a heading that runs from wide to narrow.
	for _, step := range slices.Backward(strings.Split(strings.ReplaceAll(strings.ReplaceAll(place, "—", "--"), ">", "--"), "--")) {
		pieces := cutPieces(step)
		for len(pieces) > 0 {
			found, used := nextLevels(pieces)
			all, pieces = append(all, found...), pieces[used:]
		}
	}
	all = slices.DeleteFunc(all, func(l level) bool {
		return l.codes == nil && (l.key == "" || continentNamed(l.key) != "" || isKindOfArea(l.key))
	})
	if len(all) > 1 {
		// "Unknown, Canada" is in Canada, and "Toronto, unknown" is somewhere.
		all = slices.DeleteFunc(all, func(l level) bool { return slices.Contains(l.codes, "xx") })
	}
	return all
}

func isKindOfArea(key string) bool {
	return key == "state" || key == "province" || key == "territory" || key == "country"
}

// cutPieces cuts at punctuation. A piece keeps the parenthesis that opens it.
func cutPieces(s string) []string {
	s = strings.ReplaceAll(s, " [", " (") // "Cambridge [Mass.]"
	s = strings.ReplaceAll(strings.ReplaceAll(s, "(", ",("), " - ", ",")
	return strings.FieldsFunc(s, func(r rune) bool { return strings.ContainsRune(",):/|", r) })
}

// nextLevels reads the level that pieces begin with, and says how many it
// took: "Korea, Republic of" is two.
func nextLevels(pieces []string) (found []level, used int) {
	for n := min(len(pieces), 3); n > 0; n-- {
		if l := readLevel(strings.Join(pieces[:n], " ")); l.codes != nil {
			return []level{l}, n
		}
	}
	words := strings.Fields(pieces[0])
	for len(words) > 0 && strings.ContainsAny(words[len(words)-1], digits) {
		words = words[:len(words)-1]
	}
	whole := readLevel(strings.Join(words, " "))
	for i := 1; i < len(words) && whole.codes == nil; i++ {
		head, tail := strings.Join(words[:i], " "), strings.Join(words[i:], " ")
		narrow, wide := readLevel(head), readLevel(tail)
		// "Ontario Canada" and "Toronto ON" lack a comma; "New England" does not.
		if wide.codes != nil && (narrow.isInside(wide) || narrow.isTownOf(wide.codes[0]) ||
			wide.abbreviated && looksAbbreviated(head, tail)) {
			return []level{narrow, wide}, 1
		}
	}
	return []level{whole}, 1
}

// looksAbbreviated reports whether tail stands out from head by its capitals
// or its full stop, as in "Toronto ON" and "Bloomington Ind.". "Co.", "Man."
// and the like also end other names.
func looksAbbreviated(head, tail string) bool {
	if strings.ContainsFunc(tail, unicode.IsLower) {
		return strings.HasSuffix(tail, ".") && tail != strings.ToLower(tail) &&
			!slices.Contains([]string{"co", "man", "mass", "me", "miss", "ore", "penn", "wash"}, bare(tail))
	}
	return strings.ContainsFunc(head, unicode.IsLower)
}

// withoutCompassPoint returns the area of which a key names a part: "southern
// indiana". "South" and "West" are not taken, as they begin names of their own.
func withoutCompassPoint(key string) string {
	switch point, area, _ := strings.Cut(key, " "); point {
	case "northern", "southern", "eastern", "western", "central", "upstate",
		"northeastern", "northwestern", "southeastern", "southwestern":
		return area
	}
	return ""
}

func readLevel(text string) level {
	l := level{key: placeKey(text), qualifier: strings.HasPrefix(text, "(")}
	l.placeName = placeNames()[l.key]
	for _, prefix := range []string{"state of ", "province of ", "province de ", "commonwealth of ", "republic of ", "kingdom of "} {
		if name, ok := strings.CutPrefix(l.key, prefix); ok && l.codes == nil {
			l.placeName = placeNames()[name]
		}
	}
	if whole := placeNames()[withoutCompassPoint(l.key)]; l.codes == nil && !whole.abbreviated {
		l.placeName = whole
	}
	// "Ga." and "Md" are no ISO codes, but "W.A." and "N.T." stay in doubt.
	if l.abbreviated && strings.ContainsFunc(text, unicode.IsLower) && strings.ContainsFunc(text, unicode.IsUpper) {
		l.codes = l.codes[:1]
	}
	return l
}

// inside returns the first meaning of l that is part of an area.
func (l level) inside(whole string) (string, bool) {
	for _, code := range l.codes {
		if IsPartOf(code, whole) {
			return code, true
		}
	}
	return "", false
}

func (l level) isInside(wide level) bool {
	_, ok := l.inside(wide.codes[0])
	return ok
}

// isTownOf reports whether l is a town that the table places in an area.
func (l level) isTownOf(code string) bool {
	return slices.Contains(towns()[l.key], code)
}

// isNation reports whether l can only be a country that is part of no other.
func (l level) isNation() bool {
	return len(l.codes) == 1 && IsPartOf(l.codes[0], "")
}

// resolve returns the areas that the levels of one place may mean.
func resolve(all []level) []string {
	// "Canada, Ontario, Toronto" runs from wide to narrow.
	if len(all) > 1 && all[0].isNation() && all[1].isInside(all[0]) {
		code, _ := all[1].inside(all[0].codes[0])
		return []string{code}
	}
	at := len(all) - 1
	for ; at >= 0 && all[at].codes == nil; at-- {
	}
	if at < 0 || at == 0 && !leadsItsPlace(all) {
		return nil
	}
	widest, narrower := all[at], all[:at]
	codes := widest.codes
	if len(codes) > 1 {
		codes = settle(widest, all, at)
	}
	if len(codes) != 1 {
		return codes
	}
	for _, l := range slices.Backward(narrower) {
		if code, ok := l.inside(codes[0]); ok {
			return []string{code}
		}
	}
	// "France, Germany" is a list. So are three states, but two may be a town
	// and its state: "Indiana, Pennsylvania".
	if at > 0 && widest.isNation() && all[at-1].isNation() && all[at-1].codes[0] != codes[0] ||
		at > 1 && all[at-1].isBeside(codes[0]) && all[at-2].isBeside(codes[0]) {
		return []string{all[at-1].codes[0], codes[0]}
	}
	return codes
}

// isBeside reports whether l can only be another part of the country that an
// area is part of.
func (l level) isBeside(code string) bool {
	found, _ := areas().get(code)
	return len(l.codes) == 1 && l.codes[0] != code && IsPartOf(l.codes[0], found.partOf)
}

// leadsItsPlace reports whether the first level, the only one known, is surely
// the widest. It is in "Canada, Toronto" and "Indiana, Monroe County", but not
// in "Jamaica, Queens" or "Lebanon, Wilson County".
func leadsItsPlace(all []level) bool {
	if len(all) == 1 {
		return true
	}
	first, next := all[0], all[1]
	return !first.abbreviated && !next.qualifier && slices.ContainsFunc(first.codes, func(code string) bool {
		return next.isTownOf(code) || isCounty(next.key) && len(first.codes) == 1 && IsPartOf(code, "xxu")
	})
}

func isCounty(key string) bool {
	return strings.HasSuffix(key, " county") || strings.HasSuffix(key, " co")
}

// settle narrows the meanings of a shared name, all[at], by the other levels.
func settle(shared level, all []level, at int) []string {
	for i, l := range all {
		for _, code := range shared.codes {
			_, isPart := l.inside(code)
			switch {
			case i == at:
			case isPart && shared.abbreviated && len(all) == 2:
				return shared.codes // "Ontario, CA" is also a city in California.
			case isPart, l.isTownOf(code), isCounty(l.key) && IsPartOf(code, "xxu"),
				!shared.abbreviated && slices.Equal(l.codes, []string{code}):
				return []string{code}
			}
		}
	}
	if shared.abbreviated && at > 0 {
		return shared.codes[:1]
	}
	return shared.codes
}
