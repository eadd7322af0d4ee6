package sink

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

var (
	errEnded    = errors.New("the output is already closed")
	errReadOnly = errors.New("it is read-only; make it writable or choose another name")
)

// ClosedPipe reports whether err means that the reader of the output has gone,
// as head does once it has its lines.
func ClosedPipe(err error) bool {
	return errors.Is(err, io.ErrClosedPipe) || brokenPipe(err)
}

// writeError tells of err, if any, under the name that the user gave rather
// than a temporary one.
func writeError(name string, err error) error {
	if err == nil {
		return nil
	}
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		err = e.Err
	} else if e, ok := errors.AsType[*os.LinkError](err); ok {
		err = e.Err
	}
	remedy := ""
	switch {
	case diskFull(err):
		remedy = "; free some space or write to another disk"
	case inUse(err):
		remedy = "; close it in the program that has it open"
	case errors.Is(err, fs.ErrPermission):
		remedy = "; choose a place where you may write"
	}
	return fmt.Errorf("cannot write %s: %w%s", name, err, remedy)
}
