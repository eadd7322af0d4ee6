package rules

import (
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A fill is literal text for a field that the rules left empty, or for a part
// that its values lack.
type fill struct {
	to     *crosswalk.Part
	pieces []crosswalk.Piece
	// always adds the value beside any others.
	always bool
	// only limits a part's fill to the values that have these other parts.
	only []crosswalk.Piece
}

// A setting is one NAME=TEXT of --set.
type setting struct {
	at         node
	name, text string
}

// bindParams gives the parameters their values, and returns the other settings.
func (c *compiler) bindParams() []setting {
	var others []setting
	for _, pair := range c.library.options.Set {
		name, s, ok := cutPair(pair)
		if !ok {
			c.problems.add(literal("--set "+text.Shorten(pair, 40), 0, ""), `write it as NAME=TEXT, as in --set publisher="Harbour Press"`)
		} else if _, isParam := c.walk.params[name]; isParam {
			c.walk.params[name] = text.Clean(s)
		} else {
			others = append(others, setting{literal("--set "+name, 0, ""), name, s})
		}
	}
	return others
}

// sets compiles the settings that name fields. Values come before their parts.
func (c *compiler) sets(settings []setting, lenient bool) {
	var values, parts []fill
	for _, s := range settings {
		part, _, err := c.target.resolve(s.name, asTarget, "")
		if err != nil {
			c.unknownSetting(s, err, lenient)
			continue
		}
		texts := []string{s.text}
		if part.Main() && part.Field.Repeatable && c.target.Sheet.Columns != nil {
			texts = strings.Split(s.text, "|") // as it is typed in that institution's sheet
		}
		fills := &values
		if !part.Main() {
			fills = &parts
		}
		i := slices.IndexFunc(*fills, func(f fill) bool { return f.to == part })
		if i < 0 {
			i, *fills = len(*fills), append(*fills, fill{to: part})
		} else if !part.Repeatable && (!part.Main() || !part.Field.Repeatable) {
			(*fills)[i].pieces = nil // the last word wins, as with any flag
		}
		for _, t := range texts {
			if t = text.Clean(t); t != "" {
				(*fills)[i].pieces = append((*fills)[i].pieces, crosswalk.Piece{Part: part, Text: t})
			}
		}
	}
	c.walk.fills = slices.Concat(values, parts)
}

func (c *compiler) unknownSetting(s setting, err error, lenient bool) {
	known := slices.Sorted(maps.Keys(c.walk.params))
	if lenient {
		known = append(known, c.siblingParams()...)
	}
	if hint := suggest.Hint(s.name, known); hint == "" {
		c.problems.add(s.at, "%v", err)
	} else if !slices.Contains(known, s.name) {
		c.problems.add(s.at, "there is no field or parameter %q%s", s.name, hint)
	}
}

// siblingParams lists the parameters of every built-in crosswalk into the target.
func (c *compiler) siblingParams() []string {
	var names []string
	for _, to := range c.target.lineage() {
		for _, name := range Crosswalks() {
			if strings.HasSuffix(name, "-to-"+to.Name) {
				data, _ := Source(name) // it is listed
				names = slices.AppendSeq(names, maps.Keys(c.library.readCrosswalk(new(Problems), name, data, nil).params))
			}
		}
	}
	return names
}

// constants compiles the hidden values of the target's form.
func (c *compiler) constants() {
	for i, file := range c.target.file.fields {
		f := c.target.Fields[i]
		constant := c.literals(f.Parts[0], "", file.keys.get("constant"), "constant")
		for j, part := range file.parts {
			own := fill{to: f.Parts[j]}
			for _, piece := range c.literals(own.to, "", part.keys.get("constant"), "constant") {
				if piece.Part == own.to || own.to.Main() {
					own.pieces = append(own.pieces, piece)
				} else {
					own.only = append(own.only, piece)
				}
			}
			if own.only == nil {
				constant = append(constant, own.pieces...)
			} else {
				c.walk.fills = append(c.walk.fills, own)
			}
		}
		if hasPart(constant, f.Parts[0]) {
			c.walk.fills = append(c.walk.fills, fill{to: f.Parts[0], pieces: constant})
		} else {
			for _, piece := range constant {
				c.walk.fills = append(c.walk.fills, fill{to: piece.Part, pieces: []crosswalk.Piece{piece}})
			}
		}
		if always := c.literals(f.Parts[0], "", file.keys.get("always"), "always"); always != nil {
			c.walk.fills = append(c.walk.fills, fill{to: f.Parts[0], pieces: always, always: true})
		}
	}
}

// fill applies one fill to the record at hand.
func (p *pass) fill(f fill) {
	field, isEmpty := f.to.Field, true
	for i := range p.dst.Values {
		v := &p.dst.Values[i]
		switch {
		case v.Field != field:
		case !f.to.Main():
			if isEmpty = false; v.First(f.to) == nil && says(v, f.only) {
				v.Pieces = append(v.Pieces, f.pieces...)
			}
		case !f.always || text.Fold(v.Text()) == text.Fold(f.pieces[0].Text):
			return
		}
	}
	// A part makes a value by itself only where no part leads, as in a place.
	if f.to.Main() || isEmpty && !field.Parts[0].Required && f.to.Label != "" && f.only == nil {
		p.addLiterals(f.pieces, nil)
	}
}

// says reports whether a value has each of some literals.
func says(v *crosswalk.Value, literals []crosswalk.Piece) bool {
	return !slices.ContainsFunc(literals, func(want crosswalk.Piece) bool {
		have := v.First(want.Part)
		return have == nil || !strings.EqualFold(have.Text, want.Text)
	})
}

// addLiterals makes a value of each literal of the main part, with all the
// literals of other parts.
func (p *pass) addLiterals(literals []crosswalk.Piece, from []*crosswalk.Piece) {
	if len(literals) == 0 {
		return
	}
	main := literals[0].Part.Field.Parts[0]
	if !hasPart(literals, main) {
		p.dst.Add(literals...)
		return
	}
	for _, lead := range literals {
		if lead.Part != main {
			continue
		}
		lead.From = from
		p.pieces = append(p.pieces[:0], lead)
		for _, other := range literals {
			if other.Part != main {
				p.pieces = append(p.pieces, other)
			}
		}
		p.dst.Add(p.pieces...)
	}
}
