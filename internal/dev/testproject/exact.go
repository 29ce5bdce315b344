package testproject

import (
	"slices"
	"strings"

	"github.com/termweave/termweave/timetable"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Weeks reads "1-8" or "odd". Like the other parsers here, it panics on anything else.
func Weeks(text string) timetable.AnyWeeks { return must(timetable.ParseAnyWeeks(text)) }

// Time reads "Mon/Wed 09:30-10:45", which weeks may follow.
func (b Builder) Time(text string) timetable.Time {
	words := append(strings.SplitN(text, " ", 3), "")
	start, end, _ := strings.Cut(words[1], "-")
	t := timetable.Time{Start: must(timetable.ParseClock(start)), End: must(timetable.ParseClock(end)), Weeks: Weeks(words[2])}
	for name := range strings.SplitSeq(words[0], "/") {
		t.Days |= timetable.DaysOf(slices.IndexFunc(b.Week.Days, func(day timetable.Day) bool { return day.Name == name }))
	}
	return t
}

// Standard returns the set of standard times of that name, adding the choices, which are written as for Time.
func (b Builder) Standard(name string, choices ...string) timetable.StandardTimesID {
	set := named(&b.StandardTimes, func(s timetable.StandardTimes) bool { return s.Name == name }, func() timetable.StandardTimes {
		return timetable.StandardTimes{ID: timetable.NewID[timetable.StandardTimesID](b.Project), Name: name}
	})
	for _, choice := range choices {
		set.Choices = append(set.Choices, timetable.TimeChoice{Time: b.Time(choice)})
	}
	return set.ID
}

// ExcludeExactly adds an exclusion to the minute for each day of a time.
func (b Builder) ExcludeExactly(holder timetable.Holder, strength timetable.Strength, text string) {
	t := b.Time(text)
	first, length := b.Week.Touched(t.Start, t.End)
	for day := range t.Days.All() {
		b.Exclude(holder, strength, day, first, first+length-1)
		e := &b.Exclusions[len(b.Exclusions)-1]
		e.Start, e.End, e.Weeks = t.Start, t.End, t.Weeks
	}
}

// Standard puts the section on a set of standard times, named as for Builder.Standard.
func (s Section) Standard(name string, choices ...string) Section {
	s.Data().StandardTimes, s.Data().Meetings = s.builder.Standard(name, choices...), []timetable.Meeting{{Length: 1}}
	return s
}

// InWeeks sets the weeks of all its meetings, written as for Weeks.
func (s Section) InWeeks(text string) Section {
	for i := range s.Data().Meetings {
		s.Data().Meetings[i].SetWeeks(Weeks(text))
	}
	return s
}

// PlaceAt puts a meeting at an exact time, written as for Builder.Time. An ordinary meeting gets that many minutes.
func (s Section) PlaceAt(number int, text string, rooms ...string) Section {
	t, id := s.builder.Time(text), s.Meeting(number)
	if s.Data().StandardTimes == 0 {
		s.Data().Meetings[number-1].Minutes = int(t.End - t.Start)
	}
	at := s.builder.Week.Place(t)
	at.Rooms = s.Place(number, 0, 0, rooms...).builder.Timetable[id].Rooms
	s.builder.Timetable[id] = at
	return s
}
