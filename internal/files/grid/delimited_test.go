package grid

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

var delimitedCases = []struct{ name, text, want string }{
	{"empty", "", ""},
	{"no last break", "id,title\n1,Pier", "1:id¦title 2:1¦Pier"},
	{"CR", "id,title\r1,\"a\rb\"\r2,c\r", "1:id¦title 2:1¦a\nb 4:2¦c"},
	{"CRLF", "id,title\r\n1,\"a\r\nb\"\r\n2,c\r\n", "1:id¦title 2:1¦a\nb 4:2¦c"},
	{"CR CR LF", "id,title\r\r\n1,\"a\r\r\nb\"\r\r\n2,c\r\r\n", "1:id¦title 2:1¦a\nb 4:2¦c"},
	{"blank rows", "\nid,title,,\n,,,\n , \n1,Pier,,\n", "2:id¦title 5:1¦Pier"},
	{"Ctrl-Z", "id,title\n1,\"Pier\"\x1a", "1:id¦title 2:1¦Pier"},
	{"Ctrl-Z on a line", "id,title\r\n1,Pier\r\n\x1a\r\n", "1:id¦title 2:1¦Pier"},
	{"sep line", "sep=;\r\na,b;c\r\n", "2:a,b¦c"},
	{"padded sep line", "\"sep=^\",,\na^b\n", "2:a¦b"},
	{"guard", "id,title\n'=1+1,'Tis\n''@a,\"'-b,c\"\n", "1:id¦title 2:=1+1¦'Tis 3:'@a¦-b,c"},
	{"doubled quotes", "id,title\n1,\"\"\"Ada\"\", a tug\"\n", "1:id¦title 2:1¦\"Ada\", a tug"},
	{"inches", "id,size,year\n1,5\" x 7\",1950\n2,8\",1951\n", "1:id¦size¦year 2:1¦5\" x 7\"¦1950 3:2¦8\"¦1951"},
	{"spaces round quotes", "id,name,year\n1, \"Ward, Pete\" ,1950\n", "1:id¦name¦year 2:1¦Ward, Pete¦1950"},
	{"quoted word in TSV", "id\ttitle\n1\t\"Ada\" and \"Bea\"\n", "1:id¦title 2:1¦\"Ada\" and \"Bea\""},
	{"quoted word in CSV", "id,title,year\n1,\"Ada\" at sea,1950\n", "1:id¦title¦year 2:1¦\"Ada\" at sea¦1950"},
	{"quoted phrase", "id,title,year\n1,\"Go, team\" banner,1950\n", "1:id¦title¦year 2:1¦\"Go, team\" banner¦1950"},
	{"bare quotes inside", "id,title,year\n1,\"The \"Ada\" at sea, dusk\",1950\n", "1:id¦title¦year 2:1¦The \"Ada\" at sea, dusk¦1950"},
	{"never closes", "id,title\n1,\"Pier\n2,Dock\n", "1:id¦title 2:! 3:2¦Dock"},
	{"never closes in TSV", "id\ttitle\tsize\n1\t\"Pier\t5\" wide\n2\tDock\t6\n", "1:id¦title¦size 2:! 3:2¦Dock¦6"},
	{"meets the next cell's quote", "id,title,name\n1,\"Pier,\"Ward, Pete\"\n2,Dock,Li\n", "1:id¦title¦name 2:! 3:2¦Dock¦Li"},
	{"meets a later opening quote", "id,title\n1,\"Pier\n2,Dock\n3,\"a, b\"\n", "1:id¦title 2:! 3:2¦Dock 4:3¦a, b"},
	{"meets inches in its column", "id,title,year\n1,\"Pier,1950\n2,Reel 7\",1951\n", "1:id¦title¦year 2:! 3:2¦Reel 7\"¦1951"},
	{"meets a quote in another column", "id,title,note\n1,\"Pier,a\n2,Dock,b\n3,Tug,sic\"\n", "1:id¦title¦note 2:! 3:2¦Dock¦b 4:3¦Tug¦sic\""},
	{"meets a quote rows later", "id,title,note\n1,\"Pier,a\n2,Dock,b\n3,Tug\",c\n", "1:id¦title¦note 2:! 3:2¦Dock¦b 4:3¦Tug\"¦c"},
	{"meets inches past short rows", "id,title,note\n1,\"Pier\n2,Dock\n3,Reel 7\"\n", "1:id¦title¦note 2:! 3:2¦Dock 4:3¦Reel 7\""},
	{"opens on a row's second line", "id,a,b\n1,\"x\ny\",\"z\n2,c,d\n", "1:id¦a¦b 2:! 4:2¦c¦d"},
	{"an address", "id,place\n1,\"Pier 4\nToronto, 1950\"\n", "1:id¦place 2:1¦Pier 4\nToronto, 1950"},
	{"Excel's break in a cell", "id,size\r\n1,\"Print\n5, 7\"\r\n", "1:id¦size 2:1¦Print\n5, 7"},
	{"invalid UTF-8", "id,title\n1,Caf\xe9\n2,Dock\n", "1:id¦title 2:! 3:2¦Dock"},
	{"one column with commas", "name\nWard, Pete\nLi, Ada\n", "1:name 2:Ward, Pete 3:Li, Ada"},
	{"one column with pipes", "subject\nboats|piers\nfog|ice\n", "1:subject 2:boats|piers 3:fog|ice"},
	{"one column with semicolons", "Subject terms\nboats; piers\nfog\n\"a, b\"\n", "1:Subject terms 2:boats; piers 3:fog 4:a, b"},
}

