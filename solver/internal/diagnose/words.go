package diagnose

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
)

var plural = timetable.Plural

// meetingNames lists meetings, and calls a section by its own name when all of its meetings are there.
func meetingNames(x *timetable.Index, meetings []int32) string {
	counts := map[timetable.SectionID]int{}
	for _, m := range meetings {
		counts[x.Meetings[m].ID.Section]++
	}
	var names []string
	for _, m := range slices.Sorted(slices.Values(meetings)) {
		if meeting := &x.Meetings[m]; counts[meeting.ID.Section] < len(meeting.Section.Meetings) {
			names = append(names, x.MeetingName(meeting.ID))
		} else if meeting.ID.Number == 1 {
			names = append(names, x.SectionName(meeting.ID.Section))
		}
	}
	return timetable.List(names)
}

func quoted(x *timetable.Index, rule *timetable.Rule) string {
	return "“" + describe.Rule(x, rule).String() + "”"
}

func holderName(x *timetable.Index, holder timetable.Holder) string {
	if holder.Kind == timetable.Everyone {
		return "everyone"
	}
	return x.Name(holder)
}

// who starts a sentence about an attendee, up to the verb: "Ada teaches", "CS-2/A has".
func (c *checker) who(a *timetable.Attendee) string {
	switch {
	case a.Holder.Kind == timetable.InstructorHolder:
		return c.AttendeeName(a) + " teaches"
	case a.Holder.Kind != timetable.StudentHolder:
		return c.AttendeeName(a) + " has"
	case a.Count > 1:
		return "Student " + c.AttendeeName(a) + ", like " + plural(a.Count-1, "other") + ", has"
	}
	return "Student " + c.AttendeeName(a) + " has"
}

func (c *checker) describe(t times) string { return c.week.Describe(c.week.Stretches(t)...) }

func (c *checker) dayNames(days []int32) string {
	var names []string
	for _, day := range days {
		names = append(names, c.week.Days[day].Name)
	}
	return timetable.List(names)
}

func (c *checker) roomNames(rooms []int32) string {
	var names []string
	for _, room := range rooms {
		names = append(names, c.state.Rooms[room].Name)
	}
	return timetable.List(names)
}

// sum writes lengths as the user types them: "3+2+2".
func sum(lengths []int) string {
	var terms []string
	for _, length := range lengths {
		terms = append(terms, strconv.Itoa(length))
	}
	return strings.Join(terms, "+")
}

// needText says what a room must have: "40 seats and projector".
func needText(seats int, features []string) string {
	if seats > 0 {
		features = append([]string{plural(seats, "seat")}, features...)
	}
	return timetable.List(features)
}

func ruleIDs(rules []*timetable.Rule) (ids []timetable.RuleID) {
	for _, rule := range rules {
		ids = append(ids, rule.ID)
	}
	return ids
}
