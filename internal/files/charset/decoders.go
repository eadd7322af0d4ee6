package charset

import (
	"bytes"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/transform"
)

// undecodable stands for what has no meaning in its encoding. It is never
// valid in UTF-8.
const undecodable = 0xFF

// byteDecoder decodes an encoding with one byte to a character.
type byteDecoder struct {
	transform.NopResetter
	table *charmap.Charmap
}

func (d byteDecoder) Transform(dst, src []byte, _ bool) (nDst, nSrc int, err error) {
	for i, b := range src {
		if len(dst)-nDst < utf8.UTFMax {
			return nDst, i, transform.ErrShortDst
		}
		if b < utf8.RuneSelf {
			dst[nDst] = b
			nDst++
			continue
		}
		switch r := d.table.DecodeByte(b); {
		case r != utf8.RuneError:
			nDst += utf8.EncodeRune(dst[nDst:], r)
		case b < 0xA0: // a control character, to ISO 8859 and to Windows itself
			nDst += utf8.EncodeRune(dst[nDst:], rune(b))
		default:
			dst[nDst] = undecodable
			nDst++
		}
	}
	return nDst, len(src), nil
}

// markingDecoder spoils the U+FFFD that the decoders of x/text write for bytes
// that they cannot read.
type markingDecoder struct{ transform.Transformer }

func (d markingDecoder) Transform(dst, src []byte, atEOF bool) (nDst, nSrc int, err error) {
	nDst, nSrc, err = d.Transformer.Transform(dst, src, atEOF)
	for rest := dst[:nDst]; ; {
		i := bytes.Index(rest, []byte("\uFFFD"))
		if i < 0 {
			return nDst, nSrc, err
		}
		rest[i] = undecodable
		rest = rest[i+len("\uFFFD"):]
	}
}
