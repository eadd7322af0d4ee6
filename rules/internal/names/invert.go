package names

import (
	"slices"
	"strings"
)

// Invert turns what is surely a person's name in direct order into "Family,
// Given, suffix, title, dates", and returns anything else as entered. It is
// idempotent. sure is false if it left several words alone for want of signs.
func Invert(name string) (inverted string, sure bool) {
	r := read(name)
	if r.direct == nil {
		return name, r.settled
	}
	if inverted, sure = r.inverted(); !sure {
		return name, false
	}
	return inverted, true
}

// inverted writes the parts of a name in direct order as a heading. One that
// does not read back as an inverted name is not to be trusted.
func (r reading) inverted() (heading string, ok bool) {
	p := r.direct
	givenNames := slices.Concat(p.given, p.qualifier).String()
	heading = joinParts(p.family.String(), givenNames, joinParts(p.suffixes...), p.titles.String(), r.dates)
	if r.supplied {
		heading = "[" + heading + "]"
	}
	again := read(heading)
	return heading, again.kind == Personal && again.direct == nil
}

// Uninvert turns a person's inverted name into direct order, with any dates
// in parentheses: "Sir Walter Scott (1771-1832)". It returns anything else as
// entered, including a heading such as "Charles II, King of England".
func Uninvert(name string) string {
	r := read(name)
	if r.kind != Personal || r.direct != nil {
		return name
	}
	undated, _ := unbracket(tidy(name))
	undated, _ = cutDates(undated)
	p, epithets, ok := readInverted(phrases(dropClosingStop(undated)))
	if !ok {
		return name
	}
	direct := slices.Concat(p.titles, p.given).String()
	// An elided prefix closes up: "Alembert, Jean d'".
	if direct != "" && (len(p.given) == 0 || !isElided(p.given.last())) {
		direct += " "
	}
	direct = joinParts(tidy(direct+p.family.String()+" "+strings.Join(p.suffixes, " ")+" "+p.qualifier.String()), joinParts(epithets...))
	if r.dates != "" {
		direct += " (" + r.dates + ")"
	}
	if r.supplied {
		return "[" + direct + "]"
	}
	return direct
}

func isElided(w word) bool {
	return w.isLower() && (strings.HasSuffix(w.key, "'") || strings.HasSuffix(w.key, "-"))
}

// readInverted takes a heading apart. Epithets are whatever it cannot place.
func readInverted(all []phrase) (p person, epithets []string, ok bool) {
	// A sovereign or a saint is entered under a given name.
	if len(all) < 2 || all[0].starts(given) && (len(all[0]) > 1 && all[0].last().isNumeral() || all[len(all)-1].all(regal)) {
		return p, nil, false
	}
	p.family = p.takeGeneration(all[0])
	for i, part := range all[1:] {
		switch {
		case part.all(title) && p.titles == nil:
			p.titles = part
		case part.all(suffix) && (i > 0 || !part[0].isNumeral() || len(all) > 2 && all[2].starts(given)):
			p.suffixes = append(p.suffixes, part.String())
		case p.given == nil && p.titles == nil:
			// "Leonardo, da Vinci" and "John, the Baptist" hold no family name.
			if part.has(linking) || part.all(regal) || part[0].isNumeral() && len(all) > 2 && all[2].has(linking|regal) ||
				part.starts(particle) && part[0].isLower() && !part.all(particle) {
				return p, nil, false
			}
			p.given = p.takeGeneration(part)
			for len(p.given) > 1 && p.given.starts(title) {
				p.titles, p.given = append(p.titles, p.given[0]), p.given[1:]
			}
		case part.all(aside):
			p.given = slices.Concat(p.given, part)
		default:
			if part.last().is(linking | particle) {
				return p, nil, false // "Bedford, John Russell, Duke of" leads with a title.
			}
			epithets = append(epithets, part.String())
		}
	}
	if len(p.titles) > 0 && len(p.given) > 1 && p.given.last().key == p.family.last().key {
		return p, nil, false // So does "Byron, George Gordon Byron, Baron".
	}
	p.placeAside()
	return p, epithets, p.given != nil || p.titles != nil
}

