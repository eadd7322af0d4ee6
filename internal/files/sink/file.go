// Package sink writes output that is whole or absent. What is written appears
// under its name only at Commit, and until then earlier output is untouched.
package sink

import (
	"bufio"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

const bufferSize = 256 << 10

// File is buffered output to one file. Abort may be called from any goroutine.
type File struct {
	name   string // as the user gave it
	target string // with links followed
	temp   string // empty when the target is written directly
	file   *os.File
	buffer *bufio.Writer

	mu    sync.Mutex
	ended bool
}

// Create starts a file that will replace path. An existing file keeps its
// mode, and a symbolic link is followed. A device or a pipe has nothing to
// replace and is written directly.
func Create(path string) (*File, error) {
	f := &File{name: path}
	if err := f.open(); err != nil {
		return nil, writeError(path, err)
	}
	f.buffer = bufio.NewWriterSize(f.file, bufferSize)
	return f, nil
}

func (f *File) open() error {
	earlier, err := os.Stat(f.name)
	switch {
	case f.name == "":
		return errors.New("the output has no name")
	case namesFolder(f.name):
		return errors.New("it is a folder; name a file")
	case errors.Is(err, fs.ErrNotExist):
		return f.stage(0o666)
	case err != nil:
		return err
	case !earlier.Mode().IsRegular() || namesDescriptor(f.name):
		f.file, err = os.OpenFile(f.name, os.O_WRONLY|os.O_APPEND, 0)
		return err
	}
	if err := replaceable(f.name, earlier); err != nil {
		return err
	}
	// Until it has the earlier file's group, nobody else may open it.
	if err := f.stage(0o600); err != nil {
		return err
	}
	inherit(f.temp, earlier)
	return nil
}

func (f *File) stage(mode fs.FileMode) error {
	f.target = resolve(f.name)
	folder := filepath.Dir(f.target)
	f.temp = temporaryIn(folder)
	var err error
	f.file, err = os.OpenFile(f.temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("the folder %s does not exist; create it first", folder)
	}
	return err
}

// Write buffers p. After an error, every Write and the Commit fail.
func (f *File) Write(p []byte) (int, error) {
	n, err := f.buffer.Write(p)
	return n, writeError(f.name, err)
}

// Commit syncs the file and puts it in its place. After an error the earlier file is whole
// and the temporary one is gone.
func (f *File) Commit() error {
	err := f.buffer.Flush() // outside the lock: a pipe may block, and Abort must not
	if err == nil && f.temp != "" {
		err = syncFile(f.file)
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.ended {
		return writeError(f.name, errEnded)
	}
	f.ended = true
	if closeErr := f.file.Close(); err == nil {
		err = closeErr
	}
	if err == nil && f.temp != "" {
		err = os.Rename(f.temp, f.target)
	}
	if err != nil {
		discard(f.temp)
	} else if f.temp != "" {
		syncFolder(filepath.Dir(f.target))
	}
	return writeError(f.name, err)
}

// Abort discards what was written. It does nothing after Commit or Abort.
func (f *File) Abort() {
	f.mu.Lock()
	defer f.mu.Unlock()
	if !f.ended {
		f.ended = true
		_ = f.file.Close() // the content is not wanted
		discard(f.temp)
	}
}

// replaceable refuses a file that the user could not write over, which a
// rename would replace all the same.
func replaceable(path string, earlier fs.FileInfo) error {
	if earlier.Mode().Perm()&0o222 == 0 {
		return errReadOnly
	}
	probe, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return probe.Close()
}
