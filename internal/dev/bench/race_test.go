//go:build unix

package bench

import (
	"bytes"
	"fmt"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// A measurement is a command's time and peak memory.
type measurement struct{ seconds, mebibytes float64 }

func (m measurement) over(other measurement) float64 { return m.seconds / other.seconds }

// race runs commands by turns, so that a busy spell slows them all alike. It
// returns the median time and the highest peak of each.
func race(rounds int, commands ...[]string) ([]measurement, error) {
	times, results := make([][]float64, len(commands)), make([]measurement, len(commands))
	for range rounds {
		for i, command := range commands {
			m, err := run(command)
			if err != nil {
				return nil, err
			}
			times[i] = append(times[i], m.seconds)
			results[i].mebibytes = max(results[i].mebibytes, m.mebibytes)
		}
	}
	for i := range results {
		slices.Sort(times[i])
		results[i].seconds = times[i][rounds/2]
	}
	return results, nil
}

// run times one command. Linux counts this process's own memory toward the
// child's peak, so nothing here holds a corpus.
func run(command []string) (measurement, error) {
	cmd := exec.Command(command[0], command[1:]...)
	var said bytes.Buffer
	cmd.Stderr = &said
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return measurement{}, fmt.Errorf("%s: %w\n%.2000s", cmd, err, &said)
	}
	m := measurement{time.Since(start).Seconds(), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024}
	if runtime.GOOS == "darwin" {
		m.mebibytes /= 1024 // It counts bytes, where others count kibibytes.
	}
	return m, nil
}
