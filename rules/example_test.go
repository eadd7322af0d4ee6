package rules_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// A built-in crosswalk needs only the names of its profiles.
func ExampleLoad() {
	cw, err := rules.Load("photocat", "york")
	if err != nil {
		log.Fatal(err)
	}
	in, err := formats.NewReader(cw.From, "export.csv", strings.NewReader("id,PHOTOGRAPHER,DONOR_NAME\nH1,Ada M. Lindqvist,A. Donor\n"))
	if err != nil {
		log.Fatal(err)
	}
	out, err := formats.NewWriter(cw.To, "csv", os.Stdout)
	if err != nil {
		log.Fatal(err)
	}
	report, err := crosswalk.Run(context.Background(), in, cw, out)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", report.Values)
	// Output:
	// name,name.role,name.type,typeOfResource,language,identifier_local
	// "Lindqvist, Ada M.",Photographer,personal,still image,zxx,H1
	// {Read:3 Mapped:2 Withheld:1 Dropped:0 Unmapped:0}
}

// The error for a rule file lists every fault, each with its line.
func ExampleLibrary_Parse() {
	_, err := rules.New(rules.Options{}).Parse("letters.yaml", []byte(`from: table
to: york
rules:
  - {from: Title, to: titel}
  - {from: Date, to: date_iso, value: edft(value)}
`), "", "")
	fmt.Println(err)
	// Output:
	// letters.yaml:4: york has no field "titel"; did you mean "title"?
	// letters.yaml:5: there is no function "edft"; did you mean "edtf"?
}

// An expression can be run on texts that belong to no record.
func ExampleLibrary_Expression() {
	e, err := rules.New(rules.Options{}).Expression("edtf(value)")
	if err != nil {
		log.Fatal(err)
	}
	for _, date := range []string{"[ca. 1950]", "01/06/1953"} {
		texts, findings, err := e.Eval(date)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(texts[0])
		for _, f := range findings {
			fmt.Println(f.Level, f.Code)
		}
	}
	// Output:
	// 1950~
	// 1953
	// warning date-ambiguous
}

func ExampleCrosswalk_Test() {
	cw, err := rules.New(rules.Options{}).Parse("ours.yaml", []byte(`extends: photocat-to-york
tests:
  - name: a photographer stays as entered
    given: {PHOTOGRAPHER: Pete Ward}
    expect: {name: Pete Ward}
`), "", "")
	if err != nil {
		log.Fatal(err)
	}
	results, err := cw.Test()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(results[0].Problem)
	fmt.Println(results[0].Differences[0])
	// Output:
	// ours.yaml:3: a photographer stays as entered
	// name
	//   want "Pete Ward"
	//   got  "Ward, Pete"
}

func ExampleCrosswalk_Table() {
	cw, err := rules.Load("photocat", "uoft")
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range cw.Table() {
		if strings.HasPrefix(row.From, "DONOR") {
			fmt.Printf("%s: %s\n", row.From, row.How)
		}
	}
	// Output:
	// DONOR_ID: Labelled note "Donor Id"
	// DONOR_NAME: Withheld: private
	// DONOR_NOTES: Withheld: private
}
