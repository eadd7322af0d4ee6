package vocab

import (
	"slices"
	"strings"
	"testing"
)

// wordings maps each right answer to the texts that must give it. The texts
// under "" must give nothing.
type wordings map[string][]string

func (w wordings) check(t *testing.T, find func(string) (string, bool)) {
	t.Helper()
	for want, texts := range w {
		for _, text := range texts {
			if got, ok := find(text); got != want || ok != (want != "") {
				t.Errorf("%q gives %q, %v; want %q", text, got, ok, want)
			}
		}
	}
}

func relatorCode(s string) (string, bool) {
	found, ok := FindRelator(s)
	return found.Code, ok
}

func languageCode(s string) (string, bool) {
	found, ok := FindLanguage(s)
	return found.B, ok
}

func TestKey(t *testing.T) {
	wordings{
		"still image": {"still image", "Still Image.", " STILL  IMAGE ", "still\u00a0image", "still\timage\n", "\ufeffstill im\u00adage"},
		"québec":      {"Québec", "Que\u0301bec", "QUÉBEC."},
		"b&w neg":     {"B&W neg."},
		"οδοσ":        {"ΟΔΟΣ", "οδος"},
		"":            {"", " . "},
	}.check(t, func(s string) (string, bool) { return Key(s), Key(s) != "" })
}

func TestFindRelator(t *testing.T) {
	if got, _ := FindRelator("pht"); got != (Relator{Code: "pht", Term: "photographer"}) {
		t.Errorf("pht is %+v", got)
	}
	wordings{
		"pht": {
			"pht", "PHT", "pht.", "photographer", "Photographer.", "photographer,", "[photographer]", "Photographer (pht)",
			"photographers", "Photographer(s)", "photo by", "Photo\u00a0by:", "photogr.", "photographié par", "photographie\u0301 par",
			"http://id.loc.gov/vocabulary/relators/pht", "https://id.loc.gov/vocabulary/relators/pht.html",
			"http://www.loc.gov/loc.terms/relators/PHT", "relators:pht", "marcrel:pht",
		},
		"edt": {"ed.", "eds.", "edited by", "Editor-in-chief", "Hrsg."},
		"aut": {"written by", "co-authors", "joint author", "auteure"},
		"ill": {"ill.", "illus.", "joint illustrator", "jt. illus."},
		"trl": {"tr.", "trans.", "translated by"},
		"com": {"com", "comp."},
		"hst": {"co-host"},
		"act": {"actresses"},
		"sec": {"secretaries"},
		"drm": {"draftsmen"},
		"wpr": {"writers of preface"},
		"eng": {"eng", "engineer"},
		"sng": {"voc", "vocalist", "http://id.loc.gov/vocabulary/relators/voc"},
		"": {
			"", "tea lady", "none", "photographer?", "author and editor", "author/editor", "Photographer (aut)",
			"eng.", "con.", "col.", "co-pht", "acts", "éditeur", "http://id.loc.gov/vocabulary/countries/pht",
		},
	}.check(t, relatorCode)
}

func TestFindLanguage(t *testing.T) {
	for _, want := range []Language{{"fre", "fra", "fr", "French"}, {"eng", "eng", "en", "English"}, {"moh", "moh", "", "Mohawk"}} {
		for _, text := range []string{want.B, want.T, want.Two, want.Name} {
			if got, _ := FindLanguage(text); text != "" && got != want {
				t.Errorf("%q is %+v, want %+v", text, got, want)
			}
		}
	}
	wordings{
		"fre": {
			"FRENCH.", "français", "franc\u0327ais", "Francais", "Fr.", "fr-CA", "fr_FR", "French (fre)", "French (Canada)",
			"In French", "French language", "http://id.loc.gov/vocabulary/iso639-2/fre", "http://id.loc.gov/vocabulary/iso639-1/fr",
		},
		"chi": {"zh-Hant-TW", "中文", "Chinese (Simplified)", "Chinese, Mandarin"},
		"spa": {"Castilian", "es-419"},
		"ang": {"Old English", "English, Old", "English (Old)"},
		"per": {"Farsi", "fas"},
		"srp": {"scc"},
		"gaa": {"Ga"},
		"gle": {"ga"},
		"nau": {"na"},
		"zxx": {"No linguistic content"},
		"": {
			"", "Elvish", "n/a", "NA", "Sw.", "English?", "eng-fre", "en-fr", "fr-en", "eng, bur", "English and French",
			"French (eng)", "English (French)", "Tonga", "Ndebele",
		},
	}.check(t, languageCode)
}

