package report

import (
	"slices"
	"strconv"
	"testing"
)

func TestCommonestChangesComeFirst(t *testing.T) {
	c := &changeCounter{counts: map[call]int{}}
	for i := range 200 {
		c.add("edtf", "ca. "+strconv.Itoa(1700+i), "x")
		if i%50 == 0 {
			c.add("edtf", "zero\thour", "y")
			c.add("edtf", "some\nday", "")
		}
	}
	all := c.transforms()
	if len(all) != 1 {
		t.Fatal(all)
	}
	changed := all[0].Changed
	if want := []change{{"zero hour", "y", 4}, {"ca. 1700", "x", 1}}; !slices.Equal(changed.Commonest[:2], want) {
		t.Errorf("the commonest are %v, want %v", changed.Commonest[:2], want)
	}
	if len(changed.Commonest) != changesListed || changed.Different != 201 || changed.Uses != 204 {
		t.Errorf("%d listed, of %d in %d uses", len(changed.Commonest), changed.Different, changed.Uses)
	}
	if got := all[0].Unread.Commonest; !slices.Equal(got, []change{{"some day", "", 4}}) {
		t.Errorf("the unread are %v", got)
	}
}
