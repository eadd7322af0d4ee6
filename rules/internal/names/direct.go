package names

import (
	"slices"
	"strings"
	"unicode"
)

// A person is a name in its parts. Only the family name is always there.
type person struct {
	titles, given, family phrase
	qualifier             phrase   // "(Hiram Alfred)"
	suffixes              []string // "Jr.", "M.D.", "photographer"
}

// readDirect reads a name in direct order. It reports false if the commas
// show that the name is in some other form.
func readDirect(all []phrase) (reading, bool) {
	var p person
	words := p.takeTitles(all[0])
	for _, after := range all[1:] {
		if len(words.without(aside|particle|suffix|degree))+len(p.titles) < 2 || !followsName(after, words) {
			return reading{}, false
		}
		p.suffixes = append(p.suffixes, after.String())
	}
	words = p.takeSuffixes(words)
	core := words.without(aside)
	switch {
	case len(core) == 0:
		return reading{}, true
	case isKnownByGivenName(p.titles, core):
		return reading{kind: Personal}, true
	case len(core) == 1 && len(p.titles) == 0 && len(words) == 1:
		return reading{settled: true}, len(all) == 1
	case words.last().is(aside), !p.isPlausible(core):
		return reading{}, true
	}
	p.given, p.family = divide(words)
	if !isBalanced(p.given.String()) || !isBalanced(p.family.String()) {
		return reading{}, true
	}
	return reading{kind: Personal, direct: &p}, true
}

// followsName reports whether a phrase after a comma is a suffix, and not the
// given names of an inverted name. "M.A." can be either.
func followsName(after, name phrase) bool {
	if after.all(suffix|aside) && after.has(suffix) || after.all(role) && after[0].isLower() {
		return true
	}
	if !name.starts(given|initial) || name.starts(surname) && after.all(initial) && len(name) == 2 && name[1].is(given) {
		return false
	}
	return newWord(strings.ReplaceAll(after.String(), " ", "")).isSuffix() || !slices.ContainsFunc(after, func(w word) bool {
		letters := w.isCapitals() && len(w.key) <= 4 && !name[0].isCapitals() && !isPlace("Town, "+w.text)
		return !w.isSuffix() && !letters
	})
}

func (w word) isSuffix() bool {
	return w.is(suffix) || w.is(degree) && (strings.Count(w.text, ".") > 1 || strings.ContainsFunc(w.text[1:], unicode.IsUpper))
}

func (p *person) takeTitles(words phrase) phrase {
	n := 0
	for n < len(words)-1 && (words[n].is(title|regal) || words[n].key == "the" && words[n+1].is(title) && len(words) > 3) {
		n++
	}
	p.titles = words[:n]
	return words[n:]
}

// takeSuffixes takes what follows the family name, and the stop that closes
// a catalogue's field.
func (p *person) takeSuffixes(words phrase) phrase {
	for n := len(words); n > 1; n = len(words) {
		switch last := words.last(); {
		case strings.HasPrefix(last.text, "(") && p.qualifier == nil:
			p.qualifier = phrase{last}
		case n > 2 && (last.isSuffix() || last.isNumeral() && !words[n-2].is(initial)),
			last.is(suffix) && !last.isNumeral():
			p.suffixes = slices.Insert(p.suffixes, 0, last.text)
		default:
			if !last.is(initial) {
				last.text = strings.TrimSuffix(last.text, ".")
			}
			return append(slices.Clone(words[:n-1]), last)
		}
		words = words[:n-1]
	}
	return words
}

// isKnownByGivenName finds "Henry VIII", "Queen Victoria" and "Sir Gerald".
func isKnownByGivenName(titles, core phrase) bool {
	if len(core) == 2 && core[1].isNumeral() {
		return len(core[1].key) > 1 && core[0].is(given) || titles.has(regal)
	}
	if len(core) != 1 || len(titles) == 0 || !core[0].is(given) {
		return false
	}
	key := titles.last().key
	return !core[0].is(surname) || titles.has(regal) || key == "sir" || key == "dame"
}

// maxWords is the most words that a personal name is taken to have.
const maxWords = 8

