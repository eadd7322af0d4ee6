package jsonl

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"
	"unicode/utf8"
)

// go-json's users have seen characters broken at the edges of its buffers.
func longTexts() (texts []string) {
	for _, size := range []int{511, 1023, 4095, 65535} {
		for shift := range 4 {
			texts = append(texts, strings.Repeat("x", size-shift)+"🚢\n東é")
		}
	}
	return texts
}

func FuzzStringsAgreeWithEncodingJSON(f *testing.F) {
	for _, s := range append(longTexts(), "", "plain", `"\/`, "<&>", "\x00\x1f\x7f\b\f", "\u2028\uFFFD\uFFFF", `\ud83d`, "a\xff") {
		f.Add(s)
	}
	f.Fuzz(func(t *testing.T, s string) {
		theirs, _ := json.Marshal(s)
		ours := AppendString(nil, s)
		var want, got string
		if err := json.Unmarshal(theirs, &want); err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(ours, &got); err != nil || got != want || !utf8.Valid(ours) {
			t.Errorf("wrote %s, which encoding/json reads as %q, %v", ours, got, err)
		}
		if got := scalar(string(theirs)); got != want || hasHalfCharacter(string(theirs)) {
			t.Errorf("read %s as %q", theirs, got)
		}
	})
}

func FuzzLinesAgreeWithEncodingJSON(f *testing.F) {
	for _, s := range []string{
		`{}`, `{"":""}`, `{"a":[]}`, `{"a":[ ],"b":{ }}`, `{ "a" : [ 1 , "]" , {"b":"}\\"} , [ null ] ] , "a\"" : -1.5e3 }`,
		`{"version":1,"profile":"york","id":"H1","fields":{"title":["\ud83d\udea2\u00e9\/"]},"more":true}`,
		`{"a":"\ud83d"}`, `{"a":"\\ud83d"}`, `{"a":"\udea2\ud83d"}`, `{"a":1,}`, `{"a":01}`, `{"a":1}{"a":2}`, "{\"a\":\"\t\"}", `{"version":99999999999999999999,"fields":{}}`,
	} {
		f.Add([]byte(s))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if data = bytes.TrimSpace(data); len(data) == 0 {
			return
		}
		if _, err := Decode(data); err == nil {
			compare(t, string(data))
		}
	})
}

// compare takes a value apart both ways.
func compare(t *testing.T, raw string) {
	switch raw[0] {
	case '{':
		var want map[string]json.RawMessage
		got := map[string]string{}
		for key, value := range members(raw) {
			got[key] = value
			compare(t, value)
		}
		if err := json.Unmarshal([]byte(raw), &want); err != nil || len(got) != len(want) {
			t.Fatalf("%s: got %q, want %s, %v", raw, got, want, err)
		}
		for key, value := range want {
			if got[key] != string(value) {
				t.Fatalf("%s: %q is %s, want %s", raw, key, got[key], value)
			}
		}
	case '[':
		var want []json.RawMessage
		err := json.Unmarshal([]byte(raw), &want)
		for item := range items(raw) {
			if len(want) == 0 || item != string(want[0]) {
				t.Fatalf("%s: got %s, want the first of %s", raw, item, want)
			}
			want = want[1:]
			compare(t, item)
		}
		if err != nil || len(want) > 0 {
			t.Fatalf("%s: missed %s, %v", raw, want, err)
		}
	case '"':
		var want string
		if err := json.Unmarshal([]byte(raw), &want); err != nil || scalar(raw) != want {
			t.Fatalf("%s: got %q, want %q, %v", raw, scalar(raw), want, err)
		}
	}
}
