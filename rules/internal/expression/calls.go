package expression

import (
	"reflect"
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/crosswalk-engine/crosswalk/rules/internal/functions"
)

// The rewriter turns names and calls into calls of Go closures. expr calls
// func(any) any and func(any, any) any directly, whereas for any other
// signature it allocates a list of arguments on every run.

func direct[F func(any) any | func(any, any) any](f F, args ...ast.Node) *ast.CallNode {
	callee := &ast.ConstantNode{Value: f}
	callee.SetType(reflect.TypeFor[F]())
	return &ast.CallNode{Callee: callee, Arguments: args}
}

func theScope() ast.Node { return &ast.IdentifierNode{Value: "$env"} }

// reading makes a node that asks the scope for something.
func reading(read func(*Scope) any) *ast.CallNode {
	return direct(func(s any) any { return read(s.(*Scope)) }, theScope())
}

// readingText is reading for a text. Its type lets expr compare it without reflection.
func readingText(read func(*Scope) string) ast.Node {
	node := direct(func(s any) any {
		if text := read(s.(*Scope)); text != "" {
			return text
		}
		return "" // as a constant, it is not allocated
	}, theScope())
	node.SetType(reflect.TypeFor[string]())
	return node
}

// calling makes a node that calls a function. f(a, b, c) becomes
// call(push(push(scope, a), b), c).
func calling(f *functions.Function, args []ast.Node) ast.Node {
	scope, n := theScope(), len(args)
	for _, arg := range args[:n-1] {
		scope = direct(push, scope, arg)
	}
	return direct(func(s, last any) any { return push(s, last).(*Scope).call(f, n) }, scope, args[n-1])
}

func push(scope, arg any) any {
	s := scope.(*Scope)
	s.arguments = append(s.arguments, arg)
	return scope
}

// filled makes an empty text or list count as missing, for a ?? b.
func filled(v any) any {
	switch v := v.(type) {
	case string:
		if v == "" {
			return nil
		}
	case []string:
		if !slices.ContainsFunc(v, func(s string) bool { return s != "" }) {
			return nil
		}
	case []any:
		if len(v) == 0 {
			return nil
		}
	}
	return v
}

// step counts one turn of a loop against the budget.
func step(scope, result any) any {
	s := scope.(*Scope)
	s.steps++
	if s.steps > maxSteps {
		panic(errBudget)
	}
	return result
}
