package dates

import (
	"slices"
	"strconv"
)

// mostDecades is how many decades are listed before centuries take their place.
const mostDecades = 4

// Facets returns the decades that the date touches ("1960s"), in order, or its
// centuries ("19th century") when there are more than four. An open end adds
// none. Years BC, and years whose century is unknown, have no facet.
func (d Date) Facets() []string {
	var facets []string
	if decades := d.periods(10); len(decades) <= mostDecades {
		for _, n := range decades {
			facets = append(facets, strconv.Itoa(n*10)+"s")
		}
		return facets
	}
	for _, n := range d.periods(100) {
		facets = append(facets, ordinalOf(n+1)+" century")
	}
	return facets
}

// periods returns the numbers of the decades or centuries that d touches.
func (d Date) periods(years int64) []int {
	var periods []int
	for _, s := range d.spans {
		from, to := s.from, s.to
		if !from.hasCentury() {
			from = to
		}
		if !to.hasCentury() {
			to = from
		}
		low, _ := from.years()
		_, high := to.years()
		if !from.hasCentury() || high < 0 {
			continue
		}
		for n := max(low, 0) / years; n <= high/years; n++ {
			if i, found := slices.BinarySearch(periods, int(n)); !found {
				periods = slices.Insert(periods, i, int(n))
			}
		}
	}
	return periods
}

func (p point) hasCentury() bool {
	low, high := p.years()
	return !p.isOpen() && high-low < 100 && high <= 9999
}

func ordinalOf(n int) string {
	suffix := "th"
	if last := n % 10; 1 <= last && last <= 3 && n/10%10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[last-1]
	}
	return strconv.Itoa(n) + suffix
}
