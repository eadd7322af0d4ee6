package terms

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/crosswalk-engine/crosswalk/internal/files/csvfile"
	"github.com/crosswalk-engine/crosswalk/internal/files/grid"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// maxFile is far above any real terms file.
const maxFile = 256 << 20

func readFile(path string) ([]byte, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("there is no terms file %s; make one with crosswalk terms", path)
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, fmt.Errorf("%s is a folder, not a terms file", path)
	case info.Size() > maxFile:
		return nil, fmt.Errorf("%s is past the limit of %d MiB for a terms file", path, maxFile>>20)
	}
	return os.ReadFile(path)
}

// readRows returns the rows of delimited text, or of the first sheet of a
// workbook that has the header.
func readRows(data []byte) (rows []csvfile.Row, line int, err error) {
	if !bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")) && !bytes.HasPrefix(data, []byte("PK\x03\x04")) {
		return csvfile.Read(data)
	}
	book, err := grid.OpenWorkbook(bytes.NewReader(data))
	if err != nil {
		return nil, 0, err
	}
	defer book.Close() //nolint:errcheck // Closing what was only read loses nothing.
	var first []csvfile.Row
	for _, tab := range book.Sheets() {
		sheet, err := book.Rows(tab.Name)
		if err != nil {
			return nil, 0, err
		}
		if rows, line, err = csvfile.Collect(sheet); err != nil || slices.ContainsFunc(rows, isHeader) {
			return rows, line, err
		}
		if first == nil {
			first = rows
		}
	}
	return first, 0, nil
}

// headerKeys returns a row's cells in the form in which headers are compared.
func headerKeys(row csvfile.Row) []string {
	keys := make([]string, len(row.Cells))
	for i := range keys {
		keys[i] = text.HeaderKey(row.Cell(i))
	}
	return keys
}

func isHeader(row csvfile.Row) bool {
	keys := headerKeys(row)
	return slices.Contains(keys, kindColumn) && slices.Contains(keys, termColumn) && slices.Contains(keys, useColumn)
}

// isDamaged reports whether saving has spoilt the form to use, which must then
// not reach a record. Excel writes a question mark for each letter that its code
// page lacks, and garbles UTF-8 that it opened as Windows-1252.
func isDamaged(term, use string) bool {
	if strings.ContainsRune(use, utf8.RuneError) || slices.Contains([]string{"#NAME?", "#VALUE!", "#REF!", "#N/A"}, use) {
		return true
	}
	runes := []rune(use)
	for i, r := range runes {
		before, after := at(runes, i-1), at(runes, i+1)
		// A real question mark closes a doubtful word or date, and the term has it too.
		if r == '?' && (after == '?' || unicode.IsLetter(after) || unicode.IsLetter(before) && !strings.Contains(term, "?") && key(words(term)) != key(words(strings.ReplaceAll(use, "?", "")))) {
			return true
		}
	}
	encoded, err := charmap.Windows1252.NewEncoder().String(use)
	return err == nil && encoded != use && utf8.ValidString(encoded)
}
