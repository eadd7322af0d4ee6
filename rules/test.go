package rules

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A TestResult is the outcome of one test in a rule file.
type TestResult struct {
	// Problem gives the test's place, and its name as the message.
	Problem
	// Differences is empty if the test passed.
	Differences []string
}

// A ruleTest is a compiled test. Only the fields and parts that it expects are compared.
type ruleTest struct {
	at     node
	name   string
	given  [][]crosswalk.Piece
	expect []expectation
}

// An expectation is every value of one field, or every text of one part.
type expectation struct {
	name   string
	part   *crosswalk.Part
	values [][]crosswalk.Piece
}

// Test runs the tests of the crosswalk's own file, each through the whole
// engine. The error lists the tests that are written wrongly.
func (c *Crosswalk) Test() ([]TestResult, error) {
	var ps Problems
	var tests []ruleTest
	for i, n := range c.file.tests {
		tests = append(tests, c.compileTest(&ps, n, i))
	}
	if len(ps) > 0 {
		return nil, ps.sorted()
	}
	results := make([]TestResult, len(tests))
	for i, t := range tests {
		results[i].Problem = t.at.problem(t.name)
		compare := func(_ int, _, dst *crosswalk.Record, findings []crosswalk.Finding) {
			results[i].Differences = t.compare(dst, findings)
		}
		in := &testReader{profile: c.From, values: t.given}
		if _, err := (crosswalk.Options{Jobs: 1, OnRecord: compare}).Run(context.Background(), in, c, nil); err != nil {
			return nil, err
		}
	}
	return results, nil
}

func (c *Crosswalk) compileTest(ps *Problems, n node, i int) ruleTest {
	keys := ps.keyed(n, "a test", testKeys)
	t := ruleTest{at: n, name: ps.text(keys.get("name"), "name")}
	if t.name == "" {
		t.name = "test " + strconv.Itoa(i+1)
	}
	for _, e := range ps.pairs(keys.get("given"), "given") {
		if part := ps.testPart(c.source, e.key); part != nil {
			t.give(part, ps.testValues(c.source, part, e.value))
		}
	}
	for _, e := range ps.pairs(keys.get("expect"), "expect") {
		if part := ps.testPart(c.target, e.key); part != nil {
			t.expect = append(t.expect, expectation{e.key.Value, part, ps.testValues(c.target, part, e.value)})
		}
	}
	if len(ps.pairs(keys.get("given"), "given")) == 0 || len(ps.pairs(keys.get("expect"), "expect")) == 0 {
		ps.add(n, "a test needs given, the source's fields, and expect, the target's")
	}
	return t
}

// give adds values. A part that is given by itself, as a parallel column is,
// joins its field's values by position.
func (t *ruleTest) give(part *crosswalk.Part, values [][]crosswalk.Piece) {
	for i := 0; !part.Main() && i < len(t.given) && len(values) > 0; i++ {
		if t.given[i][0].Part.Field == part.Field {
			t.given[i], values = append(t.given[i], values[0]...), values[1:]
		}
	}
	t.given = append(t.given, values...)
}

// testPart resolves a name without adding a field to an open profile, whose
// crosswalk is already compiled.
func (ps *Problems) testPart(p *profile, name node) *crosswalk.Part {
	if !p.Open {
		return ps.find(p, name, asSource)
	}
	scratch := &profile{Profile: new(*p.Profile), file: p.file}
	scratch.Fields = slices.Clone(p.Fields)
	part := ps.find(scratch, name, asSource)
	if part != nil && part.Field.Index >= len(p.Fields) {
		part.Field.Index = -1
	}
	return part
}

// testValues reads a text, a mapping of parts, or a list of either.
func (ps *Problems) testValues(p *profile, part *crosswalk.Part, n node) [][]crosswalk.Piece {
	var values [][]crosswalk.Piece
	for _, item := range n.items() {
		if !item.is(yaml.MappingNode) {
			if s := ps.text(item, "a value"); s != "" || n.is(yaml.SequenceNode) {
				values = append(values, []crosswalk.Piece{{Part: part, Text: text.Clean(s)}})
			}
			continue
		}
		var pieces []crosswalk.Piece
		for _, e := range ps.pairs(item, "a value") {
			part, err := p.part(part.Field, "", e.key.Value)
			if err != nil {
				ps.add(e.key, "%v", err)
				continue
			}
			texts := ps.texts(e.value, "a part")
			if texts == nil {
				texts = []string{""}
			}
			for _, s := range texts {
				pieces = append(pieces, crosswalk.Piece{Part: part, Text: text.Clean(s)})
			}
		}
		if pieces != nil {
			values = append(values, pieces)
		}
	}
	return values
}

func (t ruleTest) compare(dst *crosswalk.Record, findings []crosswalk.Finding) []string {
	var differences []string
	for _, f := range findings {
		if f.Code == codes.RuleFailed {
			differences = append(differences, f.Message)
		}
	}
	for _, e := range t.expect {
		var want, got []string
		for _, v := range e.values {
			want = append(want, describe(v, v))
		}
		for i := 0; dst != nil && i < len(dst.Values); i++ {
			v := dst.Values[i]
			if v.Field.Name != e.part.Field.Name || !e.part.Main() && len(e.values) == 0 && v.First(e.part) == nil {
				continue
			}
			shown := []crosswalk.Piece{{Part: e.part}}
			if len(e.values) > 0 {
				shown = e.values[min(len(got), len(e.values)-1)]
			}
			got = append(got, describe(v.Pieces, shown))
		}
		if !slices.Equal(want, got) {
			differences = append(differences, fmt.Sprintf("%s\n  want %s\n  got  %s", e.name, describeList(want), describeList(got)))
		}
	}
	return differences
}

// describe writes those parts of a value that shown has.
func describe(pieces, shown []crosswalk.Piece) string {
	var parts []string
	for i, s := range shown {
		if hasPart(shown[:i], s.Part) {
			continue
		}
		var texts []string
		for _, piece := range pieces {
			if piece.Part.Name == s.Part.Name && piece.Text != "" {
				texts = append(texts, strconv.Quote(piece.Text))
			}
		}
		if len(shown) == 1 {
			return describeList(texts)
		}
		parts = append(parts, s.Part.Name+": "+describeList(texts))
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func describeList(items []string) string {
	switch len(items) {
	case 0:
		return "nothing"
	case 1:
		return items[0]
	}
	return "[" + strings.Join(items, ", ") + "]"
}

// A testReader gives the one record of a test.
type testReader struct {
	profile *crosswalk.Profile
	values  [][]crosswalk.Piece
	done    bool
}

func (r *testReader) Next() (crosswalk.Raw, error) {
	if r.done {
		return nil, io.EOF
	}
	r.done = true
	return r, nil
}

func (r *testReader) Parse(rec *crosswalk.Record) {
	rec.Profile, rec.Source = r.profile, &crosswalk.Source{File: "test", Profile: r.profile}
	for _, pieces := range r.values {
		rec.Add(pieces...)
	}
}

func (r *testReader) Size() int    { return 0 }
func (r *testReader) Close() error { return nil }
