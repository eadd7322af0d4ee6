package rulefile

import (
	"errors"
	"slices"
)

// The keys of a profile. A field of plain text takes the keys of a part too.
var (
	ProfileKeys = []string{"version", "profile", "description", "extends", "open", "detect", "id", "idAfter", "unpublished", "notes", "notesMarker", "xml", "sheet", "fields"}
	XMLKeys     = []string{"schema", "record", "collection", "namespaces", "unescape"}
	SheetKeys   = []string{"columns", "pipe"}
	PartKeys    = []string{"label", "required", "repeatable", "private", "extra", "multiline", "values", "vocabulary", "syntax", "signs",
		"path", "also", "literal", "attribute", "column", "separator", "blank", "solr", "constant"}
	FieldKeys = append([]string{"parts", "recommended", "aliases", "terms", "join", "always"}, PartKeys...)
)

// A Profile is a profile as written, laid over the one that it extends.
type Profile struct {
	// Own holds the keys of the file itself, and Keys the inherited ones too.
	Own, Keys Mapping
	Fields    []Field
}

// A Field is a field or a part as written.
type Field struct {
	Name  Node
	Keys  Mapping
	Parts []Field
}

// ReadProfile reads the top level of a profile's file.
func (d *Decoder) ReadProfile(path string, data []byte) (Mapping, error) {
	top := d.document(path, data)
	if top.Missing() {
		return nil, d.Err()
	}
	if isCrosswalk(top) {
		return nil, errors.New(path + " is a crosswalk, not a profile; give it with --rules")
	}
	keys := d.Keyed(top, "a profile", ProfileKeys)
	d.checkVersion(keys.Get("version"))
	if keys.Get("profile").Missing() {
		d.Add(top, "the profile has no name; add profile: NAME")
	}
	return keys, nil
}

func isCrosswalk(top Node) bool {
	var ignored Decoder
	keys := ignored.Pairs(top, "")
	return keys.index("profile") < 0 && keys.index("fields") < 0 && (keys.index("from") >= 0 || keys.index("rules") >= 0)
}

// LayProfile lays a profile's own keys and fields over those that it inherits.
func (d *Decoder) LayProfile(inherited Profile, own Mapping) Profile {
	return Profile{own, inherited.Keys.over(own), d.layFields(inherited.Fields, own.Get("fields"), "field", FieldKeys)}
}

// layFields lays the fields or parts in n over inherited ones, key by key.
func (d *Decoder) layFields(inherited []Field, n Node, what string, known []string) []Field {
	fields := slices.Clone(inherited)
	for _, e := range d.Pairs(n, what+"s") {
		i := slices.IndexFunc(fields, func(f Field) bool { return f.Name.Value == e.Key.Value })
		if i < 0 {
			i, fields = len(fields), append(fields, Field{})
		}
		keys := d.Keyed(e.Value, "a "+what, known)
		fields[i] = Field{e.Key, fields[i].Keys.over(keys), d.layFields(fields[i].Parts, keys.Get("parts"), "part", PartKeys)}
	}
	return fields
}
