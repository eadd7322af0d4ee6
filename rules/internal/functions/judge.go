package functions

import (
	"cmp"
	"strings"
)

// judgingFunctions answer what a rule needs to know of a date before it chooses a field.
func judgingFunctions() []Function {
	return []Function{
		{
			Name: "undated", Usage: "undated(date)", Doc: "Whether the text only says that there is no date.",
			Examples: []Example{{`undated("n.d.")`, "true", ""}, {`undated("after the flood")`, "false", ""}},
			Types:    []any{new(func(string) bool), new(func(Parts) bool)},
			Run: func(c *Call, args []any) any {
				r := c.read(args[0])
				return r.key == dateKey{text: r.key.text} && r.key.text != "" && !r.date.OK() && len(r.date.Remarks()) == 0 && !strings.ContainsAny(r.key.text, "0123456789")
			},
		},
		{
			Name: "laterThan", Usage: "laterThan(date, dates...)", Doc: "Whether the date begins after each of the others that can be read has ended. With none, it is false.",
			Examples: []Example{{`laterThan("2008-11-19", "March 1964", "n.d.")`, "true", ""}, {`laterThan("1964-03-18", "1964")`, "false", ""}, {`laterThan("2008", "")`, "false", ""}},
			Types:    []any{new(func(string, ...any) bool), new(func(Parts, ...any) bool)},
			Run:      laterThan,
		},
	}
}

func laterThan(c *Call, args []any) any {
	first, isLater := c.read(args[0]).date.Earliest(), false
	var room [4]string
	for _, other := range Flatten(room[:0], args[1:]) {
		if other == "" {
			continue
		}
		date := c.read(other).date
		last := cmp.Or(date.Latest(), date.Earliest())
		if last != "" && last >= first {
			return false
		}
		isLater = isLater || last != ""
	}
	return isLater
}
