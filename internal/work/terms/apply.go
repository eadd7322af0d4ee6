package terms

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// After returns a mapper that applies the list to whatever m makes.
func (l *List) After(m crosswalk.Mapper) crosswalk.Mapper { return mapper{m, l} }

type mapper struct {
	first crosswalk.Mapper
	list  *List
}

func (m mapper) Map(src, dst *crosswalk.Record) error {
	if err := m.first.Map(src, dst); err != nil {
		return err
	}
	var changed []*crosswalk.Value
	for h := range headings(dst) {
		t := h.term()
		e := m.list.find(t)
		if e == nil || e.use == t.text {
			continue
		}
		was := *h.pieces[mainShare]
		was.Text, was.Private = t.text, h.isPrivate()
		src.ReportOn(&was, crosswalk.Notice, codes.TermChanged, fmt.Sprintf("%s is now %s (%s:%d)", text.Quote(t.text), text.Quote(e.use), m.list.path, e.line))
		e.applied.Add(1)
		h.replace(e)
		changed = append(changed, h.value)
	}
	if changed == nil {
		return nil
	}
	for _, v := range changed {
		mergeDouble(dst, v)
	}
	dst.Values = slices.DeleteFunc(dst.Values, func(v crosswalk.Value) bool { return len(v.Pieces) == 0 })
	return nil
}

// replace writes a row's form over the heading. Every source piece stays
// accounted for: it is linked to the new form, or dropped with a reason.
func (h heading) replace(e *entry) {
	v, main := h.value, h.pieces[mainShare]
	if !main.Part.Main() {
		main.Text = e.use
		return
	}
	var parts [shareCount]*crosswalk.Part
	for _, part := range slices.Backward(v.Field.Parts) {
		parts[shareOf(part)] = part
	}
	texts := h.distribute(e, parts)
	pieces := make([]crosswalk.Piece, 1, len(v.Pieces)+2)
	pieces[0] = *main
	pieces[0].Text = texts[mainShare]
	for s := addressShare; s < shareCount; s++ {
		old := h.pieces[s]
		switch {
		case texts[s] != "" && old != nil:
			pieces = append(pieces, *old)
			pieces[len(pieces)-1].Text = texts[s]
		case texts[s] != "":
			pieces = append(pieces, crosswalk.Piece{Part: parts[s], Text: texts[s], Private: h.isPrivate()})
		case old != nil && strings.Contains(e.use, old.Text):
			pieces[0].From = slices.Concat(pieces[0].From, old.From)
		case old != nil:
			drop(old, "the terms file leaves it out")
		}
	}
	// A URI still names the same thing, but a vocabulary need not have the new words.
	keepsVocabulary := !e.rewords || h.identifier() != ""
	for i := range v.Pieces {
		switch p := &v.Pieces[i]; {
		case slices.Contains(h.pieces[:], p):
		case !keepsVocabulary && namesVocabulary(p.Part):
			drop(p, "the terms file replaced the heading that it vouched for")
		default:
			pieces = append(pieces, *p)
		}
	}
	v.Pieces = pieces
}

// distribute shares a row's form out among the parts that the field has.
func (h heading) distribute(e *entry, parts [shareCount]*crosswalk.Part) (texts [shareCount]string) {
	birth, death, isSpan := strings.Cut(e.dates, "-")
	switch {
	case e.dates != "" && parts[datesShare] != nil:
		texts[mainShare], texts[datesShare] = e.name, e.dates
	case isSpan && parts[birthShare] != nil && parts[deathShare] != nil && strings.Trim(birth+death, "0123456789?") == "":
		texts[mainShare], texts[birthShare], texts[deathShare] = e.name, birth, death
	default:
		texts[mainShare] = e.use
	}
	if address := h.text(addressShare); address != "" {
		if name, ok := strings.CutSuffix(texts[mainShare], ", "+address); ok {
			texts[mainShare], texts[addressShare] = name, address
		}
	}
	return texts
}

// drop gives the reason that a piece's sources are left out. The ledger
// overrules it for any that are written elsewhere.
func drop(p *crosswalk.Piece, reason string) {
	for _, from := range p.From {
		from.Drop(reason)
	}
}

// mergeDouble empties v, or another value of its field, where the one says
// nothing that the other does not. Two spellings in one record become one value.
func mergeDouble(rec *crosswalk.Record, v *crosswalk.Value) {
	for i := range rec.Values {
		other := &rec.Values[i]
		if len(v.Pieces) == 0 {
			return
		}
		if other == v || other.Field != v.Field || len(other.Pieces) == 0 || other.Text() != v.Text() || datesOf(other) != datesOf(v) {
			continue
		}
		if !absorb(other, v) {
			absorb(v, other)
		}
	}
}

// datesOf returns what a value's heading has beside its main text.
func datesOf(v *crosswalk.Value) (texts [shareCount]string) {
	for _, p := range v.Pieces {
		if s := shareOf(p.Part); s > mainShare {
			texts[s] = p.Text
		}
	}
	return texts
}

// absorb moves the sources of v into a value that has all its pieces.
func absorb(into, v *crosswalk.Value) bool {
	twins := make([]int, len(v.Pieces))
	for i, p := range v.Pieces {
		twins[i] = slices.IndexFunc(into.Pieces, func(q crosswalk.Piece) bool { return q.Part == p.Part && q.Text == p.Text && q.Private == p.Private })
		if twins[i] < 0 {
			return false
		}
	}
	for i, p := range v.Pieces {
		twin := &into.Pieces[twins[i]]
		twin.From = slices.Concat(twin.From, p.From)
	}
	v.Pieces = nil
	return true
}
