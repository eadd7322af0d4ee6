// Package charset turns text in the encodings that people use into UTF-8.
//
// It never replaces what it cannot decode with U+FFFD. Such bytes come out as
// invalid UTF-8, so a parser that validates its input fails only the record
// that holds them.
package charset

import (
	"bytes"
	"fmt"
	"io"

	"golang.org/x/text/transform"
)

// Decoded reads a file as UTF-8 with no byte order mark. Name and Guessed may
// change during a Read, when the first byte beyond ASCII comes late.
type Decoded struct {
	io.Reader
	Name    string // the file's encoding, such as "UTF-8" or "Windows-1252"
	Guessed bool   // Name is neither UTF-8 by default nor what the file or the user said
}

// An Error says that a text is not in the encoding that it is read in. A caller
// that has no --encoding gives the Fault with a remedy of its own.
type Error struct{ Fault, Remedy string }

func (e Error) Error() string { return e.Fault + "; " + e.Remedy }

// XML decodes an XML document. Body is the whole content and head its first
// bytes. The encoding is the first of: forced, a byte order mark, the pattern
// of UTF-16, the declaration, UTF-8. The declaration stays in the text, and the
// parser must ignore the encoding that it names.
func XML(head []byte, body io.Reader, forced string) (*Decoded, error) {
	if d, err := settled(head, body, forced); d != nil || err != nil {
		return d, err
	}
	label := declared(head)
	if len(label) == 0 || bytes.EqualFold(label, []byte(utf8Name)) {
		return &Decoded{Reader: body, Name: utf8Name}, nil
	}
	enc, ok := lookup(string(label))
	switch {
	case !ok:
		return nil, fmt.Errorf("the file declares the encoding %q, which is not known; name the right one with --encoding, such as %s", label, usual)
	case enc.width > 1:
		// The declaration was legible as single bytes, so it is stale. Programs
		// that build XML in a UTF-16 string leave it so.
		return &Decoded{Reader: body, Name: utf8Name}, nil
	case enc.name == windows1252.name:
		return newGuesser(head, body, true)
	}
	return enc.decode(body), nil
}

// Text decodes a file that does not declare its encoding. Body is the whole
// content and head its first bytes. The encoding is the first of: forced, a
// byte order mark, the pattern of UTF-16, UTF-8, a guess of Windows-1252 or Mac
// Roman. Text that is plainly none of these is an error, here or from Read.
func Text(head []byte, body io.Reader, forced string) (*Decoded, error) {
	if d, err := settled(head, body, forced); d != nil || err != nil {
		return d, err
	}
	return newGuesser(head, body, false)
}

// Legible returns the first bytes of a file in a form where ASCII is ASCII:
// without a byte order mark, and decoded if they are UTF-16 or UTF-32.
func Legible(head []byte) []byte {
	enc, mark := detect(head)
	if enc.width <= 1 {
		return head[mark:]
	}
	text, _, _ := transform.Bytes(enc.decoder(), head[mark:]) // a wide decoder has no errors
	return text
}

// settled decodes by the user's word or the first bytes. It returns nil when
// neither decides.
func settled(head []byte, body io.Reader, forced string) (*Decoded, error) {
	enc, mark := detect(head)
	if forced != "" {
		named, ok := lookup(forced)
		if !ok {
			return nil, Check(forced)
		}
		// A wide mark is proof, but exporters do put a UTF-8 mark before other text.
		proven := enc.width > 1 && (mark > 0 || named.anyOrder && named.width == enc.width)
		if !proven {
			enc = named
		}
	}
	if enc.name == "" {
		return nil, nil
	}
	if mark > 0 {
		if _, err := io.CopyN(io.Discard, body, int64(mark)); err != nil {
			return nil, err
		}
	}
	return enc.decode(body), nil
}

// declared returns the encoding that an XML declaration names, if any.
func declared(head []byte) []byte {
	const space = " \t\r\n"
	rest, ok := bytes.CutPrefix(bytes.TrimLeft(head, space), []byte("<?xml"))
	if !ok || len(rest) == 0 || rest[0] > ' ' {
		return nil
	}
	rest, _, _ = bytes.Cut(rest, []byte(">"))
	_, rest, _ = bytes.Cut(rest, []byte("encoding"))
	rest = bytes.TrimLeft(rest, space+"=")
	if len(rest) == 0 || rest[0] != '"' && rest[0] != '\'' {
		return nil
	}
	label, _, closed := bytes.Cut(rest[1:], rest[:1])
	if !closed {
		return nil
	}
	return label
}
