//go:build unix

package sink

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

func brokenPipe(err error) bool { return errors.Is(err, syscall.EPIPE) }

func diskFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}

func inUse(err error) bool { return errors.Is(err, syscall.ETXTBSY) }

// inherit gives path the owner, group and mode of the file that it replaces,
// as far as the user and the file system allow.
func inherit(path string, earlier fs.FileInfo) {
	if stat, ok := earlier.Sys().(*syscall.Stat_t); ok && os.Chown(path, int(stat.Uid), int(stat.Gid)) != nil {
		_ = os.Chown(path, -1, int(stat.Gid))
	}
	_ = os.Chmod(path, earlier.Mode().Perm())
}
