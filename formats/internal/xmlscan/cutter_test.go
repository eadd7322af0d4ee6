package xmlscan

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

// outline gives each chunk as its envelope's id and the text of its first
// child, or "deleted", or "!" and the line of its fault.
func outline(chunks []Chunk) string {
	var words []string
	var tree Tree
	for _, chunk := range chunks {
		word := "deleted"
		if !chunk.Deleted {
			var fault *Error
			if errors.As(tree.Parse(&chunk), &fault) {
				word = fmt.Sprint("!", fault.Line)
			} else if node := tree.Nodes[tree.Nodes[0].First]; node.Space == chunk.Name.Space {
				word = node.Text
			} else {
				word = "{" + node.Space + "}" + node.Text
			}
		}
		words = append(words, strings.TrimPrefix(chunk.EnvelopeID+"="+word, "="))
	}
	return strings.Join(words, " ")
}

func cutString(input string) ([]Chunk, error) {
	return cutAll(NewCutter(strings.NewReader(input), testRecords, NewEnvelope()))
}

func mods(title string) string { return "<mods><title>" + title + "</title></mods>" }

func oai(id, record string) string {
	return "<record><header><identifier>" + id + "</identifier></header><metadata>" + record + "</metadata></record>"
}

func version(created, content string) string {
	return "<datastreamVersion CREATED='" + created + "'><xmlContent>" + content + "</xmlContent></datastreamVersion>"
}

const (
	declaration = "<?xml version='1.0' encoding='ISO-8859-1'?>"
	oaiStart    = "<OAI-PMH xmlns='" + oaiSpace + "'>"
	foxmlStart  = "<digitalObject xmlns='" + foxmlSpace + "' PID='p:1'>"
)

var envelopes = []struct{ name, input, want string }{
	{"nothing", " \n", ""},
	{"alone", declaration + mods("a"), "a"},
	{"empty records", "<c><mods/><mods></mods><mods a='>' />" + mods("a") + "</c>", "   a"},
	{"collection", "<modsCollection xmlns='" + modsSpace + "'>" + mods("a") + "\n" + mods("b") + "</modsCollection >", "a b"},
	{"prefix on the envelope", "<c xmlns:x='" + modsSpace + "'><x:mods><x:t>a</x:t></x:mods\n></c>", "a"},
	{"prefix rebound", "<c xmlns:x='n'><d xmlns:x='" + modsSpace + "'><x:mods><x:t>a</x:t></x:mods></d><mods><x:t>b</x:t></mods></c>", "a {n}b"},
	{"another namespace", "<c><mods xmlns='n'/><x:mods xmlns:x='n'/></c>", ""},
	{"another namespace among records", "<c>" + mods("a") + "<mods xmlns='n'><t/></mods></c>", "a !1"},
	{"a quoted section", "<mods><t><![CDATA[<mods><![CDATA[a]]]]><![CDATA[></mods>]]></t></mods>", "<mods><![CDATA[a]]></mods>"},
	{"two kinds", "<c>" + mods("a") + "<m:itemMetadata xmlns:m='" + photocatSpace + "'><m:id>b</m:id></m:itemMetadata></c>", "a b"},
	{"joined files", declaration + mods("a") + "<!-- x -->\n\uFEFF" + declaration + "<!DOCTYPE c><c>" + mods("b") + "</c>" + mods("c"), "a b c"},
	{"doctype", `<!DOCTYPE mods SYSTEM "a>b.dtd" [<!-- ' <!ENTITY --><!ELEMENT mods ANY>]>` + mods("a"), "a"},
	{"tags in the envelope's sections", "<c><!--" + mods("x") + "--><![CDATA[<mods>]]><?p <mods>?>" + mods("a") + "</c>", "a"},
	{"tags in a record's sections", "<c>" + mods("a<!--</mods><mods>--><?p </mods>?>") + mods("<![CDATA[</mods><mods>]]>") + "</c>", "a </mods><mods>"},
	{"longer names", "<c><mods><modsx>mods a!?</modsx><xmods/></mods></c>", "mods a!?"},
	{"nested", "<c><mods><t>a</t><extension>" + mods("x") + "<mods/></extension>" + mods("y") + "</mods>" + mods("b") + "</c>", "a b"},
	{"long text", "<c>" + strings.Repeat("é&amp;]]\r\n", 9000) + mods("a") + "</c>", "a"},
	{"OAI-PMH", oaiStart + oai(" i&amp;<![CDATA[1]]>\n", mods("a")) +
		"<record><header status='deleted'><identifier>i2</identifier></header><metadata>" + mods("x") + "</metadata></record>" +
		"<record><metadata>" + mods("b") + "</metadata><about>" + mods("x") + "</about></record></OAI-PMH>", "i&1=a i2=deleted b"},
	{"REPOX", "<r:all xmlns:r='" + repoxSpace + "'><r:record id='1'><r:metadata>" + mods("a") + "</r:metadata></r:record><r:record id='2' deleted='true'/></r:all>", "1=a 2=deleted"},
	{"METS", "<mets xmlns='" + metsSpace + "' OBJID='o'><dmdSec>" + mods("a") + "</dmdSec><dmdSec>" + mods("b") + "</dmdSec><amdSec>" + mods("x") + "</amdSec></mets>", "o=a o=b"},
	{"FOXML", foxmlStart + "<datastream>" + version("2011-01-01T00:00:00Z", mods("x")) + version("2012-01-01T00:00:00.5Z", mods("a")) + version("2012-01-01T00:00:00Z", mods("<")) +
		"</datastream><datastream>" + version("", mods("x")) + version("", mods("b")) +
		"</datastream><datastream>" + version("2001-01-01", mods("x")) + version("2002-01-01", "") + "</datastream></digitalObject>", "p:1=a p:1=b"},
}

