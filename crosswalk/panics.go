package crosswalk

import (
	"fmt"
	"path"
	"runtime"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
)

// failOnPanic, deferred, fails the record at hand alone. Whatever was made of
// it is discarded, with its findings: they may quote a record that the mapper
// would have withheld.
func (w *worker) failOnPanic(b *batch, raw Raw, encoded int) {
	reason := recover()
	if reason == nil {
		return
	}
	src := &w.src
	b.encoded, src.findings = b.encoded[:encoded], src.findings[:0]
	w.dst.reset()
	if !w.parsed {
		src.Profile, src.Values = nil, src.Values[:0]
	}
	if src.Source == nil && raw.Size() >= 0 {
		src.Source = &Source{} // so that the record is counted
	}
	src.Fail(Finding{Code: codes.InternalError, Message: "the program failed on this record (" + describePanic(reason) + "); please report this message"})
}

// stopOnPanic, deferred, turns a panic that no one record can answer for into
// the error that stops the run, so that the unfinished output is removed.
func stopOnPanic(err *error) {
	if reason := recover(); reason != nil {
		*err = fmt.Errorf("the program failed (%s); please report this message", describePanic(reason))
	}
}

// describePanic names the code that is panicking. It gives the reason only where
// that is the runtime's, since any other may quote a record.
func describePanic(reason any) string {
	what := "panic"
	if err, ok := reason.(runtime.Error); ok {
		what = err.Error()
	}
	var callers [32]uintptr
	// The stack begins with Callers, this function and the deferred one.
	frames := runtime.CallersFrames(callers[:runtime.Callers(3, callers[:])])
	var places []string
	for more := true; more && len(places) < 3; {
		var f runtime.Frame
		if f, more = frames.Next(); !strings.HasPrefix(f.Function, "runtime.") {
			places = append(places, place(path.Join(path.Base(path.Dir(f.File)), path.Base(f.File)), f.Line))
		}
	}
	return what + " at " + strings.Join(places, ", ")
}
