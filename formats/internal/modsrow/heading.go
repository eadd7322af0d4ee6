package modsrow

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

var headingKinds = []string{"topic", "geographic", "temporal", "genre", "occupation"}

// heading returns a subdivided subject as one text, with the kinds of its
// parts. For any other element it returns nothing.
func (s *splitter) heading(at int32) (heading, kinds string) {
	n := &s.nodes[at]
	isControlled := func(a xmlscan.Attr) bool { return a.Local == "authority" || a.Local == "valueURI" }
	if n.Local != "subject" || n.Text != "" || !slices.ContainsFunc(n.Attrs, isControlled) {
		return "", ""
	}
	var parts, names []string
	for i := n.First; i != 0; i = s.nodes[i].Next {
		part := &s.nodes[i]
		if part.Space != mods.Namespace || !slices.Contains(headingKinds, part.Local) || len(part.Attrs) > 0 || part.First != 0 || part.Text == "" {
			return "", ""
		}
		parts, names = append(parts, part.Text), append(names, part.Local)
	}
	heading = strings.Join(parts, mods.Dash)
	if len(parts) < 2 || !slices.Equal(mods.SplitHeading(heading), parts) {
		return "", ""
	}
	return heading, strings.Join(names, mods.Dash)
}

// subdivide gives a subject the parts of its heading. Unless each has its
// kind, the whole heading is one topic.
func (t *Tree) subdivide(subject *node) {
	heading := subject.heading.Text
	parts, kinds := mods.SplitHeading(heading), mods.SplitHeading(strings.ToLower(subject.kinds))
	isUnknown := func(kind string) bool { return !slices.Contains(headingKinds, kind) }
	if len(parts) != len(kinds) || slices.Contains(parts, "") || slices.ContainsFunc(kinds, isUnknown) {
		parts, kinds = []string{heading}, []string{"topic"}
		if subject.kinds != "" {
			t.rec.ReportOn(subject.heading, crosswalk.Warning, codes.Misaligned, fmt.Sprintf(
				"%s does not match its kinds %s, so it is one topic; give each part one of %s",
				text.Quote(heading), text.Quote(subject.kinds), text.Either(headingKinds)))
		}
	}
	children := make([]*node, len(parts))
	for i, part := range parts {
		children[i] = &node{name: xpath.Name{Local: kinds[i]}, text: part}
	}
	subject.children = append(children, subject.children...)
}
