package xpath

import (
	"errors"
	"fmt"
	"strconv"
)

// Parse reads a path. "" and "." are the empty path. The prefix mods: and a
// leading mods/ or /mods/ are taken off, and predicates are put in canonical
// order. An error quotes the path and says what to write.
func Parse(s string) (Path, error) {
	in := scanner{s}
	p, err := in.path()
	if err != nil {
		return Path{}, fmt.Errorf("path %#.200q: %w", s, err)
	}
	return p, nil
}

func (s *scanner) path() (Path, error) {
	if s.done() {
		return Path{}, nil
	}
	if here := *s; here.take(".") && (here.done() || !here.sees("//") && here.take("/")) {
		if *s = here; s.done() {
			return Path{}, nil
		}
	}
	absolute := !s.sees("//") && s.take("/")
	p, err := s.steps()
	switch {
	case err != nil:
		return Path{}, err
	case len(p.Steps) > 0 && p.Steps[0].isRoot():
		return Path{Steps: append([]Step(nil), p.Steps[1:]...), Attr: p.Attr}, nil
	case absolute:
		return Path{}, errors.New(`a path starts inside the record; leave out the leading "/" and any element around the record`)
	}
	return p, nil
}

func (s *scanner) steps() (Path, error) {
	var p Path
	for !s.take("@") {
		step, err := s.step()
		if err != nil {
			return p, err
		}
		p.Steps = append(p.Steps, step)
		if s.done() {
			return p, nil
		}
		if s.sees("//") || !s.take("/") {
			return p, s.unexpected(`"/" or a predicate in brackets`)
		}
	}
	var err error
	if p.Attr, err = s.attribute(); err != nil {
		return p, err
	}
	if !s.done() {
		return p, fmt.Errorf("nothing can follow @%s; end the path there", p.Attr)
	}
	if n := len(p.Steps); n > 0 && p.Steps[n-1].Forbids(p.Attr) {
		return p, fmt.Errorf("%s never has @%s; take out the not()", p.Steps[n-1], p.Attr)
	}
	return p, nil
}

// attribute reads the name after an @.
func (s *scanner) attribute() (Name, error) {
	name, ok := s.name()
	if !ok {
		return name, s.unexpected("the name of an attribute")
	}
	return name, nil
}

func (s *scanner) step() (Step, error) {
	name, ok := s.name()
	if !ok {
		return Step{}, s.unexpected("the name of an element")
	}
	if s.sees("(") {
		return Step{}, fmt.Errorf("%s() is not supported; end the path at the element or attribute that holds the text", name)
	}
	step := Step{Name: name}
	for s.take("[") {
		// In XPath, a[2][@b="c"] is not a[@b="c"][2], and only the latter can be written.
		if step.Position > 0 {
			return step, fmt.Errorf(`nothing can follow the position of %s; put it last, as in %[1]s[@type="value"][%d]`, name, step.Position)
		}
		if err := s.bracket(&step); err != nil {
			return step, err
		}
	}
	step = step.canonical()
	return step, contradiction(step)
}

// bracket reads what follows a "[", up to and including its "]".
func (s *scanner) bracket(step *Step) error {
	if digits := s.digits(); digits != "" {
		return s.position(step, digits)
	}
	for {
		if err := s.predicate(step); err != nil {
			return err
		}
		switch {
		case s.take("]"):
			return nil
		case s.keyword("and"):
		case s.sees("@"), s.sees(","), s.keyword("not"):
			return errors.New(`two predicates need "and" between them, as in [@authority="lcsh" and @type="text"]`)
		default:
			return s.unexpected(`"]"`)
		}
	}
}

func (s *scanner) position(step *Step, digits string) error {
	n, err := strconv.ParseInt(digits, 10, 16)
	if err != nil || n == 0 {
		return fmt.Errorf("there is no position %.20s; write [1] for the first %s", digits, step.Name)
	}
	step.Position = int(n)
	if s.keyword("and") {
		return errPositionShared()
	}
	if !s.take("]") {
		return s.unexpected(`"]"`)
	}
	return nil
}

func errPositionShared() error {
	return errors.New(`a position needs brackets of its own, as in [@type="value"][2]`)
}

func (s *scanner) predicate(step *Step) error {
	if s.take("@") {
		return s.equality(step)
	}
	if s.digits() != "" {
		return errPositionShared()
	}
	name, ok := s.name()
	switch {
	case !ok:
		return s.unexpected(`@name="value", not(@name) or a position`)
	case name == Name{Local: "not"} && s.take("("):
		return s.absence(step)
	case s.sees("("):
		return fmt.Errorf(`%s() is not supported; write [@name="value"], [not(@name)] or a position such as [1]`, name)
	}
	return fmt.Errorf(`a predicate tests an attribute, so %s needs an @; write [@%[1]s="value"]`, name)
}

// equality reads what follows the @ of [@a="v"].
func (s *scanner) equality(step *Step) error {
	attr, err := s.attribute()
	if err != nil {
		return err
	}
	if s.sees("]") || s.keyword("and") {
		return fmt.Errorf(`[@%s] does not say what to write; write [@%[1]s="value"], or %s/@%[1]s for the attribute itself`, attr, step.Name)
	}
	if !s.take("=") {
		return s.unexpected(`="value"`)
	}
	value, err := s.quoted(attr)
	step.Equal = append(step.Equal, Test{attr, value})
	return err
}

// absence reads what follows "not(".
func (s *scanner) absence(step *Step) error {
	if !s.take("@") {
		return errors.New("not() takes an attribute with its @; write [not(@name)] or [not(@*)]")
	}
	if s.take("*") {
		step.Bare = true
	} else {
		attr, err := s.attribute()
		if err != nil {
			return err
		}
		if s.sees("=") {
			return fmt.Errorf(`not(@%s="…") does not say what to write; write [not(@%[1]s)] or [@%[1]s="value"]`, attr)
		}
		step.Absent = append(step.Absent, attr)
	}
	if !s.take(")") {
		return s.unexpected(`")"`)
	}
	return nil
}

// contradiction refuses a canonical step that no element can match.
func contradiction(step Step) error {
	for i, t := range step.Equal {
		if step.Forbids(t.Attr) {
			return fmt.Errorf("%s cannot both have and lack @%s; keep one of the two predicates", step.Name, t.Attr)
		}
		if i > 0 && step.Equal[i-1].Attr == t.Attr {
			return fmt.Errorf("%s cannot have both %s and %s; keep one of the two predicates", step.Name, step.Equal[i-1], t)
		}
	}
	return nil
}
