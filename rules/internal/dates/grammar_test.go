package dates

import "testing"

type reading struct{ texts, edtf, remarks string }

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		for _, text := range each(r.texts) {
			d := Parse(text, Unknown)
			if d.EDTF() != r.edtf || remarkCodes(d) != r.remarks {
				t.Errorf("%q gives %q [%s], want %q [%s]", text, d.EDTF(), remarkCodes(d), r.edtf, r.remarks)
			}
			checkInvariants(t, d)
		}
	}
}

func TestDays(t *testing.T) {
	checkReadings(t, []reading{
		{"22OCT1939 ¦ 1939Oct22 ¦ 1939-Oct-22 ¦ 22/Oct/1939 ¦ Oct-22-1939 ¦ 22 - October - 1939 ¦ October 22 - 1939", "1939-10-22", ""},
		{"22nd day of October 1939 ¦ the twenty-second of October, 1939 ¦ 22, October 1939 ¦ October, 22, 1939", "1939-10-22", ""},
		{"1939, October 22 ¦ 1939: October 22 ¦ October 22 (1939) ¦ Oct.r 22.d 1939 ¦ October 22, 1939 (Sunday)", "1939-10-22", ""},
		{"22. Oktober 1939 ¦ 22 de octubre de 1939 ¦ 22 ottobre 1939 ¦ 22 de outubro de 1939 ¦ le 22 oct. 1939", "1939-10-22", ""},
		{"1939年10月22日 ¦ 1939년 10월 22일 ¦ １９３９－１０－２２ ¦ 22\u00a0October\u00a01939", "1939-10-22", ""},
		{"22.10.1939 ¦ 22. 10. 1939 ¦ 22 / 10 / 1939 ¦ 1939 10 22 ¦ 1939.10.22 ¦ 1939_10_22 ¦ 22.X.1939 ¦ 22 X 1939", "1939-10-22", ""},
		{"[1939-10-22] ¦ 1939/10/[22] ¦ 22 October [19]39 ¦ '1939-10-22", "1939-10-22", ""},
		{"Oct. 22, '39 ¦ Oct 22/39 ¦ 22Oct39 ¦ 10/22/39", "1939-10-22", "century-assumed!"},
		{"Ocotber 22, 1939", "1939-10-22", "partial"},
		{"Agust 3, 1939", "1939-08-03", "partial"},
		{"Monday, October 22, 1939", "1939-10-22", "conflict!"},
		{"October - 1939 ¦ 1939 - October ¦ 10/1939 ¦ 10.1939 ¦ 1939-10-00 ¦ 19391000 ¦ 19391000143000 ¦ 00/10/1939", "1939-10", ""},
		{"October ??, 1939 ¦ October __, 1939 ¦ ??/10/1939 ¦ 1939-10-uu ¦ a day in October 1939", "1939-10-XX", ""},
		{"22 October [193-] ¦ 22 October 193?", "193X-10-22", ""},
		{"22 October [ca. 1939] ¦ on or about 22 October 1939", "1939-10-22~", ""},
		{"1939. ¦ (1939) ¦ 1939] ¦ 1939.0 ¦ MCMXXXIX ¦ 1939, 1939 ¦ 1939-00-00 ¦ between 1939 and [1939]", "1939", ""},
		{"29 February 2000", "2000-02-29", ""},
		{"11 February 1731/2 ¦ Feb. 11, 1731/1732 ¦ 1731/32 February 11", "1732-02-11", "ambiguous"},
	})
}

func TestTimes(t *testing.T) {
	checkReadings(t, []reading{
		{"Sun, 22 Oct 1939 14:30:00 GMT ¦ 1939-10-22T14:30:00.123Z ¦ 19391022T143000Z", "1939-10-22T14:30:00Z", ""},
		{"10/22/1939 2:30:00 PM ¦ 1939:10:22 14:30:00 ¦ 19391022143000.0 ¦ Sun Oct 22 14:30:00 EST 1939", "1939-10-22T14:30:00", ""},
		{"1939-10-22 14:30:00 -0500", "1939-10-22T14:30:00-05:00", ""},
		{"10/22/1939 0:00 ¦ 10/22/1939 12:00:00 AM ¦ 1939-10-22Z ¦ 1939-10-22-05:00", "1939-10-22", ""},
		{"1939-10-22T14:30Z ¦ 1939-10-22 14:30 ¦ 1939-10-22T25:61:00 ¦ 1939-10-22 99:00:00 PM", "1939-10-22", "partial"},
	})
}

