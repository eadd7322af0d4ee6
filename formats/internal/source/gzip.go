package source

import (
	"bufio"
	"compress/gzip"
	"errors"
	"io"
)

// gunzipper reads the members of a gzip file as one stream. Like gzip itself,
// it ignores the zeros that pad a file to a whole block.
type gunzipper struct {
	packed *bufio.Reader
	member gzip.Reader
}

func (g *gunzipper) reset(packed io.Reader) error {
	if g.packed == nil {
		g.packed = bufio.NewReaderSize(packed, 32<<10)
	}
	g.packed.Reset(packed)
	return g.nextMember()
}

func (g *gunzipper) nextMember() error {
	if err := skipZeros(g.packed); err != nil {
		return err
	}
	err := g.member.Reset(g.packed)
	g.member.Multistream(false)
	if errors.Is(err, io.EOF) {
		return io.ErrUnexpectedEOF
	}
	return err
}

func (g *gunzipper) Read(p []byte) (int, error) {
	for {
		n, err := g.member.Read(p)
		if errors.Is(err, io.EOF) {
			err = g.nextMember()
		}
		if n > 0 || err != nil || len(p) == 0 {
			return n, err
		}
	}
}

// skipZeros reads up to the next byte that is not zero, or to io.EOF.
func skipZeros(r *bufio.Reader) error {
	for {
		b, err := r.ReadByte()
		if err != nil {
			return err
		}
		if b != 0 {
			return r.UnreadByte()
		}
	}
}
