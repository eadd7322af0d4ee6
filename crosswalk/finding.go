package crosswalk

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/crosswalk-engine/crosswalk/internal/codes"
)

// A Level says how much a finding matters.
type Level string

// An Error breaks a profile or fails a record. A Warning wants a look. A
// Notice tells of something that was done.
const (
	Error   Level = "error"
	Warning Level = "warning"
	Notice  Level = "notice"
)

func (l Level) weight() int { return slices.Index([]Level{Notice, Warning, Error}, l) }

// A Finding is one thing that a librarian should know about a record or file.
type Finding struct {
	Level Level `json:"level"`
	// Code names the kind of finding, and is stable between releases.
	Code    string `json:"code"`
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Record  string `json:"record,omitempty"`
	Field   string `json:"field,omitempty"`
	Value   string `json:"value,omitempty"`
	Message string `json:"message"`
	// Check names the profile's check that failed, if one did.
	Check string `json:"check,omitempty"`
	// Side says whose field that is, and Title is the record's, where it may be shown.
	Side  string `json:"-"`
	Title string `json:"-"`
	// Shared says that the field is empty, and that one text may fill it in every record.
	Shared bool `json:"-"`
}

// The sides of a crosswalk.
const (
	SourceSide = "source"
	TargetSide = "target"
)

// String gives the finding as "file:line (record): message".
func (f Finding) String() string {
	where := place(f.File, f.Line)
	if f.Record != "" {
		where += " (" + f.Record + ")"
	}
	if where == "" {
		return f.Message
	}
	return where + ": " + f.Message
}

func place(file string, line int) string {
	if line == 0 {
		return file
	}
	return file + ":" + strconv.Itoa(line)
}

// maxFindings bounds the search for a repeat among one record's findings.
const maxFindings = 64

// Report adds a finding, unless it repeats a recent one of the same record. The
// engine sets its Record, and its File and Line where they are missing.
func (r *Record) Report(f Finding) {
	// Each unmapped or refused value has a finding of its own, so that the counts
	// are the same whether or not the values share a line.
	isPerValue := f.Code == codes.Unmapped || f.Code == codes.NotAllowed || f.Code == codes.Syntax || f.Code == codes.Check
	if isPerValue || !slices.Contains(r.findings[max(0, len(r.findings)-maxFindings):], f) {
		r.findings = append(r.findings, f)
	}
}

// ReportOn adds a finding that quotes a piece. For a private piece it gives
// the general meaning of the code in place of the value and the message.
func (r *Record) ReportOn(p *Piece, level Level, code, message string) {
	r.Report(p.finding(level, code, message))
}

func (p *Piece) finding(level Level, code, message string) Finding {
	line, private := p.origin()
	f := Finding{Level: level, Code: code, Line: line, Field: p.Part.String(), Value: p.Text, Message: message}
	if len(p.From) > 0 {
		f.Side = TargetSide
	}
	if private {
		f.Value, f.Message = "", fmt.Sprintf("%s: %s The text may be private, and is not shown.", f.Field, codes.Find(code).Meaning)
	}
	return f
}

// origin returns the line that a piece was read from, and whether any of it is private.
func (p *Piece) origin() (line int, private bool) {
	line, private = p.Line, p.Private || p.Part.IsPrivate()
	for _, from := range p.From {
		line = cmp.Or(line, from.Line)
		private = private || from.Private
	}
	return line, private
}
