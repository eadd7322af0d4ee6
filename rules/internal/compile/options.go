package compile

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/codes"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/dates"
	"github.com/crosswalk-engine/crosswalk/rules/internal/profile"
	"github.com/crosswalk-engine/crosswalk/rules/internal/program"
	"github.com/crosswalk-engine/crosswalk/rules/internal/rulefile"
)

// Options are the command's flags that shape a program.
type Options struct {
	// Set holds NAME=TEXT pairs, and Map FIELD=EXPRESSION pairs.
	Set, Map                           []string
	IncludePrivate, IncludeUnpublished bool
	DateOrder                          string
}

// A setting is one NAME=TEXT of --set.
type setting struct {
	at         rulefile.Node
	name, text string
}

// bindParams gives the parameters their values, and returns the other settings.
func (c *compiler) bindParams() []setting {
	var others []setting
	for _, pair := range c.Options.Set {
		name, s, ok := cutPair(pair)
		if !ok {
			c.Add(rulefile.Literal("--set "+text.Shorten(pair, 40), 0, ""), `write it as NAME=TEXT, as in --set publisher="Harbour Press"`)
		} else if _, isParam := c.program.Params[name]; isParam {
			c.program.Params[name] = text.Clean(s)
		} else {
			others = append(others, setting{rulefile.Literal("--set "+name, 0, ""), name, s})
		}
	}
	return others
}

// sets compiles the settings that name fields. Values come before their parts.
func (c *compiler) sets(settings []setting) {
	var values, parts []program.Fill
	for _, s := range settings {
		part, _, err := c.Target.Resolve(s.name, profile.AsTarget, "")
		if err != nil {
			c.unknownSetting(s, err)
			continue
		}
		texts := []string{s.text}
		if part.Main() && part.Field.Repeatable && c.Target.Sheet.Columns != nil {
			texts = strings.Split(s.text, "|") // as it is typed in that institution's sheet
		}
		fills := &values
		if !part.Main() {
			fills = &parts
		}
		i := slices.IndexFunc(*fills, func(f program.Fill) bool { return f.To == part })
		if i < 0 {
			i = len(*fills)
			*fills = append(*fills, program.Fill{To: part})
		} else if !part.Repeatable && (!part.Main() || !part.Field.Repeatable) {
			(*fills)[i].Pieces = nil // the last word wins, as with any flag
		}
		for _, t := range texts {
			t = text.Clean(t)
			if t != "" {
				(*fills)[i].Pieces = append((*fills)[i].Pieces, crosswalk.Piece{Part: part, Text: t})
			}
		}
	}
	c.program.Fills = slices.Concat(values, parts)
	for _, fill := range values {
		if len(fill.Pieces) > 0 && c.Target.DeniesSharing(fill.To.Field) {
			name := fill.To.Field.Name
			c.program.Findings = append(c.program.Findings, crosswalk.Finding{Level: crosswalk.Warning, Code: codes.NotShared, Field: name,
				Message: "--set gives the same " + name + " to every record that has none"})
		}
	}
}

func (c *compiler) unknownSetting(s setting, err error) {
	known := slices.Sorted(maps.Keys(c.program.Params))
	if c.OtherParams != nil {
		known = append(known, c.OtherParams()...)
	}
	if hint := suggest.Hint(s.name, known); hint == "" {
		c.Add(s.at, "%v", err)
	} else if !slices.Contains(known, s.name) {
		c.Add(s.at, "there is no field or parameter %q%s", s.name, hint)
	}
}

// cutPair cuts NAME=TEXT at the first equals sign that is not inside the
// brackets of a path.
func cutPair(pair string) (name, rest string, ok bool) {
	depth := 0
	for i, r := range pair {
		switch {
		case r == '[':
			depth++
		case r == ']':
			depth--
		case r == '=' && depth == 0:
			name = strings.TrimSpace(pair[:i])
			return name, pair[i+1:], name != ""
		}
	}
	return "", "", false
}

// DateOrder reads the value of --date-order.
func DateOrder(name string) (dates.Order, error) {
	switch name {
	case "":
		return 0, nil
	case "dmy":
		return dates.DMY, nil
	case "mdy":
		return dates.MDY, nil
	}
	return 0, fmt.Errorf("there is no date order %q; give dmy or mdy", name)
}
