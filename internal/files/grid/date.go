package grid

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

// dateParts is the set of parts of a date and time that a format shows.
type dateParts uint8

const (
	year dateParts = 1 << iota
	month
	day
	hour
	minute
	second
	elapsed // a duration, whose hours may pass 24

	calendar = year | month | day
	clock    = hour | minute | second
)

// A dayCount is a way to number days.
type dayCount uint8

const (
	// excel1900 has 1 January 1900 as day 1, and counts a 29 February in that year.
	excel1900 dayCount = iota
	from1904
	// from1899 has 30 December 1899 as day 0, and only real days.
	from1899
)

// libreOffice is the name with which it signs its workbooks. It counts from 1899 in all of them.
const libreOffice = "Calc"

const secondsPerDay = 24 * 60 * 60

// shownParts finds the date and time codes among the tokens of a format.
func shownParts(tokens []string) dateParts {
	var shown dateParts
	var codes []string
	for i, token := range tokens {
		switch token {
		case "[h", "[m", "[s":
			shown |= elapsed
			codes = append(codes, token[1:])
		case "y", "m", "d", "h", "s":
			if i == 0 || tokens[i-1] != token {
				codes = append(codes, token)
			}
		case "e": // the year of an era, unless it is an exponent
			if !slices.ContainsFunc(tokens, isPlaceholder) {
				codes = append(codes, "y")
			}
		}
	}
	for i, code := range codes {
		// An m is minutes after hours or before seconds, and otherwise the month.
		afterHour, beforeSecond := i > 0 && codes[i-1] == "h", i+1 < len(codes) && codes[i+1] == "s"
		if code == "m" && (afterHour || beforeSecond || shown&elapsed != 0) {
			shown |= minute
		} else {
			shown |= year << strings.Index("ymdh s", code)
		}
	}
	return shown
}

// serialText returns a count of days as the date or time that its cell shows.
// It fails where there is none, as for 19650818 typed into a date column.
func (shown dateParts) serialText(serial float64, days dayCount) (string, bool) {
	if shown == 0 || math.Abs(serial) > 3e6 {
		return "", false
	}
	seconds := int64(math.Round(serial * secondsPerDay))
	if shown&calendar == 0 && (shown&elapsed != 0 || shown&hour == 0) {
		return durationText(seconds), true
	}
	// Excel counts a 29 February 1900, so its earlier days are one off. Below
	// zero, which only LibreOffice writes, they are not.
	epoch := time.Date(1899, time.December, 30, 0, 0, 0, 0, time.UTC)
	switch {
	case days == from1899:
	case days == from1904:
		epoch = time.Date(1904, time.January, 1, 0, 0, 0, 0, time.UTC)
	case serial >= 0 && serial < 1:
		shown &^= calendar // Excel's "0 January 1900"
	case serial >= 1 && serial < 60:
		seconds += secondsPerDay
	case serial >= 60 && serial < 61 && shown&day != 0:
		// The day never was, so it is given as shown, for the date's reader to refuse.
		text := shown.text(time.Unix(epoch.Unix()+seconds, 0).UTC())
		return strings.NewReplacer("02-28", "02-29", "28 Feb", "29 Feb").Replace(text), true
	}
	moment := time.Unix(epoch.Unix()+seconds, 0).UTC()
	if shown == 0 || moment.Year() < 1 || moment.Year() > 9999 {
		return "", false
	}
	return shown.text(moment), true
}

// text returns the parts of a moment that are shown. Where the year is hidden
// it is left out: Excel makes one up for whoever types "18 Aug".
func (shown dateParts) text(moment time.Time) string {
	date, joint := time.DateOnly, "T"
	switch shown & calendar {
	case 0:
		date, joint = "", ""
	case year:
		date = "2006"
	case year | month:
		date = "2006-01"
	case month | day:
		date, joint = "2 January", " "
	case month:
		date, joint = "January", " "
	}
	switch {
	case shown&second != 0:
		return moment.Format(date + joint + time.TimeOnly)
	case shown&clock != 0:
		return moment.Format(date + joint + "15:04")
	}
	return moment.Format(date)
}

// durationText always gives hours, since 45:30 alone could be read two ways.
func durationText(seconds int64) string {
	if seconds < 0 {
		return "-" + durationText(-seconds)
	}
	return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}

// isoText returns a date that is stored as ISO 8601 text, as Strict Open XML
// does, at the precision shown.
func (shown dateParts) isoText(stored string) string {
	for _, layout := range [...]string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly} {
		if moment, err := time.Parse(layout, stored); err == nil && shown != 0 {
			return shown.text(moment)
		}
	}
	return stored
}
