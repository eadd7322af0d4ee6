package vocab

import (
	_ "embed"
	"strings"
	"sync"
)

//go:embed tables/resource-types.txt
var resourceTypeTable string

var resourceTypes = sync.OnceValue(readResourceTypes)

func readResourceTypes() index[string] {
	x := make(index[string], 128)
	for r := range rows(resourceTypeTable) {
		x.add(&r[0], r[0], r[1])
	}
	return x
}

// ResourceType returns the MODS typeOfResource term for a MODS, DCMI or
// Library of Congress type, or for an everyday word. A list must name one
// type, as "Image;StillImage" does.
func ResourceType(s string) (string, bool) {
	if term, ok := oneResourceType(s); ok {
		return term, true
	}
	var agreed string
	image := false
	for _, part := range strings.FieldsFunc(s, func(r rune) bool { return r == ';' || r == ',' || r == '|' }) {
		term, ok := oneResourceType(part)
		switch key := bare(part); {
		case key == "":
		case key == "image": // DCMI's Image covers still and moving images.
			image = true
		case !ok, agreed != "" && term != agreed:
			return "", false
		default:
			agreed = term
		}
	}
	if image && !strings.HasSuffix(agreed, " image") {
		return "", false
	}
	return agreed, agreed != ""
}

func oneResourceType(s string) (string, bool) {
	if code, ok := locCode(s, "resourcetypes"); ok {
		// These are codes here, but mean something else as words.
		switch s = code; code {
		case "art":
			s = "artifact"
		case "car":
			s = "cartographic"
		case "not":
			s = "notated music"
		case "man":
			s = "manuscript"
		}
	}
	for _, prefix := range []string{"purl.org/dc/dcmitype/", "dcmitype:"} {
		if name, ok := strings.CutPrefix(address(s), prefix); ok {
			s = name
		}
	}
	return resourceTypes().getSingular(bare(s))
}
