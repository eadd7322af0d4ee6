// Package spool keeps bytes that must wait for something later, in memory
// while they are few and in a temporary file after that.
package spool

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
)

const inMemory = 1 << 20

// A Spool is written, and then read. The zero value is ready to use.
type Spool struct {
	buf  []byte
	file *os.File
}

// Write implements [io.Writer].
func (s *Spool) Write(p []byte) (int, error) {
	s.buf = append(s.buf, p...)
	if len(s.buf) < inMemory {
		return len(p), nil
	}
	var err error
	if s.file == nil {
		s.file, err = NewFile()
	}
	if err == nil {
		_, err = s.file.Write(s.buf)
	}
	if err != nil {
		return 0, fmt.Errorf("cannot keep a temporary file: %w; free some space, or point TMPDIR elsewhere", err)
	}
	s.buf = s.buf[:0]
	return len(p), nil
}

// Reader returns all that was written. Writing may go on once it is read to its end.
func (s *Spool) Reader() (*bufio.Reader, error) {
	if s.file == nil {
		return bufio.NewReader(bytes.NewReader(s.buf)), nil
	}
	_, err := s.file.Seek(0, io.SeekStart)
	return bufio.NewReaderSize(io.MultiReader(s.file, bytes.NewReader(s.buf)), 64<<10), err
}

// Close discards the bytes. It may be called again.
func (s *Spool) Close() {
	Discard(s.file)
	s.buf, s.file = nil, nil
}

// NewFile opens a temporary file, which [Discard] ends. Where an open file can
// lose its name, not even a kill leaves it behind.
func NewFile() (*os.File, error) {
	f, err := os.CreateTemp("", "crosswalk-*")
	if err == nil {
		_ = os.Remove(f.Name())
	}
	return f, err
}

// Discard closes and removes a temporary file, if there is one. Its content is
// not wanted, so no error matters.
func Discard(f *os.File) {
	if f != nil {
		_ = f.Close()
		_ = os.Remove(f.Name())
	}
}
