package roundtrip

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// An outcome is what became of a piece. The first three came back.
type outcome uint8

const (
	same outcome = iota
	reworded
	moved
	lost
	dropped
	withheld
	outcomes
)

var outcomeNames = [outcomes]string{"same", "reworded", "moved", "lost", "dropped", "withheld"}

// A Document is the results as programs get them.
type Document struct {
	Version int      `json:"version"`
	Trips   []Result `json:"trips"`
}

// A Result is the account of the records of one source profile.
type Result struct {
	Profile string `json:"profile"`
	Via     string `json:"via"`
	Format  string `json:"format"`
	// Records went there, and RecordsLost of them did not come back.
	Records     int     `json:"records"`
	RecordsLost int     `json:"records_lost"`
	Values      Counts  `json:"values"`
	Fields      []Field `json:"fields"`
}

// Counts counts pieces of text. Read is the sum of the others.
type Counts struct {
	Read     int `json:"read"`
	Same     int `json:"same"`
	Reworded int `json:"reworded"`
	Moved    int `json:"moved"`
	Lost     int `json:"lost"`
	Dropped  int `json:"dropped"`
	Withheld int `json:"withheld"`
}

// A Field is the account of one field, or of one part of a field.
type Field struct {
	Field  string `json:"field"`
	Values Counts `json:"values"`
	// Examples has the earliest value of each outcome, destination and reason.
	Examples []Example `json:"examples"`
}

// An Example stands for Count values that fared alike. A private one has no Value.
type Example struct {
	Outcome string `json:"outcome"`
	Count   int    `json:"count"`
	Record  string `json:"record"`
	Value   string `json:"value,omitempty"`
	// To is the field that it came back in, and Back its text there.
	To     string `json:"to,omitempty"`
	Back   string `json:"back,omitempty"`
	Reason string `json:"reason,omitempty"`
}

// Fields that no profile declares, and the ways in which one field's values
// fare, are told apart only up to these numbers.
const (
	maxFields   = 2000
	maxExamples = 32
	otherFields = "(other fields)"
)

type tally struct {
	profile           *crosswalk.Profile
	records, notAgain int
	rows              map[string]*row
}

type row struct {
	name string
	// rank is the place of the field and part in the profile.
	rank     [2]int
	counts   [outcomes]int
	examples [outcomes][]Example
}

func newTally(p *crosswalk.Profile) *tally { return &tally{profile: p, rows: map[string]*row{}} }

func (t *tally) add(tr *sentRecord) {
	t.records++
	t.notAgain += btoi(!tr.cameBack)
	for i := range tr.pieces {
		t.row(tr.pieces[i].part).add(&tr.pieces[i], tr.id)
	}
}

func (t *tally) row(part *crosswalk.Part) *row {
	name, rank := part.String(), [2]int{part.Field.Index, slices.Index(part.Field.Parts, part)}
	if rank[1] < 0 {
		rank[1] = len(part.Field.Parts)
	}
	if rank[0] < 0 {
		rank = [2]int{len(t.profile.Fields)}
	}
	if t.rows[name] == nil && len(t.rows) >= maxFields {
		name, rank = otherFields, [2]int{len(t.profile.Fields) + 1}
	}
	if t.rows[name] == nil {
		name = strings.Clone(name)
		t.rows[name] = &row{name: name, rank: rank}
	}
	return t.rows[name]
}

func (r *row) add(p *piece, record string) {
	r.counts[p.outcome]++
	if p.outcome == withheld {
		return
	}
	to := ""
	if p.outcome == reworded || p.outcome == moved {
		to = p.backPart.String()
	}
	examples := r.examples[p.outcome]
	if i := slices.IndexFunc(examples, func(e Example) bool { return e.To == to && e.Reason == p.reason }); i >= 0 {
		examples[i].Count++
	} else if len(examples) < maxExamples {
		e := Example{Outcome: outcomeNames[p.outcome], Count: 1, Record: record, To: to, Reason: p.reason}
		if !p.private {
			e.Value = p.text
		}
		if to != "" {
			e.Back = excerpt(p.backText, p.text)
		}
		r.examples[p.outcome] = append(examples, e)
	}
}

// excerpt returns the shortest line of a block of notes that holds a value, if one does.
func excerpt(back, value string) string {
	best, folded := back, text.Fold(value)
	for line := range strings.Lines(back) {
		line = strings.TrimSpace(line)
		if folded != "" && len(line) < len(best) && strings.Contains(text.Fold(line), folded) {
			best = line
		}
	}
	return best
}

func (t *tally) result(via, format string) Result {
	res := Result{Profile: t.profile.Name, Via: via, Format: format, Records: t.records, RecordsLost: t.notAgain}
	var total [outcomes]int
	for _, r := range slices.SortedFunc(maps.Values(t.rows), func(a, b *row) int {
		return cmp.Or(slices.Compare(a.rank[:], b.rank[:]), strings.Compare(a.name, b.name))
	}) {
		f := Field{Field: r.name, Values: countsOf(r.counts), Examples: []Example{}}
		for o, examples := range r.examples {
			total[o] += r.counts[o]
			f.Examples = append(f.Examples, slices.SortedStableFunc(slices.Values(examples), func(a, b Example) int { return b.Count - a.Count })...)
		}
		res.Fields = append(res.Fields, f)
	}
	res.Values = countsOf(total)
	return res
}

func countsOf(n [outcomes]int) Counts {
	c := Counts{Same: n[same], Reworded: n[reworded], Moved: n[moved], Lost: n[lost], Dropped: n[dropped], Withheld: n[withheld]}
	for _, count := range n {
		c.Read += count
	}
	return c
}
