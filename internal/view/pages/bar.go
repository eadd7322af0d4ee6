package pages

import (
	"strconv"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

// A Bar shows how a total divides. What its segments leave over stays empty.
type Bar struct {
	Total    int
	Segments []Segment
}

// A Segment is one share of a bar. Its Kind picks the colour and labels it.
type Segment struct {
	Kind, Meaning string
	Count         int
}

// ValuesBar shows where values went.
func ValuesBar(v crosswalk.Values) Bar {
	return Bar{v.Read, []Segment{
		{"mapped", "in the output", v.Mapped},
		{"withheld", "private, or in a skipped record", v.Withheld},
		{"dropped", "left out for a stated reason", v.Dropped},
		{"unmapped", "lost, with no reason given", v.Unmapped},
	}}
}

// A Rect is a segment as it is drawn, in percentages of the bar's width.
type Rect struct{ Kind, X, Width string }

// sliver is the least share of a bar, in percent, that a count above zero
// takes: one lost value among a million must still be seen.
const sliver = 0.8

// Rects lays the segments out from left to right.
func (b Bar) Rects() []Rect {
	width := func(n int) float64 {
		if n <= 0 {
			return 0
		}
		return max(sliver, 100*float64(n)/float64(b.Total))
	}
	sum, left := 0.0, b.Total
	for _, s := range b.Segments {
		sum, left = sum+width(s.Count), left-s.Count
	}
	sum += width(left)
	percent := func(f float64) string { return strconv.FormatFloat(100*f/sum, 'f', 2, 64) + "%" }
	var rects []Rect
	x := 0.0
	for _, s := range b.Segments {
		if w := width(s.Count); w > 0 {
			rects = append(rects, Rect{s.Kind, percent(x), percent(w)})
			x += w
		}
	}
	return rects
}

// Share gives n as a percentage of the total. It never rounds a few to none,
// nor most to all.
func (b Bar) Share(n int) string {
	switch {
	case n == 0:
		return "0%"
	case n >= b.Total:
		return "100%"
	case 100*n < b.Total:
		return "<1%"
	case 100*n > 99*b.Total:
		return ">99%"
	}
	return strconv.Itoa((200*n+b.Total)/(2*b.Total)) + "%"
}
