package describe

import "github.com/termweave/termweave/timetable"

// Reach says how much of the project a rule's scope picks, so that a misspelt
// tag or a link with one end is seen at once. It says nothing of a rule that is plainly for all.
func Reach(x *timetable.Index, rule *timetable.Rule) string {
	about, everything := rule.Kind.Info().Subject, rule.Scope.Everything()
	together := about == timetable.Linked && !rule.EachSection
	switch {
	case together && everything:
		return "Name the sections or meetings to link."
	case everything:
		return ""
	case about == timetable.EachAttendee:
		picked, attendees := map[timetable.Holder]bool{}, x.Attendees()
		count := 0
		for _, i := range x.PickedAttendees(rule) {
			if a := &attendees[i]; !picked[a.Holder] {
				picked[a.Holder], count = true, count+a.Count
			}
		}
		return appliesTo(count, rule.Attendees().String())
	}
	picked := len(x.Picked(&rule.Scope))
	if together && picked == 1 {
		return "It has only 1 meeting to link so far."
	}
	return appliesTo(picked, "meeting")
}

func appliesTo(count int, noun string) string {
	if count == 0 {
		return "It applies to no " + noun + " so far."
	}
	return "It applies to " + timetable.Plural(count, noun) + "."
}
