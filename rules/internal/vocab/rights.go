package vocab

import (
	_ "embed"
	"slices"
	"strings"
	"sync"
)

// Rights is a statement of RightsStatements.org or a Creative Commons tool.
type Rights struct {
	Label string // "In Copyright"
	URI   string // in the form that its publisher asks for
}

var (
	//go:embed tables/rights.txt
	rightsTable string
	//go:embed tables/licence-ports.txt
	portTable string
)

const licences = "creativecommons.org/licenses/"

type rightsIndex struct{ addresses, wordings index[Rights] }

var rights = sync.OnceValue(readRights)

func readRights() rightsIndex {
	x := rightsIndex{index[Rights]{}, index[Rights]{}}
	for r := range rows(rightsTable) {
		entry := &Rights{Label: r[1], URI: r[0]}
		if path := address(r[0]); x.addresses[path] == nil {
			x.addresses[path] = entry
		}
		x.wordings.add(entry, r[1], r[2])
	}
	return x
}

// FindRights finds a rights statement or licence by its label, its short form
// ("InC", "CC BY-NC 4.0"), its URI, or a label and URI that agree. A licence
// that names no version gives false.
func FindRights(s string) (Rights, bool) {
	words := strings.Fields(Key(s))
	at := slices.IndexFunc(words, func(word string) bool { return strings.Contains(word, ".org/") })
	if at < 0 {
		return rightsByWording(s)
	}
	found, ok := rightsByAddress(address(strings.Trim(words[at], "()[],.")))
	if label := strings.Join(slices.Delete(words, at, at+1), " "); ok && bare(label) != "" {
		if !isLabelOf(found, label) {
			return Rights{}, false
		}
	}
	return found, ok
}

// isLabelOf reports whether a label names an entry. It may leave the version
// of a licence to the URI.
func isLabelOf(entry Rights, label string) bool {
	labelled, ok := rightsByWording(label)
	if path, isLicence := strings.CutPrefix(address(entry.URI), licences); !ok && isLicence {
		_, version, _ := strings.Cut(path, "/")
		labelled, _ = rightsByWording(label + " " + version)
	}
	return labelled.URI == entry.URI
}

// rightsURI returns what identifies an entry, which may have two labels.
func rightsURI(s string) (string, bool) {
	found, ok := FindRights(s)
	return found.URI, ok
}

func rightsByAddress(path string) (Rights, bool) {
	for _, view := range []string{"rightsstatements.org/page/", "rightsstatements.org/data/"} {
		path = strings.Replace(path, view, "rightsstatements.org/vocab/", 1)
	}
	for _, page := range []string{"/deed", "/legalcode"} {
		path, _, _ = strings.Cut(path, page)
	}
	if found, ok := rights().addresses.get(path); ok {
		return found, true
	}
	if at := strings.LastIndex(path, "/"); at >= 0 {
		return ported(path[:at], path[at+1:])
	}
	return Rights{}, false
}

// ported returns a licence as adapted to a jurisdiction, given by code or name.
func ported(path, jurisdiction string) (Rights, bool) {
	generic, _ := rights().addresses.get(path)
	for _, kind := range []string{"Generic", "Unported"} {
		label, ok := strings.CutSuffix(generic.Label, kind)
		for r := range rows(portTable) {
			if ok && (jurisdiction == r[0] || jurisdiction == bare(r[1])) {
				return Rights{Label: label + r[1], URI: generic.URI + r[0] + "/"}, true
			}
		}
	}
	return Rights{}, false
}

func rightsByWording(s string) (Rights, bool) {
	key := bare(s)
	for _, key := range []string{key, strings.TrimPrefix(key, "creative commons "), strings.TrimPrefix(key, "cc ")} {
		if found, ok := rights().wordings.get(key); ok {
			return found, true
		}
	}
	if found, ok := findTwice(s, rightsByWording); ok {
		return found, true
	}
	if !strings.Contains(s, ".") {
		return Rights{}, false // Every version has a point: "by 20" is none.
	}
	return licenceByWording(key)
}

// licenceWords shortens the conditions of a licence to their codes.
var licenceWords = strings.NewReplacer(
	"attribution", "by", "noncommercial", "nc", "non commercial", "nc", "sharealike", "sa", "share alike", "sa",
	"noderivatives", "nd", "no derivatives", "nd", "no derivative works", "nd", "noderivs", "nd", "no derivs", "nd",
)

// licenceByWording reads a Creative Commons licence from its conditions, its
// version and any jurisdiction. A word that it does not know gives false.
func licenceByWording(key string) (Rights, bool) {
	var conditions, jurisdiction []string
	var version string
	for word := range strings.FieldsSeq(licenceWords.Replace(key)) {
		switch word {
		case "this", "work", "item", "is", "licensed", "under", "a", "the", "creative", "commons", "cc",
			"license", "licence", "public", "deed", "version", "international", "generic", "unported":
		case "by", "nc", "nd", "sa":
			conditions = append(conditions, word)
		case "10", "20", "25", "30", "40": // bare has dropped the point
			if version != "" {
				return Rights{}, false
			}
			version = word[:1] + "." + word[1:]
		default:
			jurisdiction = append(jurisdiction, word)
		}
	}
	slices.Sort(conditions)
	path := licences + strings.Join(conditions, "-") + "/" + version
	// Version 1.0 alone puts NoDerivs before NonCommercial.
	path = strings.Replace(path, "nc-nd/1.0", "nd-nc/1.0", 1)
	if jurisdiction != nil {
		return ported(path, strings.Join(jurisdiction, " "))
	}
	return rights().addresses.get(path)
}
