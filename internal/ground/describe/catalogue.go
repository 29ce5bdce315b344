package describe

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Violation says what counts as one violation of a kind of rule.
func Violation(kind timetable.RuleKind) message.Text {
	return message.New(message.Pattern(kind.Info().Violation)) //wording:fixed It is a constant pattern in the catalogue of kinds.
}

var ruleSets = map[timetable.RuleSet]message.Pattern{
	timetable.DepartmentWeek: "Department week", timetable.StudentFriendlyWeek: "Student-friendly week", timetable.Exams: "Exams",
}

// RuleSet names a ready set of rules.
func RuleSet(set timetable.RuleSet) message.Text { return message.New(ruleSets[set]) }
