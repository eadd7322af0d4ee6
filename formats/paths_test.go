package formats_test

import (
	"bytes"
	"regexp"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
)

func TestStoredSheetsOfMODSOpenWhole(t *testing.T) {
	toXML := conversion{from: "mods", format: "xml"}
	want := toXML.files(t, "../testdata/v1/mods.xml").output
	for _, name := range []string{"mods-piped.csv", "mods-ordered.csv"} {
		got := toXML.files(t, "../testdata/v1/"+name).output
		if indents := regexp.MustCompile(`\n *`); !bytes.Equal(indents.ReplaceAll(got, nil), indents.ReplaceAll(want, nil)) {
			t.Errorf("%s: got\n%swant\n%s", name, got, want)
		}
	}
}

// sameValues is a mapper that copies a record.
type sameValues struct{}

func (sameValues) Map(src, dst *crosswalk.Record) error {
	dst.Profile = src.Profile
	for _, v := range src.Values {
		dst.Add(v.Pieces...)
	}
	return nil
}

func TestClosedProfileGoesByPath(t *testing.T) {
	york, err := library().Profile("york")
	must(t, err)
	p := *york
	p.Sheet.Paths = true
	convert := func(data []byte, format string) []byte {
		in, err := formats.NewReader(&p, "records", bytes.NewReader(data))
		must(t, err)
		return run(t, in, sameValues{}, &p, format).output
	}
	record := []byte(`<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Tugs</title></titleInfo><subject><topic>Ice</topic></subject></mods>`)
	want := convert(record, "xml")
	for format, keys := range map[string]string{"csv": "titleInfo/title,subject/topic,(order)", "jsonl": `"titleInfo":[{"title":"Tugs"}]`} {
		flat := convert(record, format)
		if got := convert(flat, "xml"); !bytes.Contains(flat, []byte(keys)) || !bytes.Equal(got, want) {
			t.Errorf("got\n%sand from that\n%swant %s and\n%s", flat, got, keys, want)
		}
	}
}
