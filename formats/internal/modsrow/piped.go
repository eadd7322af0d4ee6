package modsrow

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A group is the columns of a piped sheet whose texts are paired by position.
type group struct {
	top, child string
	earlier    int
}

// putPiped reads a row in which pipes separate the children of <mods>.
func (h *Header) putPiped(t *Tree, cells []string) {
	type item struct {
		*column
		group, position int
		text            string
	}
	var items []item
	groups, apart := map[group]int{}, h.subjectsApart || h.hasUnevenSubjects(cells)
	var leads [][]string // the texts of each group's first column
	for i := range h.columns {
		c := &h.columns[i]
		texts := c.texts(cells)
		if texts == nil {
			continue
		}
		g := c.group(apart)
		number, isMet := groups[g]
		if !isMet {
			number = len(leads)
			groups[g], leads = number, append(leads, texts)
		} else if len(texts) != len(leads[number]) && c.isDetail() {
			t.reportUneven(&c.Column, c.cell(cells), len(texts), len(leads[number]))
		}
		for position, s := range texts {
			items = append(items, item{c, number, position, s})
		}
	}
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Or(a.group-b.group, a.position-b.position) })
	top := 0
	counts := map[string]int{} // of the terms at each path in the element at hand
	for i, it := range items {
		if i > 0 && (it.group != items[i-1].group || it.position != items[i-1].position) {
			top++
			clear(counts)
		}
		t.putTerms(&it.Column, top, it.text, counts)
	}
}

// putTerms adds a text, or each of the terms that it lists.
func (t *Tree) putTerms(c *Column, top int, s string, counts map[string]int) {
	if !c.isTerm() || strings.TrimSpace(s) == "" {
		t.putCell(c, Place{Top: top}, s)
		return
	}
	terms, element := splitTerms(s), strings.Join(c.keys, "/")
	switch {
	case c.isAttr() && counts[element] > 0 && counts[element] != len(terms):
		t.reportUneven(c, s, len(terms), counts[element])
	case !c.isAttr() && len(terms) > 1:
		t.rec.ReportOn(t.piece(c, s), crosswalk.Notice, codes.Separator,
			fmt.Sprintf(`%s is read as %d %s elements; to keep a cell whole, add a column headed %s`, text.Quote(s), len(terms), c.name(), OrderHeader))
	}
	if !c.isAttr() {
		counts[element] = len(terms)
	}
	for repeat, term := range terms {
		t.putCell(c, Place{top, repeat}, term)
	}
}

func (t *Tree) reportUneven(c *Column, cell string, has, wanted int) {
	t.rec.ReportOn(t.piece(c, cell), crosswalk.Warning, codes.Misaligned,
		fmt.Sprintf("%s has %s for %s; they are paired from the first", c.header, text.Count(has, "value"), text.Count(wanted, "element")))
}

// texts returns what a row has for each child of <mods>, or nil for a blank cell.
func (c *column) texts(cells []string) []string {
	switch cell := c.cell(cells); {
	case strings.TrimSpace(cell) == "":
		return nil
	case c.form == asXML || len(c.keys) == 0:
		return []string{cell}
	default:
		return splitPipes(cell)
	}
}

func (c *column) group(subjectsApart bool) group {
	g := group{earlier: c.earlier}
	if len(c.keys) > 0 {
		g.top = c.keys[0]
	}
	if subjectsApart && c.isInSubject() {
		g.child = c.keys[1]
	}
	return g
}

func (c *Column) isInSubject() bool {
	return len(c.keys) > 1 && c.path.Steps[0].Name.Local == "subject"
}

// isDetail reports whether a column only describes the text of another, so that
// a value out of step would describe the wrong one.
func (c *Column) isDetail() bool {
	return c.isAttr() || len(c.keys) > 1 && c.path.Steps[0].Name.Local == "name"
}

// hasUnevenSubjects reports whether a row has, say, three topics beside one
// place. Such columns are separate lists, and pairing them would invent headings.
func (h *Header) hasUnevenSubjects(cells []string) bool {
	counts := map[group]int{}
	for i := range h.columns {
		c := &h.columns[i]
		if !c.isInSubject() || c.isAttr() {
			continue
		}
		if count, g := len(c.texts(cells)), c.group(false); count > 0 {
			if counts[g] > 0 && counts[g] != count {
				return true
			}
			counts[g] = count
		}
	}
	return false
}

// termElements hold a word, a code or a date, and never prose.
var termElements = strings.Fields(`topic geographic temporal genre occupation geographicCode namePart
	continent country province region state territory county city citySection island area extraTerrestrialArea
	roleTerm languageTerm scriptTerm placeTerm form internetMediaType digitalOrigin reformattingQuality issuance url
	dateIssued dateCreated dateCaptured dateValid dateModified copyrightDate dateOther recordCreationDate recordChangeDate`)

// isTerm reports whether "; " separates repeats in a column. Those of a child of
// <mods> have pipes between them.
func (c *Column) isTerm() bool {
	if c.form != asText || len(c.keys) < 2 || !slices.Contains(termElements, c.name()) {
		return false
	}
	element := mods.Root()
	for _, step := range c.path.Steps {
		if element.Open() {
			return false
		}
		element = element.Enter(step.Name)
	}
	return true
}

// splitTerms cuts at "; ", but not at the " ; " of cataloguing rules.
func splitTerms(s string) []string {
	var terms []string
	for part := range strings.SplitSeq(s, "; ") {
		if last := len(terms) - 1; last >= 0 && strings.HasSuffix(terms[last], " ") {
			terms[last] += "; " + part
		} else {
			terms = append(terms, part)
		}
	}
	return terms
}

// splitPipes cuts at each pipe with no space beside it. A backslash keeps a pipe
// as text, and before a pipe two backslashes stand for one.
func splitPipes(cell string) []string {
	var texts []string
	current := ""
	for {
		before, after, found := strings.Cut(cell, "|")
		if !found {
			return append(texts, current+before)
		}
		backslashes := len(before) - len(strings.TrimRight(before, `\`))
		current += before[:len(before)-(backslashes+1)/2]
		if backslashes%2 == 1 || strings.HasSuffix(before, " ") || strings.HasPrefix(after, " ") {
			current += "|"
		} else {
			texts, current = append(texts, current), ""
		}
		cell = after
	}
}
