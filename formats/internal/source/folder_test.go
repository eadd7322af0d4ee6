package source

import (
	"fmt"
	"os"
	"testing"
)

func TestFoldersAndZipsAreSortedAlike(t *testing.T) {
	var files []member
	for _, name := range []string{"b.xml", "a.xml", "a/z/1.xml", "a-b/1.xml", "a/2.xml", "C.xml", ".hidden/1.xml"} {
		files = append(files, member{"box/" + name, record})
	}
	order := func(prefix string) (names []string) {
		for _, name := range []string{".hidden/1.xml", "C.xml", "a/2.xml", "a/z/1.xml", "a-b/1.xml", "a.xml", "b.xml"} {
			names = append(names, prefix+name)
		}
		return names
	}
	enter(t, files...)
	must(t, os.Mkdir("box/empty", 0o777))
	expect(t, open(t, "box"), 0, order("box/")...)
	expect(t, open(t, "box/"), 0, order("box/")...)
	expect(t, open(t, "."), 0, order("box/")...)
	expect(t, stream(zipOf(t, append(files, member{"box/empty/"})...)), 0, order("in/box/")...)
}

func TestWhatLiesBesideRecordsIsPassedOver(t *testing.T) {
	files := []member{
		{".DS_Store", "\x00\x00\x00\x01Bud1"},
		{"._1.xml", "\x00\x05\x16\x07"},
		{".git/config", "[core]\n"},
		{"1.JPG", jpeg},
		{"1.pdf", pdf},
		{"1.xml", record},
		{"OBJ", jpeg},
		{"README.md", "# Letters\n\nScanned, and described.\n"},
		{"Thumbs.db", "x"},
		{"__MACOSX/._1.xml", "\x00\x05\x16\x07"},
		{"done", ""},
		{"index.html", "<!DOCTYPE html><html></html>"},
		{"manifest.md5", "d41d8cd98f00b204e9800998ecf8427e  done\n"},
		{"notes.docx", zipOf(t, member{"word/document.xml", "<w/>"})},
		{"scan.nef", "\x01\x02\x03\x04\x05\x06"},
		{"~$list.xlsx", "owner"},
	}
	enter(t, files...)
	expect(t, open(t, "."), len(files)-1, "1.xml")
	expect(t, stream(zipOf(t, files...)), len(files)-1, "in/1.xml")
	expect(t, stream(tarOf(t, files...)), len(files)-1, "in/1.xml")
}

func TestWhatMayBeRecordsIsNeverPassedOver(t *testing.T) {
	enter(t,
		member{"1.xml", ""}, member{"2.xml", pdf}, member{"3.xls", "<html><table>"}, member{"4.csv.gz", gzipOf(t, "")},
		member{"5.dat", "\x01\x02\x03\x04\x05\x06"}, member{"6.db", "SQLite format 3\x00"}, member{"7.jpg", record}, member{"8.txt", sheet}, member{"MODS", record})
	expect(t, open(t, "."), 0,
		"1.xml is an empty file", "2.xml is a PDF", "3.xls is an HTML page", "4.csv.gz is an empty file",
		"5.dat is "+unknownBinary, "6.db is an SQLite database", "7.jpg", "8.txt", "MODS")
}

func TestLinksAreFollowedButNeverInALoop(t *testing.T) {
	enter(t, member{"box/a/1.xml", record}, member{"box/b/2.xml", record}, member{"far/3.xml", record}, member{"outside.xml", record})
	link(t, "box/a/here", ".")
	link(t, "box/a/to-b", "../b")
	link(t, "box/b/to-a", "../a")
	link(t, "box/above", "..")
	link(t, "box/far", "../far")
	link(t, "far/back", "../box")
	link(t, "box/file.xml", "../outside.xml")
	expect(t, open(t, "box"), 5, "box/a/1.xml", "box/a/to-b/2.xml", "box/far/3.xml", "box/file.xml")
}

func TestBrokenLinksFailAlone(t *testing.T) {
	enter(t, member{"z.xml", record})
	link(t, "gone.jpg", "nowhere")
	link(t, "gone.xml", "nowhere")
	link(t, "self", "self")
	expect(t, open(t, "."), 1, failure("gone.xml", errBrokenLink), failure("self", errBrokenLink), "z.xml")
}

func TestTheRunsOwnFilesAreNotRead(t *testing.T) {
	enter(t,
		member{".crosswalk-1.tmp", record}, member{".crosswalk-2.tmp/1.xml", record},
		member{"out/1.xml", record}, member{"report.json", "{}"}, member{"sub/report.json", "{}"})
	w := open(t, ".")
	w.Exclude("out", "./report.json", "absent.xml")
	expect(t, w, 0, "sub/report.json")

	link(t, "sub/latest.json", "../report.json")
	w = open(t, "sub", "report.json")
	w.Exclude("report.json")
	expect(t, w, 0, "sub/report.json", "report.json")
}

func TestManyFilesAreEachReadOnce(t *testing.T) {
	var files []member
	var names []string
	for i := range maxSized + 1 {
		names = append(names, fmt.Sprintf("%04d.csv", i))
		files = append(files, member{names[i], names[i]})
	}
	enter(t, files...)
	w := open(t, ".")
	for _, f := range expect(t, w, 0, names...) {
		if f.content != f.name {
			t.Fatalf("%s holds %q", f.name, f.content)
		}
	}
	if done, total := w.Progress(); done != total || total == 0 {
		t.Errorf("ended at %d of %d", done, total)
	}
}
