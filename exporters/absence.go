package exporters

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// absence is how to say that the project lacks a kind of holder.
type absence struct {
	// gone is for one chosen by identity, and unknown for one chosen by name.
	gone, unknown message.Pattern
	// several names them all, within a sentence.
	several message.Pattern
}

var absences = map[timetable.HolderKind]absence{
	timetable.Everyone:         {unknown: "the project has nothing called {name, quoted}"},
	timetable.TermHolder:       {"the project has no such term: choose another", "the project has no term called {name, quoted}", "terms"},
	timetable.GroupHolder:      {"the project has no such group: choose another", "the project has no group called {name, quoted}", "groups"},
	timetable.InstructorHolder: {"the project has no such instructor: choose another", "the project has no instructor called {name, quoted}", "instructors"},
	timetable.StudentHolder:    {"the project has no such student: choose another", "the project has no student called {name, quoted}", "students"},
	timetable.RoomHolder:       {"the project has no such room: choose another", "the project has no room called {name, quoted}", "rooms"},
	timetable.CourseHolder:     {"the project has no such course: choose another", "the project has no course called {name, quoted}", "courses with students"},
	timetable.DepartmentHolder: {"the project has no such department: choose another", "the project has no department called {name, quoted}", "departments"},
}

// lacking says what the views have none of, when they have no page.
func (j *job) lacking() message.Text {
	var kinds []message.Text
	for _, view := range j.Views {
		kinds = append(kinds, message.New(absences[view.Holders()].several))
	}
	var pattern message.Pattern
	switch narrowed := j.For != (timetable.Holder{}); {
	case narrowed && j.SkipEmpty:
		pattern = "there are no {holders} with meetings for {name}"
	case narrowed:
		pattern = "there are no {holders} for {name}"
	case j.SkipEmpty:
		pattern = "there are no {holders} with meetings"
	default:
		pattern = "there are no {holders}"
	}
	return message.New(pattern, message.With("holders", alternatives(kinds)), message.With("name", j.source.SayName(j.For)))
}
