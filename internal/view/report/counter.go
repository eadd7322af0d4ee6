package report

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/internal/files/spool"
)

// A counter counts lines of text exactly, in bounded memory. When it holds too
// many it moves them to a temporary file as one sorted run, and at the end it
// merges the runs. Unlike an estimate, that gives one answer in any order.
type counter struct {
	// limit is how many different lines are kept in memory.
	limit int

	mu     sync.Mutex
	counts map[string]int
	file   *os.File
	ends   []int64 // of the runs in file
	err    error
}

func newCounter(limit int) *counter { return &counter{limit: limit, counts: map[string]int{}} }

// add counts a line, which holds no line feed. Any goroutine may call it.
func (c *counter) add(line string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.err != nil {
		return
	}
	if c.counts[line]++; len(c.counts) >= c.limit {
		c.err = c.spill()
	}
}

func (c *counter) spill() (err error) {
	if c.file == nil {
		if c.file, err = spool.NewFile(); err != nil {
			return err
		}
	}
	w := bufio.NewWriter(c.file)
	for _, line := range slices.Sorted(maps.Keys(c.counts)) {
		fmt.Fprintf(w, "%d %s\n", c.counts[line], line) // Flush reports any error.
	}
	clear(c.counts)
	if err := w.Flush(); err != nil {
		return err
	}
	end, err := c.file.Seek(0, io.SeekCurrent)
	c.ends = append(c.ends, end)
	return err
}

// A sortedRun is being merged, and stands at one line.
type sortedRun struct {
	rest  *bufio.Reader
	line  string
	count int
}

// each calls visit with every line and its count, in sorted order.
func (c *counter) each(visit func(line string, count int)) error {
	if c.err != nil {
		return c.err
	}
	if c.file == nil {
		for _, line := range slices.Sorted(maps.Keys(c.counts)) {
			visit(line, c.counts[line])
		}
		return nil
	}
	err, start := c.spill(), int64(0)
	var runs []*sortedRun
	for i := 0; i < len(c.ends) && err == nil; i++ {
		runs, err = advance(runs, &sortedRun{rest: bufio.NewReader(io.NewSectionReader(c.file, start, c.ends[i]-start))})
		start = c.ends[i]
	}
	for len(runs) > 0 && err == nil {
		line, count := runs[0].line, 0
		for len(runs) > 0 && runs[0].line == line && err == nil {
			first := runs[0]
			count += first.count
			runs, err = advance(slices.Delete(runs, 0, 1), first)
		}
		visit(line, count)
	}
	return err
}

// advance moves r to its next line, if it has one, and puts it in order among runs.
func advance(runs []*sortedRun, r *sortedRun) ([]*sortedRun, error) {
	entry, err := r.rest.ReadString('\n')
	if errors.Is(err, io.EOF) {
		return runs, nil
	} else if err != nil {
		return nil, err
	}
	count, line, _ := strings.Cut(entry[:len(entry)-1], " ")
	r.line = line
	r.count, err = strconv.Atoi(count)
	i, _ := slices.BinarySearchFunc(runs, line, func(r *sortedRun, line string) int { return strings.Compare(r.line, line) })
	return slices.Insert(runs, i, r), err
}

func (c *counter) close() {
	spool.Discard(c.file)
	c.file = nil
}
