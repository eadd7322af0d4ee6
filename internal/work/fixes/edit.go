package fixes

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// An edit is one row at work on one part of rec, which is src or its result.
type edit struct {
	*row
	src, rec *crosswalk.Record
	part     *crosswalk.Part
}

const takenOut = "a fix takes it out"

func (e edit) apply() {
	if e.Record == Every && e.Value == "" && e.Text != Remove && e.part.Main() && !e.part.Field.Shared &&
		slices.ContainsFunc(e.rec.Profile.Fields, func(f *crosswalk.Field) bool { return f.Shared }) {
		e.misfits.Store(true)
	}
	switch {
	case e.Value != "":
		e.correct()
	case e.part.Main():
		e.replaceValues()
	default:
		e.replaceParts()
	}
	if e.rec != e.src {
		e.sweep()
	} else if slices.Contains(e.src.Profile.IDs, e.part.Field) {
		e.src.Identify()
	}
}

// values returns those of the part's field that a fix may touch. One that its
// record marks as private is not among them, so that it keeps its mark.
func (e edit) values() (list []*crosswalk.Value) {
	isMarked := func(p crosswalk.Piece) bool {
		return p.Marked || slices.ContainsFunc(p.From, func(from *crosswalk.Piece) bool { return from.Marked })
	}
	for i := range e.rec.Values {
		v := &e.rec.Values[i]
		if v.Field.Name == e.part.Field.Name && !v.HasMark() && !slices.ContainsFunc(v.Pieces, isMarked) {
			list = append(list, v)
		}
	}
	return list
}

// pieces returns those of the part in a value that are still there.
func (e edit) pieces(v *crosswalk.Value) (list []*crosswalk.Piece) {
	for i := range v.Pieces {
		if p := &v.Pieces[i]; p.Part.Name == e.part.Name && p.Fate != crosswalk.Dropped {
			list = append(list, p)
		}
	}
	return list
}

// correct replaces the row's value wherever it is a whole text, or one item of a list.
func (e edit) correct() {
	for _, v := range e.values() {
		for _, p := range e.pieces(v) {
			isWhole := text.OneLine(p.Text) == text.OneLine(e.Value)
			switch {
			case isWhole && e.Text == Remove:
				e.remove(v, p)
			case isWhole:
				e.change(p, e.Text)
			case !p.Private:
				if changed, ok := replaceItem(p.Text, e.Value, e.Text); ok {
					e.change(p, changed)
				}
			}
		}
	}
	e.hinder(fmt.Sprintf("no public value of %s on the %s side is the row's value", e.part, e.Side))
}

var listItem = regexp.MustCompile(`[^;|\n]+[;|\n]*`)

// replaceItem replaces an item between semicolons, pipes or line breaks.
func replaceItem(list, old, with string) (changed string, ok bool) {
	changed = listItem.ReplaceAllStringFunc(list, func(item string) string {
		if strings.Trim(item, " ;|\n") != old {
			return item
		}
		if ok = true; with == Remove {
			return ""
		}
		return strings.Replace(item, old, with, 1)
	})
	changed = strings.Trim(changed, " ;|\n")
	return changed, ok && changed != ""
}

// replaceValues takes the field's values out, with all their parts, and puts the fix in.
func (e edit) replaceValues() {
	var old []string
	was := crosswalk.Piece{Part: e.part}
	for _, v := range e.values() {
		for _, p := range e.pieces(v) {
			old, was.Private = append(old, p.Text), was.Private || isPrivate(p)
		}
		for i := range v.Pieces {
			e.drop(&v.Pieces[i])
		}
	}
	if was.Text = strings.Join(old, "|"); e.Text == Remove && old == nil {
		e.hinder(e.part.String() + " is already empty")
		return
	}
	for _, p := range e.made(e.part.Field.Repeatable, "|", was.Private) {
		e.rec.Add(crosswalk.Unjoin(p)...) //nolint:staticcheck // It is meant for this module.
	}
	e.tell(&was, e.Text)
}

