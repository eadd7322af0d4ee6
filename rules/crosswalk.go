package rules

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/crosswalk-engine/crosswalk/crosswalk"
	"github.com/crosswalk-engine/crosswalk/rules/internal/expression"
)

// A Crosswalk is a compiled rule file. It is safe for concurrent use.
type Crosswalk struct {
	// From and To are the profiles to read and to write with.
	From, To *crosswalk.Profile

	options        *Options
	source, target *profile
	file           *crosswalkFile
	params         map[string]string

	unpublished, skip *condition
	// hides are drops that come before the rules of the file that is extended.
	// defaults run last, so that their conditions see all that was written.
	hides, rules, defaults []*rule
	// fills come from --set and the target's constants, strongest first.
	fills []fill
	// notes is the field that takes labelled notes, if there is one.
	notes *crosswalk.Field
	// notesRest makes labelled notes of whatever no rule wrote.
	notesRest bool
	// copies leads from a source part to its namesake, where rest is "*".
	copies map[*crosswalk.Part]*crosswalk.Part
	// exact marks a mere change of format, which alters and reorders nothing.
	exact bool
	// recovers lists the source fields that hold labelled notes, and labels
	// leads from their labels to the target's parts.
	recovers []*crosswalk.Field
	labels   map[string]*crosswalk.Part

	passes sync.Pool
}

// A condition is an expression that passes over a record.
type condition struct {
	at      node
	program *expression.Program
}

// between compiles the crosswalk that needs no rule file. A lenient one
// accepts --set for the parameters of other crosswalks into its target.
func (l *Library) between(source, target *profile, lenient bool) (*Crosswalk, error) {
	for _, to := range target.lineage() {
		for _, from := range source.lineage() {
			name := from.Name + "-to-" + to.Name
			// Where both profiles extend both ends, the file's work is already done.
			if !slices.Contains(Crosswalks(), name) || descends(source, to) && descends(target, from) {
				continue
			}
			var problems Problems
			data, _ := Source(name) // it is listed
			file := l.readCrosswalk(&problems, name+".yaml", data, nil)
			if file == nil {
				return nil, problems
			}
			return l.compile(problems, file, source, target, lenient)
		}
	}
	file := newCrosswalkFile("")
	sharesPaths := target.XML.Schema == "" || target.XML.Schema == source.XML.Schema
	switch {
	case related(source, target) || target.Open && sharesPaths:
		file.rest = literal("", 0, everyField)
	case len(l.options.Map) == 0:
		return nil, noCrosswalk(source, target)
	}
	return l.compile(nil, file, source, target, lenient)
}

// related reports whether two profiles have a common ancestor, and so give
// one name to one meaning.
func related(a, b *profile) bool {
	as, bs := a.lineage(), b.lineage()
	return same(as[len(as)-1], bs[len(bs)-1])
}

// descends reports whether a profile is another, or extends it.
func descends(p, ancestor *profile) bool {
	return slices.ContainsFunc(p.lineage(), func(q *profile) bool { return same(q, ancestor) })
}

// same reports whether two profiles come from one file. They may still be
// two instances of an open profile.
func same(a, b *profile) bool {
	return a.file.keys.get("profile").Node == b.file.keys.get("profile").Node
}

func noCrosswalk(source, target *profile) error {
	var targets []string
	for _, from := range source.lineage() {
		for _, name := range Crosswalks() {
			if to, ok := strings.CutPrefix(name, from.Name+"-to-"); ok && !slices.Contains(targets, to) {
				targets = append(targets, to)
			}
		}
	}
	message := fmt.Sprintf("no built-in crosswalk leads from %s to %s. Draft one with `crosswalk rules draft --to %[2]s INPUT > rules.yaml` and give it with --rules, or add rules with --map", source.Name, target.Name)
	if targets != nil {
		message += ". Built-in ones lead to " + strings.Join(targets, ", ")
	}
	return Problems{{Message: message}}
}
