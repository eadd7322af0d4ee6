package source

import (
	"archive/tar"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

func TestTarReadsWhatPackageTarWrites(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, format := range []tar.Format{tar.FormatUSTAR, tar.FormatPAX, tar.FormatGNU} {
		var archive bytes.Buffer
		var names, contents []string
		w, links := tar.NewWriter(&archive), 0
		must(t, w.WriteHeader(&tar.Header{Typeflag: tar.TypeXGlobalHeader, PAXRecords: map[string]string{"comment": "from git archive"}}))
		for i := range 200 {
			h := &tar.Header{Format: format, Name: strings.Repeat("box/", random.IntN(60)) + fmt.Sprint(i, ".csv")}
			if format != tar.FormatUSTAR && i%3 == 0 {
				h.Name = strings.Repeat("é", random.IntN(300)) + h.Name
			}
			content := ""
			switch random.IntN(8) {
			case 0:
				h.Typeflag, h.Size = tar.TypeDir, 4096
			case 1:
				h.Typeflag, h.Linkname = tar.TypeLink, "0.csv"
				if format != tar.FormatUSTAR {
					h.Linkname = h.Name
				}
				links++
			default:
				content = strings.Repeat("a", 1+random.IntN(3)+random.IntN(4)*(tarBlock-1))
				h.Size = int64(len(content))
				names, contents = append(names, "in/"+h.Name), append(contents, content)
			}
			must(t, w.WriteHeader(h))
			_, err := io.WriteString(w, content)
			must(t, err)
		}
		must(t, w.Close())
		for i, f := range expect(t, stream(archive.String()), links, names...) {
			if f.content != contents[i] {
				t.Errorf("%v: %s changed", format, f.name)
			}
		}
	}
}

// oldTarFile returns a file as the oldest tars store it, with fields set by offset.
func oldTarFile(name string, flag byte, content string, fields map[int]string) string {
	block := make([]byte, tarBlock)
	copy(block, name)
	copy(block[124:], fmt.Sprintf("%11o ", len(content)))
	copy(block[148:], "        ")
	block[156] = flag
	for offset, value := range fields {
		copy(block[offset:], value)
	}
	sum := 0
	for _, b := range block {
		sum += int(b)
	}
	copy(block[148:], fmt.Sprintf("%6o\x00", sum))
	return string(block) + content + strings.Repeat("\x00", -len(content)&(tarBlock-1))
}

func TestTarHeadersThatPackageTarDoesNotWrite(t *testing.T) {
	pax := func(lines string) string { return oldTarFile("pax", 'x', lines, nil) }
	last := tarOf(t, member{"z.xml", record})
	files := expect(t, stream(
		oldTarFile("label", 'V', "", nil)+
			oldTarFile("box/", 0, "", nil)+
			oldTarFile("1.xml", 0, record, nil)+
			oldTarFile("2.xml", '0', record, map[int]string{124: "\x80" + strings.Repeat("\x00", 10) + string(rune(len(record)))})+
			pax(fmt.Sprintf("11 size=%d\n", len(record)))+oldTarFile("3.xml", '0', record, map[int]string{124: "00000000000"})+
			pax("25 GNU.sparse.name=4.xml\n26 GNU.sparse.numblocks=1\n22 GNU.sparse.map=0,1\n21 GNU.sparse.size=9\n")+oldTarFile("GNUSparseFile.0/4.xml", '0', "<", nil)+
			oldTarFile("5.tif", 'S', "", map[int]string{257: "ustar  \x00"})+
			last), 1, "in/1.xml", "in/2.xml", "in/3.xml", failure("in/4.xml", errSparse), "in/z.xml")
	for _, f := range files {
		if f.err == nil && f.content != record {
			t.Errorf("%s holds %q", f.name, f.content)
		}
	}
	signedSum := []byte(oldTarFile("\x82.xml", '0', record, nil))
	sum, _ := strconv.ParseInt(strings.TrimSpace(string(signedSum[148:154])), 8, 64)
	copy(signedSum[148:], fmt.Sprintf("%6o", sum-256))
	expect(t, stream(string(signedSum)+last), 0, "in/é.xml", "in/z.xml")

	for _, damaged := range []string{
		pax("99 path=a\n"), pax("1 "), pax("path=a\n"), pax("11 size=-1\n"),
		oldTarFile("1.xml", '0', "", map[int]string{124: "9"}),
		oldTarFile("long", 'L', strings.Repeat("a", 2<<20), nil),
	} {
		expect(t, stream(damaged+last), 0, failure("in", errDamaged))
	}
}

func TestTarCutAfterALongNameIsNotWhole(t *testing.T) {
	for _, format := range []tar.Format{tar.FormatPAX, tar.FormatGNU} {
		var archive bytes.Buffer
		w := tar.NewWriter(&archive)
		for _, name := range []string{"a.csv", strings.Repeat("b", 200) + ".csv"} {
			must(t, w.WriteHeader(&tar.Header{Format: format, Name: name, Size: 2}))
			_, err := io.WriteString(w, "a\n")
			must(t, err)
		}
		for size := 3 * tarBlock; size < 5*tarBlock; size += 100 {
			expect(t, stream(archive.String()[:size]), 0, "in/a.csv", failure("in", errTruncated))
		}
	}
}
