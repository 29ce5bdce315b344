package intake

import (
	"errors"
	"slices"

	"github.com/termweave/termweave/importers"
	"github.com/termweave/termweave/timetable/message"
)

// ParseMeaning reads COLUMN:VALUE=MEANING.
func ParseMeaning(text string) (Answer, error) { return importers.ParseMeaning(text) }

// WithAnswers adds the answers, each in place of an earlier one to the same question.
func WithAnswers(answers []Answer, more ...Answer) []Answer {
	answers = slices.Clone(answers)
	for _, a := range more {
		// A value that an earlier answer gave is put right there, since answers do not apply to one another.
		for i, old := range answers {
			if a.Kind == importers.Meaning && sameColumn(old, a) && old.Text == a.Value {
				answers[i].Text = a.Text
			}
		}
		at := slices.IndexFunc(answers, func(old Answer) bool {
			return sameColumn(old, a) && old.Kind == a.Kind && old.Fault == a.Fault && old.Fingerprint == a.Fingerprint && old.Row == a.Row && (a.Kind == importers.Correction || old.Value == a.Value)
		})
		if at >= 0 {
			a.Value = answers[at].Value
			answers = slices.Delete(answers, at, at+1)
		}
		answers = append(answers, a)
	}
	return answers
}

func sameColumn(a, b Answer) bool { return a.Key == b.Key && a.Column == b.Column }

// WithoutAnswer takes an answer back.
func WithoutAnswer(answers []Answer, gone Answer) []Answer {
	return slices.DeleteFunc(slices.Clone(answers), func(a Answer) bool { return a == gone })
}

// FaultsIn lists the kinds of fault in an import's error that lie in rows.
func FaultsIn(err error) []Fault {
	if rows, ok := errors.AsType[*importers.RowsError](err); ok {
		return rows.Faults()
	}
	return nil
}

// OtherFaults has a line for each fault that lies in no row, and so has no answer.
func (r Reading) OtherFaults() message.Text { return otherFaults(r.Err) }

func otherFaults(err error) message.Text {
	rows, found := errors.AsType[*importers.RowsError](err)
	if !found {
		return message.Of(err)
	}
	var lines []message.Text
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, one := range joined.Unwrap() {
			lines = append(lines, otherFaults(one))
		}
	} else if rows.NothingLeft {
		lines = append(lines, message.New("Skipping these rows would leave nothing to import. Correct them, or check the Columns tab."))
	}
	return message.Join("\n", lines...)
}

// Answered lists the answers that were used.
func (r Reading) Answered() []Answered {
	if rows, ok := errors.AsType[*importers.RowsError](r.Err); ok {
		return rows.Answered
	} else if r.Plan != nil {
		return r.Plan.Answered
	}
	return nil
}
