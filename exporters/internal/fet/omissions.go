package fet

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// omission is something that FET cannot hold. Its phrase has a count, and may name a kind of rule.
type omission struct {
	phrase message.Pattern
	rule   timetable.RuleKind
}

func (w *writer) omit(count int, phrase message.Pattern) {
	if count > 0 {
		w.left[omission{phrase: phrase}] += count
	}
}

func (w *writer) omitRule(kind timetable.RuleKind, phrase message.Pattern) {
	w.left[omission{phrase, kind}]++
}

// warnings are in one order for every reader.
func (w *writer) warnings() []message.Text {
	var warnings []message.Text
	for what, count := range w.left {
		phrase := message.New(what.phrase, message.With("count", count), message.With("rule", string(what.rule)))
		warnings = append(warnings, message.New("Not carried over to FET: {what}.", message.With("what", phrase)))
	}
	var english message.Reader
	slices.SortFunc(warnings, func(a, b message.Text) int { return strings.Compare(a.For(english), b.For(english)) })
	return warnings
}