func TestDelimited(t *testing.T) {
	for _, test := range delimitedCases {
		t.Run(test.name, func(t *testing.T) {
			rows, err := readDelimited(test.text)
			if got := sketch(rows); err != nil || got != test.want {
				t.Errorf("got  %q, %v\nwant %q", got, err, test.want)
			}
		})
	}
}

func TestSeparator(t *testing.T) {
	tests := []struct {
		name, text string
		want       byte
	}{
		{"header only", "id;title\n", ';'},
		{"pipes in cells", "id,subject\n1,a|b|c|d\n2,e|f|g|h\n", ','},
		{"pipes below a title, in short rows", "Box 7\nid,subject,note\n1,a|b|c|d\n2,e|f|g|h\n", ','},
		{"semicolons in cells", "id,subject\n1,a;b;c\n2,d;e;f\n", ','},
		{"commas in pipe cells", "id|name\n1|Ward, Pete, Jr.\n2|Li, Ada, Dr.\n", '|'},
		{"decimal commas", "id;lat;long\n" + strings.Repeat("1;43,6;79,3\n", 150), ';'},
		{"title with commas", "Box 7, Ward fonds\nid;name\n1;Ward, Pete\n2;Li, Ada\n", ';'},
		{"title with a semicolon", "Box 7; draft\n\nid,name\n1,a; b\n2,c; d\n", ','},
		{"one-word title", "Inventory\nid;name\n1;Ward\n2;Li\n", ';'},
		{"titles above tabs", "Ward fonds\nMade 3 May, 2001\nBy Li, Ada\n\nid\tname\n1\tWard, Pete\n", '\t'},
		{"title above pipes", "Ward fonds\nid|name\n1|Ward\n", '|'},
		{"one word above pipes", "Inventory\nid|name\n1|Ward\n2|Li\n3|Roy\n", '|'},
		{"padded title", "Box 7, Ward fonds;;\nid;name;year\n1;Ward;1950\n", ';'},
		{"comma in a header", "id\tname, inverted\n1\tWard, Pete\n", '\t'},
		{"spaced commas", "id, name, year\n1, Ward, 1950\n", ','},
		{"quoted throughout", "\"id\";\"a,b,c\"\n\"1\";\"d,e,f\"\n", ';'},
		{"short rows", "id;a;b;c\n1\n2;x\n3;x, y\n", ';'},
		{"header longer than the sample", strings.Repeat("column name;", 8000) + "\n", ';'},
		{"one column", "title\nPier\n", ','},
	}
	for _, test := range tests {
		d, err := NewDelimited(strings.NewReader(test.text))
		if err != nil {
			t.Fatal(err)
		}
		if got := d.Separator(); got != test.want {
			t.Errorf("%s: separator %q, want %q", test.name, got, test.want)
		}
	}
}

