package charset

import (
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
)

// western can be told apart in Windows-1252 and in Mac Roman.
var western = []string{
	"1,Montréal\n",
	"1,François Roy\n",
	"1,Bibliothèque\n",
	"1,The miller’s house\n",
	"1,Müller\n",
	"1,“Old Mill”\n",
	"1,1920–25\n",
	"1,Pier — low tide\n",
	"1,“Old Mill” at the miller’s house — 1920–25\n",
	"1,Fête à l’hôtel de ville, Québec\n2,École Sainte-Thérèse, été 1950\n",
	"1,Straße in Köln\n2,Bäckerei Müller, Zürich\n",
	"1,Niños en la estación de Bogotá\n2,José y María, Perú\n",
	"1,Praça da Sé, São Paulo\n2,Estação e armazéns\n",
	"1,Färjan till Åland\n2,Tromsø, Västerås och Malmö\n",
}

func TestWesternTextIsGuessed(t *testing.T) {
	for _, text := range western {
		text = "id,title\n" + text
		expect(t, Text, text, "", result{text: text, name: "UTF-8"})
		expect(t, Text, encode(t, charmap.Windows1252, text), "", result{text, "Windows-1252", true})
		expect(t, Text, encode(t, charmap.Macintosh, text), "", result{text, "Mac Roman", true})
	}
}

func TestUnusualWindowsTextStaysWindows(t *testing.T) {
	for _, text := range []string{
		"©1914", "£5, €6", "3½ × 5¼ in.", "43°39 N", "nº 4, 2ª ed.", "Škoda, Žižek", "ŒUVRES COMPLÈTES", "CAMÕES", "Tír na nÓg", "Þórður Guðmundsson",
		"\u00A0", "«\u00A0Été\u00A0»", "Kodak™ film®", "1920–25", "Smith†", "Jyväskylä, Hämeenlinna, pääty", "Café, once saved as CafÃ© and CrÃ¨me, déjà vu",
		"“Pier”, “Mill” and “Ada’s”, 1920–25, pasted from a Macintosh as the millerÕs",
	} {
		expect(t, Text, encode(t, charmap.Windows1252, text), "", result{text, "Windows-1252", true})
	}
}

func TestOtherEncodingsAreRefusedRatherThanMisread(t *testing.T) {
	for _, c := range []struct {
		enc  encoding.Encoding
		text string
	}{
		{charmap.Windows1251, "Вид на реку зимой"},
		{charmap.KOI8R, "Вид на реку зимой"},
		{charmap.Windows1253, "Το λιμάνι της πόλης"},
		{charmap.Windows1255, "רחוב בעיר העתיקה"},
		{charmap.Windows1256, "شارع في المدينة"},
		{charmap.Windows1250, "Widok na Wisłę, kościół i główną ulicę w Łodzi"},
		{charmap.CodePage850, "Bäckerei Müller in Köln, Grüße aus Zürich"},
		{charmap.CodePage850, "Müller, Zürich"},
		{charmap.CodePage850, "Fête à Montréal, été 1950"},
		{japanese.ShiftJIS, "東京駅の写真"},
		{simplifiedchinese.GBK, "北京火车站的照片"},
		{korean.EUCKR, "서울역 사진"},
	} {
		expectError(t, Text, "id,title\r\n1,Pier\r\n2,"+encode(t, c.enc, c.text), "", "line 3", "--encoding")
	}
}

const row = "1,The pier at low tide\n"

// filler is longer than a head and a window together.
func filler() (text string, lines int) {
	lines = (windowSize + 128<<10) / len(row)
	return strings.Repeat(row, lines), lines
}

func TestFirstByteBeyondASCIIMayComeLate(t *testing.T) {
	ascii, lines := filler()
	text := ascii + "2,Montréal\n"
	expect(t, Text, ascii, "", result{text: ascii, name: "UTF-8"})
	expect(t, Text, text, "", result{text: text, name: "UTF-8"})
	expect(t, Text, encode(t, charmap.Windows1252, text), "", result{text, "Windows-1252", true})
	expect(t, Text, encode(t, charmap.Macintosh, text), "", result{text, "Mac Roman", true})
	expectError(t, Text, ascii+encode(t, charmap.Windows1251, "Вид на реку"), "", fmt.Sprint("line ", lines+1), "--encoding")

	text = declaring("ISO-8859-1", "é"+text)
	expect(t, XML, encode(t, charmap.Windows1252, text), "", result{text: text, name: "Windows-1252"})
}

func TestStrayByteInUTF8IsLeftForTheParser(t *testing.T) {
	ascii, _ := filler()
	for _, between := range []string{"", ascii} {
		raw := "1,Montréal\n" + between + "2,Qu\xE9bec\n"
		expect(t, Text, raw, "", result{text: raw, name: "UTF-8"})
	}
}

func TestGuessIsCheckedToTheEnd(t *testing.T) {
	ascii, lines := filler()
	start := "1,Montr\xE9al\n" + ascii
	expect(t, Text, start+"2,Qu\xE9bec", "", result{"1,Montréal\n" + ascii + "2,Québec", "Windows-1252", true})
	expectError(t, Text, start+"2,Québec, été à Lévis", "", "goes on as UTF-8", "--encoding")
	expectError(t, Text, start+encode(t, charmap.Windows1251, "Вид на реку"), "", fmt.Sprint("line ", lines+2), "--encoding")
}

func TestCharacterAcrossTheWindowsEdge(t *testing.T) {
	for shift := range 5 {
		text := "é" + strings.Repeat("a", windowSize-2-shift) + "🚂é"
		expect(t, Text, text, "", result{text: text, name: "UTF-8"})
	}
}
