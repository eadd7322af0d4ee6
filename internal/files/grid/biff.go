package grid

import (
	"encoding/binary"
	"math"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
)

// The records of an .xls workbook, named and numbered as in Microsoft's
// [MS-XLS]. Their format is called BIFF.
const (
	recordFormula    = 0x0006
	recordEOF        = 0x000A
	recordDate1904   = 0x0022
	recordFilePass   = 0x002F
	recordContinue   = 0x003C
	recordCodePage   = 0x0042
	recordBoundSheet = 0x0085
	recordMulRK      = 0x00BD
	recordRString    = 0x00D6
	recordXF         = 0x00E0
	recordSST        = 0x00FC
	recordLabelSST   = 0x00FD
	recordNumber     = 0x0203
	recordLabel      = 0x0204
	recordBoolErr    = 0x0205
	recordString     = 0x0207
	recordRK         = 0x027E
	recordFormat     = 0x041E
	recordBOF        = 0x0809

	recordNote          = 0x001C
	recordFont          = 0x0031
	recordWriteAccess   = 0x005C
	recordUncalced      = 0x005E
	recordColumns       = 0x007D // ColInfo
	recordMerges        = 0x00E5 // MergeCells
	recordHyperlink     = 0x01B8 // HLink
	recordRecalcID      = 0x01C1
	recordRow           = 0x0208
	recordSharedFormula = 0x04BC // ShrFmla
)

// The flags of a string.
const (
	flagWide     = 0x01
	flagPhonetic = 0x04
	flagRich     = 0x08
)

// record is a cursor over one record and the Continue records after it.
// Reading past their end gives zeros and sets short.
type record struct {
	kind  int
	data  []byte // what is left of the current piece
	rest  []byte // the stream after that piece
	short bool
	// fonts is those of the runs in the string last read.
	fonts []int
}

// next moves to the following record, and reports whether a whole one is there.
func (r *record) next() bool {
	if len(r.rest) < 4 || len(r.rest) < 4+uint16At(r.rest, 2) {
		return false
	}
	end := 4 + uint16At(r.rest, 2)
	r.kind, r.data, r.rest = uint16At(r.rest, 0), r.rest[4:end], r.rest[end:]
	return true
}

// continues moves into a Continue record, if one follows.
func (r *record) continues() bool {
	return len(r.rest) >= 4 && uint16At(r.rest, 0) == recordContinue && r.next()
}

// more reports whether any byte is left, moving to the piece that holds it.
func (r *record) more() bool {
	for len(r.data) == 0 {
		if !r.continues() {
			return false
		}
	}
	return true
}

// number reads an unsigned little-endian number of size bytes.
func (r *record) number(size int) uint64 {
	var n uint64
	for i := range size {
		if !r.more() {
			r.short = true
			return 0
		}
		n |= uint64(r.data[0]) << (8 * i)
		r.data = r.data[1:]
	}
	return n
}

func (r *record) uint8() int  { return int(r.number(1)) }
func (r *record) uint16() int { return int(r.number(2)) }

func (r *record) skip(size uint64) {
	for size > 0 && r.more() {
		n := min(size, uint64(len(r.data)))
		r.data, size = r.data[n:], size-n
	}
	r.short = r.short || size > 0
}

// rk reads Excel's packed number: a 30-bit integer or the top of a float,
// either of them perhaps in hundredths.
func (r *record) rk() float64 {
	packed := r.number(4)
	value := math.Float64frombits(packed &^ 3 << 32)
	if packed&2 != 0 {
		value = float64(int32(packed) >> 2)
	}
	if packed&1 != 0 {
		value /= 100
	}
	return value
}

// unicodeText reads a string of length UTF-16 units, from its flags on. Narrow
// characters are Latin-1, and each Continue record says anew how wide its are.
func (r *record) unicodeText(length int) string {
	flags, runs, trailer := r.uint8(), 0, uint64(0)
	if flags&flagRich != 0 {
		runs = r.uint16()
	}
	if flags&flagPhonetic != 0 {
		trailer += r.number(4)
	}
	units := make([]uint16, 0, min(length, len(r.data)))
	for len(units) < length && !r.short {
		switch {
		case flags&flagWide != 0 && len(r.data) >= 2:
			units, r.data = append(units, binary.LittleEndian.Uint16(r.data)), r.data[2:]
		case flags&flagWide == 0 && len(r.data) >= 1:
			units, r.data = append(units, uint16(r.data[0])), r.data[1:]
		case len(r.data) == 0 && r.continues():
			flags = r.uint8()
		default:
			r.short = true
		}
	}
	r.fonts = r.fonts[:0]
	for ; runs > 0 && !r.short; runs-- {
		if start, font := r.uint16(), r.uint16(); start < length {
			r.fonts = append(r.fonts, font)
		}
	}
	r.skip(trailer)
	return string(utf16.Decode(units))
}

// wideText reads size bytes of UTF-16, and returns what stands before the first zero.
func (r *record) wideText(size uint64) string {
	var units []uint16
	for ; size >= 2 && !r.short; size -= 2 {
		units = append(units, uint16(r.uint16()))
	}
	text, _, _ := strings.Cut(string(utf16.Decode(units)), "\x00")
	return text
}

// codePageText reads a string of Excel 95, which is length bytes in a code page.
func (r *record) codePageText(length int, page encoding.Encoding) string {
	var raw []byte
	for len(raw) < length && !r.short {
		raw = append(raw, byte(r.uint8()))
	}
	text, err := page.NewDecoder().Bytes(raw)
	r.short = r.short || err != nil
	return string(text)
}

// codePage returns the encoding with a Windows code page number, or nil.
func codePage(number int) encoding.Encoding {
	return map[int]encoding.Encoding{
		367: charmap.Windows1252, 437: charmap.CodePage437, 850: charmap.CodePage850, 874: charmap.Windows874,
		1250: charmap.Windows1250, 1251: charmap.Windows1251, 1252: charmap.Windows1252,
		1253: charmap.Windows1253, 1254: charmap.Windows1254, 1255: charmap.Windows1255,
		1256: charmap.Windows1256, 1257: charmap.Windows1257, 1258: charmap.Windows1258,
		10000: charmap.Macintosh, 32768: charmap.Macintosh, 32769: charmap.Windows1252,
	}[number]
}
