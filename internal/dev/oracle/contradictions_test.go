package oracle

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// kindAttributes say what kind of thing an element is.
var kindAttributes = []string{
	"type", "otherType", "eventType", "invalid", "calendar", "point", "unit", "objectPart", "authority", "encoding",
}

// contradictions finds the texts of a source that the output gives as the whole
// text of an element of the same name, but as another kind of thing. A text
// that the source has several times needs to agree with only one of them.
func contradictions(source, output *element, supplied ...string) (traced int, found []fault) {
	byText := map[string][]*element{}
	for _, s := range source.statements() {
		if s.text != "" && s.name != textRun && !oneOf(s.text, supplied...) {
			byText[s.text] = append(byText[s.text], s)
		}
	}
	for _, is := range output.statements() {
		var shown *fault
		var agrees bool
		for _, was := range byText[is.text] {
			if was.name != is.name {
				continue
			}
			if kind := contradiction(was, is); kind == "" {
				agrees = true
			} else if shown == nil || len(was.ancestry()) == len(is.ancestry()) {
				// The one at the same depth is the likelier origin, and so the better example.
				shown = &fault{kind, was.firstLine, fmt.Sprintf("%s\n  became %s", was, is)}
			}
		}
		if agrees || shown != nil {
			traced++
		}
		if !agrees && shown != nil && !hasOtherOrigin(is, source) {
			found = append(found, *shown)
		}
	}
	return traced, found
}

// contradiction names the way in which is contradicts was, or returns "".
func contradiction(was, is *element) string {
	// What is said of a related item, a subject or the cataloguing is not true of the item.
	// A note is the exception in a subject, where MODS has no place for one.
	for _, scope := range []string{"relatedItem", "subject", "languageOfCataloging"} {
		if was.within(scope) > 0 && is.within(scope) == 0 && (scope != "subject" || was.name != "note") {
			return was.name + " taken out of " + scope
		}
	}
	outer := is.ancestry()
	for _, a := range was.ancestry() {
		i := slices.IndexFunc(outer, func(b *element) bool { return b.name == a.name })
		if i < 0 {
			continue
		}
		b := outer[i]
		outer = outer[i+1:]
		for _, attr := range kindAttributes {
			r := respelling{a.name, attr, kindOf(a, attr), kindOf(b, attr), was}
			if r.from == r.to || r.isAllowed() {
				continue
			}
			switch place := a.name + "/@" + attr; {
			case r.from != "" && r.to != "":
				return place + " changed"
			case r.to == "" && r.losesMeaning():
				return place + " lost"
			case r.from == "" && r.claimsMore():
				return place + " gained"
			}
		}
	}
	return ""
}

// kindOf returns an attribute without case or spaces. The authority of a subject
// is that of each child that names none of its own.
func kindOf(e *element, attr string) string {
	value := e.attrs[attr]
	switch {
	case attr == "authority" && e.name == "subject":
		return ""
	case attr == "authority" && e.parent.name == "subject":
		value = cmp.Or(value, e.parent.attrs[attr])
	}
	return strings.ToLower(strings.Join(strings.Fields(value), ""))
}

// A respelling is a kind attribute that differs, on a statement or around it.
type respelling struct {
	element, attr, from, to string
	statement               *element
}

// losesMeaning reports whether the statement is false without the attribute.
func (r respelling) losesMeaning() bool {
	switch r.attr {
	case "invalid", "objectPart":
		return true
	case "calendar":
		return r.from != "gregorian"
	case "type":
		return oneOf(r.element, "dateOther", "identifier")
	case "eventType":
		// A printer or a scanning service would pass for the publisher.
		return !oneOf(r.from, "publication", "publisher", "production", "producer", "creation") &&
			oneOf(r.statement.name, "publisher", "placeTerm", "edition", "dateIssued", "dateCreated", "dateOther")
	}
	return false
}

// claimsMore reports whether a new attribute needs a warrant in the source.
func (r respelling) claimsMore() bool {
	return r.attr == "invalid" ||
		oneOf(r.attr, "type", "authority") && oneOf(r.element, "identifier", "accessCondition", "languageTerm")
}
