package modsrow

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/mods"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// A Layout is the columns of a sheet that is written.
type Layout struct {
	// Headers ends in [OrderHeader].
	Headers []string
	// paths has, for each column, those of the root and of each element down to its own.
	paths [][]string
}

// Arrange puts headers in MODS's usual order, with each element's columns
// together. Of one name, the plain element comes first, and then each kind as it was met.
func Arrange(headers []string) *Layout {
	type ranked struct {
		Column
		paths []string
		rank  []int
	}
	columns := make([]ranked, len(headers))
	met := map[string]int{}
	for i, header := range headers {
		c, _ := parseHeader(header) // One that is no path goes last.
		paths, rank, element := []string{""}, []int(nil), mods.Root()
		for depth, step := range c.path.Steps {
			kind := paths[depth] + "/" + stepKey(step.Name, step.Equal, 0)
			if met[kind] == 0 && len(step.Equal) > 0 {
				met[kind] = len(met) + 1
			}
			paths = append(paths, paths[depth]+"/"+c.keys[depth])
			rank = append(rank, element.UsualPlace(step.Name.Local), met[kind], max(1, step.Position))
			element = cmp.Or(element.Enter(step.Name), element)
		}
		// An element's text comes before its children, and its attributes after them.
		own := math.MinInt
		if c.isAttr() || len(c.keys) == 0 {
			own = math.MaxInt
		}
		columns[i] = ranked{c, paths, append(rank, own, slices.Index(forms, c.form))}
	}
	slices.SortStableFunc(columns, func(a, b ranked) int {
		return cmp.Or(slices.Compare(a.rank, b.rank), strings.Compare(a.path.Attr.String(), b.path.Attr.String()), a.continued-b.continued)
	})
	l := &Layout{}
	for _, c := range columns {
		l.Headers, l.paths = append(l.Headers, c.header), append(l.paths, c.paths)
	}
	l.Headers = append(l.Headers, OrderHeader)
	return l
}

// Template returns the headers of a blank sheet, with a column for each part
// that has a path.
func Template(parts []*crosswalk.Part) []string {
	var headers []string
	for _, part := range parts {
		base, _ := xpath.Parse(part.Field.Path)
		rest, _ := xpath.Parse(part.Path)
		path := base.Join(rest)
		for i, step := range path.Steps {
			path.Steps[i] = xpath.Step{Name: step.Name, Equal: step.Equal}
		}
		if header := path.String(); part.Field.Path != "" && IsPath(header) && !slices.Contains(headers, header) {
			headers = append(headers, header)
		}
	}
	return Arrange(headers).Headers
}
