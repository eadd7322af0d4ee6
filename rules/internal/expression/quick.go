package expression

import (
	"slices"

	"github.com/expr-lang/expr/ast"
)

// Most conditions only compare a part with a literal, or ask whether a field is
// written. A quick test answers those without expr's machine.

// A quickTest is false wherever its condition is. If it is whole, it is also true
// wherever that is.
type quickTest struct {
	holds   func(*Scope) bool
	isWhole bool
}

// quicken finds the quick test of a node whose children have been rewritten.
func (r *rewriter) quicken(node ast.Node) {
	switch n := node.(type) {
	case *ast.UnaryNode:
		if inner := r.tests[n.Node]; inner.isWhole && (n.Operator == "!" || n.Operator == "not") {
			r.tests[node] = quickTest{func(s *Scope) bool { return !inner.holds(s) }, true}
		}
	case *ast.BinaryNode:
		r.tests[node] = r.quickBinary(n)
	}
}

func (r *rewriter) quickBinary(n *ast.BinaryNode) quickTest {
	left, right := r.tests[n.Left], r.tests[n.Right]
	switch n.Operator {
	case "&&", "and":
		if left.isWhole && right.holds != nil {
			return quickTest{func(s *Scope) bool { return left.holds(s) && right.holds(s) }, right.isWhole}
		}
		return quickTest{left.holds, false}
	case "||", "or":
		if left.isWhole && right.isWhole {
			return quickTest{func(s *Scope) bool { return left.holds(s) || right.holds(s) }, true}
		}
	case "==", "!=", ">":
		return r.quickComparison(n)
	case "in":
		read, list := r.quickText(n.Left), literals(n.Right)
		if read != nil && list != nil {
			return quickTest{func(s *Scope) bool { return slices.Contains(list, read(s)) }, true}
		}
	}
	return quickTest{}
}

func (r *rewriter) quickComparison(n *ast.BinaryNode) quickTest {
	isEqual := n.Operator == "=="
	if left, right := r.quickText(n.Left), r.quickText(n.Right); left != nil && right != nil && n.Operator != ">" {
		return quickTest{func(s *Scope) bool { return (left(s) == right(s)) == isEqual }, true}
	}
	length, isCall := n.Left.(*ast.BuiltinNode)
	number, isNumber := n.Right.(*ast.IntegerNode)
	if !isCall || !isNumber || length.Name != "len" || number.Value != 0 || r.written[length.Arguments[0]] == nil {
		return quickTest{}
	}
	part := r.written[length.Arguments[0]]
	return quickTest{func(s *Scope) bool { return s.isWritten(part) != isEqual }, true}
}

// quickText returns the reading of a literal, a part, a field or a sum of them, or nil.
func (r *rewriter) quickText(node ast.Node) func(*Scope) string {
	switch n := node.(type) {
	case *ast.StringNode:
		return func(*Scope) string { return n.Value }
	case *ast.BinaryNode:
		if left, right := r.quickText(n.Left), r.quickText(n.Right); n.Operator == "+" && left != nil && right != nil {
			return func(s *Scope) string { return left(s) + right(s) }
		}
	}
	return r.texts[node]
}

// literals returns the texts of a list that holds nothing else, or nil.
func literals(node ast.Node) (texts []string) {
	list, ok := node.(*ast.ArrayNode)
	for i := 0; ok && i < len(list.Nodes); i++ {
		item, isText := list.Nodes[i].(*ast.StringNode)
		if !isText {
			return nil
		}
		texts = append(texts, item.Value)
	}
	return texts
}
