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
	r := read(name)
	if r.direct != nil {
		if _, ok := r.inverted(); !ok {
			return Unsure
		}
	}
	return r.kind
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
	whole, supplied := unbracket(tidy(name))
	name, dates := cutDates(whole)
	r := readUndated(name, dates != "")
	if r.direct != nil && isEarlyHeading(whole, dates) {
		r = reading{}
	}
	r.dates, r.supplied = dates, supplied
	r.settled = r.settled || r.kind != Unsure
	return r
}

// isEarlyHeading finds "Dante Alighieri, 1265-1321". Before 1500 a catalogue
// enters many people under their given name, and this is such a heading.
func isEarlyHeading(whole, dates string) bool {
	years := yearsIn(dates)
	return dates != "" && strings.Contains(whole, ", "+dates) && (len(years) == 0 || years[0] < "1500")
}

// readUndated reads a name from which any life dates have been cut.
func readUndated(name string, dated bool) reading {
	all := phrases(name)
	words := slices.Concat(all...)
	switch {
	case isPlaceholder(name, words):
		return reading{kind: Placeholder}
	case strings.ContainsFunc(name, isNeverInverted):
		return reading{kind: kindOfEastAsian(name), settled: true}
	case len(words) <= 1:
		return reading{settled: true}
	case slices.ContainsFunc(words, func(w word) bool { return w.key == "by" }):
		return reading{} // "Photo by Ada Lindqvist" holds a name, but is none.
	case isCorporate(all, words):
		return reading{kind: Corporate}
	case words.without(aside).has(joining), strings.ContainsAny(name, ";|/\\@:=<>{}،"):
		return reading{}
	}
	if r, ok := readDirect(all, dated); ok {
		return r
	}
	switch {
	case !isInverted(all, dated):
		return reading{}
	case len(words) == 2 && words[1].isOnlySurname() && !words[1].is(guessed) && !dated:
		return reading{settled: true} // "Little, Brown" is a firm, and "Adams, Brooks" a person.
	}
	return reading{kind: Personal}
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
	key := strings.TrimSpace(keyOf(name))
	switch key {
	case "n/a", "nn", "sn", "s n", "none", "null", "no name", "name withheld", "sine nomine", "et al", "tbd", "佚名", "不詳", "不详":
		return true
	case "", "-", "--":
		return name != ""
	}
	if _, rest, negated := strings.Cut(" "+key, " not "); negated {
		return isOneOf(rest, "applicable available given identified known listed named recorded specified stated")
	}
	if len(words) > 1 && (words[0].key == "no" || words[0].key == "multiple") && words[1:].all(role) {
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
		"印书馆 印書館 新聞社 银行 銀行 图书馆 圖書館 図書館 博物馆 博物館 美術館 协会 協会 協會 学会 學會 委员会 委員会 委員會 政府 대학교 협회 학회 회사 출판사 도서관 박물관 위원회") {
		if strings.Contains(name, ending) {
			return Corporate
		}
	}
	return Unsure
}

// isInverted reports whether phrases are one person's heading: "Family,
// Given", or a given name and an epithet, as in "Ramses II, King of Egypt".
func isInverted(all []phrase, dated bool) bool {
	if len(all) < 2 {
		return false
	}
	head, second := all[0].without(aside), all[1]
	switch {
	case len(head) == 0, strings.ContainsAny(head.String()+second[0].text, digits) && !second.starts(suffix):
		return false
	case second.starts(regal), head.last().isNumeral() && len(head) > 1, all[len(all)-1].all(regal):
		return true
	case second.starts(title): // "Smith, Dr. John", but not "John Smith, Mayor"
		return len(head) == 1 || !head[0].isForename() || !second.all(title)
	case head.has(linking) && len(head) > 1, second[0].key == "the" && len(second) == 1, isTownAndState(head, second),
		!dated && slices.ContainsFunc(all[2:], isAnotherName) && !second.all(suffix|degree):
		return false
	case len(head) == 1 || head.starts(particle) || slices.Concat(all[1:]...).has(title|regal):
		return true
	}
	// "Lloyd George, David" is one person, and "Ada Lindqvist, Tom Okafor" two.
	known := second.starts(given | initial | aside | suffix)
	fullName := len(second.without(aside|initial|particle)) > 1 && !second.all(given|initial|particle|aside)
	if head.starts(given | initial) {
		return head.starts(surname) && known && !fullName && !head.has(initial)
	}
	return known || (!fullName || dated || head.has(particle) || head.starts(surname)) && !hasEveryday(head)
}

// isTownAndState finds "Toronto, Ontario" and "Calgary, Alberta".
func isTownAndState(head, second phrase) bool {
	if second.starts(initial|aside) || second[0].isLower() || second.starts(given) && (!head.all(plain) || head.has(surname) || len(second[0].key) <= 3) {
		return false
	}
	return isPlace(second.String())
}

// isAnotherName reports whether a phrase after "Family, Given" is a further
// name, as in "Whyte, Woods, Plumb", and no term of address or qualifier.
func isAnotherName(p phrase) bool {
	return !p.has(title|regal|suffix|degree|role|linking|aside) && !p[0].isLower() && !p[0].isCapitals() &&
		!p[0].isNumeral() && !p.isSpacedDegree() && p[0].key != "don" && !p.last().is(particle) && (!hasEveryday(p) || p.has(given|surname))
}

func hasEveryday(p phrase) bool {
	return slices.ContainsFunc(p, word.isEveryday)
}
