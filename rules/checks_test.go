package rules_test

import (
	"encoding/csv"
	"fmt"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/formats"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// faults lists a run's errors and warnings about its profile, as "level check" or "level code field".
func faults(r run) []string {
	var list []string
	for _, f := range r.findings {
		switch {
		case f.Level == crosswalk.Notice:
		case f.Check != "":
			list = append(list, fmt.Sprint(f.Level, " ", f.Check))
		case slices.Contains([]string{"required", "recommended", "repeated", "syntax", "not-allowed", "duplicate-id"}, f.Code):
			list = append(list, strings.TrimSpace(fmt.Sprint(f.Level, " ", f.Code, " ", f.Field)))
		}
	}
	slices.Sort(list)
	return list
}

// sheetWith makes a sheet of one row from pairs such as "title=Pier; genre=maps". A later pair wins.
func sheetWith(t *testing.T, pairs string) string {
	t.Helper()
	cells := map[string]string{}
	for pair := range strings.SplitSeq(strings.TrimSuffix(pairs, "; "), "; ") {
		name, value, _ := strings.Cut(pair, "=")
		cells[name] = value
	}
	header := slices.Sorted(maps.Keys(cells))
	var row []string
	for _, name := range header {
		row = append(row, cells[name])
	}
	var b strings.Builder
	must(t, csv.NewWriter(&b).WriteAll([][]string{header, row}))
	return b.String()
}

func TestBuiltinProfilesCheckTheirGuides(t *testing.T) {
	const (
		york     = "identifier_local=ASC1; title=Pier; date=May 1960; genre=Photographs; language=eng; form=photonegative; typeOfResource=still image; "
		telegram = york + "genre.authority=bgtchm; form.authority=marcsmd; name=Toronto Telegram; publisher=Toronto Telegram; origin_country=Canada; origin_place=Toronto; " +
			"fonds=Toronto Telegram fonds, F0433; physical_location=1974-002 / 001; date_iso=1960-05-02; date_published=1960-05; "
	)
	sound := map[string]string{
		"york": york + "extent=1 print; ", "york-telegram-negatives": telegram, "york-telegram-prints": telegram + "form=photoprint; ",
		"photocat": "id=H1; collectionId=harbour; TITLE=Pier; ",
		"uoft": "pid=h:1; title=Pier; type_of_resource=text; holding_institution=Harbour Archives; rights_note=Free; object_model=Image; member_of=h:root; image=1.tif; " +
			"url_permalink=https://collections.library.utoronto.ca/view/h:1; ",
	}
	for profile, cases := range map[string]map[string]string{
		"york": {
			"date=banana": "error date", "date=31 February 1950": "error date", "date=n.d.": "", "date=[194-]": "",
			"date=1939-10-22":                                                          "warning date in RAD's form",
			"physical_location=2007-054/025(17)":                                       "error box number",
			"physical_location=2007-054 / 025(17)":                                     "error box number",
			"physical_location=2007-054 / 025 (17)":                                    "",
			"physical_location=Top shelf":                                              "warning other location",
			"place.continent=Ontario":                                                  "error continent",
			"in_copyright=Yes; public_domain=Yes":                                      "error one status",
			"in_copyright=Yes; public_domain=No":                                       "",
			"in_copyright=No; public_domain=Yes":                                       "",
			"name=Ada M. Berg; name.type=personal":                                     "warning family name first",
			"name=Regatta; name.type=conference":                                       "warning name type",
			"identifier_hdl=none":                                                      "error handle",
			"title_note=Ours":                                                          "warning supplied title",
			"host=Album; host.uri=on the top shelf":                                    "error syntax host.uri",
			"public_domain=Yes; rights.uri=http://rightsstatements.org/vocab/InC/1.0/": "error one status",
		},
		"york-telegram-negatives": {
			"publisher=Harbour Star": "error fixed publisher", "publisher=": "warning recommended publisher",
			"origin_place=Ottawa": "error fixed origin_place", "genre.authority=aat": "error fixed genre.authority",
			"date_iso=1960-06-01": "error taken before published", "date_iso=1960": "", "date_iso=": "error required date_iso",
			"date_iso=; title=Pier [not used]": "", "date_iso=; subtitle=NOT USED": "",
			"title=Pier [not used]":                        "warning unused negative",
			"title=Pier [copy]; date_published=1960-05-03": "warning month of an unused negative",
			"name=Toronto Telegram|Berg, Ada; name.type=corporate|personal; name.role=Publisher|Author": "error photographer",
			"name=Berg, Ada": "warning Telegram as publisher", "identifier_local=17": "warning ASC number", "extent=big": "warning extent",
		},
		"york-telegram-prints": {"form=photonegative": "error fixed form", "date_iso=; title=Pier [not used]": "error required date_iso"},
		"uoft": {
			"title=" + strings.Repeat("é", 257): "warning title length", "title=" + strings.Repeat("é", 256): "",
			"holding_institution=Fisher Library": "error institution", "holding_institution=Thomas Fisher Rare Book Library": "",
			"holding_institution=City of Toronto Archives": "",
			"image=1.doc": "error image file", "image=1.JPG": "", "object_model=Book": "error folder of a book", "object_model=Book; image=scans/vol.1": "",
			"image=": "error required image", "image=; object_model=Collection": "", "image=; digitized?=Not yet digitized": "",
			"ocr=1.pdf": "error OCR file", "thumbnail=1.doc": "error thumbnail file",
			"pid=h:11": "error permalink of another", "url_permalink=https://collections.library.utoronto.ca/view/h%3A1/": "",
			"title_lang=eng": "error language tag", "title_lang=zz": "error language tag", "title_lang=zh-Hant": "", "title_lang=e!": "error syntax title_lang",
			"title_lang=none; language_code=none; language_text=none; creator_contributor=A|B; creator_contributor_lang=none|fr": "",
			"language_code=fre; language_text=German": "error language pair", "language_code=fre|pan; language_text=French|Punjabi": "",
			"pages=ten": "error page range", "pages=10-end": "error page range", "pages=xii-35": "", "volume=two": "warning numerals",
			"date_facet=21th century": "error syntax date_facet", "date_facet=11st century": "error syntax date_facet", "date_facet=21st century|12th century": "",
			"date_facet=1900s|1910s|1920s|1930s|1940s": "warning decades",
			"genre=Letters.": "error genre without full stop", "type_of_resource=cartographic": "warning genre of maps",
			"placeterm_text=Paris|Rome; placeterm_code=fr": "error code for each place", "placeterm_text=Paris": "warning code for a lone place",
			"placeterm_text=Toronto|Ontario; placeterm_code=onc|onc": "warning whole places",
			"object_model=Page": "warning page of a book", "member_of=h:1": "error own member", "fisher_f_number=Box 2": "warning F number",
		},
		"photocat": {
			"DATE_TAKEN_FREE_TEXT=banana": "error free-text date", "DATE_TAKEN_FREE_TEXT=193": "", "DATE_TAKEN_FREE_TEXT=May 1939": "warning form of a free-text date",
			"EXTERNAL_URL=see our site": "error syntax EXTERNAL_URL", "FEATURED=maybe": "error tick box", "COPYRIGHT_STATUS=on": "",
			"DATE_TAKEN.year=1939; DATE_TAKEN.month=2; DATE_TAKEN.day=29": "error day of its month", "DATE_TAKEN.month=02; DATE_TAKEN.day=29": "",
			"PRINT_SIZE=10 x 8": "warning short side first", "PRINT_SIZE=large": "warning print size", "PRINT_SIZE=8 x 10": "",
			"TITLE=a b c d e f g h i j k": "warning brief title", "LILLY_LOCATION.drawer number=4": "warning cabinet and drawer",
		},
	} {
		walk := load(t, profile, profile)
		cases[""] = ""
		for change, want := range cases {
			if got := strings.Join(faults(convert(t, walk, sheetWith(t, sound[profile]+change), "csv")), ", "); got != want {
				t.Errorf("%s with %s: got %q, want %q", profile, change, got, want)
			}
		}
	}
}

func TestYorksOwnRightsLinkNeedsNoText(t *testing.T) {
	r := convert(t, load(t, "york", "york"), `<mods xmlns="http://www.loc.gov/mods/v3" xmlns:xlink="http://www.w3.org/1999/xlink">
		<accessCondition type="useAndReproduction" xlink:href="http://rightsstatements.org/vocab/InC/1.0/"/></mods>`, "xml")
	for _, f := range r.findings {
		if f.Code != "required" && f.Code != "recommended" {
			t.Error(f)
		}
	}
}

func albums(t *testing.T, o crosswalk.Options, rows string) run {
	t.Helper()
	walk := load(t, version1+"profile-checks.yaml", version1+"profile-checks.yaml")
	in, err := formats.NewReader(walk.From, "input", strings.NewReader("number,kind,album,scan,owner,donor\n"+rows))
	must(t, err)
	return convertFrom(t, o, walk, in, "csv")
}

func TestChecksSpanRecordsForAnyJobs(t *testing.T) {
	var rows strings.Builder
	for i := range 1000 {
		// A0 comes last, A1 is missing, and P2 is no album.
		fmt.Fprintf(&rows, "P%d,Print,%s,%d.tif,Harbour Archives,\n", i, []string{"A0", "A1", "P2", "A0"}[i%4], i%900)
	}
	rows.WriteString("A0,Album,,,Harbour Archives,\nP7,Album,,,Harbour Archives,\n")
	want := slices.Concat([]string{"error duplicate-id"}, slices.Repeat([]string{"error scan is used once"}, 100), slices.Repeat([]string{"warning album exists"}, 500))
	one, many := albums(t, crosswalk.Options{Jobs: 1}, rows.String()), albums(t, crosswalk.Options{Jobs: 7}, rows.String())
	if got := faults(one); !slices.Equal(got, want) || one.Records.Written != 1002 {
		t.Errorf("got %d faults of the kinds %v in %+v", len(got), slices.Compact(got), one.Records)
	}
	if !reflect.DeepEqual(one, many) {
		t.Error("seven jobs give another result than one")
	}
}

func TestStrictWritesAnIDOnce(t *testing.T) {
	// The first P2 has an error, so the second is the first that can be written.
	r := albums(t, crosswalk.Options{Strict: true}, "P1,Print,,1.tif,,\nP1,Print,,2.tif,,\nP2,Print,,3.doc,,\nP2,Print,,2.tif,,\nP3,Print,,1.tif,,\n")
	if want := (crosswalk.Records{Read: 5, Written: 2, Skipped: 3, LeftOut: 3}); r.Records != want {
		t.Errorf("got %+v", r.Records)
	}
	if want := (crosswalk.Values{Read: 15, Mapped: 6, Withheld: 9}); r.Values != want || r.TargetFields[0].Records != 2 {
		t.Errorf("got %+v and %+v", r.Values, r.TargetFields)
	}
	if strings.Count(r.out, "P1") != 1 || !strings.Contains(r.out, "P1,Print,1.tif") || !strings.Contains(r.out, "P2,Print,2.tif") {
		t.Errorf("wrote\n%s", r.out)
	}
}

func TestChecksQuoteNoPrivateText(t *testing.T) {
	r := albums(t, crosswalk.Options{}, "A1,Album,,,Harbour Archives,Nils of the lighthouse\n")
	if len(r.findings) != 1 || r.findings[0].Message != "donor is too long for a label" || r.findings[0].Value != "" {
		t.Errorf("got %#v", r.findings)
	}
}

func TestWrongChecksAreRefused(t *testing.T) {
	for check, want := range map[string]string{
		`{field: title, pattern: "("  , message: m}`: "no regular expression",
		`{field: title, maxLength: x, message: m}`:   "number of characters",
		`{field: titel, maxLength: 3, message: m}`:   `did you mean "title"`,
		`{field: title, maxLength: 3}`:               "needs a message",
		`{field: title, message: m}`:                 "checks nothing",
		`{pattern: a, message: m}`:                   "needs a field",
		`{test: record.title, message: m}`:           "not true or false",
	} {
		path := filepath.Join(writeFiles(t, "p.yaml", "profile: p\nextends: york\nchecks:\n  mine: "+check), "p.yaml")
		_, err := rules.New(rules.Options{}).Profile(path)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "p.yaml:4") {
			t.Errorf("%s: got %v", check, err)
		}
	}
}

