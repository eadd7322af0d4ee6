package fixes

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/csvfile"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// needed are the columns without which a sheet is no fixes file.
var needed = []string{"record", "field", "fix"}

// maxFaults keeps one mistake that is repeated on every row from filling the screen.
const maxFaults = 20

// Load reads fixes files. Of two rows for one value, that of the later file counts.
func Load(paths ...string) (*List, error) {
	var rows []*row
	for _, path := range paths {
		data, err := csvfile.ReadFile(path, "fixes file", "--report FILE.xlsx")
		if err != nil {
			return nil, err
		}
		l, err := Parse(path, data)
		if err != nil {
			return nil, err
		}
		rows = append(rows, l.rows...)
	}
	return newList(rows), nil
}

// Parse reads a fixes file, as delimited text or a workbook. Its error names
// every fault as file:line.
func Parse(path string, data []byte) (*List, error) {
	lines, at, err := csvfile.Table(data, isHeader)
	if err != nil {
		return nil, fmt.Errorf("%s:%d: %w", path, max(at, 1), err)
	}
	top := slices.IndexFunc(lines, isHeader)
	if top < 0 {
		return nil, fmt.Errorf("%s:1: no row is the header; a fixes file has the columns record, field and fix, as --report FILE.xlsx writes them", path)
	}
	header := lines[top].Keys()
	for _, column := range needed {
		if slices.Contains(header[slices.Index(header, column)+1:], column) {
			return nil, fmt.Errorf("%s:%d: two columns are named %s; rename the one that is not to be read", path, lines[top].Line, column)
		}
	}
	var rows []*row
	var faults []error
	earlier := map[Fix]*row{}
	for _, line := range lines[top+1:] {
		if line.Cell(slices.Index(header, "fix")) == "" || isHeader(line) {
			continue
		}
		r := &row{path: path, line: line.Line}
		r.Fix, err = readFix(header, line)
		if other := earlier[r.subject()]; err == nil && other != nil && other.Text != r.Text {
			err = fmt.Errorf("line %d has another fix for the same value; keep one", other.line)
		}
		if err != nil && len(faults) < maxFaults {
			faults = append(faults, fmt.Errorf("%s: %w", r, err))
		}
		earlier[r.subject()], rows = r, append(rows, r)
	}
	if faults != nil {
		return nil, errors.Join(faults...)
	}
	return newList(rows), nil
}

// AreIn reports whether a file is a sheet in which someone has filled in a fix.
func AreIn(path string) bool {
	info, err := os.Stat(path)
	if ending := strings.ToLower(filepath.Ext(path)); err != nil || !info.Mode().IsRegular() || ending != ".csv" && ending != ".xlsx" {
		return false
	}
	data, _ := csvfile.ReadFile(path, "", "")
	lines, _, _ := csvfile.Table(data, isHeader)
	top := slices.IndexFunc(lines, isHeader)
	if top < 0 {
		return false
	}
	column := slices.Index(lines[top].Keys(), "fix")
	return slices.ContainsFunc(lines[top+1:], func(line csvfile.Row) bool { return line.Cell(column) != "" })
}

func isHeader(line csvfile.Row) bool {
	if len(line.Cells) < len(needed) {
		return false
	}
	keys := line.Keys()
	return !slices.ContainsFunc(needed, func(column string) bool { return !slices.Contains(keys, column) })
}

func readFix(header []string, line csvfile.Row) (Fix, error) {
	cell := func(column string) string { return line.Cell(slices.Index(header, column)) }
	f := Fix{
		Record: text.OneLine(cell("record")), File: cell("file"), Field: cell("field"),
		Side: cmp.Or(strings.ToLower(cell("side")), Target), Value: cell("value"), Text: cell("fix"), Code: cell("code"),
	}
	if strings.EqualFold(f.Text, Remove) {
		f.Text = Remove
	}
	// These findings quote the id as it was written, and name no field.
	if f.Field == "" && (f.Code == codes.DuplicateID || f.Code == codes.IDMade) {
		f.Side, f.Value = Source, ""
	}
	// A spreadsheet may have grouped the digits of the line, or given it decimals.
	number := strings.TrimSuffix(strings.TrimSuffix(cell("line"), ".00"), ".0")
	number = strings.NewReplacer(",", "", ".", "", " ", "", "\u00A0", "").Replace(number)
	var err error
	f.Line, err = strconv.Atoi(cmp.Or(number, "0"))
	switch {
	case err != nil:
		return f, fmt.Errorf("the line %s is no number; mend it, or leave it empty", text.Quote(cell("line")))
	case f.Side != Source && f.Side != Target:
		return f, fmt.Errorf("%s is no side; give source or target", text.Quote(f.Side))
	case csvfile.IsErrorValue(f.Text):
		return f, fmt.Errorf("the fix is the spreadsheet's error %s; type the text again, after an apostrophe if it begins with =, + or -", f.Text)
	case slices.ContainsFunc(line.Cells[min(len(header), len(line.Cells)):], func(s string) bool { return strings.TrimSpace(s) != "" }):
		return f, errors.New("the row is longer than the header; put a fix that holds a comma in quotation marks, or give the column a name")
	}
	return f, nil
}

// subject returns what a fix is about.
func (f Fix) subject() Fix {
	f.Text, f.Code = "", ""
	return f
}

// newList keeps the last row about each subject.
func newList(rows []*row) *List {
	last := map[Fix]*row{}
	for _, r := range rows {
		last[r.subject()] = r
	}
	l := &List{byRecord: map[string][]*row{}}
	for _, r := range rows {
		if last[r.subject()] == r {
			l.rows = append(l.rows, r)
			l.byRecord[r.Record] = append(l.byRecord[r.Record], r)
		}
	}
	return l
}
