package census

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// The bounds on memory: how many undeclared fields of a profile are counted by
// name, and how many distinct values all fields together remember.
const (
	maxUndeclared = 2000
	maxRemembered = 100_000
)

// A counter takes records one at a time, in input order.
type counter struct {
	showPrivate bool
	dates       *rules.Expression
	profiles    []*Profile
	remembered  int
}

// count adds the nth record, from 1.
func (c *counter) count(n int, rec *crosswalk.Record, withheld bool) {
	p := c.profile(rec.Profile)
	p.Records++
	if withheld && len(rec.Values) > 0 {
		p.Withheld++
	}
	p.addColumns(rec.Columns)
	for piece := range rec.Pieces {
		f := p.field(piece.Part)
		f.occur(n)
		// Past the bound, a private field and a public one share a count.
		if withheld || piece.Private && !c.showPrivate || f.IsOthers {
			f.Hidden++
			continue
		}
		e, isNew := f.tally.add(piece.Text)
		if isNew {
			e.reading = f.shapes.read(piece.Text, c.dates)
			c.remembered++
		}
		f.shapes.count(e.reading)
		if c.remembered > maxRemembered {
			c.forget()
		}
	}
}

func (c *counter) profile(of *crosswalk.Profile) *Profile {
	for _, p := range c.profiles {
		if p.Profile == of {
			return p
		}
	}
	p := &Profile{Name: of.Name, Profile: of, Fields: []*Field{}, byPart: map[*crosswalk.Part]*Field{}, byName: map[string]*Field{}}
	c.profiles = append(c.profiles, p)
	return p
}

// forget halves the fullest tally, so that fields with few values stay exact.
func (c *counter) forget() {
	fullest := &tally{}
	for _, p := range c.profiles {
		for _, f := range p.Fields {
			if len(f.tally.entries) > len(fullest.entries) {
				fullest = &f.tally
			}
		}
	}
	c.remembered -= fullest.halve()
}

// addColumns lists a sheet's columns in its own order, the empty ones too.
func (p *Profile) addColumns(headers []string) {
	if slices.Equal(headers, p.columns) {
		return
	}
	p.columns = headers
	for _, header := range headers {
		if header != "" {
			p.undeclared(header)
		}
	}
}

func (p *Profile) field(part *crosswalk.Part) *Field {
	if f := p.byPart[part]; f != nil {
		return f
	}
	of := part.Field
	switch {
	case p.Profile.Open:
		return p.undeclared(cmp.Or(part.Column, of.Name))
	case !part.IsDeclared():
		return p.undeclared(part.String())
	}
	f := &Field{Name: part.String(), Part: part, Known: true, Extra: of.Extra || part.Extra, Required: of.Required && part.Main()}
	if of.Path != "" && (part.Main() || part.Path != "") {
		f.Path = strings.TrimSuffix(of.Path+"/"+part.Path, "/")
	}
	p.byPart[part], p.Fields = f, append(p.Fields, f)
	return f
}

func (p *Profile) undeclared(name string) *Field {
	if f := p.byName[name]; f != nil {
		return f
	}
	// Headers are one column however they are cased or spaced. Paths are not.
	key := name
	if schema.Of(p.Profile) == schema.Custom {
		key = text.HeaderKey(name)
	}
	if f := p.byName[key]; f != nil {
		return f
	}
	if p.others != nil {
		return p.others
	}
	f := &Field{Name: strings.Clone(name), Known: p.Profile.Open}
	if len(p.Fields)-len(p.byPart) < maxUndeclared {
		p.byName[strings.Clone(key)], p.byName[f.Name] = f, f
	} else {
		f.Name, f.IsOthers = "(other fields)", true
		p.others = f
	}
	p.Fields = append(p.Fields, f)
	return f
}

// occur counts one value in the nth record.
func (f *Field) occur(n int) {
	if f.lastRecord != n {
		f.lastRecord, f.inRecord = n, 0
		f.Records++
	}
	f.inRecord++
	if f.inRecord == 2 {
		f.Repeated++
	}
	f.Values++
	f.MostInRecord = max(f.MostInRecord, f.inRecord)
}

// finish puts the declared fields first, in the profile's order, and sums up.
func (p *Profile) finish() {
	place := func(f *Field) (field, part int) {
		if f.Part == nil {
			return math.MaxInt32, 0
		}
		return f.Part.Field.Index, slices.Index(f.Part.Field.Parts, f.Part)
	}
	slices.SortStableFunc(p.Fields, func(a, b *Field) int {
		af, ap := place(a)
		bf, bp := place(b)
		return cmp.Or(af-bf, ap-bp)
	})
	for _, f := range p.Fields {
		f.Distinct, f.Estimated = f.tally.distinct, f.tally.halved
		f.Sample = f.tally.commonest(sampleSize)
		f.Commonest = f.Sample[:min(commonest, len(f.Sample))]
		f.DateShapes = f.shapes.list(f.Name, f.Values-f.Hidden)
		f.tally = tally{}
	}
	for _, f := range p.Profile.Fields {
		if f.Required && !slices.ContainsFunc(f.Parts, func(part *crosswalk.Part) bool { return p.byPart[part] != nil }) {
			p.Unfilled = append(p.Unfilled, f.Name)
		}
	}
}
