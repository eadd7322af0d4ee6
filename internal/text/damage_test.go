package text

import "testing"

func TestRepair(t *testing.T) {
	for damaged, want := range map[string]string{
		"espaÃ±oles": "españoles", "itâ€™s Zoë": "it’s Zoë", "CafÃƒÂ©": "Café", "ÐœÐ¸Ñ€": "Мир", "Å‚Ã³dÅº": "łódź",
		"«CAFÉ»": "«CAFÉ»", "SÃO PAULO": "SÃO PAULO", "été…": "été…", "Ångström": "Ångström", "plain": "plain",
	} {
		if got := Repair(damaged); got != want {
			t.Errorf("%q gives %q, want %q", damaged, got, want)
		}
	}
}
