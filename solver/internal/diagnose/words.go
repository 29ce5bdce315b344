package diagnose

import (
	"slices"
	"strconv"
	"strings"

	"github.com/termweave/termweave/internal/ground/describe"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

func listOf(names []string) message.Text { return message.And(message.Names(names)...) }

// meetingNames lists meetings, and calls a section by its own name when all of its meetings are there.
func meetingNames(x *timetable.Index, meetings []int32) message.Text {
	counts := map[timetable.SectionID]int{}
	for _, m := range meetings {
		counts[x.Meetings[m].ID.Section]++
	}
	var names []message.Text
	for _, m := range slices.Sorted(slices.Values(meetings)) {
		if meeting := &x.Meetings[m]; counts[meeting.ID.Section] < len(meeting.Section.Meetings) {
			names = append(names, x.SayMeeting(meeting.ID))
		} else if meeting.ID.Number == 1 {
			names = append(names, message.Verbatim(x.SectionName(meeting.ID.Section)))
		}
	}
	return message.And(names...)
}

func quoted(x *timetable.Index, rule *timetable.Rule) message.Text {
	return message.New("“{rule}”", message.With("rule", describe.Rule(x, rule)))
}

func holderName(x *timetable.Index, holder timetable.Holder) message.Text {
	if holder.Kind == timetable.Everyone {
		return message.New("everyone")
	}
	return x.SayName(holder)
}

// about says something of an attendee. It adds {who}, and {role}, which picks the verb.
func (c *checker) about(a taker, pattern message.Pattern, values ...message.Value) message.Text {
	who, role := c.withElectives(a, message.Verbatim(c.AttendeeName(a.Attendee))), "attendee"
	switch {
	case a.Holder.Kind == timetable.InstructorHolder:
		role = "instructor"
	case a.Holder.Kind == timetable.StudentHolder && a.Count > 1:
		who = message.New("Student {name}, like {count, plural, one {# other} other {# others}},", message.With("name", who), message.With("count", a.Count-1))
	case a.Holder.Kind == timetable.StudentHolder:
		who = message.New("Student {name}", message.With("name", who))
	}
	return message.New(pattern, append(values, message.With("who", who), message.With("role", role))...)
}

func (c *checker) describe(t times) message.Text { return c.week.SayTimes(c.week.Stretches(t)...) }

func (c *checker) dayNames(days []int32) message.Text {
	var names []string
	for _, day := range days {
		names = append(names, c.week.Days[day].Name)
	}
	return listOf(names)
}

func (c *checker) roomNames(rooms []int32) message.Text {
	var names []string
	for _, room := range rooms {
		names = append(names, c.state.Rooms[room].Name)
	}
	return listOf(names)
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
func needText(seats int, features []string) message.Text {
	needs := message.Names(features)
	if seats > 0 {
		needs = slices.Insert(needs, 0, message.New("{count, plural, one {# seat} other {# seats}}", message.With("count", seats)))
	}
	return message.And(needs...)
}

func ruleIDs(rules []*timetable.Rule) (ids []timetable.RuleID) {
	for _, rule := range rules {
		ids = append(ids, rule.ID)
	}
	return ids
}
