package formats_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
)

func TestPastALimitOneRecordIsRefusedByName(t *testing.T) {
	huge := strings.Repeat("x", 16<<20)
	many := func(s string) string { return strings.Repeat(s, 5000) }
	numbered := func(format string) string {
		var all []byte
		for i := range 17000 {
			all = fmt.Appendf(all, format, i)
		}
		return string(all)
	}
	nested := []byte(cleanMODS)
	for range 9 {
		nested = gzipped(t, nested)
	}
	for name, c := range map[string]struct{ input, words string }{
		"depth":      {"<mods>" + strings.Repeat("<a>", 10000) + strings.Repeat("</a>", 10000) + "</mods>", "limit of 256"},
		"XML record": {"<mods><note>" + huge + "</note></mods>", "limit of 16 MiB"},
		"row":        {"pid,title\nh:1," + huge + "\n", "limit of 16 MiB"},
		"export":     {"id,Title: title\n" + strings.Repeat("H1,"+huge[:1<<20]+"\n", 17), "limit of 16 MiB"},
		"columns":    {"pid,title\n" + strings.Repeat("a,", 20000) + "\n", "columns"},
		"line":       {`{"title":"` + huge + `"}`, "limit of 16 MiB"},
		"list item":  {`[{"title":"` + huge + `"}]`, "limit of 16 MiB"},
		"list depth": {`[{"a":` + strings.Repeat("[", 20000), "limit of 10000 levels"},
		"keys":       {`{` + strings.Repeat(`"a":1,`, 250_000) + `"a":1}`, "limit of 250,000 keys"},
		"JSON depth": {`{"a":` + strings.Repeat("[", 20000) + strings.Repeat("]", 20000) + `}`, "limit of 10,000 levels"},
		"long paths": {"<mods><" + huge[:1<<20] + ">" + many("<x>y</x>") + "</" + huge[:1<<20] + "></mods>", "limit of 64 MiB"},
		"long type":  {`<itemMetadata><field fieldType="` + huge[:1<<20] + `">` + many("<a>b</a>") + "</field></itemMetadata>", "limit of 64 MiB"},
		"attributes": {`<itemMetadata><field fieldType="TITLE">` + many(`<attribute name="a">b</attribute>`) + "<values>" + many("<value><part>c</part></value>") + "</values></field></itemMetadata>", "limit of 64 MiB"},
		"long key":   {`{"` + huge[:1<<20] + `":{` + many(`"a":"b",`) + `"a":"b"}}`, "limit of 64 MiB"},
		"XML names":  {"<mods>" + numbered("<x%d>y</x%[1]d>") + "</mods>", "limit of 16384 different names"},
		"JSON names": {"{" + numbered(`"x%d":"y",`) + `"x":"y"}`, "limit of 16384 different names"},
		"archives":   {string(nested), "limit of 8 levels"},
	} {
		t.Run(name, func(t *testing.T) { wantRefusal(t, conversion{}.bytes(t, []byte(c.input)), c.words) })
	}
}

func TestAnArchiveWithoutEndIsRefused(t *testing.T) {
	bomb := append(gzipped(t, []byte("<modsCollection>")), bytes.Repeat(gzipped(t, bytes.Repeat([]byte(" "), 8<<20)), 100)...)
	wantRefusal(t, conversion{}.bytes(t, bomb), "unpacks past the limit")
}

func TestOneMalformedRecordAmongAThousand(t *testing.T) {
	input := []byte("<modsCollection>\n")
	for i := range 1000 {
		end := "</note>"
		if i == 500 {
			end = "</nope>"
		}
		input = fmt.Appendf(input, "<mods><note>%d%s</mods>\n", i, end)
	}
	o := conversion{to: "york"}.files(t, save(t, "all.xml", append(input, "</modsCollection>"...)))
	wantRefusal(t, o, "nope")
	if f := o.with("unreadable")[0]; o.Records.Written != 999 || f.Line != 502 || !strings.HasSuffix(f.File, "all.xml") {
		t.Errorf("got %+v and %v", o.Records, f)
	}
}

func TestARecordWithThousandsOfValuesIsKeptWhole(t *testing.T) {
	const count = 5000
	input := []byte("<mods><subject>")
	for i := range count {
		input = fmt.Appendf(input, `<topic valueURI="https://example.org/%d">term %[1]d</topic>`, i)
	}
	input = append(input, "</subject></mods>"...)
	for _, profile := range []string{"york", "mods"} {
		lines := conversion{from: profile, format: "jsonl"}.bytes(t, input)
		o := conversion{from: profile, format: "xml"}.bytes(t, lines.output)
		if o.Values.Mapped != 2*count || !bytes.Contains(o.output, []byte(`/4321">term 4321<`)) {
			t.Errorf("%s: got %+v", profile, o.Values)
		}
	}
}
