package timetable

import (
	"cmp"
	"maps"
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

func (k RuleKind) isClash() bool {
	return k == TermClash || k == InstructorClash || k == StudentClash || k == ElectiveClash
}

func (s *scorer) clash(a *agenda) {
	if s.exact {
		s.clashOfPairs(a)
		return
	}
	// Only a session has electives on the grid, and there term-clash keeps them apart.
	if s.rule.Kind == ElectiveClash {
		return
	}
	for _, d := range a.days {
		for rest := d.doubled; rest != 0; rest &= rest - 1 {
			together := during(d.sittings, Span(rest.first(), 1))
			s.atOnce(a, len(together)-1, s.wholeClash(together, d.sittings))
		}
	}
}

// wholeClash adds to the meetings of one period those that join them all in another, so that
// a long overlap is listed once, and not again wherever a third meeting starts or ends within it.
func (s *scorer) wholeClash(together, day []*sitting) []*sitting {
	if !s.explain {
		return together
	}
	shared := ^PeriodSet(0)
	for _, m := range together {
		shared &= m.periods
	}
	for ; shared != 0; shared &= shared - 1 {
		if more := during(day, Span(shared.first(), 1)); len(more) > len(together) {
			together = more
		}
	}
	return together
}

func (s *scorer) atOnce(a *agenda, n int, together []*sitting) {
	s.hasAgain(a, n, 0, together, func() complaint {
		return complain("{who} {people, plural, one {has} other {have}} {sections} at once on {when}",
			message.With("sections", s.sectionsOf(together)), message.With("when", s.overlap(together)))
	})
}

// isFirstSight reports whether the rule has not yet seen the attendee in another kind of week.
func (s *scorer) isFirstSight(a *agenda) bool {
	if s.judged == nil {
		s.judged = map[*Person]bool{}
	}
	first := !s.judged[a.Person]
	s.judged[a.Person] = true
	return first
}

// clashOfPairs judges an attendee once, through all the weeks.
func (s *scorer) clashOfPairs(a *agenda) {
	if !s.isFirstSight(a) {
		return
	}
	needed := s.placed(a.Person.Meetings)
	eachClash(needed, func(n int, pair []*sitting) {
		if elective := a.Holder.Kind == TermHolder && pair[0].MayOverlap(pair[1].MeetingInfo); elective == (s.rule.Kind == ElectiveClash) {
			s.atOnce(a, n, pair)
		}
	})
	if s.rule.Kind != ElectiveClash {
		s.freeWay(a, needed)
	}
}

// eachClash visits each two meetings that overlap. Two on the periods count the periods that they share, and any others once.
func eachClash(meetings []*sitting, visit func(n int, pair []*sitting)) {
	byStart := slices.Clone(meetings)
	slices.SortStableFunc(byStart, func(a, b *sitting) int { return int(a.extent.Start - b.extent.Start) })
	for i, a := range byStart {
		for _, b := range byStart[i+1:] {
			if b.extent.Start >= a.extent.End {
				break
			}
			switch {
			case !a.extent.SharesDate(b.extent):
			case a.exact || b.exact:
				visit(1, []*sitting{a, b})
			default:
				visit((a.periods & b.periods).Count(), []*sitting{a, b})
			}
		}
	}
}

func (s *scorer) roomClash(set []int) {
	if s.exact {
		s.inEachRoom(s.placed(set), s.roomClashOfPairs)
		return
	}
	s.inEachKindOfWeek(s.placed(set), func(held []*sitting) {
		s.inEachRoom(held, func(room *Room, booked []*sitting) {
			for _, d := range byDay(booked) {
				for rest := d.doubled; rest != 0; rest &= rest - 1 {
					together := during(d.sittings, Span(rest.first(), 1))
					if !room.Shared || !s.week.HasSittings() && room.seatsShort(seatsOf(together)) > 0 {
						s.crowd(room, len(together)-1, s.wholeClash(together, d.sittings))
					}
				}
			}
		})
	})
}

// roomClashOfPairs counts, in a shared room, each meeting that finds too few seats left as it starts on some date.
func (s *scorer) roomClashOfPairs(room *Room, booked []*sitting) {
	if !room.Shared {
		eachClash(booked, func(n int, pair []*sitting) { s.crowd(room, n, pair) })
		return
	}
	slices.SortFunc(booked, func(a, b *sitting) int { return cmp.Or(int(a.extent.Start-b.extent.Start), a.position-b.position) })
	for i, m := range booked {
		if earlier := filter(booked[:i], func(other *sitting) bool { return other.extent.Overlaps(m.extent) }); len(earlier) > 0 {
			s.crowd(room, 1, fullestDate(m, earlier))
		}
	}
}

// fullestDate returns the meeting with those of the others that need most seats on one of its dates.
func fullestDate(m *sitting, others []*sitting) (fullest []*sitting) {
	for day := range m.extent.Days.All() {
		for week := range m.extent.Weeks.All() {
			present := append(filter(others, func(other *sitting) bool { return other.extent.Days.Has(day) && other.extent.Weeks.Has(week) }), m)
			if len(present) > 1 && (fullest == nil || seatsOf(present) > seatsOf(fullest)) {
				fullest = present
			}
		}
	}
	return fullest
}

func seatsOf(meetings []*sitting) (seats int) {
	for _, m := range meetings {
		seats += m.SeatsPerRoom()
	}
	return seats
}

func (s *scorer) inEachRoom(meetings []*sitting, visit func(room *Room, booked []*sitting)) {
	booked := map[*Room][]*sitting{}
	for _, m := range meetings {
		for _, room := range m.rooms {
			booked[room] = append(booked[room], m)
		}
	}
	for _, room := range slices.SortedFunc(maps.Keys(booked), s.compareRooms) {
		visit(room, booked[room])
	}
}

// compareRooms orders rooms as the project lists them.
func (s *scorer) compareRooms(a, b *Room) int {
	if s.roomOrder == nil {
		s.roomOrder = make(map[*Room]int, len(s.Project.Rooms))
		for i := range s.Project.Rooms {
			s.roomOrder[&s.Project.Rooms[i]] = i
		}
	}
	return s.roomOrder[a] - s.roomOrder[b]
}

// crowd judges several meetings in one room at once.
func (s *scorer) crowd(room *Room, n int, together []*sitting) {
	seats := seatsOf(together)
	if room.Shared && room.seatsShort(seats) == 0 {
		return
	}
	s.foundAgain(n, room.ID.Holder(), 0, together, func() message.Text {
		pattern := message.Pattern("{room} holds {sections} at once on {when}")
		if room.Shared {
			pattern = "{room} holds {sections} at once on {when}, with {seats, plural, one {# seat} other {# seats}} for {students, plural, one {# student} other {# students}}"
		}
		return message.New(pattern, message.With("room", room.Name), message.With("sections", s.sectionsOf(together)), message.With("when", s.overlap(together)),
			message.With("seats", room.Capacity), message.With("students", seats))
	})
}
