package rules_test

import (
	"io"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
)

// awkward are texts that mean something to a rule, a schema or a format.
var awkward = []string{
	"Ada M. Lindqvist", "Ward, Pete, 1931-2004", "Underwood & Underwood", "photographer", "ed.; tea lady", "none", "personal", "Corporate",
	"22 October 1939", "[196-?]", "1958/1972", "01/06/1953", "31 February 1950", "1950", "7", "true", "No", "approximate", "10-35", "-",
	"eng", "English and French", "onc", "Toronto, Ontario", "43.65, -79.38", "still image", "Sound Recording", "serial", "born digital", "lcsh", "mesh", "yes",
	"https://example.org/a b?c=%zz#d#e", "http://viaf.org/viaf/1", "http://[bad", "In Copyright", "harbour:H1", "../x", "a/b/", "en", "not a tag",
	"<b>&amp;</b> ]]>", "a|b", "=1+1", "tab\there\vand\x00", "\uFFFE", "毛泽东 🙂", "Title: another\n  Date issued: never\nSeries: S",
	"Name (role): Editor", "Web address: not one", "Issuance: often", "Identifier (invalid): perhaps", "Related resource (type): odd", "Title (lang): ??",
}

// record generates the values of one record of a profile, whatever it allows.
func record(p *crosswalk.Profile) *rapid.Generator[[][]crosswalk.Piece] {
	text := rapid.OneOf(rapid.SampledFrom(awkward), rapid.SampledFrom(awkward), rapid.StringN(1, 12, -1))
	return rapid.Custom(func(t *rapid.T) [][]crosswalk.Piece {
		var values [][]crosswalk.Piece
		for _, f := range p.Fields {
			for range rapid.SampledFrom([]int{0, 1, 0, 2, 0, 3}).Draw(t, "values") {
				var pieces []crosswalk.Piece
				for _, part := range f.Parts {
					for range rapid.SampledFrom([]int{1, 0, 1, 2}).Draw(t, "pieces") {
						piece := crosswalk.Piece{Part: part, Text: text.Draw(t, "text")}
						if f.Private {
							piece.Text += " SECRET"
						}
						pieces = append(pieces, piece)
					}
				}
				values = append(values, pieces)
			}
		}
		return values
	})
}

// A generated reader gives the records of the seeds from 1 to count.
type generated struct {
	source      *crosswalk.Source
	records     *rapid.Generator[[][]crosswalk.Piece]
	seed, count int
}

func generate(p *crosswalk.Profile, count int) *generated {
	return &generated{source: &crosswalk.Source{File: "generated", Profile: p}, records: record(p), count: count}
}

func (g *generated) Next() (crosswalk.Raw, error) {
	if g.seed++; g.seed > g.count {
		return nil, io.EOF
	}
	return generatedRecord{g.source, g.seed, g.records.Example(g.seed)}, nil
}

func (g *generated) Close() error { return nil }

type generatedRecord struct {
	source *crosswalk.Source
	seed   int
	values [][]crosswalk.Piece
}

func (g generatedRecord) Size() int { return 0 }

func (g generatedRecord) Parse(rec *crosswalk.Record) {
	rec.Profile, rec.Source, rec.Line, rec.Number = g.source.Profile, g.source, g.seed, g.seed
	for _, pieces := range g.values {
		rec.Add(pieces...)
	}
}

func eachDirection(t *testing.T, test func(t *testing.T, from, to string)) {
	for _, from := range []string{"photocat", "york", "york-telegram-prints", "uoft"} {
		for _, to := range xmlProfiles {
			t.Run(from+" to "+to, func(t *testing.T) { test(t, from, to) })
		}
	}
}

func TestAnyRecordPassesItsSchema(t *testing.T) {
	eachDirection(t, func(t *testing.T, from, to string) {
		walk := load(t, from, to)
		checkSchema(t, walk, generate(walk.From, 100))

		// Again, as a reader gives them after they were saved in their own format.
		own := load(t, from, from)
		saved := convertFrom(t, crosswalk.Options{}, own, generate(own.From, 30), "")
		in, err := formats.NewReader(walk.From, "saved", strings.NewReader(saved.out))
		must(t, err)
		checkSchema(t, walk, in)
	})
}

func TestAnyRecordIsAccountedForAndKeepsItsSecrets(t *testing.T) {
	eachDirection(t, func(t *testing.T, from, to string) {
		walk := load(t, from, to)
		r := convertFrom(t, crosswalk.Options{}, walk, generate(walk.From, 25), "xml")
		if r.Records.Failed > 0 || r.Records.Written == 0 {
			t.Errorf("%+v: %v", r.Records, append(r.coded("rule-failed"), r.coded("internal-error")...))
		}
		if unmapped := r.coded("unmapped"); len(unmapped) > 0 {
			t.Errorf("%d values are unmapped, such as %v", len(unmapped), unmapped[0])
		}
		if strings.Contains(r.said(), "SECRET") || from != to && strings.Contains(r.out, "SECRET") {
			t.Error("private text is published")
		}
		elements(t, r.out) // which must be well-formed
	})
}
