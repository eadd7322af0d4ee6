package draft

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// The shares of a column's values that bear out its header, and that speak
// for themselves.
const (
	enough = 0.5
	most   = 0.9
)

// recognize settles what a column means, by its path, its header or its values.
func (t *prober) recognize(c *column) {
	d := known()
	switch {
	case c.owner != nil:
		c.meaning, c.sure = partMeaning(c), true
	case c.part != nil:
		if meanings := fieldMeanings(c.part); meanings != nil {
			c.meaning, c.sure = meanings[0], true
		} else if c.path.Steps == nil {
			t.byHeader(c, c.label)
		}
	case len(c.path.Steps) > 0:
		t.byPath(c)
	case c.path.Attr != (xpath.Name{}):
		c.meaning, c.sure = d.labelled["Housekeeping"], true // an attribute of the record's own element
	default:
		if t.byHeader(c, c.name); !c.sure {
			t.byContent(c)
		}
	}
	// "Copyright: yes" is no statement of rights, whatever its header.
	isYesOrNo := func(s string) bool {
		return len(s) > 1 && slices.Contains([]string{"yes", "no", "true", "false"}, strings.ToLower(s))
	}
	if c.meaning != nil && c.meaning.Holds != "flag" && !c.is("housekeeping") && share(c.values, isYesOrNo) >= most {
		c.meaning, c.sure = nil, false
	}
	if c.meaning != nil && c.role == "" {
		c.role = c.meaning.Role
	}
	c.private = whyPrivate(c)
}

func (t *prober) byPath(c *column) {
	d := known()
	path := c.path
	if c.qualified.Steps != nil {
		path = c.qualified
	}
	c.meaning, c.authority = d.byPath(path), anyAttribute(c.path, "authority")
	// The publisher and the date of a scan are not the item's.
	event := strings.ToLower(anyAttribute(c.path, "eventType"))
	c.sure = slices.Contains([]string{"", "publication", "production", "creation"}, event) && anyAttribute(c.path, "invalid") == ""
	switch {
	case c.is("id") && len(c.path.Steps[0].Equal) > 0 && anyAttribute(c.path, "type") != "local":
		c.meaning = d.labelled["Other identifier"]
	case c.meaning == d.labelled["Holding institution"] && t.holds(c, "shelf") >= enough:
		c.meaning = d.labelled["Shelf location"]
	}
}

// partMeaning tells the parts of a name from one another.
func partMeaning(c *column) *meaning {
	path := c.path
	if n := len(c.owner.path.Steps); leaf(c.owner.path) == "namePart" && n > 1 && len(path.Steps) >= n-1 {
		path.Steps = path.Steps[n-2:]
	}
	m := known().byPath(path)
	if sure, _ := known().find(words(c.partName)); m == nil && sure != nil {
		m = sure[0]
	}
	if m != nil && slices.Contains(nameParts, m.Kind) {
		return m
	}
	return nil
}

func whyPrivate(c *column) string {
	isMODS := c.part == nil && c.path.Steps != nil
	switch {
	case c.part != nil && c.part.IsPrivate():
		return "its profile marks it private"
	case c.part != nil || c.sure && c.is("publish", "withhold"):
		return ""
	case isMODS && slices.ContainsFunc(c.path.Steps, isSecretStep), !isMODS && known().looksPrivate(c.name):
		return "its name looks private"
	case c.sure && c.meaning != nil && (c.meaning.section == "Rights" || c.is("title", "id", "other id")):
		return "" // a statement of rights may well forbid publishing
	}
	return privateContent(c.values)
}

func (t *prober) byHeader(c *column, header string) {
	d := known()
	var phrases [][]string
	phrases, c.number, c.authority = d.readings(header)
	bare := phrases[len(phrases)-1]
	if len(bare) == 0 && c.authority != "" {
		c.meaning, c.sure = d.labelled["Subject"], true
		return
	}
	for _, phrase := range phrases {
		if t.byPhrase(c, phrase) {
			return
		}
	}
	if full := d.spellOut(header, bare); full != nil {
		bare = full
		if t.byPhrase(c, bare) {
			return
		}
	}
	// "Image date" may be the scan's, and "Work notes" the staff's, so these stay guesses.
	if plain := d.plain(bare); len(plain) > 0 && t.byPhrase(c, plain) {
		c.sure = c.sure && !c.is("date", "id", "publish", "withhold") && (!c.is("note") || bare[0] == "public")
		return
	}
	if t.byRelator(c, d.plain(bare)) || t.byNamePart(c, bare) {
		return
	}
	t.byWords(c, bare)
}

// byPhrase takes the first meaning of a phrase that the values bear out.
func (t *prober) byPhrase(c *column, phrase []string) bool {
	sure, unsure := known().find(phrase)
	for _, m := range sure {
		if t.holds(c, m.Holds) >= m.needs() {
			c.meaning, c.sure = m, true
			return true
		}
	}
	for _, m := range unsure {
		if m.Holds != "" && t.holds(c, m.Holds) >= 0.7 {
			c.meaning, c.sure = m, true
			return true
		}
	}
	all := slices.Concat(sure, unsure)
	if len(all) == 0 {
		return false
	}
	// Few names are surely names, and a date may be in any words at all.
	c.meaning = all[len(all)-1]
	c.sure = sure != nil && (c.is("name") || c.is("date") && slices.Contains(phrase, "date") && t.holds(c, "flag") < enough)
	if c.is("publish", "withhold") {
		c.meaning = nil
	}
	return true
}

