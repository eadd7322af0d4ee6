package sink

import (
	"os"
	"path/filepath"
	"testing"
)

// clashes are an output, an input and a phrase of the refusal, if there is one.
type clashes [][3]string

func (list clashes) check(t *testing.T) {
	t.Helper()
	for _, c := range list {
		t.Run(c[0]+" from "+c[1], func(t *testing.T) {
			if err := Clash(c[0], []string{"absent.csv", c[1]}); c[2] == "" {
				must(t, err)
			} else {
				expectError(t, err, c[2])
			}
		})
	}
}

func TestOutputNeverLandsOnAnInput(t *testing.T) {
	enter(t, tree{"a.csv": "", "old.xml": "", "in/1.xml": "", "in/sub/2.xml": "", "in2/1.xml": ""})
	absolute, err := filepath.Abs("a.csv")
	must(t, err)
	clashes{
		{"a.csv", "a.csv", "also the input"},
		{"./in/../a.csv", "a.csv", "also the input"},
		{absolute, "a.csv", "also the input"},
		{"in/", "in", "also the input"},
		{"in", "in/1.xml", "holds the input"},
		{".", "in/sub", "holds the input"},
		{"in/sub", "in", "lies inside the input folder"},
		{"in/new/deeper/", "in", "lies inside the input folder"},
		{"in/sub/2.xml", "in", "already exists inside the input folder"},
		{"old.xml", ".", "already exists inside the input folder"},

		// Folders are listed before anything is written.
		{"in/new.xml", "in", ""},
		{"old.xml", "a.csv", ""},
		{"old.xml", "in", ""},
		{"in2/", "in", ""},
		{"in2/1.xml", "in", ""},
		{"new/", "a.csv", ""},
		{"-", "a.csv", ""},
		{"", ".", ""},
	}.check(t)
}

func TestLinksHideNoClash(t *testing.T) {
	enter(t, tree{
		"a.csv": "", "old.xml": "", "far/1.xml": "", "soft": "-> a.csv", "door": "-> far",
		"in/sub/a.csv": "-> ../../a.csv", "in/far": "-> ../far", "in/up": "-> ..", "in/self": "-> self", "far/back": "-> ../in",
	})
	must(t, os.Link("a.csv", "hard"))
	clashes{
		{"soft", "a.csv", "also the input"},
		{"a.csv", "soft", "also the input"},
		{"hard", "a.csv", "also the input"},
		{"door/", "far/1.xml", "holds the input"},
		{"door/new/", "far", "lies inside the input folder"},
		{"a.csv", "in", "also the input"},
		{"far/1.xml", "in", "already exists inside the input folder"},
		{"old.xml", "in", ""},
	}.check(t)
}

func TestRedirectedStandardInputIsAnInput(t *testing.T) {
	enter(t, tree{"in/1.xml": "", "out/1.xml": ""})
	file, err := os.Open("in/1.xml")
	must(t, err)
	stdin := os.Stdin
	os.Stdin = file
	defer func() { os.Stdin = stdin; must(t, file.Close()) }()
	clashes{
		{"in/1.xml", "-", "also standard input"},
		{"in/", "-", "holds standard input"},
		{"out/1.xml", "-", ""},
		{"out/", "-", ""},
		{"new/", "-", ""},
		{"in/1.xml", "out", ""},
	}.check(t)
	expectError(t, Clash("in/1.xml", nil), "also standard input")
}

func TestSameSeesThroughLinks(t *testing.T) {
	enter(t, tree{"out/a.csv": ""})
	if err := os.Symlink("out", "link"); err != nil {
		t.Skip(err)
	}
	if !Same("out/new.csv", "link/new.csv") || !Same("out/a.csv", "link/../out/a.csv") || Same("out/a.csv", "out/new.csv") || Same("x", "y") {
		t.Error("two paths were misjudged")
	}
}
