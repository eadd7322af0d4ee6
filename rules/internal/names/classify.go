// Package names tells people from organizations, and turns a person's name
// between direct order and the inverted order of a catalogue.
//
// An organization turned inside out is worse than a person left as entered,
// so a name in doubt is left alone and reported as unsure. Every function is
// safe for concurrent use.
package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Kind is what a name stands for.
type Kind int

// The kinds of name.
const (
	Unsure      Kind = iota // a single word, several people, or mixed signals
	Personal                // one person
	Corporate               // an organization, meeting, family or vessel
	Placeholder             // "Unknown photographer"
)

// Classify says what a name stands for, from its words and its punctuation.
func Classify(name string) Kind {
	return read(name).kind
}

// A reading is what is known of a name.
type reading struct {
	kind    Kind
	settled bool    // it needs no inverting, whatever its kind
	direct  *person // its parts, if it is surely a person's name in direct order
	dates   string
	// supplied is whether square brackets hold the whole name.
	supplied bool
}

// maxName bounds the work on text that is too long to be a name.
const maxName = 500

func read(name string) reading {
	if len(name) > maxName || !utf8.ValidString(name) {
		return reading{}
	}
	name, supplied := unbracket(tidy(name))
	name, dates := cutDates(name)
	r := readUndated(name)
	r.dates, r.supplied = dates, supplied
	r.settled = r.settled || r.kind != Unsure
	return r
}

func readUndated(name string) reading {
	all := phrases(name)
	words := slices.Concat(all...)
	switch {
	case isPlaceholder(name, words):
		return reading{kind: Placeholder}
	case strings.ContainsFunc(name, isNeverInverted):
		return reading{kind: kindOfEastAsian(name), settled: true}
	case len(words) <= 1:
		return reading{settled: true}
	case isCorporate(all, words):
		return reading{kind: Corporate}
	case words.without(aside).has(joining), strings.ContainsAny(name, ";|/\\@:=<>{}،"):
		return reading{}
	}
	if r, ok := readDirect(all); ok {
		return r
	}
	if isInverted(all) {
		return reading{kind: Personal}
	}
	return reading{}
}

// tidy makes every run of white space one space.
func tidy(s string) string {
	return strings.Join(strings.Fields(s), " ")
}

// unbracket takes off square brackets that hold a whole name.
func unbracket(name string) (string, bool) {
	if len(name) > 2 && name[0] == '[' && strings.IndexAny(name[1:], "[]") == len(name)-2 && name[len(name)-1] == ']' {
		return strings.TrimSpace(name[1 : len(name)-1]), true
	}
	return name, false
}

func isPlaceholder(name string, words phrase) bool {
	switch strings.TrimSpace(keyOf(name)) {
	case "n/a", "sn", "s n", "none", "null", "no name", "no author", "no creator", "not applicable", "not available",
		"not given", "not identified", "not known", "not recorded", "not stated", "sine nomine", "et al", "tbd",
		"佚名", "不詳", "不详":
		return true
	case "", "-", "--":
		return name != ""
	}
	if strings.HasSuffix(keyOf(name), " not identified") || strings.HasSuffix(keyOf(name), " not known") {
		return true
	}
	// "Unknown studio" names no one, but "Alcoholics Anonymous" does.
	return words.starts(placeholder) && (len(words) <= 2 || !words.has(body)) ||
		words.has(placeholder) && words.all(placeholder|role|aside)
}

// isNeverInverted reports whether a letter is of a script in which the family
// name comes first, or in which people are entered under their given name.
func isNeverInverted(r rune) bool {
	return r >= 0xe00 && unicode.In(r, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana,
		unicode.Myanmar, unicode.Khmer, unicode.Thai, unicode.Lao, unicode.Tibetan, unicode.Mongolian, unicode.Ethiopic)
}

