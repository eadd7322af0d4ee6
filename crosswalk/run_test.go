package crosswalk

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
)

func numbered(n int) []string {
	texts := make([]string, n)
	for i := range texts {
		texts[i] = fmt.Sprintf("id=%d title=T", i)
	}
	return texts
}

func TestAnyNumberOfJobsGivesTheSameOutputAndReport(t *testing.T) {
	from, to := profileOf("a", "id", "title", "status", "shelf", "image"), profileOf("b", "id", "title", "image")
	to.Field("title").Required = true
	random := rand.New(rand.NewPCG(1, 2))
	kinds := []string{"bad", "remark", "", "id=%d title=T", "id=%d status=s shelf=F", "id=%d image=i odd=o title=U"}
	texts := make([]string, 3000)
	for i := range texts {
		texts[i] = strings.Replace(kinds[random.IntN(len(kinds))], "%d", fmt.Sprint(random.IntN(2000)), 1)
	}
	one := convert(t, Options{Jobs: 1}, from, to, texts...)
	r, v := one.Records, one.Values
	if r.Read != r.Written+r.Skipped+r.Failed || min(r.Written, r.Skipped, r.Failed) == 0 || v.Read != v.Mapped+v.Withheld+v.Dropped+v.Unmapped {
		t.Errorf("the counts do not add up: %+v %+v", r, v)
	}
	for _, jobs := range []int{2, 8, math.MaxInt32} {
		many := convert(t, Options{Jobs: jobs}, from, to, texts...)
		if many.text.String() != one.text.String() || !reflect.DeepEqual(many.Report, one.Report) || !slices.Equal(many.findings, one.findings) {
			t.Errorf("%d jobs differ from one", jobs)
		}
	}
}

func TestABadRecordFailsAlone(t *testing.T) {
	p := profileOf("a", "id")
	got := convert(t, Options{}, p, p, "id=1", "bad", "id=3")
	if want := (Records{Read: 3, Written: 2, Failed: 1}); got.Records != want || got.text.String() != "1;\n3;\n" || !got.committed {
		t.Errorf("got %+v and %q", got.Records, &got.text)
	}
	if len(got.Sources) != 1 || got.Sources[0].Files != 1 {
		t.Errorf("got the sources %+v", got.Sources)
	}
	if want := []string{"unreadable: in.txt:2: bad"}; !slices.Equal(got.said(), want) {
		t.Errorf("got %q", got.said())
	}
}

func TestLimitCountsOnlyRecords(t *testing.T) {
	p := profileOf("a", "id")
	var mu sync.Mutex
	shown := map[int]string{}
	got := convert(t, Options{Limit: 2, OnRecord: func(n int, src, _ *Record, _ []Finding) {
		mu.Lock()
		defer mu.Unlock()
		shown[n] = src.ID
	}}, p, p, "remark", "id=1", "remark", "id=2", "id=3")
	if got.text.String() != "1;\n2;\n" || !reflect.DeepEqual(shown, map[int]string{0: "1", 1: "2"}) {
		t.Errorf("wrote %q, and showed %v", &got.text, shown)
	}
}

type failingMapper struct{}

func (failingMapper) Map(_, _ *Record) error { return errStop }

func TestAnErrorAbortsTheOutputAndClosesTheInput(t *testing.T) {
	p := profileOf("a", "id", "title")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	type setup struct {
		ctx     context.Context
		options Options
		last    string
		mapper  Mapper
		out     *memory
		want    error
	}
	for name, change := range map[string]func(*setup){
		"reader":    func(s *setup) { s.last = "stop" },
		"mapper":    func(s *setup) { s.mapper = failingMapper{} },
		"writer":    func(s *setup) { s.out.full = true },
		"OnFinding": func(s *setup) { s.options.OnFinding = func(Finding) error { return errStop } },
		"context":   func(s *setup) { s.ctx, s.want = cancelled, context.Canceled },
	} {
		t.Run(name, func(t *testing.T) {
			s := setup{ctx: t.Context(), last: "bad", mapper: byName{p}, out: &memory{}, want: errStop}
			change(&s)
			in := newLines(p, append(numbered(1000), s.last)...)
			report, err := s.options.Run(s.ctx, in, s.mapper, s.out)
			if !errors.Is(err, s.want) || report != nil || s.out.committed || !s.out.aborted {
				t.Errorf("got %v; committed %v, aborted %v", err, s.out.committed, s.out.aborted)
			}
			select {
			case <-in.closed:
			default:
				t.Error("the input is still open")
			}
		})
	}
}

// stuck waits as a reader of a terminal does.
type stuck struct {
	*lines
	cancel func()
	typed  chan struct{}
}

func (s stuck) Next() (Raw, error) {
	s.cancel()
	<-s.typed
	return s.lines.Next()
}

func TestAStoppedRunDoesNotWaitForAStuckReader(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		p := profileOf("a", "id")
		ctx, cancel := context.WithCancel(t.Context())
		in := stuck{newLines(p, "id=1"), cancel, make(chan struct{})}
		if _, err := Run(ctx, in, byName{p}, &memory{}); !errors.Is(err, context.Canceled) {
			t.Errorf("got %v", err)
		}
		close(in.typed)
		<-in.closed
	})
}

// counted tells how far the reader has got.
type counted struct {
	Reader
	taken atomic.Int64
}

func (c *counted) Next() (Raw, error) {
	c.taken.Add(1)
	return c.Reader.Next()
}

// watcher notes how far ahead of the writer the reader ever is.
type watcher struct {
	memory
	in    *counted
	ahead int
}

func (w *watcher) Write(id string, encoded []byte) error {
	w.ahead = max(w.ahead, int(w.in.taken.Load())-len(w.ids))
	return w.memory.Write(id, encoded)
}

func TestTheReaderStaysAFewBatchesAhead(t *testing.T) {
	const jobs = 2
	p := profileOf("a", "id", "title")
	out := &watcher{in: &counted{Reader: newLines(p, numbered(20000)...)}}
	if _, err := (Options{Jobs: jobs}).Run(t.Context(), out.in, byName{p}, out); err != nil {
		t.Fatal(err)
	}
	if limit := (2*jobs+2)*batchRecords + 1; out.ahead > limit || len(out.ids) != 20000 {
		t.Errorf("the reader was %d records ahead, and %d were written", out.ahead, len(out.ids))
	}
}
