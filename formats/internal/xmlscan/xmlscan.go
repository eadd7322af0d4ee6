// Package xmlscan reads a stream of XML records in two stages. One goroutine
// runs a Cutter, which checks the envelope and finds where each record ends
// without parsing it. Workers then parse each Chunk into a Tree of their own.
//
// Input is UTF-8, whatever it declares. It must be well-formed XML 1.0 with
// namespaces, but for three faults that are read with a notice: blank lines
// before the declaration, HTML's named entities, and an undeclared xlink, xsi
// or mods prefix. No DTD or entity is ever read.
package xmlscan

import (
	"errors"
	"fmt"
	"strings"
)

// The limits lie well above real use. Each bounds time or memory.
const (
	// MaxRecordSize is the most bytes in one record.
	MaxRecordSize = 16 << 20
	// MaxTokenSize is the most bytes in one tag, comment, CDATA section or
	// DOCTYPE of the envelope. Its plain text may have any length.
	MaxTokenSize = 8 << 20
	// MaxDepth is the deepest nesting of a record, and of its envelope.
	MaxDepth = 256
	// MaxAttrs is the most attributes on one element.
	MaxAttrs = 256
	// MaxElements is the most elements, and the most attributes, in one record.
	MaxElements = 250_000
	// MaxNamespaces is the most namespace declarations in force at once.
	MaxNamespaces = 256
	// MaxNamespaceSize is the most bytes in a namespace's name.
	MaxNamespaceSize = 1024
)

// A Name is an element's namespace and local name.
type Name struct{ Space, Local string }

// An Error is a fault in the XML, or a limit that it passes. Its message names
// elements and attributes but never quotes their values, which may be private.
type Error struct {
	Line    int // in the file, from 1
	Message string
}

// Error returns the message without the line.
func (e *Error) Error() string { return e.Message }

// Errorf returns a fault at a line.
func Errorf(line int, format string, args ...any) *Error {
	return &Error{Line: line, Message: fmt.Sprintf(format, args...)}
}

// inside adds the name of the enclosing element to the message.
func (e *Error) inside(element string) *Error {
	return Errorf(e.Line, "inside <%s>, %s", Short(element), e.Message)
}

// Short cuts a name to a length that suits a message.
func Short(name string) string {
	const most = 80
	if len(name) > most {
		name = name[:most] + "…"
	}
	return strings.ToValidUTF8(name, "")
}

// faults is a set of the faults that are tolerated.
type faults uint8

const (
	lateDeclaration faults = 1 << iota
	htmlEntity
	undeclaredXlink
	undeclaredXSI
	undeclaredMODS
)

// faultNotices is in the order of the faults' bits.
var faultNotices = [...]string{
	"blank space before <?xml is not well-formed XML; it was passed over",
	"HTML's named entities (such as &nbsp;) are not defined in XML; they were read as in HTML",
	"the prefix xlink is not declared; it was read as " + xlinkSpace,
	"the prefix xsi is not declared; it was read as " + xsiSpace,
	"the prefix mods is not declared; it was read as " + modsSpace,
}

// notices returns the faults in words, or nil for none.
func (f faults) notices() []string {
	var notices []string
	for bit := 0; f != 0; bit, f = bit+1, f>>1 {
		if f&1 != 0 {
			notices = append(notices, faultNotices[bit])
		}
	}
	return notices
}

// LineOf returns the line of an [*Error], and 0 for any other error.
func LineOf(err error) int {
	if located, ok := errors.AsType[*Error](err); ok {
		return located.Line
	}
	return 0
}
