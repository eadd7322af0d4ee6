package vocab

import "testing"

// BenchmarkLoad times what the first lookup in each table costs.
func BenchmarkLoad(b *testing.B) {
	benchmarkLoad(b, "relators", readRelators)
	benchmarkLoad(b, "languages", readLanguages)
	benchmarkLoad(b, "countries", readAreas)
	benchmarkLoad(b, "place-names", readPlaceNames)
	benchmarkLoad(b, "towns", readTowns)
	benchmarkLoad(b, "rights", readRights)
	benchmarkLoad(b, "resource-types", readResourceTypes)
}

func benchmarkLoad[T any](b *testing.B, name string, read func() T) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			read()
		}
	})
}

func BenchmarkLookup(b *testing.B) {
	for _, bb := range []struct {
		name, text string
		find       func(string) (string, bool)
	}{
		{"relator", "Photographer", relatorCode},
		{"language", "English", languageCode},
		{"country", "Canada", countryCode},
		{"place", "Bloomington, Indiana, United States", countryCode},
		{"rights", "http://rightsstatements.org/vocab/InC/1.0/", rightsURI},
		{"resource-type", "still image", ResourceType},
		{"coordinates", "43.653333, -79.383889", Coordinates},
	} {
		b.Run(bb.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, ok := bb.find(bb.text); !ok {
					b.Fatalf("%q is not found", bb.text)
				}
			}
		})
	}
}
