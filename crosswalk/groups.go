package crosswalk

import (
	"cmp"
	"slices"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
)

func (r *Report) sortGroups() {
	slices.SortStableFunc(r.Groups, func(a, b Group) int {
		return cmp.Or(b.Level.weight()-a.Level.weight(), b.Count-a.Count)
	})
}

const (
	maxGroups   = 2000
	maxExamples = 3
)

type groupKey struct {
	level                     Level
	code, field, value, check string
}

// group counts a finding under its kind. Past maxGroups, new kinds are told
// apart by their code alone.
func (r *Report) group(index map[groupKey]int, f *Finding) {
	key := groupKey{level: f.Level, code: f.Code, field: f.Field, check: f.Check}
	if f.Code == codes.UnknownTerm || f.Code == codes.NotAllowed || f.Code == codes.TermChanged {
		key.value = f.Value
	}
	i, ok := index[key]
	if !ok && len(index) >= maxGroups {
		key.field, key.value, key.check = "", "", ""
		i, ok = index[key]
	}
	if !ok {
		i = len(r.Groups)
		index[key] = i
		remedy := codes.Find(f.Code).Remedy
		if f.Shared && key.field != "" {
			remedy = codes.SupplyShared
		}
		r.Groups = append(r.Groups, Group{Level: f.Level, Code: f.Code, Field: key.field, Value: key.value, Check: key.check, Remedy: remedy})
	}
	g := &r.Groups[i]
	g.Count++
	if len(g.Examples) < maxExamples {
		g.Examples = append(g.Examples, *f)
	}
}
