package source

import (
	"bytes"
	"encoding/json"
)

const (
	space      = " \t\r\n"
	separators = ",;|\t"
)

// sniffMarkup tells XML and its look-alikes from a sheet whose first cell
// begins with "<". Malformed XML is still XML, so that its parser says why.
func sniffMarkup(text []byte) (identity, bool) {
	root := skipProlog(text)
	name, rest := tagName(root)
	if hasProlog := len(root) < len(text); !hasProlog && (len(name) == 0 || !opensDocument(name, rest)) {
		return identity{}, false
	}
	switch attributes, _, _ := bytes.Cut(rest, []byte(">")); {
	case bytes.EqualFold(name, []byte("html")), hasPrefixFold(text, "<!doctype html"), bytes.EqualFold(name, []byte("table")) && opensRows(rest):
		return companion("an HTML page"), true
	case string(name) == "svg":
		return companion("an SVG image"), true
	case string(name) == "Workbook" && bytes.Contains(attributes, []byte("office:spreadsheet")):
		return unreadable("an Excel 2003 XML spreadsheet"), true
	}
	return identity{kind: XML}, true
}

// skipProlog skips declarations, processing instructions and comments.
func skipProlog(text []byte) []byte {
	for {
		var end string
		switch s := signed(text); {
		case s.at(0, "<!--"):
			end = "-->"
		case s.at(0, "<?") && len(text) > 2 && nameStart(text[2]), hasPrefixFold(text, "<!doctype"):
			end = ">"
		default:
			return text
		}
		_, text, _ = bytes.Cut(text, []byte(end))
		text = bytes.TrimLeft(text, space)
	}
}

// tagName returns the name of the start tag that opens text, and what follows it.
func tagName(text []byte) (name, rest []byte) {
	if len(text) < 2 || text[0] != '<' || !nameStart(text[1]) {
		return nil, nil
	}
	end := 2
	for end < len(text) && (nameStart(text[end]) || text[end] >= '-' && text[end] <= ':' && text[end] != '/') {
		end++
	}
	if end < len(text) && bytes.IndexByte([]byte(space+"/>"), text[end]) < 0 {
		return nil, nil
	}
	return text[1:end], text[end:]
}

func nameStart(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' || b == '_' || b >= 0x80 }

// opensRows reports whether the rows of an HTML table follow the tag that rest is in.
func opensRows(rest []byte) bool {
	_, after, _ := bytes.Cut(rest, []byte(">"))
	child, _ := tagName(bytes.TrimLeft(after, space))
	switch string(bytes.ToLower(child)) {
	case "tr", "thead", "tbody", "colgroup":
		return true
	}
	return false
}

// opensDocument reports whether a first tag is a root element, and not a cell
// such as "<untitled>" or "<i>Title</i>".
func opensDocument(name, rest []byte) bool {
	attributes, after, closed := bytes.Cut(rest, []byte(">"))
	if bytes.Contains(attributes, []byte("xmlns")) {
		return true
	}
	if !closed {
		return bytes.Contains(attributes, []byte("=")) || !bytes.ContainsAny(attributes, separators+"\r\n")
	}
	if _, tail, found := bytes.Cut(after, []byte("</"+string(name)+">")); found {
		line, _ := cutLine(tail)
		tail = bytes.TrimLeft(tail, space)
		if len(tail) == 0 || tail[0] == '<' && !signed(line).at(0, "\t") {
			return true
		}
		if len(line) > 0 && bytes.IndexByte([]byte(separators), line[0]) >= 0 {
			return false
		}
	}
	if signed(after).at(0, "\t<") { // or a header row of "<id>", tab, "<title>"
		_, after = cutLine(after)
	}
	after = bytes.TrimLeft(after, space)
	return len(after) == 0 || after[0] == '<'
}

// isJSON tells JSON from a sheet whose first cell begins with a bracket.
func isJSON(text []byte) bool {
	if len(text) == 0 || text[0] != '{' && text[0] != '[' {
		return false
	}
	line, rest := cutLine(text)
	if isFirstCell(line) {
		return false
	}
	if opensObject(bytes.TrimLeft(text, "["+space)) {
		return true
	}
	if text[0] == '{' { // JSON Lines whose first line is broken
		return opensObject(bytes.TrimLeft(rest, space))
	}
	return json.Valid(text) || signed(bytes.TrimLeft(text, "["+space)).at(0, `"`) && (json.Valid(line) || len(bytes.Trim(line, "["+space)) == 0)
}

// isJSONUnderRemark reports whether objects follow a first line that JSON does not allow.
func isJSONUnderRemark(text []byte) bool {
	line, rest := cutLine(text)
	rest = bytes.TrimLeft(rest, "["+space)
	return signed(line).at(0, "//", "```") && opensObject(rest)
}

// isFirstCell reports whether line is a JSON value, a separator and other text.
func isFirstCell(line []byte) bool {
	line = bytes.TrimRight(line, space+",")
	if line[len(line)-1] == '}' {
		return false
	}
	decoder := json.NewDecoder(bytes.NewReader(line))
	if decoder.Decode(new(json.RawMessage)) != nil {
		return false
	}
	rest := line[decoder.InputOffset():]
	return len(rest) > 0 && bytes.IndexByte([]byte(separators), rest[0]) >= 0
}

// opensObject reports whether text begins as `{"key":` or `{}` does, as far as it goes.
func opensObject(text []byte) bool {
	text, ok := bytes.CutPrefix(text, []byte("{"))
	text = bytes.TrimLeft(text, space)
	if !ok || len(text) == 0 || text[0] != '"' {
		return ok && (len(text) == 0 || text[0] == '}')
	}
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			rest := bytes.TrimLeft(text[i+1:], space)
			return len(rest) == 0 || rest[0] == ':'
		}
	}
	return true
}

func cutLine(text []byte) (line, rest []byte) {
	if i := bytes.IndexAny(text, "\r\n"); i >= 0 {
		return text[:i], text[i+1:]
	}
	return text, nil
}

func hasPrefixFold(text []byte, prefix string) bool {
	return len(text) >= len(prefix) && bytes.EqualFold(text[:len(prefix)], []byte(prefix))
}
