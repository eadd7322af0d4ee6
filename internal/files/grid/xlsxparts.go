package grid

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"net/url"
	"path"
	"strings"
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
	var total uint64
	for _, file := range archive.File {
		name, size := strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/")), file.UncompressedSize64
		total += size
		if size > maxUnpackedSize || total > maxUnpackedSize {
			return nil, fmt.Errorf("the workbook unpacks to more than the limit of %d GiB; save the sheet as CSV", maxUnpackedSize>>30)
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
		return errors.New("the file is an OpenDocument file that is no spreadsheet; copy its table into one and save that")
	case p["_rels/.rels"] == nil, p["ppt/presentation.xml"] != nil:
		return errNotWorkbook
	}
	return nil
}

func (p xlsxParts) open(name string) (*xmlPart, error) {
	if file := p[name]; file != nil {
		if content, err := file.Open(); err == nil {
			return newXMLPart(content), nil
		}
	}
	return nil, damaged("a part of it is missing")
}

// decode reads a small part whole.
func (p xlsxParts) decode(name string, into any) error {
	part, err := p.open(name)
	if err != nil {
		return err
	}
	defer func() { _ = part.Close() }() // only read
	if p[name].UncompressedSize64 > maxPartSize {
		return fmt.Errorf("the workbook's styles or another part of it unpack to more than the limit of %d MiB; save the sheet as CSV", maxPartSize>>20)
	}
	part.allowance = maxPartSize + 1
	if part.decoder.Decode(into) != nil {
		return damaged("a part of it cannot be read")
	}
	return nil
}

// A link leads from one part to another.
type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:",attr"`
	Target string `xml:",attr"`
	// address is the target as it is written, for one outside the workbook.
	address string
}

type links []link

// links returns what a part, or with no name the package, refers to.
func (p xlsxParts) links(name string) (links, error) {
	folder, _ := path.Split(name)
	var list struct{ Relationship links }
	err := p.decode(linksPart(name), &list)
	for i, l := range list.Relationship {
		target, absolute := strings.CutPrefix(strings.ToLower(strings.ReplaceAll(l.Target, `\`, "/")), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		if plain, err := url.PathUnescape(target); err == nil && p[target] == nil {
			target = strings.ToLower(plain)
		}
		list.Relationship[i].Target, list.Relationship[i].address = target, l.Target
	}
	return list.Relationship, err
}

// linksPart names the part that holds another's links.
func linksPart(name string) string {
	folder, base := path.Split(name)
	return folder + "_rels/" + base + ".rels"
}

// first returns the first part of a kind, or "".
func (ls links) first(kind string) string {
	for _, l := range ls {
		if strings.HasSuffix(l.Type, kind) {
			return l.Target
		}
	}
	return ""
}
