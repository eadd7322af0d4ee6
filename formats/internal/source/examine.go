package source

import (
	"errors"
	"strings"
)

// examine finds out what an entry is. It returns nil for one that is passed
// over, and for an archive, whose entries come next.
func (w *Walker) examine(e entry) *File {
	if e.err != nil {
		return w.failed(e, e.err)
	}
	l := &w.layers[e.depth]
	l.fill(e.content)
	// What comes before a cut is sound, but other damage casts doubt on it all.
	if err := l.failure(); err != nil && (e.serial || !errors.Is(err, errTruncated)) {
		if e.serial {
			w.leaveArchive()
		}
		return w.failed(e, err)
	}
	found := sniff(l.head, l.whole())
	if found.packing != unpacked {
		return w.unpack(e, found.packing)
	}
	return w.deliver(e, found)
}

// unpack looks inside a file that has other files or streams in it.
func (w *Walker) unpack(e entry, how packing) *File {
	l := &w.layers[e.depth]
	switch {
	case how == compound:
		content, err := l.seekable(e.file)
		if err != nil {
			return w.failed(e, err)
		}
		return w.deliver(e, sniffCompound(content))
	case e.depth == MaxDepth:
		return w.failed(e, errDepth)
	case how == zipped:
		return w.unzip(e)
	case how == tarred:
		w.archives = append(w.archives, newTar(w, e))
		return nil
	}
	if err := l.gzip.reset(l); err != nil {
		return w.failed(e, err)
	}
	return w.examine(entry{name: e.name, named: e.named, depth: e.depth + 1, content: w.meter.count(&l.gzip)})
}

// deliver returns the entry as a file, or nil if it is passed over.
func (w *Walker) deliver(e entry, found identity) *File {
	l := &w.layers[e.depth]
	if err := l.failure(); err != nil && found.kind == Other {
		return w.failed(e, err)
	}
	if !e.named && besideRecords(e.name, found) {
		w.passOver(e.name)
		return nil
	}
	return &File{Name: e.name, Kind: found.kind, What: found.what, Named: e.named, Head: l.head, Body: l}
}

func (w *Walker) failed(e entry, err error) *File {
	if _, over := errors.AsType[limit](err); over {
		// The rest of the input could pass the limit again, any number of times.
		w.archives = nil
	}
	return &File{Name: e.name, Kind: Other, Named: e.named, Err: explain(err), Body: strings.NewReader("")}
}
