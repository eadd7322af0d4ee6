package source

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"testing"
	"testing/iotest"
)

func TestInputsComeInTheOrderGiven(t *testing.T) {
	enter(t, member{"z.xml", record}, member{"a.csv", sheet}, member{"m/1.xml", record})
	w, err := Open([]string{"z.xml", "-", "m", "-", "a.csv"}, strings.NewReader(`{"id":1}`))
	must(t, err)
	files := expect(t, w, 0, "z.xml", "stdin", "m/1.xml", "a.csv")
	for i, want := range []met{
		{name: "z.xml", content: record, kind: XML, named: true},
		{name: "stdin", content: `{"id":1}`, kind: JSON, named: true},
		{name: "m/1.xml", content: record, kind: XML},
		{name: "a.csv", content: sheet, kind: Text, named: true},
	} {
		if files[i] != want {
			t.Errorf("got %+v, want %+v", files[i], want)
		}
	}
}

func TestNoPathMeansStandardInput(t *testing.T) {
	long := longSheet()
	w, err := Open(nil, iotest.OneByteReader(strings.NewReader(long)))
	must(t, err)
	if files := expect(t, w, 0, "stdin"); files[0].content != long {
		t.Error("the content changed")
	}
	if _, err := Open(nil, nil); err == nil {
		t.Error("no error without standard input")
	}
}

func TestMissingInputIsRefusedBeforeAnyIsRead(t *testing.T) {
	enter(t, member{"a.xml", record})
	for _, path := range []string{"b.xml", "a.xml/b.xml"} {
		if _, err := Open([]string{"a.xml", path}, nil); err == nil || !strings.HasPrefix(err.Error(), path+": ") {
			t.Errorf("%s: got %v", path, err)
		}
	}
}

func TestNamedFilesAreNeverPassedOver(t *testing.T) {
	enter(t, member{"a.pdf", pdf}, member{"b", ""}, member{"c.jpg", jpeg}, member{"._d.xml", record})
	expect(t, open(t, "a.pdf", "b", "c.jpg", "._d.xml"), 0, "a.pdf is a PDF", "b is an empty file", "c.jpg is a JPEG image", "._d.xml")
}

func TestFileThatVanishesFailsAlone(t *testing.T) {
	enter(t, member{"1.xml", record}, member{"2.xml", record}, member{"3.xml", record})
	w := open(t, ".")
	_, err := w.Next()
	must(t, err)
	must(t, os.Remove("2.xml"))
	files := readAll(t, w)
	if len(files) != 2 || !errors.Is(files[0].err, fs.ErrNotExist) || strings.Contains(files[0].err.Error(), "2.xml") || files[1].err != nil {
		t.Errorf("got %+v", files)
	}
}

func TestErrorOfTheStreamIsReported(t *testing.T) {
	broken := errors.New("the line went down")
	for _, content := range []string{"", sheet, longSheet(), gzipOf(t, sheet)[:20], zipOf(t, member{"a.csv", longSheet()})} {
		expect(t, FromReader("", io.MultiReader(strings.NewReader(content), iotest.ErrReader(broken))), 0, failure("stdin", broken))
	}
}

func TestWrappedEOFIsNoCleanEnd(t *testing.T) {
	dropped := iotest.ErrReader(fmt.Errorf("reading the reply: %w", io.EOF))
	expect(t, FromReader("in", io.MultiReader(strings.NewReader(sheet), dropped)), 0, failure("in", errTruncated))
}

func TestCloseEndsTheWalk(t *testing.T) {
	w := stream(tarOf(t, member{"1.xml", record}, member{"2.xml", record}))
	_, err := w.Next()
	must(t, err)
	must(t, w.Close())
	if f, err := w.Next(); !errors.Is(err, io.EOF) {
		t.Errorf("got %+v, %v", f, err)
	}
}

func TestProgressRisesToItsTotal(t *testing.T) {
	long := longSheet()
	files := []member{{"1.csv", long}, {"2.csv", long}, {"3.csv", long}}
	enter(t, member{"a.zip", zipOf(t, files...)}, member{"b.tgz", gzipOf(t, tarOf(t, files...))}, member{"c/1.csv", long})
	w := open(t, "a.zip", "b.tgz", "c")
	var last int64
	for f, err := w.Next(); err == nil; f, err = w.Next() {
		must(t, drain(f))
		done, total := w.Progress()
		if done <= last || done > total {
			t.Errorf("%s: %d of %d, after %d", f.Name, done, total, last)
		}
		last = done
	}
	if done, total := w.Progress(); done != total || total == 0 {
		t.Errorf("ended at %d of %d", done, total)
	}

	w, err := Open([]string{"c", "-"}, strings.NewReader(sheet))
	must(t, err)
	readAll(t, w)
	if _, total := w.Progress(); total != 0 {
		t.Errorf("with a pipe the total is %d", total)
	}
}
