package source

import (
	"bytes"

	"github.com/crosswalk-engine/crosswalk/internal/files/charset"
)

const unknownBinary = "a binary file of an unknown kind"

// packing is how a file holds others.
type packing int

const (
	unpacked packing = iota
	gzipped
	tarred
	zipped
	compound // Microsoft's Compound File Binary format
)

// identity is what a file has been found to be.
type identity struct {
	kind      Kind
	what      string
	companion bool // by its nature it holds no records
	packing   packing
}

// companion is a file that holds no records.
func companion(what string) identity { return identity{kind: Other, what: what, companion: true} }

// unreadable is a file that may hold records in a form that is not read.
func unreadable(what string) identity { return identity{kind: Other, what: what} }

// sniff tells what a file is from its first bytes, which may be the whole.
func sniff(head []byte, whole bool) identity {
	if isTar(head) {
		return identity{packing: tarred}
	}
	if found, ok := bySignature(head); ok {
		return found
	}
	text := bytes.TrimLeft(charset.Legible(head), space)
	if len(text) == 0 && whole {
		return companion("an empty file")
	}
	if found, ok := sniffMarkup(text); ok {
		return found
	}
	switch {
	case isBinary(text):
		return unreadable(unknownBinary)
	case isJSON(text):
		return identity{kind: JSON}
	case isJSONUnderRemark(text):
		return unreadable("JSON under a comment or a code fence, which must be taken off")
	}
	return identity{kind: Text}
}

// isBinary allows text a few stray control characters. Random bytes have 8%.
func isBinary(text []byte) bool {
	sample := text[:min(len(text), 4<<10)]
	n := controls(sample)
	return n*32 > len(sample) && n > 2 || n > 0 && n*2 >= len(sample)
}

// controls counts the bytes that text has no use for. Databases export the
// others below the space as separators.
func controls(sample []byte) (n int) {
	for _, b := range sample {
		if b < '\t' || b > '\r' && b < 0x1A {
			n++
		}
	}
	return n
}
