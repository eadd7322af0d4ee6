package compile

import (
	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/program"
)

// constants compiles the hidden values of the target's form.
func (c *compiler) constants() {
	for i, file := range c.Target.File.Fields {
		f := c.Target.Fields[i]
		constant := c.literals(f.Parts[0], "", file.Keys.Get("constant"), "constant")
		for j, part := range file.Parts {
			own := program.Fill{To: f.Parts[j]}
			for _, piece := range c.literals(own.To, "", part.Keys.Get("constant"), "constant") {
				if piece.Part == own.To || own.To.Main() {
					own.Pieces = append(own.Pieces, piece)
				} else {
					own.Only = append(own.Only, piece)
				}
			}
			if own.Only == nil {
				constant = append(constant, own.Pieces...)
			} else {
				c.program.Fills = append(c.program.Fills, own)
			}
		}
		if program.HasPart(constant, f.Parts[0]) {
			c.program.Fills = append(c.program.Fills, program.Fill{To: f.Parts[0], Pieces: constant})
		} else {
			for _, piece := range constant {
				c.program.Fills = append(c.program.Fills, program.Fill{To: piece.Part, Pieces: []crosswalk.Piece{piece}})
			}
		}
		if always := c.literals(f.Parts[0], "", file.Keys.Get("always"), "always"); always != nil {
			c.program.Fills = append(c.program.Fills, program.Fill{To: f.Parts[0], Pieces: always, Always: true})
		}
	}
}
