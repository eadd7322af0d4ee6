package oracle

import (
	"html"
	"regexp"
	"slices"
	"strings"
	"unicode"
)

var dashes = regexp.MustCompile(`--+`)

// words reduces a text to its words in lower case, each followed by a space and
// the first preceded by one, so that it can be found again inside a longer text
// whatever became of its punctuation. A "--" between words counts as a word.
func words(text string) string {
	var found []string
	for _, part := range dashes.Split(strings.ToLower(html.UnescapeString(text)), -1) {
		fields := strings.FieldsFunc(part, func(r rune) bool { return !unicode.In(r, unicode.L, unicode.N, unicode.M) })
		if len(fields) > 0 {
			found = append(found, strings.Join(fields, " "))
		}
	}
	return " " + strings.Join(found, " -- ") + " "
}

// holds reports whether a text has all the words of another, in one run.
func holds(text, part string) bool {
	w := words(part)
	return strings.TrimSpace(w) != "" && strings.Contains(words(text), w)
}

// values lists the texts and attribute values of the elements, at or below e,
// that keep accepts. A nil keep accepts all.
func (e *element) values(keep func(*element) bool) []string {
	var found []string
	e.walk(func(d *element) {
		if keep != nil && !keep(d) {
			return
		}
		if d.text != "" {
			found = append(found, d.text)
		}
		for _, value := range d.attrs {
			found = append(found, value)
		}
	})
	return found
}

func oneOf(s string, list ...string) bool { return slices.Contains(list, s) }
