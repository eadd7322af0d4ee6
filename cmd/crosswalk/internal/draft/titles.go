package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// identifiers chooses the column that identifies a record: one that is always
// filled and never the same, if there is such.
func (p *plan) identifiers() {
	m := known().labelled["Identifier"]
	s, ok := p.target.find(m)
	if len(p.target.IDs) > 0 {
		s, ok = partSlot(p.target.IDs[0].Parts[0], m), true
	}
	c := p.bestIdentifier()
	for _, other := range p.pending("id") {
		if other != c {
			other.meaning = known().labelled["Other identifier"]
		}
	}
	var r *rule
	value := "value"
	switch {
	case !ok:
		return
	case c != nil:
		if p.target.isMODS() && c.path.Steps != nil {
			s = pathSlot(c.path, m)
		}
		isGuess := !c.sure
		c.meaning = m
		if r = p.add(c, s); isGuess {
			r.remark = "No header names an identifier, but this column is different in every record. Check it."
		}
		p.carryParts(r, c, s)
	case s.part != nil && s.part.Field.Required:
		value = "id"
		r = &rule{section: m.section, to: s.name, value: []pair{{"", value}}, remark: "No column identifies every record, so an id from its envelope or its file stands in."}
		p.rules, p.filled[s.name] = append(p.rules, r), p.records
	default:
		return
	}
	if !s.allows("a1") && s.allows("a:1") && (c == nil || share(c.values, s.allows) < 1) {
		r.express("pid(params.namespace, " + value + ")")
		p.params = append(p.params, pair{"namespace", ""})
	}
}

func (p *plan) bestIdentifier() *column {
	score := func(c *column) int {
		isWhole := c.isUnique && c.records >= p.records
		switch {
		case c.done || c.owner != nil || c.meaning == nil || c.meaning.section != "Identifiers" || c.meaning.Holds != "":
			return 0
		case isWhole && share(c.values, isURL) >= enough:
			return 1
		case c.sure && c.is("id") && isWhole:
			return 6
		case c.sure && c.is("id") && c.isUnique && 10*c.records >= 9*p.records:
			return 5
		case c.sure && isWhole:
			return 4
		case c.sure && c.is("id"):
			return 3
		case isWhole:
			return 2
		}
		return 0
	}
	var best *column
	for _, c := range p.columns {
		if score(c) > 0 && (best == nil || score(c) > score(best)) {
			best = c
		}
	}
	return best
}

// titles drafts the title. A caption or a description stands in where no
// column is one.
func (p *plan) titles() {
	m := known().labelled["Title"]
	s, ok := p.target.find(m)
	if !ok {
		return
	}
	titles := p.pending("title")
	slices.SortStableFunc(titles, func(a, b *column) int { return a.meaning.rank - b.meaning.rank })
	if len(titles) == 0 {
		p.standInTitle(m, s)
		return
	}
	before := len(p.rules)
	for _, c := range titles {
		p.place(c)
	}
	if caption := p.first("caption"); caption != nil && len(titles) == 1 && titles[0].records < p.records {
		p.fallBack(p.rules[before], titles[0], caption)
	}
	if subtitle := p.first("subtitle"); subtitle != nil && !subtitle.repeats {
		if _, ok := p.target.find(subtitle.meaning); !ok && p.rules[before].value == nil {
			p.rules[before].express(fmt.Sprintf(`combine(" : ", value, %s)`, subtitle.ref()))
			subtitle.done = true
		}
	}
}

func (p *plan) standInTitle(m *meaning, s slot) {
	isShort := func(s string) bool { return len(s) <= 150 }
	var candidates []*column
	for _, kind := range []string{"title", "other title", "caption", "description"} {
		for _, c := range p.columns {
			if !c.done && c.owner == nil && c.is(kind) && (c.sure || len(candidates) == 0) && share(c.values, isShort) >= enough {
				candidates = append(candidates, c)
			}
		}
	}
	if candidates == nil {
		return
	}
	// A second stands in only where the first leaves gaps.
	lead := candidates[0]
	own := lead.meaning
	lead.meaning = m
	r := p.add(lead, s)
	r.remark = "No header says title, so this stands in. Check it."
	if lead.meaning = own; len(candidates) == 1 || lead.records >= p.records {
		return
	}
	r.remark = "No header says title, so the first of these that is filled stands in. Check it."
	p.fallBack(r, lead, candidates[1])
}

// fallBack lets a second column give the title where the lead is empty. In
// other records it goes to its own place.
func (p *plan) fallBack(r *rule, lead, second *column) {
	r.from = append(r.from, second.name)
	p.place(second)
	p.rules[len(p.rules)-1].when = lead.ref() + ` != ""`
}

// containers joins a box and a folder into one shelf location.
func (p *plan) containers() {
	columns := slices.DeleteFunc(p.pending("container"), func(c *column) bool { return c.repeats || c.part != nil || c.path.Steps != nil })
	if len(columns) == 0 || p.target.isTable() {
		return
	}
	slices.SortStableFunc(columns, func(a, b *column) int { return cmp.Compare(a.meaning.rank, b.meaning.rank) })
	s, ok := p.target.find(columns[0].meaning)
	if !ok {
		return
	}
	var texts []string
	for _, c := range columns {
		if c.done = true; share(c.values, isShelf) >= enough {
			texts = append(texts, c.ref())
		} else {
			texts = append(texts, fmt.Sprintf("labelled(%q, %s)", c.meaning.Label, c.ref()))
		}
	}
	p.join(columns[0], s, texts)
}

// join drafts a rule that makes one text of several columns.
func (p *plan) join(lead *column, s slot, texts []string) {
	r := p.add(lead, s).express(texts[0])
	if r.from, r.about = nil, nil; len(texts) > 1 {
		r.express(`combine(", ", ` + strings.Join(texts, ", ") + ")")
	}
}
