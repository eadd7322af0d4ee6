package rules

import (
	"fmt"
	"slices"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/internal/text"
	"github.com/crosswalk-engine/crosswalk/rules/internal/compile"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
	"github.com/crosswalk-engine/crosswalk/rules/internal/functions"
)

// An Expression is one expression of the rule language, run on texts that
// belong to no record. It is not safe for concurrent use.
type Expression struct {
	program *expression.Program
	scope   expression.Scope
}

// Expression compiles an expression that sees value, and no record.
func (l *Library) Expression(source string) (*Expression, error) {
	return compileAlone(source, l.options.DateOrder, nil, nil)
}

// Expression compiles an expression that sees value, and the crosswalk's
// tables and parameters.
func (c *Crosswalk) Expression(source string) (*Expression, error) {
	return compileAlone(source, c.input.Options.DateOrder, c.program.Tables, c.program.Params)
}

func compileAlone(source, order string, tables map[string]functions.Table, params map[string]string) (*Expression, error) {
	e := &Expression{}
	var err error
	if e.scope.Order, err = compile.DateOrder(order); err != nil {
		return nil, err
	}
	e.scope.Tables = tables
	noPart := func(name string) (string, error) {
		return "", fmt.Errorf("a lone text has no part %q; use value", name)
	}
	if e.program, err = expression.Compile(source, expression.Anything, expression.Names{Part: noPart, Params: params, Tables: tables}); err != nil {
		return nil, err
	}
	return e, nil
}

// ReadsValue reports whether the result depends on the value.
func (e *Expression) ReadsValue() bool { return e.program.ReadsValue }

// Eval returns the texts that the expression makes of a value, one for each
// item of a list, and the findings that its functions raise.
func (e *Expression) Eval(value string) ([]string, []crosswalk.Finding, error) {
	e.scope.Text = text.Clean(value)
	texts, err := e.scope.Texts(nil, e.program)
	var findings []crosswalk.Finding
	for _, r := range e.scope.Remarks {
		// Two functions may remark on one text in the same words.
		if f := (crosswalk.Finding{Level: r.Level, Code: r.Code, Value: r.Text, Message: r.Message}); !slices.Contains(findings, f) {
			findings = append(findings, f)
		}
	}
	return texts, findings, err
}
