package grid

import (
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

const (
	// Excel takes a workbook with a longer prompt, or title of one, to be damaged.
	maxPrompt      = 255
	maxPromptTitle = 32

	minGuidedWidth     = 18
	guidedHeaderHeight = 34 // points, for two lines
)

// A Guide helps a person to fill in one column.
type Guide struct {
	// Title and Prompt are shown while a cell of the column is selected. What
	// Excel has no room for is cut off.
	Title, Prompt string
	// Choices are its drop-down. Other text has a warning, unless a cell may
	// hold Several of them.
	Choices []string
	Several bool
	// Required and Private columns have headers that stand out.
	Required, Private bool
}

// Guide makes the sheet a form, with a guide for each column and headers of two
// lines. It must come before Write, and takes the place of Offer.
func (x *XLSXWriter) Guide(guides []Guide) error {
	for i, g := range guides {
		style, err := x.file.NewStyle(g.headerStyle())
		if err != nil {
			return err
		}
		x.headerStyles = append(x.headerStyles, style)
		header, body := g.rule("%s1", i), g.rule("%s2:%[1]s1048576", i)
		if len(g.Choices) > 0 {
			source, err := x.storeList(g.Choices)
			if err != nil {
				return err
			}
			setDropDown(body, source)
			body.ShowErrorMessage = !g.Several
		}
		for _, rule := range []*excelize.DataValidation{header, body} {
			if err := x.file.AddDataValidation(sheetName, rule); err != nil {
				return err
			}
		}
	}
	return nil
}

// rule shows the prompt in some cells, whose address lacks only the column's letters.
func (g Guide) rule(address string, column int) *excelize.DataValidation {
	rule := excelize.NewDataValidation(true)
	rule.Sqref = fmt.Sprintf(address, ColumnLetters(column))
	rule.SetInput(fitPrompt(g.Title, maxPromptTitle), fitPrompt(g.Prompt, maxPrompt))
	return rule
}

func (g Guide) headerStyle() *excelize.Style {
	ink, paper := "000000", "E7ECF2"
	switch {
	case g.Required:
		ink, paper = "FFFFFF", "1F3864"
	case g.Private:
		paper = "FFE699"
	}
	return &excelize.Style{
		NumFmt:    textFormat,
		Font:      &excelize.Font{Bold: true, Italic: g.Private, Color: ink, Family: "Calibri", Size: 11},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{paper}},
		Border:    []excelize.Border{{Type: "right", Color: "A6A6A6", Style: 1}},
		Alignment: &excelize.Alignment{WrapText: true, Vertical: "center"},
	}
}

// fitPrompt cuts a text to a number of UTF-16 units, without what XML forbids.
func fitPrompt(s string, most int) string {
	runes := []rune(strings.Join(strings.FieldsFunc(s, needsEscape), " "))
	if len(utf16.Encode(runes)) <= most {
		return string(runes)
	}
	runes = runes[:min(len(runes), most)]
	for len(utf16.Encode(runes)) >= most {
		runes = runes[:len(runes)-1]
	}
	return string(runes) + "…"
}

// widthOf returns the width of a column that shows a cell whole.
func (x *XLSXWriter) widthOf(cell string) int {
	if x.headerStyles == nil {
		return utf8.RuneCountInString(cell) + 2
	}
	width := minGuidedWidth
	for line := range strings.Lines(cell) {
		// Bold capitals are wider than the digits by which a width is counted.
		width = max(width, utf8.RuneCountInString(line)*5/4+2)
	}
	return width
}
