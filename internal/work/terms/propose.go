package terms

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Group is spellings that a librarian should see side by side.
type Group struct {
	Kind string
	Rows []Row
}

// A Row is one spelling, and what is proposed for it.
type Row struct {
	Term string
	// Use is empty where the choice is left to the librarian.
	Use              string
	Count            int
	Sources, Example string
	Note             string
}

// A thing is the spellings that surely stand for one person, subject or place.
type thing struct {
	spellings []*spelling
	use       string
	isPerson  bool
	life      life
	// doubt says why the thing is not merged with its neighbours.
	doubt string
	// unsafe things may be more than one, so nothing is proposed for them.
	unsafe bool
}

// Propose groups the headings that are spelt in more than one way. The result
// does not depend on the order in which records were added.
func (c *Census) Propose() ([]Group, error) {
	names, err := newNameReader()
	if err != nil {
		return nil, err
	}
	all := c.spellings(names)
	// A namesake among the subjects makes a creator's bare name doubtful too.
	dated := map[string][]*spelling{}
	for _, s := range all {
		if s.dates != "" {
			dated[s.spoken] = append(dated[s.spoken], s)
		}
	}
	var sets [][]*thing
	for _, family := range families(all) {
		sets = append(sets, divide(family, dated)...)
	}
	var groups []Group
	for _, set := range gatherLookalikes(sets) {
		if len(set) > 1 || len(set[0].spellings) > 1 {
			groups = append(groups, describe(set))
		}
	}
	slices.SortStableFunc(groups, func(a, b Group) int {
		order := func(g Group) string { return key(words(cmp.Or(g.Rows[0].Use, g.Rows[0].Term))) }
		return cmp.Or(slices.Index(kinds, a.Kind)-slices.Index(kinds, b.Kind), strings.Compare(order(a), order(b)))
	})
	return groups, nil
}

// divide parts a family by its life dates. Its things come as one set where a
// spelling could be more than one of them, and otherwise each alone.
func divide(family []*spelling, dated map[string][]*spelling) [][]*thing {
	isPerson := slices.ContainsFunc(family, (*spelling).isPerson)
	var lives []life
	written := map[life]string{}
	for _, s := range family {
		for _, namesake := range append([]*spelling{s}, dated[s.spoken]...) {
			if _, ok := written[namesake.life]; !ok {
				lives, written[namesake.life] = append(lives, namesake.life), namesake.dates
			}
		}
	}
	// The dates of anything else are part of its name, so each stands alone.
	var known []life
	if isPerson {
		known = fullest(lives)
	}
	whose := func(s *spelling) life {
		people := s.life.among(known)
		if len(people) == 1 && slices.ContainsFunc(family, func(o *spelling) bool { return o.life == people[0] }) {
			return people[0]
		}
		return s.life
	}
	var things []*thing
	together := false
	for _, set := range partition(family, whose) {
		t := &thing{spellings: set, isPerson: isPerson, life: whose(set[0])}
		t.use = set[0].text
		if len(set) > 1 {
			t.use = cmp.Or(preferred(set, isPerson, t.life), t.use)
		}
		if people := t.life.among(known); len(people) > 1 {
			var dates []string
			for _, one := range people {
				dates = append(dates, written[one])
			}
			t.doubt, together = "could be more than one person: "+strings.Join(dates, " or "), true
		}
		if len(set) > 1 && identifiersDiffer(set) {
			t.doubt, t.unsafe = "records give different URIs for these", true
		}
		things = append(things, t)
	}
	if together {
		return [][]*thing{things}
	}
	return slices.Collect(slices.Chunk(things, 1))
}

// identifiersDiffer reports whether one authority file has two entries for a set.
func identifiersDiffer(set []*spelling) bool {
	entries := map[string]string{}
	for _, s := range set {
		for _, uri := range s.identifiers {
			file := uri[:strings.LastIndexByte(uri, '/')+1]
			if other, ok := entries[file]; ok && other != uri {
				return true
			}
			entries[file] = uri
		}
	}
	return false
}

