//go:build unix

package source

import (
	"os"
	"syscall"
	"testing"
)

func TestPipeIsReadOnlyWhenNamed(t *testing.T) {
	enter(t, member{"1.xml", record})
	must(t, syscall.Mkfifo("pipe", 0o600))
	expect(t, open(t, "."), 1, "1.xml")

	archive, written := zipOf(t, member{"1.csv", longSheet()}), make(chan error)
	go func() { written <- os.WriteFile("pipe", []byte(archive), 0o600) }()
	expect(t, open(t, "pipe"), 0, "pipe/1.csv")
	must(t, <-written)
}
