package profile

import (
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/rulefile"
)

// This file builds what a blank sheet shows to the person who fills it in.

// guidance gives each part its line. Lines are inherited part by part, since a
// profile may rename the columns of the one that it extends.
func (b builder) guidance(p *Profile) {
	for i := 0; p.parent != nil && i < len(p.parent.Fields); i++ {
		inherited := p.parent.Fields[i]
		f := p.Field(inherited.Name)
		for j := 0; f != nil && j < min(len(f.Parts), len(inherited.Parts)); j++ {
			f.Parts[j].Guidance = inherited.Parts[j].Guidance
		}
	}
	for _, e := range b.Pairs(p.File.Own.Get("guidance"), "guidance") {
		part := p.lookup(e.Key.Value)
		if part == nil {
			b.Add(e.Key, "%s has no column %q to give guidance for%s", p.Name, e.Key.Value, p.hint(e.Key.Value))
			continue
		}
		part.Guidance = b.Text(e.Value, "a line of guidance")
	}
}

// constants lists the values that every record of the form has. The constant of
// a lesser part alone is no value. Faults are reported when a crosswalk is compiled.
func constants(p *Profile) (values [][]crosswalk.Piece) {
	for i, file := range p.File.Fields {
		f := p.Fields[i]
		constant := p.literal(f.Parts[0], file.Keys.Get("constant"))
		for j, part := range file.Parts {
			// On a lesser part, a mapping is a condition.
			if n := part.Keys.Get("constant"); j == 0 || !n.Is(yaml.MappingNode) {
				constant = append(constant, p.literal(f.Parts[j], n)...)
			}
		}
		values = appendValues(values, constant)
		values = appendValues(values, p.literal(f.Parts[0], file.Keys.Get("always")))
	}
	return values
}

// literal reads the texts of one part, or a mapping of parts to their texts.
func (p *Profile) literal(part *crosswalk.Part, n rulefile.Node) (pieces []crosswalk.Piece) {
	var ignored rulefile.Decoder
	if !n.Is(yaml.MappingNode) {
		for _, s := range ignored.Texts(n, "") {
			pieces = append(pieces, crosswalk.Piece{Part: part, Text: s})
		}
		return pieces
	}
	for _, e := range ignored.Pairs(n, "") {
		named, err := p.Part(part.Field, "", e.Key.Value)
		if err == nil && !e.Value.Is(yaml.MappingNode) {
			pieces = append(pieces, p.literal(named, e.Value)...)
		}
	}
	return pieces
}

// appendValues makes a value of each main piece, with all the lesser ones.
func appendValues(values [][]crosswalk.Piece, pieces []crosswalk.Piece) [][]crosswalk.Piece {
	isMain := func(piece crosswalk.Piece) bool { return piece.Part.Main() }
	lesser := slices.DeleteFunc(slices.Clone(pieces), isMain)
	for _, piece := range pieces {
		if isMain(piece) {
			values = append(values, append([]crosswalk.Piece{piece}, lesser...))
		}
	}
	return values
}

// expect notes the values that a check lists. Those of a check that holds only
// sometimes do not displace another list.
func expect(part *crosswalk.Part, values []string, isConditional bool) {
	hasList := part.Values != nil || part.Vocabulary != nil || part.Expected != nil
	if values != nil && (!isConditional || !hasList) {
		part.Expected = values
	}
}
