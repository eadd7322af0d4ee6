package formats_test

import (
	"bytes"
	"encoding/json"
	"os"
	"reflect"
	"strings"
	"testing"
)

func TestAJSONListIsReadInAnyLayout(t *testing.T) {
	own, err := os.ReadFile("../testdata/v1/records.jsonl")
	must(t, err)
	flat := `{"id":1,"title":"Tugs ], {\"x\": \\","size":{"w":[[5, 7]]}}` + "\n" + `{"id":2,"tags":["a","b"]}`
	for _, lines := range []string{string(own), flat} {
		want := conversion{}.bytes(t, []byte(strings.ReplaceAll(lines, "5, 7", "5,7")))
		list := "[" + strings.ReplaceAll(strings.TrimSpace(lines), "\n", ",") + "]"
		var indented, objects bytes.Buffer
		must(t, json.Indent(&indented, []byte(list), "", "\t"))
		for line := range strings.Lines(lines) {
			must(t, json.Indent(&objects, []byte(line), "", "  "))
		}
		for _, input := range []string{list, indented.String(), "\uFEFF" + strings.ReplaceAll(indented.String(), "\n", "\r\n"), objects.String()} {
			if got := (conversion{}).bytes(t, []byte(input)); len(got.read) < 2 || !reflect.DeepEqual(got.read, want.read) {
				t.Errorf("%s\ngot %v and %v, want %v", input, got.read, got.findings, want.read)
			}
		}
	}
}

func TestAFaultInAJSONListHasItsLine(t *testing.T) {
	for name, c := range map[string]struct {
		input, words string
		line, read   int
	}{
		"no object":      {"[{\"a\":1},\n7,\n{\"a\":2}]", "not an object", 2, 2},
		"half character": {"[{\"a\":1},\n\n{\"a\":\"\\ud83d\"},{\"a\":2}]", "half of a character", 3, 2},
		"open quote":     {"[{\"a\":1},\n{\n\"a\":\"b,\n\"c\":[{\"d\":1}]}]", "not valid", 3, 1},
		"inner comma":    {"[{\"a\":1},\n{\n\"a\":1\n\"b\":2},{\"a\":3}]", "not valid", 4, 1},
		"outer comma":    {"[{\"a\":1}\n{\"a\":2}]", "not valid", 2, 1},
		"last comma":     {"[{\"a\":1},\n]", "not valid", 2, 1},
		"cut in an item": {"[{\"a\":1},\n{\"a\":", "ends before", 2, 1},
		"cut after one":  {"[{\"a\":1},\n{\"a\":2}", "ends before", 2, 2},
		"text after":     {"[{\"a\":1}]\nx", "not valid", 2, 1},
		"comment":        {"// boxes\n[\n{\"a\":1}]", "under a comment", 0, 0},
		"wrapper":        {"{\n\"data\": {\"rows\": [ {\"a\":1}, {\"a\":2} ]}}", "may be the records", 1, 0},
	} {
		t.Run(name, func(t *testing.T) {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				o := conversion{}.bytes(t, []byte(strings.ReplaceAll(c.input, "\n", lineEnd)))
				wantRefusal(t, o, c.words)
				if got := o.with("unreadable"); len(got) != 1 || got[0].Line != c.line || len(o.read) != c.read {
					t.Errorf("got %v and %v, want line %d and %d records", got, o.read, c.line, c.read)
				}
			}
		})
	}
}
