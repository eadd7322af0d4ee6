package census

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/work/job"
)

func take(t *testing.T, input string) *Profile {
	t.Helper()
	var s job.Settings
	s.Formats.Stdin = strings.NewReader(input)
	j, err := Settings(s).Open()
	if err != nil {
		t.Fatal(err)
	}
	c, err := Take(t.Context(), j)
	if err != nil {
		t.Fatal(err)
	}
	return c.Profiles[0]
}

func TestCounts(t *testing.T) {
	p := take(t, "Name,Unused,Tag,tag\nA,,x,y\nB,,x,\nA,,,\n")
	var got []string
	for _, f := range p.Fields {
		got = append(got, fmt.Sprint(f.Name, " ", f.Records, f.Repeated, f.MostInRecord, f.Values, f.Distinct, f.Commonest))
	}
	want := []string{"Name 3 0 1 3 2 [{A 2} {B 1}]", "Unused 0 0 0 0 0 []", "Tag 2 1 2 3 2 [{x 2} {y 1}]"}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestManyValuesAreEstimatedAndFewStayExact(t *testing.T) {
	const rows = maxRemembered
	var b strings.Builder
	b.WriteString("code,kind,late\n")
	for i := range rows {
		late := fmt.Sprint("u", i)
		if i > rows/2 && i%10 == 0 {
			late = "common"
		}
		fmt.Fprintf(&b, "c%d,k%d,%s\n", i%(rows*4/5), i%7, late)
	}
	p := take(t, b.String())
	code, kind, late := p.Fields[0], p.Fields[1], p.Fields[2]
	if !code.Estimated || code.Distinct < rows*4/5 || code.Distinct > rows {
		t.Errorf("%d distinct codes, estimated %v; want from %d to %d", code.Distinct, code.Estimated, rows*4/5, rows)
	}
	if kind.Estimated || kind.Distinct != 7 || kind.Commonest[0].Count != rows/7+1 {
		t.Errorf("the kinds are not exact: %d, %v", kind.Distinct, kind.Commonest)
	}
	if top := late.Commonest[0]; top.Text != "common" || top.Count < rows/21 {
		t.Errorf("a value that became common late was missed: %v", top)
	}
	if again := take(t, b.String()); !reflect.DeepEqual(again.Fields[2].Sample, late.Sample) || again.Fields[0].Distinct != code.Distinct {
		t.Error("a second census differs")
	}
}

func TestFieldsPastTheBoundAreCountedTogether(t *testing.T) {
	var b strings.Builder
	b.WriteString(`<mods xmlns="http://www.loc.gov/mods/v3"><extension>`)
	for i := range maxUndeclared + 5 {
		fmt.Fprintf(&b, "<e%d>v</e%[1]d>", i)
	}
	p := take(t, b.String()+"</extension></mods>")
	if last := p.Fields[len(p.Fields)-1]; len(p.Fields) != maxUndeclared+1 || !last.IsOthers || last.Values != 5 {
		t.Errorf("%d fields, the last %s with %d values", len(p.Fields), last.Name, last.Values)
	}
}

func TestShapes(t *testing.T) {
	for value, want := range map[string]string{
		"1939-10-22": "YYYY-MM-DD", "19391022": "YYYYMMDD", "1958-72": "YYYY-N", "9/3/38": "N/N/N", "Sept. 3, 1938": "Mon. N, YYYY",
		"22 October 1939": "N Month YYYY", "[ca. 1950]": "[ca. YYYY]", "[194-?]": "[YYY-?]", "n.d.": "n.d.", "14907": "NNNNN",
		"taken on the way home in 1950": otherShapes,
	} {
		if got, _ := shapeOf(value); got != want {
			t.Errorf("%s has the shape %s, want %s", value, got, want)
		}
	}
}

func TestOnlyFieldsOfDatesHaveShapes(t *testing.T) {
	p := take(t, "Title,Frame,Width,Taken\nFair of 1950,12,1024,01/06/1953\nStorm in May 1921,19,1200,13/06/1953\nMill,18,800,1950\nPier,20,640,lost\n")
	for _, f := range p.Fields[:3] {
		if f.DateShapes != nil {
			t.Errorf("%s is taken for dates: %v", f.Name, f.DateShapes)
		}
	}
	want := []Shape{{"N/N/YYYY", 2, "01/06/1953", 0, 1}, {"YYYY", 1, "1950", 0, 0}, {"lost", 1, "lost", 1, 0}}
	if got := p.Fields[3].DateShapes; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
