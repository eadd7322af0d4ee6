package source

import (
	"archive/tar"
	"bufio"
	"bytes"
	"errors"
	"io"
	"strconv"
	"strings"
)

const tarBlock = 512

// isTar checks the sum in the first header, which even the oldest tars have.
func isTar(head []byte) bool {
	if len(head) < tarBlock || head[154] != 0 && head[155] != 0 && head[tarBlock-1] != 0 {
		return false
	}
	field := head[148:156]
	stated, err := strconv.ParseInt(string(bytes.Trim(field, " \x00")), 8, 64)
	sum := int64(len(field)) * ' '
	for i, b := range head[:tarBlock] {
		if i < 148 || i >= 156 {
			sum += int64(b)
		}
	}
	return err == nil && sum == stated
}

// tarArchive gives the files of a tar archive, or of several joined end to end.
type tarArchive struct {
	w       *Walker
	self    entry
	stream  *bufio.Reader
	reader  *tar.Reader
	ranOut  bool // the stream has ended under the reader
	stopped bool
}

func newTar(w *Walker, self entry) *tarArchive {
	t := &tarArchive{w: w, self: self, stream: bufio.NewReaderSize(&w.layers[self.depth], 16<<10)}
	t.reader = tar.NewReader(t)
	return t
}

func (t *tarArchive) Read(p []byte) (int, error) {
	n, err := t.stream.Read(p)
	t.ranOut = n == 0 && err == io.EOF
	return n, err
}

func (t *tarArchive) next() (entry, bool) {
	for !t.stopped {
		header, err := t.header()
		if err != nil {
			t.stopped = true
			return entry{name: t.self.name, named: t.self.named, err: err}, err != io.EOF
		}
		if header.Typeflag == tar.TypeDir || header.Typeflag == tar.TypeXGlobalHeader {
			continue
		}
		inner := memberName(header.Name)
		e := entry{name: t.self.name + "/" + inner, depth: t.self.depth + 1, content: t.reader, serial: true}
		switch {
		case housekeepingPath(inner) || !hasContent(header):
			t.w.passOver(e.name)
			continue
		case sparse(header):
			e.content = t.w.meter.count(t.reader)
		}
		return e, true
	}
	return entry{}, false
}

func (t *tarArchive) header() (*tar.Header, error) {
	for {
		header, err := t.reader.Next()
		switch {
		case t.w.meter.err != nil:
			return nil, t.w.meter.err
		case errors.Is(err, tar.ErrInsecurePath): // no name is used as a path
			return header, nil
		case err != io.EOF:
			return header, err
		case t.ranOut: // package tar accepts a cut between two files
			return nil, errTruncated
		}
		// Reading on to the very end also has gzip test its checksum.
		if err := skipZeros(t.stream); err != nil {
			return nil, err
		}
		t.reader = tar.NewReader(t)
	}
}

// hasContent is false for links, which are never followed, and for devices.
func hasContent(header *tar.Header) bool {
	return header.Typeflag == tar.TypeReg || header.Typeflag == tar.TypeCont || header.Typeflag == tar.TypeGNUSparse
}

// sparse reports whether a file has holes, which unpack to any number of zeros.
func sparse(header *tar.Header) bool {
	for key := range header.PAXRecords {
		if strings.HasPrefix(key, "GNU.sparse.") {
			return true
		}
	}
	return header.Typeflag == tar.TypeGNUSparse
}
