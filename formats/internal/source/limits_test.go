package source

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
)

func TestSizeLimitsAtTheirEdges(t *testing.T) {
	for _, c := range []struct {
		packed, unpacked int64
		want             error
	}{
		{1, RatioFloor, nil},
		{1, RatioFloor + 1, errRatio},
		{1 << 20, MaxRatio << 20, nil},
		{1 << 20, (MaxRatio + 1) << 20, errRatio},
		{MaxUnpacked, MaxUnpacked, nil},
		{MaxUnpacked, MaxUnpacked + 1, errTotal},
	} {
		if err := checkSize(c.packed, c.unpacked); !errors.Is(err, c.want) {
			t.Errorf("%d bytes from %d: got %v, want %v", c.unpacked, c.packed, err, c.want)
		}
	}
}

func TestNestingIsLimited(t *testing.T) {
	archive := record
	for range MaxDepth {
		archive = gzipOf(t, archive)
	}
	expect(t, stream(archive), 0, "in")
	expect(t, stream(gzipOf(t, archive)), 0, failure("in", errDepth))
}

func TestPassingALimitEndsThatInputAlone(t *testing.T) {
	deep := record
	for range MaxDepth + 1 {
		deep = zipOf(t, member{"a", deep}, member{"b", deep})
	}
	huge := rawZipOf(t, zip.FileHeader{Name: "1.xml", UncompressedSize64: 4 << 30}, record)
	enter(t, member{"deep", deep}, member{"huge", zipOf(t, member{"a", huge}, member{"b", huge})}, member{"z.xml", record})
	expect(t, open(t, "."), 0, failure("deep"+strings.Repeat("/a", MaxDepth), errDepth), failure("huge/a", errRatio), "z.xml")
}

// endless repeats its text for ever.
type endless struct {
	text string
	at   int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.at:])
	e.at = (e.at + n) % len(e.text)
	return n, nil
}

func TestArchiveThatUnpacksWithoutEnd(t *testing.T) {
	for name, c := range map[string]struct{ start, fill string }{
		"text":          {"id\n", "a"},
		"tar's padding": {tarOf(t, member{"1.xml", record}), "\x00"},
	} {
		t.Run(name, func(t *testing.T) {
			w := FromReader("in", io.MultiReader(strings.NewReader(gzipOf(t, c.start)), &endless{text: gzipOf(t, strings.Repeat(c.fill, 4<<20))}))
			var last error
			for f, err := w.Next(); err == nil; f, err = w.Next() {
				last = errors.Join(f.Err, drain(f))
			}
			if !errors.Is(last, errRatio) || !strings.Contains(last.Error(), "limit of 128 MiB and 500 times") {
				t.Errorf("got %v", last)
			}
		})
	}
}

func TestZipDirectoryIsRefusedBeforeItIsAllHeld(t *testing.T) {
	files := make([]member, 1000)
	for i := range files {
		files[i] = member{fmt.Sprint(i, "/")}
	}
	archive := zipOf(t, files...)
	m := meter{unpacked: RatioFloor - 100*tarBlock}
	if _, err := readDirectory(io.NewSectionReader(strings.NewReader(archive), 0, int64(len(archive))), &m); !errors.Is(err, errRatio) {
		t.Errorf("got %v", err)
	}
	if over := m.unpacked - RatioFloor; over > 200*tarBlock {
		t.Errorf("went %d bytes past the limit", over)
	}
}
