package names

import (
	"slices"
	"strings"
	"unicode"
)

// maxWords is the most words that a personal name is taken to have.
const maxWords = 8

// isPlausible weighs whether words, without their asides, are given names and
// a family name. Something must speak for it, and nothing against it.
func (p *person) isPlausible(core phrase) bool {
	first, last := core[0], core.last()
	if len(core) > maxWords || p.titles.has(regal) || last.is(initial) || !isSpeltLikeName(core) ||
		hasNoNameWord(core) || hasPatronymic(core) || isPlace(core.String()) && len(core) > 1 {
		return false
	}
	if len(core) > 2 && strings.HasPrefix(last.text, "[") && !core[len(core)-2].is(given|initial) {
		return false // "Mac Lean [MacLean]" is a correction.
	}
	if p.qualifier != nil && !p.qualifies(core) {
		return false
	}
	if len(core) == 1 {
		// "Mrs. Green" is a person, and "General Mills" is not.
		return !first.isEveryday() || first.is(surname|site) && !p.titles.has(plain)
	}
	if isOneOf(strings.TrimSuffix(first.text, "."), "S.S M.V R.M.S") && !last.is(surname) && !core.has(particle) {
		return false // "S.S. Noronic"
	}
	if first.is(initial) && len(first.key) > 3 && !last.mayBeSurname() && last.isEveryday() {
		return false // "Y.M.C.A. Toronto"
	}
	if core[:len(core)-1].has(initial) && (!first.isEveryday() || first.is(given|surname) || core[1].is(initial) && !last.isEveryday()) {
		return !last.is(site) || core[len(core)-2].is(given|initial)
	}
	if len(p.titles) > 0 && !p.titles.has(plain) {
		return !last.isEveryday() || last.is(surname) || core[:len(core)-1].all(given)
	}
	if mayLeadWithFamily(core) {
		return false
	}
	if first.is(given) {
		return p.dated && first.isForename() && !first.is(particle) && !last.is(site) || followsGivenName(core)
	}
	// Two surnames are as often a firm, or a heading that lacks its comma.
	if first.isOnlySurname() && !p.dated && p.suffixes == nil && !core[1:len(core)-1].has(given) {
		return false
	}
	return p.dated && !core.starts(particle) && !hasEveryday(core) || followsRareName(core)
}

// hasNoNameWord finds a word that no one is called. A trade is a surname
// where it follows given names and an initial, as in "Robert W. Service".
func hasNoNameWord(core phrase) bool {
	for i, w := range core {
		if i > 0 && core[i-1].key == "van" || i == len(core)-1 && w.is(linking) && !w.isLower() && core.starts(given) {
			continue // "Joost van Dam", "Grace Au"
		}
		if w.is(linking|placeholder|role|thing) && !w.is(given|surname) ||
			w.is(trade) && !w.is(site) && (i < 2 || !core[i-1].is(initial) || !core.starts(given)) {
			return true
		}
	}
	return false
}

// hasPatronymic finds the "son of" or "daughter of" in "'Ukba b. Nafi" and
// "Moses ben Maimon". What follows it is the father's name, and no family's.
func hasPatronymic(core phrase) bool {
	return slices.ContainsFunc(core[1:], func(w word) bool {
		return isOneOf(w.key, "ibn bint binti") || w.isLower() && !core[0].isLower() && isOneOf(w.key, "b bt bin ben bat")
	})
}

// qualifies reports whether the closing parenthesis suits a person: a fuller
// form, a nickname or a role, and no place or employer.
func (p *person) qualifies(core phrase) bool {
	inner := slices.Concat(phrases(p.qualifier[0].key)...)
	if inner.all(given | initial | role | placeholder) {
		return true
	}
	return core.starts(given|initial) && !inner.has(body|trade|thing) && !isPlace(p.qualifier[0].text) &&
		!strings.ContainsAny(p.qualifier[0].key, digits+",:") && (len(inner) == 1 || core.starts(initial) && inner.starts(given) || !hasEveryday(inner.without(given|surname)))
}

// isSpeltLikeName rules out digits, symbols, possessives, acronyms, scripts
// without capitals, and stray words in lower case.
func isSpeltLikeName(core phrase) bool {
	lower := core[0].isLower()
	prefixed := len(core) > 2 && isOneOf(core[1].key, "van von")
	if lower && !core.starts(given|initial) && !prefixed || isBrand(core[0]) {
		return false
	}
	for i, w := range core {
		switch {
		case strings.ContainsFunc(w.key, isForeignToNames), !strings.ContainsFunc(w.key, unicode.IsLetter),
			strings.HasSuffix(w.key, "'s"):
			return false
		case w.isLower() && !lower && !w.is(particle|initial):
			// "Emad khorasani" is a slip of the shift key.
			if len(core) > 2 || !core.starts(given) || w.isEveryday() {
				return false
			}
		case w.isCapitals() && !core.last().isCapitals():
			// "JB Priestley" has initials, but "BBC Scotland" has an acronym.
			if len(w.key) > 2 || i == 0 && !core.last().is(surname) {
				return false
			}
		case w.isCapitals() && !core[0].isCapitals():
			// French writes "Jean DUPONT".
			if !core.starts(given|initial) || len(w.key) < 4 {
				return false
			}
		}
	}
	return true
}

