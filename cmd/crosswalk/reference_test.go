package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/cobra/doc"

	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/dev/golden"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// commands lists a command and all those below it.
func commands(cmd *cobra.Command) []*cobra.Command {
	all := []*cobra.Command{cmd}
	for _, sub := range cmd.Commands() {
		all = append(all, commands(sub)...)
	}
	return all
}

// printed returns what a command writes to standard output.
func printed(t *testing.T, args ...string) string {
	t.Helper()
	var out, said strings.Builder
	cmd := newRoot()
	cmd.SetArgs(args)
	cmd.SetOut(&out)
	cmd.SetErr(&said)
	if status := execute(cmd); status != exitOK {
		t.Fatalf("crosswalk %s: exit status %d\n%s", strings.Join(args, " "), status, &said)
	}
	return out.String()
}

func checkPage(t *testing.T, name, from, content string) {
	t.Helper()
	golden.Check(t, filepath.Join(root(t), "docs", name), "<!-- Made from "+from+" by `make generate`. -->\n"+content)
}

func TestGeneratedTables(t *testing.T) {
	for _, name := range rules.Crosswalks() {
		from, to, _ := strings.Cut(name, "-to-")
		checkPage(t, "mappings/"+name+".md", "`crosswalk rules show "+from+" "+to+"`", printed(t, "rules", "show", from, to))
	}
	for _, name := range rules.Profiles() {
		if p, err := rules.New(rules.Options{}).Profile(name); err != nil {
			t.Fatal(err)
		} else if !p.Open {
			checkPage(t, "profiles/"+name+".md", "`crosswalk rules show "+name+"`", printed(t, "rules", "show", name))
		}
	}
}

func TestGeneratedFindings(t *testing.T) {
	var page strings.Builder
	page.WriteString(`# Findings

A finding has a level, a code, a place (file, line and record), usually a field and a value, and a message. Codes are stable
between releases; messages may be reworded. [The report](report.md) lists them all.

| Level | Means |
|---|---|
| error | A record could not be read, or breaks its profile. One that breaks its profile is still written, unless ` + "`--strict`" + ` is given. |
| warning | Something wants a look. |
| notice | Something was done that you may want to know of. |

A finding never quotes a private value. It names the field and gives the code's general meaning instead.

| Code | Meaning | What to do |
|---|---|---|
`)
	escape := strings.NewReplacer("&", "&amp;", "|", `\|`, "<", "&lt;")
	for _, k := range codes.All {
		fmt.Fprintf(&page, "| `%s` | %s | %s |\n", k.Code, escape.Replace(k.Meaning), escape.Replace(k.Remedy))
	}
	checkPage(t, "findings.md", "internal/codes", page.String())
}

func TestGeneratedCommands(t *testing.T) {
	var page strings.Builder
	page.WriteString("# Commands\n")
	for _, cmd := range commands(newRoot()) {
		help := printed(t, append(strings.Fields(cmd.CommandPath())[1:], "--help")...)
		fmt.Fprintf(&page, "\n## %s\n\n```text\n%s```\n", cmd.CommandPath(), help)
	}
	checkPage(t, "commands.md", "each command's help", page.String())
}

// An example's files are made up, so its command and flags are what is checked.
func TestEveryCommandHasAnExampleThatParses(t *testing.T) {
	for _, cmd := range commands(newRoot()) {
		if !strings.Contains(cmd.Example, cmd.CommandPath()+" ") && !strings.HasSuffix(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s has no example", cmd.CommandPath())
		}
		for line := range strings.Lines(cmd.Example) {
			_, line, _ = strings.Cut(line, "crosswalk ")
			line, _, _ = strings.Cut(line, " | ")
			found, args, err := newRoot().Find(strings.Fields(line))
			if err == nil {
				err = found.ParseFlags(args)
			}
			if err != nil {
				t.Errorf("crosswalk %s: %v", line, err)
			}
		}
	}
}

var manFolder = flag.String("man", "", "keep the man pages in this `folder`")

func TestManPages(t *testing.T) {
	folder := *manFolder
	if folder == "" {
		folder = t.TempDir()
	}
	if err := os.MkdirAll(folder, 0o755); err != nil {
		t.Fatal(err)
	}
	cmd := newRoot()
	cmd.DisableAutoGenTag = true
	// The generator reads help as Markdown, which would take the * and _ of a name for emphasis.
	for _, c := range commands(cmd) {
		c.Long = strings.NewReplacer("*", `\*`, "_", `\_`).Replace(c.Long)
	}
	header := &doc.GenManHeader{Section: "1", Source: "crosswalk", Manual: "Crosswalk Manual"}
	if err := doc.GenManTree(cmd, header, folder); err != nil {
		t.Fatal(err)
	}
	page, err := os.ReadFile(filepath.Join(folder, "crosswalk-convert.1"))
	if err != nil || !strings.Contains(string(page), "--include-private") {
		t.Errorf("the page of convert lacks its flags (%v):\n%s", err, page)
	}
}

func TestGeneratedListOfFormats(t *testing.T) {
	path := filepath.Join(root(t), "docs", "formats.md")
	page, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	const start, end = "<!-- formats -->\n", "<!-- end -->\n"
	before, rest, _ := strings.Cut(string(page), start)
	_, after, _ := strings.Cut(rest, end)
	word := map[bool]string{true: "yes", false: "no"}
	table := "| Format | Name | Read | Written |\n|---|---|---|---|\n"
	for _, f := range formats.All() {
		table += fmt.Sprintf("| %s | `%s` | %s | %s |\n", f.Description, f.Name, word[f.Readable()], word[f.Writable()])
	}
	golden.Check(t, path, before+start+table+end+after)
}
