// Dist builds the release archives into the folder dist. Run it from the top of
// the repository, with make dist.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const command = "./cmd/crosswalk"

func main() {
	out := flag.String("o", "dist", "the folder to write to")
	version := flag.String("version", "", "the version, where the source has no version control")
	platforms := flag.String("platforms", "linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64", "what to build for")
	flag.Parse()
	log.SetFlags(0)
	if err := release(*out, *version, strings.Fields(*platforms)); err != nil {
		log.Fatal(err)
	}
}

func release(out, version string, platforms []string) error {
	work, err := os.MkdirTemp("", "crosswalk-dist-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(work) //nolint:errcheck // Only scratch files are left.

	own := filepath.Join(work, program(runtime.GOOS))
	if err := build(own, runtime.GOOS, runtime.GOARCH, version); err != nil {
		return err
	}
	said, err := output(exec.Command(own, "--version"))
	if err != nil {
		return err
	}
	words := strings.Fields(said)
	if len(words) != 2 {
		return errors.New("the source has no version control; run make dist VERSION=v1.2.3")
	}
	stage := filepath.Join(work, "stage")
	if err := stageExtras(stage, own); err != nil {
		return err
	}
	if err := os.MkdirAll(out, 0o755); err != nil {
		return err
	}

	var sums strings.Builder
	for _, platform := range platforms {
		name, data, err := pack(stage, platform, version, words[1])
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(out, name), data, 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(filepath.Join(out, name))
	}
	return os.WriteFile(filepath.Join(out, "SHA256SUMS"), []byte(sums.String()), 0o644)
}

// pack builds for one platform, and returns its archive and the archive's name.
func pack(stage, platform, linked, version string) (string, []byte, error) {
	goos, goarch, _ := strings.Cut(platform, "/")
	binary := filepath.Join(stage, program(goos))
	if err := build(binary, goos, goarch, linked); err != nil {
		return "", nil, err
	}
	defer os.Remove(binary) //nolint:errcheck // It was just made, in a folder of our own.
	top := strings.Join([]string{"crosswalk", version, goos, goarch}, "_")
	if goos == "windows" {
		data, err := zipped(stage, top)
		return top + ".zip", data, err
	}
	data, err := tarred(stage, top)
	return top + ".tar.gz", data, err
}

func program(goos string) string {
	if goos == "windows" {
		return "crosswalk.exe"
	}
	return "crosswalk"
}

func build(path, goos, goarch, version string) error {
	cmd := exec.Command("go", "build", "-buildvcs=auto", "-trimpath", "-ldflags", "-s -w -X main.release="+version, "-o", path, command)
	cmd.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+goos, "GOARCH="+goarch)
	_, err := output(cmd)
	return err
}

// stageExtras lays out what every archive holds beside the program.
func stageExtras(stage, own string) error {
	if err := os.CopyFS(filepath.Join(stage, "docs"), os.DirFS("docs")); err != nil {
		return err
	}
	if err := os.CopyFS(filepath.Join(stage, "testdata"), os.DirFS("testdata")); err != nil {
		return err
	}
	if err := os.RemoveAll(filepath.Join(stage, "testdata", "script")); err != nil {
		return err
	}
	// The manual's generator lives in a test, so that the program does not link it.
	if _, err := output(exec.Command("go", "test", "-count=1", "-run", "^TestManPages$", command, "-man", filepath.Join(stage, "man"))); err != nil {
		return err
	}
	var err error
	put := func(name, content string, failed error) {
		path := filepath.Join(stage, name)
		err = errors.Join(err, failed, os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644))
	}
	for _, name := range []string{"README.md", "LICENSE"} {
		data, failed := os.ReadFile(name)
		put(name, string(data), failed)
	}
	for shell, name := range map[string]string{"bash": "crosswalk.bash", "zsh": "_crosswalk", "fish": "crosswalk.fish", "powershell": "crosswalk.ps1"} {
		script, failed := output(exec.Command(own, "completion", shell))
		put(filepath.Join("completions", name), script, failed)
	}
	notices, failed := licences()
	put("THIRD-PARTY-LICENSES", notices, failed)
	return err
}

// licences gathers the notices of the modules that are linked in, most of which
// ask to travel with a binary.
func licences() (string, error) {
	var modules []string
	for _, goos := range []string{"linux", "windows"} {
		cmd := exec.Command("go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", command)
		cmd.Env = append(os.Environ(), "GOOS="+goos)
		list, err := output(cmd)
		if err != nil {
			return "", err
		}
		modules = append(modules, strings.Split(strings.TrimSpace(list), "\n")...)
	}
	goroot, err := output(exec.Command("go", "env", "GOROOT"))
	if err != nil {
		return "", err
	}
	modules = append(modules, "Go "+strings.TrimSpace(goroot))
	slices.Sort(modules)
	var all strings.Builder
	for _, module := range slices.Compact(modules) {
		name, dir, _ := strings.Cut(module, " ")
		entries, err := os.ReadDir(dir)
		if err != nil {
			return "", err
		}
		for _, e := range entries {
			if upper := strings.ToUpper(e.Name()); e.IsDir() || !strings.HasPrefix(upper, "LICEN") && !strings.HasPrefix(upper, "NOTICE") {
				continue
			}
			data, err := os.ReadFile(filepath.Join(dir, e.Name()))
			if err != nil {
				return "", err
			}
			fmt.Fprintf(&all, "==== %s: %s\n\n%s\n\n", name, e.Name(), data)
		}
	}
	return all.String(), nil
}

func output(cmd *exec.Cmd) (string, error) {
	cmd.Stderr = os.Stderr
	data, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w\n%s", cmd, err, data)
	}
	return string(data), nil
}
