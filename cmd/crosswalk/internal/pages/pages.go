// Package pages holds what the HTML report and the workbench have in common:
// the style sheet, the templates of bars, findings and records, and the plain
// values that those templates show.
package pages

import (
	_ "embed"
	"html/template"
	"strconv"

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

// Head returns the first n of a list, and how many that leaves out.
func Head[T any](list []T, n int) (head []T, more int) {
	n = min(n, len(list))
	return list[:n], len(list) - n
}
