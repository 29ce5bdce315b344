package places

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/importers/internal/merge/core"
	wb "github.com/termweave/termweave/internal/ground/workbook"
	"github.com/termweave/termweave/timetable"
	"github.com/termweave/termweave/timetable/message"
)

// dayRow is a row of a section at standard times, which has one for each of its days.
type dayRow struct {
	core.Row
	number int
	days   timetable.DaySet
	start  core.Moment
	rooms  []timetable.RoomID
	weeks  timetable.AnyWeeks
}

// standardRows gathers the rows of such sections, in the order in which they come.
type standardRows struct {
	sections []*timetable.Section
	rows     map[timetable.SectionID][]dayRow
}

func (s *standardRows) add(section *timetable.Section, r dayRow) {
	if s.rows == nil {
		s.rows = map[timetable.SectionID][]dayRow{}
	}
	if s.rows[section.ID] == nil {
		s.sections = append(s.sections, section)
	}
	s.rows[section.ID] = append(s.rows[section.ID], r)
}

// sitting is the rows that make one placement: those that differ only in their day.
type sitting struct {
	// dayRow is the first row, with the days of them all.
	dayRow
	rows []dayRow
	id   timetable.MeetingID
}

func (s *sitting) takes(r dayRow, onlyRun bool) bool {
	if s.start != r.start || s.FindEnd() != r.FindEnd() || !slices.Equal(s.rooms, r.rooms) || s.weeks != r.weeks || (s.days == 0) != (r.days == 0) {
		return false
	}
	repeats := slices.ContainsFunc(s.rows, func(other dayRow) bool { return other.number == r.number && other.days == r.days })
	// With no weeks to tell runs apart, the next begins where the days start again.
	return onlyRun || repeats || !r.weeks.IsEvery() && r.days != 0 && s.days&r.days == 0 || r.days != 0 && s.days>>r.days.First() == 0
}

// sittingsOf joins a section's rows, and gives each sitting a meeting: one in its weeks if there is any, and else the next.
// The sittings that are left over have no meeting's number.
func sittingsOf(x *timetable.Index, section *timetable.Section, rows []dayRow) (sittings []*sitting) {
	slices.SortStableFunc(rows, func(a, b dayRow) int { return cmp.Compare(a.number, b.number) })
	for _, r := range rows {
		at := len(sittings) - 1
		for at >= 0 && !sittings[at].takes(r, len(section.Meetings) == 1) {
			at--
		}
		if at < 0 {
			at, sittings = len(sittings), append(sittings, &sitting{dayRow: r})
		}
		sittings[at].days, sittings[at].rows = sittings[at].days|r.days, append(sittings[at].rows, r)
	}
	taken := make([]bool, len(section.Meetings))
	for _, suits := range []func(own, listed timetable.WeekNumbers) bool{
		func(own, listed timetable.WeekNumbers) bool { return own == listed },
		func(own, listed timetable.WeekNumbers) bool { return listed&^own == 0 },
		func(_, _ timetable.WeekNumbers) bool { return true },
	} {
		for _, s := range sittings {
			for i := 0; s.id.Number == 0 && i < len(taken); i++ {
				if !taken[i] && suits(x.Weeks(section.Meetings[i].AnyWeeks()), x.Weeks(s.weeks)) {
					taken[i], s.id = true, timetable.MeetingID{Section: section.ID, Number: i + 1}
				}
			}
		}
	}
	return sittings
}

// choices lists the times of the section's set that the sitting may mean, the likeliest first: the one that it has, and then the cheapest.
func (s *sitting) choices(x *timetable.Index, meeting *timetable.MeetingInfo, current timetable.Time) (times []timetable.Time) {
	options := x.Options(meeting)
	slices.SortStableFunc(options, func(a, b timetable.Option) int { return cmp.Compare(a.Cost, b.Cost) })
	all := []timetable.Time{current}
	for _, option := range options {
		all = append(all, option.Exact)
	}
	for _, choice := range x.StandardTimes(meeting.Section.StandardTimes).Choices {
		all = append(all, choice.Time)
	}
	end := s.FindEnd()
	for _, t := range all {
		if t.Days == s.days && t.Start == s.start.At && (end == 0 || t.End == end) {
			times = core.Union(times, t)
		}
	}
	stated := func(t timetable.Time) timetable.AnyWeeks {
		return x.StatedWeeks(meeting, timetable.Placement{Exact: t})
	}
	for _, differs := range []func(timetable.Time) bool{
		func(t timetable.Time) bool { return stated(t) != s.weeks },
		func(t timetable.Time) bool { return x.Weeks(stated(t)) != x.Weeks(s.weeks) },
	} {
		if fitting := slices.DeleteFunc(slices.Clone(times), differs); len(fitting) > 0 && s.Has(wb.Weeks) {
			return fitting
		}
	}
	if !s.weeks.IsEvery() {
		return nil
	}
	return times
}

