package formats

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/jsonl"
	"github.com/crosswalk-engine/crosswalk/formats/internal/pathxml"
	"github.com/crosswalk-engine/crosswalk/formats/internal/photocat"
	"github.com/crosswalk-engine/crosswalk/formats/internal/sheet"
	"github.com/crosswalk-engine/crosswalk/formats/internal/solr"
	"github.com/crosswalk-engine/crosswalk/internal/files/sink"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
)

// Names lists the formats that can be written.
func Names() []string { return []string{"xml", "csv", "tsv", "xlsx", "jsonl", "solr"} }

// An encoding is how one format writes the records of one profile.
type encoding struct {
	extension string
	holds     func(*crosswalk.Field) bool // nil if it holds them all
	encode    func([]byte, *crosswalk.Record) []byte
	start     func(io.Writer) stream
}

// A stream gathers encoded records into one file. It gets at least one.
type stream interface {
	Write(encoded []byte) error
	Close() error
	Abort()
}

// lines is the stream of a format whose records need nothing around them.
type lines struct{ w io.Writer }

func (l lines) Write(encoded []byte) error {
	_, err := l.w.Write(encoded)
	return err
}
func (lines) Close() error { return nil }
func (lines) Abort()       {}

var separators = map[string]byte{"csv": ',', "tsv": '\t', "xlsx": 0}

func hasXML(p *crosswalk.Profile) bool { return p.XML.Schema != "" || p.XML.Record != "" }

// format settles the format of an output.
func (o Options) format(p *crosswalk.Profile, path string) (string, error) {
	if o.Format != "" {
		if !slices.Contains(Names(), o.Format) {
			return "", fmt.Errorf("there is no format %q%s", o.Format, cmp.Or(suggest.Hint(o.Format, Names()), "; give one of "+strings.Join(Names(), ", ")))
		}
		return o.Format, nil
	}
	switch extension := strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")); extension {
	case "xml", "csv", "tsv", "xlsx", "jsonl", "solr":
		return extension, nil
	case "ndjson":
		return "jsonl", nil
	case "json", "xls", "ods", "gz", "zip":
		return "", fmt.Errorf("the name %s does not say which format to write; end it in .xml, .csv, .tsv, .xlsx or .jsonl, or add --format", path)
	}
	if p.Sheet.Columns != nil || !hasXML(p) {
		return "csv", nil
	}
	return "xml", nil
}

func (o Options) encoding(p *crosswalk.Profile, path string) (encoding, error) {
	format, err := o.format(p, path)
	switch separator, isSheet := separators[format]; {
	case err != nil:
		return encoding{}, err
	case isSheet:
		w := sheet.NewWriter(p, separator, !o.RawCSV)
		return encoding{format, nil, w.Encode, func(out io.Writer) stream { return w.Stream(out) }}, nil
	case format == "jsonl":
		return encoding{format, nil, jsonl.Encode, func(out io.Writer) stream { return lines{out} }}, nil
	case format == "solr":
		return encoding{"json", nil, solr.Encode, func(out io.Writer) stream { return &solr.Stream{W: out} }}, nil
	case p.XML.Schema == "photocat":
		return encoding{format, nil, photocat.Encode, func(out io.Writer) stream { return photocat.Document(out) }}, nil
	case !hasXML(p):
		return encoding{}, fmt.Errorf("%s has no XML form; write csv, tsv, xlsx or jsonl, or convert to a profile that has one", p.Name)
	}
	w := pathxml.NewWriter(p, o.LiteralPaths)
	return encoding{format, pathxml.Holds, w.Encode, func(out io.Writer) stream { return w.Document(out) }}, nil
}

// A Writer saves records in one format. It implements [crosswalk.Writer].
type Writer struct {
	encoding encoding
	// Either each record is a file in folder, or all go through stream to out.
	folder *sink.Folder
	out    output
	stream stream
	file   bytes.Buffer
	count  int
}

// An output is a file that appears whole or not at all, or the next best
// thing that a pipe allows.
type output interface {
	io.Writer
	Commit() error
	Abort()
}

