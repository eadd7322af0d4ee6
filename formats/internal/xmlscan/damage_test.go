package xmlscan

import (
	"fmt"
	"strings"
	"testing"
)

// damaged holds malformed records of one line each.
func damaged() []string {
	records := []string{
		"<mods><title>x</title>",
		"<mods><title>x</title></mod>",
		"<mods><title>x</title></MODS>",
		"<mods><title>x</title></mods:mods>",
		"<mods><title>x</title></mods",
		"<mods><title>x</title><mods>",
		"<mods><title>x</title>/mods>",
		"<mods><title>x</mods></title><note/></mods>",
		"<mods><title>a <mods> b</title></mods>",
		"<mods><title>x",
		"<mods><title>",
		"<mods><tit",
		"<mods><title a='x",
		"<mods><!-- x",
		"<mods><![CDATA[x",
		"<mods><title><![CDATA[x",
		"<mods><extension><?xml version='1.0'?>" + mods("x") + "</extension></mods>",
		"<mods",
		"<mods version='3><title>x</title></mods>",
		"<mods version=3><title>x</title></mods>",
		"<mods version=3/>",
		"<mod><title>x</title></mods>",
		"<title>x</title></mods>",
		"<m:mods><title>x</title></m:mods>",
		"<mods><extension>" + mods("x") + "</extension>&</mods>",
		"<mods><extension><a/><b>x</b>" + mods("x") + mods("x") + "</extension>",
		"<mods><!-- " + mods("x") + " --><![CDATA[</mods>]]>&</mods>",
		"<mods><!-- -- " + mods("x") + " --></mods>",
		"<mods><?xml version='1.0'?></mods>",
	}
	for _, c := range malformed {
		records = append(records, "<mods>"+c.content+"</mods>", mods(c.content))
	}
	return records
}

func TestMalformedRecordFailsAlone(t *testing.T) {
	layouts := []struct {
		name, start, end string
		wrap             func(id, record string) string
	}{
		{"collection", "<modsCollection>", "</modsCollection>", func(_, record string) string { return record }},
		{"joined files", "", "", func(_, record string) string { return declaration + record }},
		{"bare", "", "", func(_, record string) string { return record }},
		{"OAI-PMH", oaiStart, "</OAI-PMH>", oai},
	}
	neighbours := []string{
		mods("ok"),
		mods("<![CDATA[ok]]>"),
		mods("ok<!-- x --><?p?>"),
		"<mods><title>ok</title><extension>" + mods("x") + "</extension></mods>",
	}
	for _, layout := range layouts {
		for _, bad := range damaged() {
			for _, good := range neighbours {
				for _, pattern := range []string{"xooo", "oxoo", "ooox", "oxxo", "xoxo"} {
					input, want := layout.start, []string{}
					for i, kind := range pattern {
						record, word, id := good, "ok", fmt.Sprint("i", i)
						if kind == 'x' {
							record, word = bad, fmt.Sprint("!", i+1)
						}
						if layout.name == "OAI-PMH" {
							word = id + "=" + word
						}
						input, want = input+layout.wrap(id, record)+"\n", append(want, word)
					}
					chunks, err := cutString(input + layout.end)
					if got := outline(chunks); err != nil || got != strings.Join(want, " ") {
						t.Errorf("%s, %s, %q beside %q: got %q, %v", layout.name, pattern, bad, good, got, err)
					}
				}
			}
		}
	}
}

func TestBrokenStartTagAfterARecord(t *testing.T) {
	for _, bad := range []string{"< mods><t/></mods>", "<modsversion='3'><t/></mods>", "<mod><t>&</t></mods>"} {
		chunks, err := cutString("<c>" + mods("a") + "\n" + bad + mods("b") + "</c>")
		if got := outline(chunks); err != nil || got != "a !2 b" {
			t.Errorf("%s: got %q, %v", bad, got, err)
		}
	}
}

func TestCutOffByTheNextEnvelope(t *testing.T) {
	input := oaiStart + strings.TrimSuffix(oai("1", "<mods><title>x"), "</metadata></record>") + oai("2", mods("a")) +
		"<record><metadata><mods><title>\n" + declaration + oaiStart + oai("3", mods("b")) + "</OAI-PMH>"
	chunks, err := cutString(input)
	if got := outline(chunks); err != nil || got != "1=!1 2=a !1 3=b" {
		t.Errorf("got %q, %v", got, err)
	}
}

// hostile holds what makes each record's search run to the end of the input.
var hostile = []string{"<mods>x", "<mods><![CDATA[", "<mods><!--", "<mods><?", "<mods><a%d>", "<p%d:mods>"}

func repeated(format string, n int) string {
	if strings.Contains(format, "%") {
		return numbers(format, n)
	}
	return strings.Repeat(format, n)
}

func TestSearchesSpendTheirBudget(t *testing.T) {
	const n = 20000
	for _, format := range hostile {
		cutter := NewCutter(strings.NewReader("<c>"+repeated(format, n)+"</c>"), testRecords, NewEnvelope())
		if chunks, err := cutAll(cutter); err != nil || len(chunks) != n {
			t.Errorf("%s: %d chunks, %v", format, len(chunks), err)
		}
		if cutter.wasted > 4*MaxRecordSize+8*cutter.in.passed {
			t.Errorf("%s: %d bytes searched in vain", format, cutter.wasted)
		}
	}
}

func BenchmarkHostile(b *testing.B) {
	for _, format := range hostile {
		for _, n := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprint(format, n), func(b *testing.B) {
				input, cutter := []byte("<c>"+repeated(format, n)+"</c>"), NewCutter(nil, testRecords, NewEnvelope())
				b.SetBytes(int64(len(input)))
				for b.Loop() {
					if err := drain(cutter, input); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
