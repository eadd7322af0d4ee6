package dates

import (
	"strings"
	"testing"
)

func TestWordTable(t *testing.T) {
	seen := map[string]string{}
	for line := range strings.Lines(wordTable) {
		if line[0] == '#' || strings.TrimSpace(line) == "" {
			continue
		}
		head, words, _ := strings.Cut(line, ":")
		if class, _, _ := strings.Cut(head, " "); classes[class].kind == endOfText {
			t.Errorf("%q is no class", class)
		}
		for word := range strings.FieldsSeq(words) {
			key := fold(strings.ReplaceAll(word, "_", "0"))
			if other, ok := seen[key]; ok && other != head {
				t.Errorf("%q is both %s and %s", word, other, head)
			}
			seen[key] = head
		}
	}
}

func TestOtherLanguages(t *testing.T) {
	checkReadings(t, []reading{
		{"am 1. September 1931 ¦ 1º settembre 1931 ¦ 1° sett. 1931 ¦ 1 de set. de 1931 ¦ 01-set-1931 ¦ martes, 1 de septiembre de 1931 ¦ " +
			"terça-feira, 1.º de setembro de 1931 ¦ Dienstag, den 1. Sept. 1931 ¦ primero de septiembre de 1931", "1931-09-01", ""},
		{"ago. 1931 ¦ agosto del 1931 ¦ em agosto de 1931 ¦ im August 1931", "1931-08", ""},
		{"estate 1931 ¦ verão de 1931 ¦ verano de 1931 ¦ Sommer 1931 ¦ nell'estate del 1931", "1931-22", ""},
		{"prima del 1931 ¦ antes de 1931 ¦ anterior a 1931 ¦ vor 1931 ¦ bis 1931 ¦ hasta 1931 ¦ até 1931 ¦ fino al 1931 ¦ " +
			"non dopo il 1931 ¦ nicht nach 1931 ¦ 1931 oder früher ¦ until 1931", "../1931", ""},
		{"dopo il 1931 ¦ después de 1931 ¦ depois de 1931 ¦ após 1931 ¦ nach 1931 ¦ ab 1931 ¦ desde 1931 ¦ dal 1931 ¦ " +
			"a partir de 1931 ¦ non prima del 1931 ¦ no antes de 1931 ¦ não antes de 1931", "1931/..", ""},
		{"tra il 1915 e il 1922 ¦ entre 1915 y 1922 ¦ entre 1915 e 1922 ¦ zwischen 1915 und 1922", "[1915..1922]", ""},
		{"dal 1920 al 1922 ¦ de 1920 a 1922 ¦ desde 1920 hasta 1922 ¦ von 1920 bis 1922 ¦ años 1920-1922", "1920/1922", ""},
		{"del 3 al 5 de mayo de 1931 ¦ vom 3. bis 5. Mai 1931 ¦ 3 a 5 de maio de 1931", "1931-05-03/1931-05-05", ""},
		{"1940 a c. 1950", "1940/1950~", ""},
		{"1931 o 1932 ¦ 1931 oder 1932", "[1931,1932]", ""},
		{"hacia 1931 ¦ verso il 1931 ¦ intorno al 1931 ¦ 1931 circa ¦ cerca de 1931 ¦ por volta de 1931 ¦ gegen 1931", "1931~", ""},
		{"s. XIX ¦ S.XIX ¦ sec. XIX ¦ séc. XIX ¦ XIX secolo ¦ XIX° sec. ¦ Ottocento ¦ l'Ottocento ¦ no século XIX ¦ 19. Jhdt. ¦ " +
			"XIXème ¦ XIXe s. ¦ 19e s. ¦ XIX. Jahrhundert", "18XX", ""},
		{"XVIIè", "16XX", ""},
		{"siglo X ¦ X secolo ¦ sec. X d.C.", "09XX", ""},
		{"siglos XVIII-XIX ¦ XVIII-XIX secolo ¦ ss. XVIII-XIX ¦ 18./19. Jh. ¦ XVIIIe-XIXe", "17XX/18XX", ""},
		{"década de 1930 ¦ años 1930 ¦ anos 1930 ¦ in den 1930er Jahren ¦ anni trenta del Novecento ¦ años 30 del siglo XX", "193X", ""},
		{"anni '30 ¦ los años treinta ¦ década de los 30 ¦ nos anos 30 ¦ dreißiger Jahre ¦ 30er Jahre", "193X", "century-assumed!"},
		{"anni trenta dell'Ottocento ¦ 30er Jahre des 19. Jahrhunderts", "183X", ""},
		{"década de 1900", "190X", ""},
		{"décadas de 1930 y 1940", "{193X,194X}", ""},
		{"a principios del siglo XX ¦ inizio del Novecento ¦ início do século XX ¦ frühes 20. Jh. ¦ all'inizio del XX secolo", "1900/1933", ""},
		{"metà del XIX secolo ¦ mediados del s. XIX ¦ meados do séc. XIX ¦ Mitte des 19. Jh.", "1834/1866", ""},
		{"fine Ottocento ¦ finales del siglo XIX ¦ Ende 19. Jh. ¦ último tercio del siglo XIX", "1867/1899", ""},
		{"prima metà del sec. XIX ¦ primera mitad del siglo XIX ¦ 1ª metade do século XIX ¦ 1. Hälfte 19. Jh.", "1800/1849", ""},
		{"finales de la década de 1930 ¦ Ende der 1930er Jahre", "1937/1939", ""},
		{"1200 v.Chr. ¦ 1200 v. Chr. ¦ 1200 a.C. ¦ 1200 a. C. ¦ 1200 aC ¦ 1200 a. de C. ¦ 1200 av. J.-C. ¦ 1200 v. u. Z. ¦ 1200 antes de Cristo", "-1199", ""},
		{"79 d.C. ¦ 79 n. Chr. ¦ 79 dopo Cristo ¦ 79 apr. J.-C.", "0079", ""},
		{"V secolo a.C. ¦ s. V a. C. ¦ 5. Jh. v. Chr.", "-04XX", ""},
		{"2100-2000 BC ¦ 2100-2000 a.C. ¦ BC 2100-2000 ¦ 2100 bis 2000 v. Chr.", "-2099/-1999", ""},
		{"ca. 3000-2500 BCE", "-2999~/-2499~", ""},
	})
}

