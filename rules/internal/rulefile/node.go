// Package rulefile reads profiles and crosswalks as they are written, in YAML or
// CSV, and lays each over the file that it extends. It knows their keys, but not
// what the keys mean.
package rulefile

import (
	"path/filepath"
	"slices"

	"go.yaml.in/yaml/v3"
)

// A Node is a YAML node that knows its file. The zero node is a missing one.
type Node struct {
	*yaml.Node
	File string
}

// Literal makes a node for text that stands in no YAML file.
func Literal(file string, line int, text string) Node {
	return Node{&yaml.Node{Kind: yaml.ScalarNode, Value: text, Line: line}, file}
}

// Missing reports whether the node is absent or null.
func (n Node) Missing() bool { return n.Node == nil || n.Tag == "!!null" }

// Is reports whether the node is there and of this kind.
func (n Node) Is(kind yaml.Kind) bool { return !n.Missing() && n.Kind == kind }

// Folder returns the folder of the node's file, where the paths in it begin.
func (n Node) Folder() string { return filepath.Dir(n.File) }

func (n Node) child(i int) Node {
	c := n.Content[i]
	if c.Kind == yaml.AliasNode {
		c = c.Alias
	}
	return Node{c, n.File}
}

// Problem places a message at the node.
func (n Node) Problem(message string) Problem {
	p := Problem{File: n.File, Message: message}
	if n.Node != nil {
		p.Line = n.Line
	}
	return p
}

// An Entry is one key of a mapping, with its value.
type Entry struct{ Key, Value Node }

// A Mapping is the keys of a YAML mapping, in order.
type Mapping []Entry

// Get returns the value of a key, or a missing node.
func (m Mapping) Get(key string) Node {
	if i := m.index(key); i >= 0 {
		return m[i].Value
	}
	return Node{}
}

func (m Mapping) index(key string) int {
	return slices.IndexFunc(m, func(e Entry) bool { return e.Key.Value == key })
}

// over returns m with its keys replaced and extended by those of top.
func (m Mapping) over(top Mapping) Mapping {
	m = slices.Clone(m)
	for _, e := range top {
		if i := m.index(e.Key.Value); i >= 0 {
			m[i] = e
		} else {
			m = append(m, e)
		}
	}
	return m
}

// Items reads a list. A lone item stands for a list of one.
func (n Node) Items() []Node {
	if n.Missing() {
		return nil
	}
	if n.Kind != yaml.SequenceNode {
		return []Node{n}
	}
	list := make([]Node, len(n.Content))
	for i := range list {
		list[i] = n.child(i)
	}
	return list
}
