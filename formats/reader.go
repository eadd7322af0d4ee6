package formats

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/jsonl"
	"github.com/crosswalk-engine/crosswalk/formats/internal/photocat"
	"github.com/crosswalk-engine/crosswalk/formats/internal/sheet"
	"github.com/crosswalk-engine/crosswalk/formats/internal/source"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A Reader cuts the files of its inputs into records, in order. It implements
// [crosswalk.Reader].
type Reader struct {
	options Options
	// profile is nil when each file's is detected.
	profile *crosswalk.Profile
	config  photocat.Config
	walker  *source.Walker
	// hasOneInput says that one path was opened, and isAlone that it is the file at hand.
	hasOneInput, isAlone bool

	// file cuts the file at hand, and queue holds what is cut but not yet taken.
	file     cutter
	queue    []crosswalk.Raw
	finished bool
	// passedOver names the text files that turned out to hold no records.
	passedOver []string

	xml      xmlState
	dialects map[*crosswalk.Profile]*sheet.Dialect
	lines    map[*crosswalk.Profile]*jsonl.Reader
}

// A cutter cuts one file.
type cutter interface {
	// cut adds something to the reader's queue, or reports that the file has ended.
	// An error stops the run.
	cut() (more bool, err error)
	close()
}

// ErrCollectionConfig is wrapped by the error that stops a run when a photocat
// collection's configuration is among the inputs, but was not applied.
var ErrCollectionConfig = errors.New("give it with --collection-config, so that the fields it marks private are withheld")

// Open reads files, folders and archives. With a nil profile, that of each
// file is detected among the options' Profiles.
func (o Options) Open(p *crosswalk.Profile, paths ...string) (*Reader, error) {
	r, err := o.reader(p)
	if err != nil {
		return nil, err
	}
	if r.walker, err = source.Open(paths, cmp.Or(o.Stdin, io.Reader(os.Stdin))); err != nil {
		return nil, err
	}
	r.walker.Exclude(o.Exclude...)
	r.hasOneInput = len(paths) <= 1
	return r, nil
}

// NewReader reads one stream, which may be an archive. Findings give name as its file.
func (o Options) NewReader(p *crosswalk.Profile, name string, in io.Reader) (*Reader, error) {
	r, err := o.reader(p)
	if err != nil {
		return nil, err
	}
	r.walker = source.FromReader(name, in)
	return r, nil
}

func (o Options) reader(p *crosswalk.Profile) (*Reader, error) {
	if p == nil && o.Profiles == nil {
		return nil, errors.New("a reader needs a profile, or Profiles to detect one among")
	}
	if err := charset.Check(o.Encoding); err != nil {
		return nil, err
	}
	r := &Reader{options: o, profile: p, dialects: map[*crosswalk.Profile]*sheet.Dialect{}, lines: map[*crosswalk.Profile]*jsonl.Reader{}}
	if o.CollectionConfig != "" {
		var err error
		if r.config, err = readConfig(o.CollectionConfig); err != nil {
			return nil, fmt.Errorf("%s: %w", o.CollectionConfig, err)
		}
	}
	return r, nil
}

// candidates returns the profiles that a file may have.
func (r *Reader) candidates() ([]*crosswalk.Profile, error) {
	if r.profile != nil {
		return []*crosswalk.Profile{r.profile}, nil
	}
	return r.options.Profiles.Detectable()
}

// configFor returns the collection's configuration, if it is about a profile.
func (r *Reader) configFor(p *crosswalk.Profile) photocat.Config {
	if p.XML.Schema != "photocat" {
		return photocat.Config{}
	}
	return r.config
}

// Next implements [crosswalk.Reader].
func (r *Reader) Next() (crosswalk.Raw, error) {
	// One record is kept in hand, since the next may be its private side.
	for len(r.queue) < 2 && !r.finished {
		if err := r.advance(); err != nil {
			return nil, err
		}
	}
	if len(r.queue) == 0 {
		return nil, io.EOF
	}
	raw := r.queue[0]
	r.queue = r.queue[:copy(r.queue, r.queue[1:])]
	return raw, nil
}

func (r *Reader) advance() error {
	if r.file != nil {
		more, err := r.file.cut()
		if !more {
			r.file.close()
			r.file = nil
		}
		return err
	}
	f, err := r.walker.Next()
	r.isAlone = err == nil && r.hasOneInput && f.Named
	switch {
	case err != nil:
		r.finished = true
		r.reportPassedOver()
		return nil //nolint:nilerr // The walker's only error is the end of the input.
	case f.Err != nil:
		r.fail(f.Name, 0, f.Err)
	case f.Kind == source.XML:
		r.openXML(f)
	case f.Kind == source.JSON:
		r.openLines(f)
	case f.Kind == source.Text:
		return r.openDelimited(f)
	case f.Kind == source.XLSX || f.Kind == source.XLS:
		return r.openWorkbook(f)
	default:
		r.fail(f.Name, 0, fmt.Errorf("this is %s; give XML, CSV, TSV, XLSX, XLS or JSON Lines", f.What))
	}
	return nil
}

func (r *Reader) reportPassedOver() {
	count, examples := r.walker.PassedOver()
	count, examples = count+len(r.passedOver), append(examples, r.passedOver...)
	if count == 0 {
		return
	}
	r.remark(crosswalk.Finding{Level: crosswalk.Notice, Code: codes.PassedOver,
		Message: fmt.Sprintf("passed over %s with no records, such as %s", text.Count(count, "file"), strings.Join(examples[:min(3, len(examples))], ", "))})
}

// Progress tells how much of the input has been read. The total is 0 while it
// is unknown. Any goroutine may call it.
func (r *Reader) Progress() (done, total int64) { return r.walker.Progress() }

// Close implements [crosswalk.Reader].
func (r *Reader) Close() error {
	if r.file != nil {
		r.file.close()
		r.file = nil
	}
	return r.walker.Close()
}

// A failure is a file, or the rest of one, that cannot be read. It counts as
// one failed record.
type failure struct {
	source  *crosswalk.Source
	line    int
	message string
}

func (r *Reader) fail(file string, line int, err error) {
	r.queue = append(r.queue, &failure{&crosswalk.Source{File: file}, line, err.Error()})
}

func (f *failure) Size() int { return 0 }

func (f *failure) Parse(rec *crosswalk.Record) {
	rec.Source, rec.Line = f.source, f.line
	rec.Fail(crosswalk.Finding{Code: codes.Unreadable, Message: f.message})
}

// A remark is a finding about no record.
type remark crosswalk.Finding

func (r *Reader) remark(f crosswalk.Finding) { r.queue = append(r.queue, (*remark)(&f)) }

func (m *remark) Size() int { return -1 }

func (m *remark) Parse(rec *crosswalk.Record) { rec.Report(crosswalk.Finding(*m)) }

// withGuess returns a source that names the file's encoding if that was
// guessed, which may happen only far into the file.
func withGuess(s *crosswalk.Source, decoded *charset.Decoded) *crosswalk.Source {
	if decoded == nil || !decoded.Guessed || s.Encoding == decoded.Name {
		return s
	}
	guessed := *s
	guessed.Encoding = decoded.Name
	return &guessed
}
