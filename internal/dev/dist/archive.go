package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path"
	"time"
)

// Archives name no owner and no time of building.
var epoch = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

// eachFile calls add for the files under dir, in order, with names under top.
func eachFile(dir, top string, add func(name string, mode fs.FileMode, data []byte) error) error {
	files := os.DirFS(dir)
	return fs.WalkDir(files, ".", func(name string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return err
		}
		mode := fs.FileMode(0o644)
		if name == program("linux") {
			mode = 0o755
		}
		return add(path.Join(top, name), mode, data)
	})
}

func tarred(dir, top string) ([]byte, error) {
	var buf bytes.Buffer
	packer := gzip.NewWriter(&buf)
	w := tar.NewWriter(packer)
	err := eachFile(dir, top, func(name string, mode fs.FileMode, data []byte) error {
		if err := w.WriteHeader(&tar.Header{Name: name, Mode: int64(mode), Size: int64(len(data)), ModTime: epoch}); err != nil {
			return err
		}
		_, err := w.Write(data)
		return err
	})
	err = errors.Join(err, w.Close(), packer.Close())
	return buf.Bytes(), err
}

func zipped(dir, top string) ([]byte, error) {
	var buf bytes.Buffer
	w := zip.NewWriter(&buf)
	err := eachFile(dir, top, func(name string, _ fs.FileMode, data []byte) error {
		file, err := w.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: epoch})
		if err == nil {
			_, err = file.Write(data)
		}
		return err
	})
	err = errors.Join(err, w.Close())
	return buf.Bytes(), err
}
