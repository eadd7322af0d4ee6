package charset

import (
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/transform"
)

const (
	utf8Name = "UTF-8"
	usual    = "utf-8, utf-16, windows-1252 (Western), windows-1250 (Central European), windows-1251 (Cyrillic), macintosh, cp850 (DOS), shift_jis or gb18030"
)

// scheme is an encoding. With neither a width nor a table it is UTF-8.
type scheme struct {
	name      string
	width     int // bytes in a code unit of UTF-16 or UTF-32
	bigEndian bool
	anyOrder  bool // the name does not give the byte order
	table     encoding.Encoding
}

var (
	utf16LE     = scheme{name: "UTF-16LE", width: 2}
	utf16BE     = scheme{name: "UTF-16BE", width: 2, bigEndian: true}
	utf32LE     = scheme{name: "UTF-32LE", width: 4}
	utf32BE     = scheme{name: "UTF-32BE", width: 4, bigEndian: true}
	windows1252 = scheme{name: "Windows-1252", table: charmap.Windows1252}
	macRoman    = scheme{name: "Mac Roman", table: charmap.Macintosh}
)

// Check reports whether name is a value for --encoding. The empty name is.
func Check(name string) error {
	if _, ok := lookup(name); !ok && name != "" {
		return fmt.Errorf("--encoding %q is not known; usual ones are %s", name, usual)
	}
	return nil
}

// lookup knows the labels of the WHATWG Encoding Standard, in which ISO-8859-1
// and ASCII mean Windows-1252, and the names that editors and Python show.
func lookup(label string) (scheme, bool) {
	label = strings.ToLower(strings.TrimSpace(label))
	bare := strings.Map(func(r rune) rune {
		if r == '-' || r == '_' || r == ' ' {
			return -1
		}
		return r
	}, label)
	if enc, ok := commonName(bare); ok {
		return enc, true
	}
	for _, spelling := range []string{label, bare, strings.Replace(bare, "windows", "windows-", 1)} {
		if table, err := htmlindex.Get(spelling); err == nil {
			return standardName(table)
		}
	}
	return scheme{}, false
}

func commonName(bare string) (scheme, bool) {
	switch bare {
	case "utf8", "utf8sig", "utf8bom", "cp65001":
		return scheme{name: utf8Name}, true
	case "utf16", "ucs2", "unicode", "iso10646ucs2":
		return scheme{name: utf16LE.name, width: 2, anyOrder: true}, true
	case "utf16le":
		return utf16LE, true
	case "utf16be":
		return utf16BE, true
	case "utf32", "ucs4":
		return scheme{name: utf32LE.name, width: 4, anyOrder: true}, true
	case "utf32le":
		return utf32LE, true
	case "utf32be":
		return utf32BE, true
	case "ansi", "win1252", "1252":
		return windows1252, true
	case "macroman", "macosroman":
		return macRoman, true
	case "cp437", "ibm437":
		return scheme{name: "CP437", table: charmap.CodePage437}, true
	case "cp850", "ibm850":
		return scheme{name: "CP850", table: charmap.CodePage850}, true
	case "cp852", "ibm852":
		return scheme{name: "CP852", table: charmap.CodePage852}, true
	case "latin9":
		return lookup("iso-8859-15")
	case "cp932":
		return lookup("shift_jis")
	case "cp936":
		return lookup("gbk")
	case "cp949":
		return lookup("euc-kr")
	case "cp950":
		return lookup("big5")
	}
	return scheme{}, false
}

func standardName(table encoding.Encoding) (scheme, bool) {
	name, err := htmlindex.Name(table)
	if err != nil || name == "replacement" || name == "x-user-defined" {
		return scheme{}, false
	}
	if strings.HasPrefix(name, "utf-") {
		return lookup(name)
	}
	if name == "macintosh" {
		return macRoman, true
	}
	return scheme{name: strings.Replace(strings.ToUpper(name), "WINDOWS", "Windows", 1), table: table}, true
}

func (s scheme) decode(body io.Reader) *Decoded {
	if s.name != utf8Name {
		body = transform.NewReader(body, s.decoder())
	}
	return &Decoded{Reader: body, Name: s.name}
}

func (s scheme) decoder() transform.Transformer {
	if s.width > 1 {
		return wideDecoder{width: s.width, bigEndian: s.bigEndian}
	}
	if table, ok := s.table.(*charmap.Charmap); ok {
		return byteDecoder{table: table}
	}
	return markingDecoder{s.table.NewDecoder()}
}
