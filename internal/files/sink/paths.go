package sink

import (
	"crypto/rand"
	"os"
	"path/filepath"
	"runtime"
	"strings"
)

const (
	temporaryPrefix = ".crosswalk-"
	temporarySuffix = ".tmp"
	maxLinks        = 8 // followed toward a file that does not exist
)

// Temporary reports whether a file or folder of this name is unfinished output.
func Temporary(name string) bool {
	return strings.HasPrefix(name, temporaryPrefix) && strings.HasSuffix(name, temporarySuffix)
}

func temporaryIn(folder string) string {
	return filepath.Join(folder, temporaryPrefix+rand.Text()[:12]+temporarySuffix)
}

// discard removes a temporary file or folder. If that fails there is nothing
// left to try, and what remains is hidden and never read as input.
func discard(temp string) {
	if temp != "" {
		_ = os.RemoveAll(temp)
	}
}

// namesFolder reports whether path is a folder or, by its last slash, asks for one.
func namesFolder(path string) bool {
	if path != "" && os.IsPathSeparator(path[len(path)-1]) {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// namesDescriptor reports whether path stands for a file that the shell has
// opened. A rename would leave the shell holding the earlier one.
func namesDescriptor(path string) bool {
	return path == "/dev/stdout" || path == "/dev/stderr" ||
		strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/")
}

// resolve returns the absolute path with every link followed, even where its
// last elements do not exist yet.
func resolve(path string) string {
	if runtime.GOOS == "windows" {
		if abs, err := filepath.Abs(path); err == nil {
			path = abs
		}
	} else if here, err := os.Getwd(); err == nil && !filepath.IsAbs(path) {
		path = here + "/" + path // filepath.Abs would take out "link/.." unfollowed
	}
	return follow(path, maxLinks)
}

func follow(path string, links int) string {
	if whole, err := filepath.EvalSymlinks(path); err == nil {
		return whole
	}
	folder, name := filepath.Split(strings.TrimRight(path, string(filepath.Separator)))
	if folder == "" || name == "" {
		return path
	}
	folder = follow(folder, links)
	path = filepath.Join(folder, name)
	target, err := os.Readlink(path)
	if err != nil || links == 0 {
		return path
	}
	if !filepath.IsAbs(target) {
		target = folder + string(filepath.Separator) + target
	}
	return follow(target, links-1)
}
