package text

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Repair undoes the reading of UTF-8 as Windows-1252, so that espaÃ±oles becomes
// españoles again. Any other text comes back as it is.
func Repair(s string) string {
	for range 3 { // It may have happened more than once.
		mended := repairOnce(s)
		if mended == s {
			break
		}
		s = mended
	}
	return s
}

func repairOnce(s string) string {
	// Each damaged character begins with one from Â to ô, whose own first byte is C3.
	if strings.IndexByte(s, 0xC3) < 0 {
		return s
	}
	var b strings.Builder
	found, isSure := 0, false
	for rest := s; rest != ""; {
		r, size := misread(rest)
		if size == 0 {
			r, size = utf8.DecodeRuneInString(rest)
		} else {
			// Real text has É» or é… too, so one such pair alone is not enough.
			found, isSure = found+1, isSure || r < 0x180 || 0x2010 <= r && r <= 0x2122
		}
		b.WriteRune(r)
		rest = rest[size:]
	}
	if isSure || found > 2 {
		return b.String()
	}
	return s
}

// misread returns the character whose bytes begin a text as characters of their
// own, and their length there. The length is 0 if there is none.
func misread(s string) (r rune, size int) {
	var bytes [utf8.UTFMax]byte
	for n := 0; n < len(bytes) && size < len(s); n++ {
		c, width := utf8.DecodeRuneInString(s[size:])
		b, ok := charmap.Windows1252.EncodeRune(c)
		if 0x80 <= c && c < 0xA0 { // as Latin-1 reads them
			b, ok = byte(c), true
		}
		if !ok || b < utf8.RuneSelf {
			break
		}
		bytes[n], size = b, size+width
		if r, length := utf8.DecodeRune(bytes[:n+1]); r != utf8.RuneError && length > 1 {
			return r, size
		}
	}
	return 0, 0
}
