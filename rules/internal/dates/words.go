package dates

import (
	_ "embed"
	"strings"
	"sync"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A meaning is a word's kind of token, with its number where it has one.
type meaning struct {
	kind  kind
	value int
}

//go:embed words.txt
var wordTable string

// classes are the names that words.txt has for meanings.
var classes = map[string]meaning{
	"month": {kind: monthWord}, "month-or-word": {kind: monthOrWord}, "weekday": {kind: weekdayWord},
	"ordinal": {kind: ordinal}, "tens": {kind: tensWord}, "last": {kind: lastWord},
	"century": {kind: centuryWord}, "century-or-word": {kind: centuryOrWord}, "named-century": {kind: namedCentury},
	"decade": {kind: decadeWord}, "years": {kind: yearsWord}, "round": {kind: roundWord},
	"third": {kind: thirdWord}, "fraction": {kind: fractionWord}, "half-or-mid": {kind: halfOrMid},
	"circa": {doubtWord, int(approximate)}, "uncertain": {doubtWord, int(uncertain)},
	"ad": {eraWord, commonEra}, "bc": {eraWord, beforeCommonEra},
	"ad-after": {eraAfter, commonEra}, "bc-after": {eraAfter, beforeCommonEra}, "calendar": {kind: calendarWord},
	"before": {boundWord, int(before)}, "after": {boundWord, int(after)},
	"between": {boundWord, int(between)}, "from": {boundWord, int(from)},
	"earlier": {comparative, int(before)}, "later": {comparative, int(after)},
	"until": {kind: untilWord}, "to-or-filler": {kind: toOrFiller}, "to": {kind: toWord},
	"and": {kind: andWord}, "or": {kind: orWord}, "not": {kind: notWord},
	"present": {kind: presentWord}, "void": {kind: voidWord}, "c": {kind: letterC},
	"copyright": {kind: copyrightWord}, "correction": {kind: correction},
	"meridiem": {kind: meridiem}, "zone": {kind: zoneWord}, "filler": {kind: filler},
	"label": {kind: eventWord}, "medium": {kind: mediumWord},
	"numbered": {kind: labelWord}, "unit": {kind: unitWord}, "street": {kind: streetWord},
}

// A vocabulary holds words as fold spells them, and phrases with _ between words.
type vocabulary struct {
	meanings map[string]meaning
	openings map[string]bool // the first words of phrases: a and a_de, for a_de_c
}

var lexicon = sync.OnceValue(func() vocabulary {
	v := vocabulary{make(map[string]meaning, 1024), make(map[string]bool, 128)}
	for line := range strings.Lines(wordTable) {
		head, words, ok := strings.Cut(line, ":")
		if !ok || line[0] == '#' {
			continue
		}
		class, n, _ := strings.Cut(head, " ")
		m := classes[class]
		m.value += value(n)
		for entry := range strings.FieldsSeq(words) {
			v.add(entry, m)
		}
	}
	return v
})

func (v vocabulary) add(entry string, m meaning) {
	phrase := ""
	for word := range strings.SplitSeq(entry, "_") {
		if phrase != "" {
			v.openings[phrase] = true
			phrase += "_"
		}
		phrase += fold(word)
	}
	v.meanings[phrase] = m
}

const (
	commonEra = iota + 1
	beforeCommonEra
)

// fold puts a word in lower case, without accents or anything but letters and
// digits.
func fold(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r|0x20 < 'a' || r|0x20 > 'z' }) {
		return strings.ToLower(s)
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFD.String(s))
}

