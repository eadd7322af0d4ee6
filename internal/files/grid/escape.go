package grid

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"strings"
)

// standInMark is DEL: one byte that XML allows and no markup uses.
const standInMark = '\x7f'

// escapingArchive is the zip archive of a workbook being written. It stores the
// characters that XML forbids as Excel does, in the form _x000B_.
//
// Excelize cannot be given that form: it would escape it again, as it turns the
// characters themselves into U+FFFD. So it is given a mark for each, and the
// marks are replaced, in order, as the sheet is packed.
type escapingArchive struct {
	*zip.Writer
	sheet   io.Writer
	pending []rune
}

func newEscapingArchive(w io.Writer) *escapingArchive {
	archive := zip.NewWriter(w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	return &escapingArchive{Writer: archive}
}

// standIn returns cell with a mark for each character that must be escaped.
func (a *escapingArchive) standIn(cell string) string {
	if !strings.Contains(cell, "_x") && !strings.ContainsFunc(cell, needsEscape) {
		return cell
	}
	var marked strings.Builder
	for i, r := range cell {
		if _, looksEscaped := escapedUnit(cell[i:]); looksEscaped || needsEscape(r) {
			a.pending = append(a.pending, r)
			r = standInMark
		}
		marked.WriteRune(r)
	}
	return marked.String()
}

func needsEscape(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == standInMark || r == 0xFFFE || r == 0xFFFF
}

// Create starts a part of the workbook.
func (a *escapingArchive) Create(name string) (io.Writer, error) {
	part, err := a.Writer.Create(name)
	if err != nil || name != "xl/worksheets/sheet1.xml" {
		return part, err
	}
	a.sheet = part
	return a, nil
}

// Write packs a piece of the sheet.
func (a *escapingArchive) Write(piece []byte) (int, error) {
	for rest := piece; ; a.pending = a.pending[1:] {
		plain, after, marked := bytes.Cut(rest, []byte{standInMark})
		if _, err := a.sheet.Write(plain); err != nil {
			return 0, err
		}
		if !marked {
			return len(piece), nil
		}
		if _, err := fmt.Fprintf(a.sheet, "_x%04X_", a.pending[0]); err != nil {
			return 0, err
		}
		rest = after
	}
}
