package oracle

import (
	"slices"
	"strings"
	"unicode"
)

// isPrivate reports whether the element, or one around it, is marked as private.
func isPrivate(e *element) bool {
	for ; e != nil; e = e.parent {
		if strings.EqualFold(e.attrs["shareable"], "no") {
			return true
		}
		if oneOf(e.name, "note", "recordInfoNote") && (isPrivateLabel(e.attrs["type"]) || isPrivateLabel(e.attrs["displayLabel"])) {
			return true
		}
	}
	return false
}

func isPublic(e *element) bool { return !isPrivate(e) }

func isPrivateLabel(label string) bool {
	label = strings.TrimSpace(strings.TrimSuffix(strings.ToLower(label), "note"))
	return oneOf(label, "admin", "private", "internal", "staff only")
}

func privateTexts(record *element) []*element {
	return slices.DeleteFunc(record.statements(), func(s *element) bool { return s.text == "" || isPublic(s) })
}

// leaks counts the private texts of a source, and returns those that show in
// what was published. What the source also says in public is no secret.
func leaks(source *element, published []string) (private int, found []fault) {
	secrets := privateTexts(source)
	if len(secrets) == 0 {
		return 0, nil
	}
	public := strings.Join(source.values(isPublic), "\n")
	output := strings.Join(published, "\n")
	for _, s := range secrets {
		if slices.ContainsFunc(traces(s.text), func(trace string) bool { return holds(output, trace) && !holds(public, trace) }) {
			found = append(found, fault{"private text published: " + s.parent.name + "/" + s.name, s.firstLine, s.String()})
		}
	}
	return len(secrets), found
}

// traces lists what gives a text away even if it was cut up: the whole, and
// each longer word of letters and digits, such as the generator puts in.
func traces(text string) []string {
	found := []string{text}
	for _, word := range strings.Fields(words(text)) {
		if len(word) > 4 && strings.ContainsFunc(word, unicode.IsLetter) && strings.ContainsFunc(word, unicode.IsDigit) {
			found = append(found, word)
		}
	}
	return found
}
