package photocat

import (
	"hash/maphash"
	"math/bits"
	"strings"
	"unique"
)

// An Outline is what a glance at a document's text shows: enough to tell a
// record's private side from another record, before either is parsed.
type Outline struct {
	id, collection uint64 // hashes, or 0 for none
	// public has a bit for each public field. Past 128 fields some share one.
	public     [2]uint64
	hasPrivate bool
}

var seed = maphash.MakeSeed()

// Outline glances at a document.
func (r *Reader) Outline(data string) Outline {
	var o Outline
	if id := glance(data, "id"); id != "" {
		o.id = maphash.String(seed, id)
	}
	if collection := glance(data, "collectionId"); collection != "" {
		o.collection = maphash.String(seed, collection)
	}
	for {
		_, after, ok := strings.Cut(data, "fieldType")
		after = strings.TrimLeft(after, "= \t\r\n")
		if !ok || after == "" {
			return o
		}
		name, _, _ := strings.Cut(after[1:min(len(after), 128)], after[:1])
		if f := r.fields[strings.TrimSpace(name)]; f != nil && r.private[f.Index] {
			o.hasPrivate = true
		} else if f != nil {
			o.public[f.Index/64%2] |= 1 << (f.Index % 64)
		}
		data = after
	}
}

// glance returns the raw text of an element, whatever its prefix.
func glance(data, local string) string {
	for {
		_, after, ok := strings.Cut(data, "<")
		tag, rest, _ := strings.Cut(after, ">")
		if !ok {
			return ""
		}
		if end := strings.IndexAny(tag, " \t\r\n"); end >= 0 {
			tag = tag[:end]
		}
		if !strings.HasPrefix(tag, "/") && tag[strings.IndexByte(tag, ':')+1:] == local {
			if strings.HasSuffix(after[:len(after)-len(rest)], "/>") {
				return ""
			}
			id, _, _ := strings.Cut(rest, "</")
			return strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(id), "<![CDATA["), "]]>")
		}
		data = rest
	}
}

// IsPrivate reports whether the document has private fields and no public one.
func (o Outline) IsPrivate() bool { return o.hasPrivate && o.size() == 0 }

// HasPublic reports whether the document has a field that is known to be public.
func (o Outline) HasPublic() bool { return o.size() > 0 }

func (o Outline) size() int { return bits.OnesCount64(o.public[0]) + bits.OnesCount64(o.public[1]) }

// Completes reports whether two documents are the sides of one record: they
// have one id, and no public field in common. Two records that merely share an
// id would both have a title, or some such field.
func (o Outline) Completes(other Outline) bool {
	isElsewhere := o.collection != other.collection && o.collection != 0 && other.collection != 0
	return o.id != 0 && o.id == other.id && !isElsewhere && o.public[0]&other.public[0]|o.public[1]&other.public[1] == 0 &&
		(o.HasPublic() || other.HasPublic() || o.hasPrivate != other.hasPrivate)
}

// IsLesser reports whether, of two sides, this is the private one.
func (o Outline) IsLesser(other Outline) bool {
	return o.IsPrivate() || !other.IsPrivate() && o.size() < other.size()
}

// A Register remembers the records that have passed, so that a private side
// which comes later is not taken for a record.
// Records have few different entries between them, so each is kept once.
type Register map[uint64]unique.Handle[entry]

type entry struct {
	collection uint64
	public     [2]uint64
}

// Add enters a document, and reports whether it completes an earlier one.
func (r Register) Add(o Outline) bool {
	earlier, ok := r[o.id]
	if !ok && o.HasPublic() {
		r[o.id] = unique.Make(entry{o.collection, o.public})
	}
	return ok && o.Completes(Outline{id: o.id, collection: earlier.Value().collection, public: earlier.Value().public})
}
