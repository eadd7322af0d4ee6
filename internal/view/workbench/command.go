package workbench

import (
	"path/filepath"
	"strings"

	"github.com/crosswalk-engine/crosswalk/internal/text"
)

// command gives the line that makes the same output and report, when it is run
// in a folder that holds the files and the downloaded rules, fixes and terms.
func (q *request) command(output string) string {
	words := q.arguments(output)
	for i, word := range words {
		words[i] = text.ShellWord(word)
	}
	return "crosswalk " + strings.Join(words, " ")
}

func (q *request) arguments(output string) []string {
	s := q.settings()
	words := []string{"convert"}
	option := func(flag, value string) {
		if value != "" {
			words = append(words, flag, value)
		}
	}
	toggle := func(flag string, isOn bool) {
		if isOn {
			words = append(words, flag)
		}
	}
	option("--from", s.From)
	option("--to", s.To)
	option("--rules", s.RuleFile)
	for _, pair := range s.Rules.Set {
		option("--set", pair)
	}
	for _, pair := range s.Rules.Map {
		option("--map", pair)
	}
	for _, name := range s.FixesFiles {
		option("--fixes", name)
	}
	option("--terms", s.TermsFile)
	option("--date-order", q.DateOrder)
	option("--encoding", q.Encoding)
	option("--sheet", q.Sheet)
	option("--collection-config", q.upload.config)
	toggle("--include-private", q.IncludePrivate)
	toggle("--include-unpublished", q.IncludeUnpublished)
	toggle("--strict", q.Strict)
	if filepath.Ext(output) != "."+q.Format {
		option("--format", q.Format)
	}
	option("-o", output)
	option("--report", htmlReport)
	for _, name := range q.upload.names {
		if strings.HasPrefix(name, "-") {
			name = "./" + name
		}
		words = append(words, name)
	}
	return words
}
