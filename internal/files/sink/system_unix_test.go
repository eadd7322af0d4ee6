//go:build unix

package sink

import (
	"fmt"
	"io/fs"
	"os"
	"syscall"
	"testing"
)

type fullDisk struct{ name string }

func (d fullDisk) Write([]byte) (int, error) {
	return 0, &fs.PathError{Op: "write", Path: d.name, Err: syscall.ENOSPC}
}

func TestFullDiskLeavesTheEarlierFile(t *testing.T) {
	before := tree{"old.xml": "old"}
	enter(t, before)
	for _, size := range []int{1, 2 * bufferSize} {
		f := start(t, "old.xml", "")
		f.buffer.Reset(fullDisk{f.temp})
		if _, err := f.Write(make([]byte, size)); size > bufferSize {
			expectError(t, err, "free some space")
		}
		expectError(t, f.Commit(), "cannot write old.xml: no space left on device; free some space")
		expectTree(t, before)
	}
}

func TestReplacedFilesKeepTheirMode(t *testing.T) {
	enter(t, tree{"old.xml": "old", "out/a.xml": "old"})
	names := []string{"old.xml", "out/a.xml"}
	for _, name := range names {
		must(t, os.Chmod(name, 0o640))
	}
	must(t, start(t, "old.xml", "new").Commit())
	must(t, startFolder(t, "out", "a").Commit())
	for _, name := range names {
		info, err := os.Stat(name)
		must(t, err)
		if info.Mode() != 0o640 {
			t.Errorf("%s has the mode %v", name, info.Mode())
		}
	}
}

func TestPipeIsWrittenDirectly(t *testing.T) {
	enter(t, nil)
	must(t, syscall.Mkfifo("pipe", 0o600))
	must(t, Clash("pipe", []string{"."}))
	read := make(chan string)
	go func() {
		content, _ := os.ReadFile("pipe")
		read <- string(content)
	}()
	must(t, start(t, "pipe", "new").Commit())
	if got := <-read; got != "new" {
		t.Errorf("got %q", got)
	}
}

func TestFileThatTheShellOpenedIsNotReplaced(t *testing.T) {
	enter(t, tree{"log": "old "})
	file, err := os.OpenFile("log", os.O_WRONLY|os.O_APPEND, 0)
	must(t, err)
	must(t, start(t, fmt.Sprint("/dev/fd/", file.Fd()), "new").Commit())
	must(t, file.Close())
	expectTree(t, tree{"log": "old new"})
}

func TestParentOfALinkIsWhereTheSystemFindsIt(t *testing.T) {
	enter(t, tree{"link": "-> far/deep", "far/deep/": "", "far/in.csv": "in"})
	expectError(t, Clash("link/../in.csv", []string{"far/in.csv"}), "also the input")
	must(t, start(t, "link/../out.xml", "new").Commit())
	expectTree(t, tree{"link": "-> far/deep", "far/deep/": "", "far/in.csv": "in", "far/out.xml": "new"})
}
