package names

import (
	_ "embed"
	"strings"
	"sync"
)

// A class is a set of things that a word can be. The word lists describe each.
type class uint32

const (
	given class = 1 << iota
	surname
	firm
	emblem
	shortened
	paternal
	leading
	particle
	title
	regal
	suffix
	degree
	role
	placeholder
	body
	trade
	craft
	site
	thing
	plain
	joining
	linking
	guessed // classed by its ending alone
	initial // "J.", "J", "J.R.R.", "J.-P."
	aside   // a nickname or a qualifier, in quotation marks or parentheses
)

var (
	//go:embed words/persons.txt
	personWords string
	//go:embed words/bodies.txt
	bodyWords string
)

var lexicon = sync.OnceValue(readLexicon)

// readLexicon reads the word lists, in which a line in brackets gives the
// classes of the words below it.
func readLexicon() map[string]class {
	classes := map[string]class{
		"given": given, "surname": surname, "firm": firm, "emblem": emblem, "shortened": shortened, "paternal": paternal,
		"leading": leading, "particle": particle, "title": title, "regal": regal, "suffix": suffix,
		"degree": degree, "role": role, "placeholder": placeholder, "body": body, "trade": trade, "craft": craft,
		"site": site, "thing": thing, "plain": plain, "joining": joining, "linking": linking,
	}
	words := make(map[string]class, 6500)
	for _, list := range []string{personWords, bodyWords} {
		var current class
		for line := range strings.Lines(list) {
			switch line[0] {
			case '#':
			case '[':
				current = 0
				for name := range strings.FieldsSeq(strings.Trim(line, "[]\r\n")) {
					current |= classes[name]
				}
			default:
				for key := range strings.FieldsSeq(line) {
					words[key] |= current
				}
			}
		}
	}
	return words
}

// lookUp classes a word by the lists, or else by its parts or its ending.
func lookUp(key string) class {
	if c, ok := lexicon()[key]; ok {
		return c
	}
	if first, second, ok := strings.Cut(key, "-"); ok {
		return ofHyphenated(lexicon()[first], lookUp(second))
	}
	if c := ofPlural(key); c != 0 {
		return c
	}
	if isListed(englishWords, key) {
		return plain | ofEnding(key)&(body|thing)
	}
	return ofEnding(key) | guessed
}

// ofHyphenated makes Jean-Paul a given name, but not al-Hasan; Smith-Jones a
// surname; and Sun-Times a paper.
func ofHyphenated(first, second class) class {
	if first&particle != 0 {
		return second&^given | guessed
	}
	return first&(given|body|thing) | second&(surname|body|thing) | first&second&(title|plain)
}

// ofPlural classes the plural of an everyday word. Many are surnames, as
// Brooks is, so only the plural of a thing or a body is no name at all.
func ofPlural(key string) class {
	for _, ending := range [][2]string{{"s", ""}, {"es", ""}, {"ies", "y"}, {"ves", "f"}} {
		stem, plural := strings.CutSuffix(key, ending[0])
		if !plural || len(stem) < 3 {
			continue
		}
		switch c := lexicon()[stem+ending[1]]; {
		case c&(body|thing) != 0:
			return thing
		case c&(plain|site|trade|craft|title|regal) != 0:
			return plain
		case c == 0 && isListed(englishWords, stem+ending[1]) && !isListed(attestedSurnames, key) && !isListed(attestedGivenNames, key):
			return plain
		}
	}
	return 0
}

func ofEnding(key string) class {
	switch {
	case endsWith(key, "museum", "museet", "verein", "verlag", "schaft", "bibliothek", "archiv", "kirche", "schule",
		"stiftung", "verband", "institut", "anstalt", "druckerei", "zeitung", "werke", "ministerium", "theater",
		"technik", "agentur", "zentrum", "fabrik", "systems", "systeme", "forlag", "vereniging", "forening", "foreningen", "bolaget",
		"orchester", "orkester", "orkest", "quartett", "kvartett", "kwartet", "kapelle", "kantorei", "gruppe", "buhne", "blatt", "bladet",
		"anzeiger", "tidning", "tidningen", "tidende", "handlung", "brauerei", "reederei", "werft", "studio", "atelier", "graphy", "ology", "ologies"):
		return body
	case endsWith(key, "son", "sen", "ski", "sky", "ska", "cki", "ov", "ova", "ev", "eva", "ich", "vic", "vics", "wicz", "czyk",
		"enko", "chuk", "escu", "oglu", "shvili", "dze", "zadeh", "pour", "dottir", "inen", "onen", "anen", "ez", "berg",
		"stein", "baum", "feld", "meyer", "man", "mann", "ton", "ley", "ford", "field", "worth", "wood", "ham", "ell", "ett",
		"qvist", "quist", "strom", "gren", "poulos", "akis", "ini", "elli", "etti", "ucci", "eau", "ault", "moto", "mura", "gawa",
		"kawa", "zawa", "sawa", "guchi", "yama", "hara", "shima", "jima", "saki", "zaki", "shita", "hashi", "matsu"),
		strings.HasPrefix(key, "mc"), strings.HasPrefix(key, "o'"):
		return surname
	case len(key) > 7 && endsWith(key, "tion", "tions", "sion", "sions", "ments", "ical", "ional", "ics", "ities", "ism",
		"ists", "tive", "tives", "tures", "ware", "wear", "works", "makers", "ische", "ischer", "isches", "ischen", "ciones",
		"zione", "cion", "tronic", "tronik", "corp", "tech", "soft", "color", "colour", "chrome", "graph", "graphs", "graphic", "phone",
		"shop", "store", "mill", "book", "ically", "eria", "erias", "erie", "erei", "deutscher", "deutsche"):
		return thing
	case endsWith(key, "tion", "sion", "ment", "ical", "ics", "ity", "ism", "ture", "ance", "ence", "ship", "ique", "iques",
		"craft", "peace", "ways", "tors", "ful", "less", "ness", "ious", "able", "ated", "ized", "ised", "ville", "land", "'s"),
		len(key) > 6 && endsWith(key, "ing", "ary", "ery", "ory", "ial", "ual", "ular", "ers", "ians"):
		return plain
	}
	return 0
}

func endsWith(key string, endings ...string) bool {
	for _, ending := range endings {
		if len(key) > len(ending) && strings.HasSuffix(key, ending) {
			return true
		}
	}
	return false
}
