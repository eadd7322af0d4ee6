package source

import (
	"archive/zip"
	"errors"
	"hash/crc32"
	"os"
	"strings"
	"testing"
)

func TestArchivesGiveTheirFilesFromAnyInput(t *testing.T) {
	long := longSheet()
	files := []member{{"a/1.xml", record}, {"a/2.csv", long}, {"b.csv", sheet}}
	whole := tarOf(t, files...)
	for name, archive := range map[string]string{
		"zip":           zipOf(t, files...),
		"zip.gz":        gzipOf(t, zipOf(t, files...)),
		"tar":           whole,
		"tar.gz":        gzipOf(t, whole),
		"padded tar.gz": gzipOf(t, whole) + strings.Repeat("\x00", 700),
		"gzip members":  gzipOf(t, whole[:700]) + gzipOf(t, "") + gzipOf(t, whole[700:]),
		"joined tars":   tarOf(t, files[0]) + strings.Repeat("\x00", 4*tarBlock) + tarOf(t, files[1:]...),
	} {
		t.Run(name, func(t *testing.T) {
			enter(t, member{"in", archive})
			redirected, err := os.Open("in")
			must(t, err)
			defer func() { must(t, redirected.Close()) }()
			for _, w := range []*Walker{open(t, "in"), stream(archive), FromReader("in", redirected)} {
				for i, f := range expect(t, w, 0, "in/a/1.xml", "in/a/2.csv", "in/b.csv") {
					if f.content != files[i][1] || f.named {
						t.Errorf("%s changed, or is taken as named", f.name)
					}
				}
			}
		})
	}
}

func TestNestedArchives(t *testing.T) {
	inner := zipOf(t, member{"2.csv", longSheet()}, member{"3.xml.gz", gzipOf(t, record)})
	middle := gzipOf(t, tarOf(t, member{"./1.xml", record}, member{"d/"}, member{"d/c.zip", inner}, member{"4.xml -> 1.xml"}, member{"5.xml", record}))
	files := expect(t, stream(zipOf(t, member{"b.tgz", middle}, member{"z.xml", record})), 1,
		"in/b.tgz/1.xml", "in/b.tgz/d/c.zip/2.csv", "in/b.tgz/d/c.zip/3.xml.gz", "in/b.tgz/5.xml", "in/z.xml")
	if files[2].content != record {
		t.Errorf("got %q", files[2].content)
	}
}

func TestEmptyArchivesHoldNoFiles(t *testing.T) {
	expect(t, stream(zipOf(t)), 0)
	expect(t, stream(tarOf(t, member{"d/"})), 0)
}

func TestWorkbookIsGivenWholeAndLeavesNoTemporaryFile(t *testing.T) {
	workbook := zipOf(t, member{"xl/workbook.xml", "<workbook/>"}, member{"xl/worksheets/sheet1.xml", longSheet()})
	enter(t, member{"in", workbook})
	spools := t.TempDir()
	t.Setenv("TMPDIR", spools)
	t.Setenv("TMP", spools)
	for _, w := range []*Walker{open(t, "in"), stream(workbook), stream(gzipOf(t, workbook)), stream(zipOf(t, member{"a.xlsx", workbook}))} {
		if files := readAll(t, w); len(files) != 1 || files[0].kind != XLSX || files[0].content != workbook {
			t.Errorf("got %d files, or not the workbook", len(files))
		}
	}
	if left, err := os.ReadDir(spools); err != nil || len(left) > 0 {
		t.Errorf("left %v, %v", left, err)
	}
	expect(t, stream(workbook[:len(workbook)/2]), 0, failure("in", errWorkbook))
}

func TestNamesInArchivesAreFitToShow(t *testing.T) {
	files := []member{{"../up.xml", record}, {"/root.xml", record}, {`a\b.xml`, record}, {"caf\x82.xml", record}, {"e\x1B[2J.xml", record}}
	expect(t, stream(zipOf(t, files...)), 0, "in/../up.xml", "in/a/b.xml", "in/café.xml", "in/e?[2J.xml", "in/root.xml")
	expect(t, stream(tarOf(t, files[:2]...)), 0, "in/../up.xml", "in/root.xml")
}

