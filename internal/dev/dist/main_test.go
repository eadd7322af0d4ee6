package dist

import (
	"crypto/sha256"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

func TestArchiveInstallsAndConvertsTheSample(t *testing.T) {
	if os.Getenv(corpus.Variable) == "" {
		t.Skipf("this builds the program again; set %s to run the long tests", corpus.Variable)
	}
	tar := corpus.Tool(t, "tar")
	out := t.TempDir()
	t.Chdir("../../..")
	if said, err := exec.Command("bash", "internal/dev/dist/dist.sh", out, "v1.2.3", runtime.GOOS+"/"+runtime.GOARCH).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, said)
	}
	t.Chdir(out)
	top := "crosswalk_v1.2.3_" + runtime.GOOS + "_" + runtime.GOARCH
	read := func(name string) string {
		data, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	run := func(name string, args ...string) string {
		said, err := exec.Command(name, args...).CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", name, err, said)
		}
		return string(said)
	}
	run(tar, "xzf", top+".tar.gz")
	sum := fmt.Sprintf("%x  %s.tar.gz\n", sha256.Sum256([]byte(read(top+".tar.gz"))), top)
	for got, want := range map[string]string{
		read("SHA256SUMS"):                    sum,
		run(top+"/crosswalk", "--version"):    "crosswalk v1.2.3\n",
		read(top + "/man/crosswalk.1"):        "crosswalk-convert",
		read(top + "/completions/_crosswalk"): "#compdef crosswalk",
		read(top + "/THIRD-PARTY-LICENSES"):   "==== github.com/beevik/etree",
		run(top+"/crosswalk", "convert", "--to", "york", filepath.Join(top, "testdata", "harbour.xml")): "Lindqvist, Ada M.",
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%q is not in:\n%.500s", want, got)
		}
	}
}
