package jsonl

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"testing"
)

// A list is cut into the items that encoding/json finds, and every item is valid.
func FuzzList(f *testing.F) {
	for _, s := range []string{`[]`, `[ {"a": "]\\"}, 1 , "x,", [{}], null ]`, "{\n\"a\":[{}]}", `[{"a":1},]`, `[}`} {
		f.Add([]byte(s))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		l := list{in: bufio.NewReader(bytes.NewReader(data)), line: 1}
		var got [][]byte
		item, _, err := l.next()
		for ; err == nil; item, _, err = l.next() {
			if !json.Valid(item) {
				t.Fatalf("cut %q", item)
			}
			got = append(got, bytes.Clone(item))
		}
		var items []json.RawMessage
		if json.Unmarshal(data, &items) != nil || items == nil {
			return
		}
		if !errors.Is(err, io.EOF) || len(got) != len(items) {
			t.Fatalf("got %q and %v, want %q", got, err, items)
		}
		for i, item := range items {
			var want bytes.Buffer
			if json.Compact(&want, item) != nil || !bytes.Equal(got[i], want.Bytes()) {
				t.Fatalf("got %q, want %q", got[i], item)
			}
		}
	})
}
