package xmlscan

import (
	"io"
	"reflect"
	"strings"
	"testing"
)

// FuzzParse checks that etree accepts whatever Parse does, as the same tree,
// and that the cutter takes such a record whole.
func FuzzParse(f *testing.F) {
	for _, c := range texts {
		f.Add("<mods>" + c.content + "</mods>")
	}
	for _, c := range tolerable {
		f.Add(c.data)
	}
	for _, record := range damaged() {
		f.Add(record)
	}
	f.Add(`<mods xmlns:p="n" a='1&#10;"' p:a="&lt;"><p:b xmlns="m"><c xml:lang="en"/></p:b><mods/></mods>`)
	var tree Tree
	f.Fuzz(func(t *testing.T, data string) {
		chunk := Chunk{Data: data, Line: 1, Alone: true}
		if tree.Parse(&chunk) != nil {
			return
		}
		compareWithEtree(t, &tree, &chunk, data)
		if strings.Count(data, cdata.opener) > 1 || strings.Count(data, instruction.opener) > 1 {
			return // it may look like a section left open
		}
		root := Name{tree.Nodes[0].Space, tree.Nodes[0].Local}
		chunks, err := cutAll(NewCutter(strings.NewReader("<_>"+data+data+"</_>"), []Name{root}, NewEnvelope()))
		if root.Local != "_" && (err != nil || len(chunks) != 2 || chunks[0].Data != data || chunks[1].Data != data) {
			t.Fatalf("cut %q twice into %+v, %v", data, chunks, err)
		}
	})
}

type shortReader struct {
	io.Reader
	size int
}

func (r shortReader) Read(p []byte) (int, error) { return r.Reader.Read(p[:min(len(p), r.size)]) }

// FuzzCutter checks that the sizes of reads and of the buffer change nothing.
func FuzzCutter(f *testing.F) {
	for _, c := range envelopes {
		f.Add(c.input[:min(len(c.input), 2000)], uint8(0))
	}
	for _, c := range brokenEnvelopes {
		f.Add(c.input[:min(len(c.input), 2000)], uint8(2))
	}
	for _, record := range damaged() {
		f.Add(oaiStart+oai("1", record)+"\r\n"+oai("2", mods("a"))+"</OAI-PMH>", uint8(6))
	}
	whole := NewCutter(nil, testRecords, NewEnvelope())
	f.Fuzz(func(t *testing.T, input string, size uint8) {
		whole.Reset(strings.NewReader(input))
		want, wantErr := cutAll(whole)
		pieces := &Cutter{envelope: NewEnvelope(), records: testRecords, in: inputOf(int(size)/8 + 1)}
		pieces.Reset(shortReader{strings.NewReader(input), int(size)%8 + 1})
		got, err := cutAll(pieces)
		if !reflect.DeepEqual(got, want) || !reflect.DeepEqual(err, wantErr) {
			t.Fatalf("in pieces %+v, %v\nwhole %+v, %v", got, err, want, wantErr)
		}
		rest := input
		for _, chunk := range got {
			var found bool
			if _, rest, found = strings.Cut(rest, chunk.Data); !found && !whole.Seen(foxmlSpace) {
				t.Fatalf("%q is not in the input, or not in order", chunk.Data)
			}
		}
		outline(got) // parses each
	})
}

func inputOf(size int) input { return input{buffer: make([]byte, size)} }