// placeAside keeps a closing "(Hiram Alfred)" with the initials that it spells
// out, ahead of any prefix, and makes any other aside the qualifier.
func (p *person) placeAside() {
	at := len(p.given) - 1
	if at < 1 || !p.given[at].is(aside) {
		return
	}
	note, rest := p.given[at], slices.Clone(p.given[:at])
	if !spellsOut(note, rest[0]) {
		p.given, p.qualifier = rest, phrase{note}
		return
	}
	for at > 1 && rest[at-1].isLower() && (rest[at-1].is(particle) || isElided(rest[at-1])) {
		at--
	}
	p.given = slices.Insert(rest, at, note)
}

// takeGeneration takes a "Jr." or an "MD" that no comma sets off.
func (p *person) takeGeneration(words phrase) phrase {
	n := len(words)
	for n > 1 && words[n-1].isSuffix() && !words[n-1].is(initial) && (words[n-1].is(suffix) || !words[0].isCapitals()) {
		n--
	}
	if n < len(words) {
		p.suffixes = append(p.suffixes, words[n:].String())
	}
	return words[:n]
}

// spellsOut reports whether an aside is a nickname or a fuller form of a name.
func spellsOut(note, name word) bool {
	first, _, _ := strings.Cut(note.key, " ")
	return note.text[0] != '(' || lookUp(first)&given != 0 || !note.isLower() && name.key != "" && strings.HasPrefix(first, name.key[:1])
}

// Heading joins the parts that MODS keeps apart into one heading, such as
// "Scott, Walter, Sir, 1771-1832". What the name already holds is not repeated.
func Heading(name, address, dates string) string {
	name, address, dates = trimPart(name), trimPart(address), trimPart(dates)
	if bare, inner := cutDates("Name, " + strings.Trim(dates, "()")); bare == "Name" {
		dates = inner
	}
	if holdsTerm(name, address) {
		address = ""
	}
	if rest, own := SplitDates(name); own != "" && (address != "" || !holds(own, dates)) {
		if name = rest; holds(own, dates) {
			dates = own
		} else if !holds(dates, own) {
			dates = joinParts(own, dates)
		}
	}
	if holds(name+" "+address, dates) {
		dates = ""
	}
	if address != "" || dates != "" {
		name = dropClosingStop(name)
	}
	// A numeral or a qualifier follows without a comma: "Napoleon I".
	if terms := phrases(address)[0]; terms.starts(aside) || len(terms) > 0 && terms[0].isNumeral() && !strings.Contains(name, ",") {
		return joinParts(tidy(name+" "+address), dates)
	}
	return joinParts(name, address, dates)
}

// holdsTerm is holds for a term of address, which is never the family name:
// "King, Charles" does not yet say that he is one.
func holdsTerm(name, term string) bool {
	if family, rest, ok := strings.Cut(name, ","); ok && !strings.Contains(family, " ") {
		name = rest
	}
	return holds(name, term)
}

var wordBreaks = strings.NewReplacer("-", " ", "–", " ", ",", " ")

// holds reports whether the words of part stand together in whole.
func holds(whole, part string) bool {
	spaced := func(s string) string {
		return " " + tidy(keyOf(wordBreaks.Replace(s))) + " "
	}
	return strings.TrimSpace(spaced(part)) == "" && !strings.Contains(part, "?") || strings.Contains(spaced(whole), spaced(part))
}

// dropClosingStop takes off a full stop that surely ends no abbreviation.
func dropClosingStop(name string) string {
	last := newWord(name[strings.LastIndexAny(name, " ,")+1:])
	whole := last.is(given|surname|particle|aside) || len(last.key) > 5 && strings.Count(last.text, ".") == 1
	if whole && !last.is(shortened|regal|suffix) && (!last.is(role) || !last.isLower() || len(last.key) > 5) || strings.HasSuffix(name, ").") {
		return strings.TrimSuffix(name, ".")
	}
	return name
}

func trimPart(s string) string {
	return strings.Trim(tidy(s), ", ")
}

// joinParts joins the parts that are not empty with commas.
func joinParts(parts ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(s string) bool { return s == "" }), ", ")
}
