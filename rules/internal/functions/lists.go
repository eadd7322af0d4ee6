package functions

import (
	"slices"
	"strings"
	"sync"
)

// knows makes the test for the terms of a vocabulary, or of the rule file's
// table of the same name.
func knows[T any](table string, find func(string) (T, bool)) func(*Call, string) bool {
	return func(c *Call, s string) bool {
		_, ok := c.Tables[table].Find(s)
		if !ok {
			_, ok = find(s)
		}
		return ok
	}
}

// joiners turns whatever may stand between two terms into a semicolon.
var joiners = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(", and ", ";", " and ", ";", ",", ";", "/", ";", "&", ";", "+", ";")
})

// perList completes the declaration of a function that cuts a text, or each
// text of a list, into the terms that it lists.
func (f Function) perList(isTerm func(*Call, string) bool) Function {
	f.Types = []any{new(func(string) []string), new(func([]string) []string), new(func([]any) []string)}
	f.Run = func(c *Call, args []any) any {
		var terms []string
		for _, s := range Flatten(nil, args[0]) {
			terms = appendTerms(terms, s, func(s string) bool { return isTerm(c, s) })
		}
		return terms
	}
	return f
}

func appendTerms(terms []string, s string, isTerm func(string) bool) []string {
	// Some terms hold a joiner themselves, as "Spanish; Castilian" does.
	if !strings.ContainsAny(s, ";,/&+ ") || isTerm(s) {
		return append(terms, s)
	}
	for _, item := range cutAtSemicolons(s) {
		listed := cutAtSemicolons(joiners().Replace(item))
		if len(listed) == 0 || isTerm(item) || slices.ContainsFunc(listed, func(s string) bool { return !isTerm(s) }) {
			listed = []string{item}
		}
		terms = append(terms, listed...)
	}
	return terms
}

func cutAtSemicolons(s string) []string {
	var items []string
	for item := range strings.SplitSeq(s, ";") {
		item = strings.TrimSpace(item)
		if item != "" {
			items = append(items, item)
		}
	}
	return items
}