// gatherLookalikes brings together things that are often one and sometimes two:
// "Green houses" and "Greenhouses", "Painting" and "Paintings". They are shown
// side by side, and not merged.
func gatherLookalikes(sets [][]*thing) [][]*thing {
	type likeness struct {
		term
		life life
	}
	for _, test := range []struct {
		doubt string
		key   func(*thing) string
	}{{"differs in spacing or number from ", closedKey}, {"has the words, in another order, of ", sortedKey}} {
		first := map[likeness]int{}
		var gathered [][]*thing
		for _, set := range sets {
			t := set[0]
			like := likeness{term{t.spellings[0].kind, test.key(t)}, t.life}
			i, ok := first[like]
			if !ok || like.text == "" {
				first[like], gathered = len(gathered), append(gathered, set)
				continue
			}
			other := gathered[i][0]
			t.doubt, other.doubt = cmp.Or(t.doubt, test.doubt+text.Quote(other.use)), cmp.Or(other.doubt, test.doubt+text.Quote(t.use))
			gathered[i] = slices.Concat(gathered[i], set)
		}
		sets = gathered
	}
	return sets
}

func closedKey(t *thing) string {
	s := t.spellings[0]
	all := strings.Fields(s.spoken)
	if !t.isPerson && (s.kind == subjectKind || s.kind == genreKind) {
		all[len(all)-1] = singular(all[len(all)-1])
	}
	return closeUp(all)
}

// sortedKey is for proper names, such as "Hotel Europa" and "Europa Hotel".
// Common words and people's names mean something else in another order.
func sortedKey(t *thing) string {
	s := t.spellings[0]
	body, _ := cutQualifier(t.use)
	if t.isPerson || s.entryWords > 0 || count(body, unicode.IsUpper) < 2 || isShouted(body) {
		return ""
	}
	return strings.Join(slices.Sorted(slices.Values(s.words)), " ")
}

// describe makes the rows of a group: its commonest thing first, and of each
// thing the form to keep first.
func describe(set []*thing) Group {
	total := func(t *thing) (n int) {
		for _, s := range t.spellings {
			n += s.count
		}
		return n
	}
	slices.SortStableFunc(set, func(a, b *thing) int { return total(b) - total(a) })
	g := Group{Kind: set[0].spellings[0].kind}
	for _, t := range set {
		slices.SortStableFunc(t.spellings, func(a, b *spelling) int {
			return cmp.Or(btoi(b.text == t.use)-btoi(a.text == t.use), b.count-a.count)
		})
		for i, s := range t.spellings {
			row := Row{Term: s.text, Count: s.count, Sources: s.describeSources(), Example: s.example}
			var notes []string
			if !t.unsafe && (len(t.spellings) > 1 || t.doubt == "") {
				row.Use = t.use
				notes = differences(s, t, row.Use)
			}
			if t.doubt != "" && (i == 0 || t.unsafe) {
				notes = append(notes, "decide: "+t.doubt)
			}
			row.Note = strings.Join(notes, ", ")
			g.Rows = append(g.Rows, row)
		}
	}
	return g
}

// differences says how a spelling differs from the form to use.
func differences(s *spelling, t *thing, use string) []string {
	if s.text == use {
		return nil
	}
	var notes []string
	from := s.text
	if s.life != t.life {
		from = s.name
	}
	a, b := bareWords(from), bareWords(use)
	has := func(same func(x, y string) bool) bool {
		return !slices.ContainsFunc(a, func(x string) bool {
			return !slices.Contains(b, x) && slices.ContainsFunc(b, func(y string) bool { return same(x, y) })
		})
	}
	if !strings.HasPrefix(key(words(use)), s.written) {
		notes = append(notes, "word order")
	}
	if !has(strings.EqualFold) {
		notes = append(notes, "case")
	}
	if !has(func(x, y string) bool { return !strings.EqualFold(x, y) && key(words(x)) == key(words(y)) }) {
		notes = append(notes, "accents")
	}
	switch {
	case strings.Contains(s.text, "[") && !strings.Contains(use, "["):
		notes = append(notes, "brackets")
	case notes == nil && s.life == t.life:
		notes = append(notes, "punctuation")
	}
	if s.life != t.life {
		notes = append(notes, "dates added: check that it is the same person")
	}
	return notes
}

func bareWords(s string) []string {
	return strings.FieldsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) })
}
