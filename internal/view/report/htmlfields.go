package report

import (
	"cmp"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
)

// maxListed bounds the targets and the reasons that one row names.
const maxListed = 6

// A sourceTable says where the fields of one source profile went.
type sourceTable struct {
	Profile string
	Rows    []sourceRow
	More    int
}

type sourceRow struct {
	crosswalk.SourceField
	Label  string
	Bar    pages.Bar
	MoreTo int
}

// A targetTable says how full the fields of one written profile are.
type targetTable struct {
	Profile string
	Records int
	Rows    []targetRow
	// Empty names the optional fields that no record fills.
	Empty []string
	More  int
}

type targetRow struct {
	crosswalk.TargetField
	Label   string
	Bar     pages.Bar
	Lacking int
}

func label(p *crosswalk.Profile, name string) string {
	if p != nil {
		if f := p.Field(name); f != nil {
			return cmp.Or(f.Label, name)
		}
	}
	return name
}

// sourceTables lists at most limit fields in all, those that lost most first.
func sourceTables(run Run, profiles map[string]*crosswalk.Profile, limit int) []sourceTable {
	fields := slices.Clone(run.SourceFields)
	slices.SortStableFunc(fields, func(a, b crosswalk.SourceField) int { return b.Values.Unmapped - a.Values.Unmapped })
	var tables []sourceTable
	for n, f := range fields {
		i := slices.IndexFunc(tables, func(t sourceTable) bool { return t.Profile == f.Profile })
		if i < 0 {
			i, tables = len(tables), append(tables, sourceTable{Profile: f.Profile})
		}
		if n >= limit {
			tables[i].More++
			continue
		}
		row := sourceRow{SourceField: f, Label: label(profiles[f.Profile], f.Field), Bar: pages.ValuesBar(f.Values)}
		row.To, row.MoreTo = pages.Head(f.To, maxListed)
		row.Reasons, _ = pages.Head(f.Reasons, maxListed)
		tables[i].Rows = append(tables[i].Rows, row)
	}
	return tables
}

// targetTables lists at most limit fields in all, the required ones first.
func targetTables(run Run, profiles map[string]*crosswalk.Profile, limit int) []targetTable {
	var required, optional []crosswalk.TargetField
	for _, f := range run.TargetFields {
		if f.Required {
			required = append(required, f)
		} else {
			optional = append(optional, f)
		}
	}
	var tables []targetTable
	for n, f := range slices.Concat(required, optional) {
		i := slices.IndexFunc(tables, func(t targetTable) bool { return t.Profile == f.Profile })
		if i < 0 {
			i, tables = len(tables), append(tables, targetTable{Profile: f.Profile, Records: run.writtenAs(f.Profile)})
		}
		switch t := &tables[i]; {
		case n >= limit:
			t.More++
		case f.Records == 0 && !f.Required:
			t.Empty = append(t.Empty, f.Field)
		case run.Job.CheckOnly:
			t.add(f, profiles[f.Profile])
		default:
			t.add(f, run.Job.Target)
		}
	}
	return tables
}

func (t *targetTable) add(f crosswalk.TargetField, p *crosswalk.Profile) {
	row := targetRow{TargetField: f, Label: label(p, f.Field)}
	row.Bar = pages.Bar{Total: t.Records, Segments: []pages.Segment{{Kind: "optional", Count: f.Records}}}
	if f.Required {
		row.Lacking = t.Records - f.Records
		row.Bar.Segments = []pages.Segment{{Kind: "filled", Count: f.Records}, {Kind: "lacking", Count: row.Lacking}}
	}
	t.Rows = append(t.Rows, row)
}

// writtenAs counts the records written in a profile. Only a check has several.
func (r Run) writtenAs(profile string) int {
	if !r.Job.CheckOnly {
		return r.Records.Written
	}
	n := 0
	for _, s := range r.Sources {
		if s.Profile == profile {
			n += s.Records.Written
		}
	}
	return n
}
