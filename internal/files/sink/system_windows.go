package sink

import (
	"errors"
	"io/fs"
	"syscall"
)

// System error codes from winerror.h that package syscall does not name.
const (
	errorSharingViolation = syscall.Errno(32)
	errorHandleDiskFull   = syscall.Errno(39)
	errorDiskFull         = syscall.Errno(112)
	errorNoData           = syscall.Errno(232)
	errorPipeNotConnected = syscall.Errno(233)
)

func brokenPipe(err error) bool {
	return errors.Is(err, syscall.EPIPE) || errors.Is(err, syscall.ERROR_BROKEN_PIPE) ||
		errors.Is(err, errorNoData) || errors.Is(err, errorPipeNotConnected)
}

func diskFull(err error) bool {
	return errors.Is(err, errorDiskFull) || errors.Is(err, errorHandleDiskFull)
}

func inUse(err error) bool { return errors.Is(err, errorSharingViolation) }

// inherit does nothing: on Windows a file takes its rights from its folder.
func inherit(string, fs.FileInfo) {}
