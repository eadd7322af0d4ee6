package source

import (
	"bytes"
	"encoding/binary"
	"strconv"
	"strings"
)

// The offsets and flags in this file are those of POSIX's ustar and pax
// formats, and of GNU tar.
const (
	tarBlock = 512
	tarFlag  = 156

	// maxTarExtension is the most bytes in a long name or a pax header.
	maxTarExtension = 1 << 20
)

// tarClass is what a header stands for.
type tarClass int

const (
	tarFile      tarClass = iota
	tarFolder             // or the archive's own label
	tarSpecial            // a link, which is never followed, or a device
	tarSparse             // a file with holes
	tarExtension          // more about the header that follows
)

type tarHeader struct {
	name  string
	size  int64 // of what follows it in the archive
	class tarClass
}

// isTar checks the sum in the first header, which even the oldest tars have.
func isTar(head []byte) bool {
	if len(head) < tarBlock {
		return false
	}
	block, field := head[:tarBlock], head[148:156]
	stated, ok := tarNumber(field)
	if !ok || bytes.IndexByte(block, 0) < 0 {
		return false
	}
	sum := byteSum(block) - byteSum(field) + int64(len(field))*' '
	if sum != stated {
		for _, b := range block { // Sun's tar adds the bytes as signed
			sum -= int64(b>>7) << 8
		}
	}
	return sum == stated && stated > 0
}

// byteSum adds up at most a block of bytes, eight at a time.
func byteSum(b []byte) int64 {
	const alternate = 0x00FF00FF00FF00FF
	var lanes uint64
	for ; len(b) >= 8; b = b[8:] {
		word := binary.LittleEndian.Uint64(b)
		lanes += word&alternate + word>>8&alternate
	}
	return int64(lanes&0xFFFF + lanes>>16&0xFFFF + lanes>>32&0xFFFF + lanes>>48)
}

func isZero(block []byte) bool {
	var zeros [tarBlock]byte
	return bytes.Equal(block, zeros[:len(block)])
}

// tarNumber reads padded octal digits, or the binary that GNU tar writes for
// a size of 8 GiB or more.
func tarNumber(field []byte) (n int64, ok bool) {
	if len(field) == 12 && string(field[:5]) == "\x80\x00\x00\x00\x00" {
		return int64(binary.BigEndian.Uint64(field[4:])), true
	}
	for _, digit := range untilZero(bytes.Trim(field, " \x00")) {
		if digit < '0' || digit > '7' {
			return 0, false
		}
		n = n<<3 | int64(digit-'0')
	}
	return n, true
}

func untilZero(field []byte) []byte {
	field, _, _ = bytes.Cut(field, []byte{0})
	return field
}

func parseTarHeader(block []byte) (h tarHeader, ok bool) {
	if h.size, ok = tarNumber(block[124:136]); !ok || !isTar(block) {
		return h, false
	}
	h.name = string(untilZero(block[:100]))
	if block[345] != 0 && signed(block).at(257, "ustar\x00") {
		h.name = string(untilZero(block[345:500])) + "/" + h.name
	}
	switch block[tarFlag] {
	case '1', '2', '3', '4', '6':
		h.class, h.size = tarSpecial, 0
	case '5':
		h.class, h.size = tarFolder, 0
	case 'D', 'V':
		h.class = tarFolder
	case 'S':
		h.class = tarSparse
	case 'x', 'X', 'g', 'L', 'K':
		h.class = tarExtension
	}
	return h, true
}

// readExtension takes in a long name or a pax header, and reports whether it is sound.
func (h *tarHeader) readExtension(flag byte, content []byte) bool {
	if flag == 'L' {
		h.name = string(untilZero(content))
	}
	if flag != 'x' && flag != 'X' {
		return true
	}
	for rest := string(content); rest != ""; { // of lines such as "14 path=a.xml\n"
		digits, _, _ := strings.Cut(rest, " ")
		length, err := strconv.Atoi(digits)
		if err != nil || length < len(digits)+2 || length > len(rest) {
			return false
		}
		key, value, _ := strings.Cut(rest[len(digits)+1:length-1], "=")
		rest = rest[length:]
		switch {
		case value == "":
		case key == "path" && h.class != tarSparse, key == "GNU.sparse.name":
			h.name = value
		case key == "size":
			if h.size, err = strconv.ParseInt(value, 10, 62); err != nil || h.size < 0 {
				return false
			}
		}
		if strings.HasPrefix(key, "GNU.sparse.") {
			h.class = tarSparse
		}
	}
	return true
}

// extend applies what the extensions before a header have said.
func (h *tarHeader) extend(extended tarHeader) {
	if extended.name != "" {
		h.name = extended.name
	}
	if h.class != tarFile {
		return
	}
	if h.class = extended.class; extended.size >= 0 {
		h.size = extended.size
	}
	if h.size == 0 && strings.HasSuffix(h.name, "/") { // as the oldest tars mark one
		h.class = tarFolder
	}
}
