// Package golden keeps generated files, such as reference pages, current.
package golden

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// Variable, when set in the environment, has [Check] rewrite files.
const Variable = "CROSSWALK_UPDATE"

// Check fails the test unless the file at path holds want.
func Check(tb testing.TB, path, want string) {
	tb.Helper()
	if os.Getenv(Variable) != "" {
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			tb.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			tb.Fatal(err)
		}
	}
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatalf("%v; run make generate", err)
	}
	has, wants := strings.Split(string(data)+"\x00", "\n"), strings.Split(want+"\x00", "\n")
	for i := range min(len(has), len(wants)) {
		if has[i] != wants[i] {
			tb.Fatalf("%s:%d is out of date; run make generate\n has: %q\nwant: %q", path, i+1, has[i], wants[i])
		}
	}
}
