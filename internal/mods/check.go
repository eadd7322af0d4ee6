package mods

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/crosswalk-engine/crosswalk/internal/suggest"
	"github.com/crosswalk-engine/crosswalk/internal/xpath"
)

// Check returns nil when MODS allows text to be written at a path from the
// root. An error says what to write in its place.
func Check(p xpath.Path) error {
	at, err := walk(p.Steps)
	switch {
	case err != nil:
		return err
	case p.Attr != xpath.Name{}:
		return at.checkClosing(p.Attr)
	case at.element.HoldsText():
		return nil
	case len(p.Steps) == 0:
		return errors.New("the path names no element; write one such as titleInfo/title")
	}
	return fmt.Errorf("%s holds no text of its own%s", at.name(), didYouMean(at.below(at.element.firstText())))
}

// Find returns the element that steps lead to from the root, which need not
// hold text. It checks the steps as Check does.
func Find(steps []xpath.Step) (*Element, error) {
	at, err := walk(steps)
	return at.element, err
}

// A place is an element and the steps that led to it.
type place struct {
	element *Element
	steps   []xpath.Step
}

func walk(steps []xpath.Step) (place, error) {
	at := place{element: Root()}
	for i, step := range steps {
		next := place{at.element.Enter(step.Name), steps[:i+1]}
		switch {
		case next.element == nil:
			return place{}, at.noChild(step.Name)
		case step.Name == xpath.Name{Local: "etal"}:
			return place{}, errors.New(`etal cannot be written value by value, as MODS allows no namePart beside it; put "et al." in a note`)
		case step.Position > 1 && at.element.Once(step.Name.Local):
			return place{}, fmt.Errorf("MODS allows only one %s in %s; leave out [%d]", step.Name, at.name(), step.Position)
		}
		if err := next.checkPredicates(step); err != nil {
			return place{}, err
		}
		at = next
	}
	return at, nil
}

func (at place) name() string {
	if len(at.steps) == 0 {
		return "mods"
	}
	return at.steps[len(at.steps)-1].Name.String()
}

// below returns the path to at, followed by rest.
func (at place) below(rest string) string {
	if len(at.steps) == 0 {
		return rest
	}
	return xpath.Path{Steps: at.steps}.String() + "/" + rest
}

func (at place) checkPredicates(step xpath.Step) error {
	for _, attr := range step.Absent {
		if _, ok := at.element.Attr(attr); !ok {
			return at.noAttr(attr)
		}
	}
	for _, test := range step.Equal {
		if err := at.checkTest(test); err != nil {
			return err
		}
	}
	return nil
}

func (at place) checkTest(test xpath.Test) error {
	t, err := at.writable(test.Attr)
	if err != nil {
		return err
	}
	if !utf8.ValidString(test.Value) || strings.ContainsFunc(test.Value, outsideXML) {
		return fmt.Errorf("@%s of %s holds a character that XML does not allow; retype %q", test.Attr, at.name(), test.Value)
	}
	fitted, ok := t.Fit(test.Value)
	if ok && fitted == test.Value {
		return nil
	}
	hint := suggest.Hint(test.Value, t.values)
	if ok {
		hint = fmt.Sprintf("; did you mean %q?", fitted)
	}
	return fmt.Errorf("@%s of %s must be %s, not %q%s", test.Attr, at.name(), t, test.Value, hint)
}

func outsideXML(r rune) bool {
	return r < ' ' && !strings.ContainsRune(space, r) || r == 0xFFFE || r == 0xFFFF
}

// checkClosing checks the attribute that a path ends in.
func (at place) checkClosing(attr xpath.Name) error {
	if _, err := at.writable(attr); err != nil || len(at.steps) == 0 {
		return err
	}
	last := at.steps[len(at.steps)-1]
	if last.Forbids(attr) || slices.ContainsFunc(last.Equal, func(t xpath.Test) bool { return t.Attr == attr }) {
		return fmt.Errorf("%s leaves no choice of @%s; take out that predicate", last, attr)
	}
	return nil
}

// writable returns the type of an attribute that any record can be given.
func (at place) writable(attr xpath.Name) (Type, error) {
	t, ok := at.element.Attr(attr)
	switch {
	case !ok:
		return t, at.noAttr(attr)
	case t.kind == ncName:
		return t, fmt.Errorf("@%s cannot be written value by value, as each ID must be unique in its file and each IDREF must match one; "+
			"use an identifier element, or @altRepGroup to link elements", attr)
	}
	return t, nil
}
