package crosswalk_test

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

func ExampleRun() {
	cw, err := rules.Load("uoft", "york")
	if err != nil {
		log.Fatal(err)
	}
	sheet := "title,creator_contributor,creator_contributor_role\nThe harbour,Ada Lindqvist,photographer\n"
	in, err := formats.NewReader(cw.From, "harbour.csv", strings.NewReader(sheet))
	if err != nil {
		log.Fatal(err)
	}
	out, err := formats.NewWriter(cw.To, "jsonl", os.Stdout)
	if err != nil {
		log.Fatal(err)
	}
	report, err := crosswalk.Run(context.Background(), in, cw, out)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", report.Values)
	// Output:
	// {"version":1,"profile":"york","id":"harbour-1","fields":{"title":["The harbour"],"name":[{"text":"Lindqvist, Ada","role":["Photographer"],"type":"personal"}],"identifier_local":["harbour-1"]}}
	// {Read:3 Mapped:3 Withheld:0 Dropped:0 Unmapped:0}
}

// With no writer, the records are only checked.
func ExampleOptions_Run() {
	cw, err := rules.Load("uoft", "uoft")
	if err != nil {
		log.Fatal(err)
	}
	sheet := "title,type_of_resource\nThe harbour,snapshot\n"
	in, err := formats.NewReader(cw.From, "harbour.csv", strings.NewReader(sheet))
	if err != nil {
		log.Fatal(err)
	}
	options := crosswalk.Options{OnFinding: func(f crosswalk.Finding) error {
		if f.Code == "not-allowed" {
			fmt.Println(f)
		}
		return nil
	}}
	if _, err := options.Run(context.Background(), in, cw, nil); err != nil {
		log.Fatal(err)
	}
	// Output:
	// harbour.csv:2 (harbour-1): type_of_resource "snapshot" is not one of artifact, cartographic, collection, mixed material, still image, text
}
