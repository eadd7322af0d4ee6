package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"
)

const (
	sharedStringsPart = "xl/sharedstrings.xml"
	sheetPartPrefix   = "xl/worksheets/sheet"
)

// xlsxParts is the files in the zip archive of a workbook, by lower-case name.
type xlsxParts map[string]*zip.File

// openParts checks the sizes that the archive declares, which package zip
// holds it to, before anything is unpacked.
func openParts(data []byte) (xlsxParts, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, damaged("it is cut short")
	}
	parts := xlsxParts{}
	var total, held uint64
	for _, file := range archive.File {
		name, size := strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/")), file.UncompressedSize64
		if total += size; size > maxUnpackedSize || total > maxUnpackedSize {
			return nil, fmt.Errorf("the workbook unpacks to more than the limit of %d GiB; save the sheet as CSV", maxUnpackedSize>>30)
		}
		// Excelize streams only these two kinds of part.
		if name != sharedStringsPart && !strings.HasPrefix(name, sheetPartPrefix) {
			if held += size; held > maxWorkbookSize || size > maxPartSize && path.Ext(name) == ".xml" {
				return nil, fmt.Errorf("the workbook's styles, pictures and other parts unpack to more than the limit of %d MiB each or %d MiB in all; save the sheet as CSV",
					maxPartSize>>20, maxWorkbookSize>>20)
			}
		}
		parts[name] = file
	}
	return parts, parts.checkKind()
}

// checkKind names the other formats that are zip archives too.
func (p xlsxParts) checkKind() error {
	switch {
	case p["word/document.xml"] != nil:
		return errors.New("the file is a Word document, not a workbook; copy its table into a spreadsheet and save that")
	case p["xl/workbook.bin"] != nil:
		return errors.New("the file is a binary workbook (.xlsb); open it in Excel and save it as .xlsx")
	case p["content.xml"] != nil && p["mimetype"] != nil:
		return errors.New("the file is an OpenDocument file, such as .ods; save it as .xlsx or CSV")
	case p["_rels/.rels"] == nil, p["ppt/presentation.xml"] != nil:
		return errNotWorkbook
	}
	return nil
}

func (p xlsxParts) open(name string) (io.ReadCloser, error) {
	if file := p[name]; file != nil {
		if part, err := file.Open(); err == nil {
			return part, nil
		}
	}
	return nil, damaged("a part of it is missing")
}

// sheetTargets returns the part of each worksheet by its relationship id.
func (p xlsxParts) sheetTargets() (map[string]string, error) {
	books, err := p.related("", "/officeDocument")
	if err != nil {
		return nil, err
	}
	for _, book := range books {
		return p.related(book, "/worksheet")
	}
	return nil, errNotWorkbook
}

// related returns the parts of one kind that a part, or with no name the
// package, refers to.
func (p xlsxParts) related(name, kind string) (map[string]string, error) {
	folder, base := path.Split(name)
	part, err := p.open(folder + "_rels/" + base + ".rels")
	if err != nil {
		return nil, err
	}
	defer func() { _ = part.Close() }() // only read
	var list struct {
		Relationship []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		}
	}
	if xml.NewDecoder(io.LimitReader(part, maxPartSize)).Decode(&list) != nil {
		return nil, damaged("its list of parts cannot be read")
	}
	targets := map[string]string{}
	for _, link := range list.Relationship {
		if !strings.HasSuffix(link.Type, kind) {
			continue
		}
		target, absolute := strings.CutPrefix(strings.ToLower(strings.ReplaceAll(link.Target, `\`, "/")), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		targets[link.ID] = target
	}
	return targets, nil
}

// sharedOutline is what excelize does not tell of the shared strings.
type sharedOutline struct {
	sizes  []int32        // as stored
	paired map[int]string // the strings that excelize would damage
}

func (p xlsxParts) sharedOutline() (sharedOutline, error) {
	shared := sharedOutline{paired: map[int]string{}}
	if p[sharedStringsPart] == nil {
		return shared, nil
	}
	part, err := p.open(sharedStringsPart)
	if err != nil {
		return shared, err
	}
	defer func() { _ = part.Close() }() // only read
	tags := newTagScanner(part)
	for tags.next() {
		if tags.closes("si") || tags.opens("si") && tags.isEmpty() {
			if text := tags.pairedText(); text != "" {
				shared.paired[len(shared.sizes)] = text
			}
			shared.sizes, tags.size = append(shared.sizes, int32(len(tags.runs))), 0
		}
	}
	if !errors.Is(tags.err, io.EOF) {
		return shared, tags.err
	}
	return shared, nil
}
