package dates

import (
	"fmt"
	"slices"
)

// A Remark tells a cataloguer of a doubt about a date, and what to do.
type Remark struct {
	Code    string
	Warning bool // otherwise a notice
	Message string
}

const (
	codeUnreadable = "date-unreadable"
	codeImpossible = "date-impossible"
	codeAmbiguous  = "date-ambiguous"
	codeCentury    = "date-century-assumed"
	codePartial    = "date-partial"
	codeCopyright  = "date-copyright"
	codeConflict   = "date-conflict"
)

// notice returns a remark whose message opens with the quoted text.
func notice(code, text, format string, args ...any) Remark {
	return Remark{Code: code, Message: quote(text) + " " + fmt.Sprintf(format, args...)}
}

func warning(code, text, format string, args ...any) Remark {
	r := notice(code, text, format, args...)
	r.Warning = true
	return r
}

// quote cuts a long text short, since a message is one line.
func quote(text string) string {
	const limit = 120
	runes := 0
	for i := range text {
		if runes++; runes > limit {
			return fmt.Sprintf("%q", text[:i]+"…")
		}
	}
	return fmt.Sprintf("%q", text)
}

// noting returns d with those of the remarks that it does not have yet.
func (d Date) noting(remarks ...Remark) Date {
	for _, r := range remarks {
		if !slices.Contains(d.remarks, r) {
			d.remarks = append(slices.Clip(d.remarks), r)
		}
	}
	return d
}

func (d Date) has(code string) bool {
	return slices.ContainsFunc(d.remarks, func(r Remark) bool { return r.Code == code })
}

func unreadable(text, reason string) Date {
	return Date{text: text}.noting(warning(codeUnreadable, text,
		"%s. Write it like 22 October 1939, 1939-10-22 or [ca. 1939].", reason))
}

func impossible(text, reason string) Date {
	return Date{text: text}.noting(warning(codeImpossible, text, "%s. Correct it in the source.", reason))
}

const (
	noSuchDay = "names a day or month that the calendar does not have"
	backwards = "ends before it begins"
)
