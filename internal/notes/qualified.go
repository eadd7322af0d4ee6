package notes

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// A part that qualifies a value says nothing alone, so a note has it in its label:
// Identifier (isbn, invalid). A displayed label stands there in quotation marks.

func isShown(part *crosswalk.Part) bool { return strings.HasSuffix(part.Path, "displayLabel") }

// Qualified returns a label with the texts of some qualifying pieces.
func Qualified(label string, qualifiers []*crosswalk.Piece) string {
	words := make([]string, len(qualifiers))
	for i, p := range qualifiers {
		// A label ends at the first colon.
		words[i] = strings.ReplaceAll(strings.TrimRight(text.OneLine(p.Text), ": "), ": ", " ")
		switch {
		case isShown(p.Part):
			words[i] = `"` + words[i] + `"`
		case p.Text == "yes":
			words[i] = p.Part.Name
		}
	}
	if base, ok := strings.CutSuffix(label, ")"); ok {
		return base + ", " + strings.Join(words, ", ") + ")"
	}
	return label + " (" + strings.Join(words, ", ") + ")"
}

// Qualifiers undoes Qualified. It returns the main part of the field that a label
// names, and a piece for each qualifier; or nothing, if any has no part to go to.
func Qualifiers(label string, labels map[string]*crosswalk.Part) (main *crosswalk.Part, pieces []crosswalk.Piece) {
	name, list, _ := strings.Cut(label, " (")
	list, isClosed := strings.CutSuffix(list, ")")
	main = labels[name]
	if !isClosed || main == nil || !main.Main() {
		return nil, nil
	}
	plain, shown, hasShown := strings.Cut(list, `"`)
	var words []string
	if plain = strings.TrimSuffix(plain, ", "); plain != "" {
		words = strings.Split(plain, ", ")
	}
	for _, part := range main.Field.Parts {
		switch {
		case !part.Qualifies:
		case isShown(part):
			if hasShown {
				pieces, hasShown = append(pieces, crosswalk.Piece{Part: part, Text: strings.TrimSuffix(shown, `"`)}), false
			}
		case len(words) == 0:
		case words[0] == part.Name:
			pieces, words = append(pieces, crosswalk.Piece{Part: part, Text: "yes"}), words[1:]
		case main.Field.Part(words[0]) == nil && (part.Values == nil || slices.Contains(part.Values, words[0])):
			pieces, words = append(pieces, crosswalk.Piece{Part: part, Text: words[0]}), words[1:]
		}
	}
	if len(words) > 0 || hasShown {
		return nil, nil
	}
	return main, pieces
}
