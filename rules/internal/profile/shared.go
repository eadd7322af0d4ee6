package profile

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/rulefile"
)

// DeniesSharing reports whether the profile says that a field differs from
// record to record. A user's profile says nothing of that until it, or another
// of the user's that it extends, has the key shared.
func (p *Profile) DeniesSharing(f *crosswalk.Field) bool {
	if p.Open || f.Shared {
		return false
	}
	return slices.ContainsFunc(p.Lineage(), func(q *Profile) bool { return q.Builtin == p.Builtin && q.usesShared() })
}

// usesShared reports whether the profile's own file has the key shared.
func (p *Profile) usesShared() bool {
	own := p.File.Own.Get("profile").File
	return slices.ContainsFunc(p.File.Fields, func(f rulefile.Field) bool {
		key := f.Keys.Get("shared")
		return !key.Missing() && key.File == own
	})
}
