package formats_test

import (
	"bytes"
	"cmp"
	"flag"
	"io"
	"maps"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// check runs a property from a fixed seed, unless -rapid.seed gives another.
func check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		must(t, seed.Set("5"))
		must(t, flag.Set("rapid.nofailfile", "true"))
		must(t, flag.Set("rapid.shrinktime", "2s"))
	}
	rapid.Check(t, property)
}

// awkward holds what each format gives a meaning to.
var awkward = []string{
	"a", "Zoë", "東京", "🚢", "12", "007", "1.5", " ", "\n", "\t", ",", ";", "|", `\`, `"`, "'", "=", "-", "@", "+",
	"<", ">", "&", "]]>", "<i>", "_x000D_", "sep=;", "{", `\u0041`, "\u2028", "\u00a0", "¦", "TRUE", "1/2/03",
}

func drawText(t *rapid.T, without string) string {
	s := strings.Join(rapid.SliceOfN(rapid.SampledFrom(awkward), 1, 5).Draw(t, "text"), "")
	s = strings.Map(func(r rune) rune {
		if strings.ContainsRune(without, r) {
			return '.'
		}
		return r
	}, s)
	return cmp.Or(text.Clean(s), "x")
}

// A generator makes such records as a profile can hold in a format.
type generator struct {
	profile *crosswalk.Profile
	format  string
}

func (g generator) isMODS() bool { return g.format == "xml" && g.profile.XML.Schema == "mods" }

// text returns one that the schema and the sheet take as it is.
func (g generator) text(t *rapid.T, part *crosswalk.Part) string {
	without := part.Field.Join
	if g.profile.Sheet.Pipe != "" && g.format != "xml" && g.format != "jsonl" {
		without += "|" + part.Separator
	}
	s := drawText(t, without)
	if !g.isMODS() {
		return s
	}
	path, err := xpath.Parse(strings.TrimSuffix(part.Field.Path+"/"+part.Path, "/"))
	must(t, err)
	element, err := mods.Find(path.Steps)
	must(t, err)
	kind := element.Text()
	if path.Attr != (xpath.Name{}) {
		kind, _ = element.Attr(path.Attr)
	}
	for _, s := range []string{s, "en", "yes", "approximate", "personal", "series", "serial", "born digital", "marcgac", "access", "https://example.org/a", "1"} {
		if fitted, ok := kind.Fit(s); ok && fitted == s {
			return s
		}
	}
	t.Fatalf("no text fits %s", part)
	return ""
}

func (g generator) value(t *rapid.T, f *crosswalk.Field) (pieces []crosswalk.Piece) {
	for _, part := range f.Parts {
		if g.isMODS() && part.Path == "" && !part.Main() {
			continue // it is read, and never written
		}
		if g.isMODS() && f.Path == "originInfo" && part.Name == "qualifier" {
			continue // it is read into the text of its own end
		}
		least, most := 0, 1
		// In MODS, a type is what tells some fields from their neighbours.
		if part.Main() || g.isMODS() && part.Name == "type" {
			least = 1
		}
		if part.Repeatable {
			most = 2
		}
		for range rapid.IntRange(least, most).Draw(t, "pieces") {
			p := crosswalk.Piece{Part: part, Text: g.text(t, part)}
			// What is too long for a code is written as a name.
			if letters := []rune(p.Text); g.isMODS() && strings.Contains(f.Path+part.Path, `"code"`) && len(letters) > 3 {
				p.Text = "abc"
			}
			// A term that is given twice is read once.
			if !slices.ContainsFunc(pieces, func(q crosswalk.Piece) bool { return q.Part == part && text.Fold(q.Text) == text.Fold(p.Text) }) {
				pieces = append(pieces, p)
			}
		}
	}
	return pieces
}

