//go:build unix

// Package bench measures the crosswalk command against xsltproc and xmllint on the
// real corpora, and prints ratios of median times and peak memory. Run it with
// make bench, and with CROSSWALK_CORPUS set.
package bench

import (
	"flag"
	"fmt"
	"path/filepath"
	"testing"

	"github.com/crosswalk-engine/crosswalk/internal/dev/corpus"
)

var (
	program = flag.String("program", "../../../bin/crosswalk", "the build to measure")
	rounds  = flag.Int("rounds", 7, "how often each command runs")
)

// A collection is one corpus with the crosswalk and the stylesheet that convert it.
type collection struct {
	name, archive, stylesheet string
	to, extension             string
	// wrapper is the start tag that holds all the records in one file, and id
	// is the one before a record's id.
	wrapper, id string
}

var collections = []collection{
	{"york", "corpus/york/york-mods.tar.gz", "bench/york-to-csv.xsl", "uoft", ".csv", `<modsCollection xmlns="http://www.loc.gov/mods/v3">`, `<identifier type="local">`},
	{"photocat", "corpus/photocat/cushman-photocat.tar.gz", "bench/photocat-to-mods.xsl", "york", ".xml", "<collection>", "id>"},
}

// A bench measures one collection.
type bench struct {
	collection
	program, work string
	rounds        int
}

// BenchmarkCommand has a part for each collection and section, such as york/peers.
// Each takes its own medians, so it is run with -benchtime 1x.
func BenchmarkCommand(b *testing.B) {
	for _, c := range collections {
		b.Run(c.name, func(b *testing.B) {
			c.archive, c.stylesheet = corpus.Path(b, c.archive), corpus.Path(b, c.stylesheet)
			m := bench{c, *program, b.TempDir(), *rounds}
			size, err := m.lay()
			if err != nil {
				b.Fatal(err)
			}
			fmt.Printf("\n%s to %s: %.1f MB in one file. Medians of %d runs, taken by turns.\n", c.name, c.to, float64(size)/1e6, *rounds)
			for _, section := range []struct {
				name string
				run  func() error
			}{{"peers", m.peers}, {"scale", m.scale}, {"cold", m.cold}, {"containers", m.containers}} {
				b.Run(section.name, func(b *testing.B) {
					if err := section.run(); err != nil {
						b.Fatal(err)
					}
				})
			}
		})
	}
}

func (b bench) path(name string) string { return filepath.Join(b.work, name) }

// convert is the plain command: the profile is detected, and every check is on.
func (b bench) convert(output string, args ...string) []string {
	return append([]string{b.program, "convert", "--to", b.to, "-o", b.path(output)}, args...)
}

func (b bench) xsltproc(input string) []string {
	return []string{"xsltproc", "-o", b.path("xslt.out"), b.stylesheet, input}
}

func (b bench) peers() error {
	all, out := b.path("1.xml"), "out"+b.extension
	m, err := race(b.rounds, b.convert(out, all), b.convert(out, "--jobs", "1", all), b.convert(out, "--jobs", "2", all),
		b.xsltproc(all), []string{"xmllint", "--stream", "--noout", all})
	if err != nil {
		return err
	}
	ours, one, two, xslt, lint := m[0], m[1], m[2], m[3], m[4]
	row("crosswalk", ours, "%.1f times xsltproc's speed", xslt.over(ours))
	row("xsltproc", xslt, "")
	row("xmllint --stream", lint, "%.1f times xsltproc's speed", xslt.over(lint))
	row("--jobs 1", one, "")
	row("--jobs 2", two, "%.2f times one job's speed", one.over(two))
	return nil
}

func (b bench) scale() error {
	out, report := "out"+b.extension, b.path("report.json")
	m, err := race(b.rounds, b.convert(out, "--report", report, b.path("1.xml")), b.convert(out, "--report", report, b.path("10.xml")))
	if err != nil {
		return err
	}
	row("with a JSON report", m[0], "")
	row("  ten times the input", m[1], "%.1f times the time", m[1].over(m[0]))
	return nil
}

func (b bench) cold() error {
	one := b.path("one.xml")
	m, err := race(15*b.rounds, b.convert("out"+b.extension, one), b.xsltproc(one))
	if err != nil {
		return err
	}
	row("one record", m[0], "%.1f times xsltproc's time", m[0].over(m[1]))
	row("  xsltproc", m[1], "")
	return nil
}

// containers times each other way in and out, and then four times as much.
func (b bench) containers() error {
	all, out := b.path("1.xml"), "out"+b.extension
	for _, sheet := range []string{"in.csv", "in.xlsx"} {
		if _, err := run([]string{b.program, "convert", "-o", b.path(sheet), all}); err != nil {
			return err
		}
	}
	for _, way := range []struct{ name, input, output string }{
		{"from a folder", b.path("files"), out},
		{"from tar.gz", b.archive, out},
		{"from CSV", b.path("in.csv"), out},
		{"from XLSX", b.path("in.xlsx"), out},
		{"to CSV", all, "out.csv"},
		{"to XLSX", all, "out.xlsx"},
	} {
		in := way.input
		m, err := race(min(b.rounds, 3), b.convert(way.output, in), b.convert(way.output, in, in, in, in))
		if err != nil {
			return err
		}
		row(way.name, m[0], "four times the input: %.1f times the time, %.0f MiB", m[1].over(m[0]), m[1].mebibytes)
	}
	return nil
}

func row(name string, m measurement, format string, figures ...any) {
	fmt.Printf("  %-22s %8.1f ms %5.0f MiB   %s\n", name, m.seconds*1000, m.mebibytes, fmt.Sprintf(format, figures...))
}
