package dates

import "strings"

// withEDTFDoubts remarks on valid EDTF that was probably not meant as such.
func (d Date) withEDTFDoubts() Date {
	first, last := d.ends()
	low, _ := last.years()
	isYear := d.shape == single && first.month == ""
	couldBeYears := d.shape == single && first.day == "" && couldEndRange(first.year, first.month)
	switch {
	case couldBeYears && first.isSeason():
		d.partial = true
		return d.noting(warning(codeAmbiguous, d.text, seasonOrYears, monthName(first.month), first.year, first.year[:2]+first.month))
	case couldBeYears && value(first.month) == value(first.year)%100+1:
		return d.noting(notice(codeAmbiguous, d.text, monthOrYears, monthName(first.month), first.year, first.year[:2]+first.month))
	case last.isLong():
	case low > lastYear || d.text == "0000":
		return d.noting(warning(codeImpossible, d.text, "is valid EDTF, but an unlikely year. Check that it is a date."))
	case isYear && first.isLikelyAD():
		return d.noting(warning(codeAmbiguous, d.text, "was read as a year BC, as in EDTF. For an open start, write ../%d.", -low))
	case isYear && d.text[0] == '0' && isDigits(d.text):
		return d.noting(notice(codeAmbiguous, d.text, "was read as the year %d. Check that it is not an item's number.", low))
	}
	return d.withPlaceholderDoubt()
}

const (
	seasonOrYears = "is %s %s or the years %[2]s to %s; kept the season. For the years, write %[2]s-%[3]s."
	monthOrYears  = "is %s %s or the years %[2]s to %s; kept the month. For the years, write %[2]s-%[3]s."
)

// isLikelyAD reports whether the sign of a year is more likely the dash of
// "-1950", with nothing before it.
func (p point) isLikelyAD() bool { return -lastYear <= value(p.year) && value(p.year) <= -1500 }

// withPlaceholderDoubt remarks on the days from which software counts, and
// which it writes for an empty date: those of .NET, Excel and Unix.
func (d Date) withPlaceholderDoubt() Date {
	const message = "is what some software writes for an empty date. Check that it is meant."
	switch day, _, _ := strings.Cut(d.edtf, "T"); {
	case day == "0001-01-01":
		return d.noting(warning(codeAmbiguous, d.text, message))
	case day == "1899-12-30", strings.HasPrefix(d.edtf, "1970-01-01T00:00:00"):
		return d.noting(notice(codeAmbiguous, d.text, message))
	}
	return d
}
