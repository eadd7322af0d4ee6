package dates

import (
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

// lexicon holds words as fold spells them. Months are English, French, German,
// Spanish, Italian, Portuguese and Dutch; other words are mostly the first three.
var lexicon = sync.OnceValue(func() map[string]meaning {
	words := make(map[string]meaning, 512)
	// Each list of synonyms has the number after that of the list before.
	add := func(k kind, first int, lists ...string) {
		for i, list := range lists {
			for w := range strings.FieldsSeq(list) {
				words[w] = meaning{k, first + i}
			}
		}
	}
	add(monthWord, 1, monthNames[:]...)
	add(monthWord, 1,
		"janvier janv januar janner enero ene gennaio janeiro januari",
		"fevrier fevr fev februar febrero febbraio fevereiro februari",
		"mars marz mrz marzo marco maart mrt", "avril avr abril abr aprile", "mai mayo maggio maio mei",
		"juin juni junio giugno junho", "juillet juil juill juli julio luglio julho", "aout agosto augustus",
		"septembre septiembre setiembre settembre setembro", "octobre oktober okt octubre ottobre outubro",
		"novembre noviembre novembro", "decembre dezember dez diciembre dic dicembre dezembro")
	add(monthWord, 21, "spring spr printemps fruhling fruhjahr primavera", "summer summ ete sommer verano",
		"autumn aut fall automne herbst otono", "winter win hiver invierno")
	add(weekdayWord, 0, "sunday sun dimanche", "monday mon lundi", "tuesday tue tues mardi", "wednesday wed weds mercredi",
		"thursday thu thur thurs jeudi", "friday fri vendredi", "saturday sat samedi")
	add(ordinal, 1, "first premier premiere", "second seconde deuxieme", "third", "fourth", "fifth", "sixth", "seventh",
		"eighth", "ninth", "tenth", "eleventh", "twelfth", "thirteenth", "fourteenth", "fifteenth", "sixteenth",
		"seventeenth", "eighteenth", "nineteenth", "twentieth")
	add(ordinal, 30, "thirtieth")
	add(tensWord, 2, "twenty", "thirty")
	add(decadeWord, 2, "twenties", "thirties", "forties", "fifties", "sixties", "seventies", "eighties", "nineties")
	add(thirdWord, 1, "early beginning debut anfang", "mid middle milieu mitte", "late end fin ende")
	add(fractionWord, 2, "half moitie halfte", "", "quarter quart viertel")
	add(fractionWord, 10, "decade")
	add(doubtWord, int(approximate),
		"ca circa cir circ cca approx approximately approximate about abt around roughly estimated vers environ env um etwa hacia",
		"uncertain maybe perhaps possibly probably prob likely presumably guess questionable")
	add(eraWord, commonEra, "ad ce", "bc bce")
	add(boundWord, int(before), "before bef pre until till by avant ante vor antes",
		"after aft post since apres depuis nach seit despues", "between bet btw entre zwischen", "from")
	add(comparative, int(before), "earlier prior", "later onward onwards")
	add(centuryWord, 0, "century centuries cent siecle siecles jahrhundert jahrhunderts jh siglo secolo seculo")
	add(letterC, 0, "c")
	add(copyrightWord, 0, "copyright copyrighted cop copr")
	add(notWord, 0, "not")
	add(toWord, 0, "to through thru au bis")
	add(andWord, 0, "and et und")
	add(orWord, 0, "or ou oder")
	add(presentWord, 0, "present now today ongoing current open")
	add(correction, 0, "ie")
	add(meridiem, 0, "am", "pm")
	add(zoneWord, 0, "z utc gmt", "est edt cst cdt mst mdt pst pdt ast adt nst ndt bst cet cest")
	add(filler, 0, "the of on in at during than year day semester term date dated sometime anno dom domini annee le les en de du del im jahr des")
	add(eventWord, 0, "issued reissued published publie printed reprinted printing taken created made written signed "+
		"recorded photographed drawn painted built received recd postmarked copied digitized digitised scanned revised "+
		"edition ed active fl flourished born died undated nd fy christmas xmas easter thanksgiving halloween")
	add(labelWord, 0, "box boxes folder folders file item no nos nr number num vol v p pp page pages reel roll "+
		"frame negative neg room lot accession acc id ms mss series boite dossier isbn issn tel "+
		"photo image slide plate sheet envelope carton container drawer shelf volume record object barcode catalog catalogue "+
		"cat ref inv order job serial model flight route unit suite apartment apt")
	add(unitWord, 0, "x mm cm km ft feet inch inches miles kg lb lbs dpi ppi px pixels kb mb gb rpm sec seconds min minutes "+
		"copies items leaves sheets photographs photos prints negatives slides words dollars ah bp")
	add(streetWord, 0, "street avenue ave road rd boulevard blvd drive")
	add(voidWord, 0, "turn except excluding")
	return words
})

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
		"sansdate", "nondate", "dateinconnue", "ohnedatum", "ohnejahr", "undatiert", "sinfecha", "sineanno",
		"uuuu", "xxxx", "9999", "000000", "00000000":
		return true
	}
	return false
}

// lookUp returns what a folded word means, and whether it is spelt rightly.
func lookUp(w string) (m meaning, misspelt bool) {
	if m, ok := lexicon()[w]; ok {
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
