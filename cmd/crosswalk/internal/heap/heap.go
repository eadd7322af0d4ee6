// Package heap suits the heap to a batch job, unless the user has set GOGC or
// GOMEMLIMIT. It does so when it is imported: having few imports of its own, it
// is initialized before the libraries that allocate their tables at start.
package heap

import (
	"os"
	"runtime"
	"runtime/debug"
)

// A run keeps a few megabytes alive and allocates hundreds, so by default the
// collector takes a quarter of its time. The ballast is never touched and so
// takes no memory, but it counts as live, which spaces the collections out. A
// higher GOGC would instead multiply the memory of a long run or a large workbook.
var ballast []byte

const (
	// The heap grows to one and a half times what is live, plus half the ballast.
	ballastSize = 52 << 20
	gcPercent   = 50
	// usualHeap is about what a long run's heap grows to.
	usualHeap = 48 << 20
)

func init() {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	debug.SetGCPercent(-1)
	defer debug.SetGCPercent(gcPercent)
	ballast = make([]byte, ballastSize)
	// The ballast is advised too, since the block's first huge page may begin in it.
	if adviseHugePages(ballast) && adviseHugePages(make([]byte, usualHeap)) {
		runtime.GC() // frees the block, which later allocations then reuse
	}
}
