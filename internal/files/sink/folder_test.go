package sink

import (
	"os"
	"testing"
)

func TestEachIDHasItsOwnFileInsideTheFolder(t *testing.T) {
	enter(t, nil)
	must(t, startFolder(t, "new/out/", "a/b", "../x", "CON", "A1", "a1", "a1", "").Commit())
	expectTree(t, tree{
		"new/out/a%2Fb.xml": "a/b", "new/out/%2E.%2Fx.xml": "../x", "new/out/%43ON.xml": "CON",
		"new/out/A1.xml": "A1", "new/out/a1~2.xml": "a1", "new/out/a1~3.xml": "a1", "new/out/record.xml": "",
	})
}

func TestFolderThatExistsKeepsItsOtherFiles(t *testing.T) {
	enter(t, tree{"out/a.xml": "old", "out/other.xml": "old", "out/c.xml": "-> ../in.xml", "in.xml": "in"})
	d := startFolder(t, "out", "a", "b", "c")
	must(t, d.Commit())
	d.Abort()
	expectError(t, d.Add("d", "xml", nil), "already closed")
	expectError(t, d.Commit(), "already closed")
	expectTree(t, tree{"out/a.xml": "a", "out/b.xml": "b", "out/c.xml": "c", "out/other.xml": "old", "in.xml": "in"})
}

func TestAbortedFolderLeavesNothing(t *testing.T) {
	before := tree{"out/a.xml": "old"}
	enter(t, before)
	for _, path := range []string{"out", "new", "out/new/deeper"} {
		d := startFolder(t, path, "a", "b")
		d.Abort()
		expectError(t, d.Commit(), "already closed")
		expectTree(t, before)
	}
}

func TestFailedCommitPutsTheEarlierFilesBack(t *testing.T) {
	before := tree{"out/a.xml": "old", "out/folder.xml/": "", "out/kept.xml": "old", "out/z.xml": "old"}
	enter(t, before)
	must(t, os.Chmod("out/kept.xml", 0o444))
	for id, phrase := range map[string]string{"folder": "a folder has that name", "kept": "read-only"} {
		expectError(t, startFolder(t, "out", "a", "b", id, "z").Commit(), phrase)
		expectTree(t, before)
	}
}

func TestFailedAddFailsTheCommit(t *testing.T) {
	before := tree{"out/a.xml": "old"}
	enter(t, before)
	d := startFolder(t, "out", "a")
	expectError(t, d.Add("b", "no/such", nil), "cannot write out")
	expectError(t, d.Add("c", "xml", nil), "cannot write out")
	expectError(t, d.Commit(), "cannot write out")
	expectTree(t, before)
}

func TestFileIsNoPlaceForAFolder(t *testing.T) {
	before := tree{"a.xml": "old"}
	enter(t, before)
	for _, path := range []string{"a.xml", "a.xml/", "a.xml/out"} {
		_, err := CreateFolder(path)
		expectError(t, err, "is a file, not a folder")
	}
	expectTree(t, before)
}
