package pages

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
)

func TestOneLostValueIsSeen(t *testing.T) {
	bar := ValuesBar(crosswalk.Values{Read: 1_000_000, Mapped: 999_999, Unmapped: 1})
	if got, want := bar.Rects(), []Rect{{"mapped", "0.00%", "99.21%"}, {"unmapped", "99.21%", "0.79%"}}; !slices.Equal(got, want) {
		t.Errorf("the bar is %v, want %v", got, want)
	}
	for n, want := range map[int]string{0: "0%", 1: "<1%", 125_000: "13%", 999_999: ">99%", 1_000_000: "100%"} {
		if got := bar.Share(n); got != want {
			t.Errorf("the share of %d is %s, want %s", n, got, want)
		}
	}
	if rects := ValuesBar(crosswalk.Values{}).Rects(); rects != nil {
		t.Errorf("a bar of nothing is %v", rects)
	}
}

func TestSpansKeepARecordsText(t *testing.T) {
	const s = "`a` is Boats--Ontario; add --set x"
	if got, want := spans(s, false), []span{{"`a` is Boats--Ontario; add ", "--set"}, {" x", ""}}; !slices.Equal(got, want) {
		t.Errorf("a message is cut into %q, want %q", got, want)
	}
	if got := spans(s, true)[0]; got != (span{"", "a"}) {
		t.Errorf("a remedy starts with %q", got)
	}
}

// luminance is that of WCAG 2, for a colour written as rrggbb.
func luminance(t *testing.T, colour string) (sum float64) {
	t.Helper()
	for i, weight := range []float64{0.2126, 0.7152, 0.0722} {
		n, err := strconv.ParseUint(colour[2*i:2*i+2], 16, 8)
		if err != nil {
			t.Fatal(err)
		}
		if c := float64(n) / 255; c <= 0.04045 {
			sum += weight * c / 12.92
		} else {
			sum += weight * math.Pow((c+0.055)/1.055, 2.4)
		}
	}
	return sum
}

func TestTextHasContrast(t *testing.T) {
	pairs := [][2]string{{"on-accent", "accent"}, {"quiet", "track"}, {"card", "error"}}
	for _, ink := range []string{"ink", "quiet", "accent", "error", "warning", "good"} {
		pairs = append(pairs, [2]string{ink, "page"}, [2]string{ink, "card"}, [2]string{ink, "shade"})
	}
	for _, ink := range []string{"error", "warning", "notice", "good"} {
		pairs = append(pairs, [2]string{ink, ink + "-wash"})
	}
	light, dark, _ := strings.Cut(Style, "prefers-color-scheme: dark")
	for scheme, css := range map[string]string{"light": light, "dark": dark} {
		colours := map[string]float64{}
		for _, m := range regexp.MustCompile(`--([a-z-]+): #(\w{6})`).FindAllStringSubmatch(css, -1) {
			colours[m[1]] = luminance(t, m[2]) + 0.05
		}
		for _, pair := range pairs {
			a, b := colours[pair[0]], colours[pair[1]]
			if ratio := max(a, b) / min(a, b); a == 0 || b == 0 || ratio < 4.5 {
				t.Errorf("%s: %s on %s has a contrast of %.2f", scheme, pair[0], pair[1], ratio)
			}
		}
	}
}
