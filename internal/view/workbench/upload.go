package workbench

import (
	"bytes"
	"crypto/rand"
	_ "embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// sample is a copy of testdata/harbour.xml, which is out of embed's reach.
//
//go:embed harbour.xml
var sample []byte

const (
	maxUploadBytes = 512 << 20
	maxUploadFiles = 50_000
	// keptUploads serves a few tabs at once, and bounds what is left on the
	// disk by tabs that were closed without a word.
	keptUploads = 4
)

var errGone = errors.New("the workbench does not have these files any more; choose them again")

// A store keeps the latest uploads, each in a folder of its own.
type store struct {
	folder   string
	maxBytes int64
	maxFiles int

	mu      sync.Mutex
	uploads []*upload // oldest first
}

func newStore(folder string) *store {
	return &store{folder: folder, maxBytes: maxUploadBytes, maxFiles: maxUploadFiles}
}

// An upload is the files that were dropped together.
type upload struct {
	// id cannot be guessed, so other users of the computer cannot ask for them.
	id, folder string
	// names are the outermost files and folders, in the order given.
	names []string
	// config names the file that is a collection's configuration, if any.
	config string
}

func (s *store) add(u *upload) {
	s.mu.Lock()
	s.uploads = append(s.uploads, u)
	stale := slices.Clone(s.uploads[:max(0, len(s.uploads)-keptUploads)])
	s.mu.Unlock()
	for _, old := range stale {
		s.remove(old.id)
	}
}

func (s *store) find(id string) *upload {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, u := range s.uploads {
		if u.id == id {
			return u
		}
	}
	return nil
}

func (s *store) remove(id string) {
	if u := s.find(id); u != nil {
		s.mu.Lock()
		s.uploads = slices.DeleteFunc(s.uploads, func(other *upload) bool { return other == u })
		s.mu.Unlock()
		discard(u.folder)
	}
}

// discard removes a folder of the store. If that fails, Close tries again.
func discard(folder string) { _ = os.RemoveAll(folder) }

func (b *Workbench) receiveSample(w http.ResponseWriter, _ *http.Request) {
	b.receive(w, func(u *upload) error { return u.save("harbour.xml", bytes.NewReader(sample)) })
}

// receiveFiles takes a multipart form whose field names are the files' paths,
// escaped as in a URL. A part's own file name could not hold a folder.
func (b *Workbench) receiveFiles(w http.ResponseWriter, r *http.Request) {
	const remedy = "; pack them in a .zip, or use the command line, which has no such limit"
	tooHeavy := tooLarge(fmt.Sprintf("the files are past the workbench's limit of %d MiB", b.store.maxBytes>>20) + remedy)
	r.Body = http.MaxBytesReader(w, r.Body, b.store.maxBytes)
	b.receive(w, func(u *upload) error {
		parts, err := r.MultipartReader()
		for n := 0; err == nil; n++ {
			part, nextErr := parts.NextPart()
			switch err = nextErr; {
			case err == io.EOF: //nolint:errorlint // A wrapped EOF means that the form was cut short.
				return nil
			case err != nil:
			case n == b.store.maxFiles:
				return tooLarge("there are more than "+text.Count(n, "file")) + remedy
			default:
				name, _ := url.PathUnescape(part.FormName()) // save refuses the empty name.
				err = u.save(name, part)
			}
		}
		return explainLimit(err, tooHeavy)
	})
}

// receive keeps the files that fill saves: all of them, or none.
func (b *Workbench) receive(w http.ResponseWriter, fill func(*upload) error) {
	u := &upload{id: rand.Text()}
	// The folder is not named by the id, which must stay out of sight.
	folder, err := os.MkdirTemp(b.store.folder, "in-")
	if err != nil {
		refuse(w, nil, err)
		return
	}
	u.folder = folder
	if err = fill(u); err == nil && len(u.names) == 0 {
		err = errors.New("no file was sent; choose at least one")
	}
	if err != nil {
		discard(folder)
		refuse(w, u, err)
		return
	}
	u.config = u.findConfig()
	b.store.add(u)
	send(w, http.StatusOK, struct {
		Upload string `json:"upload"`
	}{u.id})
}

// save writes one file at a slash-separated path inside the upload's folder.
func (u *upload) save(name string, content io.Reader) error {
	local, err := filepath.Localize(name)
	if err != nil || name == "." {
		return fmt.Errorf("%s cannot be the name of a file here; rename it", text.Quote(name))
	}
	path := filepath.Join(u.folder, local)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		return err
	}
	f, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("two files are named %s; rename one, or drop their folders", text.Quote(name))
	} else if err != nil {
		return err
	}
	if top, _, inFolder := strings.Cut(name, "/"); !inFolder || !slices.Contains(u.names, top) {
		u.names = append(u.names, top)
	}
	_, err = io.Copy(f, content)
	return errors.Join(err, f.Close())
}

func (u *upload) path(name string) string { return filepath.Join(u.folder, name) }

// freeName names a file that can be saved beside the upload's own.
func (u *upload) freeName(stem, extension string) string {
	name := stem + "." + extension
	isTaken := func(other string) bool { return strings.EqualFold(other, name) }
	for n := 2; slices.ContainsFunc(u.names, isTaken); n++ {
		name = fmt.Sprintf("%s-%d.%s", stem, n, extension)
	}
	return name
}

// relative takes the temporary folder out of a text, which then names the
// files as the command does when it is run beside them.
func (u *upload) relative(s string) string {
	if u == nil {
		return s
	}
	return strings.ReplaceAll(s, u.folder+string(filepath.Separator), "")
}

func (u *upload) relativeFindings(findings []crosswalk.Finding) []crosswalk.Finding {
	findings = slices.Clone(findings)
	for i, f := range findings {
		findings[i] = u.relativeFinding(f)
	}
	return findings
}

func (u *upload) relativeFinding(f crosswalk.Finding) crosswalk.Finding {
	f.File, f.Message = u.relative(f.File), u.relative(f.Message)
	return f
}
