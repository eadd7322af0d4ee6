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
	// Ready says how many records can be loaded, Outlook how much is left to
	// do, and Verdict what was done.
	Ready, Outlook, Verdict string
	// Advice, if set, says how to make the file that some remedies ask for.
	Advice string
	// Tone is "error", "warning" or "good".
	Tone string
	// Caption says what the Bar divides.
	Caption string
	Bar     Bar
	Kinds   []Kind
}

// A Kind is the findings of one level and code that have one remedy.
type Kind struct {
	// Number is its place among the things to do, or 0 for a notice.
	Number                int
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