// kindOfEastAsian knows organizations by the word that ends their names.
func kindOfEastAsian(name string) Kind {
	for ending := range strings.FieldsSeq("大学 大學 学院 學院 学校 學校 公司 会社 出版社 书局 書局 書店 书店 研究所 研究院 " +
		"图书馆 圖書館 図書館 博物馆 博物館 美術館 协会 協会 協會 学会 學會 委员会 委員会 委員會 政府 대학교 협회 학회 회사 출판사 도서관 박물관 위원회") {
		if strings.Contains(name, ending) {
			return Corporate
		}
	}
	return Unsure
}

func isCorporate(all []phrase, words phrase) bool {
	head := all[0].without(aside | title)
	if len(all) > 1 && len(head) == 1 && all[1].starts(given|initial|title) && !words[1:].has(body) && !hasPartners(words) {
		return hasBodyQualifier(all[len(all)-1], true) // "Bank, Melissa" is a person.
	}
	if words.has(body) || hasPartners(words) || hasSubordinateUnit(all[0]) || hasLegalForm(words) {
		return true
	}
	personal := head.starts(given | initial)
	for i, w := range all[0] {
		// "Robert W. Service" and "Victoria House" are left in doubt.
		if w.is(trade) && (len(all) == 1 || len(head) > 1) && (i == 0 || !all[0][:i].all(given|initial|title)) {
			return true
		}
	}
	if len(all) == 1 && strings.Contains(head.String(), "&") && !head.has(given|initial) && !all[0].has(title) {
		return true
	}
	return len(all) == 1 && hasBodyQualifier(all[0], personal)
}

// hasPartners finds "& Sons", "and Co." and "Brothers".
func hasPartners(words phrase) bool {
	for i, w := range words[1:] {
		if w.is(trade) && words[i].is(joining) || w.key == "co" && strings.Contains(w.text, ".") {
			return true
		}
	}
	return false
}

// hasLegalForm finds a closing "S.A." or "AG", where it cannot be initials.
func hasLegalForm(words phrase) bool {
	last := words.last()
	return slices.Contains([]string{"sa", "ag", "ab", "nv", "bv", "spa", "srl", "kg", "oy"}, last.key) &&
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

// hasBodyQualifier finds the "(Firm)" or "(Toronto, Ont.)" that a catalogue
// adds to an organization. After what looks personal, a place or an employer
// does not count.
func hasBodyQualifier(p phrase, personal bool) bool {
	last := p.last()
	if !strings.HasPrefix(last.text, "(") {
		return false
	}
	inner := slices.Concat(phrases(last.key)...)
	if personal {
		return len(inner) == 1 && inner.has(body) || last.key == "musical group"
	}
	return inner.has(body) || !inner.all(given|initial) && isPlace(last.text)
}

// isInverted reports whether phrases are one person's heading: "Family,
// Given", or a given name and an epithet, as in "Ramses II, King of Egypt".
func isInverted(all []phrase) bool {
	if len(all) < 2 {
		return false
	}
	head, second := all[0].without(aside), all[1]
	rest := slices.Concat(all[1:]...)
	switch {
	case len(head) == 0, strings.ContainsAny(head.String()+second[0].text, digits) && !second.starts(suffix):
		return false
	case second.starts(title|regal) || head.last().isNumeral() && len(head) > 1:
		return true
	case head.has(linking), second[0].key == "the" && len(second) == 1:
		return false
	case !second.starts(given|initial|aside) && (isPlace(second.String()) || len(head) > 1 && hasEveryday(head)):
		return false // "Toronto, Ontario"
	case len(head) > 1 && !head.starts(particle) && !rest.has(title|regal):
		// "Ada Lindqvist, Tom Okafor" is two people.
		fullNames := len(second.without(aside|initial|particle)) > 1 && !second.all(given|initial|particle|aside)
		return !head.starts(initial) && (!head.starts(given) || head.starts(surname) && !fullNames) &&
			(len(all) == 2 || !fullNames || rest.last().is(suffix|degree|role))
	}
	return true
}

func hasEveryday(p phrase) bool {
	return slices.ContainsFunc(p, word.isEveryday)
}
