package charset

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

// windowSize is how much text is weighed at once.
const windowSize = 1 << 20

// guesser passes ASCII through, and chooses an encoding at the first byte
// beyond it. A guess of a legacy encoding is checked again on every window.
type guesser struct {
	result   *Decoded
	body     io.Reader
	declared bool // the file says Windows-1252, and only UTF-8 can overrule it

	chosen scheme       // nameless while all has been ASCII
	window bytes.Buffer // read and not yet decoded
	text   []byte       // the last window, decoded
	ready  []byte       // decoded and not yet delivered
	before byte         // the byte that precedes the window
	lines  lineCounter
	err    error // follows ready
}

func newGuesser(head []byte, body io.Reader, declared bool) (*Decoded, error) {
	g := &guesser{body: body, declared: declared}
	g.result = &Decoded{Reader: g, Name: utf8Name}
	if declared {
		g.result.Name = windows1252.name
	}
	if asciiLength(head) < len(head) {
		if err := g.advance(); err != nil {
			return nil, err
		}
	}
	return g.result, nil
}

func (g *guesser) Read(p []byte) (int, error) {
	for len(g.ready) == 0 {
		switch {
		case g.err != nil:
			return 0, g.err
		case g.chosen.name == utf8Name && g.window.Len() == 0:
			return g.body.Read(p)
		case g.chosen.name == "" && g.window.Len() == 0:
			if n := g.readASCII(p); n > 0 || len(p) == 0 {
				return n, nil
			}
		default:
			if err := g.advance(); err != nil {
				g.err = err
			}
		}
	}
	n := copy(p, g.ready)
	g.ready = g.ready[n:]
	return n, nil
}

// readASCII reads into p, and keeps back all from the first byte beyond ASCII.
func (g *guesser) readASCII(p []byte) int {
	n, err := g.body.Read(p)
	ascii := asciiLength(p[:n])
	if ascii == n {
		g.err = err
	}
	g.passed(p[:ascii])
	g.window.Write(p[ascii:n])
	if err != nil {
		g.body = failedReader{err}
	}
	return ascii
}

// advance decodes the next window, or returns why it cannot be trusted.
func (g *guesser) advance() error {
	_, g.err = io.CopyN(&g.window, g.body, windowSize)
	size := g.window.Len()
	if g.err == nil {
		size = wholeCharacters(g.window.Bytes())
	}
	if err := g.weigh(g.window.Bytes()[:size]); err != nil {
		return err
	}
	if g.chosen.name == utf8Name {
		g.ready = g.window.Next(g.window.Len())
		return nil
	}
	raw := g.window.Next(size)
	g.passed(raw)
	var err error
	g.text, _, err = transform.Append(g.chosen.decoder(), g.text[:0], raw)
	g.ready = g.text
	return err
}

// weigh chooses the encoding on the first window and checks it on the others.
func (g *guesser) weigh(raw []byte) error {
	first := g.chosen.name == ""
	if g.declared && !first {
		return nil
	}
	valid, invalid := countUTF8(raw)
	switch {
	case first && (invalid == 0 || !g.declared && valid >= invalid):
		g.choose(scheme{name: utf8Name}, g.declared)
		return nil
	case g.declared:
		g.choose(windows1252, false)
		return nil
	case first:
		g.choose(likelier(raw, g.before), true)
	case valid > invalid && valid >= plainEvidence:
		return Error{fmt.Sprintf("the file begins as %s and goes on as UTF-8 after line %d", g.chosen.name, g.lines.line()), "save it in one encoding, or choose one with --encoding"}
	}
	if at := implausible(raw, g.before, g.chosen); at >= 0 {
		g.lines.add(raw[:at])
		return Error{fmt.Sprintf("the text on line %d is neither UTF-8 nor %s", g.lines.line(), g.chosen.name), "name its encoding with --encoding, such as " + usual}
	}
	return nil
}

// passed notes the bytes that precede the next window.
func (g *guesser) passed(raw []byte) {
	if len(raw) > 0 {
		g.lines.add(raw)
		g.before = raw[len(raw)-1]
	}
}

func (g *guesser) choose(enc scheme, guessed bool) {
	g.chosen = enc
	g.result.Name, g.result.Guessed = enc.name, guessed
}

// wholeCharacters returns the length of raw without a UTF-8 sequence that its
// end cuts short.
func wholeCharacters(raw []byte) int {
	for i := len(raw) - 1; i >= max(0, len(raw)-utf8.UTFMax); i-- {
		if utf8.RuneStart(raw[i]) && !utf8.FullRune(raw[i:]) {
			return i
		}
	}
	return len(raw)
}

// asciiLength returns the length of the ASCII with which text begins.
func asciiLength(text []byte) int {
	i := 0
	for i+8 <= len(text) && binary.LittleEndian.Uint64(text[i:])&0x8080808080808080 == 0 {
		i += 8
	}
	for i < len(text) && text[i] < utf8.RuneSelf {
		i++
	}
	return i
}

// lineCounter counts line ends of any one convention.
type lineCounter struct{ feeds, returns int }

func (c *lineCounter) add(text []byte) {
	c.feeds += bytes.Count(text, []byte("\n"))
	c.returns += bytes.Count(text, []byte("\r"))
}

func (c *lineCounter) line() int { return max(c.feeds, c.returns) + 1 }

// failedReader repeats the error that ended a reader.
type failedReader struct{ err error }

func (r failedReader) Read([]byte) (int, error) { return 0, r.err }
