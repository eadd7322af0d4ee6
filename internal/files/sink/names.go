package sink

import (
	"crypto/sha256"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// maxStem leaves room for a number and an extension in the 255 bytes that file
// systems allow.
const maxStem = 200

// names gives out file names that differ even where case and Unicode
// composition are ignored. It counts the uses of each folded name.
type names map[string]int

// next returns the name for a record: its id, escaped where it must be, with
// "~2", "~3" and so on if the name is taken.
func (n names) next(id, ext string) string {
	if ext != "" && ext[0] != '.' {
		ext = "." + ext
	}
	base := stem(id)
	name := base + ext
	first := fold(name)
	key := first
	for n[key] > 0 {
		n[first]++
		name = base + "~" + strconv.Itoa(n[first]) + ext
		key = fold(name)
	}
	n[key] = 1
	return name
}

// stem escapes an id as in a URL. That keeps different ids apart whatever
// their order, and also from one run to the next.
func stem(id string) string {
	if id == "" {
		return "record"
	}
	var b strings.Builder
	for i := 0; i < len(id); {
		r, size := utf8.DecodeRuneInString(id[i:])
		if b.Len() >= maxStem {
			sum := sha256.Sum256([]byte(id))
			return fmt.Sprintf("%s~%x", b.String(), sum[:6])
		}
		first, last := i == 0, i+size == len(id)
		if forbidden(r) || first && (strings.ContainsRune(".-~ ", r) || device(id)) || last && (r == '.' || r == ' ') {
			for _, c := range []byte(id[i : i+size]) {
				fmt.Fprintf(&b, "%%%02X", c)
			}
		} else {
			b.WriteRune(r)
		}
		i += size
	}
	return b.String()
}

func forbidden(r rune) bool {
	return strings.ContainsRune(`<>:"/\|?*%`, r) || r == utf8.RuneError || !unicode.IsPrint(r)
}

// device reports whether Windows takes the name for a device, as it does
// whatever extension follows.
func device(name string) bool {
	name, _, _ = strings.Cut(name, ".")
	name = strings.ToUpper(strings.TrimRight(name, " "))
	switch name {
	case "CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$":
		return true
	}
	if !strings.HasPrefix(name, "COM") && !strings.HasPrefix(name, "LPT") {
		return false
	}
	return utf8.RuneCountInString(name) == 4 && strings.ContainsAny(name[3:], "0123456789¹²³")
}

// fold returns one spelling for all names that Windows, which compares upper
// case, or macOS, which folds case and decomposes, takes for the same.
func fold(name string) string {
	if !strings.ContainsFunc(name, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(name)
	}
	return norm.NFD.String(cases.Fold().String(strings.ToUpper(norm.NFD.String(name))))
}
