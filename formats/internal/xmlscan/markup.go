package xmlscan

import "strings"

// markup reports whether a name is one of the HTML elements that people paste
// into a description, and whether that element breaks the line.
func markup(local string) (is, breaks bool) {
	switch local {
	case "a", "b", "i", "u", "em", "strong", "sub", "sup", "span", "cite", "font", "emph":
		return true, false
	case "p", "br", "div", "ul", "ol", "li", "blockquote":
		return true, true
	}
	return false, false
}

// IsMarkup reports whether an element is such HTML as Flatten takes off.
func (t *Tree) IsMarkup(at int32) bool {
	is, _ := markup(t.Nodes[at].Local)
	return is
}

// flattened takes the place of a start that is not to be scanned again.
const flattened = -1

// Flatten gives an element all the text within it, in order, if its children
// are only HTML markup, and reports whether it did. They stay, without text.
func (t *Tree) Flatten(at int32) bool {
	last := at
	for ; int(last)+1 < len(t.Nodes) && t.Nodes[last+1].Parent >= at && t.Nodes[at].First != 0; last++ {
		if !t.IsMarkup(last + 1) {
			return false
		}
	}
	if last == at || t.Nodes[at].start == flattened {
		return false
	}
	for i := at + 1; i <= last; i++ {
		t.Nodes[i].Text = ""
	}
	t.Nodes[at].Text, t.Nodes[at].start = t.allText(at), flattened
	return true
}

// allText scans an element again. It has been parsed, so nothing can fail.
func (t *Tree) allText(at int32) string {
	s := &t.scanner
	s.pos = int(t.Nodes[at].start)
	var lines []string
	var line text
	raised := 0 // where the text of a sup or sub begins
	for depth := 0; ; {
		var tag tag
		var err *Error
		start := s.pos
		switch next := s.at(1); {
		case s.at(0) != '<':
			err = s.characters(&line, inText, len(s.src))
		case next == '!', next == '?':
			err = s.section(&line)
		case next == '/':
			tag.qname, err = s.endTag()
			depth--
		default:
			if err = s.startTag(&tag); !tag.closed {
				depth++
			}
			s.bindings = s.bindings[:tag.outer]
		}
		local := tag.qname[strings.IndexByte(tag.qname, ':')+1:]
		if local == "sup" || local == "sub" {
			line.shift(local, &raised, s.src[start+1] == '/')
		}
		isEnd := depth == 0 || err != nil
		if _, breaks := markup(local); (breaks || isEnd) && line.first != "" {
			lines = append(lines, line.String())
			line.reset()
		}
		if isEnd {
			return strings.Join(lines, "\n")
		}
	}
}

var shifts = map[string]*strings.Replacer{
	"sup": shifter("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾"),
	"sub": shifter("₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎"),
}

const shiftable = "0123456789+-−=()"

func shifter(shifted string) *strings.Replacer {
	var pairs []string
	for i, r := range []rune(shifted) {
		pairs = append(pairs, string([]rune(shiftable)[i]), string(r))
	}
	return strings.NewReplacer(pairs...)
}

// shift notes where a sup or sub begins, and at its end raises or lowers the
// digits in it, since 10³ is not 103. Letters, as in 19th, read as well unshifted.
func (t *text) shift(tag string, from *int, isEnd bool) {
	if len(t.joined) == 0 {
		t.joined = append(t.joined, t.first...)
	}
	if !isEnd {
		*from = len(t.joined)
		return
	}
	if *from < len(t.joined) {
		t.joined = append(t.joined[:*from], shifts[tag].Replace(string(t.joined[*from:]))...)
	}
}
