package oracle

import (
	"regexp"
	"slices"
	"strings"
)

// subdivisions lists the children of a subject that can be part of a heading.
func subdivisions(subject *element) []*element {
	var found []*element
	for _, c := range subject.children {
		if oneOf(c.name, "topic", "geographic", "temporal", "genre", "occupation", "name", "titleInfo") && allText(c) != "" {
			found = append(found, c)
		}
	}
	return found
}

func isHeading(e *element) bool {
	return e.name == "subject" && e.attrs["authority"]+e.attrs["valueURI"] != "" && len(subdivisions(e)) > 1
}

// splitHeadings counts the public headings of a source, and returns those that
// the output does not give whole. That of a related item may be left out.
func splitHeadings(source, output *element) (headings int, found []fault) {
	source.walk(func(heading *element) {
		if !isHeading(heading) || slices.ContainsFunc(heading.statements(), isPrivate) {
			return
		}
		headings++
		parts := subdivisions(heading)
		if hasHeading(output, parts) {
			return
		}
		if hasPartOf(output, source, heading) {
			found = append(found, fault{"heading split", heading.firstLine, heading.String() + " " + quote(joined(parts))})
		} else if heading.parent == source {
			found = append(found, fault{"heading lost", heading.firstLine, heading.String() + " " + quote(joined(parts))})
		}
	})
	return headings, found
}

func hasHeading(output *element, parts []*element) bool {
	pattern := headingPattern(parts)
	var whole bool
	output.walk(func(e *element) {
		switch {
		case whole:
		case e.name == "subject":
			// More children than the heading had make it another heading.
			children := subdivisions(e)
			whole = len(children) <= len(parts) && pattern.MatchString(words(joined(children)))
		case strings.Contains(e.text, "--"):
			whole = pattern.MatchString(words(e.text))
		}
	})
	return whole
}

// headingPattern matches the words of the parts in order, with "--" between. A
// name or a title may be punctuated and ordered in several ways, and a date may
// gain the words of its qualifier, so only their main texts are looked for.
func headingPattern(parts []*element) *regexp.Regexp {
	between := " -- "
	var texts []string
	for _, p := range parts {
		if len(p.children) > 0 || p.attrs["qualifier"]+p.attrs["calendar"] != "" {
			between = " (.* )?-- (.* )?"
		}
		if text := strings.TrimSpace(words(mainText(p))); text != "" {
			texts = append(texts, regexp.QuoteMeta(text))
		}
	}
	return regexp.MustCompile(" " + strings.Join(texts, between) + " ")
}

func mainText(part *element) string {
	for _, c := range part.children {
		if c.name == "title" || c.name == "namePart" && !oneOf(c.attrs["type"], "date", "termsOfAddress") {
			return c.text
		}
	}
	return part.text
}

// hasPartOf reports whether the output holds a subdivision that can only have come from this heading.
func hasPartOf(output, source, heading *element) bool {
	elsewhere := strings.Join(source.values(func(e *element) bool { return !slices.Contains(e.ancestry(), heading) }), "\n")
	written := strings.Join(output.values(nil), "\n")
	return slices.ContainsFunc(subdivisions(heading), func(p *element) bool {
		return holds(written, mainText(p)) && (heading.parent == source || !holds(elsewhere, mainText(p)))
	})
}

func joined(parts []*element) string {
	texts := make([]string, len(parts))
	for i, p := range parts {
		texts[i] = allText(p)
	}
	return strings.Join(texts, "--")
}

func allText(e *element) string {
	var texts []string
	for _, s := range e.statements() {
		texts = append(texts, s.text)
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}
