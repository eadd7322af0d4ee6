package vocab

import (
	"slices"
	"strings"
	"testing"
)

func countryCode(s string) (string, bool) {
	found, ok := FindCountry(s)
	return found.Code, ok
}

func TestFindCountry(t *testing.T) {
	wordings{
		"onc": {
			"Ontario", "Toronto, Ontario", "Toronto, Ont.", "Toronto, Ont. :", "Toronto ON", "Toronto, ON, CA", "London, Ontario",
			"Sudbury (Ont.)", "Woodstock [Ont.]", "[North York, Ontario]", "Toronto, Ontario, Canada M5S 1A1", "Ontario Canada",
			"Canada--Ontario--Toronto", "Canada, Ontario, Toronto", "Northern Ontario", "Toronto, Ont.; Ottawa, Ont.",
			"Scotland, Ontario", "ONTARIO.", "onc", "ONC", "http://id.loc.gov/vocabulary/countries/onc",
		},
		"inu": {
			"Bloomington, Ind.", "Bloomington Ind.", "Bloomington,\u00a0Indiana", "Bloomington, IN 47405", "Peru, Indiana",
			"Monroe Co., Ind.", "Indiana--Bloomington", "Indiana, Monroe County", "Indiana, United States", "State of Indiana",
		},
		"xxc": {"Canada", "Toronto, Canada", "Toronto Canada", "Canada, Toronto", "Unknown, Canada", "Guelph, CA", "cn"},
		"xxu": {"United States", "U.S.A.", "U. S.", "us"},
		"xxk": {"London, UK", "Great Britain"},
		"enk": {"London, England", "Cambridge [Eng.]", "England, United Kingdom"},
		"gau": {"Atlanta, Georgia", "Georgia, USA", "Fulton County, Georgia", "Ellijay, Ga.", "Georgia--Atlanta"},
		"gs":  {"Georgia (Republic)", "Republic of Georgia", "Tbilisi, Georgia"},
		"dcu": {"Washington, D.C.", "Washington DC", "Washington (D.C.)"},
		"wau": {"Seattle, Washington", "Washington (State)", "Washington State", "Spokane, WA"},
		"pau": {"Washington, Pa.", "Indiana, Pennsylvania"},
		"nyu": {"New York", "Albany, N.Y", "Albany, N. Y.", "New York (State)--New York", "Jamaica, New York"},
		"cau": {"Ontario, California", "Fresno, CA"},
		"quc": {"Montréal (Québec)", "Que\u0301bec", "Quebec", "Montreal, P.Q."},
		"bcc": {"Victoria, B.C."},
		"vra": {"Victoria, Australia", "Melbourne, Victoria"},
		"wea": {"Perth, WA"},
		"gw":  {"Berlin, DE", "West Germany", "Hessen, Germany"},
		"fr":  {"Paris (France)", "Nice, France."},
		"iv":  {"Côte d’Ivoire", "Cote d'Ivoire", "Ivory Coast"},
		"ko":  {"Korea, Republic of", "Seoul, Korea"},
		"xr":  {"Prague, Czechoslovakia"},
		"uy":  {"Florida, Uruguay"},
		"fp":  {"Tahiti, France"},
		"sd":  {"Southern Sudan"},
		"xx":  {"[S.l.]", "Unknown"},
	}.check(t, countryCode)
}

func TestFindCountryDoesNotGuess(t *testing.T) {
	for kind, places := range map[string][]string{
		"a town alone":     {"Toronto", "London", "Paris", "Pau", "Toronto, unknown"},
		"a shared name":    {"Georgia", "Ellijay, Georgia", "Washington", "Victoria", "Congo", "Korea", "CA", "Ontario, CA", "Western Virginia"},
		"a former country": {"Czechoslovakia", "Yugoslavia", "USSR"},
		"a namesake":       {"Jamaica, Queens", "Holland, Lincolnshire", "Lebanon, Wilson County", "Washington, Beaufort County"},
		"several places":   {"France, Germany", "Canada and United States", "Toronto, Ont. ; Albany, N.Y.", "New York, Chicago", "Ohio, Indiana, Illinois"},
		"a longer name":    {"New England", "Lake Ontario", "Baja California", "Indiana University", "Kansas City", "Smith & Co.", "Michael Jordan"},
		"an ISO code":      {"FR", "cz", "pt", "de"},
		"a doubt":          {"Toronto, Ont.?"},
		"no place":         {"", ";", "n/a", "Europe", strings.Repeat("x, ", maxPlace) + "Canada"},
	} {
		t.Run(kind, func(t *testing.T) { wordings{"": places}.check(t, countryCode) })
	}
}

