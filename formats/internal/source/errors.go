package source

import (
	"archive/zip"
	"compress/flate"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
)

var (
	errTruncated = errors.New("the archive is cut short and the rest of it is missing; copy or download it again")
	errDamaged   = errors.New("the archive is damaged and cannot be read from here on; copy or download it again")
	errChecksum  = errors.New("the archive's checksum is wrong, so what was read from it may be damaged; copy or download it again")
	errEncrypted = errors.New("it is protected by a password; unpack the archive yourself and give the result")
	errMethod    = errors.New("it is packed by a method other than Deflate; unpack the archive yourself and give the result")
)

// explain puts an error of the system or of a decompressor into a user's words.
func explain(err error) error {
	if err == nil || err == io.EOF { //nolint:errorlint // a wrapped EOF is a failure, and must not pass for the end
		return err
	}
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	_, system := errors.AsType[*fs.PathError](err)
	switch {
	case errors.Is(err, io.ErrUnexpectedEOF), errors.Is(err, io.EOF):
		return errTruncated
	case errors.Is(err, gzip.ErrChecksum), errors.Is(err, zip.ErrChecksum):
		return errChecksum
	case corrupt, errors.Is(err, gzip.ErrHeader), errors.Is(err, zip.ErrFormat):
		return errDamaged
	case errors.Is(err, zip.ErrAlgorithm):
		return errMethod
	case system && errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("%w; ask its owner for the right to read it", pathless(err))
	}
	return pathless(err)
}

// pathless takes the operation and the path off an error of the system.
func pathless(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}
