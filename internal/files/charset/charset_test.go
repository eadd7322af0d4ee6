package charset

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const bom = "\uFEFF"

var (
	little16 = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	big16    = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	little32 = utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	big32    = utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
)

func encode(tb testing.TB, enc encoding.Encoding, text string) string {
	tb.Helper()
	raw, err := enc.NewEncoder().String(text)
	if err != nil {
		tb.Fatalf("%q in %v: %v", text, enc, err)
	}
	return raw
}

type opener func(head []byte, body io.Reader, forced string) (*Decoded, error)

type result struct {
	text, name string
	guessed    bool
}

func decodeFrom(open opener, raw string, body io.Reader, forced string) (result, error) {
	d, err := open([]byte(raw[:min(len(raw), 64<<10)]), body, forced)
	if err != nil {
		return result{}, err
	}
	text, err := io.ReadAll(d)
	return result{string(text), d.Name, d.Guessed}, err
}

func decodeAll(open opener, raw, forced string) (result, error) {
	return decodeFrom(open, raw, strings.NewReader(raw), forced)
}

func expect(t *testing.T, open opener, raw, forced string, want result) {
	t.Helper()
	for _, body := range []io.Reader{strings.NewReader(raw), iotest.DataErrReader(iotest.HalfReader(strings.NewReader(raw)))} {
		if got, err := decodeFrom(open, raw, body, forced); err != nil || got != want {
			t.Errorf("%q: got %q as %s, guessed %t, error %v; want %q as %s, guessed %t",
				end(raw), end(got.text), got.name, got.guessed, err, end(want.text), want.name, want.guessed)
			return
		}
	}
}

func end(text string) string { return text[max(0, len(text)-80):] }

func expectError(t *testing.T, open opener, raw, forced string, phrases ...string) {
	t.Helper()
	got, err := decodeAll(open, raw, forced)
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("%q: got %q as %s, error %v; want an error with %q", end(raw), end(got.text), got.name, err, phrase)
			return
		}
	}
}

func TestUnicodeWithAndWithoutAMark(t *testing.T) {
	const text = "<a>Montréal, 東京, 🚂, \uFFFD</a>\r\n"
	for name, enc := range map[string]encoding.Encoding{"UTF-8": encoding.Nop, "UTF-16LE": little16, "UTF-16BE": big16, "UTF-32LE": little32, "UTF-32BE": big32} {
		for _, open := range []opener{Text, XML} {
			for _, marks := range []string{"", bom, bom + bom} {
				raw := encode(t, enc, marks+text)
				expect(t, open, raw, "", result{text: text, name: name})
				if got := Legible([]byte(raw)); string(got) != text {
					t.Errorf("Legible(%q) = %q", raw, got)
				}
			}
			expect(t, open, encode(t, enc, bom), "", result{name: name})
			long := strings.Repeat(text, 500)
			expect(t, open, encode(t, enc, long), "", result{text: long, name: name})
		}
	}
	expect(t, Text, "", "", result{name: "UTF-8"})
	expect(t, Text, "id,title\x00\n1,Pier\n", "", result{text: "id,title\x00\n1,Pier\n", name: "UTF-8"})
}

func declaring(label, content string) string {
	return `<?xml version="1.0" encoding="` + label + `"?><a>` + content + "</a>"
}