func TestPeriods(t *testing.T) {
	checkReadings(t, []reading{
		{"1950's ¦ 195- ¦ 195? ¦ 195x ¦ 195* ¦ 1950er Jahre ¦ années 1950 ¦ 1950年代", "195X", ""},
		{"'50s ¦ the fifties ¦ les années 50", "195X", "century-assumed!"},
		{"nineteenth century ¦ 19th C ¦ C19th ¦ XIXe siècle ¦ 19. Jh. ¦ siglo XIX ¦ 18?? ¦ 18uu ¦ [18-]", "18XX", ""},
		{"1800s", "18XX", "century-assumed"},
		{"1900s", "190X", "century-assumed"},
		{"1800s-1900s", "18XX/19XX", "century-assumed century-assumed"},
		{"1850s-60s ¦ 185--186-", "185X/186X", ""},
		{"early to mid 1950s ¦ early or mid 1950s", "1950/1956", ""},
		{"late 19th-early 20th century", "1867/1933", ""},
		{"first half of the 20th century", "1900/1949", ""},
		{"last quarter of the 19th century", "1875/1899", ""},
		{"first decade of the 20th century", "1900/1909", ""},
		{"late May 1950", "1950-05", "partial"},
		{"Fall term 1962 ¦ automne 1962", "1962-23", ""},
		{"Winter/Spring 1962 ¦ Winter 1962 - Spring 1962", "1961-24/1962-21", ""},
		{"AD 100-200", "0100/0200", ""},
		{"BC 1500-1400", "-1499/-1399", ""},
		{"AD 79", "0079", ""},
		{"15 March 44 BC", "-0043-03-15", ""},
		{"500-400 B.C. ¦ BC 500-400", "-0499/-0399", ""},
		{"50 BC-50 AD", "-0049/0050", ""},
		{"1230-39 CE", "1230/1239", ""},
		{"1550-25 BC", "-1549/-0024", "ambiguous!"},
		{"5th century BC", "-04XX", ""},
	})
}

func TestDoubts(t *testing.T) {
	checkReadings(t, []reading{
		{"about 1950 ¦ c.1950 ¦ c. [1950] ¦ 1950 (ca.) ¦ 1950ish ¦ 1950 or so ¦ vers 1950 ¦ um 1950", "1950~", ""},
		{"1950(?) ¦ [1950]? ¦ probably 1950", "1950?", ""},
		{"[ca. 1950?] ¦ 1950?~", "1950%", ""},
		{"ca. 1950-1960 ¦ 1950-1960 (approx.) ¦ [ca. 1950]-[ca. 1960]", "1950~/1960~", ""},
		{"1950-1960?", "1950/1960?", ""},
		{"(c) 1950 ¦ c[1950] ¦ copyright 1950", "1950", "copyright"},
	})
}

func TestRangesAndLists(t *testing.T) {
	checkReadings(t, []reading{
		{"1950 to 1960 ¦ from 1950 until 1960 ¦ 1950--1960 ¦ 1950...1960 ¦ 1950~1960 ¦ de 1950 à 1960 ¦ 1950 bis 1960 ¦ 1950/60", "1950/1960", ""},
		{"between 1950 and 60 ¦ [entre 1950 et 1960] ¦ after 1950 and before 1960", "[1950..1960]", ""},
		{"1950- ¦ 1950-present ¦ 1950 to the present ¦ 1950+ ¦ >1950 ¦ since 1950 ¦ not before 1950 ¦ 1950 or later ¦ in or after 1950 ¦ 1950/open ¦ 1950-9999", "1950/..", ""},
		{"pre-1950 ¦ up to 1950 ¦ <=1950 ¦ no later than 1950 ¦ 1950 or earlier", "../1950", ""},
		{"1950-? ¦ 1950/unknown", "1950/", ""},
		{"?-1950 ¦ unknown/1950", "/1950", ""},
		{"Oct 22-25, 1939 ¦ 22-25 October 1939 ¦ 1939 Oct. 22-25 ¦ 1939-10-22/25 ¦ 19391022-19391025 ¦ du 22 au 25 octobre 1939", "1939-10-22/1939-10-25", ""},
		{"Dec 30-Jan 2, 1939", "1938-12-30/1939-01-02", ""},
		{"December 25 & January 1, 1951", "{1951-12-25,1951-01-01}", "ambiguous!"},
		{"1899-00", "1899/1900", "century-assumed!"},
		{"1950, 52, 55 ¦ 1950; 1952; 1955", "{1950,1952,1955}", ""},
		{"1950-52, 1955", "{1950..1952,1955}", ""},
		{"22 or 23 October 1939", "[1939-10-22,1939-10-23]", ""},
		{"22 October [1939 or 1940]", "[1939-10-22,1940-10-22]", ""},
		{"1939 and/or 1940", "[1939,1940]", ""},
		{"1939 or 1940 and 1950", "[1939,1940]", "partial"},
		{"1963-04-15||1963-04||1963", "1963-04-15", ""},
	})
}

