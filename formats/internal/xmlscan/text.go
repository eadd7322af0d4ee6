package xmlscan

// A text gathers one element's character data. While that is a single piece
// it stays a substring of the input.
type text struct {
	first  string
	joined []byte // all pieces, once there is a second
	parted bool   // a child element came after the last piece
}

func (t *text) reset() {
	t.first, t.joined, t.parted = "", t.joined[:0], false
}

// between reports whether white space at this point would be trimmed.
func (t *text) between() bool { return t.first == "" || t.parted }

func (t *text) add(piece string) {
	if t.between() {
		piece = trimLeft(piece)
	}
	if piece == "" {
		return
	}
	if t.first == "" {
		t.first, t.parted = piece, false
		return
	}
	if len(t.joined) == 0 {
		t.joined = append(t.joined, t.first...)
	}
	if t.parted {
		t.joined, t.parted = append(trimRight(t.joined), ' '), false
	}
	t.joined = append(t.joined, piece...)
}

func (t *text) String() string {
	if len(t.joined) > 0 {
		return string(trimRight(t.joined))
	}
	return trimRight(t.first)
}