// replaceParts gives each value of the field the fix as its part.
func (e edit) replaceParts() {
	values := e.values()
	if values == nil && e.Text == Remove {
		e.hinder(e.part.String() + " is already empty")
	} else if values == nil {
		e.rec.Add(e.made(e.part.Separator != "", e.part.Separator, false)...)
		e.tell(&crosswalk.Piece{Part: e.part}, e.Text)
	}
	for _, v := range values {
		was := crosswalk.Piece{Part: e.part, Private: slices.ContainsFunc(v.Pieces, func(p crosswalk.Piece) bool { return p.Private })}
		for _, p := range e.pieces(v) {
			was.Text, was.Private = p.Text, was.Private || isPrivate(p)
			e.drop(p)
		}
		v.Pieces = append(slices.Clip(v.Pieces), e.made(e.part.Separator != "", e.part.Separator, was.Private)...)
		e.tell(&was, e.Text)
	}
}

// made returns the pieces that the fix puts in. What takes the place of private
// text in a source is private too.
func (e edit) made(repeats bool, separator string, private bool) (pieces []crosswalk.Piece) {
	texts := []string{e.Text}
	if repeats {
		texts = strings.Split(e.Text, separator)
	}
	for _, s := range texts {
		if s = e.shaped(s); s != "" && s != Remove {
			pieces = append(pieces, crosswalk.Piece{Part: e.part, Text: s, Private: e.part.IsPrivate() || private && e.rec == e.src})
		}
	}
	return pieces
}

func (e edit) shaped(s string) string {
	if e.part == nil || !e.part.Multiline {
		s = text.OneLine(s)
	}
	return text.Clean(s)
}

// change corrects a text in its place. It keeps its other parts, and its line in the ledger.
func (e edit) change(p *crosswalk.Piece, to string) {
	e.tell(p, to)
	p.Text = e.shaped(to)
}

// remove takes a piece out, and with a main part its whole value.
func (e edit) remove(v *crosswalk.Value, p *crosswalk.Piece) {
	e.tell(p, Remove)
	isLast := p.Part.Main() && len(e.pieces(v)) == 1
	for i := range v.Pieces {
		if q := &v.Pieces[i]; q == p || isLast {
			e.drop(q)
		}
	}
}

// drop tells the ledger why a piece is left out. It overrules that for a source
// which is written elsewhere.
func (e edit) drop(p *crosswalk.Piece) {
	p.Drop(takenOut)
	for _, from := range p.From {
		if from.Fate != crosswalk.Withheld {
			from.Drop(takenOut)
		}
	}
}

// sweep clears the result of what was taken out. The source keeps it, to be counted.
func (e edit) sweep() {
	for i := range e.rec.Values {
		v := &e.rec.Values[i]
		v.Pieces = slices.DeleteFunc(v.Pieces, func(p crosswalk.Piece) bool { return p.Reason == takenOut })
	}
	e.rec.Values = slices.DeleteFunc(e.rec.Values, func(v crosswalk.Value) bool { return len(v.Pieces) == 0 })
}

func isPrivate(p *crosswalk.Piece) bool {
	return p.Private || slices.ContainsFunc(p.From, func(from *crosswalk.Piece) bool { return from.Private })
}

// tell reports one change.
func (e edit) tell(was *crosswalk.Piece, now string) {
	e.applied.Store(true)
	what := fmt.Sprintf("%s is now %s", text.Quote(was.Text), text.Quote(now))
	if now == Remove {
		what = text.Quote(was.Text) + " is removed"
	} else if was.Text == "" {
		what = "is filled with " + text.Quote(now)
	}
	e.rec.ReportOn(was, crosswalk.Notice, codes.Fixed, fmt.Sprintf("%s %s (%s)", was.Part, what, e.row))
}