// needs is the share of values that must pass a meaning's test. A tick box or
// a closed list loses whatever does not.
func (m *meaning) needs() float64 {
	switch m.Holds {
	case "flag", "rights", "resource type":
		return most
	case "date":
		return 0.3
	}
	return enough
}

// byRelator takes a header such as "Illustrators" for names with that role.
func (t *prober) byRelator(c *column, phrase []string) bool {
	phrase = slices.DeleteFunc(slices.Clone(phrase), func(word string) bool {
		return slices.Contains([]string{"name", "names", "creator", "contributor"}, word)
	})
	// Any three letters may be a relator's code.
	header := strings.Join(phrase, " ")
	role := t.text("relator(value)", header)
	if len(header) <= 4 && role != header || role == "" || role == "other" || strings.HasSuffix(role, "place") || t.holds(c, "flag") >= enough || c.hasDates {
		return false
	}
	c.meaning, c.role, c.sure = known().labelled["Contributor"], role, t.holds(c, "name") >= 0.25
	return true
}

// nameParts are the kinds of column that say more about a name in another.
var nameParts = []string{"role", "life dates", "birth", "death", "name type"}

// byNamePart reads headers such as "Author last name" and "Creator role".
func (t *prober) byNamePart(c *column, phrase []string) bool {
	for n := 1; n < len(phrase); n++ {
		whose := &column{}
		if !t.byPhrase(whose, phrase[:n]) && !t.byRelator(whose, phrase[:n]) || !whose.is("name") {
			continue
		}
		for _, tail := range [][]string{phrase[n:], append([]string{"name"}, phrase[n:]...)} {
			sure, _ := known().find(tail)
			if len(sure) > 0 && (slices.Contains(nameParts, sure[0].Kind) || sure[0].Kind == "family" || sure[0].Kind == "given") {
				c.meaning, c.sure = sure[0], true
				c.role = whose.role
				if c.role == "" {
					c.role = whose.meaning.Role
				}
				return true
			}
		}
	}
	return false
}

// byWords guesses from the longest known phrase that ends or starts a header,
// or else from a header that it may be a misspelling of.
func (t *prober) byWords(c *column, phrase []string) {
	d := known()
	for n := len(phrase) - 1; n > 0; n-- {
		for _, words := range [][]string{phrase[len(phrase)-n:], phrase[:n]} {
			sure, _ := d.find(words)
			i := slices.IndexFunc(sure, func(m *meaning) bool { return m.section != "Records" && t.holds(c, m.Holds) >= m.needs() })
			if i >= 0 {
				c.meaning = sure[i]
				c.sure = slices.Contains(c.meaning.Leads, singular(phrase[0])) && t.holds(c, "flag") < enough && t.holds(c, "url") < enough &&
					(!c.is("name") || t.holds(c, "name") >= 0.7)
				return
			}
		}
	}
	if len(phrase) == 0 {
		return
	}
	if i := slices.IndexFunc(d.all, func(m *meaning) bool { return len(phrase) > 1 && slices.Contains(m.Leads, singular(phrase[0])) }); i >= 0 {
		c.meaning = d.all[i]
	} else if last := phrase[len(phrase)-1]; len(phrase) > 1 && (last == "number" || last == "no") && c.isVaried {
		c.meaning = d.labelled["Other identifier"]
	} else if len(phrase) == 1 && len(last) > 4 {
		var labels []string
		for _, m := range d.all {
			labels = append(labels, m.Label)
		}
		c.meaning = d.labelled[suggest.Closest(last, labels)]
	}
}

// byContent looks at the values of a column whose header settles nothing.
// Rights statements and media types cannot be anything else.
func (t *prober) byContent(c *column) {
	d := known()
	switch {
	case t.holds(c, "rights") >= most && t.holds(c, "url") >= most:
		c.meaning, c.sure = d.labelled["Standard rights"], true
	case t.holds(c, "media type") >= most:
		c.meaning, c.sure = d.labelled["Media type"], true
	case t.holds(c, "flag") >= most:
		c.meaning = nil
	case t.holds(c, "url") >= most && c.isVaried && c.records > 1:
		c.meaning = d.labelled["Web address"]
	case c.meaning != nil:
	case c.hasDates:
		c.meaning = d.labelled["Date"]
	case c.isUnique && share(c.values, isCode) >= most:
		c.meaning = d.labelled["Other identifier"]
	case share(c.values, func(s string) bool {
		return t.text("languageCode(value)", s) == s || len(s) > 3 && t.text("languageCode(value)", s) != ""
	}) >= most:
		c.meaning = d.labelled["Language"]
	case t.holds(c, "name") >= 0.7 && share(c.values, isPhrase) < 0.3:
		c.meaning = d.labelled["Name"]
	}
}
