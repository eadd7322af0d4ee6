package oracle

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// A change is a child of <mods> that a copy altered, lost, added or moved. Each
// statement in it stands with the others, so all of them count as changed.
type change struct {
	fault
	statements int
	excused    bool
}

// Mends are the findings that may excuse a change to one record.
type mends struct {
	// byLine were made while the source was read, and so have its lines.
	byLine []crosswalk.Finding
	// byValue were made on the way back from a sheet. Their lines are rows, so
	// the value that they quote must show where they belong.
	byValue []crosswalk.Finding
}

func isMend(f crosswalk.Finding) bool {
	return oneOf(f.Code, "schema-mended", "schema-refused", "escaped-twice", "illegal-character", "unmapped")
}

func (m mends) excuse(e *element) bool {
	for _, f := range m.byLine {
		if isMend(f) && e.firstLine <= f.Line && f.Line <= e.lastLine {
			return true
		}
	}
	for _, f := range m.byValue {
		if isMend(f) && slices.ContainsFunc(e.values(nil), func(v string) bool { return holds(v, f.Value) }) {
			return true
		}
	}
	return false
}

// changes compares a record with its copy.
func changes(source, copied *element, m mends) []change {
	if source.equal(copied) {
		return nil
	}
	var found []change
	if !maps.Equal(source.attrs, copied.attrs) {
		tag := &element{attrs: source.attrs, firstLine: source.firstLine, lastLine: source.firstLine}
		if len(source.children) > 0 {
			tag.lastLine = max(tag.firstLine, source.children[0].firstLine-1)
		}
		found = append(found, change{difference(source, copied), 1, m.excuse(tag)})
	}

	gone, added := unaligned(source.children, copied.children)
	// What only moved is paired first, lest it be taken for another's altered form.
	partners := map[*element]*element{}
	for _, matches := range []func(a, b *element) bool{(*element).equal, sameNameAndAText, sameName} {
		for _, e := range gone {
			i := slices.IndexFunc(added, func(a *element) bool { return partners[e] == nil && matches(e, a) })
			if i >= 0 {
				partners[e] = added[i]
				added = slices.Delete(added, i, i+1)
			}
		}
	}

	var mended []*element
	for _, e := range gone {
		c := change{lost(e), len(e.statements()), m.excuse(e)}
		if partner := partners[e]; partner != nil && e.equal(partner) {
			c.fault = fault{"moved among the children of mods", e.firstLine, e.statements()[0].String()}
		} else if partner != nil {
			c.fault = difference(e, partner)
		}
		if c.excused {
			mended = append(mended, e)
		}
		found = append(found, c)
	}
	for _, e := range added {
		// A mend may put a text somewhere else, as in a labelled note.
		fromMend := slices.ContainsFunc(mended, func(from *element) bool { return carriesText(e, from) })
		found = append(found, change{gained(e, source), len(e.statements()), fromMend})
	}
	return found
}

// unaligned returns what is left of two lists without their longest common subsequence.
func unaligned(a, b []*element) (onlyA, onlyB []*element) {
	common := make([][]int, len(a)+1)
	for i := range common {
		common[i] = make([]int, len(b)+1)
	}
	for i := range slices.Backward(a) {
		for j := range slices.Backward(b) {
			common[i][j] = max(common[i+1][j], common[i][j+1])
			if a[i].equal(b[j]) {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	i, j := 0, 0
	for i < len(a) && j < len(b) {
		switch {
		case a[i].equal(b[j]):
			i, j = i+1, j+1
		case common[i+1][j] >= common[i][j+1]:
			onlyA = append(onlyA, a[i])
			i++
		default:
			onlyB = append(onlyB, b[j])
			j++
		}
	}
	return append(onlyA, a[i:]...), append(onlyB, b[j:]...)
}

func sameName(a, b *element) bool { return a.name == b.name }

func sameNameAndAText(a, b *element) bool {
	if a.name != b.name {
		return false
	}
	others := b.statements()
	return slices.ContainsFunc(a.statements(), func(s *element) bool {
		return slices.ContainsFunc(others, func(o *element) bool { return s.text == o.text })
	})
}

// carriesText reports whether a statement of e holds a text or attribute of another element.
func carriesText(e, from *element) bool {
	values := from.values(nil)
	return slices.ContainsFunc(e.statements(), func(s *element) bool {
		return slices.ContainsFunc(values, func(v string) bool { return strings.HasSuffix(s.text, v) || holds(s.text, v) })
	})
}

// difference describes the first place at which two unequal elements of one name differ.
func difference(was, is *element) fault {
	both := fmt.Sprintf("%s\n  became %s", was, is)
	for _, name := range slices.Sorted(maps.Keys(was.attrs)) {
		if is.attrs[name] == "" {
			return fault{"attribute lost: " + was.name + "/@" + name, was.firstLine, both}
		}
	}
	for _, name := range slices.Sorted(maps.Keys(is.attrs)) {
		if is.attrs[name] != was.attrs[name] {
			return fault{"attribute added or changed: " + was.name + "/@" + name, was.firstLine, both}
		}
	}
	if was.text != is.text {
		return fault{"text changed: " + was.name, was.firstLine, textDifference(was, is)}
	}
	gone, added := unaligned(was.children, is.children)
	if len(gone) == 0 {
		return gained(added[0], was)
	}
	first := gone[0]
	if slices.ContainsFunc(added, first.equal) {
		return fault{"order changed in " + was.name, first.firstLine, first.String()}
	}
	if i := slices.IndexFunc(added, func(a *element) bool { return sameName(first, a) }); i >= 0 {
		return difference(first, added[i])
	}
	return lost(first)
}

// textDifference quotes two texts from shortly before they part.
func textDifference(was, is *element) string {
	a, b := []rune(was.text), []rune(is.text)
	same := 0
	for same < min(len(a), len(b)) && a[same] == b[same] {
		same++
	}
	from := max(0, same-20)
	return fmt.Sprintf("%s %s\n  became %s", was.name, quote(string(a[from:])), quote(string(b[from:])))
}

func lost(e *element) fault {
	return fault{"gone from its place: " + e.parent.name + "/" + e.name, e.firstLine, e.statements()[0].String()}
}

func gained(e, in *element) fault {
	return fault{"added: " + in.name + "/" + e.name, in.firstLine, e.statements()[0].String()}
}
