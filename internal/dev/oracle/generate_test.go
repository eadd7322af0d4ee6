package oracle

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// awkwardTexts each take a word that is unique in the record. None looks as if
// it were escaped twice.
var awkwardTexts = []string{
	"Left | right %s", "%s|", `%s \| C:\maps\`, "Ward; Li; %s", "Ohio--History--%s", "%s -- a dash", "Smith, %s, 1901-",
	`5" x 7" 'print' %s`, `"%s"`, "a < b & c > d %s", "%s ]]> [sic]", "First line\nsecond %s", "One\n\n  two: %s", "tab\tand  spaces %s",
	"=SUM(A1) %s", "+1 %s", "-%s", "@%s", "'%s", "Note: %s", "%s.", "  padded %s\n", "_x000D_ %s",
	"Москва %s", "東京 %s", "القاهرة %s", "Zoe\u0308 %s", "%s 𝄞",
}

var (
	escapeText      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	escapeAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\n", " ", "\t", " ")
)

// A generator writes one random record that is valid by the MODS 3.8 schema.
type generator struct {
	*rand.Rand
	out    strings.Builder
	seed   int
	prefix string
	// richness is the chance of each attribute, so that some records are plain.
	richness float64
	serial   int
	ids      []string
}

// generate returns the record of a seed. Its IDs are those of no other seed.
func generate(seed int) []byte {
	g := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), 13)), seed: seed}
	g.prefix = g.pick("", "", "mods:", "m:")
	g.richness = []float64{0, 0.02, 0.06, 0.2}[g.IntN(4)]
	g.element("mods", 0)
	return []byte(g.out.String())
}

func (g *generator) pick(list ...string) string { return list[g.IntN(len(list))] }

func (g *generator) chance(p float64) bool { return g.Float64() < p }

func (g *generator) element(key string, depth int) {
	name, _, _ := strings.Cut(key, ".")
	r, ok := grammar[key]
	if !ok {
		panic("the grammar lacks " + key)
	}
	indent := strings.Repeat("  ", depth)
	g.out.WriteString(indent + "<" + g.prefix + name)
	if depth == 0 {
		fmt.Fprintf(&g.out, ` %s=%q xmlns:xlink=%q xmlns:a="urn:example:a" xmlns:b="http://example.org/b#"`,
			strings.TrimSuffix("xmlns:"+g.prefix, ":"), modsSpace, xlinkSpace)
	}
	// The schema wants a child in a hierarchicalGeographic, even if it has a link.
	standsAlone := g.attributes(r.attrs) && name != "hierarchicalGeographic"
	g.out.WriteString(">")
	switch first := r.content[0]; {
	case name == "etal" && g.chance(0.7), standsAlone && g.chance(0.25):
	case first == "#mixed", first == "#rights" && g.chance(0.3):
		g.mixed(0)
	case first[0] == '#':
		g.out.WriteString(escapeText.Replace(g.value(first)))
	default:
		g.out.WriteString("\n")
		g.children(r.content, depth)
		g.out.WriteString(indent)
	}
	g.out.WriteString("</" + g.prefix + name + ">\n")
}

func (g *generator) children(content []string, depth int) {
	for _, item := range content {
		count := 1
		switch last := item[len(item)-1]; {
		case depth == 0:
			count = 4 + g.IntN(12)
		case last == '?':
			count = g.IntN(2)
		case last == '*':
			count = []int{0, 0, 1, 1, 2, 3}[g.IntN(6)]
		case last == '+':
			count = []int{1, 1, 2, 2, 3, 4}[g.IntN(6)]
		}
		names := strings.Split(strings.TrimRight(item, "?*+"), "|")
		if depth > 2 {
			names = slices.DeleteFunc(names, func(n string) bool { return n == "relatedItem" })
		}
		for range count {
			g.element(g.pick(names...), depth+1)
		}
	}
}

// attributes writes some of these, and reports whether they let the element be empty.
func (g *generator) attributes(keys []string) (standsAlone bool) {
	for _, key := range keys {
		name, _, _ := strings.Cut(key, ".")
		p := g.richness
		switch {
		case key == "authority.heading":
			p = 0.85
		case name != key, oneOf(name, "shareable", "eventType", "unit", "areaType", "regionType", "stateType", "citySectionType"):
			p = 0.45
		case name == "authority", name == "xlink:href", slices.Contains(kindAttributes, name):
			p += 0.1
		}
		if !g.chance(p) || name == "IDREF" && len(g.ids) == 0 {
			continue
		}
		fmt.Fprintf(&g.out, ` %s="%s"`, name, escapeAttribute.Replace(g.value(key)))
		standsAlone = standsAlone || oneOf(name, "xlink:href", "valueURI", "collection", "manuscript")
	}
	return standsAlone
}

// value returns a value for an attribute or a kind of text.
func (g *generator) value(key string) string {
	if list, ok := choices[key]; ok {
		choice := g.pick(strings.Split(list, "|")...)
		if choice[0] == '#' {
			return g.value(choice)
		}
		return choice
	}
	g.serial++
	word := fmt.Sprintf("s%dw%03d", g.seed, g.serial)
	switch key {
	case "ID":
		g.ids = append(g.ids, word)
		return word
	case "IDREF":
		return g.pick(g.ids...)
	case "#number":
		return fmt.Sprint(g.serial)
	case "#uri":
		return "https://example.org/" + word + g.pick("", "", "?a=1&b=2", "#x;y", "/caf%C3%A9")
	case "#identifier":
		return g.pick(word, word, "box:"+word, fmt.Sprintf("00%d%03d", g.seed, g.serial), "https://example.org/"+word)
	case "#date":
		return fmt.Sprintf(g.pick("%d", "%d", "%d-03", "%d-03-09", "ca. %d", "[%d?]", "9 March %d"), 1500+g.serial)
	}
	if g.chance(0.3) {
		return fmt.Sprintf(g.pick(awkwardTexts...), word)
	}
	return g.pick("Harbour ", "Tug ", "Ice on the ", "") + word
}

// mixed writes the content of an extension: texts, and elements of any namespace.
func (g *generator) mixed(depth int) {
	for range 1 + g.IntN(3) {
		switch {
		case depth > 2 || g.chance(0.35):
			g.out.WriteString(escapeText.Replace(g.value("#text")) + " ")
		case g.chance(0.1):
			g.element(g.pick("note", "identifier", "abstract"), 1)
		default:
			g.foreign(depth)
		}
	}
}

func (g *generator) foreign(depth int) {
	tag := g.pick("a:scan", "a:scan", "a:title", "b:title", "b:note", `local xmlns=""`, `rights xmlns="urn:example:c"`)
	name, declaration, _ := strings.Cut(tag, " ")
	g.out.WriteString("<" + tag)
	for _, attr := range []string{"type", "a:unit", "b:unit", "xml:lang", "xlink:href", "shareable"} {
		if g.chance(0.12) {
			fmt.Fprintf(&g.out, ` %s="%s"`, attr, escapeAttribute.Replace(g.value(attr)))
		}
	}
	g.out.WriteString(">")
	switch {
	case g.chance(0.15):
	case declaration != "" || g.chance(0.6):
		g.out.WriteString(escapeText.Replace(g.value("#text")))
	default:
		g.mixed(depth + 1)
	}
	g.out.WriteString("</" + name + ">")
}