func (g generator) record(t *rapid.T) *given {
	fields := slices.DeleteFunc(slices.Clone(g.profile.Fields), func(f *crosswalk.Field) bool {
		return g.isMODS() && f.Path == "" || f == g.profile.IDs[0]
	})
	r := &given{profile: g.profile}
	for _, f := range rapid.SliceOfNDistinct(rapid.SampledFrom(fields), 1, 12, rapid.ID).Draw(t, "fields") {
		most := 1
		// photocat's XML has one attribute for all the values of a field.
		// And in MODS a second span of dates is a second event, which is read as a note.
		if f.Repeatable && (g.format != "xml" || !f.Parts[len(f.Parts)-1].Attribute && f.Path != "originInfo") {
			most = 3
		}
		for range rapid.IntRange(1, most).Draw(t, "values") {
			r.values = append(r.values, g.value(t, f))
		}
	}
	return r
}

// A given record is a Raw that needs no parsing.
type given struct {
	profile *crosswalk.Profile
	values  [][]crosswalk.Piece
}

func (g *given) Size() int { return 0 }

func (g *given) Parse(rec *crosswalk.Record) {
	rec.Profile, rec.Source = g.profile, &crosswalk.Source{File: "given"}
	for _, pieces := range g.values {
		rec.Add(pieces...)
	}
}

type givens []*given

func (g *givens) Close() error { return nil }

func (g *givens) Next() (crosswalk.Raw, error) {
	if len(*g) == 0 {
		return nil, io.EOF
	}
	next := (*g)[0]
	*g = (*g)[1:]
	return next, nil
}

func wantSame(t failer, got, want []record, through []byte) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("got %d records, want %d, through:\n%.3000s", len(got), len(want), through)
	}
	for i := range want {
		for _, name := range slices.Concat(slices.Sorted(maps.Keys(want[i])), slices.Sorted(maps.Keys(got[i]))) {
			// An attribute that the writer added to describe a text is no field.
			if !strings.Contains(name, "/@") && !reflect.DeepEqual(got[i][name], want[i][name]) {
				t.Fatalf("record %d, %s:\n got %q\nwant %q\nthrough:\n%.3000s", i+1, name, got[i][name], want[i][name], through)
			}
		}
	}
}

func readBack(t failer, p *crosswalk.Profile, m crosswalk.Mapper, data []byte) outcome {
	t.Helper()
	in, err := formats.NewReader(p, "written", bytes.NewReader(data))
	must(t, err)
	return run(t, in, m, nil, "")
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	for _, name := range []string{"york", "uoft", "uoft-2026", "photocat"} {
		walk, err := library().Load(name, name)
		must(t, err)
		for _, format := range []string{"xml", "csv", "tsv", "xlsx", "jsonl"} {
			t.Run(name+"/"+format, func(t *testing.T) {
				g := generator{walk.From, format}
				check(t, func(t *rapid.T) {
					var in givens
					for i := range rapid.IntRange(1, 3).Draw(t, "records") {
						r := g.record(t)
						r.values = append(r.values, []crosswalk.Piece{{Part: g.profile.IDs[0].Parts[0], Text: strings.Repeat("h", i+1)}})
						in = append(in, r)
					}
					written := run(t, &in, walk, walk.To, format)
					back := readBack(t, walk.To, walk, written.output)
					wantSame(t, back.read, written.read, written.output)
				})
			})
		}
	}
}

func TestAnyTableIsReadBack(t *testing.T) {
	for _, format := range []string{"csv", "tsv", "xlsx", "jsonl"} {
		t.Run(format, func(t *testing.T) {
			check(t, func(t *rapid.T) {
				walk, err := library().Load("table", "table")
				must(t, err)
				headers := []string{"id", "Title, main", `Size "in"`, "=x", "a|b", "Année"}[:rapid.IntRange(1, 6).Draw(t, "columns")]
				var in givens
				for range rapid.IntRange(1, 4).Draw(t, "records") {
					r := &given{profile: walk.From}
					for i, header := range headers {
						if i == 0 || rapid.Bool().Draw(t, "filled") {
							r.values = append(r.values, []crosswalk.Piece{{Part: crosswalk.NewField(header).Parts[0], Text: drawText(t, "")}})
						}
					}
					in = append(in, r)
				}
				written := run(t, &in, walk, walk.To, format)
				back := conversion{from: "table", format: "jsonl"}.bytes(t, written.output)
				wantSame(t, back.read, written.read, written.output)
			})
		})
	}
}