func TestFindRights(t *testing.T) {
	const statements, licence = "http://rightsstatements.org/vocab/", "https://creativecommons.org/licenses/"
	wordings{
		statements + "InC/1.0/": {
			"In Copyright", "in copyright.", "InC", "https://rightsstatements.org/page/InC/1.0/?language=en",
			"rightsstatements.org/data/InC/1.0", "In Copyright (http://rightsstatements.org/vocab/InC/1.0/)",
		},
		statements + "InC-EDU/1.0/": {"In Copyright – Educational Use Permitted", "InC-EDU"},
		licence + "by/4.0/": {
			"CC BY 4.0", "CC-BY-4.0", "CC BY 4.0 Deed", "Attribution 4.0 International (CC BY 4.0)",
			"This work is licensed under a Creative Commons Attribution 4.0 International License.",
			"http://creativecommons.org/licenses/by/4.0/deed.fr", licence + "by/4.0/legalcode", "CC BY " + licence + "by/4.0/",
		},
		licence + "by-nc-sa/3.0/":    {"cc by-sa-nc 3.0", "Attribution-Noncommercial-Share Alike 3.0"},
		licence + "by-nd-nc/1.0/":    {"CC BY-NC-ND 1.0"},
		licence + "by-nc-nd/2.5/ca/": {"CC BY-NC-ND 2.5 CA", "Attribution-NonCommercial-NoDerivs 2.5 Canada", "CC BY-NC-ND " + licence + "by-nc-nd/2.5/ca"},

		"https://creativecommons.org/publicdomain/zero/1.0/": {"CC0", "CC0-1.0"},
		"https://creativecommons.org/publicdomain/mark/1.0/": {"Public domain", "Public Domain Mark 1.0", "Public Domain https://creativecommons.org/publicdomain/mark/1.0/"},
		"": {
			"", "CC BY", "Creative Commons", "by 20", "CC BY 5.0", "CC BY 4.0 CA", "CC BY-ND-SA 4.0", "CC BY 3.0 4.0",
			"All rights reserved", "Not in copyright", "In Copyright?", "Public domain in Canada", licence + "by/3.0/zz/",
			"In Copyright " + statements + "NKC/1.0/", "CC BY-NC " + licence + "by/4.0/", "CC BY 3.0 " + licence + "by/4.0/",
		},
	}.check(t, rightsURI)
	wordings{
		"No Copyright - United States":      {statements + "NoC-US/1.0/"},
		"Public Domain":                     {"public domain."},
		"Public Domain Mark 1.0":            {"https://creativecommons.org/publicdomain/mark/1.0/"},
		"Attribution 4.0 International":     {"http://creativecommons.org/licenses/by/4.0"},
		"Attribution-ShareAlike 2.5 Canada": {licence + "by-sa/2.5/ca/"},
	}.check(t, func(s string) (string, bool) {
		found, ok := FindRights(s)
		return found.Label, ok
	})
}

func TestResourceType(t *testing.T) {
	wordings{
		"still image": {
			"Still Image", "StillImage", "Image", "Image;StillImage", "Photographs.", "negatives",
			"http://purl.org/dc/dcmitype/StillImage", "http://id.loc.gov/vocabulary/resourceTypes/img",
		},
		"moving image":               {"Image; MovingImage", "video"},
		"text":                       {"Text", "diaries", "theses", "textual records"},
		"cartographic":               {"maps", "atlases", "http://id.loc.gov/vocabulary/resourceTypes/car"},
		"sound recording":            {"Sound", "audio"},
		"sound recording-nonmusical": {"Sound Recording - Nonmusical"},
		"three dimensional object":   {"PhysicalObject", "three-dimensional object", "http://id.loc.gov/vocabulary/resourceTypes/art"},
		"software, multimedia":       {"software, multimedia", "Dataset"},
		"":                           {"", "Collection", "Event", "music", "art", "car", "Text;Image", "Text;Sound", "image/jpeg"},
	}.check(t, ResourceType)
}

func TestNamedVocabularies(t *testing.T) {
	tests := []struct{ name, term, sameAs, other string }{
		{"countries", "xxc", "cn", "onc"},
		{"language-names", "Punjabi", "pan", "Urdu"},
		{"languages", "fre", "fra", "ger"},
		{"relators", "Photographer", "pht", "author"},
		{"resource-types", "still image", "StillImage", "text"},
		{"rights", "In Copyright", "InC", "No Known Copyright"},
	}
	var names []string
	for _, tt := range tests {
		names = append(names, tt.name)
		v, ok := Named(tt.name)
		if !ok {
			t.Fatalf("no vocabulary %s", tt.name)
		}
		if !v.Term(tt.term) || !v.Term(tt.other) || v.Term(tt.sameAs) || v.Term("") {
			t.Errorf("%s: %q and %q must be terms, and %q must not", tt.name, tt.term, tt.other, tt.sameAs)
		}
		if !v.Same(tt.term, tt.sameAs) || v.Same(tt.term, tt.other) || v.Same("nonesuch", "nonesuch") {
			t.Errorf("%s: %q must be the same as %q alone", tt.name, tt.term, tt.sameAs)
		}
	}
	if _, ok := Named("genres"); ok || !slices.Equal(Names(), names) {
		t.Errorf("the vocabularies are %v, want %v", Names(), names)
	}
}

// A wording that two entries share would silently give the first.
func TestEveryWordingFindsItsOwnEntry(t *testing.T) {
	own := func(want string, find func(string) (string, bool), cells ...string) {
		wordings{want: slices.Collect(items(strings.Join(cells, "; ")))}.check(t, find)
	}
	for r := range rows(relatorTable) {
		own(r[0], relatorCode, r[0], r[1], r[2])
	}
	for r := range rows(languageTable) {
		own(r[0], languageCode, r[:5]...)
	}
	for r := range rows(resourceTypeTable) {
		own(r[0], ResourceType, r[0], r[1])
	}
	for r := range rows(rightsTable) {
		own(r[0], rightsURI, r[0], r[2])
	}
}
