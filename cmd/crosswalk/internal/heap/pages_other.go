//go:build !linux

package heap

func adviseHugePages([]byte) bool { return false }