func TestDeclaredEncodings(t *testing.T) {
	for _, c := range []struct {
		text string
		enc  encoding.Encoding
		name string
	}{
		{declaring("utf-8", "é"), encoding.Nop, "UTF-8"},
		{declaring("UTF8", "é"), encoding.Nop, "UTF-8"},
		{declaring("ISO-8859-1", "Montréal"), charmap.ISO8859_1, "Windows-1252"},
		{declaring("ISO-8859-1", "“€5” MontrŽal"), charmap.Windows1252, "Windows-1252"},
		{declaring("US-ASCII", "Pier"), encoding.Nop, "Windows-1252"},
		{declaring("ISO-8859-2", "Łódź"), charmap.ISO8859_2, "ISO-8859-2"},
		{declaring("ISO-8859-15", "€"), charmap.ISO8859_15, "ISO-8859-15"},
		{declaring("windows-1251", "Київ"), charmap.Windows1251, "Windows-1251"},
		{declaring("MacRoman", "é"), charmap.Macintosh, "Mac Roman"},
		{declaring("Shift_JIS", "東京"), japanese.ShiftJIS, "SHIFT_JIS"},
		{"\r\n<?xml version='1.0'\n encoding = 'latin1' ?><a>é</a>", charmap.ISO8859_1, "Windows-1252"},
		{`<?xml version="1.0"?><a encoding="latin2">é</a>`, encoding.Nop, "UTF-8"},
		{`<?xml-stylesheet encoding="latin2"?><a>é</a>`, encoding.Nop, "UTF-8"},
	} {
		expect(t, XML, encode(t, c.enc, c.text), "", result{text: c.text, name: c.name})
	}
	expectError(t, XML, declaring("MARC-8", "a"), "", `"MARC-8"`, "--encoding")
}

func TestBytesOverruleAStaleDeclaration(t *testing.T) {
	latin, wide, plain := declaring("ISO-8859-1", "Montréal"), declaring("UTF-16", "é"), declaring("UTF-8", "é")
	expect(t, XML, latin, "", result{text: latin, name: "UTF-8", guessed: true})
	expect(t, XML, bom+latin, "", result{text: latin, name: "UTF-8"})
	expect(t, XML, wide, "", result{text: wide, name: "UTF-8"})
	expect(t, XML, encode(t, little16, bom+plain), "", result{text: plain, name: "UTF-16LE"})
}

func TestTheUsersWordWins(t *testing.T) {
	text := declaring("UTF-8", "Łódź")
	for _, open := range []opener{Text, XML} {
		expect(t, open, encode(t, charmap.Windows1250, text), "cp1250", result{text: text, name: "Windows-1250"})
		expect(t, open, bom+"caf\xE9", "ansi", result{text: "café", name: "Windows-1252"})
		expect(t, open, "caf\xE9", "utf-8", result{text: "caf\xE9", name: "UTF-8"})
		expect(t, open, encode(t, big16, text), "utf-16", result{text: text, name: "UTF-16BE"})
		expect(t, open, encode(t, little16, "東京"), "utf-16", result{text: "東京", name: "UTF-16LE"})
		// One flag covers a whole folder, and cannot be meant for a file with this mark.
		expect(t, open, encode(t, big16, bom+text), "cp1250", result{text: text, name: "UTF-16BE"})
		expectError(t, open, text, "klingon", `--encoding "klingon"`, "windows-1252")
	}
}

func TestNamesOfEncodings(t *testing.T) {
	for want, labels := range map[string][]string{
		"UTF-8":        {"utf-8", "UTF8", "utf-8-sig", " utf_8 "},
		"UTF-16BE":     {"utf-16be", "UTF-16 BE"},
		"Windows-1252": {"windows-1252", "Windows 1252", "cp1252", "latin-1", "ISO-8859-1", "iso8859_1", "ascii", "ANSI"},
		"Mac Roman":    {"macintosh", "Mac Roman", "mac_roman", "x-mac-roman"},
		"CP850":        {"cp850", "IBM850"},
		"SHIFT_JIS":    {"sjis", "cp932", "Shift-JIS"},
	} {
		for _, label := range labels {
			if enc, _ := lookup(label); enc.name != want || Check(label) != nil {
				t.Errorf("%q is %q, want %s", label, enc.name, want)
			}
		}
	}
	for offer := range strings.SplitSeq(strings.Replace(usual, " or ", ", ", 1), ", ") {
		if label, _, _ := strings.Cut(offer, " "); Check(label) != nil {
			t.Errorf("messages offer %q, which is not known", label)
		}
	}
	for label, known := range map[string]bool{"": true, "utf-7": false, "iso-2022-kr": false, "x-user-defined": false} {
		if err := Check(label); (err == nil) != known {
			t.Errorf("Check(%q) = %v", label, err)
		}
	}
}

