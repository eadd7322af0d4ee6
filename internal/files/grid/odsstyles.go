package grid

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"strings"
)

// odsStyles is what the styles of an .ods file mean for its cells, by their names.
type odsStyles struct {
	declared                  map[string]odsDeclaredStyle
	codes                     map[string]odsCode
	hiddenSheets, struckSpans map[string]bool
	resolved                  map[string]odsCellStyle
	// allowance is how many more bytes the styles may take.
	allowance int
}

// An odsDeclaredStyle takes from its parent whatever it leaves empty.
type odsDeclaredStyle struct{ parent, dataStyle, lineThrough string }

// An odsCode is a data style as a section of Excel's format code, and the
// other data styles that it chooses on a condition.
type odsCode struct {
	section            string
	conditions, others []string
}

// An odsCellStyle has one number format, at index 0.
type odsCellStyle struct {
	numbers numberStyles
	struck  bool
}

func newODSStyles() odsStyles {
	return odsStyles{
		declared: map[string]odsDeclaredStyle{}, codes: map[string]odsCode{}, resolved: map[string]odsCellStyle{},
		hiddenSheets: map[string]bool{}, struckSpans: map[string]bool{}, allowance: maxPartSize,
	}
}

// read adds the styles in the element at hand.
func (s *odsStyles) read(part *xmlPart) error {
	part.allowance = s.allowance
	err := eachElement(part, func(start xml.StartElement) error {
		switch start.Name.Local {
		case "style":
			return s.readStyle(part, start)
		case "number-style", "currency-style", "percentage-style", "date-style", "time-style", "text-style":
			return s.readCode(part, start)
		}
		return nil
	})
	s.allowance = part.allowance
	if errors.Is(err, errRowSize) {
		return fmt.Errorf("the workbook's styles unpack to more than the limit of %d MiB; save the sheet as CSV", maxPartSize>>20)
	}
	return err
}

func (s *odsStyles) readStyle(part *xmlPart, start xml.StartElement) error {
	style := odsDeclaredStyle{parent: odsAttribute(start, "parent-style-name"), dataStyle: odsAttribute(start, "data-style-name")}
	display := ""
	err := eachElement(part, func(child xml.StartElement) error {
		style.lineThrough = cmp.Or(style.lineThrough, odsAttribute(child, "text-line-through-style"), odsAttribute(child, "text-line-through-type"))
		display = cmp.Or(display, odsAttribute(child, "display"))
		return nil
	})
	switch name := odsAttribute(start, "name"); odsAttribute(start, "family") {
	case "table-cell":
		s.declared[name] = style
	case "table":
		s.hiddenSheets[name] = display == "false"
	case "text":
		s.struckSpans[name] = style.isStruck()
	}
	return err
}

func (d odsDeclaredStyle) isStruck() bool { return d.lineThrough != "" && d.lineThrough != "none" }

func (s *odsStyles) readCode(part *xmlPart, start xml.StartElement) error {
	var code odsCode
	var section strings.Builder
	isElapsed := odsAttribute(start, "truncate-on-overflow") == "false"
	err := eachElement(part, func(child xml.StartElement) (err error) {
		piece := ""
		switch name := child.Name.Local; name {
		case "map":
			code.conditions = append(code.conditions, strings.TrimPrefix(odsAttribute(child, "condition"), "value()"))
			code.others = append(code.others, odsAttribute(child, "apply-style-name"))
		case "text", "currency-symbol":
			piece, err = part.within(nil)
			piece = literalCode(piece)
			if start.Name.Local == "percentage-style" {
				piece = strings.Replace(piece, `\%`, "%", 1)
			}
		case "number":
			piece, err = readDigitsCode(part, child)
		case "hours", "minutes", "seconds":
			piece = name[:1]
			if isElapsed {
				piece, isElapsed = "["+piece+"]", false
			}
		case "year", "month", "day":
			piece = name[:1]
		case "scientific-number":
			piece = "0E+0"
		case "fraction":
			piece = "?/?"
		case "text-content":
			piece = "@"
		}
		if section.Len() <= maxFormatCode {
			section.WriteString(piece)
		}
		return err
	})
	code.section = section.String()
	s.codes[odsAttribute(start, "name")] = code
	return err
}

// literalCode escapes each character, so that a format shows it as it is.
func literalCode(text string) string {
	var code strings.Builder
	for _, r := range text[:min(len(text), maxFormatCode)] {
		code.WriteByte('\\')
		code.WriteRune(r)
	}
	return code.String()
}

// readDigitsCode returns the placeholders of a number, with any text that stands among them.
func readDigitsCode(part *xmlPart, start xml.StartElement) (string, error) {
	const maxDigits = 64
	count := func(given string) int { return max(0, min(wholeNumber(given), maxDigits)) }
	zeros := count(odsAttribute(start, "min-integer-digits"))
	places := odsAttribute(start, "decimal-places")
	// embedded is by the number of digits to its right.
	var embedded [maxDigits + 1]string
	digits := max(1, zeros)
	err := eachElement(part, func(child xml.StartElement) error {
		text, err := part.within(nil)
		position := count(odsAttribute(child, "position"))
		embedded[position] = literalCode(text)
		digits = max(digits, position+1)
		return err
	})
	if odsAttribute(start, "display-factor") != "" {
		return "0,", err
	}
	var code strings.Builder
	for i := digits - 1; i >= 0; i-- {
		placeholder := "#"
		if i < zeros {
			placeholder = "0"
		}
		code.WriteString(placeholder + embedded[i])
	}
	if decimals := count(cmp.Or(odsAttribute(start, "min-decimal-places"), places)); decimals > 0 {
		code.WriteString("." + strings.Repeat("0", decimals))
	}
	return code.String(), err
}

// code returns the whole format code of a data style.
func (s *odsStyles) code(name string) string {
	own := s.codes[name]
	conditions := own.conditions[:min(len(own.conditions), 3)]
	// These are the conditions that the order of Excel's sections implies.
	isImplied := false
	switch strings.Join(conditions, ";") {
	case ">=0", ">=0;<0", ">0;<0", ">0;<0;=0", "<=1.7976931348623157E+308":
		isImplied = true
	}
	var sections []string
	for i, condition := range conditions {
		section := s.codes[own.others[i]].section
		if !isImplied {
			section = "[" + condition + "]" + section
		}
		sections = append(sections, section)
	}
	return strings.Join(append(sections, own.section), ";")
}

// cell returns the style of a name, with what it inherits.
func (s *odsStyles) cell(name string) odsCellStyle {
	if style, ok := s.resolved[name]; ok {
		return style
	}
	all, ok := s.declared[name]
	if !ok {
		return odsCellStyle{}
	}
	for range maxDepth { // parents may form a circle
		parent := s.declared[all.parent]
		all = odsDeclaredStyle{parent.parent, cmp.Or(all.dataStyle, parent.dataStyle), cmp.Or(all.lineThrough, parent.lineThrough)}
	}
	s.resolved[name] = odsCellStyle{newNumberStyles([]int{0}, map[int]string{0: s.code(all.dataStyle)}, from1899), all.isStruck()}
	return s.resolved[name]
}