func TestCountryByCode(t *testing.T) {
	wordings{
		"Ontario":            {"onc", "ONC", "onc ", "https://id.loc.gov/vocabulary/countries/onc.html"},
		"Canada":             {"xxc", "cn"},
		"Georgia (Republic)": {"gs", "gsr"},
		"":                   {"", "zzz", "Ontario", "cs", "ur", "yu"},
	}.check(t, func(code string) (string, bool) {
		found, ok := CountryByCode(code)
		return found.Name, ok
	})
}

func TestContinent(t *testing.T) {
	wordings{
		"North America": {"Toronto, Ontario", "onc", "Jamaica", "Greenland", "Washington", "Central America"},
		"South America": {"Lima, Peru", "French Guiana"},
		"Europe":        {"Europe", "Paris, Europe", "Eastern Europe", "France, Germany", "Czechoslovakia"},
		"Asia":          {"Georgia (Republic)", "Korea", "Southeast Asia"},
		"Africa":        {"Congo", "West Africa", "Afrique"},
		"Oceania":       {"Sydney, N.S.W.", "Tahiti, France", "Guam, USA"},
		"Antarctica":    {"Antarctica"},
		"":              {"", "Toronto", "Georgia", "Victoria", "USSR", "America", "Europe, Asia", "Canada; France", "[s.l.]"},
	}.check(t, Continent)
}

func TestPlaceTablesUseCurrentCodes(t *testing.T) {
	var codes []string
	for r := range rows(countryTable) {
		codes = append(codes, r[1])
	}
	for r := range rows(sharedNameTable) {
		codes = slices.AppendSeq(codes, items(r[1]))
	}
	for r := range rows(townTable + retiredCountryTable) {
		codes = append(codes, r[0])
	}
	for _, code := range codes {
		if code != "" && code != "?" && !isCountryCode(code) {
			t.Errorf("%q is no current code", code)
		}
	}
}

func TestEveryPlaceNameFindsItsOwnCountry(t *testing.T) {
	for r := range rows(countryTable) {
		for name := range items(strings.Join(r[3:], "; ")) {
			if codes := locate(name); !slices.Contains(codes, r[0]) {
				t.Errorf("%q gives %v, want %s", name, codes, r[0])
			}
		}
	}
}

func TestCoordinates(t *testing.T) {
	wordings{
		"43.653333, -79.383889": {
			"43°39′12″N 079°23′02″W", `N 43°39'12" W 79°23'02"`, "43º 39’ 12” N, 79º 23’ 2” W", "43 39 12 N, 79 23 02 W",
			"43:39:12N 79:23:02W", "43-39-12N 79-23-02W", `43°39'12", -79°23'02"`, "W0792302 N0433912", "433912N 0792302W",
			"43 deg 39 min 12 sec north, 79 deg 23 min 2 sec west",
		},
		"43.653333, -79.383833": {"43°39.2'N 79°23.03'W"},
		"43.65, -79.383333":     {"4339N 07923W"},
		"43.65, -79.38": {
			"43.65, -79.38", "43.65,-79.38", "43.65 -79.38", "(43.65, −79.38)", "+43.65°, -079.38°", "43.65N 79.38W", "79.38W 43.65N",
			"43.65N -79.38W", "43,65; -79,38", "POINT(-79.38 43.65)", "geo:43.65,-79.38;u=35", "east=-79.38; north=43.65",
			"lat: 43.65, long: -79.38",
		},
		"43.650000, -79.3800": {"43.650000, -79.3800"},
		"-33.9, 151.2":        {"33.9 S, 151.2 E", "east=151.2; north=-33.9"},
		"-0.5, 10.25":         {"-0°30' 10°15'"},
		"43, 79":              {"geo:43,79"},
		"0, 0":                {"0°S 0°W"},
		"90, -180":            {"90, -180"},
		"": {
			"", "by the mill", "43.65", "43,65", "10-35", "3.5-4.5", "1950, 1960", "91, 0", "0, 181", "43°61'N 79°W", "43.5°30'N 79°W",
			"43°N, 79°S", "-43.65N, 79.38W", "+43.65S, 79.38E", "43°N, 7°O", "43.6.5, 79", "43.65, -79.38, 100", "[-79.38, 43.65]",
			"(W 79°23'--W 79°10'/N 43°45'--N 43°35')",
		},
	}.check(t, Coordinates)
}

func FuzzLookups(f *testing.F) {
	for _, seed := range []string{"Toronto, Ont. ; Perth (WA)", "Canada--Georgia [S.l.]", `N 43°39'12" W0792302`, "French (fre)", "CC BY 2.5 CA"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, s string) {
		if code, ok := countryCode(s); ok && !isCountryCode(code) {
			t.Errorf("%q gives %q, which is no current code", s, code)
		}
		for _, find := range []func(string) (string, bool){relatorCode, languageCode, rightsURI, countryCode, Continent, ResourceType, Coordinates} {
			if found, ok := find(s); ok {
				wordings{found: {found}}.check(t, find)
			}
		}
	})
}
