package terms

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// A life is what a heading says of when a person lived. The zero value says nothing.
type life struct {
	birth, death string
	// other holds dates that are no lifespan, such as "active 1920-1935".
	other string
}

func readLife(dates string) life {
	dates = strings.Map(func(r rune) rune {
		if strings.ContainsRune("‐‑–—", r) {
			return '-'
		}
		return r
	}, dates)
	all := words(dates)
	if len(all) == 0 {
		return life{}
	}
	birth, death, isSpan := strings.Cut(dates, "-")
	switch all[0] {
	case "b", "born":
		if !isSpan {
			return life{birth: key(all[1:])}
		}
	case "d", "died":
		if !isSpan {
			return life{death: key(all[1:])}
		}
	case "fl", "flourished", "active":
		return life{other: "active " + key(all[1:])}
	}
	if !isSpan {
		return life{other: key(all)}
	}
	return life{birth: key(words(birth)), death: key(words(death))}
}

// fits reports whether fuller says all that l does, as 1901-1988 does of 1901-.
func (l life) fits(fuller life) bool {
	return (l.birth == "" || l.birth == fuller.birth) && (l.death == "" || l.death == fuller.death) && (l.other == "" || l.other == fuller.other)
}

// fullest returns the lives that fit no other. Each is one person's.
func fullest(all []life) []life {
	return slices.DeleteFunc(slices.Clone(all), func(one life) bool {
		return slices.ContainsFunc(all, func(other life) bool { return other != one && one.fits(other) })
	})
}

// among returns the people that l may be.
func (l life) among(people []life) []life {
	return slices.DeleteFunc(slices.Clone(people), func(one life) bool { return !l.fits(one) })
}

// A nameReader asks the rule language's name functions, so that a term list
// reads a name just as a crosswalk does. It is not safe for concurrent use.
type nameReader struct{ parts *rules.Expression }

// A nameReading is a heading taken apart as if it were a person's.
type nameReading struct {
	name, dates string
	inverted    string
	// nameType is personal or corporate where that is sure.
	nameType string
}

func newNameReader() (nameReader, error) {
	// Any heading with a comma looks like an inverted name, so its type is asked
	// in spoken order: "Art, Modern" is nobody.
	e, err := rules.New(rules.Options{NoFiles: true}).Expression(`withoutDates(value) + "\t" + nameDates(value) + "\t" +
		invert(withoutDates(value)) + "\t" + nameType(uninvert(withoutDates(value))) + "\t."`)
	return nameReader{e}, err
}

func (n nameReader) read(heading string) nameReading {
	// A text that is past an expression's budget is no name.
	if texts, _, err := n.parts.Eval(text.OneLine(heading)); err == nil && len(texts) == 1 {
		if f := strings.Split(texts[0], "\t"); len(f) == 5 {
			return nameReading{name: f[0], dates: f[1], inverted: f[2], nameType: f[3]}
		}
	}
	return nameReading{name: heading, inverted: heading}
}
