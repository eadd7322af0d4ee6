package terms

import (
	"bytes"
	"maps"
	"strings"
	"testing"
)

func changes(l *List) map[term]string {
	found := map[term]string{}
	for _, e := range l.changing {
		found[e.term] = e.use
	}
	return found
}

// This file must load, and mean the same, in every release.
func TestVersion1(t *testing.T) {
	l, err := Load("../../../testdata/v1/terms.csv")
	if err != nil {
		t.Fatal(err)
	}
	want := map[term]string{
		{"name", "Lindqvist, Ada M"}:          "Lindqvist, Ada M., 1901-1988",
		{"name", "Lindqvist, Ada M., 1901-"}:  "Lindqvist, Ada M., 1901-1988",
		{"subject", "Helene Bouchard"}:        "Bouchard, Hélène",
		{"subject", "Fishing boats"}:          "Fishing vessels",
		{"subject", "Boats, Fishing"}:         "Fishing vessels",
		{"genre", "Postcard"}:                 "Postcards",
		{"place", "Montreal, Quebec, Canada"}: "Montréal, Québec, Canada",
		{"any", "Harbours"}:                   "Harbors",
	}
	if got := changes(l); !maps.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestFilesAsSpreadsheetsSaveThem(t *testing.T) {
	var book bytes.Buffer
	if err := WriteWorkbook(&book, []Group{{"place", []Row{{Term: "Montreal, Que.", Use: "Montréal"}}}}); err != nil {
		t.Fatal(err)
	}
	utf16 := []byte{0xFF, 0xFE}
	for _, r := range "kind\tterm\tuse\r\nplace\tMontreal, Que.\tMontréal\r\n" {
		utf16 = append(utf16, byte(r), 0)
	}
	for name, file := range map[string]string{
		"a byte order mark":           "\uFEFFkind,term,use\r\nplace,\"Montreal, Que.\",Montréal\r\n",
		"semicolons and Windows-1252": "kind;term;use\r\nplace;Montreal, Que.;Montr\xe9al\r\n",
		"a sep line":                  "sep=;\nkind;term;use\nplace;Montreal, Que.;Montréal",
		"other columns":               "Use ,checked by,TERM,version,Kind\nMontréal,Ruth,\"Montreal,  Que. \",1,Place,a remark with no header\n",
		"a title and blank rows":      "Our terms,,\n,,\nkind,term,use\n,,\nplace,\"Montreal, Que.\",Montre\u0301al\nkind,term,use\n",
		"a row given twice":           "kind,term,use\nplace,\"Montreal, Que.\",Montréal\nplace,\"Montreal, Que.\",Montréal\n",
		"UTF-16":                      string(utf16),
		"a workbook":                  book.String(),
	} {
		l, err := Parse("t.csv", []byte(file))
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := changes(l); !maps.Equal(got, map[term]string{{"place", "Montreal, Que."}: "Montréal"}) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestFaultsNameTheirLines(t *testing.T) {
	const header = "kind,term,use\n"
	for file, want := range map[string]string{
		"":                                         "t.csv:1: the file is empty",
		"kind,term,prefer\n":                       "t.csv:1: the header lacks use",
		header + "name,é,è\nname,\xff,b\n":         "t.csv:3: the row is not valid UTF-8; save the file as CSV UTF-8",
		"kind,term,use,use\n":                      "t.csv:1: two columns are named use",
		header + "subjct,a,b\n":                    `t.csv:2: "subjct" is no kind of term; did you mean "subject"?`,
		header + ",a,b\n":                          "t.csv:2: the row has no kind",
		header + "name,,b\n":                       `t.csv:2: the row says to use "b", and has no term`,
		header + "name,a,b\n\nname,a,c\n":          `t.csv:4: "a" becomes "c" here, and "b" on line 2`,
		header + "name,a,b\nname,b,a\n":            `t.csv:2: "a" becomes "b", which line 3 leads back`,
		header + "name,x,a\nname,a,b\nany,b,a\n":   `t.csv:3: "a" becomes "b", which line 4 leads back`,
		header + "name,Ada Ward,Ward, Ada\n":       "t.csv:2: a heading seems to be cut at its comma",
		header + "name,a,b\nname,\"c,d\nname,e,f":  "t.csv:3: ",
		"version,kind,term,use\n2,name,a,b\n":      `t.csv:2: the row is of version "2"`,
		header + strings.Repeat("thing,a,b\n", 25): "and 5 more",
	} {
		if _, err := Parse("t.csv", []byte(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", file, err, want)
		}
	}
}

func TestSpoiltFormsNeverReachARecord(t *testing.T) {
	l, err := Parse("t.csv", []byte(`kind,term,use
name,Yoko Ono,"Ono, Y?ko"
name,Shusaku Endo,End?
name,????,??? ??
name,????,?? ??
place,Montreal,MontrÃ©al
subject,Dash,#NAME?
name,Celia Franca,"Franca, Celia, 1921?-2007"
place,Montreal ?,Montreal?
place,Quebec,Quebec?
place,QuÃ©bec,Québec
`))
	if err != nil {
		t.Fatal(err)
	}
	if got := changes(l); len(got) != 4 || got[term{"place", "QuÃ©bec"}] != "Québec" || len(l.damaged) != 6 {
		t.Errorf("got %q", got)
	}
	if got := strings.Join(l.Summary(), "\n"); !strings.Contains(got, "spoilt 6 rows") || !strings.Contains(got, "t.csv:2") {
		t.Error(got)
	}
}