func TestRowErrorsNameTheCauseAndReadingGoesOn(t *testing.T) {
	tests := []struct{ name, row, want string }{
		{"quote", "1,\"x\ny\",\"secret", "line 3"},
		{"encoding", "secret\xff", "--encoding"},
		{"columns", strings.Repeat("secret,", MaxColumns+1), "16384 columns"},
		{"size", strings.Repeat("secret", MaxRowSize/5), "16 MiB"},
		{"size with no end in sight", strings.Repeat("secret", MaxRowSize/2), "16 MiB"},
		{"size in quotes", "1,\"" + strings.Repeat("secret", MaxRowSize/2), "line 2 does not close within the limit of 16 MiB"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			rows, err := readDelimited("id,title\n" + test.row + "\n2,Dock\n")
			if err != nil || len(rows) != 3 || strings.Join(rows[2].Cells, ",") != "2,Dock" {
				t.Fatalf("%d rows, %v", len(rows), err)
			}
			wantError(t, rows[1].Err, test.want)
			if rows[1].Err != nil && strings.Contains(rows[1].Err.Error(), "secret") {
				t.Error("the error quotes the cell")
			}
		})
	}
}

type endlessLine struct{}

func (endlessLine) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}

func TestEndlessLineIsRefused(t *testing.T) {
	d, err := NewDelimited(endlessLine{})
	if err != nil {
		t.Fatal(err)
	}
	_, err = collect(d)
	wantError(t, err, "16 MiB")
}

func TestReadErrorIsNotTheEnd(t *testing.T) {
	failure := errors.New("disk failure")
	d, err := NewDelimited(io.MultiReader(strings.NewReader("id,title\n1,Pier\n2,Doc"), iotest.ErrReader(failure)))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := collect(d)
	if got := sketch(rows); !errors.Is(err, failure) || got != "1:id¦title 2:1¦Pier" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRowsAcrossTheBufferEdge(t *testing.T) {
	const tail = "1,\"a\"\"\r\r\nb\" ,\"c\" d\r\r\n2,é,f\r\r\n"
	for shift := range len(tail) + 1 {
		head := "id,a,b\n0,x,"
		rows, err := readDelimited(head + strings.Repeat("y", sampleSize-len(head)-1-shift) + "\n" + tail)
		if want := "3:1¦a\"\nb¦\"c\" d 5:2¦é¦f"; err != nil || sketch(rows[2:]) != want {
			t.Errorf("shift %d: got %q, %v", shift, sketch(rows[2:]), err)
		}
	}
}

func FuzzDelimited(f *testing.F) {
	for _, test := range delimitedCases {
		f.Add(test.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		rows, err := readDelimited(text)
		if err != nil {
			t.Fatal(err)
		}
		line, kept, failed := 0, 0, false
		for _, row := range rows {
			cells := strings.Join(row.Cells, " ")
			if row.Line <= line || (row.Err == nil) == isBlank(row.Cells) || !utf8.ValidString(cells) || strings.Contains(cells, "\r") {
				t.Fatalf("after line %d: %+v", line, row)
			}
			line, kept, failed = row.Line, kept+strings.Count(cells, "a"), failed || row.Err != nil
		}
		if _, declared := declaredSeparator([]byte(text)); declared == 0 && !failed && kept != strings.Count(text, "a") {
			t.Fatalf("text is lost or repeated in %q", sketch(rows))
		}
	})
}

func BenchmarkDelimited(b *testing.B) {
	text := "id,title,name,date,subject,note\n" +
		strings.Repeat("ASC0412,Ferry dock at the foot of Bay Street,\"Lindqvist, Ada\",1953-06-01,Ferries|Docks|Harbours,\n", 20000)
	b.SetBytes(int64(len(text)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := readDelimited(text); err != nil {
			b.Fatal(err)
		}
	}
}