func TestFiguresThatCouldMeanTwoThings(t *testing.T) {
	checkReadings(t, []reading{
		{"1911-12", "1911-12", "ambiguous"},
		{"1911/12", "1911-12", "ambiguous!"},
		{"[1911-12]", "1911/1912", "ambiguous!"},
		{"1911–12", "1911/1912", ""},
		{"1905-12", "1905-12", ""},
		{"-1950", "-1950", "ambiguous!"},
		{"0433", "0433", "ambiguous"},
		{"5710", "5710", "impossible!"},
		{"ca. 150", "150X~", "century-assumed!"},
		{"123", "123X", "century-assumed!"},
		{"0001-01-01", "0001-01-01", "ambiguous!"},
		{"1899-12-30 ¦ 12/30/1899", "1899-12-30", "ambiguous"},
		{"30 December 1899", "1899-12-30", ""},
		{"1970-01-01T00:00:00Z", "1970-01-01T00:00:00Z", "ambiguous"},
	})
}

func TestDatesAmongWords(t *testing.T) {
	checkReadings(t, []reading{
		{"Toronto : Ryerson, 1939. ¦ 1939, c1938 ¦ 1939 (printed 1980) ¦ Christmas 1939 ¦ b. 1939 ¦ Box 12, 1939 ¦ between 1939 ¦ 1939 v. 12 ¦ 1939 may be wrong", "1939", "partial"},
		{"1938 [i.e. 1939] ¦ 1358 [1939] ¦ 1358 AH [1939] ¦ Cape May, 1939 ¦ Rio de Janeiro, 1939", "1939", "partial"},
		{"1939 - 19400", "1939", "partial!"},
		{"22 October 1938 [i.e. 1939] ¦ Issued 22 October 1939. ¦ Evening Post, October 22, 1939", "1939-10-22", "partial"},
		{"Vol. 3, no. 2 (May 1939) ¦ no. 2 May 1939", "1939-05", "partial"},
		{"1920-1980, bulk 1940-1950", "1920/1980", "partial"},
		{"1985-86 school year", "1985/1986", "partial"},
		{"'39 12 photographs", "1939", "century-assumed! partial"},
	})
}

func TestWhatIsNoDate(t *testing.T) {
	for _, texts := range []string{
		"Box 12 ¦ Box 1950 ¦ folder 1950 ¦ RG 10, vol. 1950 ¦ pp. 1234-1256 ¦ Room 1950 ¦ Photo 1950 ¦ #1950 ¦ 12 ¦ 45",
		"ASC04123 ¦ F0433 ¦ 1974-002 ¦ 1974-002/001(12) ¦ 1985.12.3 ¦ 1985.12.345 ¦ 1974.2 ¦ yul:1950 ¦ IMG_1950.jpg ¦ 19391022.tif",
		"ISSN 1050-1843 ¦ 10.1000/1950 ¦ https://example.org/1950/05 ¦ 555-1950 ¦ 416-555-1950 ¦ 192.168.1.10",
		"PS3545 .H16 1950 ¦ QA76.73 .G63 2016 ¦ 971.3541 TOR 1985 ¦ 971.3541 Smith 1985 ¦ MS 1950",
		"8 x 10 ¦ 8 x 1950 ¦ 1920 X 10 ¦ 1950a ¦ 1920 x 1080 ¦ 1200 dpi ¦ 1850 mm ¦ 1500 ft. ¦ 2000 copies ¦ 1200 pages ¦ $1950 ¦ 1:2000 ¦ 1/1000 ¦ 1/2000 sec ¦ 43.65, -79.38",
		"1950 Main Street ¦ 1600 5th Ave. ¦ Route 66 ¦ 1330 AH ¦ 1950 BP ¦ MIX ¦ -2100 - -2000",
		"14540 ¦ ##### ¦ #VALUE! ¦ 1900-01-00 ¦ 1/0/1900 ¦ 9999-12-31",
		"23 June ¦ 5-May ¦ 15:00-16:30 ¦ 1939-10-222 ¦ Oct 22, 19399 ¦ May 2150 ¦ 1950-13 ¦ not 1950 ¦ turn of the 20th century",
	} {
		checkReadings(t, []reading{{texts, "", "unreadable!"}})
	}
}

func TestImpossibleDates(t *testing.T) {
	checkReadings(t, []reading{
		{"29 February 1900 ¦ 31 June [1961] ¦ October 32, 1939 ¦ 1939-02-30 ¦ 19390231 ¦ 1939-22-10 ¦ 13/13/1939 ¦ 2/30/1939", "", "impossible!"},
		{"1972-1958 ¦ 1972/1958 ¦ Oct 30-2, 1939 ¦ 30-31 June 1961 ¦ 3 Spring 1950", "", "impossible!"},
	})
}
