package expression

import (
	"reflect"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
)

// expr counts the characters of a text in len, but its bytes in slices and in
// indexOf. These make all count characters, so that none is cut in half.

// byCharacters rewrites a slice or a search.
func byCharacters(node *ast.Node) {
	mayBeText := func(n ast.Node) bool {
		return n.Type().Kind() == reflect.String || n.Type().Kind() == reflect.Interface
	}
	switch n := (*node).(type) {
	case *ast.SliceNode:
		if mayBeText(n.Node) {
			n.Node = direct(apart, n.Node)
			*node = direct(together, n)
		}
	case *ast.BuiltinNode:
		if search := searches[n.Name]; search != nil && len(n.Arguments) == 2 {
			*node = direct(func(s, part any) any { return placeOf(s.(string), search(s.(string), part.(string))) }, n.Arguments...)
		}
	}
}

var searches = map[string]func(s, part string) int{"indexOf": strings.Index, "lastIndexOf": strings.LastIndex}

// characters is a text that has been taken apart.
type characters []string

func apart(v any) any {
	if s, ok := v.(string); ok {
		return characters(strings.Split(s, ""))
	}
	return v
}

func together(v any) any {
	if list, ok := v.(characters); ok {
		return strings.Join(list, "")
	}
	return v
}

func placeOf(s string, offset int) int {
	if offset < 0 {
		return offset
	}
	return utf8.RuneCountInString(s[:offset])
}
