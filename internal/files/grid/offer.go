package grid

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

const (
	// listSheet is the hidden sheet that holds each list of a drop-down in a column.
	listSheet = "crosswalk_lists"
	// rangesPerRule keeps the address of a validation's cells under 8,192 characters.
	rangesPerRule = 350
)

// An offer is a list, and the cells that have it as a drop-down.
type offer struct {
	values []string
	strips []strip
}

// A strip is a run of rows in one column.
type strip struct{ column, first, last int }

// Offer gives cells a drop-down of values. Other text may still be typed, after
// a warning. Columns count from 0, and rows from 1 with the header. It may be
// called at any time before Close, and a cell should be given only one list.
func (x *XLSXWriter) Offer(column, firstRow, lastRow int, values []string) {
	cells := strip{column, max(firstRow, 1), min(lastRow, maxRows)}
	if len(values) == 0 || column < 0 || column >= MaxColumns || cells.first > cells.last {
		return
	}
	i := slices.IndexFunc(x.offers, func(o offer) bool { return slices.Equal(o.values, values) })
	if i < 0 {
		i = len(x.offers)
		x.offers = append(x.offers, offer{values: slices.Clone(values)})
	}
	x.offers[i].strips = append(x.offers[i].strips, cells)
}

// writeOffers must come before the stream is flushed.
func (x *XLSXWriter) writeOffers() error {
	for _, o := range x.offers {
		source, err := x.storeList(o.values)
		if err != nil {
			return err
		}
		for ranges := range slices.Chunk(joinStrips(o.strips), rangesPerRule) {
			rule := excelize.NewDataValidation(true)
			rule.Sqref = strings.Join(ranges, " ")
			setDropDown(rule, source)
			if err := x.file.AddDataValidation(sheetName, rule); err != nil {
				return err
			}
		}
	}
	return nil
}

// setDropDown makes a rule offer the list at an address, and warn of other text.
func setDropDown(rule *excelize.DataValidation, source string) {
	rule.SetSqrefDropList(source)
	rule.SetError(excelize.DataValidationErrorStyleWarning, "Not in the list", "This is not one of the listed values. Keep it?")
}

// storeList puts a list on the hidden sheet, and returns its address.
func (x *XLSXWriter) storeList(values []string) (string, error) {
	if x.lists == 0 {
		if _, err := x.file.NewSheet(listSheet); err != nil {
			return "", err
		}
		if err := x.file.SetSheetVisible(listSheet, false); err != nil {
			return "", err
		}
	}
	column := ColumnLetters(x.lists)
	x.lists++
	address := fmt.Sprintf("%s!$%s$1:$%[2]s$%d", listSheet, column, len(values))
	return address, x.file.SetSheetCol(listSheet, column+"1", &values)
}

// joinStrips returns the fewest ranges that cover the strips.
func joinStrips(strips []strip) []string {
	slices.SortFunc(strips, func(a, b strip) int { return cmp.Or(a.column-b.column, a.first-b.first) })
	var joined []strip
	for _, s := range strips {
		if n := len(joined) - 1; n >= 0 && joined[n].column == s.column && s.first <= joined[n].last+1 {
			joined[n].last = max(joined[n].last, s.last)
		} else {
			joined = append(joined, s)
		}
	}
	ranges := make([]string, len(joined))
	for i, s := range joined {
		ranges[i] = fmt.Sprintf("%s%d:%[1]s%[3]d", ColumnLetters(s.column), s.first, s.last)
	}
	return ranges
}

// withoutLists copies a workbook's sheets, less the one that only feeds drop-downs.
func withoutLists(sheets []Sheet) []Sheet {
	return slices.DeleteFunc(slices.Clone(sheets), func(s Sheet) bool { return s.Hidden && s.Name == listSheet })
}
