package heap

import "syscall"

// adviseHugePages asks for huge pages behind a block, which many distributions
// give only on request. In a virtual machine, the first touch of each small page
// can cost more than the work done on it.
func adviseHugePages(block []byte) bool { return syscall.Madvise(block, syscall.MADV_HUGEPAGE) == nil }
