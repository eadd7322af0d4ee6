package fixes

import (
	"fmt"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// Find returns the part that a name means, or nil. A name is as findings give
// it, or else a column, an alias or a label, in any case.
func Find(p *crosswalk.Profile, name string) *crosswalk.Part {
	if f := p.Field(name); f != nil {
		return f.Parts[0]
	}
	key := text.HeaderKey(name)
	for _, f := range p.Fields {
		for _, part := range f.Parts {
			if part.String() == name || text.HeaderKey(part.Column) == key || part.Name != "" && f.Name+"."+part.Name == name {
				return part
			}
		}
	}
	for _, f := range p.Fields {
		for _, other := range append([]string{f.Name, f.Label}, f.Aliases...) {
			if text.HeaderKey(other) == key {
				return f.Parts[0]
			}
		}
	}
	return nil
}

// partIn returns the part that a name means in a record, which may hold parts
// that its profile does not declare.
func partIn(rec *crosswalk.Record, name string) *crosswalk.Part {
	for p := range rec.Pieces {
		if p.Part.String() == name {
			return p.Part
		}
	}
	if part := Find(rec.Profile, name); part != nil || !rec.Profile.Open {
		return part
	}
	for p := range rec.Pieces {
		if text.HeaderKey(p.Part.String()) == text.HeaderKey(name) {
			return p.Part
		}
	}
	return crosswalk.NewField(name).Parts[0]
}

// noField words the obstacle of a name that a profile lacks.
func noField(p, other *crosswalk.Profile, r *row) string {
	hint := ""
	if other != nil && Find(other, r.Field) != nil {
		hint = "; for that of " + other.Name + ", put source in the column side"
	} else {
		var names []string
		for _, f := range p.Fields {
			for _, part := range f.Parts {
				names = append(names, part.String())
			}
		}
		hint = suggest.Hint(r.Field, names)
	}
	return fmt.Sprintf("%s has no field %q%s", p.Name, r.Field, hint)
}
