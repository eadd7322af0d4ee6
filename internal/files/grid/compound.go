package grid

import (
	"encoding/binary"
	"strings"
)

// An .xls file is a compound file: a small file system of sectors, linked in
// chains by an allocation table. The layout is that of Microsoft's [MS-CFB].
const (
	compoundSignature  = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
	compoundHeaderSize = 512
	entrySize          = 128
	miniSectorSize     = 64
	miniStreamCutoff   = 4096
	lastSector         = 0xFFFFFFFA // higher numbers mark the end of a chain
)

func uint16At(data []byte, at int) int    { return int(binary.LittleEndian.Uint16(data[at:])) }
func uint32At(data []byte, at int) uint32 { return binary.LittleEndian.Uint32(data[at:]) }

// sectors is a run of equal sectors and the table that chains them.
type sectors struct {
	data  []byte
	size  int
	table []byte
}

// sector returns nil for a sector outside the file. The last may be short.
func (s sectors) sector(n uint32) []byte {
	start := int64(n) * int64(s.size)
	if start >= int64(len(s.data)) {
		return nil
	}
	return s.data[start:min(int(start)+s.size, len(s.data))]
}

// chain joins the sectors linked from first, stopping once it has size bytes.
// No chain is longer than the file, which is what ends a loop.
func (s sectors) chain(first uint32, size int) ([]byte, error) {
	var joined []byte
	for n := first; n <= lastSector && len(joined) < size; n = uint32At(s.table, 4*int(n)) {
		sector := s.sector(n)
		if sector == nil || int(n) >= len(s.table)/4 {
			return nil, damaged("it is cut short")
		}
		if joined = append(joined, sector...); len(joined) > len(s.data) {
			return nil, damaged("its sectors form a loop")
		}
	}
	return joined, nil
}

// compoundFile is the top level of a compound file.
type compoundFile struct {
	sectors
	header  []byte
	root    []byte
	entries map[string][]byte // directory entries by lower-case name
}

func openCompound(data []byte) (*compoundFile, error) {
	if len(data) < compoundHeaderSize {
		return nil, damaged("it is cut short")
	}
	shift := uint16At(data, 30)
	if shift != 9 && shift != 12 || len(data) < 1<<shift {
		return nil, damaged("its header is not valid")
	}
	c := &compoundFile{header: data[:compoundHeaderSize], sectors: sectors{data: data[1<<shift:], size: 1 << shift}}
	c.readTable()
	directory, err := c.chain(uint32At(c.header, 48), len(data))
	if err != nil {
		return nil, err
	}
	if len(directory) < entrySize {
		return nil, damaged("it has no directory")
	}
	c.readDirectory(directory)
	return c, nil
}

// readTable gathers as much of the allocation table as the file has sectors
// for. The header lists its first sectors, and a chain of lists the rest.
func (c *compoundFile) readTable() {
	list, next := c.header[76:], uint32At(c.header, 68)
	for len(c.table)/4*c.size < len(c.data) {
		if len(list) == 0 {
			if list = c.sector(next); len(list) < c.size {
				return
			}
			list, next = list[:c.size-4], uint32At(list, c.size-4)
		}
		sector := c.sector(uint32At(list, 0))
		if len(sector) < 4 {
			return
		}
		c.table, list = append(c.table, sector...), list[4:]
	}
}

// readDirectory walks the root's own children only, so that a workbook
// embedded in a Word document is not taken for the file.
func (c *compoundFile) readDirectory(directory []byte) {
	c.root, c.entries = directory[:entrySize], map[string][]byte{}
	seen := make([]bool, len(directory)/entrySize)
	for pending := []uint32{uint32At(c.root, 76)}; len(pending) > 0; pending = pending[1:] {
		n := pending[0]
		if n >= uint32(len(seen)) || seen[n] {
			continue
		}
		seen[n] = true
		entry := directory[n*entrySize:][:entrySize]
		name, _, _ := strings.Cut(decodeUTF16(entry[:min(64, uint16At(entry, 64))]), "\x00")
		c.entries[strings.ToLower(name)] = entry
		pending = append(pending, uint32At(entry, 68), uint32At(entry, 72))
	}
}

func (c *compoundFile) has(name string) bool { return c.entries[name] != nil }

// stream returns the content of an entry that the file has.
func (c *compoundFile) stream(name string) ([]byte, error) {
	entry, from := c.entries[name], c.sectors
	size := int(min(uint32At(entry, 120), maxWorkbookSize))
	var err error
	if size < miniStreamCutoff {
		if from, err = c.miniSectors(); err != nil {
			return nil, err
		}
	}
	content, err := from.chain(uint32At(entry, 116), size)
	return content[:min(size, len(content))], err
}

// miniSectors returns the finer sectors that hold small streams.
func (c *compoundFile) miniSectors() (sectors, error) {
	table, err := c.chain(uint32At(c.header, 60), len(c.data))
	if err != nil {
		return sectors{}, err
	}
	data, err := c.chain(uint32At(c.root, 116), len(c.data))
	return sectors{data: data, size: miniSectorSize, table: table}, err
}
