package formats_test

import (
	"bytes"
	"os"
	"testing"

	"github.com/crosswalk-engine/crosswalk/formats"
)

// Whatever is read can be copied to each format, with every value counted, and
// the XML that is written can be read.
func FuzzAnyInput(f *testing.F) {
	lines, err := os.ReadFile("../testdata/v1/records.jsonl")
	must(f, err)
	for line := range bytes.Lines(lines) {
		f.Add(line)
	}
	for _, s := range []string{
		cleanSheet, cleanMODS,
		"id,Title: title,Status: status\nH1,Tugs,minimal\nH1,Nets,\n",
		`<mods ID="a">x<name type="personal"><namePart type="family">W</namePart><displayForm>W</displayForm><role><roleTerm>pht</roleTerm></role></name><abstract><p>a<br/></p></abstract><extension><a xmlns="urn:a" b="c"/></extension></mods>`,
		`<itemMetadata><id>1</id><field fieldType="DATE_TAKEN"><attribute name="a" b="c"/><values><value><part property="year">1<i>2</i></part></value></values></field></itemMetadata>`,
		`{"profile":"mods","fields":{".":"a","@ID":"b","name":{"@type":"c","":"d"},"x:y":"e","extension":{"x:y/a":"f","b/@z:a":"g"}}}`,
	} {
		f.Add([]byte(s))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		for _, profile := range []string{"york", "uoft", "photocat", "mods"} {
			for _, format := range []string{"xml", "csv", "jsonl", "solr"} {
				o := conversion{from: profile, format: format}.bytes(t, data)
				if v := o.Values; v.Read != v.Mapped+v.Withheld+v.Dropped+v.Unmapped || v.Unmapped != len(o.with("unmapped")) {
					t.Fatalf("%s to %s: %+v", profile, format, v)
				}
				if format != "xml" || o.Records.Written == 0 {
					continue
				}
				back := conversion{from: profile, format: "jsonl", options: formats.Options{CheckSchema: true}}.bytes(t, o.output)
				if faults := append(back.with("unreadable"), back.with("not-mods")...); len(faults) > 0 {
					t.Fatalf("%s wrote\n%s\n%v", profile, o.output, faults)
				}
			}
		}
	})
}
