package sink

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func must(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

// tree is files by their names. A name with a last slash is an empty folder,
// and content that begins with "-> " is a link.
type tree map[string]string

// enter makes the files in a new folder, and makes that the current one.
func enter(t *testing.T, files tree) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		must(t, os.MkdirAll(filepath.Dir(name), 0o777))
		if target, ok := strings.CutPrefix(content, "-> "); ok {
			if err := os.Symlink(target, name); err != nil {
				t.Skipf("no symbolic links here: %v", err)
			}
		} else if !strings.HasSuffix(name, "/") {
			must(t, os.WriteFile(name, []byte(content), 0o666))
		}
	}
}

// expectTree checks all that the current folder holds, hidden files included.
func expectTree(t *testing.T, want tree) {
	t.Helper()
	got := tree{}
	must(t, filepath.WalkDir(".", func(path string, e fs.DirEntry, err error) error {
		if err != nil || path == "." {
			return err
		}
		name := filepath.ToSlash(path)
		delete(got, filepath.ToSlash(filepath.Dir(path))+"/")
		switch {
		case e.IsDir():
			got[name+"/"] = ""
		case e.Type()&fs.ModeSymlink != 0:
			target, err := os.Readlink(path)
			got[name] = "-> " + filepath.ToSlash(target)
			return err
		default:
			content, err := os.ReadFile(path)
			got[name] = string(content)
			return err
		}
		return nil
	}))
	if !maps.Equal(got, want) {
		t.Errorf("got  %.40q\nwant %.40q", got, want)
	}
}

func expectError(t *testing.T, err error, phrase string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), phrase) || strings.Contains(err.Error(), temporaryPrefix) {
		t.Errorf("got %v, want an error with %q and no temporary name", err, phrase)
	}
}

func start(t *testing.T, path, content string) *File {
	t.Helper()
	f, err := Create(path)
	must(t, err)
	_, err = f.Write([]byte(content))
	must(t, err)
	return f
}

// startFolder stages a file for each id, with the id as its content.
func startFolder(t *testing.T, path string, ids ...string) *Folder {
	t.Helper()
	d, err := CreateFolder(path)
	must(t, err)
	for _, id := range ids {
		must(t, d.Add(id, "xml", []byte(id)))
	}
	return d
}
