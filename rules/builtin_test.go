package rules_test

import (
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/rules"
)

func loadBuiltin(t testing.TB, name string) *rules.Crosswalk {
	t.Helper()
	from, to, _ := strings.Cut(name, "-to-")
	walk, err := rules.Load(from, to)
	if err != nil {
		t.Fatal(err)
	}
	return walk
}

func TestBuiltinProfilesLoad(t *testing.T) {
	for _, name := range rules.Profiles() {
		if p, err := rules.New(rules.Options{}).Profile(name); err != nil {
			t.Error(err)
		} else if p.Name != name || p.Description == "" {
			t.Errorf("%s is named %q and described as %q", name, p.Name, p.Description)
		}
	}
}

func TestBuiltinCrosswalksPassTheirTests(t *testing.T) {
	for _, name := range rules.Crosswalks() {
		t.Run(name, func(t *testing.T) {
			results, err := loadBuiltin(t, name).Test()
			if err != nil || len(results) == 0 {
				t.Fatalf("%d tests, %v", len(results), err)
			}
			for _, r := range results {
				if len(r.Differences) > 0 {
					t.Errorf("%s\n%s", r.Problem, strings.Join(r.Differences, "\n"))
				}
			}
		})
	}
}