// saysUndated reports whether text is empty, or says that there is no date.
func saysUndated(text string) bool {
	if strings.ContainsAny(text, "12345678#") { // Excel shows a date that does not fit as #####
		return false
	}
	switch fold(text) {
	case "", "nd", "na", "sd", "sa", "sf", "oj", "od", "undated", "nodate", "nodategiven", "noyear", "notdated", "none", "null",
		"unk", "unknown", "dateunknown", "unknowndate", "notknown", "undetermined", "notgiven", "notrecorded", "notavailable",
		"notapplicable", "datenotidentified", "dateofpublicationnotidentified", "dateofproductionnotidentified",
		"sansdate", "nondate", "dateinconnue", "ohnedatum", "ohnejahr", "undatiert", "sinfecha", "senzadata", "semdata", "sineanno",
		"uuuu", "xxxx", "9999", "000000", "00000000":
		return true
	}
	return false
}

// lookUp returns what a folded word means, and whether it is spelt rightly.
func lookUp(w string) (m meaning, misspelt bool) {
	if m, ok := lexicon().meanings[w]; ok {
		return m, false
	}
	for month := 1; month <= 12; month++ {
		name := monthNames[month-1]
		if abbreviates(w, name) {
			return meaning{monthWord, month}, false
		}
		if len(name) >= 5 && isOneSlipFrom(w, name) {
			return meaning{monthWord, month}, true
		}
	}
	if n := romanValue(w); n > 0 {
		return meaning{roman, n}, false
	}
	return meaning{kind: unknownWord}, false
}

var monthNames = [...]string{"january", "february", "march", "april", "may", "june",
	"july", "august", "september", "october", "november", "december"}

// abbreviates reports whether w is name cut short (Sept), or contracted as on
// old prints (Jany, Decr).
func abbreviates(w, name string) bool {
	if len(w) < 3 || w[:3] != name[:3] {
		return false
	}
	if strings.HasPrefix(name, w) {
		return true
	}
	rest := name
	for _, r := range w {
		var found bool
		if _, rest, found = strings.Cut(rest, string(r)); !found {
			return false
		}
	}
	return w[len(w)-1] == name[len(name)-1]
}

// isOneSlipFrom reports whether w is name with one letter added, left out,
// changed, or swapped with the next. Too many words are one added or changed
// letter from a short name: marsh, match.
func isOneSlipFrom(w, name string) bool {
	i, isLong := 0, len(name) >= 7
	for i < len(w) && i < len(name) && w[i] == name[i] {
		i++
	}
	w, name = w[i:], name[i:]
	if i == 0 || w == "" || name == "" {
		return false
	}
	swapped := len(w) > 1 && len(name) > 1 && w[0] == name[1] && w[1] == name[0] && w[2:] == name[2:]
	return swapped || w == name[1:] || isLong && (w[1:] == name || w[1:] == name[1:])
}

// romanValue returns the value of a Roman numeral in lower case, or 0.
func romanValue(w string) int {
	total := 0
	for _, digit := range [...]struct {
		letters     string
		value, most int
	}{
		{"m", 1000, 2}, {"cm", 900, 1}, {"d", 500, 1}, {"cd", 400, 1}, {"c", 100, 4}, {"xc", 90, 1}, {"l", 50, 1},
		{"xl", 40, 1}, {"x", 10, 4}, {"ix", 9, 1}, {"v", 5, 1}, {"iv", 4, 1}, {"i", 1, 4},
	} {
		for n := 0; n < digit.most && strings.HasPrefix(w, digit.letters); n++ {
			w, total = w[len(digit.letters):], total+digit.value
		}
	}
	if w != "" {
		return 0
	}
	return total
}

// romanCentury returns the number of a century that t may be, or 0. It goes by
// the letters, since V and X are also words.
func romanCentury(t token) int {
	if n := romanValue(t.text); n <= lastYear/100+1 {
		return n
	}
	return 0
}

// seasonName names the codes 21 to 24, and returns "" for others.
func seasonName(code string) string {
	if n := value(code); 21 <= n && n <= 24 {
		return [...]string{"Spring", "Summer", "Autumn", "Winter"}[n-21]
	}
	return ""
}

func monthName(code string) string {
	if n := value(code); 1 <= n && n <= 12 {
		return time.Month(n).String()
	}
	return seasonName(code)
}