func TestWordsBesideADate(t *testing.T) {
	checkReadings(t, []reading{
		{"Date: 1931 ¦ Datum: 1931 ¦ nel 1931 ¦ no ano de 1931", "1931", ""},
		{"printed 1931 ¦ Date of birth: 1931 ¦ Photo taken 1931 ¦ [s.l.], 1931 ¦ [S.l.] 1931 ¦ [S.I. : s.n.], 1931 ¦ [Toronto] 1931 ¦ 1931 printing ¦ Christmas 1931 ¦ " +
			"1931 photo ¦ gedruckt 1931 ¦ 1931 in Toronto ¦ 1931 by Ada Lund ¦ Santo Domingo, 1931 ¦ Washington, D.C., 1931 ¦ " +
			"Victoria, B.C., 1931 ¦ xin wei [1931] ¦ negative 1931; printed 1981 ¦ photo 1931, print 1981 ¦ neg. 204; printed 1931", "1931", "partial"},
		{"før 1931 ¦ [før] 1931 ¦ 1931 előtt ¦ 1931年以前 ¦ przed 22.10.1931 ¦ voor 3 mei 1931 ¦ 1200 f.Kr. ¦ 1200 p.n.e. ¦ 1200 v. Kr. ¦ " +
			"not 1931 ¦ not printed 1931 ¦ no. 1931 ¦ Negative 1931 ¦ 1931 (before) ¦ 1931, after ¦ 1931 eller senere ¦ prima 1931 ¦ " +
			"før 1931; printed 1981 ¦ Toronto 1931 ¦ 1931 Broadway ¦ box set 1931 ¦ Victoria, B.C. 1931 ¦ XVIIe arrondissement ¦ DC 3 ¦ 1931 bis ¦ 1931, not after ¦ after Christmas 1931 ¦ A1931 ¦ Calgary, AB 1931 ¦ 1931 A. C. Lund", "", "unreadable!"},
	})
}

func TestOtherCalendars(t *testing.T) {
	checkReadings(t, []reading{
		{"dated A.H. 1065 (AD 1654-1655) ¦ 1065 AH (1654-1655) ¦ 1654-1655 (AH 1065) ¦ 1065 (AD 1654-1655) ¦ 1065 AH/1654-1655 AD", "1654/1655", "partial"},
		{"AH 1065/AD 1654 ¦ 1065 H. [1654] ¦ 1654 AD / 1065 AH", "1654", "partial"},
		{"A.H. 1065 ¦ dated AH 1065 ¦ 1065 H. ¦ 1065-1066 AH ¦ AH 1065-1066 ¦ 1065 (Hijri) ¦ 1065, A.H. ¦ Rajab 12, 1065 ¦ 1065 de la Hégira", "", "unreadable!"},
		{"1330 (hijri calendar) ¦ 1700-02-11 (julian calendar)", "", ""},
		{"1931 (Gregorian calendar)", "1931", "partial"},
	})
}

func TestDisplayDates(t *testing.T) {
	for text, want := range map[string]string{
		"1965-08-18T10:30:00Z": "18 August 1965", "2008-11-19 14:02:11": "19 November 2008", "2008-11-19 14:02": "19 November 2008",
		"-0499/-0399": "500-400 BC", "-2099/-1999": "2100-2000 BC", "-04XX": "5th century BC", "printed 1988/05": "printed 1988/05",
	} {
		if got := Parse(text, Unknown).RAD(); got != want {
			t.Errorf("%q is shown as %q, want %q", text, got, want)
		}
	}
}

func TestSpansWithQualifiedEnds(t *testing.T) {
	for _, c := range [][4]string{
		{"ca. 1900", "[1910]", "1900~/1910", "[ca. 1900]-[1910]"},
		{"1900?", "1910", "1900?/1910", "[1900?]-1910"},
		{"1330 (hijri calendar)", "1331 (hijri calendar)", "", "1330 (hijri calendar) - 1331 (hijri calendar)"},
	} {
		checkForms(t, Between(Parse(c[0], Unknown), Parse(c[1], Unknown)), c[2], c[3], "")
	}
}
