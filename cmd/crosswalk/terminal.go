package main

import (
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// hasColour reports whether text for f may be coloured (see no-color.org).
func hasColour(f *os.File) bool {
	return os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb" && isTerminal(f)
}

// progressTick is how often the bar is drawn. A shorter run shows none.
const progressTick = 250 * time.Millisecond

// showProgress draws a bar with a rate until the returned function is called.
// It draws only on a terminal, and not while records are printed there.
func showProgress(j *job.Job) (stop func()) {
	printsRecords := !j.CheckOnly && !j.DryRun && j.ToStdout() && isTerminal(os.Stdout)
	if !isTerminal(os.Stderr) || printsRecords {
		return func() {}
	}
	stopping, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		bar := progressbar.NewOptions64(-1,
			progressbar.OptionSetWriter(os.Stderr), progressbar.OptionShowBytes(true), progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(30), progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionSetPredictTime(true))
		bar.StartWithoutRender() // so that the first rate counts from here
		ticks := time.NewTicker(progressTick)
		defer ticks.Stop()
		// A bar that cannot be drawn is no reason to stop, so its errors are passed over.
		for {
			select {
			case <-stopping:
				_ = bar.Clear()
				return
			case <-ticks.C:
				done, total := j.Progress()
				// The bar stops short of its end, since the last records are still being written.
				if total > 0 && bar.GetMax64() != total+1 {
					bar.ChangeMax64(total + 1)
				}
				_ = bar.Set64(done)
			}
		}
	}()
	return func() {
		close(stopping)
		<-stopped
	}
}
