package timetable

import "github.com/termweave/termweave/timetable/message"

// scoreChoices judges each section's own times and rooms, which need no rule.
func (s *scorer) scoreChoices() {
	placed := filter(s.sittings, func(m *sitting) bool { return m != nil })
	judge := func(kind RuleKind, weight Weight, score func(*sitting)) {
		s.apply(&Rule{Kind: kind, Weight: weight}, func() {
			for _, m := range placed {
				score(m)
			}
		})
	}
	judge(OffStandardTime, Hard, s.offStandardTime)
	judge(UnlistedRoom, Hard, s.unlistedRooms)
	judge(TimeCost, 1, s.costOfTime)
	judge(RoomCost, 1, s.costOfRooms)
}

func (s *scorer) offStandardTime(m *sitting) {
	if set := s.StandardTimes(m.Section.StandardTimes); set != nil {
		_, offered := s.timeCost(m.MeetingInfo, m.time)
		s.breaks(m, count(!offered), Holder{}, func() message.Text {
			return message.New("{meeting} is not at one of its standard times, “{set}”", s.subject(m), message.With("set", set.Name))
		})
	}
}

func (s *scorer) costOfTime(m *sitting) {
	if m.Section.StandardTimes != 0 {
		cost, _ := s.timeCost(m.MeetingInfo, m.time)
		s.breaks(m, cost, Holder{}, func() message.Text {
			return message.New("{meeting} is at a time that costs {cost, number}", s.subject(m), message.With("cost", cost))
		})
	}
}

func (s *scorer) unlistedRooms(m *sitting) {
	for _, room := range m.rooms {
		_, listed := m.Section.RoomCost(room.ID)
		s.breaks(m, count(!listed), room.ID.Holder(), func() message.Text {
			return message.New("{meeting} is in {room}, which is not one of the section's rooms", s.subject(m), message.With("room", room.Name))
		})
	}
}

func (s *scorer) costOfRooms(m *sitting) {
	for _, room := range m.rooms {
		cost, _ := m.Section.RoomCost(room.ID)
		s.breaks(m, cost, room.ID.Holder(), func() message.Text {
			return message.New("{meeting} is in {room}, which costs {cost, number}", s.subject(m), message.With("room", room.Name), message.With("cost", cost))
		})
	}
}
