package xmlout

import (
	"encoding/xml"
	"testing"
)

// etree can leave a CR raw, which a parser then reads as a line feed, and can
// turn what XML forbids into U+FFFD.
func FuzzTextIsReadBack(f *testing.F) {
	for _, s := range []string{"a\rb\r\nc", "a\tb\nc", `<&>"']]>`, "&amp;", "🚢\u2028\u0085", "a\vb\x00c\uFFFEd\xffe", "\uFFFD"} {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		legal := Scrub(s)
		if isLegal(s) != (legal == s) {
			t.Fatalf("%q is scrubbed to %q, but isLegal says %v", s, legal, isLegal(s))
		}
		var tree Tree
		n := tree.Add(tree.Root("r"), "e", 0)
		n.SetText(legal)
		n.AddAttr("a", legal)
		var got struct {
			E struct {
				Text string `xml:",chardata"`
				A    string `xml:"a,attr"`
			} `xml:"e"`
		}
		written := tree.Append(nil)
		if err := xml.Unmarshal(written, &got); err != nil || got.E.Text != legal || got.E.A != legal {
			t.Errorf("%q is written as %s and read as %q, %v", legal, written, got.E, err)
		}
	})
}
