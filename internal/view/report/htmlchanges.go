package report

import (
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

const (
	// changesInMemory and maxChangeText keep the counter to some megabytes.
	changesInMemory = 1 << 15
	maxChangeText   = 120
	// changesListed is the length of each list of the commonest.
	changesListed = 50
	changesInView = 8
)

// A transform is what one date, name or role function did.
type transform struct {
	Function        string
	Changed, Unread changeList
}

// A changeList holds the commonest of some changes, and counts them all.
type changeList struct {
	Commonest       []change
	Different, Uses int
}

type change struct {
	From, To string
	Count    int
}

// changeLine writes a change as a line for the counter, with tabs between its texts.
func changeLine(function, from, to string) string {
	short := func(s string) string { return text.Printable(text.OneLine(text.Shorten(s, maxChangeText))) }
	return function + "\t" + short(from) + "\t" + short(to)
}

// transforms sums the counter up, in the order of the functions' names.
func transforms(changes *counter) ([]transform, error) {
	var all []transform
	err := changes.each(func(line string, count int) {
		function, texts, _ := strings.Cut(line, "\t")
		from, to, _ := strings.Cut(texts, "\t")
		if len(all) == 0 || all[len(all)-1].Function != function {
			all = append(all, transform{Function: function})
		}
		if t := &all[len(all)-1]; to == "" {
			t.Unread.add(change{from, to, count})
		} else {
			t.Changed.add(change{from, to, count})
		}
	})
	return all, err
}

// add keeps the earlier of two changes that are equally common.
func (l *changeList) add(c change) {
	l.Different++
	l.Uses += c.Count
	i := len(l.Commonest)
	for i > 0 && l.Commonest[i-1].Count < c.Count {
		i--
	}
	if i < changesListed {
		l.Commonest = slices.Insert(l.Commonest[:min(len(l.Commonest), changesListed-1)], i, c)
	}
}

// InView returns the changes that are shown at once.
func (l changeList) InView() []change { return l.Commonest[:min(len(l.Commonest), changesInView)] }

// Folded returns the changes that are a click away.
func (l changeList) Folded() []change { return l.Commonest[len(l.InView()):] }
