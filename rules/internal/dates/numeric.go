package dates

// numeric reads a date that is all in figures.
func (p *parser) numeric(t *term) bool {
	if p.compact(t) {
		t.numeric = true
		return true
	}
	if p.separated(t) {
		t.numeric = true
		return true
	}
	start := p.pos
	a, ok := p.figure()
	if !ok {
		return false
	}
	sign := p.peek(0)
	b, hasSecond := p.joinedFigure(sign)
	afterSecond := p.pos
	c, hasThird := p.joinedFigure(sign)
	t.numeric = hasThird && !isAccessionNumber(a, sign, b, c) && !isExcelZero(a, b, c) && p.threeFigures(t, a, b, c)
	if !t.numeric && hasSecond {
		p.pos = afterSecond
		t.numeric = p.twoFigures(t, a, sign, b)
	}
	if !t.numeric {
		p.pos = start
	}
	return t.numeric
}

// isAccessionNumber reports whether figures are a museum's year, lot and item,
// 1985.12.3. Those who put the year first in a date pad its month and day.
func isAccessionNumber(a, sign, b, c token) bool {
	return sign.kind == dot && isYear(a) && (len(b.text) != 2 || len(c.text) != 2)
}

// isExcelZero reports whether figures are 0 January 1900, which Excel shows for
// an empty date.
func isExcelZero(a, b, c token) bool {
	return a.value == 1900 && b.value == 1 && c.text == "00" || c.value == 1900 && a.value+b.value == 1
}

// separated reads three figures with rarer signs between them: 13. 5. 1950,
// 1950 05 13, Exif's 1950:05:13, and 13.V.1950. Among other words they could be
// anything, so they must be all of the text but a time.
func (p *parser) separated(t *term) bool {
	a, sign, width := p.peek(0), p.peek(1), 1
	if sign.kind == dash || sign.kind == slash || sign.text == ":" || sign.text == "_" {
		width = 2
	}
	b, c, rest := p.peek(width), p.peek(2*width), p.peek(2*width+1)
	isRoman := b.kind != number && b.kind != dot && romanValue(b.text) > 0 && romanValue(b.text) <= 12
	if t.start != 0 || rest.kind != endOfText && rest.kind != clock && rest.kind != question || width == 2 && p.peek(3).text != sign.text ||
		!isRoman && (!isSmall(b) || (sign.kind == dash || sign.kind == slash) && sign.glued && b.glued) {
		return false
	}
	// Among spaces, x is a measure and v a volume: 8 x 1950, 1950 v. 12.
	if isRoman && !b.glued && !b.dotted && (!isSmall(a) || p.source[b.start:b.end] == b.text || c.value < 1500) {
		return false
	}
	if isRoman {
		b.value = romanValue(b.text)
	}
	if c.kind == labelled && isRoman { // V is also short for volume
		c.kind = number
	}
	switch {
	case isYear(a) && a.kind != roman && isSmall(c) && b.value <= 12:
		t.set(yearField, a.text, a)
		t.setFigures(b, c)
	case !isSmall(a) || !isYear(c) || c.kind == roman:
		return false
	case isRoman:
		t.set(yearField, c.text, c)
		t.setFigures(b, a)
		t.order = "dmy"
	default:
		t.set(yearField, c.text, c)
		p.dayAndMonth(t, a, b)
	}
	p.pos += 2*width + 1
	return true
}

// compact reads 19391022, with or without a time. Among other words such a
// number is more likely an identifier.
func (p *parser) compact(t *term) bool {
	tok := p.peek(0)
	if tok.kind != number || len(tok.text) != 8 && len(tok.text) != 14 {
		return false
	}
	year := value(tok.text[:4])
	leads := t.start == 0 || p.at(0).kind == number && len(p.at(0).text) == len(tok.text)
	if !leads || year < 1000 || year > lastYear || value(tok.text[4:6]) > 12 {
		return false
	}
	p.pos++
	part := func(from, to int) token {
		return token{meaning: meaning{number, value(tok.text[from:to])}, text: tok.text[from:to], supplied: tok.supplied}
	}
	t.set(yearField, tok.text[:4], tok)
	t.setFigures(part(4, 6), part(6, 8))
	digits := tok.text[8:]
	if next := p.peek(1); digits == "" && p.peek(0).text == "t" && next.kind == number && len(next.text) == 6 {
		digits = next.text
		p.pos += 2
	}
	if len(tok.text) == 14 && p.peek(0).kind == dot && len(p.peek(1).text) == 1 {
		p.pos += 2 // MARC's tenths of a second
	}
	if digits != "" {
		p.setClock(t, digits[:2]+":"+digits[2:4]+":"+digits[4:], p.zone())
	}
	return true
}

// figure reads a number, a year with unknown digits, or an unknown month or day.
func (p *parser) figure() (token, bool) {
	tok := p.peek(0)
	if p.unknownFigure() {
		tok.meaning, tok.text = meaning{kind: number}, "XX"
		return tok, true
	}
	return tok, p.accept(number) || p.accept(maskedYear)
}