// time is the choice that the sitting means, or else its time as it stands. It is zero if that has no end.
func (s *sitting) time(x *timetable.Index, meeting *timetable.MeetingInfo, choices []timetable.Time) timetable.Time {
	if len(choices) > 0 {
		return choices[0]
	}
	t := timetable.Time{Days: s.days, Start: s.start.At, End: s.FindEnd()}
	if x.Weeks(s.weeks) != x.Weeks(meeting.AnyWeeks()) {
		t.Weeks = s.weeks
	}
	if t.End <= t.Start {
		return timetable.Time{}
	}
	return t
}

func (m *Timetable) placeStandard(x *timetable.Index, section *timetable.Section, rows []dayRow) {
	for _, r := range rows {
		if r.days != 0 {
			r.Needed(wb.Start)
		}
		if r.Text(wb.End) != "" && r.FindEnd() <= r.start.At {
			r.Fault(wb.End, "{cell} is not a time of day after {from}; write it like 10:50 or 3:50 PM", message.With("from", r.start.At.String()))
		}
	}
	if m.WeekBroken || m.Broken[section.ID] || slices.ContainsFunc(rows, dayRow.Failed) {
		return
	}
	sittings := sittingsOf(x, section, rows)
	if extra := slices.IndexFunc(sittings, func(s *sitting) bool { return s.id.Number == 0 }); extra >= 0 {
		s, other := sittings[extra], sittings[0]
		if extra == 0 {
			other = sittings[1]
		}
		s.Refuse("{course, quoted} is at standard times, so all its days have one start, one end and one room, but row {row} gives others; "+
			"make the rows agree, or give the section a run of weeks for each time, like 1-7; 8-14", message.With("course", s.NameIn(wb.Course)), message.With("row", other.Number))
		return
	}
	for _, s := range sittings {
		var action core.Action
		var note message.Text
		if s.days == 0 {
			action, note = m.unplace(s.id)
		} else {
			action = m.putSitting(x, section, s)
		}
		for _, r := range s.rows {
			r.Done(action, note)
		}
	}
}

func (m *Timetable) putSitting(x *timetable.Index, section *timetable.Section, s *sitting) core.Action {
	meeting, old := infoOf(section, s.id), m.Project.Timetable[s.id]
	choices := s.choices(x, meeting, old.Exact)
	t := s.time(x, meeting, choices)
	extent := func(t timetable.Time) timetable.Extent { return x.Extent(meeting, timetable.Placement{Exact: t}) }
	offered := func(t timetable.Time) bool {
		return slices.ContainsFunc(x.Options(meeting), func(o timetable.Option) bool { return o.Exact == t })
	}
	switch {
	case t.IsZero():
		s.Refuse("these days and this start are none of the section's standard times; give a row for each day of one, or an End to keep the time as it is")
		return core.Unchanged
	case t != old.Exact && slices.ContainsFunc(choices, func(other timetable.Time) bool { return extent(other) != extent(t) && offered(other) }):
		s.Refuse("several of the section's standard times have these days and this start; say which under End and Weeks")
	case extent(t).Weeks == 0 && len(choices) == 0:
		s.Fault(wb.Weeks, "{cell} has none of the section's weeks; correct it, or leave it empty")
	case !offered(t) && !m.OnlyPlaces:
		m.Notice("Sections were placed at times that are not among their standard times", m.SectionName(section, s.NameIn(wb.Course)))
	}
	at := m.Project.Week.Place(t)
	at.Rooms, at.Locked = s.rooms, old.Locked && !s.Has(wb.Locked)
	for _, r := range s.rows {
		at.Locked = r.Yes(wb.Locked) || at.Locked
	}
	return m.Put(s.id, at)
}
