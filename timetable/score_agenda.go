package timetable

import "slices"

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

// has records n violations for each person that the attendee stands for. The
// sentence is "X has" and then what.
func (s *scorer) has(a *agenda, n int, meetings []*sitting, what func() string) {
	f := s.foundAgain(n*a.Count, a.Holder, n, meetings, func() string {
		if s.rule.Counting != "" && s.rule.Kind.Info().Takes&TakesWho != 0 {
			return what() + ", counting only “" + s.rule.Counting + "” sections"
		}
		return what()
	})
	if f == nil {
		return
	}
	// The kinds of week of one person or group follow one another.
	if last := len(f.attendees) - 1; last < 0 || f.attendees[last].Holder != a.Holder || !slices.Equal(f.attendees[last].Groups, a.Groups) {
		f.attendees = append(f.attendees, a.Attendee)
	}
}

// hasOn is has for the whole of one day.
func (s *scorer) hasOn(a *agenda, d day, n int, what func() string) {
	s.has(a, n, d.sittings, func() string { return what() + " on " + s.week.dayName(d.number) + s.limitText() })
}

// hasInWeek is has for the whole week.
func (s *scorer) hasInWeek(a *agenda, n int, what func() string) {
	s.has(a, n, a.sittings, func() string { return what() + s.limitText() })
}

func (s *scorer) limitText() string {
	switch kind := s.rule.Kind; {
	case kind == FewestDays || kind == FewestPeriodsADay:
		return "; the minimum is " + thousands(s.rule.Limit)
	case kind.Info().Takes&TakesLimit != 0:
		return "; the limit is " + thousands(s.rule.Limit)
	}
	return ""
}

// sufferers starts an attendee rule's sentence: "CS-2/A has ", "14 students have ".
func (s *scorer) sufferers(attendees []*Attendee) string {
	if len(attendees) == 0 {
		return ""
	}
	first, people := attendees[0], 0
	for _, a := range attendees {
		people += a.Count
	}
	switch {
	case first.Holder.Kind == StudentHolder && people > 1:
		return Plural(people, "student") + " have "
	case first.Holder.Kind == StudentHolder:
		return "Student " + s.Name(first.Holder) + " has "
	}
	common := filter(first.Groups, func(id GroupID) bool {
		return !slices.ContainsFunc(attendees, func(a *Attendee) bool { return !slices.Contains(a.Groups, id) })
	})
	return s.groupsName(first.Holder, common) + " has "
}

// distinct returns the day's meetings, keeping one of those that have the same periods.
func (d day) distinct() []*sitting {
	if d.doubled == 0 {
		return d.sittings
	}
	return filter(d.sittings, func(m *sitting) bool {
		return m == d.sittings[slices.IndexFunc(d.sittings, func(other *sitting) bool { return other.periods == m.periods })]
	})
}
