package dates

import (
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

// A row is one case of another library's test suite, by column.
type row map[string]string

// A convention is a kind of row on which the documented reading differs from a
// suite's on purpose.
type convention struct {
	name    string
	applies func(row) bool
}

func inputMatches(name, pattern string) convention {
	re := regexp.MustCompile(pattern)
	return convention{name, func(r row) bool { return re.MatchString(r["input"]) }}
}

// TestSuites measures the figures in docs/dates.md. Run it with -v to list each
// disagreement. The suites are American, so the date order is MDY.
func TestSuites(t *testing.T) {
	var (
		thirds    = inputMatches("early, mid and late", `\b(early|mid|late)\b.*(0'?s|centur)`)
		copyright = inputMatches("c1914 is a copyright date", `^c\d{4}$`)
		openEnds  = inputMatches("an open end stays open", `\b(before|after|earlier|later)\b|-$`)
		truncated = inputMatches("194 is a decade, 18 a century", `^(1[5-9]|20|1\d\d|20\d)$`)
		pivot     = inputMatches("00 to 29 are the 2000s", `^\d+/\d+/[0-2]\d$`)
		choice    = inputMatches("or gives a set", `^\d{4} or \d{4}$`)
		noDay     = convention{"an impossible day gives no date", func(r row) bool {
			d := Parse(r["input"], MDY)
			return !d.OK() && d.has(codeImpossible) && strings.Contains(d.remarks[0].Message, noSuchDay)
		}}
		validEDTF = convention{"valid EDTF stays unchanged", func(r row) bool {
			return r["input"] != "" && Parse(r["input"], MDY).EDTF() == r["input"] && validByOthers(r["input"])
		}}
		codes  = inputMatches("25 to 41 end a range", `^\d{4}-(2[5-9]|3\d|4[01])$`)
		padded = convention{"an unknown end has no day", func(r row) bool { return strings.Contains(r["note"], "padded") }}
	)
	for _, suite := range []struct {
		file        string
		agrees      func(row) bool
		conventions []convention
		floor       int // rows that must agree
	}{
		{"edtf-spec-examples", agreesOnEDTF, []convention{codes}, 63},
		{"python-edtf-bounds", agreesOnBounds, []convention{codes, padded}, 98},
		{"python-edtf-natlang", agreesOnEDTF, []convention{thirds, copyright, openEnds, choice, validEDTF}, 98},
		{"timetwister", agreesOnDays, []convention{thirds}, 117},
		{"stanford-mods", agreesOnDays, []convention{thirds, openEnds, truncated, pivot, validEDTF}, 51},
		{"parse-date", agreesOnYears, []convention{thirds, openEnds, noDay, validEDTF}, 327},
	} {
		t.Run(suite.file, func(t *testing.T) {
			rows := readSuite(t, suite.file)
			agreed, setAside := 0, 0
			for _, r := range rows {
				if suite.agrees(r) {
					agreed++
					continue
				}
				kind := "differs"
				for _, c := range suite.conventions {
					if c.applies(r) {
						kind = c.name
						setAside++
						break
					}
				}
				d := Parse(r["input"], MDY)
				t.Logf("%s: %q gives %q %s; the suite has %s %s %s", kind, r["input"], d.EDTF(), remarkCodes(d), r["edtf"], r["earliest"], r["latest"])
			}
			t.Logf("%d of %d rows agree (%.1f%%); without the %d set aside, %.1f%%",
				agreed, len(rows), percent(agreed, len(rows)), setAside, percent(agreed, len(rows)-setAside))
			if agreed < suite.floor {
				t.Errorf("%d rows agree, want at least %d", agreed, suite.floor)
			}
		})
	}
}

func percent(n, of int) float64 { return 100 * float64(n) / float64(of) }

func readSuite(t *testing.T, name string) []row {
	t.Helper()
	data, err := os.ReadFile(corpus.Path(t, "standards/dates/"+name+".tsv"))
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimRight(string(data), "\n"), "\n")
	var rows []row
	for _, line := range lines[1:] {
		r, cells := row{}, strings.Split(line, "\t")
		for i, column := range strings.Split(lines[0], "\t") {
			if i < len(cells) {
				r[column] = cells[i]
			}
		}
		if _, ok := r["input"]; !ok {
			r["input"] = r["edtf"]
		}
		rows = append(rows, r)
	}
	return rows
}

func (r row) wantsNoDate() bool { return r["status"] == "no_date" || r["status"] == "error" }

func agreesOnEDTF(r row) bool {
	return Parse(r["input"], MDY).EDTF() == strings.ReplaceAll(r["edtf"], " ", "")
}

// agreesOnBounds takes a row marked as an error to say that it is not EDTF.
func agreesOnBounds(r row) bool {
	d := Parse(r["input"], MDY)
	if r.wantsNoDate() {
		_, valid := parseEDTF(r["input"], false)
		return !valid
	}
	finite := strings.NewReplacer("-inf", "", "inf", "").Replace
	return agreesOnEDTF(r) && d.Earliest() == finite(r["earliest"]) && d.Latest() == finite(r["latest"])
}

// agreesOnDays compares the bounds that a row gives, as precisely as it gives
// them. A row may be about one member of a list.
func agreesOnDays(r row) bool {
	d := Parse(r["input"], MDY)
	if r.wantsNoDate() || !d.OK() {
		return r.wantsNoDate() == !d.OK()
	}
	e := d.extent()
	var member, members int
	if _, err := fmt.Sscanf(r["part"], "%d/%d", &member, &members); err == nil {
		if len(d.spans) != members {
			return false
		}
		e = d.spans[member-1].extent()
	}
	return strings.HasPrefix(e.first.String(), r["earliest"]) && strings.HasPrefix(e.last.String(), r["latest"])
}

func agreesOnYears(r row) bool {
	d := Parse(r["input"], MDY)
	if r.wantsNoDate() || !d.OK() {
		return r.wantsNoDate() == !d.OK()
	}
	same := func(got day, want string) bool {
		year, _, _ := got.split()
		if year <= 0 && strings.Contains(r["input"], " B") {
			year-- // the suite writes 1 BC as -1, and EDTF as 0
		}
		return want == "" || strconv.FormatInt(year, 10) == want
	}
	return same(d.extent().first, r["earliest"]) && same(d.extent().last, r["latest"])
}
