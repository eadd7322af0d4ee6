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

// tarBlock is the size of a tar header, and the unit of an archive's length.
const tarBlock = 512

var errSparse = errors.New("it is stored as a sparse file; unpack the archive yourself and give the result")

// isTar checks the sum in the first header, which even the oldest tars have.
func isTar(head []byte) bool {
	if len(head) < tarBlock || bytes.IndexByte(head[:tarBlock], 0) < 0 {
		return false
	}
	const sumStart, sumEnd = 148, 156
	stated, err := strconv.ParseInt(string(bytes.Trim(head[sumStart:sumEnd], " \x00")), 8, 64)
	var unsigned, signed int64 // Sun's tar adds the bytes as signed
	for i, b := range head[:tarBlock] {
		if sumStart <= i && i < sumEnd {
			b = ' '
		}
		unsigned += int64(b)
		signed += int64(int8(b))
	}
	return err == nil && (stated == unsigned || stated == signed)
}

// tarArchive gives the files of a tar archive, or of several joined end to end.
type tarArchive struct {
	w      *Walker
	self   entry
	stream *bufio.Reader
	// read counts the bytes that files has taken, and end is where the last file ends.
	read, end int64
	// begun says that more than zeros was read after the last file.
	begun   bool
	files   *tar.Reader
	stopped bool
}

func (t *tarArchive) Read(p []byte) (int, error) {
	n, err := t.stream.Read(p)
	past := p[min(int64(n), max(0, t.end-t.read)):n]
	t.begun = t.begun || len(bytes.TrimLeft(past, "\x00")) > 0
	t.read += int64(n)
	return n, err
}

func newTar(w *Walker, self entry) *tarArchive {
	t := &tarArchive{w: w, self: self, stream: bufio.NewReaderSize(&w.layers[self.depth], 32<<10)}
	t.files = tar.NewReader(t)
	return t
}

func (t *tarArchive) next() (entry, bool) {
	for !t.stopped {
		h, err := t.header()
		if err != nil {
			t.stopped = true
			return entry{name: t.self.name, named: t.self.named, err: err}, !errors.Is(err, io.EOF)
		}
		inner := memberName(h.Name)
		e := entry{name: t.self.name + "/" + inner, depth: t.self.depth + 1, content: t.files, serial: true}
		switch h.Typeflag {
		case tar.TypeDir, tar.TypeXGlobalHeader, 'D', 'V': // the last two are GNU's listing and label
			continue
		case tar.TypeLink, tar.TypeSymlink, tar.TypeChar, tar.TypeBlock, tar.TypeFifo:
			t.w.passOver(e.name)
			continue
		}
		if housekeepingPath(inner) || isSparse(h) && companionName(inner) {
			t.w.passOver(e.name)
			continue
		}
		if isSparse(h) {
			e.err = errSparse // its holes could unpack to any size
		}
		return e, true
	}
	return entry{}, false
}

func isSparse(h *tar.Header) bool {
	for key := range h.PAXRecords {
		if strings.HasPrefix(key, "GNU.sparse.") {
			return true
		}
	}
	return h.Typeflag == tar.TypeGNUSparse
}

// header moves on to the next file, and returns io.EOF after the last.
func (t *tarArchive) header() (*tar.Header, error) {
	for {
		h, err := t.nextHeader()
		if !errors.Is(err, io.EOF) {
			return h, err
		}
		// Zeros pad an archive, and another may follow them. Reading on to the
		// very end also has gzip test its checksum.
		for {
			block, err := t.stream.Peek(tarBlock)
			if len(bytes.TrimLeft(block, "\x00")) > 0 {
				break
			}
			if err != nil {
				return nil, err
			}
			_, _ = t.stream.Discard(tarBlock) // it is in the buffer
		}
		t.files = tar.NewReader(t)
	}
}

// nextHeader reads within one archive. Package tar takes an archive that is cut
// between two files for a whole one, so a block of zeros must be seen to end it.
func (t *tarArchive) nextHeader() (*tar.Header, error) {
	h, err := t.files.Next()
	switch {
	case err == nil, errors.Is(err, tar.ErrInsecurePath): // names are never used as paths
		t.end, t.begun = t.read, false
		if h.Typeflag == tar.TypeReg && !isSparse(h) {
			t.end += h.Size + -h.Size&(tarBlock-1)
		}
		return h, nil
	case errors.Is(err, tar.ErrHeader), errors.Is(err, tar.ErrFieldTooLong):
		return nil, errDamaged
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		if t.begun || t.read < t.end+tarBlock {
			return nil, errTruncated
		}
		return nil, io.EOF
	}
	return nil, err
}
