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

// agenda sorts the placed meetings by start. The result is good until the next call.
func (s *State) agenda(meetings []int32) []int32 {
	sorted := s.sorted[:0]
	for _, m := range meetings {
		if s.start[m] == None {
			continue
		}
		i := len(sorted)
		sorted = append(sorted, m)
		for ; i > 0 && s.start[sorted[i-1]] > s.start[m]; i-- {
			sorted[i] = sorted[i-1]
		}
		sorted[i] = m
	}
	s.sorted = sorted
	s.Work += 8 * int64(len(sorted))
	return sorted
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
	for day := agenda; len(agenda) > 0; {
		day, agenda = s.firstDay(agenda)
		n += oneIf(s.distinctMeetings(day) == 1)
	}
	return n
}

func meetingsBeyondLimit(s *State, agenda []int32, limit int) (n int) {
	for day := agenda; len(agenda) > 0; {
		day, agenda = s.firstDay(agenda)
		n += max(0, s.distinctMeetings(day)-limit)
	}
	return n
}

func isolatedMeetings(s *State, agenda []int32, _ int) (n int) {
	for day := agenda; len(agenda) > 0; {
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
	for _, room := range s.RoomsOf(m) {
		if room != None {
			return room
		}
	}
	return None
}

func (s *State) building(m int32) timetable.BuildingID {
	if room := s.mainRoom(m); room != None {
		return s.Rooms[room].Building
	}
	return 0
}

// journeys counts the day's changes of building, and those among them that are hurried.
func (s *State) journeys(day []int32, leastPeriods int) (all, hurried int) {
	previous := int32(None)
	for _, m := range day {
		if s.building(m) == 0 {
			continue
		}
		if previous != None && s.building(previous) != s.building(m) {
			last := int(s.start[previous]%s.Periods + s.Meetings[previous].Length - 1)
			next := int(s.start[m] % s.Periods)
			all++
			hurried += oneIf(next-last-1 < leastPeriods || !s.Index.TimeToTravel(s.building(previous), s.building(m), last, next))
		}
		previous = m
	}
	return all, hurried
}

func hurriedJourneys(s *State, agenda []int32, limit int) (n int) {
	for day := agenda; len(agenda) > 0; {
		day, agenda = s.firstDay(agenda)
		_, hurried := s.journeys(day, limit)
		n += hurried
	}
	return n
}

func dailyJourneysBeyondLimit(s *State, agenda []int32, limit int) (n int) {
	for day := agenda; len(agenda) > 0; {
		day, agenda = s.firstDay(agenda)
		all, _ := s.journeys(day, 0)
		n += max(0, all-limit)
	}
	return n
}

func weeklyJourneysBeyondLimit(s *State, agenda []int32, limit int) int {
	return max(0, dailyJourneysBeyondLimit(s, agenda, 0)-limit)
}
