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
	dated                 bool     // it came with life dates
}

// readDirect reads a name in direct order. It reports false if the commas
// show that the name is in some other form.
func readDirect(all []phrase, dated bool) (reading, bool) {
	p := person{dated: dated}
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
	if after.all(suffix|aside) && after.has(suffix) && (!after.has(given) || after.last().isSuffix()) ||
		after.all(role) && (after[0].isLower() || !after.has(given)) {
		return true
	}
	if !name.starts(given|initial) && !name.has(initial) || name.starts(surname) && after.all(initial) && len(name) == 2 && name[1].is(given) {
		return false
	}
	return after.isSpacedDegree() || !slices.ContainsFunc(after, func(w word) bool {
		letters := w.isCapitals() && len(w.key) <= 4 && !name[0].isCapitals() && !isPlace("Town, "+w.text)
		return !w.isSuffix() && !letters
	})
}

// isSpacedDegree finds "Ph. D.".
func (p phrase) isSpacedDegree() bool {
	return newWord(strings.ReplaceAll(p.String(), " ", "")).isSuffix()
}

// isSuffix takes "Bart." and "M.A.", but not "Bart" and "Ma".
func (w word) isSuffix() bool {
	if w.is(suffix) {
		return !w.is(given) || w.isLower() || strings.HasSuffix(w.text, ".")
	}
	return w.is(degree) && (strings.Count(w.text, ".") > 1 || strings.ContainsFunc(w.text[1:], unicode.IsUpper))
}

// takeTitles takes the terms of address that open a name, and leaves at least
// a surname: the King of "Dr King Jr" is no title.
func (p *person) takeTitles(words phrase) phrase {
	n, end := 0, len(words)-1
	if end > 1 && words[end].is(suffix) && !words[end].isNumeral() && words[end].isSuffix() {
		end--
	}
	for n < end {
		switch rest := words[n:]; {
		case rest.starts(title | regal), len(rest) > 3 && isOneOf(rest[0].key, "the us") && rest[1].is(title):
			n++
		case n > 0 && len(rest) > 3 && rest[0].key == "of" && rest[1].isEveryday() && rest[2].is(given):
			n += 2 // "Minister of Health Ada Lindqvist"
		default:
			end = n
		}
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
			last.is(suffix) && last.isSuffix() && !last.isNumeral():
			p.suffixes = slices.Insert(p.suffixes, 0, last.text)
		case n > 3 && words[n-2].key == "the" && isOneOf(last.key, "elder younger"):
			n--
			p.suffixes = slices.Insert(p.suffixes, 0, words[n-1:].String())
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
	return !core[0].is(surname) || titles.has(regal) || isOneOf(titles.last().key, "sir dame dom fra sor aunt uncle")
}

// divide finds where the family name starts. A prefix with a capital belongs
// to it, and one in lower case follows the given names, as in a catalogue.
func divide(words phrase) (givenNames, family phrase) {
	at := len(words) - 1
	for i := at - 1; i > 0; i-- {
		// "Edna St. Vincent Millay" has a saint for a middle name.
		if words[i].isPrefix() && (!words[i].is(regal) || i == at-1) {
			at = i + 1 // "de la Vallée Poussin"
			break
		}
	}
	switch {
	case at > 2 && (words[at-1].text == "y" || words[at-1].text == "i"):
		at -= 2 // "Ortega y Gasset"
	case at > 1 && isOneOf(words[at].key, "filho neto sobrinho"):
		at-- // Portuguese words for kin stay with the surname.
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
// name. "Ben" and "Les" with a capital are middle names.
func (w word) isPrefix() bool {
	return w.is(particle) && (w.isLower() || !isOneOf(w.key, "ben les das ni nic wa") || strings.HasPrefix(w.text, "Ní"))
}

// staysWithFamily reports whether a name is entered under this prefix: one
// with a capital, a French article, or a word for "son of".
func staysWithFamily(prefix word) bool {
	return !prefix.isLower() ||
		isOneOf(prefix.key, "du des la le al el st") || prefix.isPatronymic()
}

func (w word) isPatronymic() bool {
	return w.is(particle) && isOneOf(w.key, "abd abdel abu ap ben bin mac mc mhic ni nic o ui wa")
}

func isBalanced(s string) bool {
	return strings.Count(s, "[") == strings.Count(s, "]") && strings.Count(s, "(") == strings.Count(s, ")")
}
