package pathxml

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlout"
	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/schema"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A route is the way to write one part: its path, with all that the schema
// says about each step.
type route struct {
	steps []step
	// anchor counts the steps of the field's own path.
	anchor int
	attr   string
	// prefixes are those that the record must declare.
	prefixes []string

	text mods.Type
	// refusal says why the schema allows no text here.
	refusal error
	// dependent parts go only into an element that another part has made.
	dependent bool
	// canBeEmpty says that the attribute's element is valid with nothing in it.
	canBeEmpty bool
	// gather counts the leading steps that different fields have in common, as
	// a title and its subtitle do.
	gather int
}

type step struct {
	tag string
	// key tells apart elements with one name and different fixed attributes.
	key      string
	attrs    [][2]string
	rank     int
	position int
	// shared elements hold the values of many fields; once, the schema allows no second.
	shared, once bool
	needs        string
}

// shared lists the MODS wrappers that a record has one of.
var shared = []string{"originInfo", "physicalDescription", "location", "part", "recordInfo"}

var (
	errNoPlace   = errors.New("the profile gives it no place in XML")
	errNoElement = errors.New("it has no element of its own to stand in")
)

func (w *Writer) newRoute(part *crosswalk.Part) *route {
	f := part.Field
	fieldPath, partPath := f.Path, part.Path
	if w.literal {
		fieldPath, partPath = cmp.Or(f.Literal, f.Path), cmp.Or(part.Literal, part.Path)
	}
	if fieldPath == "" || partPath == "" && isReadOnly(part) {
		return &route{refusal: errNoPlace}
	}
	base, err := xpath.Parse(fieldPath)
	rest, restErr := xpath.Parse(partPath)
	path := base.Join(rest)
	r := &route{anchor: len(base.Steps), attr: path.Attr.String(), refusal: cmp.Or(err, restErr)}
	if r.refusal != nil {
		return r
	}
	r.dependent = r.attr != "" && !part.Main()
	r.usePrefix(path.Attr)
	for _, s := range path.Steps {
		own := step{tag: s.Name.String(), key: xpath.Step{Name: s.Name, Equal: s.Equal}.String(), position: s.Position}
		r.usePrefix(s.Name)
		for _, test := range s.Equal {
			own.attrs = append(own.attrs, [2]string{test.Attr.String(), xmlout.Scrub(test.Value)})
			r.usePrefix(test.Attr)
		}
		r.steps = append(r.steps, own)
	}
	if schema.IsMODS(w.profile) && len(path.Steps) == 0 {
		r.refusal = errors.New("MODS allows nothing directly in <mods> but its elements")
	} else if schema.IsMODS(w.profile) {
		path = prefixForeign(path)
		if isPublished := w.literal && (f.Literal != "" || part.Literal != ""); !isPublished {
			r.refusal = mods.Check(path)
		}
		r.followSchema(path)
	}
	for _, prefix := range r.prefixes {
		if namespace(w.profile, prefix) == "" {
			r.refusal = fmt.Errorf("the profile has no namespace for the prefix %s", prefix)
		}
	}
	return r
}

// prefixForeign gives a prefix to each step that a predicate, its own or an
// earlier one, puts in another namespace. That is how the schema tells them.
func prefixForeign(path xpath.Path) xpath.Path {
	isForeign := false
	for i := range path.Steps {
		s := &path.Steps[i]
		if j := slices.IndexFunc(s.Equal, func(t xpath.Test) bool { return t.Attr == xmlns }); j >= 0 {
			isForeign = s.Equal[j].Value != mods.Namespace
			s.Equal = slices.Delete(s.Equal, j, j+1)
		}
		if isForeign && s.Name.Prefix == "" {
			s.Name.Prefix = "other"
		}
	}
	return path
}

func (r *route) usePrefix(name xpath.Name) {
	if name.Prefix != "" && name.Prefix != "xml" && !slices.Contains(r.prefixes, name.Prefix) {
		r.prefixes = append(r.prefixes, name.Prefix)
	}
}

// lastRank puts an element that the schema does not know after the others.
const lastRank = 1 << 10

func (r *route) followSchema(path xpath.Path) {
	r.steps[0].shared = slices.Contains(shared, r.steps[0].tag)
	if first := r.steps[0].tag; first == "titleInfo" {
		r.gather = 1
	} else if first == "subject" && len(r.steps) > 2 && (r.steps[1].tag == "hierarchicalGeographic" || r.steps[1].tag == "cartographics") {
		r.gather = 2
	}
	e := mods.Root()
	for i := range r.steps {
		s := &r.steps[i]
		next := e.Enter(path.Steps[i].Name)
		if next == nil {
			s.rank = lastRank
			return
		}
		s.shared = s.shared || s.tag == "copyInformation"
		s.rank, s.once, e = e.Rank(s.tag), e.Once(s.tag), next
		if needs := e.Needs(); needs != "" && (i+1 == len(r.steps) || r.steps[i+1].tag != needs) {
			s.needs, r.dependent = needs, true
		}
	}
	if r.attr == "" {
		r.text = e.Text()
		return
	}
	r.text, _ = e.Attr(path.Attr)
	r.canBeEmpty = e.Needs() == "" && !e.NeedsChild() && (!e.HoldsText() || e.Text().Free())
	if !standsAlone(&xmlscan.Attr{Local: path.Attr.Local}) || !e.HoldsText() || !e.Text().Free() {
		r.dependent = true
	} else if !slices.ContainsFunc(r.steps, func(s step) bool { return s.needs != "" }) {
		r.dependent = false
	}
}
