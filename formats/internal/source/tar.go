package source

import (
	"bufio"
	"errors"
	"io"
)

var errSparse = errors.New("it is stored as a sparse file; unpack the archive yourself and give the result")

// tarArchive gives the files of a tar archive, or of several joined end to end,
// and is the reader of the current one. Package tar takes as long over the
// header of a small file as it takes to inflate the file.
type tarArchive struct {
	w       *Walker
	self    entry
	stream  *bufio.Reader
	unread  int64 // of the current file
	padding int64 // after it
	stopped bool
}

func newTar(w *Walker, self entry) *tarArchive {
	return &tarArchive{w: w, self: self, stream: bufio.NewReaderSize(&w.layers[self.depth], 32<<10)}
}

func (t *tarArchive) Read(p []byte) (int, error) {
	if t.unread == 0 {
		return 0, io.EOF
	}
	n, err := t.stream.Read(p[:min(int64(len(p)), t.unread)])
	if t.unread -= int64(n); t.unread == 0 {
		return n, io.EOF // an error after the last byte is the next file's
	}
	return n, cutShort(err)
}

// cutShort is for an error where more must follow.
func cutShort(err error) error {
	if errors.Is(err, io.EOF) {
		return errTruncated
	}
	return err
}

func (t *tarArchive) next() (entry, bool) {
	for !t.stopped {
		h, err := t.header()
		if err != nil {
			t.stopped = true
			return entry{name: t.self.name, named: t.self.named, err: err}, !errors.Is(err, io.EOF)
		}
		inner := memberName(h.name)
		e := entry{name: t.self.name + "/" + inner, depth: t.self.depth + 1, content: t, serial: true}
		switch {
		case h.class == tarFolder:
			continue
		case h.class == tarSpecial || housekeepingPath(inner) || h.class == tarSparse && companionName(inner):
			t.w.passOver(e.name)
			continue
		case h.class == tarSparse:
			e.err = errSparse
		}
		return e, true
	}
	return entry{}, false
}

// header moves on to the next file, and returns io.EOF after the last.
func (t *tarArchive) header() (tarHeader, error) {
	extended := tarHeader{size: -1}
	for {
		block, err := t.nextBlock()
		if err != nil {
			return tarHeader{}, err
		}
		h, ok := parseTarHeader(block)
		if !ok {
			return h, errDamaged
		}
		if h.class != tarExtension {
			h.extend(extended)
			err = t.skipSparseMap(block)
			t.begin(h.size)
			return h, err
		}
		if h.size > maxTarExtension {
			return h, errDamaged
		}
		flag, content := block[tarFlag], make([]byte, h.size)
		t.begin(h.size)
		if _, err := io.ReadFull(t, content); err != nil {
			return h, err
		}
		if !extended.readExtension(flag, content) {
			return h, errDamaged
		}
	}
}

func (t *tarArchive) begin(size int64) { t.unread, t.padding = size, -size&(tarBlock-1) }

// nextBlock returns the next header, which lasts until the next read.
func (t *tarArchive) nextBlock() ([]byte, error) {
	for rest := t.unread + t.padding; rest > 0; {
		n, err := t.stream.Discard(int(min(rest, 1<<30)))
		if rest -= int64(n); err != nil {
			return nil, cutShort(err)
		}
	}
	t.begin(0)
	for ended := false; ; ended = true {
		block, err := t.block()
		switch {
		case isZero(block) && err == nil: // reading on to the very end has gzip test its checksum
		case isZero(block) && ended:
			return nil, err
		default:
			return block, cutShort(err)
		}
	}
}

func (t *tarArchive) block() ([]byte, error) {
	block, err := t.stream.Peek(tarBlock)
	_, _ = t.stream.Discard(len(block)) // they are in the buffer
	return block, err
}

// skipSparseMap passes the blocks in which GNU tar goes on listing a file's holes.
func (t *tarArchive) skipSparseMap(header []byte) error {
	for more := header[tarFlag] == 'S' && header[482] != 0; more; {
		block, err := t.block()
		if err != nil {
			return cutShort(err)
		}
		more = block[504] != 0
	}
	return nil
}
