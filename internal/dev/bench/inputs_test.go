//go:build unix

package bench

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// lay unpacks the corpus, and wraps it as one record, all of them, and all of
// them ten times. It returns the size of the file with all of them.
func (b bench) lay() (int64, error) {
	if err := os.MkdirAll(b.path("files"), 0o755); err != nil {
		return 0, err
	}
	if _, err := run([]string{"tar", "xzf", b.archive, "-C", b.path("files")}); err != nil {
		return 0, err
	}
	var files []string
	err := filepath.WalkDir(b.path("files"), func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".xml" {
			files = append(files, path)
		}
		return err
	})
	if err != nil {
		return 0, err
	}
	middle := len(files) / 2
	if err := errors.Join(b.wrap("one.xml", files[middle:middle+1], 1), b.wrap("1.xml", files, 1), b.wrap("10.xml", files, 10)); err != nil {
		return 0, err
	}
	info, err := os.Stat(b.path("1.xml"))
	if err != nil {
		return 0, err
	}
	return info.Size(), nil
}

func (b bench) wrap(name string, files []string, times int) error {
	file, err := os.Create(b.path(name))
	if err != nil {
		return err
	}
	// The buffer keeps its first error for Flush.
	w := bufio.NewWriter(file)
	_, _ = w.WriteString(b.wrapper + "\n")
	for n := range times {
		for _, path := range files {
			data, err := os.ReadFile(path)
			if err != nil {
				return errors.Join(err, file.Close())
			}
			data = bytes.TrimLeft(data, "\uFEFF \r\n\t")
			if bytes.HasPrefix(data, []byte("<?xml ")) {
				_, data, _ = bytes.Cut(data, []byte("?>"))
			}
			if n > 0 { // Each copy has ids of its own, since a run remembers them.
				data = bytes.Replace(data, []byte(b.id), fmt.Appendf(nil, "%s%d", b.id, n), 1)
			}
			_, _ = w.Write(data)
		}
	}
	_, _ = w.WriteString("</" + strings.Trim(strings.Fields(b.wrapper)[0], "<>") + ">\n")
	return errors.Join(w.Flush(), file.Close())
}
