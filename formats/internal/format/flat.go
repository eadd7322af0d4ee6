package format

import (
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
)

// Flatten readies a copy of a MODS record for a format that has only the profile's
// fields. What no field holds becomes a labelled note, and a private text that
// would lose its mark is withheld.
func Flatten(rec *crosswalk.Record) {
	var lines []notes.Note
	for i := range rec.Values {
		v := &rec.Values[i]
		if !v.HasMark() {
			v.Pieces = slices.DeleteFunc(v.Pieces, func(p crosswalk.Piece) bool { return p.Marked })
		}
		if rec.Profile.Notes != nil {
			for _, n := range notes.Unknown(v, func(p *crosswalk.Piece) bool { return !p.Marked }) {
				rec.ReportOn(n.From[0], crosswalk.Notice, codes.Noted, n.Label+" has no field, and becomes a labelled note")
				n.From = sources(n.From)
				lines = append(lines, n)
			}
		}
		v.Pieces = slices.DeleteFunc(v.Pieces, func(p crosswalk.Piece) bool { return p.Place > 0 && !p.Part.IsDeclared() })
	}
	dropEmpty(rec)
	notes.Add(rec, rec.Profile.Notes, lines)
}

func sources(pieces []*crosswalk.Piece) (from []*crosswalk.Piece) {
	for _, p := range pieces {
		from = append(from, p.From...)
	}
	return from
}

// Withhold takes out of a record all that its mapper withheld and only carried
// along, for a format that cannot mark it as private.
func Withhold(rec *crosswalk.Record) {
	for i := range rec.Values {
		v := &rec.Values[i]
		v.Pieces = slices.DeleteFunc(v.Pieces, func(p crosswalk.Piece) bool {
			return p.Private && len(p.From) > 0 && (p.From[0].Fate == crosswalk.Withheld || !p.Part.IsDeclared())
		})
	}
	dropEmpty(rec)
}

func dropEmpty(rec *crosswalk.Record) {
	rec.Values = slices.DeleteFunc(rec.Values, func(v crosswalk.Value) bool { return len(v.Pieces) == 0 })
}

// Unwrite leaves a piece out with no reason, so that its sources are reported as unmapped.
func Unwrite(p *crosswalk.Piece) { p.Fate, p.From = crosswalk.Dropped, nil }
