package formats_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// A photocat collection becomes a folder of York's MODS, one file to a record.
func Example() {
	folder, err := os.MkdirTemp("", "york")
	if err != nil {
		log.Fatal(err)
	}
	cw, err := rules.Load("photocat", "york")
	if err != nil {
		log.Fatal(err)
	}
	in, err := formats.Open(cw.From, "../testdata/harbour.xml")
	if err != nil {
		log.Fatal(err)
	}
	out, err := formats.Create(cw.To, folder)
	if err != nil {
		log.Fatal(err)
	}
	report, err := crosswalk.Run(context.Background(), in, cw, out)
	if err != nil {
		log.Fatal(err)
	}
	files, _ := filepath.Glob(filepath.Join(folder, "*"))
	fmt.Println(report.Records.Written, "records, from", filepath.Base(files[0]))
	_ = os.RemoveAll(folder)
	// Output: 11 records, from H001.xml
}

// A stream's format, separator and encoding are told from its content.
func ExampleNewReader() {
	cw, err := rules.Load("uoft", "uoft")
	if err != nil {
		log.Fatal(err)
	}
	in, err := formats.NewReader(cw.From, "upload.csv", strings.NewReader("PID;Title;Genre\r\nh:1;Caf\xe9;Postcards|Views\r\n"))
	if err != nil {
		log.Fatal(err)
	}
	out, err := formats.NewWriter(cw.To, "jsonl", os.Stdout)
	if err != nil {
		log.Fatal(err)
	}
	if _, err := crosswalk.Run(context.Background(), in, cw, out); err != nil {
		log.Fatal(err)
	}
	// Output:
	// {"version":1,"profile":"uoft","id":"h:1","fields":{"title":[{"text":"Café"}],"genre":["Postcards","Views"],"pid":["h:1"]}}
}

// With no profile, the reader detects each file's, and a funnel takes them all
// to one target.
func ExampleOptions_Open() {
	funnel, err := rules.New(rules.Options{}).Into("uoft")
	if err != nil {
		log.Fatal(err)
	}
	options := formats.Options{Profiles: funnel, Stdin: strings.NewReader("<mods><titleInfo><title>Tugs</title></titleInfo></mods>")}
	in, err := options.Open(nil, "../testdata/harbour.xml", "-")
	if err != nil {
		log.Fatal(err)
	}
	report, err := crosswalk.Run(context.Background(), in, funnel, nil)
	if err != nil {
		log.Fatal(err)
	}
	for _, source := range report.Sources {
		fmt.Println(source.Profile, source.Format, source.Records.Read)
	}
	// Output:
	// photocat xml 12
	// york xml 1
}
