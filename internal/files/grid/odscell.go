package grid

import (
	"cmp"
	"encoding/xml"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// An odsCell is a cell as it is stored.
type odsCell struct {
	// stored is the value, and shown the text that a spreadsheet made of it.
	kind, stored, style, formula string
	shown                        string
	links                        []string
	hasParagraph                 bool
	hasComment, hasStruckText    bool
	times, width, height         int
}

func readODSCell(part *xmlPart, start xml.StartElement, styles *odsStyles) (odsCell, error) {
	cell := odsCell{style: odsAttribute(start, "style-name"), formula: odsAttribute(start, "formula")}
	for _, a := range start.Attr {
		// LibreOffice gives a second type, which alone tells an error.
		if a.Name.Local == "value-type" && (cell.kind == "" || a.Value == "error") {
			cell.kind = a.Value
		}
	}
	switch cell.kind {
	case "float", "percentage", "currency":
		cell.stored = odsAttribute(start, "value")
	case "date", "time", "boolean", "string", "error":
		cell.stored = odsAttribute(start, cell.kind+"-value")
	}
	var faults [4]error
	cell.times, faults[0] = odsCount(start, "number-columns-repeated")
	cell.width, faults[1] = odsCount(start, "number-columns-spanned")
	cell.height, faults[2] = odsCount(start, "number-rows-spanned")
	var text []byte
	faults[3] = eachElement(part, func(child xml.StartElement) (err error) {
		if child.Name.Local != "p" && child.Name.Local != "h" {
			cell.hasComment = cell.hasComment || child.Name.Local == "annotation"
			return skipElement(part)
		}
		if cell.hasParagraph {
			text = append(text, '\n')
		}
		cell.hasParagraph = true
		text, err = cell.appendParagraph(text, part, styles)
		return err
	})
	cell.shown = string(text)
	return cell, cmp.Or(faults[:]...)
}

// appendParagraph reads a paragraph. It keeps runs of plain spaces, as LibreOffice does.
func (c *odsCell) appendParagraph(text []byte, part *xmlPart, styles *odsStyles) ([]byte, error) {
	for depth := part.depth; part.depth >= depth; {
		token, err := part.token()
		switch token := token.(type) {
		case xml.CharData:
			text = append(text, token...)
		case xml.StartElement:
			text, err = c.appendInline(text, part, token, styles)
		}
		if err != nil {
			return nil, err
		}
		if len(text) > MaxRowSize {
			return nil, errRowSize
		}
	}
	return text, nil
}

func (c *odsCell) appendInline(text []byte, part *xmlPart, start xml.StartElement, styles *odsStyles) ([]byte, error) {
	switch start.Name.Local {
	case "s":
		count, err := odsCount(start, "c")
		return append(text, strings.Repeat(" ", count)...), err
	case "tab":
		return append(text, '\t'), nil
	case "line-break":
		return append(text, '\n'), nil
	case "span":
		c.hasStruckText = c.hasStruckText || styles.struckSpans[odsAttribute(start, "style-name")]
	case "a":
		if address := odsAttribute(start, "href"); address != "" && address[0] != '#' {
			c.links = append(c.links, address)
		}
	case "annotation":
		c.hasComment = true
		return text, skipElement(part)
	case "ruby-text", "frame", "note": // no part of the text
		return text, skipElement(part)
	}
	return text, nil
}

func (c *odsCell) isBlank() bool {
	return c.stored == "" && c.shown == "" && c.formula == "" && !c.hasComment && len(c.links) == 0
}

// shownError matches the errors that older programs store as a formula's number.
var shownError = regexp.MustCompile(`^(#N/A|#[A-Z/0]+[!?]|Err:\d+)$`)

// put adds the cell's text and marks to a row.
func (c *odsCell) put(row *Row, column int, style odsCellStyle) {
	switch {
	case c.kind == "error", c.formula != "" && c.kind != "string" && shownError.MatchString(c.shown):
		row.mark(column, ErrorValue, cmp.Or(c.shown, c.stored))
	case c.formula != "" && c.stored == "" && c.kind != "string" && !c.hasParagraph:
		row.mark(column, NoResult, "")
	default:
		row.set(column, c.text(style.numbers))
	}
	if row.cell(column) != "" && (style.struck || c.hasStruckText) {
		row.mark(column, Struck, "")
	}
	for _, address := range c.links {
		row.mark(column, Link, address)
	}
	if c.hasComment {
		row.mark(column, Comment, "")
	}
}

func (c *odsCell) text(numbers numberStyles) string {
	if c.stored == "" {
		return plainBreaks(c.shown)
	}
	switch c.kind {
	case "boolean":
		return booleanText(c.stored == "true" || c.stored == "1")
	case "date":
		return odsDateText(c.stored, numbers.format(0).shown)
	case "time":
		return odsTimeText(c.stored, numbers.format(0).shown)
	case "string":
		return plainBreaks(c.stored)
	}
	value, err := strconv.ParseFloat(strings.TrimSpace(c.stored), 64)
	if err != nil || value >= 1<<53 && strings.Trim(c.stored, "0123456789") == "" {
		return c.stored
	}
	return numbers.text(value, 0)
}

// odsDateText returns a stored date at the precision shown.
func odsDateText(stored string, shown dateParts) string {
	if moment, err := time.Parse("2006-01-02T15:04:05", stored); err == nil && shown != 0 {
		return shown.text(moment.Round(time.Second))
	}
	return shown.isoText(stored)
}

var isoDuration = regexp.MustCompile(`^(-?)P(?:(\d{1,6})D)?T?(?:(\d{1,8})H)?(?:(\d{1,9})M)?(?:(\d{1,9}(?:\.\d+)?)S)?$`)

// odsTimeText returns a time of day or a duration, which are both stored as PT14H30M00S.
func odsTimeText(stored string, shown dateParts) string {
	found := isoDuration.FindStringSubmatch(stored)
	if found == nil {
		return stored
	}
	seconds := 0.0
	for i, unit := range []float64{secondsPerDay, 3600, 60, 1} {
		count, _ := strconv.ParseFloat(found[i+2], 64) // 0 where it is left out
		seconds += count * unit
	}
	if found[1] == "-" {
		seconds = -seconds
	}
	if text, ok := shown.serialText(seconds/secondsPerDay, false); ok {
		return text
	}
	return durationText(int64(math.Round(seconds)))
}
