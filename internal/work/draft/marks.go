package draft

import (
	"slices"
	"strings"
)

// A sense is what a header says that a yes in its column means.
type sense int

const (
	noSense sense = iota
	publishes
	withholds
	// A status or an access column leaves it to its cells to say.
	status
	access
)

// gateWords are the words of headers that govern publication. meanings.yaml explains them.
type gateWords struct {
	Publish, Weak, Withhold, Permit, Not, Status, Access, Joining, Other []string
}

// sense reads a header. It is plain if it can mean nothing else, and explicit
// if it is an instruction, whatever its cells hold.
func (g *gateWords) sense(header string) (s sense, isPlain, isExplicit bool) {
	phrase := words(answersInHeader().ReplaceAllString(header, ""))
	for bare := known().trim(phrase); len(bare) < len(phrase); bare = known().trim(phrase) {
		phrase = bare
	}
	has := func(list ...string) bool {
		return slices.ContainsFunc(phrase, func(word string) bool { return slices.Contains(list, singular(word)) || slices.Contains(list, word) })
	}
	all := slices.Concat(g.Publish, g.Weak, g.Withhold, g.Permit, g.Not, g.Status, g.Access, g.Joining)
	isPlain = !slices.ContainsFunc(phrase, func(word string) bool { return !slices.Contains(all, singular(word)) && !slices.Contains(all, word) })
	switch isNegated := has(g.Not...); {
	case has(g.Other...):
		return noSense, false, false
	case has(g.Withhold...) && has("not", "non"):
		return publishes, isPlain, false
	case has(g.Withhold...):
		return withholds, isPlain, isPlain && has("embargo", "embargoed", "suppress", "withhold", "hide", "until")
	case has(g.Publish...) && isNegated, has(g.Weak...) && isNegated:
		return withholds, isPlain, isPlain
	case has(g.Publish...), has(g.Weak...) && has(g.Permit...):
		return publishes, isPlain, isPlain && (has("publish") || has(g.Permit...))
	case has(g.Access...):
		return access, isPlain, false
	case has(g.Status...):
		return status, isPlain, false
	case has(g.Weak...), has(g.Permit...):
		return publishes, false, false
	case has("exclude", "omit"):
		return withholds, false, false
	}
	return noSense, false, false
}

var answersInHeader = pattern(`(?i)\b(y(es)? ?(/|or) ?no?|t(rue)?/f(alse)?)\b`)

// What a cell may say, in lower case.
var (
	isYes = matcher(`^(yes|y|true|t|1|x|on|ok|okay|checked|oui|s[ií]|ja|[✓✔☑])\.?$`)
	isNo  = matcher(`^(no|n|false|f|0|off|unchecked|none|non|nein|[✗✘☐])\.?$`)
	// isOpen says by itself that a record is public.
	isOpen = matcher(`^(public|publish|published|live|online|visible|released|unrestricted|not restricted|no (known )?(access )?restrictions?( on access)?|` +
		`(ok|approved|cleared|ready) (to publish|for (publication|(the )?web))|(open|public)( access| (for|to) (research|researchers|all|the public))?)\.?$`)
	// isHedge is an answer, but neither a plain yes nor a plain no.
	isHedge = matcher(`^(yes|no|y|n) *[-–,;:(?]|^(yes|no) (but|if|with|until)\b|^(\?+|maybe|tb[acd]|not yet|unsure|unknown|ask\b.*|check\b.*)$`)
	// isUnready keeps a record back only where others are marked as public.
	isUnready = matcher(unready)
	// isTermsOfUse is an ordinary note on what a reader may do with an item.
	isTermsOfUse = matcher(`without|copyright|reproduc|commercial|original|fragile|reading room|appointment|cop(y|ies)\b|stacks|on.?site`)
)

const (
	unready = `^(draft|pending|unpublished|not published|(in|under|needs) review|in progress|(on )?hold|withdrawn)\b`
	forbids = `(do not|don.t|not to be|never) (publish|share|release|display|show|post|upload|put online)|not for (publication|(the )?(public|web))`
	// order is a whole cell that can only be about its record, in whatever column.
	order = `^(` + forbids + `)(ed)?( online)?\W*$`
)

// The marks that keep a record back in a status or an access column. The draft
// holds those that it needs, so that it quotes no cell. "Closed stacks" is none.
var closures = []string{
	`^(closed|sealed|embargo(ed)?)( access)?($| (until|till|to|for|pending)\b| *[-–:;,.(0-9])`,
	`^restricted( access)?(\.?$|\W+(until|till)\b)`,
	`^(private|confidential|suppressed|hidden|withheld|not public|no (public )?access|(staff|internal)( use)? only|internal)($| until\b| *[-–:;,.(])`,
	`^(` + forbids + `)(ed)?( online)?($| (until|before)\b| *[-–:;,.(!])`,
}

// Hints are words that may keep a record back, in a cell that says more.
const (
	hint       = forbids + `|not to (publish|show|share|display)`
	accessHint = `^(restricted|closed)\b|\b(closed|restricted|sealed|embargoed) (until|till)\b`
)

var isClosure = matcher(strings.Join(closures, "|"))

// isAnswer reports whether a cell is about whether to publish, or could be.
func isAnswer(s string) bool {
	return isYes(s) || isNo(s) || isOpen(s) || isHedge(s) || isUnready(s) || isClosure(s)
}