func TestEnvelopes(t *testing.T) {
	for _, c := range envelopes {
		chunks, err := cutString(c.input)
		if got := outline(chunks); err != nil || got != c.want {
			t.Errorf("%s: got %q, %v, want %q", c.name, got, err, c.want)
		}
	}
}

var brokenEnvelopes = []struct {
	input, records, message string
	line                    int
	wellFormed              bool
}{
	{"<c>" + mods("a") + "\n", "a", "ends before <c>", 2, false},
	{"<c>" + mods("a") + "\n<mods>\n<t>SECRET", "a", "ends within the <mods>", 2, false},
	{"<c>" + mods("a") + "\n<mo", "a", "ends within a tag", 2, false},
	{"<c>" + mods("a") + "\n</c", "a", "ends within a tag", 2, false},
	{"<c>" + mods("a") + "\n</d>", "a", "</d> comes where <c>", 2, false},
	{"<c>" + mods("a") + "\r\r\nSECRET & </c>", "a", "&amp;", 3, false},
	{"<c>" + mods("a") + "\xe9</c>", "a", "--encoding", 1, false},
	{"<c>" + mods("a") + "<!-- SECRET</c>", "a", "never closed", 1, false},
	{"<c>" + declaration + mods("a") + "</c>", "", "<?xml may only", 1, false},
	{"<c a=SECRET>" + mods("a") + "</c>", "", "no quotes", 1, false},
	{"<c>\n<p:d/>" + mods("a") + "</c>", "a", "prefix p", 2, false},
	{mods("a") + "SECRET", "a", "text follows", 1, false},
	{mods("a") + "</c>", "a", "ends no element", 1, false},
	{"%PDF SECRET", "", "text comes before", 1, false},
	{"<![CDATA[SECRET]]><c/>", "", "outside any element", 1, false},
	{declaration, "", "before the document's first element", 1, false},
	{"<!-- -->" + declaration + mods("a"), "", "<?xml may only", 1, false},
	{"<?xml encoding='UTF-8'?>" + mods("a"), "", "declaration is malformed", 1, false},
	{"<!DOCTYPE c [", "", "DOCTYPE is not closed", 1, false},
	{"<!DOCTYPE c [\n<!ENTITY e SYSTEM 'SECRET'>]><c/>", "", "declares an entity", 2, true},
	{"<!DOCTYPE c [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><c>&b;</c>", "", "declares an entity", 1, true},
	{strings.Repeat("<c>", 10000), "", "limit of 256 levels", 1, false},
	{oaiStart + "\n<error code='noRecordsMatch'>SECRET</error></OAI-PMH>", "", "OAI-PMH error response (noRecordsMatch)", 2, true},
	{oaiStart + "<error code='SECRET'/></OAI-PMH>", "", "OAI-PMH error response", 1, true},
	{foxmlStart + "<datastream>" + version("", mods("a")), "p:1=a", "ends before <datastream>", 1, false},
}

