package crosswalk

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
)

// Options adjust a run. The zero value is ready to use.
type Options struct {
	// Jobs is the number of workers; 0 means one for each processor.
	Jobs int
	// Limit ends the run after this many records are read; 0 means all.
	Limit int
	// Strict leaves out each record that has an error.
	Strict bool
	// OnFinding, if set, is given every finding in input order. An error from
	// it stops the run.
	OnFinding func(Finding) error
	// OnRecord, if set, is shown the nth record read (from 0) once its fate is
	// settled. dst is nil unless it is to be written. Several goroutines call
	// it, in no set order, and it must not keep the records or the findings.
	OnRecord func(n int, src, dst *Record, findings []Finding)
}

// Run converts every record with the default options.
func Run(ctx context.Context, in Reader, m Mapper, out Writer) (*Report, error) {
	return Options{}.Run(ctx, in, m, out)
}

// Run reads, maps, checks and writes every record. It closes in, and commits
// out unless it returns an error. A record that cannot be read is no error
// here: the report counts it as failed.
//
// With a nil out, records are only checked, as their own format holds them.
func (o Options) Run(ctx context.Context, in Reader, m Mapper, out Writer) (*Report, error) {
	if out != nil {
		defer out.Abort()
	}
	if o.Jobs <= 0 {
		o.Jobs = runtime.GOMAXPROCS(0)
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()

	// Each batch enters both queues: the workers take from one in any order,
	// and the collector waits on the other in input order.
	work, ordered := make(chan *batch, o.Jobs), make(chan *batch, 2*o.Jobs)
	go o.cut(ctx, in, work, ordered)

	var running sync.WaitGroup
	workers := make([]*worker, o.Jobs)
	for i := range workers {
		workers[i] = newWorker(&o, m, out)
		running.Go(func() { workers[i].run(ctx, work) })
	}

	c := newCollector(out, o.OnFinding)
	err := c.run(ctx, ordered)
	// The cutter may be stuck reading a terminal, so only the workers are
	// waited for. It closes the reader when it gets free.
	stop()
	running.Wait()
	if err == nil && out != nil {
		err = out.Commit()
	}
	if err != nil {
		return nil, err
	}
	return c.finish(workers), nil
}

// A batch ends at whichever limit it meets first. Batches make the cost of
// passing records between goroutines small, and the limits bound memory.
const (
	batchRecords = 64
	batchBytes   = 512 << 10
)

// A batch is a run of neighbouring records on its way through the pipeline.
type batch struct {
	first    int // the number of records before it
	records  int // those of its raws that are records
	raws     []Raw
	results  []result
	encoded  []byte
	findings []Finding
	err      error // stops the run once the results are collected
	done     chan struct{}
}

var batches = sync.Pool{New: func() any { return new(batch) }}

func newBatch(first int) *batch {
	b := batches.Get().(*batch)
	*b = batch{first: first, raws: b.raws[:0], results: b.results[:0], encoded: b.encoded[:0], findings: b.findings[:0], done: make(chan struct{})}
	return b
}

// cut feeds both queues until the input or the context ends.
func (o Options) cut(ctx context.Context, in Reader, work, ordered chan<- *batch) {
	defer close(ordered)
	defer close(work)
	defer in.Close() //nolint:errcheck // Closing what was only read loses nothing.
	for n, more := 0, true; more; {
		b := newBatch(n)
		more = o.fill(b, in)
		n += b.records
		for _, queue := range []chan<- *batch{ordered, work} {
			select {
			case queue <- b:
			case <-ctx.Done():
				return
			}
		}
	}
}

// fill reads one batch, and reports whether another may follow.
func (o Options) fill(b *batch, in Reader) bool {
	for size := 0; len(b.raws) < batchRecords && size < batchBytes; {
		if o.Limit > 0 && b.first+b.records >= o.Limit {
			return false
		}
		raw, err := in.Next()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				b.err = err
			}
			return false
		}
		b.raws = append(b.raws, raw)
		if n := raw.Size(); n >= 0 {
			size += n
			b.records++
		}
	}
	return true
}
