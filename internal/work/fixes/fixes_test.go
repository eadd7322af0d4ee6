package fixes

import (
	"slices"
	"testing"
)

var stored = []Fix{
	{Record: "H1", Side: Source, Field: "TITLE", Text: "Tugs at dawn"},
	{Record: "H2", File: "items.csv", Line: 3, Side: Target, Field: "genre", Value: "Foto", Text: "Photographs"},
	{Record: Every, Side: Target, Field: "note", Value: "Ask Pat", Text: Remove},
}

func TestAStoredFileLoads(t *testing.T) {
	l, err := Load("../../../testdata/v1/fixes.csv")
	if err != nil || !slices.Equal(l.Fixes(), stored) {
		t.Fatalf("got %v, %v", l, err)
	}
}

func TestWhatIsWrittenIsReadBack(t *testing.T) {
	want := append(slices.Clone(stored), Fix{Record: "-7", Side: Target, Field: "note", Value: "=1+1", Text: "Zoë, \"two\"\nlines", Code: "check"})
	l, err := Parse("fixes.csv", CSV(want))
	if err != nil || !slices.Equal(l.Fixes(), want) {
		t.Fatalf("got %v, %v", l, err)
	}
}

func TestItLoadsAsSpreadsheetsSaveIt(t *testing.T) {
	want := []Fix{{Record: "H1", Line: 1204, Side: Target, Field: "title", Text: "Québec"}}
	for _, saved := range []string{
		"sep=;\r\nRecord;Line;Field;Fix\r\nH1;1.204;title;Qu\xe9bec\r\n;;;\r\n",
		"My fixes\n\nfix\tmine\tfield\trecord\tline\nQuébec\tdone\ttitle\t H1 \t1,204\n",
		"\uFEFFrecord,line,field,fix,\nH1,1204.0,title,Québec,\nH2,9,title,,\n",
	} {
		if l, err := Parse("fixes.csv", []byte(saved)); err != nil || !slices.Equal(l.Fixes(), want) {
			t.Errorf("%q: got %v, %v", saved, l, err)
		}
	}
}

func TestOnlyAWholeItemIsReplaced(t *testing.T) {
	for _, c := range []struct{ list, with, want string }{
		{"Singer; Song", "Composer", "Singer; Composer"},
		{"Song; Singer", Remove, "Singer"},
		{"Singer|Song", Remove, "Singer"},
		{"Songwriter; Singer", "Composer", ""},
	} {
		if got, ok := replaceItem(c.list, "Song", c.with); ok != (c.want != "") || ok && got != c.want {
			t.Errorf("%+v: got %q, %v", c, got, ok)
		}
	}
}

func FuzzParse(f *testing.F) {
	f.Add(CSV(stored))
	f.Fuzz(func(t *testing.T, data []byte) {
		if l, err := Parse("fixes.csv", data); err == nil && slices.ContainsFunc(l.Fixes(), func(f Fix) bool { return f.Text == "" }) {
			t.Errorf("an empty fix is kept: %v", l.Fixes())
		}
	})
}