// unknownFigure takes uu, xx, ?? or __.
func (p *parser) unknownFigure() bool {
	switch text := p.peek(0).text; {
	case text == "uu", text == "xx":
		p.pos++
	case (text == "?" || text == "_") && p.peek(1).text == text:
		p.pos += 2
	default:
		return false
	}
	return true
}

// joinedFigure reads the given sign and a figure, with no space about them.
func (p *parser) joinedFigure(sign token) (token, bool) {
	next := p.peek(0)
	isJoint := next.kind == dash || next.kind == slash || next.kind == dot
	if !isJoint || next.text != sign.text || !next.glued || !p.peek(1).glued {
		return token{}, false
	}
	p.pos++
	tok, ok := p.figure()
	if !ok {
		p.pos--
	}
	return tok, ok
}

func (p *parser) threeFigures(t *term, a, b, c token) bool {
	switch {
	case !isSmall(b), p.peek(0).kind == monthWord:
		return false
	case isYear(a) && isSmall(c):
		t.set(yearField, a.text, a)
		t.setFigures(b, c)
	case isSmall(a) && isYear(c):
		t.set(yearField, c.text, c)
		p.dayAndMonth(t, a, b)
	case isShortYear(a) && a.value > 31 && isSmall(c):
		p.shortYear(t, a)
		t.setFigures(b, c)
	case isSmall(a) && isShortYear(c) && c.text != "XX":
		p.shortYear(t, c)
		p.dayAndMonth(t, a, b)
	default:
		return false
	}
	return true
}

func (p *parser) twoFigures(t *term, a, sign, b token) bool {
	switch {
	case isSmall(a) && isYear(b) && a.value <= 12 && (sign.kind != dot || isShortYear(a)):
		if b.text < "15" { // 1/1000 is a shutter speed, 1/1250 a scale
			return false
		}
		t.set(yearField, b.text, b)
		t.setFigures(a, token{})
		t.order = "my"
	case !isYear(a) || !isSmall(b) || b.value > 12 || p.peek(0).kind == monthWord:
		return false
	case sign.kind == dot:
		// 1950.0 is a year that was stored as a number; 1974.2 is an accession number.
		if b.text != "0" {
			return false
		}
		t.set(yearField, a.text, a)
	default:
		return p.yearAndMonth(t, a, sign, b)
	}
	return true
}

// yearAndMonth reads 1988/05. Where the same figures are more likely a range of
// years, as in [1904-05] or 1965-8, it leaves them to be read as that, which
// holds the month too.
func (p *parser) yearAndMonth(t *term, year, sign, month token) bool {
	end := year.text[:4-len(month.text)] + month.text
	if year.value%100 == 99 && month.text == "00" {
		return false // 1899-00
	}
	if value(end) > value(year.text) && year.kind == number {
		switch {
		case sign.kind == dash && sign.text != "-":
			return false
		case sign.kind == dash:
			t.remarks = append(t.remarks, p.monthOrYears(year.text, month, end, "years"))
			t.partial = true
			return false
		case value(end) == year.value+1:
			t.remarks = append(t.remarks, p.monthOrYears(year.text, month, end, "month"))
			t.partial = true
		}
	}
	t.set(yearField, year.text, year)
	t.setFigures(month, token{})
	return true
}

func (p *parser) monthOrYears(year string, month token, end, kept string) Remark {
	return warning(codeAmbiguous, p.text, "is %s %s or the years %[2]s to %s; kept the %s. Write the one that is meant in full.",
		monthName(twoDigits(month.value)), year, end, kept)
}

// setFigures gives t a month and a day. Databases write 00 for one that they
// do not have.
func (t *term) setFigures(month, day token) {
	spell := func(tok token) string {
		if tok.value == 0 {
			return "XX"
		}
		return twoDigits(tok.value)
	}
	hasDay := day.value != 0 || day.text == "XX"
	if hasDay || month.value != 0 || month.text == "XX" {
		t.set(monthField, spell(month), month)
	}
	if hasDay {
		t.set(dayField, spell(day), day)
	}
}

// dayAndMonth gives t the two figures before its year, and neither when it
// cannot tell which is which.
func (p *parser) dayAndMonth(t *term, a, b token) {
	order := p.known.order
	switch {
	case a.value == b.value:
	case a.value > 12:
		order = DMY
	case b.value > 12:
		order = MDY
	case order != Unknown:
	case a.value == 0: // nobody knows the day without the month
		order = DMY
	case b.value == 0:
		order = MDY
	default:
		t.partial = true
		t.remarks = append(t.remarks, warning(codeAmbiguous, p.text,
			"is %d %s or %d %s; kept %s. Choose with --date-order dmy or mdy.",
			a.value, monthName(twoDigits(b.value)), b.value, monthName(twoDigits(a.value)), t.year))
		return
	}
	if order == DMY {
		a, b = b, a
	}
	t.setFigures(a, b)
	t.order = "dmy"
	if p.known.order != Unknown && order != p.known.order {
		t.remarks = append(t.remarks, warning(codeConflict, p.text,
			"does not fit --date-order; read as %d %s. Check the order of the other dates.", b.value, monthName(t.month)))
	}
}
