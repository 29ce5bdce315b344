package timetable

import (
	"maps"
	"slices"

	"github.com/termweave/termweave/timetable/message"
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
			s.found(1, Holder{}, []*sitting{placed[earlier], m}, func() message.Text {
				return message.New("{section} has meetings {first} and {second} both on {day}",
					message.With("section", s.sectionOf(m)), message.With("first", placed[earlier].ID.Number), message.With("second", m.ID.Number), message.With("day", s.week.dayName(m.day)))
			})
		}
	}
}

func (s *scorer) minDays(set []int) {
	section, placed := s.Meetings[set[0]].Section, s.placed(set)
	days := len(byDay(placed))
	s.found(section.MinDays-days, section.Course.Holder(), placed, func() message.Text {
		return message.New("{section} meets on {count, plural, one {# day} other {# days}}; its minimum is {least}",
			message.With("section", s.SectionName(section.ID)), message.With("count", days), message.With("least", section.MinDays))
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
	s.found(count(!fits), Holder{}, placed, func() message.Text {
		return message.New("{section} does not meet at one time on {patterns}", message.With("section", s.sectionOf(placed[0])), message.With("patterns", s.week.SayPatterns(patterns)))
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
	s.found(len(used)-s.Meetings[set[0]].RoomCount, Holder{}, placed, func() message.Text {
		return message.New("{section} moves between rooms {rooms}", message.With("section", s.sectionOf(placed[0])), message.With("rooms", listOf(used, s.roomName)))
	})
}

func (s *scorer) mostRooms(set []int) {
	placed := s.placed(set)
	used := roomsUsed(placed)
	s.found(len(used)-s.rule.Limit, Holder{}, placed, func() message.Text {
		return message.New("The meetings of {sections} use {count, plural, one {# room} other {# rooms}}; the limit is {limit, number}",
			message.With("sections", message.And(message.Names(slices.Compact(each(placed, s.sectionOf)))...)), message.With("count", len(used)), s.limit())
	})
}

func (s *scorer) mostOnOneDay(set []int) {
	for _, d := range byDay(s.placed(set)) {
		s.found(len(d.sittings)-s.rule.Limit, Holder{}, d.sittings, func() message.Text {
			return message.New("{day} has {count, plural, one {# linked meeting} other {# linked meetings}} ({sections}); the limit is {limit, number}",
				s.on(d), message.With("count", len(d.sittings)), message.With("sections", s.sectionsOf(d.sittings)), s.limit())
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
	s.foundAgain(len(together)-1, room.ID.Holder(), 0, together, func() message.Text {
		pattern := message.Pattern("{room} holds {sections} at once on {when}")
		if room.Shared {
			pattern = "{room} holds {sections} at once on {when}, with {seats, plural, one {# seat} other {# seats}} for {students, plural, one {# student} other {# students}}"
		}
		return message.New(pattern, message.With("room", room.Name), message.With("sections", s.sectionsOf(together)), message.With("when", s.overlap(together)),
			message.With("seats", room.Capacity), message.With("students", seats))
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
				s.foundAgain(seats-s.rule.Limit, Holder{}, 0, together, func() message.Text {
					return message.New("{when} needs {count, plural, one {# seat} other {# seats}}; the limit is {limit, number}",
						message.With("when", s.overlap(together)), message.With("count", seats), s.limit())
				})
			}
		}
	})
}
