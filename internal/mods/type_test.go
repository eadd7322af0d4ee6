package mods

import "testing"

func TestFit(t *testing.T) {
	origin := oneOf("born digital", "reformatted digital")
	uri, tag := Type{kind: anyURI}, Type{kind: languageTag}
	whole, positive, id := Type{kind: integer}, Type{kind: positiveInteger}, Type{kind: ncName}
	for _, c := range []struct {
		of      Type
		valid   []string
		mended  map[string]string
		refused []string
	}{
		{of: Type{}, valid: []string{"", " 100% [sic] "}},
		{origin, []string{"born digital"}, map[string]string{" Born  Digital\n": "born digital"}, []string{"", "digital"}},
		{uri,
			[]string{"", "urn:x:1", "see box 3", " https://example.org/é a|b%20#[1] ", "http://me:pw@[::1]:80/?q", "a/b:c"},
			map[string]string{
				"https://example.org/100%":       "https://example.org/100%25",
				"https://example.org/a b?f[]=%2": "https://example.org/a b?f%5B%5D=%252",
				"scans/a#b#c":                    "scans/a#b%23c",
			},
			[]string{"Finding aid: box 3", "[not online]", "my_ns:1", "http://example.org:port/", "http://a@b@c", "http://[::1"}},
		{tag, []string{"", "en", "zh-Hant-TW", "English"}, map[string]string{"en_CA": "en-CA"},
			[]string{"en CA", "en-", "1a", "français", "Portuguese", "not_known"}},
		{whole, []string{"0", "-3", " +007 "}, nil, []string{"", "-", "+-1", "1.0", "1,000", "iv"}},
		{positive, []string{"1", "+01"}, nil, []string{"0", "00", "-1"}},
		{id, []string{"a", "_é-1.x"}, nil, []string{"", "1a", "a b", "a:b", `a b="c"`, "a/><b"}},
	} {
		check := func(text, want string, wantOK bool) {
			if got, ok := c.of.Fit(text); got != want || ok != wantOK {
				t.Errorf("as %s, %q gives %q, %t; want %q, %t", c.of, text, got, ok, want, wantOK)
			}
		}
		for _, text := range c.valid {
			check(text, text, true)
		}
		for text, want := range c.mended {
			check(text, want, true)
		}
		for _, text := range c.refused {
			check(text, "", false)
		}
		if c.of.Free() != (c.refused == nil) {
			t.Errorf("%s: Free() = %t", c.of, c.of.Free())
		}
	}
}

func BenchmarkFitURI(b *testing.B) {
	for b.Loop() {
		Type{kind: anyURI}.Fit("http://id.loc.gov/vocabulary/graphicMaterials/tgm007721")
	}
}
