package timetable

import (
	"cmp"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// sitting is a placed meeting, or one day of a section at a standard time.
type sitting struct {
	*MeetingInfo
	position int
	// day is the first of its days. It touches the periods from start, and end is the one after its last.
	day, start, end int
	periods         PeriodSet
	extent          Extent
	// held is the extent, but for an exam: its sittings never overlap for a rule, so extent has its period, and held its true minutes.
	held Extent
	// slot counts the sittings, or else the periods, from the week's first.
	slot int
	// time is what the placement says besides its period, and exact whether minutes decide its periods.
	time   Time
	exact  bool
	stated AnyWeeks
	rooms  []*Room
	// daily has a sitting for each day, when there are several.
	daily []*sitting
	// holders remembers the answer of scorer.bound.
	holders []Holder
}

func (s *scorer) newSitting(position int, at Placement) *sitting {
	meeting := &s.Meetings[position]
	start, length := s.Touched(meeting, at)
	m := &sitting{
		MeetingInfo: meeting, position: position, day: at.Day, start: start, end: start + length, periods: Span(start, length),
		extent: s.Extent(meeting, at), time: at.Exact, exact: meeting.IsExact(at), stated: s.StatedWeeks(meeting, at),
		rooms: each(at.Rooms, s.Room),
	}
	m.held, m.slot = m.extent, at.Day*len(s.week.Periods)+start
	if meeting.inSitting {
		m.extent.End, m.slot = s.ruling[start].End, s.week.SittingAt(at.Day, start)
	}
	if m.extent.Days.Count() > 1 {
		var daily []*sitting
		for day := range m.extent.Days.All() {
			one := *m
			one.day, one.extent.Days, one.slot = day, DaysOf(day), day*len(s.week.Periods)+start
			daily = append(daily, &one)
		}
		m.daily = daily
	}
	return m
}

func (m *sitting) room() RoomID {
	if len(m.rooms) == 0 {
		return 0
	}
	return m.rooms[0].ID
}

// between counts the periods between two on one day, and is negative when they overlap.
func between(a, b *sitting) int {
	periods := max(a.start, b.start) - min(a.end, b.end)
	if a.extent.Gap(b.extent) >= 0 {
		return max(0, periods)
	}
	return min(-1, periods)
}

// placed returns those of the meetings that are placed.
func (s *scorer) placed(positions []int) []*sitting {
	placed := make([]*sitting, 0, len(positions))
	for _, m := range positions {
		if s.sittings[m] != nil {
			placed = append(placed, s.sittings[m])
		}
	}
	return placed
}

// daily replaces each section that meets on several days by a sitting for each.
func daily(meetings []*sitting) []*sitting {
	if !slices.ContainsFunc(meetings, func(m *sitting) bool { return m.daily != nil }) {
		return meetings
	}
	var days []*sitting
	for _, m := range meetings {
		if m.daily == nil {
			days = append(days, m)
		}
		days = append(days, m.daily...)
	}
	return days
}

// idsOf names the meetings, each once however many of its days are among them.
func (s *scorer) idsOf(meetings []*sitting) []MeetingID {
	ids := make([]MeetingID, 0, len(meetings))
	for _, m := range meetings {
		if m.Section.StandardTimes == 0 || !slices.Contains(ids, m.ID) {
			ids = append(ids, m.ID)
		}
	}
	return ids
}

func (s *scorer) when(m *sitting) message.Text {
	if m.exact || m.inSitting {
		return s.week.SayTime(Time{Days: m.extent.Days, Start: m.held.Start, End: m.held.End})
	}
	return s.week.SayWhen(m.day, m.start, m.Length)
}

// named tells a meeting from its section's others by its time: "CS101 on Mon 09:00–10:50".
func (s *scorer) named(m *sitting) message.Text {
	return message.New("{section} on {when}", message.With("section", s.sectionOf(m)), message.With("when", s.when(m)))
}

// during returns the meetings that use any of a day's periods.
func during(meetings []*sitting, periods PeriodSet) []*sitting {
	return filter(meetings, func(m *sitting) bool { return m.periods&periods != 0 })
}

// sortByTime orders meetings by day, start and position.
func sortByTime(meetings []*sitting) {
	slices.SortFunc(meetings, func(a, b *sitting) int {
		return cmp.Or(a.day-b.day, int(a.extent.Start-b.extent.Start), a.position-b.position)
	})
}

// day is the meetings of one day, in order of time.
type day struct {
	number   int
	sittings []*sitting
	// busy is the periods with a meeting, and doubled those with several.
	busy, doubled PeriodSet
}

// byDay sorts the meetings and returns the days that have any.
func byDay(meetings []*sitting) []day {
	sortByTime(meetings)
	days := make([]day, 0, min(len(meetings), 7))
	for from := 0; from < len(meetings); {
		d, to := day{number: meetings[from].day}, from
		for ; to < len(meetings) && meetings[to].day == d.number; to++ {
			d.doubled |= d.busy & meetings[to].periods
			d.busy |= meetings[to].periods
		}
		d.sittings = meetings[from:to:to]
		days, from = append(days, d), to
	}
	return days
}

// overlap names the time that all the meetings share, and their weeks if not all.
func (s *scorer) overlap(meetings []*sitting) message.Text {
	periods, shared, exact, weeks := ^PeriodSet(0), meetings[0].extent, false, AnyWeeks{}
	for _, m := range meetings {
		own := m.stated
		periods, exact, weeks = periods&m.periods, exact || m.exact, AnyWeeks{max(weeks.Kind, own.Kind), weeks.Numbers | own.Numbers}
		shared = Extent{shared.Days & m.extent.Days, max(shared.Start, m.extent.Start), min(shared.End, m.extent.End), shared.Weeks & m.extent.Weeks}
	}
	if weeks.Numbers != 0 {
		weeks = AnyWeeks{Numbers: shared.Weeks}
	}
	if exact && shared.Start < shared.End {
		return s.week.SayTime(Time{shared.Days, shared.Start, shared.End, weeks})
	}
	return inWeeks(s.week.SayWhen(meetings[0].day, periods.first(), periods.Count()), weeks)
}
