package source

import (
	"fmt"
	"io"
)

// Limits on what one input may unpack to, with the archives inside it.
const (
	// MaxDepth is how deep archives may be nested. A .tar.gz counts as two.
	MaxDepth = 8

	// MaxRatio is how many times its packed size an input may unpack to, once
	// it is past RatioFloor. Metadata packs 30 to 100 times, one record over
	// and over about 300 times, and a run of one byte 1,000 times.
	MaxRatio = 500

	// RatioFloor is how many bytes any input may unpack to.
	RatioFloor = 128 << 20

	// MaxUnpacked is how many bytes no input may unpack beyond.
	MaxUnpacked int64 = 64 << 30
)

// limit is the error for going past a limit.
type limit int

const (
	errDepth limit = iota
	errRatio
	errTotal
)

func (l limit) Error() string {
	const remedy = "no more of this input is read; if you trust it, unpack it yourself and give the result"
	switch l {
	case errDepth:
		return fmt.Sprintf("archives are nested past the limit of %d levels, so %s", MaxDepth, remedy)
	case errRatio:
		return fmt.Sprintf("the archive unpacks past the limit of %d MiB and %d times its packed size, so %s", RatioFloor>>20, MaxRatio, remedy)
	}
	return fmt.Sprintf("the archive unpacks past the limit of %d GiB, so %s", MaxUnpacked>>30, remedy)
}

func checkSize(packed, unpacked int64) error {
	switch {
	case unpacked > RatioFloor && unpacked/MaxRatio > packed:
		return errRatio
	case unpacked > MaxUnpacked:
		return errTotal
	}
	return nil
}

// meter weighs all that one input has unpacked to against what was read of it.
type meter struct {
	packed, unpacked int64
	err              error
}

func (m *meter) add(unpacked int64) error {
	if m.err == nil {
		m.unpacked += unpacked
		m.err = checkSize(m.packed, m.unpacked)
	}
	return m.err
}

// count returns r with its bytes counted as unpacked.
func (m *meter) count(r io.Reader) io.Reader { return &meteredReader{r, m} }

type meteredReader struct {
	r io.Reader
	m *meter
}

func (r *meteredReader) Read(p []byte) (int, error) {
	if r.m.err != nil {
		return 0, r.m.err
	}
	n, err := r.r.Read(p)
	if over := r.m.add(int64(n)); over != nil {
		return n, over
	}
	return n, err
}
