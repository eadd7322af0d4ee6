//go:build unix

package main

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func rows(n int) string {
	var b strings.Builder
	for i := range n {
		fmt.Fprintf(&b, "A%d,A view of the harbour\n", i)
	}
	return b.String()
}

func TestNohupHolds(t *testing.T) {
	out := filepath.Join(t.TempDir(), "out.csv")
	cmd := exec.CommandContext(t.Context(), "nohup", "crosswalk", "convert", "--from", "table", "-o", out)
	in, err := cmd.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	// This is far more than is read before the run starts.
	if _, err := io.WriteString(in, "id,title\n"+rows(60_000)); err != nil {
		t.Fatal(err)
	}
	if err := cmd.Process.Signal(syscall.SIGHUP); err != nil {
		t.Fatal(err)
	}
	if _, err := io.WriteString(in, strings.ReplaceAll(rows(10_000), "A", "B")); err != nil {
		t.Fatal(err)
	}
	_ = in.Close()
	if err := cmd.Wait(); err != nil {
		t.Fatal(err)
	}
	if data, _ := os.ReadFile(out); !bytes.Contains(data, []byte("B9999,")) {
		t.Error("the last record is missing")
	}
}

func TestClosedPipeExplainsTheMissingReport(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	_ = reader.Close()
	t.Cleanup(func() { _ = writer.Close() })
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), "crosswalk", "convert", "--from", "table", "--report", filepath.Join(t.TempDir(), "r.json"))
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader("id,title\n"+rows(3)), writer, &stderr
	if err := cmd.Run(); err != nil || !strings.Contains(stderr.String(), "r.json was not written") {
		t.Errorf("%v: %s", err, &stderr)
	}
}

func TestSolrDocumentsCanBeIndexed(t *testing.T) {
	var inputs []string
	for _, abstract := range []string{strings.Repeat("é", 16383), strings.Repeat("é", 16384)} {
		path := filepath.Join(t.TempDir(), "MODS.xml")
		record := `<mods xmlns="http://www.loc.gov/mods/v3"><abstract>` + abstract + `</abstract></mods>`
		if err := os.WriteFile(path, []byte(record), 0o600); err != nil {
			t.Fatal(err)
		}
		inputs = append(inputs, path)
	}
	out, err := exec.CommandContext(t.Context(), "crosswalk", "convert", "--from", "mods", "--format", "solr", inputs[0], inputs[1]).CombinedOutput()
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"error duplicate-id (1)", "warning term-too-long (1)", `"abstract_s`, `"abstract_txt"`} {
		if bytes.Count(out, []byte(want)) != 1 {
			t.Errorf("%s does not occur once", want)
		}
	}
}
