package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// agenda is the placed meetings of an attendee that a rule sees.
type agenda struct {
	*Attendee
	sittings []*sitting
	// days holds only those with a meeting.
	days []day
}

func (s *scorer) agenda(position int) *agenda {
	attendees := s.Attendees()
	if s.agendas == nil {
		s.agendas = make([]*agenda, len(attendees))
	}
	build := func(meetings []int) *agenda {
		placed := s.placed(meetings)
		if s.exact {
			placed = daily(filter(placed, func(m *sitting) bool { return m.extent.Weeks&attendees[position].Numbers != 0 }))
		}
		return &agenda{&attendees[position], placed, byDay(placed)}
	}
	if s.rule.Counting != "" {
		return build(s.Counted(s.rule, &attendees[position]))
	}
	if s.agendas[position] == nil {
		s.agendas[position] = build(attendees[position].Meetings)
	}
	return s.agendas[position]
}

// complaint words a violation once it is known who suffer it, and how many they are.
type complaint func(who message.Text, people int) message.Text

// complain makes a complaint from a pattern about {who}, who are so many {people}.
func complain(pattern message.Pattern, values ...message.Value) complaint {
	return func(who message.Text, people int) message.Text {
		return message.New(pattern, append(values, message.With("who", who), message.With("people", people))...)
	}
}

// has records n violations for each person that the attendee stands for.
func (s *scorer) has(a *agenda, n int, meetings []*sitting, what func() complaint) {
	s.hasAgain(a, n, n, meetings, what)
}

// hasAgain is has with the detail that tells findings of the same meetings apart.
func (s *scorer) hasAgain(a *agenda, n, detail int, meetings []*sitting, what func() complaint) {
	f := s.foundAgain(n*a.Count, a.Holder, detail, meetings, func() (none message.Text) { return none })
	if f == nil {
		return
	}
	if f.complaint == nil {
		f.complaint = what()
	}
	f.weeks |= a.Numbers
	// The kinds of week of one person or group follow one another.
	if last := len(f.attendees) - 1; last < 0 || f.attendees[last].Holder != a.Holder || !slices.Equal(f.attendees[last].Groups, a.Groups) {
		f.attendees = append(f.attendees, a.Attendee)
	}
}

func (s *scorer) on(d day) message.Value { return message.With("day", s.week.dayName(d.number)) }

// sufferers is the subject of an attendee rule's sentence, and its number: "CS-2/A", "14 students".
func (s *scorer) sufferers(attendees []*Attendee) (message.Text, int) {
	first, people := attendees[0], 0
	for _, a := range attendees {
		people += a.Count
	}
	switch {
	case first.Holder.Kind == StudentHolder && people > 1:
		return message.New("{count, plural, one {# student} other {# students}}", message.With("count", people)), people
	case first.Holder.Kind == StudentHolder:
		return message.New("Student {name}", message.With("name", s.Name(first.Holder))), 1
	}
	common := filter(first.Groups, func(id GroupID) bool {
		return !slices.ContainsFunc(attendees, func(a *Attendee) bool { return !slices.Contains(a.Groups, id) })
	})
	return message.Verbatim(s.groupsName(first.Holder, common)), 1
}

// distinct returns the day's meetings, keeping one of those that have the same start and end.
func (d day) distinct() []*sitting {
	if d.doubled == 0 {
		return d.sittings
	}
	return filter(d.sittings, func(m *sitting) bool {
		return m == d.sittings[slices.IndexFunc(d.sittings, func(other *sitting) bool {
			return other.extent.Start == m.extent.Start && other.extent.End == m.extent.End
		})]
	})
}
