package timetable

import (
	"fmt"
	"maps"
	"slices"
)

// setRules holds the rules that judge a set of meetings as a whole. The other links are in pairRules.
var setRules = map[RuleKind]func(s *scorer, set []int){
	DifferentDays:  (*scorer).differentDays,
	MinDays:        (*scorer).minDays,
	DayPattern:     (*scorer).dayPattern,
	SameRoom:       (*scorer).sameRoom,
	MostOnOneDay:   (*scorer).mostOnOneDay,
	MostRooms:      (*scorer).mostRooms,
	RoomClash:      (*scorer).roomClash,
	SeatsPerPeriod: (*scorer).seatsPerPeriod,
}

func (s *scorer) differentDays(set []int) {
	placed := s.placed(set)
	for i, m := range placed {
		earlier := slices.IndexFunc(placed[:i], func(other *sitting) bool { return other.day == m.day && other.Weeks.Overlaps(m.Weeks) })
		if earlier >= 0 {
			s.found(1, Holder{}, []*sitting{placed[earlier], m}, func() string {
				return fmt.Sprintf("%s has meetings %d and %d both on %s", s.sectionOf(m), placed[earlier].ID.Number, m.ID.Number, s.week.dayName(m.day))
			})
		}
	}
}

func (s *scorer) minDays(set []int) {
	section, placed := s.Meetings[set[0]].Section, s.placed(set)
	days := len(byDay(placed))
	s.found(section.MinDays-days, section.Course.Holder(), placed, func() string {
		return fmt.Sprintf("%s meets on %s; its minimum is %d", s.SectionName(section.ID), Plural(days, "day"), section.MinDays)
	})
}

func (s *scorer) dayPattern(set []int) {
	placed := s.placed(set)
	patterns := filter(s.rule.Patterns, func(pattern []int) bool { return len(pattern) == len(set) })
	if len(placed) < len(set) || len(patterns) == 0 {
		return
	}
	sortByTime(placed)
	fits := slices.ContainsFunc(patterns, func(pattern []int) bool {
		return slices.EqualFunc(placed, pattern, func(m *sitting, day int) bool { return m.day == day && m.start == placed[0].start })
	})
	s.found(count(!fits), Holder{}, placed, func() string {
		return s.sectionOf(placed[0]) + " does not meet at one time on " + s.week.DescribePatterns(patterns)
	})
}

func roomsUsed(meetings []*sitting) []RoomID {
	var used []RoomID
	for _, m := range meetings {
		for _, room := range m.rooms {
			used = append(used, room.ID)
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}

func (s *scorer) sameRoom(set []int) {
	placed := s.placed(set)
	used := roomsUsed(placed)
	s.found(len(used)-s.Meetings[set[0]].RoomCount, Holder{}, placed, func() string {
		return s.sectionOf(placed[0]) + " moves between rooms " + List(each(used, s.roomName))
	})
}

func (s *scorer) mostRooms(set []int) {
	placed := s.placed(set)
	used := roomsUsed(placed)
	s.found(len(used)-s.rule.Limit, Holder{}, placed, func() string {
		return "The meetings of " + List(slices.Compact(each(placed, s.sectionOf))) + " use " + Plural(len(used), "room") + s.limitText()
	})
}

func (s *scorer) mostOnOneDay(set []int) {
	for _, d := range byDay(s.placed(set)) {
		s.found(len(d.sittings)-s.rule.Limit, Holder{}, d.sittings, func() string {
			return s.week.dayName(d.number) + " has " + Plural(len(d.sittings), "linked meeting") + " (" + s.sectionsOf(d.sittings) + ")" + s.limitText()
		})
	}
}

// inEachKindOfWeek visits those of the meetings that are held in each of the project's kinds of week.
func (s *scorer) inEachKindOfWeek(meetings []*sitting, visit func(held []*sitting)) {
	if s.weekKinds == nil {
		s.weekKinds = s.WeekKinds(s.Picked(&Scope{}))
	}
	for _, kind := range s.weekKinds {
		visit(filter(meetings, func(m *sitting) bool { return m.Weeks.Set()&kind != 0 }))
	}
}

func (s *scorer) roomClash(set []int) {
	s.inEachKindOfWeek(s.placed(set), func(held []*sitting) {
		booked := map[*Room][]*sitting{}
		for _, m := range held {
			for _, room := range m.rooms {
				booked[room] = append(booked[room], m)
			}
		}
		for _, room := range slices.SortedFunc(maps.Keys(booked), s.compareRooms) {
			for _, d := range byDay(booked[room]) {
				for rest := d.doubled; rest != 0; rest &= rest - 1 {
					s.crowd(room, during(d.sittings, Span(rest.first(), 1)))
				}
			}
		}
	})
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

// crowd judges several meetings in one room and period.
func (s *scorer) crowd(room *Room, together []*sitting) {
	seats := 0
	for _, m := range together {
		seats += m.SeatsPerRoom()
	}
	if room.Shared && room.seatsShort(seats) == 0 {
		return
	}
	s.foundAgain(len(together)-1, room.ID.Holder(), 0, together, func() string {
		sentence := room.Name + " holds " + s.sectionsOf(together) + " at once on " + s.overlap(together)
		if room.Shared {
			sentence += ", with " + Plural(room.Capacity, "seat") + " for " + Plural(seats, "student")
		}
		return sentence
	})
}

func (s *scorer) seatsPerPeriod(set []int) {
	s.inEachKindOfWeek(s.placed(set), func(held []*sitting) {
		for _, d := range byDay(held) {
			for rest := d.busy; rest != 0; rest &= rest - 1 {
				together, seats := during(d.sittings, Span(rest.first(), 1)), 0
				for _, m := range together {
					seats += m.Size
				}
				s.foundAgain(seats-s.rule.Limit, Holder{}, 0, together, func() string {
					return s.overlap(together) + " needs " + Plural(seats, "seat") + s.limitText()
				})
			}
		}
	})
}