func TestBrokenEnvelopes(t *testing.T) {
	for _, c := range brokenEnvelopes {
		chunks, err := cutString(c.input)
		var fault *Error
		if got := outline(chunks); got != c.records || !errors.As(err, &fault) || fault.Line != c.line ||
			!strings.Contains(fault.Message, c.message) || strings.Contains(fault.Message, "SECRET") {
			t.Errorf("%.100q: got %q, %#v, want %q, %q on line %d", c.input, got, err, c.records, c.message, c.line)
		}
	}
}

func TestChunk(t *testing.T) {
	cutter := NewCutter(strings.NewReader("\n\n"+declaration+"<c xmlns='n' xsi:type='&nbsp;'>\n<mods xmlns='m'/>"+mods("a")+mods("b")+"</c>"), testRecords, NewEnvelope())
	chunks, err := cutAll(cutter)
	if err != nil || len(chunks) != 2 {
		t.Fatalf("got %+v, %v", chunks, err)
	}
	first := chunks[0]
	if first.Name != testRecords[0] || first.Data != mods("a") || first.Line != 4 || first.Alone || len(first.Tolerated) != 4 || chunks[1].Tolerated != nil {
		t.Errorf("got %+v", chunks)
	}
	if cutter.Root() != (Name{"n", "c"}) || !cutter.Seen("n") || cutter.Seen(modsSpace) {
		t.Errorf("root %v, namespaces %q", cutter.Root(), cutter.spaces)
	}
	cutter.Reset(strings.NewReader(declaration + "\n" + mods("c") + "\n" + declaration + mods("d")))
	chunks, err = cutAll(cutter)
	if err != nil || outline(chunks) != "c d" || !chunks[1].Alone || chunks[0].Line != 2 || chunks[1].Tolerated != nil || cutter.Root() != (Name{"", "mods"}) || cutter.Seen("n") {
		t.Errorf("after Reset: got %+v, %v, root %v", chunks, err, cutter.Root())
	}
}

func TestReaderError(t *testing.T) {
	broken := errors.New("disk")
	for _, input := range []string{mods("a"), mods("a") + "<mods><t>", "<c>" + mods("a") + "<mods>", "<c>" + mods("a") + "<"} {
		chunks, err := cutAll(NewCutter(io.MultiReader(strings.NewReader(input), iotest.ErrReader(broken)), testRecords, NewEnvelope()))
		if got := outline(chunks); got != "a" || !errors.Is(err, broken) {
			t.Errorf("%q: got %q, %v", input, got, err)
		}
	}
}

func TestStreamLimits(t *testing.T) {
	filler := strings.Repeat("x", MaxRecordSize)
	around := func(s string) string { return "<c>" + mods("a") + s + mods("b") + "</c>" }
	nested := strings.Repeat("<mods><e>", 5000) + strings.Repeat("</e></mods>", 5000)
	for _, c := range []struct{ name, input, want, message string }{
		{"largest record", around("<mods><t>z</t>" + filler[21:] + "</mods>"), "a z b", ""},
		{"a byte more", around("<mods><t>z</t>" + filler[20:] + "</mods>"), "a !1 b", "limit of 16 MiB"},
		{"no end", around("<mods>" + filler + filler), "a !1 b", "limit of 16 MiB"},
		{"open sections", around("<mods><![CDATA[<!--" + filler + filler + "</mods>"), "a !1 b", "limit of 16 MiB"},
		{"deep record", around(nested), "a !1 b", "limit of 256 levels"},
		{"embedded file", around("<d>" + filler + filler + "</d>"), "a b", ""},
		{"long tag", around("<d e='" + filler + "'/>"), "a", "limit of 8 MiB"},
		{"long open tags", around(strings.Repeat("<d e='"+filler[:1<<20]+"'>", 9)), "a", "limit of 8 MiB"},
		{"long comment", around("<!--" + filler + "-->"), "a", "limit of 8 MiB"},
	} {
		cutter := NewCutter(strings.NewReader(c.input), testRecords, NewEnvelope())
		chunks, err := cutAll(cutter)
		if err == nil && len(chunks) > 1 {
			err = new(Tree).Parse(&chunks[1])
		}
		if got := outline(chunks); got != c.want || (err == nil) != (c.message == "") || !strings.Contains(fmt.Sprint(err), c.message) {
			t.Errorf("%s: got %q, %v", c.name, got, err)
		}
		if size := len(cutter.in.buffer); size > lastBuffer {
			t.Errorf("%s: the buffer grew to %d", c.name, size)
		}
	}
}
