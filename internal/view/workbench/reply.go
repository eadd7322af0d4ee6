package workbench

import (
	"context"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/crosswalk-engine/crosswalk/internal/view/pages"
	"github.com/crosswalk-engine/crosswalk/rules"
)

// answering makes a handler of a function from the page's choices to a reply.
func answering[Reply any](b *Workbench, answer func(context.Context, *request) (Reply, error)) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		var reply Reply
		q, err := b.read(w, r)
		if err == nil {
			reply, err = answer(r.Context(), q)
		}
		if err != nil {
			refuse(w, q.upload, err)
			return
		}
		send(w, http.StatusOK, reply)
	}
}

// maxProblems is how many faults of the rules are listed at once.
const maxProblems = 50

// refuse tells the page what is wrong, with the line where that is in its rules.
func refuse(w http.ResponseWriter, u *upload, err error) {
	status := http.StatusUnprocessableEntity
	switch {
	case errors.As(err, new(tooLarge)):
		status = http.StatusRequestEntityTooLarge
	case errors.Is(err, errGone):
		status = http.StatusGone
	}
	var problems rules.Problems
	if !errors.As(err, &problems) {
		problems = rules.Problems{{Message: u.relative(err.Error())}}
	}
	send(w, status, struct {
		Problems []rules.Problem `json:"problems"`
	}{locate(problems)})
}

// locate keeps a line only for the problems of the page's own rules. The
// others name their place in the message.
func locate(problems []rules.Problem) []rules.Problem {
	problems, _ = pages.Head(problems, maxProblems)
	located := make([]rules.Problem, len(problems))
	for i, p := range problems {
		located[i] = p
		if p.File != ruleFile {
			located[i] = rules.Problem{Message: p.String()}
		}
	}
	return located
}

func send[Reply any](w http.ResponseWriter, status int, reply Reply) {
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(status)
	_ = json.NewEncoder(w).Encode(reply) // It fails only when the page has stopped listening.
}

// tooLarge is the error for a request that is past a limit.
type tooLarge string

func (t tooLarge) Error() string { return string(t) }

// explainLimit gives reason in place of the error for a body that was cut off.
func explainLimit(err error, reason tooLarge) error {
	if errors.As(err, new(*http.MaxBytesError)) {
		return reason
	}
	return err
}
