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

// A Spool is written, and then read once. The zero value is ready to use.
type Spool struct {
	buf  []byte
	file *os.File
}

// Write implements [io.Writer].
func (s *Spool) Write(p []byte) (int, error) {
	if s.buf = append(s.buf, p...); len(s.buf) < inMemory {
		return len(p), nil
	}
	var err error
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "crosswalk-*"); err == nil {
			// Where an open file can be removed, not even a crash leaves it behind.
			_ = os.Remove(s.file.Name())
		}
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

// Reader returns all that was written.
func (s *Spool) Reader() (*bufio.Reader, error) {
	if s.file == nil {
		return bufio.NewReader(bytes.NewReader(s.buf)), nil
	}
	_, err := s.file.Seek(0, io.SeekStart)
	return bufio.NewReaderSize(io.MultiReader(s.file, bytes.NewReader(s.buf)), 64<<10), err
}

// Close discards the bytes. It may be called again.
func (s *Spool) Close() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
	}
	s.buf, s.file = nil, nil
}
