package workbench

import (
	"context"
	"errors"
	"io"
	"mime"
	"net/http"
	"os"
	"path/filepath"
	"slices"

	"github.com/crosswalk-engine/crosswalk/internal/view/report"
	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

const htmlReport = "report.html"

// reportFiles are the reports that can be asked for, beside "output".
var reportFiles = []string{htmlReport, "findings.csv", "findings.xlsx", "report.json"}

// download runs the whole conversion, and sends one of the files that it makes.
func (b *Workbench) download(w http.ResponseWriter, r *http.Request) {
	wanted := r.PathValue("file")
	if wanted != "output" && !slices.Contains(reportFiles, wanted) {
		http.NotFound(w, r)
		return
	}
	q, err := b.read(w, r)
	var folder, path string
	if err == nil {
		folder, err = os.MkdirTemp(b.store.folder, "out-")
	}
	if err == nil {
		defer discard(folder)
		path, err = q.convert(r.Context(), folder, wanted)
	}
	if err != nil {
		refuse(w, q.upload, err)
		return
	}
	attach(w, filepath.Base(path))
	http.ServeFile(w, r, path)
}

// downloadList sends the fixes or the terms file, as the conversion reads it.
func (b *Workbench) downloadList(stem string, content func(*request) []byte) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		q, err := b.read(w, r)
		if err != nil {
			refuse(w, q.upload, err)
			return
		}
		attach(w, q.upload.freeName(stem, "csv"))
		_, _ = w.Write(content(q)) // It fails only when the page has stopped listening.
	}
}

func attach(w http.ResponseWriter, name string) {
	w.Header().Set("Content-Type", "application/octet-stream")
	w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
}

// convert writes the output into a folder, with the report if that is what is
// wanted, and returns the path of the wanted file.
func (q *request) convert(ctx context.Context, folder, wanted string) (path string, err error) {
	s := q.settings()
	var file *report.File
	if wanted != "output" {
		path = filepath.Join(folder, wanted)
		if file, err = report.New(path, &s); err != nil {
			return "", err
		}
		defer file.Abort()
		if err := file.Create(); err != nil {
			return "", err
		}
	}
	j, err := s.Open()
	if err != nil {
		return "", err
	}
	name, err := q.upload.outputName(j)
	if err != nil {
		j.Close()
		return "", err
	}
	j.Output = filepath.Join(folder, name)
	run, err := q.upload.run(ctx, j)
	switch {
	case err != nil:
		return "", err
	case file != nil:
		j.Output = name
		return path, file.Commit(run)
	case run.Records.Written == 0:
		return "", errors.New("no record is written, so there is no output; the findings say why")
	}
	return j.Output, nil
}

// outputName names the output by its profile and format, and unlike any input.
func (u *upload) outputName(j *job.Job) (string, error) {
	if j.Target == nil {
		return "", errors.New("no record can be read in these files")
	}
	w, err := j.Formats.NewWriter(j.Target, io.Discard)
	if err != nil {
		return "", err
	}
	defer w.Abort()
	return u.freeName(j.Target.Name, w.Extension()), nil
}
