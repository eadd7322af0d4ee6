package source

import (
	"io"
	"os"
	"syscall"
)

const (
	stdinName = "stdin"

	// Sizes make progress even, but cost a system call each. Past this many
	// files, counting them is even enough.
	maxSized      = 1000
	nominalWeight = 4 << 10
)

// input is a file on a disk, or the walker's stream.
type input struct {
	name   string
	named  bool
	stream bool
	weight int64 // its share of the progress
	err    error
}

// inputs opens the outermost files in turn, and is the reader of the open one.
type inputs struct {
	w     *Walker
	queue []input

	file    *os.File // opened here, so closed here
	reader  io.Reader
	pending int64 // of the open file's weight, not yet counted as done
}

// listInputs lists every folder before any file is read, so the total is known
// and what the run writes meanwhile is never met.
func listInputs(w *Walker) *inputs {
	l := newLister(w)
	known, stdinTaken := true, false
	for _, path := range w.paths {
		if path == "-" {
			if !stdinTaken {
				size, ok := streamSize(w.stdin)
				l.found = append(l.found, input{name: stdinName, named: true, stream: true, weight: size})
				known, stdinTaken = known && ok, true
			}
			continue
		}
		switch info, err := os.Stat(path); {
		case err != nil:
			l.found = append(l.found, input{name: path, named: true, err: err})
		case info.IsDir():
			l.root(path)
		default:
			l.found = append(l.found, input{name: path, named: true, weight: info.Size()})
			known = known && info.Mode().IsRegular()
		}
	}
	if total := weigh(l.found); known {
		w.total.Store(total)
	}
	return &inputs{w: w, queue: l.found}
}

// weigh gives a weight to the files met in folders, and returns that of all.
func weigh(queue []input) (total int64) {
	for i := range queue {
		in := &queue[i]
		if !in.named {
			in.weight = nominalWeight
		}
		if !in.named && len(queue) <= maxSized {
			if info, err := os.Stat(in.name); err == nil {
				in.weight = info.Size()
			}
		}
		total += in.weight
	}
	return total
}

// streamSize returns the size of a stream that is a file on a disk, unread.
func streamSize(r io.Reader) (int64, bool) {
	file, ok := r.(*os.File)
	if !ok {
		return 0, false
	}
	info, err := file.Stat()
	if err != nil || !info.Mode().IsRegular() {
		return 0, false
	}
	offset, err := file.Seek(0, io.SeekCurrent)
	return info.Size(), err == nil && offset == 0
}

func (s *inputs) next() (entry, bool) {
	_ = s.closeFile() // it was only read
	s.advance(s.pending)
	if len(s.queue) == 0 {
		return entry{}, false
	}
	in := s.queue[0]
	s.queue, s.pending = s.queue[1:], in.weight
	e := entry{name: in.name, named: in.named, content: s, err: in.err}
	switch {
	case in.err != nil:
	case in.stream:
		s.reader = s.w.stdin
		if _, ok := streamSize(s.reader); ok {
			e.file, _ = s.reader.(*os.File)
		}
	default:
		flags := os.O_RDONLY
		if !in.named {
			// A file that has since become a pipe is no hang, and package os
			// makes four system calls fewer.
			flags |= syscall.O_NONBLOCK
		}
		s.file, e.err = os.OpenFile(in.name, flags, 0)
		s.reader, e.file = s.file, s.file
	}
	return e, true
}

func (s *inputs) Read(p []byte) (int, error) {
	n, err := s.reader.Read(p)
	s.w.meter.packed += int64(n)
	s.advance(int64(n))
	return n, err
}

// advance counts n bytes of the open file as done.
func (s *inputs) advance(n int64) {
	n = min(n, s.pending)
	if n > 0 {
		s.pending -= n
		s.w.done.Add(n)
	}
}

func (s *inputs) closeFile() error {
	file := s.file
	s.file = nil
	if file == nil {
		return nil
	}
	return file.Close()
}
