package sink

import (
	"cmp"
	"errors"
	"os"
	"path/filepath"
	"sync"
	"syscall"
)

// syncers is how many files are synced at once. A disk serves those that wait
// together with one flush.
const syncers = 64

// syncFile puts a file's content on the disk, where the file system can.
func syncFile(file *os.File) error {
	err := file.Sync()
	if errors.Is(err, errors.ErrUnsupported) || errors.Is(err, syscall.EINVAL) {
		return nil
	}
	return err
}

// syncFiles syncs the named files of a folder.
func syncFiles(folder string, names []string) error {
	errs := make([]error, min(syncers, len(names)))
	var running sync.WaitGroup
	for first := range errs {
		running.Go(func() {
			for i := first; i < len(names) && errs[first] == nil; i += syncers {
				errs[first] = syncPath(filepath.Join(folder, names[i]), os.O_WRONLY)
			}
		})
	}
	running.Wait()
	return cmp.Or(errs...)
}

// syncFolder puts a folder's list of names on the disk. Not every system can,
// and the files are whole either way, so a failure is no error.
func syncFolder(path string) {
	_ = syncPath(path, os.O_RDONLY)
}

func syncPath(path string, flag int) error {
	file, err := os.OpenFile(path, flag, 0)
	if err != nil {
		return err
	}
	return cmp.Or(syncFile(file), file.Close())
}