func TestOutputHasTheFaultsThatConvertReported(t *testing.T) {
	input := readFile(t, "../testdata/harbour.xml")
	for _, to := range []string{"uoft", "uoft-2026", "york", "york-telegram-negatives", "york-telegram-prints", "photocat"} {
		for _, format := range []string{"xml", "csv"} {
			walk := load(t, "photocat", to)
			in, err := formats.Open(walk.From, writeFiles(t, "a.xml", input, "b.xml", input))
			must(t, err)
			converted, again := convertFrom(t, crosswalk.Options{}, walk, in, format), load(t, to, to)
			in, err = formats.NewReader(again.From, "output", strings.NewReader(converted.out))
			must(t, err)
			var checked run
			_, err = crosswalk.Options{OnFinding: func(f crosswalk.Finding) error {
				checked.findings = append(checked.findings, f)
				return nil
			}}.Run(t.Context(), in, again, nil)
			must(t, err)
			if got, want := faults(checked), faults(converted); !slices.Equal(got, want) || !slices.Contains(got, "error duplicate-id") {
				t.Errorf("%s as %s: validate finds %q, and convert found %q", to, format, got, want)
			}
		}
	}
}

func TestADoubleIsWrittenOnceWhereOneIsAllowed(t *testing.T) {
	r := convert(t, load(t, "york", "york-telegram-prints"), `<mods xmlns="http://www.loc.gov/mods/v3"><abstract>Gulls</abstract><abstract>Gulls</abstract></mods>`, "xml")
	if strings.Count(r.out, "Gulls") != 1 || r.Values.Mapped != 2 {
		t.Errorf("%+v in\n%s", r.Values, r.out)
	}
}

func TestEqualFaultsOnOneLineAreEachCounted(t *testing.T) {
	r := convert(t, load(t, "uoft", "uoft"), "pid,creator_contributor,creator_contributor_role\nh:1,A|B,tea lady|tea lady\n", "csv")
	if got := strings.Join(faults(r), ", "); strings.Count(got, "not-allowed creator_contributor_role") != 2 {
		t.Errorf("got %s", got)
	}
}
