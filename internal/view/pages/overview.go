package pages

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// CompareLevels puts the weightier of two levels first.
func CompareLevels(a, b crosswalk.Level) int {
	levels := []crosswalk.Level{crosswalk.Error, crosswalk.Warning, crosswalk.Notice}
	return slices.Index(levels, a) - slices.Index(levels, b)
}

// An Overview is how a run went, and what to do next.
type Overview struct {
	// Verdict says what was done, and Outlook what is left to do.
	Verdict, Outlook string
	// Tone is "error", "warning" or "good".
	Tone string
	// Caption says what the Bar divides.
	Caption string
	Bar     Bar
	Kinds   []Kind
}

// A Kind is the findings of one level and code.
type Kind struct {
	Level                 crosswalk.Level
	Code, Meaning, Remedy string
	Count                 int
	// Groups are in view, and Folded a click away. Unlisted counts the findings
	// of any further groups.
	Groups, Folded []Group
	Unlisted       int
}

// A Group is the findings of a kind about one field or one term.
type Group struct {
	Field    string
	Count    int
	Examples []Example
}

// An Example is one message, and some of the findings that have it.
type Example struct {
	Message string
	At      []crosswalk.Finding
}
