package engine

import "github.com/termweave/termweave/timetable"

// agendaKinds are the attendee rules that need the meetings themselves. An
// agenda is the attendee's placed meetings, by start.
var agendaKinds = map[timetable.RuleKind]struct {
	count  func(s *State, agenda []int32, limit int) int
	traits checkTraits
}{
	timetable.SingleMeeting:            {count: daysWithOneMeeting},
	timetable.MostMeetingsADay:         {count: meetingsBeyondLimit},
	timetable.IsolatedMeeting:          {count: isolatedMeetings},
	timetable.Proximity:                {count: nearness},
	timetable.Travel:                   {hurriedJourneys, readsRooms},
	timetable.MostBuildingChangesADay:  {dailyJourneysBeyondLimit, readsRooms},
	timetable.MostBuildingChangesAWeek: {weeklyJourneysBeyondLimit, readsRooms},
}

// agendaSpan is where one list of meetings lies among a state's agendas.
type agendaSpan struct{ first, count int }

// addAgenda gives the meetings a list in every state.
func (c *compiler) addAgenda(meetings []int32) agendaSpan {
	span := agendaSpan{len(c.unsortedAgendas), len(meetings)}
	c.unsortedAgendas = append(c.unsortedAgendas, meetings...)
	return span
}

// agenda returns a list's placed meetings by start. The list stays sorted, so the next call has little to do.
func (s *State) agenda(span agendaSpan) []int32 {
	list, starts := s.agendas[span.first:][:span.count], s.start
	key := func(m int32) int64 { return int64(starts[m])<<32 | int64(m) }
	last := key(list[0])
	for i, m := range list {
		if own := key(m); own >= last {
			last = own
		} else {
			for ; i > 0 && key(list[i-1]) > own; i-- {
				list[i] = list[i-1]
			}
			list[i] = m
		}
	}
	s.Work += 10 * int64(len(list))
	for len(list) > 0 && starts[list[0]] == None {
		list = list[1:]
	}
	return list
}

// firstDay splits an agenda after the meetings of its first day.
func (s *State) firstDay(agenda []int32) (day, rest []int32) {
	n := 1
	for n < len(agenda) && s.DayOf[s.start[agenda[n]]] == s.DayOf[s.start[agenda[0]]] {
		n++
	}
	return agenda[:n], agenda[n:]
}

// repeats reports whether an earlier meeting of the day has the same periods as the ith.
func (s *State) repeats(day []int32, i int) bool {
	for j := i - 1; j >= 0 && s.start[day[j]] == s.start[day[i]]; j-- {
		if s.Meetings[day[j]].Length == s.Meetings[day[i]].Length {
			return true
		}
	}
	return false
}

func (s *State) distinctMeetings(day []int32) (n int) {
	for i := range day {
		n += oneIf(!s.repeats(day, i))
	}
	return n
}

func daysWithOneMeeting(s *State, agenda []int32, _ int) (n int) {
	for len(agenda) > 0 {
		var day []int32
		day, agenda = s.firstDay(agenda)
		n += oneIf(s.distinctMeetings(day) == 1)
	}
	return n
}

func meetingsBeyondLimit(s *State, agenda []int32, limit int) (n int) {
	for len(agenda) > 0 {
		var day []int32
		day, agenda = s.firstDay(agenda)
		n += max(0, s.distinctMeetings(day)-limit)
	}
	return n
}

func isolatedMeetings(s *State, agenda []int32, _ int) (n int) {
	for len(agenda) > 0 {
		var day []int32
		day, agenda = s.firstDay(agenda)
		var busy uint64
		for _, m := range day {
			busy |= s.periodsAt(m, s.start[m])
		}
		for i, m := range day {
			own := s.periodsAt(m, s.start[m])
			n += oneIf(!s.repeats(day, i) && busy&(own<<1|own>>1)&^own == 0)
		}
	}
	return n
}

func nearness(s *State, agenda []int32, _ int) (n int) {
	for i, m := range agenda {
		for _, later := range agenda[i+1:] {
			n += int(closeness(s.start[later] - s.start[m]))
		}
	}
	return n
}

// mainRoom returns the first room that the meeting has, which is where it counts as being, or None.
func (s *State) mainRoom(m int32) int32 {
	for b := s.firstBookings[m]; b < s.firstBookings[m+1]; b++ {
		if room := s.room[b]; room != None && room != s.nowhere {
			return room
		}
	}
	return None
}

// anyHurry tells journeys not to look for hurried ones.
const anyHurry = -1

// journeys counts the day's changes of building, and those among them that are hurried.
func (s *State) journeys(day []int32, leastPeriods int) (all, hurried int) {
	if len(day) < 2 {
		return 0, 0
	}
	previous, from := int32(None), timetable.BuildingID(0)
	for _, m := range day {
		room := s.mainRoom(m)
		if room == None || s.buildings[room] == 0 {
			continue
		}
		to := s.buildings[room]
		if previous != None && from != to {
			all++
			if leastPeriods != anyHurry {
				last := int(s.start[previous]%s.Periods + s.Meetings[previous].Length - 1)
				next := int(s.start[m] % s.Periods)
				hurried += oneIf(next-last-1 < leastPeriods || !s.Index.TimeToTravel(from, to, last, next))
			}
		}
		previous, from = m, to
	}
	return all, hurried
}

func hurriedJourneys(s *State, agenda []int32, limit int) (n int) {
	for len(agenda) > 0 {
		var day []int32
		day, agenda = s.firstDay(agenda)
		_, hurried := s.journeys(day, limit)
		n += hurried
	}
	return n
}

func dailyJourneysBeyondLimit(s *State, agenda []int32, limit int) (n int) {
	for len(agenda) > 0 {
		var day []int32
		day, agenda = s.firstDay(agenda)
		all, _ := s.journeys(day, anyHurry)
		n += max(0, all-limit)
	}
	return n
}

func weeklyJourneysBeyondLimit(s *State, agenda []int32, limit int) int {
	return max(0, dailyJourneysBeyondLimit(s, agenda, 0)-limit)
}
