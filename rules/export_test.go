package rules

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/rules/internal/vocab"
)

// Keys lists what the compiler accepts, by the names of the JSON Schema's definitions.
var Keys = map[string][]string{
	"crosswalk": crosswalkKeys, "rule": ruleKeys, "test": testKeys,
	"profile": profileKeys, "xml": xmlKeys, "sheet": sheetKeys, "field": fieldKeys, "part": partKeys,
}

// Choices lists the texts that some keys accept.
var Choices = map[string][]string{"schema": schemas, "terms": termKinds, "syntax": syntaxNames(), "vocabulary": vocab.Names()}

// Unread lists the public parts of the source that no rule reads.
func (c *Crosswalk) Unread() []string {
	var names []string
	for _, f := range c.From.Fields {
		for _, part := range f.Parts {
			reads := func(r *rule) bool {
				rows, _ := r.rowsFor(part, c.From)
				return len(rows) > 0
			}
			if !part.IsPrivate() && c.copies[part] == nil && !slices.ContainsFunc(c.rules, reads) {
				names = append(names, part.String())
			}
		}
	}
	return names
}
