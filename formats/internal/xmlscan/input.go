package xmlscan

import (
	"bytes"
	"errors"
	"io"
)

const (
	firstBuffer = 64 << 10
	// horizon is the furthest that any search looks ahead.
	horizon = MaxRecordSize + 1<<20
	// lastBuffer leaves room to read into when all up to the horizon is held.
	lastBuffer = horizon + 4<<20
)

// An input is a window on a stream. Offsets count from the first byte that has
// not been discarded, and no result depends on how much each read brings.
type input struct {
	reader io.Reader
	buffer []byte
	window []byte // the part of buffer that is read and not discarded
	line   int    // of the window's first byte
	err    error  // why no more can be read
	passed int64  // how many bytes are discarded
}

func (in *input) reset(r io.Reader) {
	if in.buffer == nil {
		in.buffer = make([]byte, firstBuffer)
	}
	*in = input{reader: r, buffer: in.buffer, window: in.buffer[:0], line: 1}
}

// more lengthens the window, and reports false at the end of the stream.
func (in *input) more() bool {
	const maxEmptyReads = 100 // as in bufio
	for tries := 0; in.err == nil; tries++ {
		if tries == maxEmptyReads {
			in.err = io.ErrNoProgress
			break
		}
		size := len(in.window)
		if size == cap(in.window) {
			in.makeRoom()
		}
		var n int
		n, in.err = in.reader.Read(in.window[size:cap(in.window)])
		in.window = in.window[:size+n]
		if n > 0 {
			return true
		}
	}
	return false
}

// failed reports whether the reader has returned an error of its own.
func (in *input) failed() bool { return in.err != nil && !errors.Is(in.err, io.EOF) }

func (in *input) makeRoom() {
	size := len(in.buffer)
	if len(in.window) == size || len(in.window) > size/2 && size < lastBuffer {
		in.buffer = make([]byte, nextBuffer(size))
	}
	in.window = in.buffer[:copy(in.buffer, in.window)]
}

func nextBuffer(size int) int {
	if size < lastBuffer && size >= lastBuffer/4 {
		return lastBuffer
	}
	return 2 * size
}

// peek returns the bytes between two offsets, or fewer at the end of the
// stream. They last until the next call that may read.
func (in *input) peek(from, to int) []byte {
	for len(in.window) < to {
		if !in.more() {
			return in.window[min(from, len(in.window)):]
		}
	}
	return in.window[from:to]
}

// at returns the byte at an offset, or 0 past the end.
func (in *input) at(offset int) byte {
	if b := in.peek(offset, offset+1); len(b) > 0 {
		return b[0]
	}
	return 0
}

func (in *input) has(offset int, s string) bool {
	return string(in.peek(offset, offset+len(s))) == s
}

// index returns the offset of the first s that lies between two offsets.
// Without one it returns how far it looked, and false.
func (in *input) index(s string, from, to int) (int, bool) {
	for {
		end := min(to, len(in.window))
		if from < end {
			if i := bytes.Index(in.window[from:end], []byte(s)); i >= 0 {
				return from + i, true
			}
			from = max(from, end-len(s)+1)
		}
		if end == to || !in.more() {
			return end, false
		}
	}
}

// discard drops the first n bytes and counts their lines.
func (in *input) discard(n int) {
	gone := in.window[:n]
	in.line += bytes.Count(gone, []byte{'\n'})
	if bytes.IndexByte(gone, '\r') >= 0 {
		in.line += in.loneReturns(n)
	}
	in.window = in.window[n:]
	in.passed += int64(n)
}

// loneReturns counts the carriage returns before an offset that end a line by
// themselves, as on the old Macintosh.
func (in *input) loneReturns(end int) int {
	b := in.peek(0, end+1)
	return bytes.Count(b[:end], []byte{'\r'}) - bytes.Count(b, []byte("\r\n"))
}

// take discards the first n bytes and returns a copy of them.
func (in *input) take(n int) string {
	s := string(in.window[:n])
	in.discard(n)
	return s
}

// tagEnd returns the offset after the tag that begins at an offset. If another
// "<", the end of the stream or the limit comes first, it returns the offset
// of that, and false.
func (in *input) tagEnd(start, limit int) (int, bool) {
	var quote byte
	for i := start + 1; ; {
		for b := in.window[:min(limit, len(in.window))]; i < len(b); i++ {
			switch c := b[i]; {
			case c > '>':
			case c == '<':
				return i, false
			case quote != 0:
				if c == quote {
					quote = 0
				}
			case c == '>':
				return i + 1, true
			case c == '"', c == '\'':
				quote = c
			}
		}
		if i >= limit || !in.more() {
			return i, false
		}
	}
}

// tagAt returns the name after the "<" at an offset, unchecked and cut short if
// it is absurdly long, and whether the tag is an end tag.
func (in *input) tagAt(offset int) (name string, ends bool) {
	const longest = 1024
	start := offset + len("<")
	ends = in.at(start) == '/'
	if ends {
		start++
	}
	end := start
	for end < start+longest && !endsName(in.at(end)) {
		end++
	}
	return string(in.peek(start, end)), ends
}

func endsName(c byte) bool { return c <= ' ' || c == '>' || c == '/' || c == '<' }

// sectionAt returns the kind of section that begins at an offset, or nil.
func (in *input) sectionAt(offset int) *section {
	for _, kind := range sections {
		if in.has(offset, kind.opener) {
			return kind
		}
	}
	return nil
}

// declarationAt reports whether an XML declaration begins at an offset.
func (in *input) declarationAt(offset int) bool {
	return in.has(offset, "<?xml") && isSpace(in.at(offset+len("<?xml")))
}
