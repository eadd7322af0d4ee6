package xmlscan

import (
	"errors"
	"fmt"
	"os/exec"
	"reflect"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

func parse(data string) (*Tree, error) {
	tree := new(Tree)
	return tree, tree.Parse(&Chunk{Data: data, Line: 1})
}

var texts = []struct{ content, want string }{
	{"", ""},
	{"\n  a  b\t\n", "a  b"},
	{"\u00a0a\u00a0", "\u00a0a\u00a0"},
	{"Smith &amp; Sons &lt;Ltd&gt; &quot;&apos;", `Smith & Sons <Ltd> "'`},
	{"&amp;amp;", "&amp;"},
	{"&#233;&#xE9;&#x1F600;😀\uFFFD", "éé😀😀\uFFFD"},
	{"a\r\nb\rc&#13;d", "a\nb\nc\rd"},
	{"a<![CDATA[<b>&amp;\r\n]]]]><![CDATA[>]]>", "a<b>&amp;\n]]>"},
	{" <![CDATA[ a ]]> ", "a"},
	{"Tor<!-- - -->onto<!----> <?p x?>Star", "Toronto Star"},
	{"a<b>x</b>c \n <b/> <b/> d<b/>", "a c d"},
	{"a]] > b]", "a]] > b]"},
	{"<é·/>x<b\n/><c ></c\n>", "x"},
}

func TestText(t *testing.T) {
	for _, c := range texts {
		tree, err := parse("<r>" + c.content + "</r>")
		if err != nil || tree.Nodes[0].Text != c.want || tree.Tolerated != nil {
			t.Errorf("%q: got %+v, %v, want %q", c.content, tree.Nodes, err, c.want)
		}
	}
}

func TestNodes(t *testing.T) {
	tree, err := parse("<r xmlns='d' xmlns:p='n' xml:lang='fr'>\r\n<p:a x = \"1\t'\n&#10;&lt;\" p:x=''>\r<b xmlns=''/></p:a>\n" +
		"<!--\n--><p:c\nxmlns:p='m'>t\nu</p:c><p:d/></r>")
	want := []Node{
		{Space: "d", Local: "r", Attrs: []Attr{{xmlSpace, "lang", "fr"}}, Line: 1, First: 1},
		{Space: "n", Local: "a", Attrs: []Attr{{"", "x", "1 ' \n<"}, {"n", "x", ""}}, Line: 2, First: 2, Next: 3},
		{Local: "b", Line: 4, Parent: 1},
		{Space: "m", Local: "c", Text: "t\nu", Line: 6, Next: 4},
		{Space: "n", Local: "d", Line: 8},
	}
	for i := range tree.Nodes {
		tree.Nodes[i].start = 0
	}
	if err != nil || !reflect.DeepEqual(tree.Nodes, want) {
		t.Errorf("got %+v, %v\nwant %+v", tree.Nodes, err, want)
	}
}

var tolerable = []struct{ data, text, notice string }{
	{"<r>caf&eacute;&nbsp;&semi;</r>", "café\u00a0;", "HTML"},
	{"<r a='&copy;'/>", "", "HTML"},
	{"<r xlink:href='x'/>", "", "prefix xlink"},
	{"<r xsi:type='x'/>", "", "prefix xsi"},
	{"<mods:r><mods:a/></mods:r>", "", "prefix mods"},
}

func TestToleratedInRecord(t *testing.T) {
	for _, c := range tolerable {
		tree, err := parse(c.data)
		if err != nil || tree.Nodes[0].Text != c.text || len(tree.Tolerated) != 1 || !strings.Contains(tree.Tolerated[0], c.notice) {
			t.Errorf("%s: got %+v, %q, %v", c.data, tree.Nodes, tree.Tolerated, err)
		}
		if err := tree.Parse(&Chunk{Data: "<r/>"}); err != nil || tree.Tolerated != nil {
			t.Errorf("%s: the next record got %q, %v", c.data, tree.Tolerated, err)
		}
	}
}

// malformed holds the content of a record's element, and part of the message.
var malformed = []struct{ content, message string }{
	{"<a>SECRET", "<a> of line 2 should end"},
	{"<a>SECRET</b>", "</b> comes where <a> of line 2"},
	{"<a>SECRET</a", `"<" begins no`},
	{"<a>SECRET</ab>", "</ab> comes"},
	{"</ SECRET>", `"<" begins no`},
	{"1 < SECRET", `"<" begins no`},
	{"<SECRET@example.org>", `"<" begins no`},
	{"<SECRET words here>", `"<" begins no`},
	{"<1a/>", `"<" begins no`},
	{"<a:b:c/>", `"<" begins no`},
	{"<a×/>", `"<" begins no`},
	{"<a/ >", `"<" begins no`},
	{"<!SECRET>", `"<" begins no`},
	{"<? SECRET?>", `"<" begins no`},
	{"A & SECRET", "&amp;"},
	{"&SECRET;", "&amp;"},
	{"&notes;", "&amp;"},
	{"&amp SECRET", "&amp;"},
	{"&#X41;", "&amp;"},
	{"&#;", "&amp;"},
	{"&#99999999999;", "&amp;"},
	{"SECRET\v", "U+000B"},
	{"SECRET\x00", "U+0000"},
	{"SECRET\uFFFE", "U+FFFE"},
	{"&#11;", "U+000B"},
	{"&#xD800;", "U+D800"},
	{"&#x110000;", "U+110000"},
	{"<!-- \x01 -->", "U+0001"},
	{"<![CDATA[\x01]]>", "U+0001"},
	{"<a b='\x1f'/>", "U+001F"},
	{"SECRET\xe9", "--encoding"},
	{"<a b='\xe9'/>", "--encoding"},
	{"<caf\xe9/>", "--encoding"},
	{"SECRET]]>", "ends no CDATA"},
	{"<!-- SECRET", "comment"},
	{"<!-- SECRET -- -->", `holds "--"`},
	{"<!-- SECRET --->", `holds "--"`},
	{"<![CDATA[SECRET", "CDATA section is never closed"},
	{"<?p SECRET", "never closed"},
	{"<!DOCTYPE a>", "DOCTYPE"},
	{"<a b='SECRET>x</a>", "closing quote"},
	{"<a b='<SECRET'/>", "closing quote"},
	{"<a b=SECRET/>", "no quotes"},
	{"<a b/>", `"<" begins no`},
	{"<a b='SECRET'c=''/>", `"<" begins no`},
	{"<a b='SECRET' b=''/>", "attribute b twice"},
	{"<a xmlns:p='n' xmlns:q='n' p:b='' q:b=''/>", "attribute b twice"},
	{"<a xmlns='SECRET' xmlns='n'/>", "prefix twice"},
	{"<a xmlns:p=''/>", "empty namespace"},
	{"<a xmlns:xml='SECRET'/>", "reserves"},
	{"<dc:a/>", "prefix dc"},
	{"<a dc:b='SECRET'/>", "prefix dc"},
	{"<a xmlns:p='n'/><p:a/>", "prefix p"},
}

func TestMalformed(t *testing.T) {
	for _, c := range malformed {
		tree, err := parse("<r>\n" + c.content + "</r>")
		var fault *Error
		if !errors.As(err, &fault) || fault.Line != 2 || !strings.Contains(fault.Message, c.message) || len(tree.Nodes) > 0 {
			t.Errorf("%q: got %#v, want %q on line 2", c.content, err, c.message)
		} else if strings.Contains(fault.Message, "SECRET") {
			t.Errorf("%q: the message quotes data: %v", c.content, err)
		}
	}
}

func TestVerdictsAgreeWithXmllint(t *testing.T) {
	xmllint := corpus.Tool(t, "xmllint")
	check := func(document string, wellFormed bool) {
		cmd := exec.Command(xmllint, "--nonet", "--noout", "-")
		cmd.Stdin = strings.NewReader(document)
		// A namespace error is printed, but leaves the exit code at 0.
		out, err := cmd.CombinedOutput()
		if got := err == nil && !strings.Contains(string(out), " error "); got != wellFormed {
			t.Errorf("%q: well-formed is %v for xmllint: %s", document, got, out)
		}
	}
	for _, c := range texts {
		check("<r>"+c.content+"</r>", true)
	}
	for _, c := range tolerable {
		check(c.data, false)
	}
	for _, c := range malformed {
		check("<r>"+c.content+"</r>", false)
	}
	for _, c := range brokenEnvelopes {
		check(c.input, c.wellFormed)
	}
}

func numbers(format string, n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, format, i)
	}
	return b.String()
}

