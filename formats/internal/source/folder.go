package source

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/files/sink"
)

const separator = string(filepath.Separator)

var errBrokenLink = errors.New("it is a link that leads to no file; mend or remove it")

// lister gathers the files of folders, sorted by name, depth first.
type lister struct {
	w        *Walker
	excluded []fs.FileInfo
	seen     map[string]bool // the folders of one input, with links followed
	found    []input
}

func newLister(w *Walker) *lister {
	l := &lister{w: w}
	for _, path := range w.excluded {
		if info, err := os.Stat(realPath(path)); err == nil {
			l.excluded = append(l.excluded, info)
		}
	}
	return l
}

// realPath returns path made absolute and with its links followed.
func realPath(path string) string {
	if followed, err := filepath.EvalSymlinks(path); err == nil {
		path = followed
	}
	if here, err := os.Getwd(); err == nil && !filepath.IsAbs(path) {
		if here, err = filepath.EvalSymlinks(here); err == nil {
			return filepath.Join(here, path)
		}
	}
	return path
}

func (l *lister) root(path string) {
	l.seen = map[string]bool{}
	l.folder(path, realPath(path))
}

// folder lists the folder at path, which links aside is at location.
func (l *lister) folder(path, location string) {
	if l.seen[location] {
		l.w.passOver(path)
		return
	}
	l.seen[location] = true
	entries, err := os.ReadDir(path)
	if err != nil {
		l.found = append(l.found, input{name: path, err: err})
	}
	// filepath.Join would take out "link/.." unfollowed.
	prefix := path
	if path == "." {
		prefix = ""
	} else if !os.IsPathSeparator(path[len(path)-1]) {
		prefix += separator
	}
	l.found = slices.Grow(l.found, len(entries))
	for _, e := range entries {
		switch path := prefix + e.Name(); {
		case sink.Temporary(e.Name()) || l.isExcluded(e):
		case housekeeping(e.Name()):
			l.w.passOver(path)
		case e.IsDir():
			l.folder(path, filepath.Join(location, e.Name()))
		case e.Type().IsRegular():
			l.found = append(l.found, input{name: path})
		default:
			l.special(path, location)
		}
	}
}

func (l *lister) isExcluded(e fs.DirEntry) bool {
	return slices.ContainsFunc(l.excluded, func(excluded fs.FileInfo) bool {
		if !strings.EqualFold(e.Name(), excluded.Name()) {
			return false
		}
		info, err := e.Info()
		return err == nil && os.SameFile(info, excluded)
	})
}

// special lists a link, a pipe or a device in the folder at location. Windows
// counts junctions and files kept in a cloud among them.
func (l *lister) special(path, location string) {
	info, err := os.Stat(path)
	switch {
	case err != nil && companionName(path):
		l.w.passOver(path)
	case errors.Is(err, fs.ErrPermission):
		l.found = append(l.found, input{name: path, err: err})
	case err != nil:
		l.found = append(l.found, input{name: path, err: errBrokenLink})
	case slices.ContainsFunc(l.excluded, func(excluded fs.FileInfo) bool { return os.SameFile(info, excluded) }):
	case info.IsDir():
		target := realPath(path)
		if strings.HasPrefix(location+separator, strings.TrimSuffix(target, separator)+separator) {
			l.w.passOver(path) // a loop
		} else {
			l.folder(path, target)
		}
	case info.Mode()&(fs.ModeNamedPipe|fs.ModeSocket|fs.ModeDevice) != 0:
		l.w.passOver(path)
	default:
		l.found = append(l.found, input{name: path})
	}
}
