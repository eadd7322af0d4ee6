package expression

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/rules/internal/functions"
)

// A rewriter resolves the names in a checked syntax tree, and replaces them
// with calls of the hidden functions.
type rewriter struct {
	names   Names
	program *Program
	errs    []error
	// loose are the mentions of part, record and params that no member access
	// or date function has taken yet.
	loose []*ast.IdentifierNode
}

func (r *rewriter) rewrite(root *ast.Node) error {
	ast.Walk(root, visitor(r.visit))
	for _, name := range r.loose {
		r.fail(fmt.Errorf(`%s needs a name after it, as in %[1]s.title or %[1]s["Date taken"]`, name.Value))
	}
	return errors.Join(r.errs...)
}

func (r *rewriter) fail(err error) { r.errs = append(r.errs, err) }

func (r *rewriter) visit(node *ast.Node) {
	switch n := (*node).(type) {
	case *ast.IdentifierNode:
		r.identifier(node, n)
	case *ast.MemberNode:
		r.member(node, n)
	case *ast.CallNode:
		r.call(node, n)
	case *ast.BinaryNode:
		if n.Operator == "??" {
			n.Left = hidden("$filled", n.Left)
		}
	case *ast.PredicateNode:
		n.Node = hidden("$step", n.Node)
	}
}

func (r *rewriter) identifier(node *ast.Node, n *ast.IdentifierNode) {
	switch n.Value {
	case "value":
		r.needValue()
		r.program.ReadsValue = true
		ast.Patch(node, hidden("$value"))
	case "id":
		r.program.ReadsID = true
		ast.Patch(node, hidden("$id"))
	case "part", "record", "params":
		r.loose = append(r.loose, n)
	default:
		if n.Value[0] == '$' {
			r.fail(fmt.Errorf("there is no variable %q", n.Value))
		}
	}
}

func (r *rewriter) needValue() bool {
	if r.names.Part == nil {
		r.fail(errors.New("value and part need a rule with from; without it, read a field as record.NAME"))
	}
	return r.names.Part != nil
}

// take claims a mention of part, record or params, and says which it is.
func (r *rewriter) take(node ast.Node) string {
	i := slices.IndexFunc(r.loose, func(n *ast.IdentifierNode) bool { return ast.Node(n) == node })
	if i < 0 {
		return ""
	}
	name := r.loose[i].Value
	r.loose = slices.Delete(r.loose, i, i+1)
	return name
}

func (r *rewriter) member(node *ast.Node, n *ast.MemberNode) {
	key, ok := n.Property.(*ast.StringNode)
	if !ok {
		return
	}
	switch r.take(n.Node) {
	case "part":
		if !r.needValue() {
			return
		}
		name, err := r.names.Part(key.Value)
		if err != nil {
			r.fail(err)
		}
		r.program.ReadsParts = append(r.program.ReadsParts, name)
		ast.Patch(node, hidden("$part", &ast.StringNode{Value: name}))
	case "record":
		ast.Patch(node, hidden("$field", r.source(key.Value)))
	case "params":
		text, ok := r.names.Params[key.Value]
		if !ok {
			r.fail(fmt.Errorf("there is no parameter %q under params%s", key.Value, suggest.Hint(key.Value, slices.Sorted(maps.Keys(r.names.Params)))))
		}
		ast.Patch(node, &ast.StringNode{Value: text})
	}
}

func (r *rewriter) source(name string) ast.Node {
	part := r.find(r.names.Source, name)
	if part != nil {
		r.program.ReadsRecord = append(r.program.ReadsRecord, part)
	}
	return &ast.ConstantNode{Value: part}
}

func (r *rewriter) find(in func(string) (*crosswalk.Part, error), name string) *crosswalk.Part {
	if in == nil {
		r.fail(fmt.Errorf("there is no record here to read %q from", name))
		return nil
	}
	part, err := in(name)
	if err != nil {
		r.fail(err)
	}
	return part
}

// call gives each of our functions the scope as its first argument.
func (r *rewriter) call(node *ast.Node, n *ast.CallNode) {
	callee, ok := n.Callee.(*ast.IdentifierNode)
	if !ok || configuration().Functions[callee.Value] == nil {
		return
	}
	switch callee.Value {
	case "values":
		r.values(node, n.Arguments[0])
		return
	case "written":
		if name, ok := n.Arguments[0].(*ast.StringNode); ok {
			ast.Patch(node, hidden("$written", &ast.ConstantNode{Value: r.find(r.names.Target, name.Value)}))
		} else {
			r.fail(errors.New(`written takes a field's name in quotes, as in written("title")`))
		}
		return
	case "used":
		r.needValue()
		ast.Patch(node, hidden("$used"))
		return
	case "lookup":
		r.lookup(n.Arguments)
	}
	if first, ok := n.Arguments[0].(*ast.IdentifierNode); ok && first.Value == "part" {
		r.take(first)
		r.needValue()
		r.program.ReadsValue = true
		r.program.ReadsParts = append(r.program.ReadsParts, functions.DateParts...)
		n.Arguments[0] = &ast.IdentifierNode{Value: "$env"}
	}
	ast.Patch(node, hidden(callee.Value, n.Arguments...))
}

// values turns the reading of a first text into the reading of them all.
func (r *rewriter) values(node *ast.Node, arg ast.Node) {
	if name, ok := arg.(*ast.StringNode); ok {
		ast.Patch(node, hidden("$fields", r.source(name.Value)))
		return
	}
	if read, ok := arg.(*ast.CallNode); ok {
		if callee, ok := read.Callee.(*ast.IdentifierNode); ok && (callee.Value == "$field" || callee.Value == "$part") {
			ast.Patch(node, hidden(callee.Value+"s", read.Arguments[1]))
			return
		}
	}
	r.fail(errors.New("values takes a field or a part, as in values(record.title) or values(part.role)"))
}

// lookup checks the table's name, and puts it first.
func (r *rewriter) lookup(args []ast.Node) {
	unknown := ""
	for i, arg := range args {
		if name, ok := arg.(*ast.StringNode); ok {
			if r.names.Tables[name.Value] != nil {
				args[0], args[i] = args[i], args[0]
				return
			}
			if unknown == "" {
				unknown = name.Value
			}
		}
	}
	if unknown == "" {
		r.fail(errors.New(`lookup needs a table's name in quotes, as in lookup("formats", value)`))
		return
	}
	r.fail(fmt.Errorf("there is no table %q under tables%s", unknown, suggest.Hint(unknown, slices.Sorted(maps.Keys(r.names.Tables)))))
}

// hidden makes a call whose first argument is the scope.
func hidden(name string, args ...ast.Node) ast.Node {
	return &ast.CallNode{
		Callee:    &ast.IdentifierNode{Value: name},
		Arguments: append([]ast.Node{&ast.IdentifierNode{Value: "$env"}}, args...),
	}
}
