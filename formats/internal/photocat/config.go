package photocat

import (
	"strings"

	"github.com/crosswalk-engine/crosswalk/formats/internal/xmlscan"
)

// Configuration is the root of a collection's configuration.
var Configuration = xmlscan.Name{Space: "info:ico/collection", Local: "configuration"}

// A Config is what a collection's configuration says of its fields, by name.
type Config struct {
	Labels  map[string]string
	Private map[string]bool
}

// ReadConfig reads a parsed configuration.
func ReadConfig(tree *xmlscan.Tree) Config {
	c := Config{Labels: map[string]string{}, Private: map[string]bool{}}
	for _, n := range tree.Nodes {
		parent := &tree.Nodes[n.Parent]
		name := attr(parent, "type")
		switch {
		case parent.Local != "field" || name == "":
		case n.Local == "displayLabel" && n.Text != "":
			c.Labels[name] = n.Text
		case n.Local == "private" && (strings.EqualFold(n.Text, "true") || n.Text == "1"):
			c.Private[name] = true
		}
	}
	return c
}
