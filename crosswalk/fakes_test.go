package crosswalk

import (
	"errors"
	"io"
	"strings"
	"testing"
)

// profileOf makes a profile of plain fields, of which the first is the id.
func profileOf(name string, fields ...string) *Profile {
	p := &Profile{Name: name}
	for i, name := range fields {
		f := NewField(name)
		f.Index = i
		p.Fields = append(p.Fields, f)
	}
	p.IDs = p.Fields[:1]
	return p
}

// lines reads a record from each text of the form "id=1 title=A". The text
// "bad" fails, "remark" is only a finding, and "stop" is an error.
type lines struct {
	source *Source
	texts  []string
	read   int
	closed chan struct{}
}

func newLines(p *Profile, texts ...string) *lines {
	return &lines{source: &Source{File: "in.txt", Format: "txt", Profile: p}, texts: texts, closed: make(chan struct{})}
}

var errStop = errors.New("stop")

func (l *lines) Next() (Raw, error) {
	if l.read == len(l.texts) {
		return nil, io.EOF
	}
	l.read++
	if l.texts[l.read-1] == "stop" {
		return nil, errStop
	}
	// A reader may give each record a Source of its own.
	source := *l.source
	return line{&source, l.read, l.texts[l.read-1]}, nil
}

func (l *lines) Close() error {
	close(l.closed)
	return nil
}

type line struct {
	source *Source
	number int
	text   string
}

func (l line) Size() int {
	if l.text == "remark" {
		return -1
	}
	return len(l.text)
}

func (l line) Parse(r *Record) {
	if l.text == "remark" {
		r.Report(Finding{Level: Notice, Code: "passed-over", Message: "a remark"})
		return
	}
	r.Source, r.Line, r.Number = l.source, l.number, l.number
	if l.text == "bad" {
		r.Fail(Finding{Code: "unreadable", Message: "bad"})
		return
	}
	r.Profile = l.source.Profile
	for pair := range strings.FieldsFuncSeq(l.text, func(c rune) bool { return c == ' ' }) {
		name, text, _ := strings.Cut(pair, "=")
		f := r.Profile.Field(name)
		if f == nil {
			f = NewField(name)
		}
		r.Add(Piece{Part: f.Parts[0], Text: text})
	}
}

// byName copies each piece to the target's field of the same name. It withholds
// what is private, drops "status", and falsely claims to have mapped "claimed".
type byName struct{ to *Profile }

func (m byName) Map(src, dst *Record) error {
	dst.Profile = m.to
	for p := range src.Pieces {
		switch f := p.Part.Field; {
		case f.Private:
			p.Fate = Withheld
		case f.Name == "status":
			p.Drop("workflow state")
		case f.Name == "claimed":
			p.Fate = Mapped
		case m.to.Field(f.Name) != nil:
			dst.Add(Piece{Part: m.to.Field(f.Name).Parts[0], Text: p.Text, From: []*Piece{p}})
		}
	}
	return nil
}

// memory writes a line for each record, and has no place for the field "image".
type memory struct {
	text               strings.Builder
	ids                []string
	full               bool
	committed, aborted bool
}

func (m *memory) Holds(f *Field) bool { return f.Name != "image" }

func (m *memory) Encode(buf []byte, r *Record) []byte {
	for p := range r.Pieces {
		if m.Holds(p.Part.Field) {
			buf = append(buf, p.Text+";"...)
		} else {
			p.Drop("no place")
		}
	}
	return append(buf, '\n')
}

func (m *memory) Write(id string, encoded []byte) error {
	if m.full {
		return errStop
	}
	m.ids = append(m.ids, id)
	m.text.Write(encoded)
	return nil
}

func (m *memory) Commit() error {
	m.committed = true
	return nil
}

func (m *memory) Abort() { m.aborted = !m.committed }

type outputs struct {
	*Report
	*memory
	findings []Finding
}

func convert(t *testing.T, o Options, from, to *Profile, texts ...string) outputs {
	t.Helper()
	got := outputs{memory: &memory{}}
	o.OnFinding = func(f Finding) error {
		got.findings = append(got.findings, f)
		return nil
	}
	var err error
	if got.Report, err = o.Run(t.Context(), newLines(from, texts...), byName{to}, got.memory); err != nil {
		t.Fatal(err)
	}
	return got
}

// said lists the findings as "code: file:line (record): message".
func (o outputs) said() []string {
	var all []string
	for _, f := range o.findings {
		all = append(all, f.Code+": "+f.String())
	}
	return all
}
