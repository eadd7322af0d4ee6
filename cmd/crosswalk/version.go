package main

import (
	"runtime/debug"
	"strings"
)

// release is set by the linker for a build whose source has no version control.
var release string

// version is what the Go toolchain recorded: a tag, or a pseudo-version that
// names the commit, with +dirty after uncommitted changes.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && strings.HasPrefix(info.Main.Version, "v") {
		return info.Main.Version
	}
	return "(development build)"
}