func TestCutAnywhereIsReportedAndNoFileIsTakenForWhole(t *testing.T) {
	files := []member{{"1.xml", record}, {"2.xml", record}, {"3.xml", record}}
	whole := tarOf(t, files...)
	for name, c := range map[string]struct {
		archive string
		from    int // the length from which it can be known for an archive
	}{
		"tar":    {whole[:len(whole)-tarBlock], tarBlock}, // one block of zeros is end enough
		"tar.gz": {gzipOf(t, whole), 2},
		"zip":    {zipOf(t, files...), 4},
		"gz":     {gzipOf(t, record), 2},
	} {
		for size := c.from; size < len(c.archive); size++ {
			reported := false
			for _, f := range readAll(t, stream(c.archive[:size])) {
				reported = reported || errors.Is(f.err, errTruncated)
				if f.err == nil && f.content != record {
					t.Fatalf("%s cut at %d: %s is %q with no error", name, size, f.name, f.content)
				}
			}
			if !reported {
				t.Fatalf("%s cut at %d of %d is not reported", name, size, len(c.archive))
			}
		}
	}
}

func TestFilesBeforeACutAreKeptAndTheWalkGoesOn(t *testing.T) {
	long := longSheet()
	whole := tarOf(t, member{"1.xml", record}, member{"2.xml", record}, member{"3.csv", long})
	packed := gzipOf(t, whole)
	enter(t, member{"a.tar", whole[:3*tarBlock+9]}, member{"b.tar", whole[:2*tarBlock]}, member{"c.tgz", packed[:len(packed)-100]}, member{"d.xml", record})
	files := expect(t, open(t, "."), 0,
		"a.tar/1.xml", failure("a.tar/2.xml", errTruncated),
		"b.tar/1.xml", failure("b.tar", errTruncated),
		"c.tgz/1.xml", "c.tgz/2.xml", failure("c.tgz/3.csv", errTruncated), failure("c.tgz", errTruncated),
		"d.xml")
	if got := files[6].content; len(got) < headSize || !strings.HasPrefix(long, got) {
		t.Errorf("the %d bytes before the cut are not how the file begins", len(got))
	}
}

func TestDamageIsReported(t *testing.T) {
	flip := func(s string, at int) string { return s[:at] + string([]byte{s[at] ^ 1}) + s[at+1:] }
	small := gzipOf(t, record)
	expect(t, stream(flip(small, len(small)-8)), 0, failure("in", errChecksum))
	expect(t, stream(small+"some other text"), 0, failure("in", errDamaged))

	large := gzipOf(t, tarOf(t, member{"1.csv", longSheet()}))
	expect(t, stream(flip(large, len(large)-8)), 0, "in/1.csv", failure("in", errChecksum))

	whole := tarOf(t, member{"1.xml", record}, member{"2.xml", record})
	expect(t, stream(flip(whole, 2*tarBlock)), 0, "in/1.xml", failure("in", errDamaged))
	expect(t, stream(flip(zipOf(t, member{"1.xml", record}, member{"2.xml", record}), 50)), 0, failure("in/1.xml", errChecksum), "in/2.xml")
}

func TestZipFilesThatCannotBeUnpacked(t *testing.T) {
	sum := crc32.ChecksumIEEE([]byte(record))
	expect(t, stream(rawZipOf(t, zip.FileHeader{Name: "1.xml", CRC32: sum}, record)), 0, "in/1.xml")
	expect(t, stream(rawZipOf(t, zip.FileHeader{Name: "1.xml", Flags: 1}, record)), 0, failure("in/1.xml", errEncrypted))
	expect(t, stream(rawZipOf(t, zip.FileHeader{Name: "1.jpg", Flags: 1}, jpeg)), 1)
	expect(t, stream(rawZipOf(t, zip.FileHeader{Name: "1.xml", Method: 14}, record)), 0, failure("in/1.xml", errMethod))
	expect(t, stream(rawZipOf(t, zip.FileHeader{Name: "1.xml", CRC32: sum, UncompressedSize64: 9}, record)), 0, failure("in/1.xml", errDamaged))
}
