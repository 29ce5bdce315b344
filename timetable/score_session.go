package timetable

import (
	"maps"
	"slices"
	"time"

	"github.com/termweave/termweave/timetable/message"
)

// scoreSittings judges what a session's sittings and rooms ask by themselves, which needs no rule.
func (s *scorer) scoreSittings() {
	placed := filter(s.sittings, func(m *sitting) bool { return m != nil })
	judge := func(kind RuleKind, weight Weight, score func(*sitting, Sitting)) {
		s.apply(&Rule{Kind: kind, Weight: weight}, func() {
			for _, m := range placed {
				score(m, s.week.Sittings[m.slot])
			}
		})
	}
	judge(ShortSitting, Hard, func(m *sitting, held Sitting) {
		s.breaks(m, count(m.Minutes > held.Minutes), Holder{}, func() message.Text {
			return message.New("{meeting} takes {minutes, plural, one {# minute} other {# minutes}}, but its sitting has {length, number}", s.subject(m), message.With("minutes", m.Minutes), message.With("length", held.Minutes))
		})
	})
	judge(TimeCost, 1, func(m *sitting, held Sitting) {
		s.breaks(m, held.Cost, Holder{}, func() message.Text {
			return message.New("{meeting} is at a time that costs {cost, number}", s.subject(m), message.With("cost", held.Cost))
		})
	})
	judge(RoomCost, 1, func(m *sitting, _ Sitting) {
		for _, room := range m.rooms {
			s.breaks(m, room.Cost, room.ID.Holder(), func() message.Text {
				return message.New("{meeting} is in {room}, which costs {cost, number}", s.subject(m), message.With("room", room.Name), message.With("cost", room.Cost))
			})
		}
	})
}

// inSession makes a rule about sittings cost nothing in a project without them.
func inSession[T *agenda | []int](score func(*scorer, T)) func(*scorer, T) {
	return func(s *scorer, subject T) {
		if s.week.HasSittings() {
			score(s, subject)
		}
	}
}

func eachExam(score func(*scorer, *sitting)) func(*scorer, []int) {
	return inSession(func(s *scorer, set []int) {
		for _, m := range s.placed(set) {
			score(s, m)
		}
	})
}

// closePairs counts each two of an attendee's exams, in different sittings, that are too close.
func (s *scorer) closePairs(a *agenda, tooClose func(sameDay bool, apart int) bool, pattern message.Pattern) {
	for i, first := range a.sittings {
		for _, second := range a.sittings[i+1:] {
			if apart := second.slot - first.slot; apart > 0 && tooClose(first.day == second.day, apart) {
				s.has(a, 1, []*sitting{first, second}, func() complaint {
					return complain(pattern, message.With("first", s.sectionOf(first)), message.With("second", s.sectionOf(second)), message.With("count", apart), message.With("day", s.week.dayName(first.day)))
				})
			}
		}
	}
}

func (s *scorer) twoInARow(a *agenda) {
	s.closePairs(a, func(sameDay bool, apart int) bool { return sameDay && apart == 1 },
		"{who} {people, plural, one {has} other {have}} {first} and {second} in a row on {day}")
}

func (s *scorer) twoInADay(a *agenda) {
	s.closePairs(a, func(sameDay bool, apart int) bool { return sameDay && apart > 1 },
		"{who} {people, plural, one {has} other {have}} both {first} and {second} on {day}")
}

const sittingsApart message.Pattern = "{who} {people, plural, one {has} other {have}} {first} and {second} only {count, plural, one {# sitting} other {# sittings}} apart"

func (s *scorer) sittingSpread(a *agenda) {
	s.closePairs(a, func(_ bool, apart int) bool { return apart <= s.rule.Limit }, sittingsApart)
}

func (s *scorer) mostIn24Hours(a *agenda) {
	begins := func(m *sitting) time.Time { return s.week.Sittings[m.slot].Begins() }
	for i, last := range a.sittings {
		within := filter(a.sittings[:i+1], func(m *sitting) bool { return begins(last).Sub(begins(m)) < 24*time.Hour })
		s.has(a, count(len(within) > s.rule.Limit), within, func() complaint {
			return complain("{who} {people, plural, one {has} other {have}} {sections} within 24 hours; the limit is {limit, number}", message.With("sections", s.sectionsOf(within)), s.limit())
		})
	}
}

// extraTime judges students one by one, since those with the same exams need not have the same time for them.
func (s *scorer) extraTime(set []int) {
	picked := setOf(set)
	for i := range s.Project.Students {
		student := &s.Project.Students[i]
		if student.ExtraTime == 0 {
			continue
		}
		exams := s.sittingsOf(s.Taken(student.ID)...)
		for _, first := range filter(exams, func(m *sitting) bool { return picked[m.position] }) {
			end := first.held.Start + Clock(student.MinutesFor(int(first.held.End-first.held.Start)))
			for _, next := range filter(exams, func(m *sitting) bool { return m.day == first.day && m.slot > first.slot && m.held.Start < end }) {
				s.found(1, student.ID.Holder(), []*sitting{first, next}, func() message.Text {
					return message.New("Student {name} has extra time for {first} until {end}, after {second} has begun",
						message.With("name", s.Name(student.ID.Holder())), message.With("first", s.sectionOf(first)), message.With("end", end.String()), message.With("second", s.named(next)))
				})
			}
		}
	}
}

