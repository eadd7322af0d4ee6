// Package corpus gives tests the real collections, schemas and tools that are
// not part of this repository.
package corpus

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Variable names the environment variable that holds the folder of corpora
// and standards. Where it is set, whatever is missing fails the test.
const Variable = "CROSSWALK_CORPUS"

// Path returns the file at a slash-separated name inside the corpus folder,
// and skips the test when no folder is set.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	root := os.Getenv(Variable)
	if root == "" {
		tb.Skipf("set %s to run the tests on real collections", Variable)
	}
	path := filepath.Join(root, filepath.FromSlash(name))
	if _, err := os.Stat(path); err != nil {
		tb.Fatalf("%s is set, but: %v", Variable, err)
	}
	return path
}

// Tool returns the path of an installed program. Without it the test is
// skipped, or fails when the corpus folder is set.
func Tool(tb testing.TB, name string) string {
	tb.Helper()
	path, err := exec.LookPath(name)
	if err == nil {
		return path
	}
	if os.Getenv(Variable) != "" {
		tb.Fatalf("%s is set, but: %v", Variable, err)
	}
	tb.Skipf("install %s to run this test", name)
	return ""
}
