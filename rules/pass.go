package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/notes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
)

// A pass maps one record. It keeps its buffers and caches for the next.
type pass struct {
	walk     *Crosswalk
	src, dst *crosswalk.Record
	scope    expression.Scope
	failed   bool

	// first and next chain the source values of each field, counted from 1.
	first, next []int32
	// slots are the places of the values that rules have made so far.
	slots []slot
	// byID lists the values that were made from the record's id.
	byID []int

	// What the rules leave to be settled once all have run.
	drops            []pendingDrop
	notes            []pendingNote
	defaults         []fill
	refused, granted []*crosswalk.Piece
	displaced        []*crosswalk.Piece

	entries  []labelledEntry
	restores []restore

	// Scratch space.
	texts   []string
	results []result
	items   []item
	pieces  []crosswalk.Piece
	lines   []notes.Note
	ousted  map[*crosswalk.Piece]bool
	// links backs the From of target pieces, which outlive the pass. It is
	// only ever appended to.
	links []*crosswalk.Piece
}

type pendingDrop struct {
	piece  *crosswalk.Piece
	reason string
	// while is set for a conditional drop, which holds only as long as the rest
	// of this value is written.
	while *crosswalk.Value
}

type pendingNote struct {
	field *crosswalk.Field
	notes.Note
	// origin is the source value, where a rule made the note of one.
	origin *crosswalk.Value
}

// Map implements [crosswalk.Mapper].
func (c *Crosswalk) Map(src, dst *crosswalk.Record) error {
	if src.Profile != c.From {
		return fmt.Errorf("the crosswalk maps %s, but a record was read with another profile (%s); read with the crosswalk's From", c.From.Name, src.Profile.Name)
	}
	p, _ := c.passes.Get().(*pass)
	if p == nil {
		p = &pass{walk: c, first: make([]int32, len(c.From.Fields)), ousted: map[*crosswalk.Piece]bool{}}
		p.scope.Order, _ = dateOrder(c.options.DateOrder) // checked by the compiler
		p.scope.Tables, p.scope.Watch = c.file.tables, c.options.OnChange != nil
	}
	dst.Profile = c.To
	p.start(src, dst)
	if p.admits() {
		p.run()
	}
	c.passes.Put(p)
	return nil
}

func (p *pass) start(src, dst *crosswalk.Record) {
	p.src, p.dst, p.failed = src, dst, false
	p.scope.Source, p.scope.Target, p.scope.Value, p.scope.Piece = src, dst, nil, nil
	p.slots, p.byID, p.drops, p.notes, p.defaults = p.slots[:0], p.byID[:0], p.drops[:0], p.notes[:0], p.defaults[:0]
	p.refused, p.granted, p.displaced = p.refused[:0], p.granted[:0], p.displaced[:0]
	p.entries, p.restores = p.entries[:0], p.restores[:0]

	clear(p.first)
	p.next = slices.Grow(p.next[:0], len(src.Values)+1)[:len(src.Values)+1]
	for i := len(src.Values); i > 0; i-- {
		if f := src.Values[i-1].Field; f.Index >= 0 {
			p.next[i], p.first[f.Index] = p.first[f.Index], int32(i)
		}
	}
}

// admits decides whether the record is converted at all. These conditions see
// private fields, since nothing of what they read is written.
func (p *pass) admits() bool {
	walk := p.walk
	holds := func(c *condition) bool { return c != nil && p.holds(c.at, c.program) }
	switch {
	case p.src.Private && !same(walk.source, walk.target):
		p.src.Skip(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.PrivateDocument,
			Message: "the document holds the private side of a record that is not next to it, and is withheld"})
	case holds(walk.unpublished):
		p.src.Skip(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.Unpublished, Message: "the record is not published, and is skipped"})
	case holds(walk.skip):
		p.src.Skip(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.Skipped, Message: walk.skip.at.problem("skip passes over the record").String()})
	default:
		return !p.failed
	}
	return false
}

