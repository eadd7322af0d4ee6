package crosswalk

import (
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// unquote takes the text of an unpublished record out of its findings. A message
// is kept only if its kind is known to quote nothing.
func unquote(findings []Finding) {
	for i := range findings {
		f := &findings[i]
		switch f.Code {
		case codes.Required, codes.Recommended, codes.Extra, codes.LeftOut, codes.Unpublished, codes.Skipped, codes.Undecided, codes.InternalError:
		case codes.Check:
			f.Message = strings.Replace(f.Message, text.Quote(f.Value)+" ", "", 1)
		default:
			f.Message = codes.Find(f.Code).Meaning + " The record is not published; --include-unpublished shows its text."
			if f.Field != "" {
				f.Message = f.Field + ": " + f.Message
			}
		}
		f.Value = ""
	}
}

// SkipUnpublished passes over the record because its source has not published it.
func (r *Record) SkipUnpublished() {
	r.Skip(Finding{Level: Notice, Code: codes.Unpublished, Message: "the record is not published, and is skipped"})
}