// isPlausible weighs whether words, without their asides, are given names and
// a family name. A rare name passes if nothing speaks against it.
func (p *person) isPlausible(core phrase) bool {
	first, last := core[0], core.last()
	if len(core) > maxWords || p.titles.has(regal) || last.is(initial) || !isSpeltLikeName(core) ||
		core.has(linking|trade|placeholder|role) || isPlace(core.String()) && len(core) > 1 {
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
	if core[:len(core)-1].has(initial) && !first.isEveryday() {
		return !last.is(site) || core[len(core)-2].is(given|initial)
	}
	if len(p.titles) > 0 && !p.titles.has(plain) {
		return !last.isEveryday() || last.is(surname) || core[:len(core)-1].all(given)
	}
	if mayLeadWithFamily(core) {
		return false
	}
	if first.is(given) {
		return followsGivenName(core)
	}
	return followsRareName(core)
}

// qualifies reports whether the closing parenthesis suits a person: a fuller
// form, a nickname or a role, and no place or employer.
func (p *person) qualifies(core phrase) bool {
	inner := slices.Concat(phrases(p.qualifier[0].key)...)
	if inner.all(given | initial | role | placeholder) {
		return true
	}
	return core.starts(given|initial) && !inner.has(body|trade) && !isPlace(p.qualifier[0].text)
}

// isSpeltLikeName rules out digits, symbols, possessives, acronyms, scripts
// without capitals, and stray words in lower case.
func isSpeltLikeName(core phrase) bool {
	lower := core[0].isLower()
	if lower && !core.starts(given|initial) {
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

func isForeignToNames(r rune) bool {
	return !unicode.IsLower(r) && !unicode.IsMark(r) && !strings.ContainsRune("-‐'‘ʻʼʹʾʿ`", r)
}

// mayLeadWithFamily finds "Mao Zedong", "Kim Dae-jung" and "Lindqvist Ada".
func mayLeadWithFamily(core phrase) bool {
	first, last := core[0], core.last()
	if !first.is(given) {
		return first.is(leading) && (!last.is(surname) || last.is(leading)) || last.is(given) && !last.is(surname) ||
			len(core) == 3 && core[1].is(given) && endsWith(last.key, "vich", "vna", "вич", "вна")
	}
	syllables := strings.Contains(last.key, "-") || len(core) == 3 && len(core[1].key) <= 5 && len(last.key) <= 5
	return first.is(leading) && syllables && !core[1:].has(given|surname)
}

// followsGivenName weighs the words after a common given name.
func followsGivenName(core phrase) bool {
	first, middle, last := core[0], core[1:len(core)-1], core.last()
	switch {
	case first.is(particle) && first.key != "ben": // "Les Baxter", but not "Les Misérables"
		return last.is(surname) || middle.has(given)
	case last.is(site): // "Frederic Edwin Church", but not "Ida Noyes Hall"
		return middle.all(given) && !first.isEveryday()
	case last.isEveryday() && !last.is(surname): // "Jack London", but not "Georgia Pacific"
		return !first.isEveryday() && !isPlace(first.text) && middle.all(given|particle)
	}
	return !slices.ContainsFunc(middle, func(w word) bool { return w.isEveryday() && !w.is(given|surname|particle) })
}

// followsRareName weighs a name whose first word is in no list of given names.
func followsRareName(core phrase) bool {
	last := core.last()
	everyday := func(w word) bool { return w.isEveryday() && !w.is(given) }
	if core.starts(particle) || slices.ContainsFunc(core[:len(core)-1], everyday) || everyday(last) && !last.is(surname) {
		return false
	}
	if strings.ContainsFunc(core[0].key, func(r rune) bool { return unicode.In(r, unicode.Cyrillic, unicode.Greek) }) {
		return false // The lists know too few words of these languages.
	}
	if len(core) == 2 {
		return true
	}
	// "X de Y" is as often a building or a body; "X van Y" is not.
	if core[1].is(particle) {
		return !core[1].isLower() && len(core) == 3 || core[1].key[0] == 'v' || last.is(surname)
	}
	return len(core) <= 4 && core[1:].has(given|surname)
}

// divide finds where the family name starts. A prefix with a capital belongs
// to it, and one in lower case follows the given names, as in a catalogue.
func divide(words phrase) (givenNames, family phrase) {
	at := len(words) - 1
	for i := at - 1; i > 0; i-- {
		if words[i].isPrefix() {
			at = i + 1 // "de la Vallée Poussin"
			break
		}
	}
	switch {
	case at > 2 && (words[at-1].text == "y" || words[at-1].text == "i"):
		at -= 2 // "Ortega y Gasset"
	case at > 1 && (words[at-1].is(paternal) || strings.HasSuffix(words[at-1].key, "ez") && !words[at-1].is(given)):
		at--
	}
	start := at
	for start > 1 && words[start-1].isPrefix() {
		start--
	}
	if start < at && !staysWithFamily(words[start]) {
		for start < at && words[start].isLower() {
			start++
		}
	}
	return words[:start], words[start:]
}

// isPrefix reports whether the word, inside a name, is a prefix of the family
// name. "Ben" and "Al" with a capital are middle names.
func (w word) isPrefix() bool {
	return w.is(particle) && (w.isLower() || w.key != "ben" && w.key != "les" && w.key != "das")
}

// staysWithFamily reports whether a name is entered under this prefix: one
// with a capital, a French article, or a word for "son of".
func staysWithFamily(prefix word) bool {
	return !prefix.isLower() ||
		slices.Contains([]string{"du", "des", "la", "le", "al", "el", "ap", "ben", "bin", "bint", "binti", "ibn", "mac", "mc", "st"}, prefix.key)
}

func isBalanced(s string) bool {
	return strings.Count(s, "[") == strings.Count(s, "]") && strings.Count(s, "(") == strings.Count(s, ")")
}
