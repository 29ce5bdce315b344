package timetable

import (
	"slices"

	"github.com/termweave/termweave/timetable/message"
)

// setRules holds the rules that judge a set of meetings as a whole. The other links are in pairRules.
var setRules = map[RuleKind]func(s *scorer, set []int){
	DifferentDays:   (*scorer).differentDays,
	MinDays:         (*scorer).minDays,
	DayPattern:      (*scorer).dayPattern,
	SameRoom:        (*scorer).sameRoom,
	MostOnOneDay:    (*scorer).mostOnOneDay,
	MostRooms:       (*scorer).mostRooms,
	RoomClash:       (*scorer).roomClash,
	SeatsPerPeriod:  (*scorer).seatsPerPeriod,
	PrimeTime:       (*scorer).primeTime,
	SpreadOverDay:   (*scorer).spreadOverDay,
	MostLinkedDays:  (*scorer).mostLinkedDays,
	MostMinutesADay: (*scorer).mostMinutesADay,
	MostBreaksADay:  (*scorer).mostBreaksADay,
	LongestBlock:    (*scorer).longestBlock,
	KeepExtraTime:   inSession((*scorer).extraTime),
	LargeExamsEarly: inSession((*scorer).largeExamsEarly),
	RoomToItself:    inSession((*scorer).roomToItself),
	MixedLengths:    inSession((*scorer).mixedLengths),
	SeparateRoom:    eachExam((*scorer).separateRoom),
	FewRooms:        eachExam((*scorer).fewRooms),
	NearRooms:       eachExam((*scorer).nearRooms),
}

func (s *scorer) differentDays(set []int) {
	placed := s.placed(set)
	for i, m := range placed {
		earlier := slices.IndexFunc(placed[:i], func(other *sitting) bool { return other.extent.SharesDate(m.extent) })
		if earlier >= 0 {
			s.found(1, Holder{}, []*sitting{placed[earlier], m}, func() message.Text {
				return message.New("{section} has meetings {first} and {second} both on {day}",
					message.With("section", s.sectionOf(m)), message.With("first", placed[earlier].ID.Number), message.With("second", m.ID.Number), message.With("day", s.week.sayDays(m.extent.Days&placed[earlier].extent.Days)))
			})
		}
	}
}

func (s *scorer) minDays(set []int) {
	section, placed := s.Meetings[set[0]].Section, s.placed(set)
	days := len(byDay(daily(placed)))
	s.found(section.MinDays-days, section.Course.Holder(), placed, func() message.Text {
		return message.New("{section} meets on {count, plural, one {# day} other {# days}}; its minimum is {least}",
			message.With("section", s.SectionName(section.ID)), message.With("count", days), message.With("least", section.MinDays))
	})
}

func (s *scorer) dayPattern(set []int) {
	placed := s.placed(set)
	complete := len(placed) == len(set)
	placed = daily(placed)
	patterns := filter(s.rule.Patterns, func(pattern []int) bool { return len(pattern) == len(placed) })
	if !complete || len(patterns) == 0 {
		return
	}
	sortByTime(placed)
	fits := slices.ContainsFunc(patterns, func(pattern []int) bool {
		return slices.EqualFunc(placed, pattern, func(m *sitting, day int) bool { return m.day == day && m.extent.Start == placed[0].extent.Start })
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
	own := slices.Max(each(set, func(m int) int { return s.Meetings[m].RoomCount }))
	s.found(len(used)-own, Holder{}, placed, func() message.Text {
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
	for _, d := range byDay(daily(s.placed(set))) {
		s.found(len(d.sittings)-s.rule.Limit, Holder{}, d.sittings, func() message.Text {
			return message.New("{day} has {count, plural, one {# linked meeting} other {# linked meetings}} ({sections}); the limit is {limit, number}",
				s.on(d), message.With("count", len(d.sittings)), message.With("sections", s.sectionsOf(d.sittings)), s.limit())
		})
	}
}

// inEachKindOfWeek visits those of the meetings that are held in each of the project's kinds of week.
func (s *scorer) inEachKindOfWeek(meetings []*sitting, visit func(held []*sitting)) {
	if s.weekKinds == nil {
		s.weekKinds = s.NumberedKinds(s.Picked(&Scope{}))
	}
	for _, kind := range s.weekKinds {
		visit(filter(meetings, func(m *sitting) bool { return m.extent.Weeks&kind != 0 }))
	}
}

func (s *scorer) seatsPerPeriod(set []int) {
	s.inEachKindOfWeek(daily(s.placed(set)), func(held []*sitting) {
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
