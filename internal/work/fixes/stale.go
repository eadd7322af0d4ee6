package fixes

import (
	"slices"
	"strings"
	"unicode"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// staleParts returns the other pieces of a value that would be false beside a new
// main text: the numbers that spell a date out, and, unless only a spelling is
// mended, the authority that vouched for the old text and a person's dates.
func staleParts(v *crosswalk.Value, main *crosswalk.Piece, now string) (stale []*crosswalk.Piece) {
	isNumber := func(p crosswalk.Piece) bool { return !p.Part.Main() && strings.Trim(p.Text, "0123456789") == "" }
	isSpeltOut := slices.ContainsFunc(v.Pieces, func(p crosswalk.Piece) bool {
		return isNumber(p) && len(p.Text) == 4 && strings.Contains(main.Text, p.Text)
	})
	isOther := !isRespelling(main.Text, now)
	for i := range v.Pieces {
		p := &v.Pieces[i]
		identifies := strings.HasPrefix(p.Part.Name, "authority") || strings.Contains(p.Text, "://") ||
			v.Field.Terms == "name" && strings.ContainsAny(p.Text, "0123456789")
		if !p.Part.Main() && (isSpeltOut && isNumber(*p) || isOther && identifies) {
			stale = append(stale, p)
		}
	}
	return stale
}

// isRespelling reports whether two texts differ by a slip of typing, or one has all the other's words.
func isRespelling(old, now string) bool {
	words := func(s string) []string {
		return strings.FieldsFunc(text.Fold(s), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	}
	covers := func(a, b []string) bool {
		return !slices.ContainsFunc(b, func(word string) bool { return !slices.Contains(a, word) })
	}
	a, b := words(old), words(now)
	return covers(a, b) || covers(b, a) || suggest.Closest(old, []string{now}) != ""
}