func TestWhatCannotBeDecodedStaysInvalid(t *testing.T) {
	for _, c := range []struct{ raw, forced, want string }{
		{"\xFF\xFEa\x00\x00\xD8b\x00", "", "a\xFFb"},
		{"\xFF\xFEa\x00\x00\xD8", "", "a\xFF"},
		{"\xFF\xFEa\x00b", "", "a\xFF"},
		{"\xFF\xFE\x00\x00\x00\x00\x11\x00", "", "\xFF"},
		{"a\xAAb", "windows-1253", "a\xFFb"},
		{"a\xFFb", "shift_jis", "a\xFF\xBF\xBDb"},
	} {
		if got, err := decodeAll(Text, c.raw, c.forced); got.text != c.want || err != nil {
			t.Errorf("%q: got %q, %v; want %q", c.raw, got.text, err, c.want)
		}
	}
	// XML is not guessed at: its parser fails the record, and names --encoding.
	expect(t, XML, "<a>caf\xE9</a>", "", result{text: "<a>caf\xE9</a>", name: "UTF-8"})
}

func TestErrorOfTheReaderFollowsWhatWasRead(t *testing.T) {
	broken := errors.New("the archive is cut short")
	for raw, want := range map[string]string{"cafe": "cafe", "café": "café", "caf\xE9s": "cafés", "\xFF\xFEa\x00": "a"} {
		for _, head := range []string{raw, raw[:2]} {
			body := iotest.DataErrReader(io.MultiReader(strings.NewReader(raw), iotest.ErrReader(broken)))
			if got, err := decodeFrom(Text, head, body, ""); got.text != want || !errors.Is(err, broken) {
				t.Errorf("%q: got %q, %v", raw, got.text, err)
			}
		}
	}
}

// FuzzDecode checks that the size of a read changes nothing, that UTF-8 is left
// as it is, and that whatever is guessed can be encoded back to the same bytes.
func FuzzDecode(f *testing.F) {
	for _, text := range western {
		f.Add(text, uint8(0))
		f.Add(encode(f, charmap.Windows1252, text), uint8(1))
		f.Add(encode(f, charmap.Macintosh, text), uint8(2))
	}
	for _, label := range []string{"latin1", "utf-16", "sjis", "iso-2022-jp", "gb18030", "koi8-r"} {
		f.Add(declaring(label, "\x93\x8C\x1B$B"), uint8(200))
	}
	f.Add(encode(f, little16, bom+"a🚂"), uint8(3))
	f.Add(encode(f, big32, "<a>🚂"), uint8(3))
	f.Fuzz(func(t *testing.T, raw string, size uint8) {
		for _, open := range []opener{Text, XML} {
			whole, wholeErr := decodeAll(open, raw, "")
			pieces, err := decodeFrom(open, raw, iotest.OneByteReader(strings.NewReader(raw)), "")
			if pieces != whole || (err == nil) != (wholeErr == nil) {
				t.Fatalf("whole %+v, %v; in pieces %+v, %v", whole, wholeErr, pieces, err)
			}
			if err == nil {
				checkDecoded(t, raw, whole)
			}
		}
		// With a short head, the first byte beyond ASCII comes as a surprise.
		head := raw[:min(int(size), asciiLength([]byte(raw)))]
		if late, err := decodeFrom(Text, head, strings.NewReader(raw), ""); err == nil && late.guessed {
			checkDecoded(t, raw, late)
		}
		if text := bom + "a" + raw; utf8.ValidString(raw) {
			expect(t, Text, encode(t, big16, text), "", result{text: "a" + raw, name: "UTF-16BE"})
		}
	})
}

func checkDecoded(t *testing.T, raw string, got result) {
	t.Helper()
	enc, known := lookup(got.name)
	switch {
	case !known:
		t.Fatalf("%q is no value for --encoding", got.name)
	case got.name == utf8Name:
		if marks, ok := strings.CutSuffix(raw, got.text); !ok || strings.ReplaceAll(marks, bom, "") != "" {
			t.Fatalf("UTF-8 changed to %q", got.text)
		}
	case got.guessed && (utf8.ValidString(raw) || encode(t, enc.table, got.text) != raw):
		t.Fatalf("guessed %s, and read %q", got.name, got.text)
	}
}