// LargestExams returns the n of the meetings with most students; of equals, the earlier in the project.
func (x *Index) LargestExams(meetings []int, n int) []int {
	bySize := slices.Sorted(slices.Values(meetings))
	slices.SortStableFunc(bySize, func(a, b int) int { return x.Meetings[b].Size - x.Meetings[a].Size })
	return bySize[:min(n, len(bySize))]
}

func (s *scorer) largeExamsEarly(set []int) {
	for _, m := range s.placed(s.LargestExams(set, s.rule.Limit)) {
		s.breaks(m, count(s.window[m.day].Has(m.start)), Holder{}, func() message.Text {
			return message.New("{meeting} is late for an exam of {count, plural, one {# student} other {# students}}", s.subject(m), message.With("count", m.Size))
		})
	}
}

// seated returns the seating, which is worked out for the first rule that needs it.
func (s *scorer) seated() *Seating {
	if s.seating == nil {
		s.seating = s.Seating(s.timetable)
	}
	return s.seating
}

func (s *scorer) examRoomsFit(m *sitting) {
	for _, room := range m.rooms {
		lacking := room.lacks(m.Needs())
		s.breaks(m, count(len(lacking) > 0), room.ID.Holder(), func() message.Text {
			return message.New("{meeting} is in {room}, which lacks {features}", s.subject(m), message.With("room", room.Name), message.With("features", message.And(message.Names(lacking)...)))
		})
		s.breaks(m, count(room.Separate), room.ID.Holder(), func() message.Text {
			return message.New("{meeting} is in {room}, which is kept for students who need a separate room", s.subject(m), message.With("room", room.Name))
		})
	}
	s.leavesUnseated(m, min(1, s.seated().Unseated[m.ID]))
}

func (s *scorer) leavesUnseated(m *sitting, n int) {
	if n > 0 {
		s.breaks(m, n, m.room().Holder(), func() message.Text {
			return message.New("{meeting} leaves {count, plural, one {# student} other {# students}} without a seat in {room}", s.subject(m), message.With("count", s.seated().Unseated[m.ID]), message.With("room", listOf(m.rooms, func(r *Room) string { return r.Name })))
		})
	}
}

func (s *scorer) separateRoom(m *sitting) {
	lacking := s.seated().Unprovided[m.ID]
	s.breaks(m, lacking, Holder{}, func() message.Text {
		return message.New("{meeting} leaves {count, plural, one {# student} other {# students}} without the separate room that they need", s.subject(m), message.With("count", lacking))
	})
}

func (s *scorer) fewRooms(m *sitting) {
	s.breaks(m, len(m.rooms)-1, Holder{}, func() message.Text {
		return message.New("{meeting} is split over {count, plural, one {# room} other {# rooms}}", s.subject(m), message.With("count", len(m.rooms)))
	})
}

// Scatter is what near-rooms counts for an exam in these rooms.
func (x *Index) Scatter(rooms []*Room) int {
	longest := 0
	for i, from := range rooms {
		for _, to := range rooms[:i] {
			longest = max(longest, x.Journey(from.ID, to.ID))
		}
	}
	return max(0, len(setOf(each(rooms, func(room *Room) BuildingID { return room.Building })))-1) + (longest+4)/5
}

func (s *scorer) nearRooms(m *sitting) {
	if len(m.rooms) > 1 {
		s.breaks(m, s.Scatter(m.rooms), Holder{}, func() message.Text {
			return message.New("{meeting} is in {rooms}, which are far apart", s.subject(m), message.With("rooms", listOf(m.rooms, func(r *Room) string { return r.Name })))
		})
	}
}

// inEachHall visits the exams that are together in a room, where there are several.
func (s *scorer) inEachHall(set []int, visit func(room *Room, together []*sitting)) {
	s.inEachRoom(s.placed(set), func(room *Room, booked []*sitting) {
		bySlot := map[int][]*sitting{}
		for _, m := range booked {
			bySlot[m.slot] = append(bySlot[m.slot], m)
		}
		for _, slot := range slices.Sorted(maps.Keys(bySlot)) {
			if len(bySlot[slot]) > 1 {
				visit(room, bySlot[slot])
			}
		}
	})
}

func (s *scorer) roomToItself(set []int) {
	picked := setOf(set)
	s.inEachHall(s.Picked(&Scope{}), func(room *Room, together []*sitting) {
		for _, m := range together {
			s.found(count(picked[m.position]), room.ID.Holder(), together, func() message.Text {
				return message.New("{meeting} should have {room} to itself", s.subject(m), message.With("room", room.Name))
			})
		}
	})
}

func (s *scorer) mixedLengths(set []int) {
	s.inEachHall(set, func(room *Room, together []*sitting) {
		lengths := len(setOf(each(together, func(m *sitting) Clock { return m.held.End })))
		s.found(lengths-1, room.ID.Holder(), together, func() message.Text {
			return message.New("{room} holds exams of {count, plural, one {# length} other {# lengths}} on {when}", message.With("room", room.Name), message.With("count", lengths), message.With("when", s.overlap(together)))
		})
	})
}