// isBrand finds the inner capital of "ComCore" and "iNovo", but not that of
// "LaToya" or "RoseAnn".
func isBrand(w word) bool {
	var previous rune
	for i, r := range w.text {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			return i != 2 && !w.is(given|surname|initial) && lexicon()[keyOf(w.text[:i])]&(given|particle) == 0
		}
		previous = r
	}
	return false
}

func isForeignToNames(r rune) bool {
	return !unicode.IsLower(r) && !unicode.IsMark(r) && !strings.ContainsRune("-‐'‘ʻʼʹʾʿ`", r)
}

// mayLeadWithFamily finds "Mao Zedong", "Kim Dae-jung" and "Lindqvist Ada".
func mayLeadWithFamily(core phrase) bool {
	first, last := core[0], core.last()
	if !first.is(given) {
		_, syllable, hyphened := strings.Cut(last.text, "-")
		return first.is(leading) && (!last.is(surname) || last.is(leading)) ||
			last.is(given) && !last.is(surname) && (!first.mayBeGiven() || first.mayBeSurname()) || hyphened && syllable == strings.ToLower(syllable) ||
			len(core) == 3 && core[1].is(given) && endsWith(last.key, "vich", "vna", "вич", "вна")
	}
	syllables := strings.Contains(last.key, "-") || len(core) == 3 && len(core[1].key) <= 5 && len(last.key) <= 5
	return first.is(leading) && syllables && !core[1:].has(given|surname)
}

// followsGivenName weighs the words after a common given name.
func followsGivenName(core phrase) bool {
	first, middle, last := core[0], core[1:len(core)-1], core.last()
	switch {
	case first.is(particle) && first.key != "ben": // "Les Baxter", but not "Les Misérables" or "Van Horn"
		return last.is(surname|leading) && (first.key != "van" || !last.is(plain)) || middle.has(given)
	case last.is(site): // "Frederic Edwin Church", but not "Ida Noyes Hall"
		return middle.all(given) && !first.isEveryday() && (len(middle) > 0 || first.isForename())
	case last.isEveryday() && !last.is(surname): // "Jack London", but not "Georgia Pacific" or "Pearl Jam"
		if !first.isForename() || first.isEveryday() || isPlace(first.text) || !middle.all(given|particle) {
			return false
		}
		// A troupe is named for a surname: "Howard Jugglers".
		troupe := first.is(surname) && strings.HasSuffix(last.key, "s") && !strings.HasSuffix(last.key, "ss") && !last.is(guessed)
		return last.mayBeSurname() || last.is(given) || !first.is(emblem) && !troupe
	case len(middle) == 0 && first.is(emblem) && first.is(plain): // "Bella Pearce", but not "Bella Tavola"
		return last.mayBeSurname() || last.endsLikeSurname() || last.is(given)
	}
	if len(middle) == 1 && last.is(surname) && !last.isEveryday() && first.isForename() && !first.is(emblem|plain) {
		return true // A middle name is often a mother's surname, and may be any word.
	}
	return !slices.ContainsFunc(middle, func(w word) bool { return w.isEveryday() && !w.is(given|surname|particle) })
}

// followsRareName weighs a name whose first word is no common given name. Two
// unknown words are as often a body, so one must be known as part of a name.
func followsRareName(core phrase) bool {
	last := core.last()
	// "Xiaoming" only ends like an English word.
	everyday := func(w word) bool {
		return w.isEveryday() && !w.is(given) && (!w.is(guessed) || !last.is(surname|leading) || last.is(plain))
	}
	arabicArticle := strings.HasPrefix(last.key, "al-") || strings.HasPrefix(last.key, "el-") // as common in bodies
	if core.starts(particle) || arabicArticle || slices.ContainsFunc(core[:len(core)-1], everyday) {
		return false
	}
	// After a rare given name, an everyday word may be a surname, unless it names places.
	surnameToo := core[0].mayBeGiven() && !last.is(site) && (last.mayBeSurname() || last.is(guessed))
	if everyday(last) && !last.is(surname) && !surnameToo {
		return false
	}
	if strings.ContainsFunc(core[0].key, func(r rune) bool { return unicode.In(r, unicode.Cyrillic, unicode.Greek) }) {
		return false // The lists know too few words of these languages.
	}
	if core[0].mayBeGiven() {
		return len(core) == 2 || last.mayBeSurname() || core[1].is(particle) || core[1].mayBeGiven() || core[1].mayBeSurname()
	}
	// An unknown word before a whole name may say what is named after someone.
	if len(core) > 2 && core[1].is(given) && !core[1].is(particle) {
		return false
	}
	// "X de Y" is as often a building or a body; "X van Y" is not.
	if len(core) > 2 && core[1].is(particle) {
		return core[1].key[0] == 'v' || core[1].isPatronymic() || last.is(surname)
	}
	if len(core) > 2 {
		unknown := func(w word) bool { return !w.is(particle) && !w.mayBeGiven() && !w.mayBeSurname() }
		return len(core) <= 5 && !slices.ContainsFunc(core[1:], unknown)
	}
	return !core[0].mayBeSurname() && (last.mayBeSurname() || last.endsLikeSurname())
}
