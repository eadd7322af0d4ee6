package charset

import (
	"bytes"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// detect returns the encoding that the first bytes prove, if any, and the
// length of its byte order mark.
func detect(head []byte) (enc scheme, mark int) {
	// Each program that saves a file may add a mark of its own.
	for bytes.HasPrefix(head[mark:], []byte("\xEF\xBB\xBF")) {
		mark += 3
	}
	switch {
	case mark > 0:
		return scheme{name: utf8Name}, mark
	case bytes.HasPrefix(head, []byte("\xFF\xFE\x00\x00")):
		enc = utf32LE
	case bytes.HasPrefix(head, []byte("\x00\x00\xFE\xFF")):
		enc = utf32BE
	case bytes.HasPrefix(head, []byte("\xFF\xFE")):
		enc = utf16LE
	case bytes.HasPrefix(head, []byte("\xFE\xFF")):
		enc = utf16BE
	default:
		return unmarked(head[:min(len(head), 1024)]), 0
	}
	for bytes.HasPrefix(head[mark:], head[:enc.width]) {
		mark += enc.width
	}
	return enc, mark
}

// unmarked knows UTF-16 and UTF-32 by their ASCII, of which text in any script
// has some: separators, digits, tags.
func unmarked(sample []byte) scheme {
	if bytes.IndexByte(sample, 0) < 0 {
		return scheme{}
	}
	best, most := scheme{}, 1
	for _, enc := range []scheme{utf16LE, utf16BE, utf32LE, utf32BE} {
		d := wideDecoder{width: enc.width, bigEndian: enc.bigEndian}
		units, ascii, strange := len(sample)/enc.width, 0, 0
		for i := range units {
			switch r := d.unit(sample[i*enc.width:]); {
			case r < '\t' || r > '\r' && r < ' ' || r > utf8.MaxRune:
				strange++
			case r < utf8.RuneSelf:
				ascii++
			}
		}
		if ascii > most && ascii*8 >= units && strange*32 <= units {
			best, most = enc, ascii
		}
	}
	return best
}

// wideDecoder decodes UTF-16 and UTF-32. Unlike the decoders of x/text, it
// tells a broken character from a U+FFFD that the file really holds.
type wideDecoder struct {
	transform.NopResetter
	width     int
	bigEndian bool
}

func (d wideDecoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	for nSrc < len(src) {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, nSrc, transform.ErrShortDst
		}
		r, size, whole := d.character(src[nSrc:])
		if !whole && !atEOF {
			return nDst, nSrc, transform.ErrShortSrc
		}
		if whole && utf8.ValidRune(r) {
			nDst += utf8.EncodeRune(dst[nDst:], r)
		} else {
			dst[nDst] = undecodable
			nDst++
		}
		nSrc += size
	}
	return nDst, nSrc, nil
}

// character reads one character, or reports that src ends within it.
func (d wideDecoder) character(src []byte) (r rune, size int, whole bool) {
	if len(src) < d.width {
		return 0, len(src), false
	}
	r = d.unit(src)
	if d.width == 4 || !utf16.IsSurrogate(r) {
		return r, d.width, true
	}
	if len(src) < 4 {
		return 0, 2, false
	}
	if pair := utf16.DecodeRune(r, d.unit(src[2:])); pair != utf8.RuneError {
		return pair, 4, true
	}
	return r, 2, true
}

func (d wideDecoder) unit(src []byte) rune {
	var u uint32
	for i, b := range src[:d.width] {
		if d.bigEndian {
			u = u<<8 | uint32(b)
		} else {
			u |= uint32(b) << (8 * i)
		}
	}
	return rune(min(u, utf8.MaxRune+1))
}
