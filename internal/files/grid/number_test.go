package grid

import "testing"

func TestNumberText(t *testing.T) {
	const august18 = 23972 // 1965
	tests := []struct {
		code  string
		value float64
		want  string
	}{
		{"General", 1958, "1958"},
		{"General", 1234567890123456, "1234567890123456"},
		{"General", 0.30000000000000004, "0.3"},
		{"General", 0.00000012, "0.00000012"},
		{"General", -79.38, "-79.38"},
		{"@", 12, "12"},
		{"00000", 123, "00123"},
		{"000", 12345, "12345"},
		{`"ASC"0000`, 412, "ASC0412"},
		{`000\-0000`, 12345, "001-2345"},
		{"0.00", 1998.1, "1998.10"},
		{"0.00", 43.65321, "43.65321"},
		{"#,##0", 1234567, "1234567"},
		{`0.0" cm"`, 12, "12.0 cm"},
		{`General" days"`, 2.5, "2.5 days"},
		{"0%", 0.07, "7%"},
		{`[$€-407]#,##0.00;[Red]\-0.00`, 12.5, "€12.50"},
		{`_(* #,##0.00_);_(* \(#,##0.00\)`, -3, "-3.00"},
		{"0.00E+00", 1234567890123456, "1234567890123456"},
		{"# ?/?", 2.5, "2.5"},
		{`0,"K"`, 12000, "12000"},
		{"mm-dd-yy", august18, "1965-08-18"},
		{"d-mmm-yy", august18 + 0.6, "1965-08-18"},
		{`[$-F800]dddd\,\ mmmm\ dd\,\ yyyy`, august18, "1965-08-18"},
		{"DD/MM/YYYY;@", august18, "1965-08-18"},
		{`yyyy"年"m"月"`, august18, "1965-08"},
		{"mmm-yy", august18, "1965-08"},
		{"yyyy", august18, "1965"},
		{"d-mmm", august18, "18 August"},
		{"m/d/yy h:mm", august18 + 0.604166666666, "1965-08-18T14:30"},
		{"yyyy-mm-dd hh:mm:ss.000", august18 + 0.5, "1965-08-18T12:00:00"},
		{"h:mm AM/PM", 0.75, "18:00"},
		{"[h]:mm:ss", 1.5, "36:00:00"},
		{"mm:ss", 0.03125, "00:45:00"},
		{"yyyy-mm-dd", 1, "1900-01-01"},
		{"yyyy-mm-dd", 59, "1900-02-28"},
		{"yyyy-mm-dd", 61, "1900-03-01"},
		{"yyyy-mm-dd", -11870, "1867-07-01"},
		{"yyyy-mm-dd", 0, "0"},
		{"yyyy-mm-dd", 19650818, "19650818"},
	}
	for _, test := range tests {
		styles := newNumberStyles([]int{200}, map[int]string{200: test.code}, false)
		if got := styles.text(test.value, 0); got != test.want {
			t.Errorf("%v as %s = %q, want %q", test.value, test.code, got, test.want)
		}
	}
}
