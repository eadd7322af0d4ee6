package sink

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Clash returns an error if writing output could damage one of the inputs or
// mix with them. Output is a folder when it is one or ends in a slash. An input
// of "-", or none, is standard input; an output of "-" or "" never clashes.
func Clash(output string, inputs []string) error {
	if output == "" || output == "-" {
		return nil
	}
	out := locate(output)
	if out.info != nil && !out.info.IsDir() && !out.info.Mode().IsRegular() {
		return nil // a terminal or a device holds nothing to lose
	}
	if len(inputs) == 0 {
		inputs = []string{"-"}
	}
	check := clashCheck{output: output, out: out, folder: namesFolder(output), seen: map[string]bool{}}
	for _, input := range inputs {
		if err := check.input(input); err != nil {
			return err
		}
	}
	return nil
}

// Same reports whether two paths lead to one file, which need not exist yet.
func Same(a, b string) bool {
	p, q := locate(a), locate(b)
	return p.path == q.path || os.SameFile(p.info, q.info)
}

// place is a path with its links followed. Its info is nil if nothing is there.
type place struct {
	path string
	info fs.FileInfo
}

func locate(path string) place {
	info, _ := os.Stat(path)
	return place{resolve(path), info}
}

// inside reports whether p lies below folder. It compares files rather than
// names, which on macOS and Windows may differ in case.
func (p place) inside(folder place) bool {
	if folder.info == nil || !folder.info.IsDir() {
		return false
	}
	for path := p.path; path != filepath.Dir(path); {
		path = filepath.Dir(path)
		if info, err := os.Stat(path); err == nil && os.SameFile(info, folder.info) {
			return true
		}
	}
	return false
}

type clashCheck struct {
	output string
	out    place
	folder bool
	seen   map[string]bool // input folders already searched for links
}

func (c clashCheck) input(name string) error {
	if name == "-" {
		return c.stdin()
	}
	in := locate(name)
	switch {
	case in.info == nil:
		return nil
	case os.SameFile(in.info, c.out.info):
		return fmt.Errorf("the output %s is also the input %s; choose another name", c.output, name)
	case in.inside(c.out):
		return fmt.Errorf("the output folder %s holds the input %s; choose a folder of its own", c.output, name)
	case c.folder && c.out.inside(in):
		return fmt.Errorf("the output folder %s lies inside the input folder %s; choose one outside it", c.output, name)
	case c.out.info != nil && c.out.inside(in):
		return fmt.Errorf("the output %s already exists inside the input folder %s and would be read as input; write outside that folder, or delete the file if it is earlier output", c.output, name)
	case c.out.info != nil && in.info.IsDir():
		return c.links(name, in.path)
	}
	return nil
}

// stdin checks a file that the shell has redirected, whose name is not known.
func (c clashCheck) stdin() error {
	if in, err := os.Stdin.Stat(); err == nil && in.Mode().IsRegular() {
		switch {
		case os.SameFile(in, c.out.info):
			return fmt.Errorf("the output %s is also standard input; choose another name", c.output)
		case c.folder && slices.ContainsFunc(list(c.out.path), func(entry fs.DirEntry) bool {
			info, err := entry.Info()
			return err == nil && os.SameFile(in, info)
		}):
			return fmt.Errorf("the output folder %s holds standard input; choose a folder of its own", c.output)
		}
	}
	return nil
}

// list returns what can be listed of a folder. The rest cannot be read as input.
func list(folder string) []fs.DirEntry {
	entries, _ := os.ReadDir(folder)
	return entries
}

// links checks what the links within an input folder lead to, which is input too.
func (c clashCheck) links(name, path string) error {
	if c.seen[path] {
		return nil
	}
	c.seen[path] = true
	for _, entry := range list(path) {
		var err error
		if entry.IsDir() {
			err = c.links(filepath.Join(name, entry.Name()), filepath.Join(path, entry.Name()))
		} else if entry.Type()&fs.ModeSymlink != 0 {
			err = c.link(filepath.Join(name, entry.Name()), path)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// link checks one link, unless it loops back above its own folder: such a link
// is not followed when reading.
func (c clashCheck) link(name, folder string) error {
	if (place{path: folder}).inside(locate(name)) {
		return nil
	}
	return c.input(name)
}
