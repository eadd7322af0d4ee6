package mods

import "strings"

// A subdivided heading is one text, such as Ohio--History, with Dash between its
// subdivisions. Its part named Kinds lists what they are in the same way:
// geographic--topic.
const (
	Dash  = "--"
	Kinds = "kinds"
)

// A Subdivision says how one kind of subdivision stands in a subject.
type Subdivision struct {
	// Element has the attribute type where Type is set, and holds the text in Child.
	Element, Type, Child string
}

// Subdivisions gives each kind by its name.
var Subdivisions = map[string]Subdivision{
	"topic":      {Element: "topic"},
	"geographic": {Element: "geographic"},
	"temporal":   {Element: "temporal"},
	"genre":      {Element: "genre"},
	"occupation": {Element: "occupation"},
	"titleInfo":  {Element: "titleInfo", Child: "title"},
	"name":       {Element: "name", Child: "namePart"},
	"personal":   {"name", "personal", "namePart"},
	"corporate":  {"name", "corporate", "namePart"},
	"conference": {"name", "conference", "namePart"},
	"family":     {"name", "family", "namePart"},
}

// SplitHeading cuts a heading into its subdivisions. An open date keeps its
// hyphen, as in Politics--1945---Periodicals.
func SplitHeading(heading string) []string {
	parts := strings.Split(heading, Dash)
	for i := range parts {
		if rest, ok := strings.CutPrefix(parts[i], "-"); ok && i > 0 {
			parts[i-1], parts[i] = parts[i-1]+"-", rest
		}
		parts[i] = strings.TrimSpace(parts[i])
	}
	return parts
}
