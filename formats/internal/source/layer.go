package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/crosswalk-engine/crosswalk/internal/files/spool"
)

// layer reads the file at one depth of nesting. It is reused from file to
// file, so a small file costs no buffer of its own.
type layer struct {
	buffer []byte
	head   []byte
	unread []byte    // of head
	rest   io.Reader // what follows head
	err    error     // what ended rest, in words

	gzip  gunzipper
	spool *os.File
}

// fill starts on a new file and reads its head.
func (l *layer) fill(content io.Reader) {
	l.release()
	if l.buffer == nil {
		l.buffer = make([]byte, headSize)
	}
	l.unread, l.rest, l.err = nil, content, nil
	n := 0
	for n < headSize && l.err == nil {
		more, _ := l.Read(l.buffer[n:]) // the error is kept in l.err
		n += more
	}
	l.head, l.unread = l.buffer[:n], l.buffer[:n]
}

// whole reports whether the head is all of the file.
func (l *layer) whole() bool { return errors.Is(l.err, io.EOF) }

// failure returns the error that has ended the reading, if any.
func (l *layer) failure() error {
	if l.whole() {
		return nil
	}
	return l.err
}

func (l *layer) Read(p []byte) (n int, err error) {
	if len(l.unread) > 0 {
		n = copy(p, l.unread)
		l.unread = l.unread[n:]
		return n, nil
	}
	if l.err == nil {
		n, err = l.rest.Read(p)
		l.err = explain(err)
	}
	return n, l.err
}

// seekable returns the unread file for reading in any order. Unless it is small
// or already on a disk, it is copied to a temporary file.
func (l *layer) seekable(file *os.File) (*io.SectionReader, error) {
	if l.whole() {
		return io.NewSectionReader(bytes.NewReader(l.head), 0, int64(len(l.head))), nil
	}
	if file != nil {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return io.NewSectionReader(file, 0, info.Size()), nil
		}
	}
	size, err := l.copyToSpool()
	if failure := l.failure(); failure != nil {
		return nil, failure
	}
	if errors.Is(err, errTotal) {
		return nil, err
	} else if err != nil {
		return nil, fmt.Errorf("it could not be copied to the temporary folder %s: %w; give it as a file of its own", os.TempDir(), pathless(err))
	}
	l.unread, l.rest, l.err = nil, io.NewSectionReader(l.spool, 0, size), nil
	return io.NewSectionReader(l.spool, 0, size), nil
}

func (l *layer) copyToSpool() (size int64, err error) {
	if l.spool, err = spool.NewFile(); err != nil {
		return 0, err
	}
	size, err = io.Copy(l.spool, io.LimitReader(l, MaxUnpacked+1))
	if size > MaxUnpacked {
		return 0, errTotal
	}
	return size, err
}

// release removes the temporary file, if any.
func (l *layer) release() {
	spool.Discard(l.spool)
	l.spool = nil
}
