package crosswalk

import (
	"fmt"
	"strings"
	"testing"
)

// brittle is a reader, a mapper and a writer that panics in one stage, on the
// record that holds SECRET.
type brittle struct {
	*lines
	*memory
	stage string
}

func (b brittle) trip(stage, text string) {
	if stage == b.stage && strings.Contains(text, "SECRET") {
		panic("cannot take " + text)
	}
}

func (b brittle) Next() (Raw, error) {
	raw, err := b.lines.Next()
	if err != nil {
		return nil, err
	}
	b.trip("Next", raw.(line).text)
	return brittleLine{raw.(line), b}, nil
}

type brittleLine struct {
	line
	brittle brittle
}

func (l brittleLine) Parse(r *Record) {
	l.brittle.trip("start of Parse", l.text)
	l.line.Parse(r)
	l.brittle.trip("end of Parse", l.text)
}

func (b brittle) Map(src, dst *Record) error {
	last := &src.Values[len(src.Values)-1].Pieces[0]
	if last.Text == "SECRET" {
		src.ReportOn(last, Notice, "tolerated", "odd")
	}
	err := byName{src.Profile}.Map(src, dst)
	b.trip("Map", last.Text)
	return err
}

func (b brittle) Encode(buf []byte, r *Record) []byte {
	encoded := b.memory.Encode(buf, r)
	b.trip("Encode", string(encoded[len(buf):]))
	return encoded
}

func (b brittle) Write(id string, encoded []byte) error {
	b.trip("Write", string(encoded))
	return b.memory.Write(id, encoded)
}

func newBrittle(stage string) brittle {
	return brittle{newLines(profileOf("a", "id", "title"), "id=1", "id=2 title=SECRET", "id=3"), &memory{}, stage}
}

func TestAPanicFailsItsRecordAlone(t *testing.T) {
	for stage, withheld := range map[string]int{"start of Parse": 0, "end of Parse": 0, "Map": 2, "Encode": 2} {
		t.Run(stage, func(t *testing.T) {
			b := newBrittle(stage)
			report, err := Run(t.Context(), b, b, b)
			if err != nil {
				t.Fatal(err)
			}
			if report.Records != (Records{Read: 3, Written: 2, Failed: 1}) || b.text.String() != "1;\n3;\n" || !b.committed {
				t.Errorf("got %+v and %q", report.Records, &b.text)
			}
			if want := (Values{Read: 2 + withheld, Mapped: 2, Withheld: withheld}); report.Values != want {
				t.Errorf("got %+v, want %+v", report.Values, want)
			}
			said := fmt.Sprintf("%#v", report.Groups)
			if len(report.Groups) != 1 || report.Groups[0].Code != "internal-error" || !strings.Contains(said, "panic at crosswalk/panics_test.go:") || strings.Contains(said, "SECRET") {
				t.Errorf("got %s", said)
			}
		})
	}
}

func TestAnyOtherPanicStopsTheRunAndAbortsTheOutput(t *testing.T) {
	for _, stage := range []string{"Next", "OnRecord", "OnFinding", "Write"} {
		t.Run(stage, func(t *testing.T) {
			b := newBrittle(stage)
			_, err := Options{
				OnRecord:  func(_ int, src, _ *Record, _ []Finding) { b.trip("OnRecord", src.Values[len(src.Values)-1].Text()) },
				OnFinding: func(f Finding) error { b.trip("OnFinding", f.Value); return nil },
			}.Run(t.Context(), b, b, b)
			if err == nil || !strings.Contains(err.Error(), "please report") || strings.Contains(err.Error(), "SECRET") || !b.aborted {
				t.Errorf("got %v; aborted %v", err, b.aborted)
			}
		})
	}
}