type pipe struct{ *bufio.Writer }

func (p pipe) Commit() error { return p.Flush() }
func (pipe) Abort()          {}

// Create starts an output that appears only when the run commits it. A path
// that is a folder, or ends in a slash, gets one file for each record. The path
// "" or "-" is Stdout, where what is written cannot be taken back.
func (o Options) Create(p *crosswalk.Profile, path string) (*Writer, error) {
	if path == "" || path == "-" {
		return o.NewWriter(p, cmp.Or(o.Stdout, io.Writer(os.Stdout)))
	}
	info, err := os.Stat(path)
	isFolder := os.IsPathSeparator(path[len(path)-1]) || err == nil && info.IsDir()
	w := &Writer{}
	if isFolder {
		if w.encoding, err = o.encoding(p, ""); err == nil {
			w.folder, err = sink.CreateFolder(path)
		}
	} else if w.encoding, err = o.encoding(p, path); err == nil {
		w.out, err = sink.Create(path)
	}
	if err != nil {
		return nil, err
	}
	return w, nil
}

// NewWriter starts an output on a stream, which it does not close. A run that
// stops early may leave part of the output there.
func (o Options) NewWriter(p *crosswalk.Profile, w io.Writer) (*Writer, error) {
	e, err := o.encoding(p, "")
	if err != nil {
		return nil, err
	}
	return &Writer{encoding: e, out: pipe{bufio.NewWriterSize(w, 64<<10)}}, nil
}

// Template writes a blank sheet for a profile to a file, or for "" or "-" to Stdout.
func (o Options) Template(p *crosswalk.Profile, path string) error {
	format, err := o.format(p, path)
	if err != nil {
		return err
	}
	separator, isSheet := separators[format]
	switch {
	case p.Open:
		return fmt.Errorf("%s takes any column, so it has no template", p.Name)
	case !isSheet && (o.Format != "" || strings.HasSuffix(path, "."+format)):
		return fmt.Errorf("a template is a sheet: csv, tsv or xlsx, not %s", format)
	case !isSheet:
		separator = ','
	}
	var out output = pipe{bufio.NewWriter(cmp.Or(o.Stdout, io.Writer(os.Stdout)))}
	if path != "" && path != "-" {
		if out, err = sink.Create(path); err != nil {
			return err
		}
	}
	defer out.Abort()
	if err := sheet.NewWriter(p, separator, !o.RawCSV).Template(out); err != nil {
		return err
	}
	return out.Commit()
}

// Extension returns the usual ending of a file in the writer's format, without a dot.
func (w *Writer) Extension() string { return w.encoding.extension }

// Holds implements [crosswalk.Writer].
func (w *Writer) Holds(f *crosswalk.Field) bool {
	return w.encoding.holds == nil || w.encoding.holds(f)
}

// Encode implements [crosswalk.Writer].
func (w *Writer) Encode(buf []byte, rec *crosswalk.Record) []byte { return w.encoding.encode(buf, rec) }

// Write implements [crosswalk.Writer].
func (w *Writer) Write(id string, encoded []byte) error {
	w.count++
	if w.folder == nil {
		if w.stream == nil {
			w.stream = w.encoding.start(w.out)
		}
		return w.stream.Write(encoded)
	}
	w.file.Reset()
	s := w.encoding.start(&w.file)
	defer s.Abort()
	if err := s.Write(encoded); err != nil {
		return err
	}
	if err := s.Close(); err != nil {
		return err
	}
	return w.folder.Add(id, w.encoding.extension, w.file.Bytes())
}

// Commit implements [crosswalk.Writer].
func (w *Writer) Commit() error {
	defer w.Abort()
	switch {
	case w.count == 0:
		return nil
	case w.folder != nil:
		return w.folder.Commit()
	}
	if err := w.stream.Close(); err != nil {
		return err
	}
	return w.out.Commit()
}

// Abort implements [crosswalk.Writer].
func (w *Writer) Abort() {
	if w.folder != nil {
		w.folder.Abort()
		return
	}
	if w.stream != nil {
		w.stream.Abort()
	}
	w.out.Abort()
}