func TestRecordLimits(t *testing.T) {
	for _, c := range []struct {
		limit  int
		record func(n int) string
	}{
		{MaxDepth, func(n int) string { return strings.Repeat("<a>", n) + strings.Repeat("</a>", n) }},
		{MaxAttrs, func(n int) string { return "<a" + numbers(" b%d=''", n) + "/>" }},
		{MaxNamespaces, func(n int) string { return "<a" + numbers(" xmlns:b%d='n'", n) + "/>" }},
		{MaxNamespaceSize, func(n int) string { return "<a xmlns='" + strings.Repeat("n", n) + "'/>" }},
		{MaxElements, func(n int) string { return "<a>" + strings.Repeat("<b/>x", n-1) + "</a>" }},
	} {
		if _, err := parse(c.record(c.limit)); err != nil {
			t.Errorf("at the limit of %d: %v", c.limit, err)
		}
		if _, err := parse(c.record(c.limit + 1)); err == nil || !strings.Contains(err.Error(), fmt.Sprint("limit of ", c.limit)) {
			t.Errorf("past the limit of %d: %v", c.limit, err)
		}
	}
}

func TestUsualRecordAllocatesNothing(t *testing.T) {
	chunk := &Chunk{Data: "<r xmlns='n'>\n <a b='c'>Montréal</a><!-- x -->\n <d><![CDATA[e]]></d>\n</r>"}
	var tree Tree
	if n := testing.AllocsPerRun(10, func() {
		if err := tree.Parse(chunk); err != nil {
			t.Fatal(err)
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}
