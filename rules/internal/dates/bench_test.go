package dates

import "testing"

func BenchmarkParse(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"iso", "1939-10-22"},
		{"rad", "22 October 1939"},
		{"words", "Oct. 22nd, 1939"},
		{"circa", "[ca. 1950]"},
		{"range", "18 March - 25 April 1964"},
		{"undated", "n.d."},
		{"unreadable", "Box 12"},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				Parse(c.text, Unknown)
			}
		})
	}
}

// BenchmarkForms is the work of a date function on a text that it has not met.
func BenchmarkForms(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		d := Parse("1939-10-22", Unknown)
		d.RAD()
		d.Facets()
	}
}

func BenchmarkFromParts(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		FromParts("1939-10-22", "1939", "10", "22", false, Unknown)
	}
}
