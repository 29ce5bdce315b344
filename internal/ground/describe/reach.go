package describe

import (
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// Reach says how much of the project a rule's scope picks, so that a misspelt
// tag or a link with one end is seen at once. It says nothing of a rule that is plainly for all.
func Reach(x *timetable.Index, rule *timetable.Rule) message.Text {
	about, everything := rule.Kind.Info().Subject, rule.Scope.Everything()
	together := about == timetable.Linked && !rule.EachSection
	switch {
	case together && everything:
		return message.New("Name the sections or meetings to link.")
	case everything:
		return message.Text{}
	case about == timetable.EachInstructor:
		return message.New(reachOfAttendees[timetable.InstructorHolder], message.With("count", len(x.PickedInstructors(&rule.Scope))))
	case about.IsChoice():
		return message.New("It applies to {count, plural, =0 {no section so far} one {# section} other {# sections}}.", message.With("count", len(x.PickedSections(&rule.Scope))))
	case about == timetable.EachAttendee:
		picked, attendees := map[timetable.Holder]bool{}, x.Attendees()
		count := 0
		for _, i := range x.PickedAttendees(rule) {
			if a := &attendees[i]; !picked[a.Holder] {
				picked[a.Holder], count = true, count+a.Count
			}
		}
		return message.New(reachOfAttendees[rule.Attendees()], message.With("count", count))
	}
	picked := len(x.Picked(&rule.Scope))
	if together && picked == 1 {
		return message.New("It has only 1 meeting to link so far.")
	}
	return message.New("It applies to {count, plural, =0 {no meeting so far} one {# meeting} other {# meetings}}.", message.With("count", picked))
}

var reachOfAttendees = map[timetable.HolderKind]message.Pattern{
	timetable.TermHolder:       "It applies to {count, plural, =0 {no term so far} one {# term} other {# terms}}.",
	timetable.InstructorHolder: "It applies to {count, plural, =0 {no instructor so far} one {# instructor} other {# instructors}}.",
	timetable.StudentHolder:    "It applies to {count, plural, =0 {no student so far} one {# student} other {# students}}.",
}
