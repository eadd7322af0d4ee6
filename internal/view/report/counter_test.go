package report

import (
	"maps"
	"os"
	"slices"
	"strconv"
	"testing"
)

func TestCounterIsExactWhenItSpills(t *testing.T) {
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	for _, limit := range []int{1, 7, 10_000} {
		c, want := newCounter(limit), map[string]int{}
		for i := range 2000 {
			line := "a b\t" + strconv.Itoa(i*i%307)
			c.add(line)
			want[line]++
			if len(c.counts) >= limit {
				t.Fatalf("%d lines are in memory, with a limit of %d", len(c.counts), limit)
			}
		}
		got := map[string]int{}
		var order []string
		if err := c.each(func(line string, n int) { got[line], order = n, append(order, line) }); err != nil {
			t.Fatal(err)
		}
		if !maps.Equal(got, want) || !slices.Equal(order, slices.Sorted(maps.Keys(want))) {
			t.Errorf("with a limit of %d, the counts or their order are wrong: %v", limit, got)
		}
		c.close()
		if left, err := os.ReadDir(folder); err != nil || len(left) > 0 {
			t.Errorf("left behind: %v, %v", left, err)
		}
	}
}

func TestCommonestChangesComeFirst(t *testing.T) {
	c := newCounter(16)
	defer c.close()
	for i := range 200 {
		c.add(changeLine("edtf", "ca. "+strconv.Itoa(1700+i), "x"))
		if i%50 == 0 {
			c.add(changeLine("edtf", "zero\thour", "y"))
			c.add(changeLine("edtf", "some\nday", ""))
		}
	}
	all, err := transforms(c)
	if err != nil || len(all) != 1 {
		t.Fatal(all, err)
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
