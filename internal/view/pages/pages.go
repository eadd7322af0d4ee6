// Package pages holds what the HTML report and the workbench have in common:
// the style sheet, the templates of bars, findings and records, and the plain
// values that those templates show.
package pages

import (
	_ "embed"
	"html/template"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// Style is the style sheet of both pages.
//
//go:embed style.css
var Style string

//go:embed shared.html
var shared string

// Parse compiles a page's embedded templates together with the shared ones.
func Parse(page string) *template.Template {
	t := template.New("").Funcs(template.FuncMap{
		"number": text.Number,
		"count":  text.Count,
		"name":   func(s string) string { return clip(s, maxName) },
		"clip":   func(s string) string { return clip(s, maxText) },
		"place":  place,
		"flags":  func(s string) []span { return spans(clip(s, maxText), false) },
		"prose":  func(s string) []span { return spans(s, true) },
		"joints": func(s string) []string { return strings.SplitAfter(clip(s, maxName), "_") },
		"style":  func() template.CSS { return template.CSS(Style) },
	})
	return template.Must(template.Must(t.Parse(shared)).Parse(page))
}

// The most characters that a page shows of a name or a path, and of a value or
// a message. Templates pass all that comes from the input through one of them.
const (
	maxName = 160
	maxText = 700
)

func clip(s string, n int) string { return text.Printable(text.Shorten(s, n)) }

// place gives "file:line". A long path loses its start, which says least.
func place(file string, line int) string {
	if runes := []rune(file); len(runes) > maxName {
		file = "…" + string(runes[len(runes)-maxName:])
	}
	if line > 0 {
		file += ":" + strconv.Itoa(line)
	}
	return text.Printable(file)
}

// A span is some plain text, and the code that follows it.
type span struct{ Text, Code string }

var codeWords = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("(?:^| )(--[a-z][a-z-]{1,30})|`([^`]+)`") })

// spans picks out the flags in a text, which must not break at their hyphens.
// Backquotes mark code only in the project's own words, never in a record's.
func spans(s string, isOwn bool) []span {
	var list []span
	done := 0
	for _, m := range codeWords().FindAllStringSubmatchIndex(s, -1) {
		if m[2] >= 0 {
			list, done = append(list, span{s[done:m[2]], s[m[2]:m[3]]}), m[1]
		} else if isOwn {
			list, done = append(list, span{s[done:m[0]], s[m[4]:m[5]]}), m[1]
		}
	}
	return append(list, span{Text: s[done:]})
}

// Head returns the first n of a list, and how many that leaves out.
func Head[T any](list []T, n int) (head []T, more int) {
	n = min(n, len(list))
	return list[:n], len(list) - n
}
