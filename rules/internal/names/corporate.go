package names

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// isCorporate looks for a sure sign of a body in the phrases of a name. words
// is all of their words, and there are at least two.
func isCorporate(all []phrase, words phrase) bool {
	head, last := all[0].without(aside|title), all[len(all)-1]
	if len(all) > 1 && len(head) == 1 && !hasPartners(words) &&
		(last.all(regal) || all[1].starts(given|initial|title) && !words[1:].has(body) && !words.has(joining)) {
		return hasBodyQualifier(last, true) // "Bank, Melissa" is a person.
	}
	if words.has(body) || hasPartners(words) || isPartnership(words) || hasLegalForm(words) ||
		hasSubordinateUnit(all[0]) || isJurisdictionOrOrder(words) {
		return true
	}
	for i, w := range all[0] {
		// "Robert Service" and "Victoria House" are left in doubt.
		if w.is(trade) && (len(all) == 1 || len(head) > 1) && (i == 0 || !mayBeGivenNames(all[0][:i])) {
			return true
		}
	}
	return len(all) == 1 && hasBodyQualifier(all[0], head.starts(given|initial))
}

func mayBeGivenNames(p phrase) bool {
	return p.all(given|initial|title|aside) && (len(p) > 1 || !p.starts(firm))
}

// hasPartners finds "& Sons" and "Co.".
func hasPartners(words phrase) bool {
	for i, w := range words[1:] {
		if w.is(trade) && !w.is(site) && words[i].is(joining) || w.key == "co" && strings.Contains(w.text, ".") {
			return true
		}
	}
	return false
}

// isPartnership finds surnames around an ampersand: "McKim, Mead & White", but
// not "John & Mary Smith".
func isPartnership(words phrase) bool {
	words = words.without(aside)
	at := slices.IndexFunc(words, func(w word) bool { return strings.Contains(w.text, "&") })
	if at < 0 || words.has(title) {
		return false
	}
	if at == 1 && len(words) == 3 {
		return !words[0].isForename() || !words[2].isForename()
	}
	return !slices.ContainsFunc(words, word.isForename)
}

// hasLegalForm finds a closing "S.A." or "AG", where it cannot be initials.
func hasLegalForm(words phrase) bool {
	last := words.last()
	return isOneOf(last.key, "sa ag ab nv bv spa srl kg oy") &&
		(last.isCapitals() && !words[0].isCapitals() || last.is(initial) && len(words) > 2 && !words.has(particle))
}

// hasSubordinateUnit finds the full stop of a heading such as "Canada. Senate".
func hasSubordinateUnit(p phrase) bool {
	for _, w := range p[:len(p)-1] {
		if strings.HasSuffix(w.text, ".") && !w.is(initial|given|title|suffix|degree) &&
			(w.is(aside) || w.isEveryday() || utf8.RuneCountInString(w.key) > 5 && strings.Count(w.text, ".") == 1) {
			return true
		}
	}
	return false
}

// isJurisdictionOrOrder finds "City of Toronto" and "Knights of Columbus".
func isJurisdictionOrOrder(words phrase) bool {
	return words[1].key == "of" && isOneOf(words[0].key, "borough city commonwealth knights order province state town")
}

// hasBodyQualifier finds the "(Firm)", "(Steamboat)" or "(Toronto, Ont.)" that
// a catalogue adds to a body. After what looks personal, a place or an employer
// does not count.
func hasBodyQualifier(p phrase, personal bool) bool {
	last := p.last()
	if !strings.HasPrefix(last.text, "(") {
		return false
	}
	kind, _, _ := strings.Cut(last.key, ":")
	inner := slices.Concat(phrases(kind)...)
	switch {
	case len(inner) == 0:
		return false
	case inner.last().is(craft), inner.last().key == "group", isOneOf(inner.last().key, "boat ship"),
		endsWith(inner.last().key, "boat", "steamship", "battleship", "warship", "airship"):
		return true
	case personal:
		return len(inner) == 1 && inner.has(body)
	}
	return inner.has(body) || !inner.all(given|initial) && isPlace(last.text)
}
