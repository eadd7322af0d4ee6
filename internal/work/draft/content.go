package draft

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/work/census"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// A prober tries expressions on sample values, so that a draft knows dates,
// names and vocabularies exactly as a conversion will.
type prober struct {
	library  *rules.Library
	compiled map[string]*rules.Expression
}

// eval gives the first text that an expression makes, and what it remarks on.
func (t *prober) eval(source, value string) (string, []crosswalk.Finding) {
	e, ok := t.compiled[source]
	if !ok {
		e, _ = t.library.Expression(source) // one that reads a record makes nothing here
		t.compiled[source] = e
	}
	if e == nil {
		return "", nil
	}
	texts, findings, err := e.Eval(value)
	if err != nil || len(texts) == 0 {
		return "", findings
	}
	return texts[0], findings
}

func (t *prober) text(source, value string) string {
	s, _ := t.eval(source, value)
	return s
}

// makes is the test that an expression makes something of a value.
func (t *prober) makes(source string) func(string) bool {
	return func(s string) bool { return t.text(source, s) != "" }
}

// share is the part of the values that pass a test, by their counts.
func share(values []census.Value, test func(string) bool) float64 {
	passed, all := 0, 0
	for _, v := range values {
		all += v.Count
		if test(v.Text) {
			passed += v.Count
		}
	}
	return float64(passed) / float64(max(all, 1))
}

func pattern(source string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(source) })
}

func matcher(source string) func(string) bool {
	compiled := pattern(source)
	return func(s string) bool { return compiled().MatchString(s) }
}

var (
	isMediaType = matcher(`(?i)^(image|audio|video|text|application|model)/[\w.+-]+($|\s*[;|,])`)
	isURL       = matcher(`^https?://\S+$`)
	isFile      = matcher(`\.[A-Za-z][A-Za-z0-9]{1,3}$`)
	isShelf     = matcher(`(?i)\b(box|folder|shelf|drawer|cabinet|carton|bay|case|row|vault|stacks)\b\W*(\w?\d|$)`)
	isMeasure   = matcher(`(?i)^\[?(\d|ca\. \d)`)
	isCode      = matcher(`^[\w.:/-]*\d[\w.:/-]*$`)
	isMoney     = matcher(`^([$£€¥]|USD|CAD|EUR|GBP) ?\d[\d.,]*$|^\d[\d.,]* ?([$£€]|USD|CAD|EUR|GBP)$`)
	isContact   = matcher(`^[^\s@]+@[^\s@]+\.\w+$|^(\+\d{1,3}[ .-]?)?(\(\d{3}\) ?|\d{3}[ .-])\d{3}[ .-]\d{4}$`)
	isWarning   = matcher(`(?i)\b(do not (publish|share|release|display)|not for (publication|the public)|(staff|internal)( use)? only)\b`)
	// isPhrase has a word in lower case that is too long to be a name's particle.
	isPhrase = matcher(`^[^,(]* \p{Ll}{4}`)
	// Islandora Workbench writes relators:pht:person:Name, and subject:Term.
	isTypedAgent = matcher(`^\w+:\w{3}:\w+:.`)
	isTypedTerm  = matcher(`^[a-z_]+:[^\s/]`)
)

// isFlag reports whether a cell is that of a tick box or a status.
func isFlag(s string) bool {
	s = strings.ToLower(s)
	return isYes(s) || isNo(s) || isOpen(s) || slices.Contains([]string{"private", "unpublished", "draft", "restricted", "hidden"}, s)
}

// holds gives the share of a column's values that pass a meaning's test.
func (t *prober) holds(c *column, test string) float64 {
	byItem := func(test func(string) bool) float64 { return share(items(c.values, separator(c.values)), test) }
	switch test {
	case "date":
		// The census has seen every value, and tells a year from a number.
		if c.hasDates {
			return 1
		}
		return 0.8 * share(c.values, func(s string) bool { return len(s) > 3 && len(s) < 80 && t.text("edtf(value)", s) != "" })
	case "name":
		return byItem(func(s string) bool { return t.text("nameType(value)", s) != "" || isTypedAgent(s) })
	case "language":
		return share(items(items(c.values, separator(c.values)), ","), t.makes("languageCode(splitLanguages(value))"))
	case "resource type":
		return share(c.values, func(s string) bool { return !isMediaType(s) && t.text("resourceType(value)", s) != "" })
	case "rights":
		return share(c.values, t.makes("rightsURI(value)"))
	case "media type":
		return share(c.values, isMediaType)
	case "url":
		return byItem(isURL)
	case "file":
		return byItem(isFile)
	case "shelf":
		return share(c.values, isShelf)
	case "measure":
		return share(c.values, isMeasure)
	case "flag":
		return share(c.values, isFlag)
	}
	return 1
}

// privateContent says why a column's values look private, if they do.
func privateContent(values []census.Value) string {
	switch {
	case share(values, isMoney) >= 0.5:
		return "it holds sums of money"
	case share(values, isContact) >= 0.3:
		return "it holds e-mail addresses or telephone numbers"
	case share(values, isWarning) > 0:
		return "some of its values say that they are not for the public"
	}
	return ""
}

// separator returns what stands between the values in a column's cells, if
// anything does. A bar beats a semicolon, which a value may also hold.
func separator(values []census.Value) string {
	best, bestShare := "", 0.0
	for _, s := range []string{"||", "|", "^^", ";", "\n"} {
		has := share(values, func(v string) bool { return strings.Contains(v, s) && !strings.Contains(v, "&amp"+s) })
		if has > 3*bestShare {
			best, bestShare = s, has
		}
	}
	return best
}

// items cuts each value at a separator.
func items(values []census.Value, separator string) []census.Value {
	if separator == "" {
		return values
	}
	var cut []census.Value
	for _, v := range values {
		for item := range strings.SplitSeq(v.Text, separator) {
			item = text.Clean(item)
			if item != "" {
				cut = append(cut, census.Value{Text: item, Count: v.Count})
			}
		}
	}
	return cut
}
