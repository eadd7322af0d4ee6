package jsonl

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

var (
	errSyntax   = errors.New("the JSON is not valid here, and the rest of the file is not read; check its quotes, commas and brackets")
	errCutShort = errors.New("the JSON ends before its last bracket is closed; export or copy the file again")
	errItemSize = fmt.Errorf("the record is past the limit of %d MiB, and the rest of the file is not read", xmlscan.MaxRecordSize>>20)
	errNesting  = fmt.Errorf("the record is nested past the limit of %d levels, and the rest of the file is not read", maxDepth)
	errWrapper  = errors.New("this JSON object holds a list of objects, which may be the records; take the list out, as with `jq .records`, or put [ and ] around the object if it is one record")
)

// A place is what came last between the items of a list.
type place int

const (
	outside place = iota
	afterBracket
	afterItem
	afterComma
)

// A list cuts JSON that is laid out freely: the items of lists, and objects
// that stand alone. It stops at a fault of syntax, past which a record cannot
// be told from an object inside one.
type list struct {
	in    *bufio.Reader
	line  int
	last  byte
	place place
	// item and compact are reused for each item.
	item    []byte
	compact bytes.Buffer
}

// next returns an item without its layout, and the line of the item or the error.
func (l *list) next() (data []byte, line int, err error) {
	for {
		b, err := l.skipSpace()
		switch {
		case errors.Is(err, io.EOF) && l.place != outside:
			return nil, l.line, errCutShort
		case err != nil:
			return nil, l.line, err
		case l.place == outside && b == '{':
			return l.cutAlone()
		case l.place == outside && b == '[':
			l.place = afterBracket
		case l.place == afterItem && b == ',':
			l.place = afterComma
		case (l.place == afterItem || l.place == afterBracket) && b == ']':
			l.place = outside
		case l.place == afterBracket || l.place == afterComma:
			l.place = afterItem
			return l.cut()
		default:
			return nil, l.line, errSyntax
		}
		l.pass(b)
	}
}

// skipSpace returns the next byte that is not space, and leaves it unread.
func (l *list) skipSpace() (byte, error) {
	for {
		next, err := l.in.Peek(1)
		if err != nil {
			return 0, err
		}
		b := next[0]
		if strings.IndexByte(space, b) < 0 {
			return b, nil
		}
		l.pass(b)
	}
}

// pass moves past a byte that has been peeked at.
func (l *list) pass(b byte) {
	_, _ = l.in.ReadByte() // It is in the buffer.
	if b == '\r' || b == '\n' && l.last != '\r' {
		l.line++
	}
	l.last = b
}

// cutAlone cuts an object that is in no list, unless it looks like a wrapper of records.
func (l *list) cutAlone() (data []byte, line int, err error) {
	data, line, err = l.cut()
	if err != nil || !holdsObjects(data) {
		return data, line, err
	}
	for key := range members(string(data)) {
		if key == "fields" {
			return data, line, nil
		}
	}
	return nil, line, errWrapper
}

// holdsObjects reports whether valid, compact JSON has a list of objects in it.
func holdsObjects(data []byte) bool {
	var n nesting
	for i, b := range data {
		n.take(b)
		if !n.quoted && b == '[' && data[i+1] == '{' {
			return true
		}
	}
	return false
}

// cut reads the value that begins at the next byte.
func (l *list) cut() (data []byte, line int, err error) {
	line = l.line
	if err := l.gather(); err != nil {
		return nil, line, err
	}
	l.compact.Reset()
	if json.Compact(&l.compact, l.item) == nil {
		return l.compact.Bytes(), line, nil
	}
	if fault, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(l.item, new(json.RawMessage))); ok {
		line += countBreaks(l.item[:min(max(0, int(fault.Offset)-1), len(l.item))])
	}
	return nil, line, errSyntax
}

// gather copies a value to item. It goes by brackets and quotes alone.
func (l *list) gather() error {
	l.item = l.item[:0]
	var n nesting
	for {
		next, err := l.in.Peek(1)
		if errors.Is(err, io.EOF) {
			return errCutShort
		}
		if err != nil {
			return err
		}
		b := next[0]
		if n.quoted && b < ' ' || !n.quoted && n.depth == 0 && (b == ',' || b == ']') {
			return nil
		}
		l.pass(b)
		l.item = append(l.item, b)
		n.take(b)
		switch {
		case len(l.item) > xmlscan.MaxRecordSize:
			return errItemSize
		case n.depth > maxDepth:
			return errNesting
		case !n.quoted && n.depth <= 0 && (b == '}' || b == ']'):
			return nil
		}
	}
}

func countBreaks(data []byte) int {
	return bytes.Count(data, []byte("\n")) + bytes.Count(data, []byte("\r")) - bytes.Count(data, []byte("\r\n"))
}
