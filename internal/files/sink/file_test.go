package sink

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func TestFileAppearsOnlyAtCommit(t *testing.T) {
	long := strings.Repeat("new ", bufferSize)
	enter(t, tree{"old.xml": "old"})
	replacing, fresh := start(t, "old.xml", long), start(t, "new.xml", "new")
	if content, err := os.ReadFile("old.xml"); string(content) != "old" {
		t.Errorf("before Commit: %.20q, %v", content, err)
	}
	if _, err := os.Stat("new.xml"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("before Commit: %v", err)
	}
	entries, err := os.ReadDir(".")
	must(t, err)
	for _, e := range entries {
		if Temporary(e.Name()) == (e.Name() == "old.xml") {
			t.Errorf("Temporary(%q) is wrong", e.Name())
		}
	}
	must(t, replacing.Commit())
	must(t, fresh.Commit())
	fresh.Abort()
	expectError(t, fresh.Commit(), "already closed")
	expectTree(t, tree{"old.xml": long, "new.xml": "new"})
}

func TestAbortLeavesTheEarlierFileAndNoOther(t *testing.T) {
	before := tree{"old.xml": "old"}
	enter(t, before)
	for _, name := range []string{"old.xml", "new.xml"} {
		f := start(t, name, strings.Repeat("new ", bufferSize))
		f.Abort()
		f.Abort()
		expectError(t, f.Commit(), "already closed")
		expectTree(t, before)
	}
}

func TestAbortFromAnotherGoroutineStopsTheWriter(t *testing.T) {
	before := tree{"old.xml": "old"}
	enter(t, before)
	f, stopped := start(t, "old.xml", "new"), make(chan error)
	go func() {
		for block := make([]byte, 4<<10); ; {
			if _, err := f.Write(block); err != nil {
				stopped <- f.Commit()
				return
			}
		}
	}()
	f.Abort()
	expectError(t, <-stopped, "cannot write old.xml")
	expectTree(t, before)
}

func TestFailedRenameLeavesNoTemporaryFile(t *testing.T) {
	enter(t, nil)
	f := start(t, "out", "new")
	must(t, os.Mkdir("out", 0o777))
	expectError(t, f.Commit(), "cannot write out")
	expectTree(t, tree{"out/": ""})
}

func TestPlacesThatCannotTakeAFile(t *testing.T) {
	before := tree{"box/": "", "kept.xml": "old"}
	enter(t, before)
	must(t, os.Chmod("kept.xml", 0o444))
	for path, phrase := range map[string]string{
		"box":            "it is a folder",
		"new/":           "it is a folder",
		"absent/out.xml": "does not exist; create it first",
		"kept.xml":       "read-only",
		"kept.xml/a.xml": "cannot write kept.xml/a.xml",
		"":               "no name",
	} {
		_, err := Create(path)
		expectError(t, err, phrase)
	}
	expectTree(t, before)
}

func TestLinksStayAndLeadToTheNewFile(t *testing.T) {
	enter(t, tree{"a": "-> far/old.xml", "b": "-> far/new.xml", "far/old.xml": "old"})
	must(t, start(t, "a", "1").Commit())
	must(t, start(t, "b", "2").Commit())
	expectTree(t, tree{"a": "-> far/old.xml", "b": "-> far/new.xml", "far/old.xml": "1", "far/new.xml": "2"})
}

func TestClosedPipe(t *testing.T) {
	r, w, err := os.Pipe()
	must(t, err)
	must(t, r.Close())
	_, err = w.WriteString("a")
	must(t, w.Close())
	for err, want := range map[error]bool{err: true, writeError("out", err): true, io.ErrClosedPipe: true, io.EOF: false, nil: false} {
		if ClosedPipe(err) != want {
			t.Errorf("ClosedPipe(%v) is not %t", err, want)
		}
	}
}