// run is the way of a record through a crosswalk.
func (p *pass) run() {
	walk := p.walk
	p.withhold()
	p.applyAll(walk.hides)
	p.applyDrops()
	p.takeLabelled()
	p.applyAll(walk.rules)
	p.restoreNotes()
	if p.failed {
		return
	}
	p.recover()
	if walk.copies != nil {
		p.markUsed()
		p.copyRest()
		p.unmark()
	}
	for _, f := range walk.fills {
		p.fill(f)
	}
	for _, f := range p.defaults {
		p.fill(f)
	}
	for _, r := range walk.defaults {
		if r.when == nil || p.holds(r.at, r.when) {
			p.fill(fill{to: r.to, pieces: r.defaults})
		}
	}
	if walk.exact || p.failed {
		return
	}
	overflow := p.fit()
	p.markUsed()
	p.noteOverflow(overflow)
	p.noteRest()
	p.writeNotes()
	p.dropRefused()
}

// withhold hides private pieces from the rules. Those that the profile does
// not know stay unmapped, so that they are reported, and are quoted on request.
func (p *pass) withhold() {
	include := p.walk.options.IncludePrivate
	for piece := range p.src.Pieces {
		if !piece.Private {
			continue
		}
		switch isKnown := piece.Part.IsDeclared() || piece.Part.Field.Private; {
		case isKnown && !include:
			piece.Fate = crosswalk.Withheld
		case !isKnown && include:
			piece.Private = false
		}
	}
}

// link returns a lasting copy of a list of source pieces.
func (p *pass) link(pieces ...*crosswalk.Piece) []*crosswalk.Piece {
	if cap(p.links)-len(p.links) < len(pieces) {
		p.links = make([]*crosswalk.Piece, 0, max(512, len(pieces)))
	}
	start := len(p.links)
	p.links = append(p.links, pieces...)
	return slices.Clip(p.links[start:])
}

// holds runs a condition. What its functions remark on is not reported, since
// a condition only asks.
func (p *pass) holds(at node, program *expression.Program) bool {
	holds, err := p.scope.Holds(program)
	if err != nil {
		p.fail(at, err)
	}
	return holds
}

// evaluate runs an expression, appends its texts to p.texts, and reports what
// its functions remarked on.
func (p *pass) evaluate(r *rule, out output) {
	s, start := &p.scope, len(p.texts)
	var err error
	if p.texts, err = s.Texts(p.texts, out.program); err != nil {
		p.fail(r.at, err)
		return
	}
	if s.MadeID {
		p.src.Report(crosswalk.Finding{Level: crosswalk.Warning, Code: codes.IDMade, Value: p.src.ID,
			Message: "the record has no identifier of its own, so " + text.Quote(p.src.ID) + " stands in"})
	}
	if len(s.Remarks) == 0 && len(s.Changes) == 0 {
		return
	}
	sawPrivate := p.scope.SawPrivate()
	for _, remark := range s.Remarks {
		if remark.Code == codes.UnknownTerm && isRefusedLater(out.part, p.texts[start:], remark.Text) {
			continue
		}
		about := crosswalk.Piece{Part: r.to, Text: remark.Text, Private: sawPrivate}
		if len(s.Seen) > 0 {
			piece := s.Seen[max(0, slices.IndexFunc(s.Seen, func(q *crosswalk.Piece) bool { return q.Text == remark.Text }))]
			about.Part, about.Line = piece.Part, piece.Line
		}
		p.src.ReportOn(&about, remark.Level, remark.Code, remark.Message)
	}
	for _, change := range s.Changes {
		if !sawPrivate {
			p.walk.options.OnChange(change.Function, change.From, change.To)
		}
	}
}

// isRefusedLater reports whether an unknown term is written to a part whose
// own vocabulary will report it, so that one fault makes one finding.
func isRefusedLater(part *crosswalk.Part, texts []string, term string) bool {
	return part.Vocabulary != nil && slices.ContainsFunc(texts, func(s string) bool {
		return strings.EqualFold(s, term) && s != part.Blank && !part.Vocabulary.Allows(s) && !slices.Contains(part.Values, s)
	})
}

func (p *pass) fail(at node, err error) {
	message := "the expression failed: " + err.Error()
	if p.scope.SawPrivate() {
		message = "the expression failed on text that is private"
	}
	p.src.Fail(crosswalk.Finding{Code: codes.RuleFailed, Message: at.problem(message).String()})
	p.failed = true
}
